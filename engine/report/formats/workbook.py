"""A workbook: of one design, its compliance matrix, summary and manual requirements; or of any other document."""

import io
from collections.abc import Sequence

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from ...design.answers import STATES
from ...design.requirements_workbook import HEADINGS, SHEET
from ...text import Text
from .. import labels
from ..document.audit import Finding, Requirement
from ..document.model import Document, Row, Span, Table
from .column_widths import column_widths
from .sheets import Page, new_book, new_sheet, write_listing

_MATRIX = {
    "code": (Text("Code", "Norma"), 12),
    "refs": (Text("Paragraphs", "Párrafos"), 13),
    "title": (Text("Subject", "Asunto"), 38),
    "kind": (Text("Kind", "Tipo"), 13),
    "status_name": (Text("Status", "Estado"), 13),
    "utilisation": (Text("Utilisation", "Aprovechamiento"), 18),
    "reason": (Text("Reason", "Motivo"), 40),
    "note": (Text("Note", "Nota"), 20),
    "basis": (labels.NOTE["basis"], 14),
    "id": (Text("Id", "Identificador"), 52),
}
_REQUIREMENT_WIDTHS = {"citation": 22, "title": 56, "state": 12, "note": 42, "name": 18, "id": 52}
_SUMMARY = Text("Summary", "Resumen")
_ROOM_FOR_A_NOTE = 38  # points
_LANDSCAPE = 150  # characters


def workbook(document: Document) -> bytes:
    book = new_book(document)
    for part in (document, *document.followers):
        name = _SUMMARY.say(part.language) if part is document else part.title
        Page(new_sheet(book, name, part, is_wide=False)).document(part)
        for table in (block for section in part.sections for block in section.blocks if isinstance(block, Table)):
            if table.sheet:
                write_listing(new_sheet(book, table.sheet, part, is_wide=True), table, column_widths(table, _LANDSCAPE))
    return _saved(book)


def design_workbook(
    front: Document, findings: Sequence[Finding], requirements: Sequence[Requirement], prints_all: bool
) -> bytes:
    book = new_book(front)
    _matrix(book, front, findings, prints_all)
    Page(new_sheet(book, _SUMMARY.say(front.language), front, is_wide=False)).document(front)
    _requirements(book, front, requirements)
    return _saved(book)


def _saved(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _matrix(book: Workbook, front: Document, findings: Sequence[Finding], prints_all: bool) -> None:
    """Every clause has its row. Those of absent parts come last, and are printed only in full. Ids never are."""
    name = Text("Compliance matrix", "Matriz de cumplimiento").say(front.language)
    sheet = new_sheet(book, name, front, is_wide=True)
    ordered = findings if prints_all else sorted(findings, key=lambda finding: finding.is_of_an_absent_part)
    rows = tuple(
        Row(tuple((Span(getattr(found, key), found.status if key == "status_name" else ""),) for key in _MATRIX))
        for found in ordered
    )
    header = tuple((Span(title.say(front.language)),) for title, _ in _MATRIX.values())
    kinds = tuple("number" if key == "utilisation" else "text" for key in _MATRIX)
    write_listing(sheet, Table(kinds, header, rows), [size for _, size in _MATRIX.values()])
    printed = sum(prints_all or not finding.is_of_an_absent_part for finding in findings)
    sheet.freeze_panes, sheet.print_area = "C2", f"A1:{get_column_letter(len(_MATRIX) - 1)}{printed + 1}"


def _requirements(book: Workbook, front: Document, requirements: Sequence[Requirement]) -> None:
    """The sheet that goes out to be filled in, and that a design reads back."""
    sheet, keys = new_sheet(book, SHEET.say(front.language), front, is_wide=True), list(HEADINGS)
    header = tuple((Span(heading.say(front.language)),) for heading in HEADINGS.values())
    rows = tuple(Row(tuple((Span(getattr(item, key)),) for key in keys)) for item in requirements)
    table = Table(("text",) * len(keys), header, rows)
    write_listing(sheet, table, [_REQUIREMENT_WIDTHS[key] for key in keys], least=_ROOM_FOR_A_NOTE)
    sheet.print_area = f"A1:{get_column_letter(keys.index('id'))}{len(rows) + 1}"
    if rows:
        words = ",".join(state.say(front.language) for state in STATES.values())
        states = DataValidation(type="list", formula1=f'"{words}"', allow_blank=True, showErrorMessage=True)
        column = get_column_letter(keys.index("state") + 1)
        states.add(f"{column}2:{column}{len(rows) + 1}")
        sheet.add_data_validation(states)
