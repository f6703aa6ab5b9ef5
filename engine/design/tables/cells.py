"""The cells of a file, as they would be typed in a design."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from ...catalogue.vocabulary import Quantity
from ...errors import Faults, InputError, Place, brief, refuse
from ...expression.numbers import split_measure
from ...files.located import Str, placed
from ...files.sheets.workbooks import NOT_CALCULATED
from ...files.table_reader import Row, Table
from ...files.table_record import lines_text
from ...text import Text, join
from ..typed_units import lacks_unit, unit_for
from ..values import Measured, read_value
from ..words import choice_named, is_blank, number_meant
from .headers import BLOCK, FROM, TO, Column, Headers

_RANGE = re.compile(r"(\d+(?:[.,]\d+)?) ?(?:[-–—]|a|to) ?(\d+(?:[.,]\d+)?) ?([a-z]*)")
_ZERO_LEVEL = re.compile(r"(?:±|\+/?-) ?0(?:[.,]0*)?")
_FEET_AND_INCHES = re.compile(r"""(\d{1,4})['′](?: ?-? ?(\d{1,2}(?:\.\d+)?)["″])?""")
_PART_OF_AN_INCH = re.compile(r"""(?:(\d{1,3})[ -])?(\d{1,2})/(2|4|8|16|32|64) ?(in|"|″)?""")
_PLAIN = re.compile(r"-?[0-9]{1,7}(?:\.[0-9]{1,8})?")
_MOST_READINGS = 30


@dataclass
class Entry:
    """One row."""

    place: Place
    cells: dict[str, Str] = field(default_factory=dict)
    numbers: dict[str, float] = field(default_factory=dict)  # in SI
    merged: frozenset[str] = frozenset()  # the keys whose cells are those of the row above
    meant: list[tuple[str, str, str]] = field(default_factory=list)  # heading, cell and what was read for it

    def put(self, key: str, length: float) -> None:
        self.numbers[key] = length = round(length, 9)
        self.cells[key] = placed(f"{length:.12g} m", self.place)

    def take(self, key: str) -> float | None:
        self.cells.pop(key, None)
        return self.numbers.pop(key, None)


def entries_of(rows: Iterable[Row], columns: list[Column], table: Table, headers: Headers) -> list[Entry]:
    reader, entries = _Cells(table, headers, columns), []
    for line, cells in rows:
        entries.append(entry := Entry(Place(table.file, line)))
        if table.sheet.merged:
            entry.merged = frozenset(c.meaning.key for c in columns if (line, c.position) in table.sheet.merged)
        for column in columns:
            if column.position not in reader.failed:
                reader.read(cells[column.position], column, entry)
    reader.finish()
    return entries


def require_one_kind_of_test(rows: Iterable[Row], columns: list[Column], table: Table, headers: Headers) -> None:
    """A log lists the blows of other samplers in the same column, and tells them only by the sample's name."""
    tests = headers.layout.tests
    if not tests or not tests.others:
        return
    other = re.compile(rf"(?:{'|'.join(map(re.escape, tests.others))})(?:-?[A-Z])?[- ]?\d*", re.IGNORECASE)
    results = [column.position for column in columns if column.meaning.key in tests.results]
    values = {column.position for column in columns if column.quantity}
    found = {
        line: cell
        for line, cells in rows
        if line not in headers.form.keep and not all(is_blank(cells[at]) for at in results)
        for at, cell in enumerate(cells)
        if at not in values and other.fullmatch(str(cell).replace(".", ""))
    }
    for line, cell in found.items():
        message = Text(
            '"{x}" is another kind of test, whose count is not {key}. To leave such rows out:\n  {a}\n'
            "If their counts are already converted:\n  {b}",
            '"{x}" es otro tipo de ensayo, cuyo golpeo no es {key}. Para omitir esas filas:\n  {a}\n'
            "Si sus golpeos ya están convertidos:\n  {b}",
        ).fill(
            x=brief(cell),
            key=", ".join(tests.results),
            a=headers.form.with_keys(leave_out=sorted({*found, *headers.form.leave_out})),
            b=headers.form.with_keys(keep=sorted({*found, *headers.form.keep})),
        )
        raise refuse(message, Place(table.file, line))


def readings_of(entries: Iterable[Entry]) -> list[Text]:
    lines: dict[tuple[str, str, str], list[int]] = {}
    for entry in entries:
        for reading in entry.meant:
            lines.setdefault(reading, []).append(entry.place.line)
    by_heading: dict[str, list[Text]] = {}
    for (heading, cell, value), numbers in lines.items():
        text = Text('"{cell}" as {value} ({lines})', '"{cell}" como {value} ({lines})')
        by_heading.setdefault(heading, []).append(text.fill(cell=brief(cell), value=value, lines=lines_text(numbers)))
    sentence = Text('Under "{x}" are read: {all}{more}.', 'En "{x}" se lee: {all}{more}.')
    return [
        sentence.fill(
            x=brief(heading), all=join("; ", texts[:_MOST_READINGS]), more="..." * (len(texts) > _MOST_READINGS)
        )
        for heading, texts in by_heading.items()
    ]


def _as_on_drawings(cell: str, unit: str) -> str:
    """The plain form of ±0.00, 12'-6" or 3/8 in. Empty for any other cell."""
    if _ZERO_LEVEL.fullmatch(cell):
        return "0"
    if feet := _FEET_AND_INCHES.fullmatch(cell):
        return f"{12 * int(feet[1]) + float(feet[2] or 0):g} in"
    if (part := _PART_OF_AN_INCH.fullmatch(cell)) and (part[4] or unit == "in") and int(part[2]) < int(part[3]):
        return f"{int(part[1] or 0) + int(part[2]) / int(part[3]):.10g} in"
    return ""


class _Cells:
    def __init__(self, table: Table, headers: Headers, columns: list[Column]) -> None:
        self.table, self.headers, self.form = table, headers, headers.form
        self.faults = Faults()
        self.failed: set[int] = set()  # columns whose one fault stands for all their cells
        self.unread: dict[str, tuple[Place, Quantity]] = {}  # words that are no choice
        self.factors: dict[int, float] = {}  # to SI, of the columns whose unit has been accepted
        self.has_ends = any(column.meaning.key in (FROM, TO, headers.layout.extent) for column in columns)

    def read(self, cell: Any, column: Column, entry: Entry) -> None:
        key, quantity = column.meaning.key, column.quantity
        place = Place(self.table.file, entry.place.line, column.position + 1)
        if quantity is None:
            if cell != "" and not (key == BLOCK and is_blank(cell)):
                entry.cells[key] = placed(str(cell).replace("\u00a0", " "), place)
            return
        if isinstance(cell, str) and cell in self.form.values:
            stated = self.form.values[cell]
            entry.meant.append((column.heading, cell, "-" if stated is None else str(stated)))
            cell = "" if stated is None else str(stated)
        if self._is_taken_as_it_stands(cell, column, entry, place) or is_blank(cell):
            return
        try:
            if cell == NOT_CALCULATED:
                raise refuse(_NOT_CALCULATED)
            if quantity.is_numeric:
                self._number(cell, column, entry, place)
            elif quantity.choices:
                self._choice(str(cell), column, entry, place)
            else:
                entry.cells[key] = placed(str(cell), place)
        except InputError as error:
            for fault in error.faults:
                self.faults.add(fault.message, place)

    def _is_taken_as_it_stands(self, cell: Any, column: Column, entry: Entry, place: Place) -> bool:
        """A short way for a long table: a plain number within its range, under a unit that is known to fit."""
        factor, quantity = self.factors.get(column.position), column.quantity
        if factor is None or quantity is None or not _PLAIN.fullmatch(str(cell)):
            return False
        number = float(cell)
        value = number * factor + 0.0
        if number in quantity.spelling.voids or not quantity.admits(value):
            return False
        text = entry.cells[column.meaning.key] = Measured(f"{number:.15g} {column.meaning.unit}")
        text.place, text.quantity, text.value = place, quantity, value
        entry.numbers[column.meaning.key] = value
        return True

    def _choice(self, cell: str, column: Column, entry: Entry, place: Place) -> None:
        assert column.quantity
        choice = choice_named(cell, column.quantity)
        if choice is None:
            self.unread.setdefault(cell, (place, column.quantity))
            return
        entry.cells[column.meaning.key] = placed(choice, place)
        if choice.casefold() != cell.casefold():
            entry.meant.append((column.heading, cell, choice))

    def _number(self, cell: Any, column: Column, entry: Entry, place: Place) -> None:
        key, quantity, layout = column.meaning.key, column.quantity, self.headers.layout
        assert quantity
        if isinstance(cell, str) and (meant := number_meant(cell, quantity)) is not None:
            entry.meant.append((column.heading, cell, meant))
            cell = meant
        elif isinstance(cell, str) and (plain := _as_on_drawings(cell, column.meaning.unit)):
            entry.meant.append((column.heading, cell, plain))
            cell = plain
        if layout.tests and key == layout.tests.depth and (span := _RANGE.fullmatch(str(cell))):
            top, end = (
                self._value(f"{word} {span[3]}", column, self.headers.quantities[FROM])[1] for word in span.groups()[:2]
            )
            for name, length in [(key, (top + end) / 2)] if self.has_ends else [(FROM, top), (TO, end)]:
                entry.put(name, length)
            if self.has_ends:
                entry.meant.append((column.heading, cell, str(entry.cells[key])))
        elif quantity.spelling.voids and split_measure(str(cell), True)[0] in quantity.spelling.voids:
            entry.meant.append((column.heading, str(cell), "-"))
        else:
            # Levels and depths are held against their range once their datum is known.
            is_placed = key in (layout.extent, layout.rising) and FROM in self.headers.quantities
            text, entry.numbers[key] = self._value(cell, column, quantity, is_bounded=not is_placed)
            entry.cells[key] = placed(text, place)
            if _PLAIN.fullmatch(str(cell)) and quantity.type == "number" and not quantity.spelling.marks:
                unit = unit_for(column.meaning.unit, quantity)
                self.factors |= {column.position: unit.factor} if unit.text else {}

    def _value(self, cell: Any, column: Column, quantity: Quantity, is_bounded: bool = True) -> tuple[str, float]:
        try:
            number, unit = split_measure(str(cell), decimal_comma=True)
        except InputError as error:
            raise refuse(join(": ", [quantity.name, error.faults[0].message])) from None
        unit = unit or column.meaning.unit
        # Under a laboratory's heading, a bare 0.8 is more likely to be per cent.
        is_fraction = quantity.unit.text == "%" and abs(number) < 1 and (column.meaning.rank == 0 or number == 0)
        if not unit and quantity.unit.text and not is_fraction:
            self.failed.add(column.position)
            advice = Text(
                "Put the unit that the column is in after its header, or below it; or name it in the design:\n  {form}",
                "Ponga la unidad en que está la columna tras su cabecera, o debajo; o indíquela en el "
                "proyecto:\n  {form}",
            )
            form = self.form.with_keys(columns={column.heading: f"{column.meaning.key} [UNIT]"})
            raise lacks_unit(quantity, cell, advice.fill(form=form))
        text = f"{number:.15g} {unit}".strip()
        value = read_value(text, quantity, is_bounded=is_bounded)
        assert isinstance(value, float)
        return text, value

    def finish(self) -> None:
        for quantity in dict.fromkeys(quantity for _, quantity in self.unread.values()):
            words = [word for word, (_, own) in self.unread.items() if own is quantity][:_MOST_READINGS]
            message = Text(
                "{name} cannot be {x}. Choose from: {choices}. Change the cells, or say in the design what each "
                "is:\n  {form}",
                "{name} no puede ser {x}. Elija entre: {choices}. Cambie las celdas, o diga en el proyecto qué "
                "es cada una:\n  {form}",
            ).fill(
                name=quantity.name,
                x=", ".join(f'"{brief(word)}"' for word in words),
                choices=", ".join(quantity.choices),
                form=self.form.with_keys(values=dict.fromkeys(words, "CHOICE")),
            )
            self.faults.add(message, self.unread[words[0]][0])
        self.faults.stop_if_any()


_NOT_CALCULATED = Text(
    "this formula was saved without its result. Open the workbook in a spreadsheet, and save it.",
    "esta fórmula se guardó sin su resultado. Abra el libro en una hoja de cálculo y guárdelo.",
)
