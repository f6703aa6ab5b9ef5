"""Reads the answers that a design gives to manual requirements, typed in it or brought back in a workbook."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..catalogue.clause import Clause, Note
from ..catalogue.references import clauses_named
from ..catalogue.rulebook import Rulebook
from ..errors import Faults, brief, refuse, suggest
from ..files.folders import relative_path
from ..files.located import place_of
from ..text import Text
from .answers import MET, NOT_MET, OPEN, Answer, read_answer

_LEFT_OPEN = Text(
    "The note on {x} does not say that it is met, so it stays open. If it is met, write {{state: met, note: ...}}.",
    "La nota sobre {x} no dice que se cumpla, así que sigue abierto. Si se cumple, escriba {{state: met, note: ...}}.",
)
_STRENGTH = (OPEN, MET, NOT_MET)  # where a paragraph and an id answer for one clause, the last of these wins


class Confirmations(NamedTuple):
    answers: dict[str, Answer]  # by clause id
    written: dict[str, Any]  # with the workbook's rows filled in
    warnings: list[Note]


def read_confirmations(raw: Any, rulebook: Rulebook, file: Path, faults: Faults, other_edition: bool) -> Confirmations:
    """A line from another file may be meant for a design under other codes, and is then passed over."""
    found = Confirmations({}, {}, [])
    for reference, written in _lines(raw, file.parent, faults).items():
        named = clauses_named(reference, rulebook.clauses)
        if not named and (other_edition or is_inherited(reference, file)):
            continue
        with faults.at(place_of(reference), f'"{brief(reference)}"'):
            manual, answer = _manual(reference, named, rulebook), read_answer(written)
            found.written[reference] = written
            if answer.state == OPEN and isinstance(written, str):
                found.warnings.append(Note("warning", _LEFT_OPEN.fill(x=reference)))
            for clause in manual:
                earlier = found.answers.get(clause.id, answer)
                found.answers[clause.id] = max(answer, earlier, key=lambda one: _STRENGTH.index(one.state))
    return found


def is_inherited(key: str, file: Path) -> bool:
    source = place_of(key).file
    return bool(source) and Path(source) != file


def _lines(raw: Any, folder: Path, faults: Faults) -> dict[str, Any]:
    raw = {"file": raw} if isinstance(raw, str) and raw.lower().endswith((".xlsx", ".xls", ".ods")) else raw
    if raw is not None and not isinstance(raw, Mapping):
        message = Text(
            '"confirm" takes lines of "CODE paragraph: note", or the name of a workbook (.xlsx).',
            '"confirm" lleva líneas "NORMA párrafo: nota", o el nombre de un libro (.xlsx).',
        )
        faults.add(message, place_of(raw))
        return {}
    lines = dict(raw or {})
    if workbook := lines.pop("file", None):
        from .requirements_workbook import read_requirements

        with faults.at(place_of(workbook)):
            for name, line in read_requirements(relative_path(folder, str(workbook))).items():
                lines[name] = _either(name, line, lines.get(name))
    return lines


def _either(name: str, from_workbook: Any, typed: Any) -> Any:
    if typed is None:
        return from_workbook
    states = {read_answer(from_workbook).state, read_answer(typed).state}
    if states == {MET, NOT_MET}:
        message = Text(
            "the design and the workbook disagree on whether {x} is met. Correct one of them.",
            "el proyecto y el libro no coinciden en si {x} se cumple. Corrija uno de los dos.",
        )
        raise refuse(message.fill(x=name), place_of(name))
    return typed if read_answer(typed).state == NOT_MET else from_workbook


def _manual(reference: str, named: list[Clause], rulebook: Rulebook) -> list[Clause]:
    manual = [clause for clause in named if clause.kind == "requirement" or clause.is_recommendation]
    if not manual:
        raise refuse(_not_manual(reference, named, rulebook))
    if len({clause.code for clause in manual}) > 1:
        raise refuse(Text("is in several codes. Put the code before it.", "está en varias normas. Anteponga la norma."))
    return manual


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
