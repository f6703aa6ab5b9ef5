"""Workbooks, read as they are seen: percentages as shown, merged cells in each of their rows."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any
from xml.etree import ElementTree

from ...errors import InputError, Place, refuse
from ...text import Text
from .sheet import Percentage, Row, Sheet, TableFile, kept

NOT_CALCULATED = "=?"  # a formula that was saved without its result
_Span = tuple[int, int, int]  # of a merged cell: its first line, last line and column
_LITERAL_TEXT = re.compile(r'"[^"]*"|[\\_*].')  # in a number format; a % there is only shown
_HIDDEN_ROW = re.compile(rb'<(?:\w+:)?row\b(?=[^>]*\shidden="(?:1|true)")[^>]*\sr="(\d+)"')
_HIDDEN_COLUMNS = re.compile(rb'<(?:\w+:)?col\b(?=[^>]*\shidden="(?:1|true)")(?=[^>]*\smin="(\d+)")[^>]*\smax="(\d+)"')
_MERGED = re.compile(rb'<(?:\w+:)?mergeCell\s+ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')
_FORMULA = re.compile(rb"<(?:\w+:)?c\s([^<>]*)>\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*</(?:\w+:)?f>)?\s*(<(?:\w+:)?v>[^<])?")
_ODS_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_ODS_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


def damaged(file: TableFile) -> InputError:
    message = Text(
        "this is not a readable workbook: it is damaged, or protected by a password.",
        "no es un libro legible: está dañado o protegido con contraseña.",
    )
    return refuse(message, Place(file.name))


@contextmanager
def _content(file: TableFile) -> Iterator[bytes]:
    with file.open() as stream:
        content = stream.read()
    try:
        yield content
    except Exception:  # the libraries let through whatever their parsers raise
        raise damaged(file) from None


def xlsx_sheets(file: TableFile) -> list[Sheet]:
    import openpyxl

    with _content(file) as content:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        return [_xlsx_sheet(sheet) for sheet in book.worksheets]


def _xlsx_sheet(sheet: Any) -> Sheet:
    from openpyxl.utils.cell import column_index_from_string, coordinate_to_tuple

    sheet.reset_dimensions()
    rows = [
        (line, ["" if cell.value is None else _shown(cell.value, cell.number_format) for cell in cells])
        for line, cells in enumerate(sheet.iter_rows(), 1)
    ]
    with sheet._get_source() as source:  # openpyxl's streaming reader keeps none of what follows
        xml = source.read()
    for attributes, result in _FORMULA.findall(xml):
        if not result and b't="str"' not in attributes and (name := re.search(rb'\br="(\w+)"', attributes)):
            line, column = coordinate_to_tuple(name[1].decode())
            rows[line - 1][1][column - 1] = NOT_CALCULATED
    spans = [(int(top), int(end), column_index_from_string(c.decode()) - 1) for c, top, end in _MERGED.findall(xml)]
    merged = _unmerge(rows, spans)
    return Sheet(
        sheet.title,
        kept(rows),
        is_hidden=sheet.sheet_state != "visible",
        hidden_lines={int(line) for line in _HIDDEN_ROW.findall(xml)},
        hidden_columns={at for a, b in _HIDDEN_COLUMNS.findall(xml) for at in range(int(a) - 1, min(int(b), 1000))},
        merged=merged,
    )


def xls_sheets(file: TableFile) -> list[Sheet]:
    """By xlrd, which unlike calamine tells percentages and hidden rows."""
    import xlrd

    def shown(cell: Any) -> Any:
        if cell.ctype == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code[cell.value]
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return _shown(
            bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, style and style.format_str
        )

    sheets = []
    with _content(file) as content:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
        for sheet in book.sheets():
            rows = [(at + 1, [shown(cell) for cell in sheet.row(at)]) for at in range(sheet.nrows)]
            merged = _unmerge(rows, [(top + 1, end, column) for top, end, column, _ in sheet.merged_cells])
            lines = {at + 1 for at, row in sheet.rowinfo_map.items() if row.hidden}
            columns = {at for at, column in sheet.colinfo_map.items() if column.hidden}
            sheets.append(Sheet(sheet.name, kept(rows), "", bool(sheet.visibility), lines, columns, merged))
    return sheets


def ods_sheets(file: TableFile) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    with _content(file) as content:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        root = ElementTree.fromstring(zipfile.ZipFile(io.BytesIO(content)).read("content.xml"))
        tables = {table.get(f"{_ODS_TABLE}name"): table for table in root.iter(f"{_ODS_TABLE}table")}
        return [
            _ods_sheet(
                about.name,
                book.get_sheet_by_name(about.name).to_python(skip_empty_area=False),
                tables[about.name],
                about.visible != SheetVisibleEnum.Visible,
            )
            for about in book.sheets_metadata
        ]


def _ods_sheet(name: str, values: list[list[Any]], table: ElementTree.Element, is_hidden: bool) -> Sheet:
    """Calamine gives the values, and the sheet's XML how they are shown."""
    rows = [(line, [_shown(value) for value in cells]) for line, cells in enumerate(values, 1)]
    width = max(map(len, values), default=0)
    lines, spans = set(), []
    for at, row in _repeated(table.iter(f"{_ODS_TABLE}table-row"), "rows", len(rows)):
        if row.get(f"{_ODS_TABLE}visibility", "visible") != "visible":
            lines.add(at + 1)
        for column, cell in _repeated(row, "columns", width):
            if cell.get(f"{_ODS_OFFICE}value-type") == "percentage":
                rows[at][1][column] = _shown(values[at][column], "%")
            if height := cell.get(f"{_ODS_TABLE}number-rows-spanned"):
                spans.append((at + 1, at + int(height), column))
    described = _repeated(table.iter(f"{_ODS_TABLE}table-column"), "columns", width)
    columns = {at for at, column in described if column.get(f"{_ODS_TABLE}visibility", "visible") != "visible"}
    merged = _unmerge(rows, spans)
    return Sheet(name, kept(rows), "", is_hidden, lines, columns, merged)


def _repeated(
    elements: Iterable[ElementTree.Element], what: str, most: int
) -> Iterator[tuple[int, ElementTree.Element]]:
    """Each element at each of its positions, since equal neighbours are stored once."""
    start = 0
    for element in elements:
        end = start + int(element.get(f"{_ODS_TABLE}number-{what}-repeated", 1))
        yield from ((at, element) for at in range(start, min(end, most)))
        start = end


def _shown(value: Any, number_format: str | None = None) -> Any:
    if isinstance(value, bool):
        return value
    if not isinstance(value, int | float):
        return str(value).strip()
    if number_format and "%" in number_format and "%" in _LITERAL_TEXT.sub("", number_format):
        return Percentage(f"{value * 100:.12g} %")
    return int(value) if abs(value) < 1e15 and value == int(value) else value


def _unmerge(rows: list[Row], spans: Iterable[_Span]) -> set[tuple[int, int]]:
    """Repeat each merged cell down its rows. `rows` has every line, the empty ones too."""
    merged = set()
    for top, end, column in spans:
        value = rows[top - 1][1][column] if top <= len(rows) and column < len(rows[top - 1][1]) else ""
        for line, cells in rows[top:end] if value != "" else ():
            if any(cell != "" for at, cell in enumerate(cells) if (line, at) not in merged):
                cells += [""] * (column + 1 - len(cells))
                cells[column] = value
                merged.add((line, column))
    return merged
