"""From a file to the rows of a design's table, with the record of how it was understood."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ...catalogue.quantity_reader import ROW_NAME
from ...catalogue.vocabulary import Vocabulary
from ...errors import Place, brief, refuse, suggest
from ...files.headings import folded
from ...files.located import Map, Seq, place_of, placed
from ...files.table_reader import Expected, Row, Table, TableFile, find_tables
from ...files.table_record import ColumnRead, TableRecord, lines_text
from ...text import Text, join
from ..values import is_plausible_text
from .blocks import Offer, asked_for, offers_of
from .cells import Entry, entries_of, readings_of, require_one_kind_of_test
from .extents import Extents
from .headers import BLOCK, FROM, LEVEL, TO, Column, Headers
from .long_form import LongForm, read_long_form
from .order import REVERSED, RIGHT, look_like_levels, order_of


@dataclass(frozen=True)
class TableRead:
    name: str  # of its borehole, block or sheet
    rows: Seq  # as they would be typed in a design
    record: TableRecord
    is_order_known: bool  # from depths or levels, or because the design states it


def read_table_file(
    path: Path,
    form: LongForm,
    vocabulary: Vocabulary,
    derived: Collection[str] = (),
    known: Mapping[str, float] | None = None,
) -> list[TableRead]:
    """One table, or each of those that the design asks for. `known` holds the design's other values."""
    file, headers = TableFile(str(path)), Headers(form, vocabulary, derived)
    offers = _offers(file, headers)
    return _read(file, asked_for(offers, headers, file.name), offers, headers, known or {}, is_lenient=False)


def read_dropped(
    content: str | bytes,
    file_name: str,
    table: str,
    vocabulary: Vocabulary,
    options: Mapping[str, Any] | None = None,
    derived: Collection[str] = (),
    known: Mapping[str, float] | None = None,
) -> list[TableRead]:
    """Pasted text or an upload: every table that it offers. A column that is not known is recorded without a key."""
    file = TableFile(file_name or "-", content.encode() if isinstance(content, str) else content)
    form = read_long_form(table, options or {}, vocabulary.sections[table].layout)
    headers = Headers(form, vocabulary, derived)
    offers = _offers(file, headers)
    chosen = asked_for(offers, headers, file.name) if form.blocks else offers
    return _read(file, chosen, offers, headers, known or {}, is_lenient=True)


def _offers(file: TableFile, headers: Headers) -> list[Offer]:
    form, layout = headers.form, headers.layout
    expected = Expected(
        headers.key_of,
        headers.holds_a_value,
        tuple(map(folded, layout.remarks)),
        layout.ags_groups,
        leave_out=form.leave_out,
        keep=form.keep,
        join=form.join,
        names_a_row=headers.names_a_row,
        takes_numbers=headers.takes_numbers,
    )
    return offers_of(find_tables(file, expected, form.sheets), headers)


def _read(
    file: TableFile,
    chosen: list[Offer],
    offers: list[Offer],
    headers: Headers,
    known: Mapping[str, float],
    is_lenient: bool,
) -> list[TableRead]:
    names = {offer.name for offer in chosen}
    unread = [offer.text for offer in offers if offer.name not in names]
    prepared: dict[int, tuple[list[Column], list[Row], list[str]]] = {}
    tables = []
    for offer in chosen:
        table = offer.table
        if id(table) not in prepared:
            prepared[id(table)] = _prepared(table, headers, is_lenient)
        columns, rows, unknown = prepared[id(table)]
        rows = rows if offer.positions is None else [rows[position] for position in offer.positions]
        require_one_kind_of_test(rows, columns, table, headers)
        entries = entries_of(rows, columns, table, headers)
        left_out, readings = [*table.left_out, *unread], [*table.readings, *readings_of(entries)]
        arranged = _Arrangement(headers, columns, known, left_out, readings)
        entries = arranged.apply(entries)
        if not entries and not unknown:
            raise refuse(
                Text("the table has no rows.", "la tabla no tiene filas."), Place(table.file, table.header_line)
            )
        shown = [
            ColumnRead(c.heading, arranged.renamed.get(c.meaning.key, c.meaning.key), c.meaning.unit) for c in columns
        ]
        record = TableRecord(
            table=headers.form.table,
            file=Path(file.name).name,
            path=file.name if file.content is None else "",
            sheet=table.sheet.name,
            block=offer.block,
            header_line=table.header_line,
            lines=tuple(entry.place.line for entry in entries),
            columns=(*shown, *(ColumnRead(heading, "", "") for heading in unknown)),
            is_reversed=arranged.is_reversed,
            left_out=tuple(left_out),
            readings=tuple(readings),
        )
        tables.append(TableRead(offer.name, _typed(entries), record, arranged.is_order_known))
    return tables


def _prepared(table: Table, headers: Headers, is_lenient: bool) -> tuple[list[Column], list[Row], list[str]]:
    unknown: list[str] = []
    columns = headers.columns(table, [cells for _, cells in table.reread()], unknown if is_lenient else None)
    numeric = {
        column.position: partial(is_plausible_text, quantity=column.quantity, unit=column.meaning.unit)
        for column in columns
        if column.quantity and column.quantity.is_numeric
    }
    table.settle_numbers(numeric, headers.form.decimal)
    return columns, list(table.rows), unknown


def _typed(entries: list[Entry]) -> Seq:
    rows = Seq()
    for entry in entries:
        rows.append(row := Map({key: cell for key, cell in entry.cells.items() if key != BLOCK}))
        row.place = entry.place
    return rows


class _Arrangement:
    """Puts the rows the right way up, and gives each its extent."""

    def __init__(
        self,
        headers: Headers,
        columns: list[Column],
        known: Mapping[str, float],
        left_out: list[Text],
        readings: list[Text],
    ) -> None:
        self.headers, self.form, self.layout = headers, headers.form, headers.layout
        self.columns = {column.meaning.key: column for column in columns}
        self.left_out, self.readings = left_out, readings
        self.extents = Extents(headers, known, left_out, readings) if self.layout.extent else None
        self.renamed: dict[str, str] = {}
        self.is_reversed = self.is_order_known = False

    def apply(self, entries: list[Entry]) -> list[Entry]:
        entries = self._with_readings(entries)
        if entries and self.extents:
            self._find_levels(entries)
            self.extents.from_datum(entries)
        entries = self._in_order(entries)
        entries = self.extents.apply(entries) if entries and self.extents else entries
        self._fill(entries)
        return entries

    def _with_readings(self, entries: list[Entry]) -> list[Entry]:
        needed = [key for key in self.layout.needed if key in self.columns]
        void = [entry.place.line for entry in entries if not all(key in entry.cells for key in needed)]
        if void:
            text = Text("{lines}, without {x}", "{lines}, sin {x}")
            self.left_out.append(text.fill(lines=lines_text(void), x=join(" / ", needed)))
        return [entry for entry in entries if all(key in entry.cells for key in needed)]

    def _find_levels(self, entries: list[Entry]) -> None:
        layout, column = self.layout, self.columns.get(self.layout.extent)
        if self.columns.keys() & {FROM, TO, LEVEL}:
            return
        if column is None:
            for entry in (entry for entry in entries if layout.levels_in in entry.numbers):
                entry.put(LEVEL, entry.take(layout.levels_in) or 0.0)
            return
        if not layout.is_even or column.meaning.is_stated or any(layout.extent not in e.numbers for e in entries):
            return
        heights = [entry.numbers[layout.extent] for entry in entries]
        listed = self._direction(entries)
        rising = [height for height in (heights[::-1] if listed == REVERSED else heights) if height != 0]
        if len(rising) > 2 and look_like_levels(rising, self.headers.own[layout.extent]):
            for entry in entries:
                entry.put(LEVEL, entry.take(layout.extent) or 0.0)
            self.renamed[layout.extent] = LEVEL
            text = Text(
                '"{x}" grows by about as much in each row, so it is read as levels.',
                '"{x}" crece más o menos lo mismo en cada fila, así que se lee como cotas.',
            )
            self.readings.append(text.fill(x=brief(column.heading)))

    def _direction(self, entries: list[Entry]) -> int:
        if self.form.order:
            return RIGHT if self.form.order == self.layout.order else REVERSED
        names = [str(entry.cells.get(ROW_NAME, "")) for entry in entries]
        order = order_of(self.layout, names, [entry.numbers for entry in entries], (FROM, TO, LEVEL))
        return order.direction if order.is_sure else 0

    def _in_order(self, entries: list[Entry]) -> list[Entry]:
        direction = self._direction(entries)
        may_be_elevations = self.layout.order == "top_down" and len(self.columns.keys() & {FROM, TO, LEVEL}) == 1
        if direction == REVERSED and may_be_elevations and not self.form.order and self.form.base is None:
            message = Text(
                "these may be elevations, or depths listed from the bottom up. State which:\n  {a}\n  {b}",
                "pueden ser cotas, o profundidades de abajo arriba. Indique cuál:\n  {a}\n  {b}",
            )
            ways = {"a": self.form.with_keys(base="LEVEL"), "b": self.form.with_keys(order="bottom_up")}
            raise refuse(message.fill(**ways), entries[0].place)
        self.is_order_known, self.is_reversed = direction != 0, direction == REVERSED
        if not self.is_reversed:
            return entries
        self.readings.append(
            Text("The rows are read from the last to the first.", "Las filas se leen de la última a la primera.")
        )
        return entries[::-1]

    def _fill(self, entries: list[Entry]) -> None:
        for key, value in self.form.fill.items():
            if key not in self.headers.own:
                message = Text('"{key}" is not a key of {table}.{hint}', '"{key}" no es una clave de {table}.{hint}')
                hint = suggest(key, self.headers.own)
                raise refuse(message.fill(key=brief(key), table=self.form.table, hint=hint), place_of(key))
            if empty := [entry for entry in entries if key not in entry.cells and value is not None]:
                for entry in empty:
                    entry.cells[key] = placed(str(value), place_of(value, key))
                text = Text("The design gives {key} = {x} for {lines}.", "El proyecto da {key} = {x} para {lines}.")
                self.readings.append(text.fill(key=key, x=brief(value), lines=lines_text(e.place.line for e in empty)))
