"""Reads the notes by which a design answers doubts."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..catalogue.rulebook import Rulebook
from ..errors import Faults, brief, refuse, suggest
from ..files.located import place_of
from ..text import Text
from .answers import is_a_note, sounds_unfinished
from .confirmations import is_inherited
from .sizes import CODE, size_guard_id


def read_justifications(
    raw: Any, rulebook: Rulebook, file: Path, faults: Faults, other_edition: bool
) -> dict[str, str]:
    """The notes, by the id of the guard that each answers."""
    if raw is not None and not isinstance(raw, Mapping):
        message = Text(
            '"justify" takes lines of "clause id or quantity: note".',
            '"justify" lleva líneas "cláusula o magnitud: nota".',
        )
        faults.add(message, place_of(raw))
        return {}
    notes: dict[str, str] = {}
    for subject, note in (raw or {}).items():
        with faults.at(place_of(subject)):
            guard = _guard_named(str(subject), rulebook, other_edition or is_inherited(subject, file))
            if not is_a_note(note) or sounds_unfinished(note):
                message = Text(
                    '"{x}" needs a note that says why the design is right all the same.',
                    '"{x}" necesita una nota que diga por qué el proyecto es correcto aun así.',
                )
                raise refuse(message.fill(x=brief(subject)))
            notes |= {guard: str(note)} if guard else {}
    return notes


def _guard_named(subject: str, rulebook: Rulebook, may_be_foreign: bool) -> str:
    """A paragraph is not accepted: it would also silence the guards that its author never saw.

    A note written for another edition, or in a file that several designs share, may name no guard here.
    """
    quantities = rulebook.vocabulary.quantities
    if (quantity := subject.removeprefix(f"{CODE}/")) in quantities or quantity in rulebook.vocabulary.sections:
        return size_guard_id(quantity)
    name = subject.rpartition("/")[2] if may_be_foreign else subject
    named = [clause for clause in rulebook.clauses if name in (clause.id, clause.id.partition("/")[2])]
    guards = [clause for clause in named if clause.is_guard]
    if len(guards) == 1:
        return guards[0].id
    if may_be_foreign:
        return ""
    if named and not guards:
        message = Text(
            '"{x}" is not a guard. Only a doubt can be justified, never a check. Remove the line.',
            '"{x}" no es una salvaguarda. Solo se justifica una duda, nunca una comprobación. Quite la línea.',
        )
        raise refuse(message.fill(x=brief(subject)))
    known = [*(clause.id for clause in rulebook.clauses if clause.is_guard), *quantities]
    message = Text(
        '"{x}" is neither the id of a guard nor a quantity. `check` prints the name beside each doubt.{hint}',
        '"{x}" no es una salvaguarda ni una magnitud. `check` da el nombre junto a cada duda.{hint}',
    )
    raise refuse(message.fill(x=brief(subject), hint=suggest(subject, known)))
