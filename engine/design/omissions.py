"""Warnings of what a user may believe to be applied, and is not."""

from collections.abc import Iterable

from ..catalogue.annex import Annex
from ..catalogue.clause import Note
from ..catalogue.rulebook import Rulebook
from ..catalogue.sources import Source, shipped_annexes
from ..text import Text


def omissions(sections: Iterable[str], own: tuple[Source, ...], rulebook: Rulebook) -> list[Note]:
    return (
        _unchecked_parts(sections, rulebook)
        + _unnamed_codes(own, rulebook)
        + _borrowed_names(rulebook.catalogue.annexes)
    )


def _unchecked_parts(sections: Iterable[str], rulebook: Rulebook) -> list[Note]:
    """Say so where a section is read and then left out of the verdict."""
    notes = []
    for name in sorted(sections):
        part = rulebook.vocabulary.part_of(name)
        if part == name and part not in rulebook.parts:
            text = Text(
                'No code that the design names has rules for "{name}", so it is not checked.',
                'Ninguna norma citada tiene reglas para "{name}", así que no se comprueba.',
            )
            notes.append(Note("unchecked", text.fill(name=name)))
        elif part and part not in sections:
            text = Text(
                '"{name}" belongs to "{part}", which the design lacks, so it is not checked.',
                '"{name}" pertenece a "{part}", que el proyecto no tiene, así que no se comprueba.',
            )
            notes.append(Note("unchecked", text.fill(name=name, part=part)))
    return notes


def _unnamed_codes(own: tuple[Source, ...], rulebook: Rulebook) -> list[Note]:
    text = Text(
        'Your clause folders hold the code "{name}", which is not under "codes", so it is not applied.',
        'Sus carpetas de cláusulas tienen la norma "{name}", que el proyecto no cita en "codes", y no se aplica.',
    )
    unnamed = {str(source.raw["code"]) for source in own if source.kind == "clause"} - {c.name for c in rulebook.codes}
    return [Note("unchecked", text.fill(name=name)) for name in sorted(unnamed)]


def _borrowed_names(chain: tuple[Annex, ...]) -> list[Note]:
    text = Text(
        '{file} calls itself "{name}", but neither is nor extends the shipped annex of that name.',
        '{file} se llama "{name}", pero no es el anejo incluido con ese nombre ni lo amplía.',
    )
    lacking = set(shipped_annexes()) - {annex.name for annex in chain if annex.source.is_shipped}
    return [
        Note("warning", text.fill(file=a.source.path.name, name=a.name)) for a in chain if a.name.upper() in lacking
    ]
