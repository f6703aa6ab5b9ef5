"""Sheets that print whole. Every row is given its height, since a merged cell does not grow by itself."""

import io
import re
import textwrap
from collections.abc import Sequence
from itertools import accumulate, pairwise

from openpyxl import Workbook
from openpyxl.cell.cell import Cell
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.worksheet.worksheet import Worksheet

from ...evaluation.outcomes import UNDECIDED
from ...text import Text
from ..document.model import Document, Inline, Paragraph, Span, Table, text_of
from .column_widths import column_widths

GREY = "E9ECEF"
FILLS = {"fail": "F8D7D4", "manual": "DEEAF8"} | dict.fromkeys(["pass", "confirmed", "justified"], "DCF0E1")
FILLS |= dict.fromkeys([*UNDECIDED, "doubtful", "incomplete"], "FCEFC7")
_SIZE = 9  # points
_LINE, _TALLEST = 12.0, 409.0  # points; no row can be taller
_LETTERS_PER_WIDTH = 1.2  # a column's width is counted in digits of a larger font
_GRID, _GRID_WIDTH = 40, 2.5  # a page of running text and tables lies on this many narrow columns
_RULE = Border(bottom=Side("hair", color="8792A0"))
_DECIMAL = re.compile(r"[−-]?\d{1,12}(?:[.,](\d{1,12}))?")
_PIXELS_PER_MILLIMETRE = 96 / 25.4
_PAGE = Text("Page &P of &N", "Página &P de &N")


def new_book(document: Document) -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.title, book.properties.creator = document.title[:255], "Clausewise"
    # Widths are counted in the default font, which openpyxl offers no other way to set.
    default = Font(name="Arial", size=10)
    book._fonts, book._named_styles["Normal"].font = IndexedList([default]), default  # type: ignore[attr-defined]
    return book


def new_sheet(book: Workbook, name: str, document: Document, is_wide: bool) -> Worksheet:
    """With the title block on each printed page."""
    allowed = re.sub(r"[\[\]:*?/\\']", " ", name)[:28].strip()
    sheet: Worksheet = book.create_sheet(allowed or "1")
    sheet.page_setup.orientation = "landscape" if is_wide else "portrait"
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0  # A4
    assert sheet.sheet_properties.pageSetUpPr and sheet.oddHeader is not None and sheet.oddFooter is not None
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_margins.left = sheet.page_margins.right = 0.5
    sheet.page_margins.header = sheet.page_margins.footer = 0.4
    sheet.sheet_view.showGridLines = False
    # Excel holds a header to 255 characters.
    fields = " · ".join(f"{label}: {value[:24]}" for label, value in document.letterhead.fields)
    sheet.oddHeader.left.text = f"{document.title[:70]}    {fields}".replace("&", "&&")[:230].rstrip("& ")
    sheet.oddFooter.left.text = f"{document.letterhead.office[:60]}  Clausewise".strip().replace("&", "&&")
    sheet.oddFooter.right.text = _PAGE.say(document.language)
    for part in (sheet.oddHeader.left, sheet.oddFooter.left, sheet.oddFooter.right):
        part.font, part.size = "Arial,Regular", 8
    return sheet


def write(sheet: Worksheet, row: int, column: int, text: str, fill: str = "", is_bold: bool = False) -> Cell:
    """As text, whatever it starts with, and as text again when someone edits it."""
    cell = sheet.cell(row, column, text or None)
    assert isinstance(cell, Cell)
    if text:
        cell.data_type = "s"
        cell.quotePrefix = text.lstrip().startswith(("=", "+", "-", "@"))
    cell.alignment = Alignment(wrap_text=True, vertical="top")
    cell.font = Font(name="Arial", size=_SIZE, bold=is_bold)
    if fill:
        cell.fill = PatternFill("solid", fgColor=fill)
    return cell


def _as_number(cell: Cell) -> None:
    """With the digits of the other formats, so that no failure reads 1.00 here either."""
    if found := _DECIMAL.fullmatch(str(cell.value)):
        cell.value = float(found[0].replace(",", ".").replace("−", "-"))
        cell.number_format, cell.quotePrefix = f"0.{'0' * len(found[1])}" if found[1] else "0", False
    cell.alignment = Alignment(wrap_text=True, vertical="top", horizontal="right", indent=1)


def _height(texts: Sequence[str], widths: Sequence[float]) -> float:
    lines = (
        len(textwrap.wrap(text, max(1, int(size * _LETTERS_PER_WIDTH) - 1)))
        for text, size in zip(texts, widths, strict=False)
    )
    return min(_TALLEST, 2 + _LINE * max([1, *lines]))


def _fill_of(content: Inline) -> str:
    return next((FILLS[part.style] for part in content if isinstance(part, Span) and part.style in FILLS), "")


def write_listing(sheet: Worksheet, table: Table, widths: Sequence[float], least: float = 0) -> None:
    """A table on a sheet of its own, to sort and filter. `least` is the height of a row to write in."""
    for column, size in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = size
    for row, cells in enumerate([table.header, *(line.cells for line in table.rows)], 1):
        texts = [text_of(content) for content in cells]
        for column, (content, text, kind) in enumerate(zip(cells, texts, table.columns, strict=False), 1):
            cell = write(sheet, row, column, text, GREY if row == 1 else _fill_of(content), is_bold=row == 1)
            cell.border = _RULE
            if kind == "number":
                _as_number(cell)
        sheet.row_dimensions[row].height = max(least if row > 1 else 0, _height(texts, widths))
    sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
    sheet.auto_filter.ref = sheet.dimensions


class Page:
    """A sheet that reads as a document."""

    def __init__(self, sheet: Worksheet) -> None:
        self.sheet, self.row = sheet, 1
        for column in range(1, _GRID + 1):
            sheet.column_dimensions[get_column_letter(column)].width = _GRID_WIDTH

    def document(self, document: Document) -> None:
        head = document.letterhead
        if head.logo:
            logo = Image(io.BytesIO(head.logo.png))
            logo.width, logo.height = (round(size * 1.5 * _PIXELS_PER_MILLIMETRE) for size in head.logo[1:])
            self.sheet.add_image(logo, "A1")
            self.sheet.row_dimensions[1].height = logo.height * 0.75 + 6
            self.row += 1
        self._line(" · ".join(filter(None, [head.office, document.label])))
        self._line(document.title, is_bold=True, size=14)
        for section in document.sections:
            if section.title:
                self._gap()
                self._line(section.title, is_bold=True, size=12)
            for block in section.blocks:
                if isinstance(block, Paragraph):
                    self._paragraph(block)
                elif isinstance(block, Table):
                    self._table(block, document)

    def _gap(self) -> None:
        self.sheet.row_dimensions[self.row].height = 6
        self.row += 1

    def _paragraph(self, block: Paragraph) -> None:
        self._gap()
        self._line(text_of(block.content), FILLS.get(block.style, ""), block.style not in ("", "small", "formula"))

    def _line(self, text: str, fill: str = "", is_bold: bool = False, size: int = _SIZE) -> None:
        cell = write(self.sheet, self.row, 1, text, fill)
        cell.font = Font(name="Arial", size=size, bold=is_bold)
        self.sheet.merge_cells(start_row=self.row, end_row=self.row, start_column=1, end_column=_GRID)
        scale = size / _SIZE
        height = scale * _height([text], [_GRID * _GRID_WIDTH / scale / (1.08 if is_bold else 1)])
        self.sheet.row_dimensions[self.row].height = min(_TALLEST, height)
        self.row += 1

    def _table(self, table: Table, document: Document) -> None:
        self._gap()
        if table.sheet:
            self._line(Text("See the sheet “{x}”.", "Véase la hoja «{x}».").fill(x=table.sheet).say(document.language))
            return
        if table.caption:
            self._line(text_of(table.caption))
        widths = column_widths(table, _GRID * _GRID_WIDTH * _LETTERS_PER_WIDTH)
        edges = [0]
        for reach in accumulate(widths):
            edges.append(max(edges[-1] + 1, round(reach / _LETTERS_PER_WIDTH / _GRID_WIDTH)))
        if table.header:
            self._cells(table.header, table.columns, edges, is_header=True)
        for line in table.rows:
            if len(line.cells) < len(table.columns):
                self._line(text_of(line.cells[0]), is_bold=True)
            else:
                self._cells(line.cells, table.columns, edges, least=30 if table.role == "signatures" else 0)

    def _cells(
        self, cells: Sequence[Inline], kinds: Sequence[str], edges: list[int], is_header: bool = False, least: float = 0
    ) -> None:
        texts, spans = [text_of(content) for content in cells], list(pairwise(edges))
        for content, text, kind, (before, last) in zip(cells, texts, kinds, spans, strict=True):
            cell = write(self.sheet, self.row, before + 1, text, GREY if is_header else _fill_of(content), is_header)
            cell.border = _RULE
            if kind == "number":
                _as_number(cell)
            if last > before + 1:
                self.sheet.merge_cells(start_row=self.row, end_row=self.row, start_column=before + 1, end_column=last)
        widths = [(last - before) * _GRID_WIDTH for before, last in spans]
        self.sheet.row_dimensions[self.row].height = max(least, _height(texts, widths))
        self.row += 1
