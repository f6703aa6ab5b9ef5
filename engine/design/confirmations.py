"""Reads the notes by which a design closes manual requirements."""

from collections.abc import Mapping
from typing import Any

from ..catalogue.clause import Clause
from ..catalogue.references import clauses_named
from ..catalogue.rulebook import Rulebook
from ..errors import Faults, brief, suggest
from ..files.located import place_of
from ..text import Text


def is_an_answer(note: Any) -> bool:
    return isinstance(note, str) and note.strip().casefold() not in ("", "no", "n", "falso")


def read_confirmations(raw: Any, rulebook: Rulebook, faults: Faults, other_edition: bool) -> dict[str, str]:
    if raw is not None and not isinstance(raw, Mapping):
        message = Text(
            '"confirm" takes lines of "CODE paragraph: note".', '"confirm" lleva líneas "NORMA párrafo: nota".'
        )
        faults.add(message, place_of(raw))
    notes: dict[str, str] = {}
    for reference, note in raw.items() if isinstance(raw, Mapping) else ():
        named = clauses_named(reference, rulebook.clauses)
        if other_edition and not named:
            continue
        manual = [clause for clause in named if clause.kind == "requirement" or clause.is_recommendation]
        if not manual:
            cause = _not_manual(reference, named, rulebook)
        elif len({clause.code for clause in manual}) > 1:
            cause = Text("is in several codes. Put the code before it.", "está en varias normas. Anteponga la norma.")
        elif not is_an_answer(note):
            cause = Text("needs a note that says how it is met.", "necesita una nota que diga cómo se cumple.")
        else:
            notes |= {clause.id: str(note) for clause in manual}
            continue
        faults.add(Text('"{x}" {cause}', '"{x}" {cause}').fill(x=brief(reference), cause=cause), place_of(reference))
    return notes


def _not_manual(reference: str, named: list[Clause], rulebook: Rulebook) -> Text:
    if named:
        return Text(
            "is not a manual requirement, so a note cannot confirm it. Remove the line.",
            "no es un requisito manual, así que una nota no puede confirmarlo. Quite la línea.",
        )
    known = [
        f"{clause.code} {ref}" for clause in rulebook.clauses if clause.kind == "requirement" for ref in clause.refs
    ]
    message = Text("is not a paragraph of the design's codes.{hint}", "no es un párrafo de las normas citadas.{hint}")
    return message.fill(hint=suggest(reference, known))
