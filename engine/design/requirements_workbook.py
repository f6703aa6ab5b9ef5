"""Reads back the sheet of manual requirements that a workbook report sends out."""

from collections.abc import Iterable
from pathlib import Path

from ..errors import Place, refuse
from ..files.located import placed
from ..files.sheets import TableFile, read_sheets
from ..text import Text, join

SHEET = Text("Requirements", "Requisitos")
HEADINGS = {
    "citation": Text("Clause", "Cláusula"),
    "title": Text("Requirement", "Requisito"),
    "state": Text("State", "Estado"),
    "note": Text("Note", "Nota"),
    "name": Text("Name", "Nombre"),
    "id": Text("Id", "Identificador"),
}
_NEEDED = ("id", "state", "note", "name")


def read_requirements(path: Path) -> dict[str, dict[str, str]]:
    """The rows that say something, as the lines of `confirm`. The sheet is found by its headings, in any language."""
    for sheet in read_sheets(TableFile(str(path)), key_of=str):
        numbered = ((line, [str(cell).strip() for cell in cells]) for line, cells in sheet.rows())
        for _, cells in numbered:
            if columns := _columns(cells):
                return _answers(numbered, columns, str(path))
    message = Text(
        'it has no sheet "{x}" with the columns {all}. `check --report FILE.xlsx` writes one.',
        'no tiene una hoja "{x}" con las columnas {all}. `check --report ARCHIVO.xlsx` escribe una.',
    )
    raise refuse(message.fill(x=SHEET, all=join(", ", (HEADINGS[key] for key in _NEEDED))), Place(str(path)))


def _columns(cells: list[str]) -> dict[str, int]:
    """By position, if the row is the header."""
    folded = [cell.casefold() for cell in cells]
    found = {
        key: folded.index(word.casefold())
        for key, heading in HEADINGS.items()
        for word in (heading.en, heading.es)
        if word.casefold() in folded
    }
    return found if found.keys() >= set(_NEEDED) else {}


def _answers(rows: Iterable[tuple[int, list[str]]], columns: dict[str, int], file: str) -> dict[str, dict[str, str]]:
    answers: dict[str, dict[str, str]] = {}
    for line, cells in rows:
        row = {
            key: placed(cells[at] if at < len(cells) else "", Place(file, line, at + 1)) for key, at in columns.items()
        }
        answer: dict[str, str] = {key: row[key] for key in ("state", "note", "name") if row[key]}
        if answer and (not row["id"] or row["id"] in answers):
            message = Text(
                "this row needs the id of a requirement that no other row has.",
                "esta fila necesita el identificador de un requisito que no tenga ninguna otra.",
            )
            raise refuse(message, row["id"].place)
        if answer:
            answers[row["id"]] = answer
    return answers
