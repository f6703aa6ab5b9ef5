"""The one reader of tables. Whatever a file holds is either read, or named as left out."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import Place, brief, refuse, suggest
from ..text import Text
from .blocks import Block, Expected, blocks_of
from .headings import folded, is_number, split_header
from .notation import IsPlausible, notation_of
from .sheets import Row, Sheet, TableFile, kept, read_sheets
from .table_record import lines_text
from .totals import drop_total, require_no_first_total

__all__ = ["Expected", "Row", "Table", "TableFile", "find_tables", "open_table", "split_header"]

DECIMAL_MARKS = {"point": ".", "punto": ".", ".": ".", "comma": ",", "coma": ",", ",": ","}
ALL = ("all", "todos", "todas")
_ROWS_COMPARED = 100


@dataclass
class Table:
    file: str
    header_line: int
    header: list[str]  # with the units of a second row in brackets
    rows: Iterator[Row]  # each as wide as the header
    decimal_comma: bool  # a comma in a number is its decimal mark
    estimated_rows: int
    sheet: Sheet = field(default_factory=lambda: Sheet("", lambda: iter(())))
    title: str = ""  # the words just above it
    left_out: list[Text] = field(default_factory=list)
    readings: list[Text] = field(default_factory=list)
    reread: Callable[[], Iterator[Row]] = lambda: iter(())

    def settle_numbers(self, columns: Mapping[int, IsPlausible], decimal: str = "") -> None:
        """Take the thousands marks out of these columns, or refuse a cell that could be read in two ways."""
        if decimal and decimal.casefold() not in DECIMAL_MARKS:
            raise refuse(Text("the decimal mark is point or comma.", "el signo decimal es point o comma."))
        stated = "." if self.sheet.has_decimal_points else DECIMAL_MARKS.get(decimal.casefold(), "")
        notation = notation_of(self.reread, columns, self.file, stated, "," if self.sheet.delimiter == ";" else "")
        self.rows, self.decimal_comma = notation.plain(self.reread()), True
        self.readings += notation.readings


def open_table(path: Path, expected: Expected, sheet: str = "") -> Table:
    """The only table that fits, on the named sheet or in the whole file."""
    tables = find_tables(TableFile(str(path)), expected, [sheet] if sheet else [])
    sheets = list(dict.fromkeys(table.sheet.name for table in tables))
    if len(sheets) > 1:
        message = Text(
            'more than one sheet holds such a table: {all}. Name one, as --sheet "{first}".',
            'más de una hoja contiene una tabla así: {all}. Indique una, como --sheet "{first}".',
        )
        raise refuse(message.fill(all=", ".join(sheets), first=sheets[0]), Place(str(path)))
    if len(tables) > 1:
        message = Text(
            "a second table begins here, with other columns than that of line {n}. Give each a file or a sheet.",
            "aquí empieza otra tabla, con columnas distintas de la de la línea {n}. Ponga cada una en su archivo "
            "u hoja.",
        )
        raise refuse(message.fill(n=tables[0].header_line), Place(str(path), tables[1].header_line))
    return tables[0]


def find_tables(file: TableFile, expected: Expected, names: Sequence[str] = ()) -> list[Table]:
    """Every table that fits, on the named sheets or else on all that are visible. There is at least one."""
    sheets = read_sheets(file, expected.key_of, expected.ags_groups)
    if not expected.rows_stand_alone:  # such a table is held whole anyway
        sheets = [replace(sheet, rows=kept(_held(sheet, file))) for sheet in sheets]
    chosen = _chosen(sheets, names, file)
    blocks = [b for sheet in chosen for b in blocks_of(sheet, expected, place_name(file.name, sheet, len(sheets)))]
    if not blocks:
        raise refuse(Text("the table is empty.", "la tabla está vacía."), Place(file.name))
    fitting = _fitting(blocks, expected, every_sheet=bool(names) and names[0] not in ALL)
    used = {id(block.sheet) for block in fitting}
    elsewhere = [_sheet_text(sheet) for sheet in sheets if id(sheet) not in used and any(True for _ in sheet.rows())]
    tables = []
    for block in fitting:
        name = place_name(file.name, block.sheet, len(sheets))
        drop_total(block, expected, name)
        require_no_first_total(block, expected, name)
        others = [other for other in blocks if other.sheet is block.sheet and not any(other is b for b in fitting)]
        for other in others:
            _require_unlike(other, block, name)
        tables.append(_table(block, name, [*(text for other in others for text in _block_text(other)), *elsewhere]))
    return tables


def _held(sheet: Sheet, file: TableFile) -> list[Row]:
    rows = list(islice(sheet.rows(), limits.FILE_ROWS + 1))
    if len(rows) > limits.FILE_ROWS:
        message = Text("the file has over {n} rows, the limit.", "el archivo supera el límite de {n} filas.")
        raise refuse(message.fill(n=limits.FILE_ROWS), Place(file.name))
    return rows


def place_name(file: str, sheet: Sheet, sheets: int) -> str:
    return f"{file}[{sheet.name}]" if sheets > 1 else file


def _chosen(sheets: list[Sheet], names: Sequence[str], file: TableFile) -> list[Sheet]:
    known = {folded(sheet.name): sheet for sheet in sheets} | {sheet.name: sheet for sheet in sheets}
    if not names or (names[0] in ALL and names[0] not in known):
        return [sheet for sheet in sheets if not sheet.is_hidden]
    for name in names:
        if name not in known and folded(name) not in known:
            message = Text(
                'there is no sheet "{x}". The sheets are: {all}.{hint}',
                'no hay hoja "{x}". Las hojas son: {all}.{hint}',
            )
            if not sheets[0].name:
                message = Text(
                    'this file has no sheets, so none is "{x}".', 'este archivo no tiene hojas, ni por tanto "{x}".'
                )
            titles = [sheet.name for sheet in sheets]
            raise refuse(
                message.fill(x=brief(name), all=", ".join(titles), hint=suggest(name, titles)), Place(file.name)
            )
    picked = [known.get(name) or known[folded(name)] for name in names]
    return [sheet for sheet in sheets if any(sheet is one for one in picked)]


def _fitting(blocks: list[Block], expected: Expected, every_sheet: bool) -> list[Block]:
    """Those with rows and known columns. Failing any, the likeliest, so that its faults are told."""

    def known(block: Block) -> int:
        return len(set(map(expected.key_of, block.header)) - {""})

    def best(among: list[Block]) -> Block:
        return max(among, key=lambda block: (block.size > 0, known(block), block.size))

    needed = 1 if expected.rows_stand_alone else max(1, min(2, known(best(blocks))))
    found = [block for block in blocks if block.size and known(block) >= needed]
    for sheet in {id(block.sheet): block.sheet for block in blocks}.values() if every_sheet else ():
        if not any(block.sheet is sheet for block in found):
            found.append(best([block for block in blocks if block.sheet is sheet]))
    return found or [best(blocks)]


def _require_unlike(other: Block, block: Block, file: str) -> None:
    """Rows that look like the table's own may be more of it, below a remark that was taken for a header."""

    def shape(cells: list[Any]) -> list[bool]:
        return [is_number(cell) for cell in cells[: _width(cells)]]

    shapes = [shape(cells) for _, cells in islice(block.rows(), _ROWS_COMPARED)]
    lines = [line for line, _ in other.rows()]
    if any(shape(cells) in shapes and sum(shape(cells)) > 1 for _, cells in islice(other.rows(), _ROWS_COMPARED)):
        message = Text(
            "the rows below this line look like those of the table, but this is not its header. Mend the line; or, "
            'if they are not needed, write "leave_out: [{a}-{b}]" in the long form.',
            "las filas bajo esta línea parecen de la tabla, pero esta no es su cabecera. Corrija la línea; o, si no "
            'hacen falta, escriba "leave_out: [{a}-{b}]" en la forma larga.',
        )
        raise refuse(message.fill(a=other.header_line, b=lines[-1]), Place(file, other.header_line))


def _sheet_text(sheet: Sheet) -> Text:
    hidden = Text('the hidden sheet "{x}"', 'la hoja oculta "{x}"')
    return (hidden if sheet.is_hidden else Text('the sheet "{x}"', 'la hoja "{x}"')).fill(x=sheet.name)


def _block_text(block: Block) -> list[Text]:
    text = Text('{lines}, another table ("{x}")', '{lines}, otra tabla ("{x}")')
    lines = lines_text([block.header_line, *(line for line, _ in block.rows())])
    return [*block.left_out, text.fill(lines=lines, x=brief(", ".join(filter(None, block.header))))]


def _table(block: Block, file: str, elsewhere: list[Text]) -> Table:
    sheet, header = block.sheet, block.header
    if all(is_number(heading) for heading in header if heading):
        message = Text(
            "the table has no header. Above this line, name each column and its unit.",
            "la tabla no tiene cabecera. Sobre esta línea, ponga el nombre y la unidad de cada columna.",
        )
        raise refuse(message, Place(file, block.header_line))
    if sheet.delimiter == ",":  # there a cell too many comes of a decimal comma, and has shifted the others
        while len(header) > 1 and header[-1] == "" and not _has_cells(block, len(header) - 1):
            header.pop()
    elif sheet.delimiter == "":
        header += [""] * (max((_width(cells) for _, cells in block.rows()), default=0) - len(header))

    def rows() -> Iterator[Row]:
        return _fitted(block.rows(), len(header), file)

    left_out = [*block.left_out, *elsewhere, *sheet.left_out]
    readings = [*sheet.readings, *_hidden(block)]
    is_comma = sheet.delimiter == ";"
    return Table(
        file, block.header_line, header, rows(), is_comma, block.size, sheet, block.title, left_out, readings, rows
    )


def _has_cells(block: Block, column: int) -> bool:
    """Words under an empty heading are notes. A number there may have been pushed out of its column."""
    found = [cells[column] for _, cells in block.rows() if column < len(cells) and cells[column] != ""]
    return bool(found) and not any(map(is_number, found))


def _width(cells: list[Any]) -> int:
    return max(at for at, cell in enumerate(cells, 1) if cell != "")


def _hidden(block: Block) -> Iterator[Text]:
    sheet = block.sheet
    text = Text(
        "Hidden in the workbook, and read all the same: {x}.", "Oculto en el libro, y leído de todos modos: {x}."
    )
    if lines := [line for line, _ in (block.rows() if sheet.hidden_lines else ()) if line in sheet.hidden_lines]:
        yield text.fill(x=lines_text(lines))
    if headings := [
        f'"{heading}"' for at, heading in enumerate(block.header) if heading and at in sheet.hidden_columns
    ]:
        yield Text("Hidden columns: {x}.", "Columnas ocultas: {x}.").fill(x=", ".join(headings))


def _fitted(rows: Iterator[Row], width: int, file: str) -> Iterator[Row]:
    for line, cells in rows:
        if len(cells) != width:
            if any(cell != "" for cell in cells[width:]):
                message = Text(
                    "the row has more cells than the header. With decimal commas, separate cells by semicolons.",
                    "la fila tiene más celdas que la cabecera. Con coma decimal, separe las celdas con punto y coma.",
                )
                raise refuse(message, Place(file, line))
            cells = cells[:width] + [""] * (width - len(cells))
        yield line, cells
