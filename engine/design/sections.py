"""Reads the sections of a design: parts, data and tables."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from .. import limits
from ..catalogue.clause import Note
from ..catalogue.quantity_reader import ROW_NAME
from ..catalogue.vocabulary import Quantity, Vocabulary
from ..errors import NOWHERE, Faults, Place, brief, refuse, suggest
from ..expression.numbers import parse_measure
from ..expression.units import parse_unit
from ..expression.values import Known
from ..files.folders import relative_path
from ..files.located import Map, Seq, place_of, placed, plain
from ..files.table_reader import open_table, split_header
from ..files.table_record import TableRecord
from ..text import Text, join
from .design import Index
from .values import doubt_about, read_value


class Sections:
    def __init__(self, vocabulary: Vocabulary, folder: Path, faults: Faults, ignored: Collection[str]) -> None:
        self.vocabulary, self.folder, self.faults, self.ignored = vocabulary, folder, faults, ignored
        self.values: dict[tuple[str, Index], Known] = {}
        self.row_names: dict[str, tuple[str, ...]] = {}
        self.warnings: list[Note] = []
        self.tables: list[TableRecord] = []
        self.written: dict[str, Any] = {}

    def read(self, name: str, raw: Any) -> None:
        if self.vocabulary.sections[name].axes:
            raw = self._rows_from_file(name, raw) if isinstance(raw, str) else raw
            self._rows(name, raw)
        else:
            self._mapping(name, {} if raw is None else raw, (), place_of(name))
        self.written[str(name)] = raw

    def _mapping(self, section: str, raw: Any, index: Index, place: Place) -> None:
        if not isinstance(raw, Mapping):
            message = Text(
                '"{name}" needs keys with values, as "key: value". Check the indentation, and the space after ":".',
                '"{name}" necesita claves con valores, como "clave: valor". Revise la sangría y el espacio tras ":".',
            )
            raise refuse(message.fill(name=section), place_of(raw) if place_of(raw).file else place)
        for key, written in raw.items():
            if (index and key == ROW_NAME) or f"{section}.{key}" in self.ignored:
                continue
            with self.faults.at(place_of(written, key), "" if place_of(key).file or not index else f"#{index[0] + 1}"):
                quantity = self._quantity(section, key)
                if written is not None and written != "":
                    self.values[quantity.name, index] = value = read_value(written, quantity)
                    if doubt := doubt_about(written, value, quantity):
                        self.warnings.append(Note("implausible", join(": ", [_short(place_of(written)), doubt])))

    def _quantity(self, section: str, key: Any) -> Quantity:
        quantity = self.vocabulary.quantities.get(f"{section}.{key}")
        if quantity and not quantity.arguments:
            return quantity
        hint = suggest(key, [q.bare_name for q in self.vocabulary.of_section(section) if not q.arguments])
        elsewhere = [q.scope for q in self.vocabulary.quantities.values() if q.bare_name == key and not q.arguments]
        if elsewhere:
            hint = join(
                "", [hint, Text(" It is a key of: {x}.", " Es una clave de: {x}.").fill(x=", ".join(elsewhere))]
            )
        if not hint.en:
            hint = Text(
                " Remove it; `clausewise new` lists the keys.", " Quítela; `clausewise new` enumera las claves."
            )
        message = Text('"{key}" is not a key of {section}.{hint}', '"{key}" no es una clave de {section}.{hint}')
        raise refuse(message.fill(key=brief(key), section=section, hint=hint), place_of(key))

    def _rows(self, table: str, raw: Any) -> None:
        if not isinstance(raw, list) or not 0 < len(raw) <= limits.ROWS:
            message = Text(
                '"{name}" is a table. Give 1 to {n} rows (the limit), each after a dash, or a CSV or .xlsx file.',
                '"{name}" es una tabla. Dé de 1 a {n} filas (el límite), cada una tras un guion, o un CSV o .xlsx.',
            )
            raise refuse(message.fill(name=table, n=limits.ROWS), place_of(table))
        for position, row in enumerate(raw):
            with self.faults.at(place_of(row, raw)):
                self._mapping(table, row, (position,), place_of(raw))
        names = (row.get(ROW_NAME) if isinstance(row, Mapping) else None for row in raw)
        self.row_names[str(table)] = tuple("" if name is None else str(plain(name)) for name in names)

    def _rows_from_file(self, name: str, file: str) -> Seq:
        quantities = self.vocabulary.quantities

        def bare(heading: str) -> str:
            return heading.removeprefix(f"{name}.")

        known = {quantity.bare_name.casefold() for quantity in self.vocabulary.of_section(name)}
        table = open_table(relative_path(self.folder, file), lambda key: bare(key).casefold() in known)
        columns: list[tuple[str, str]] = []
        for position, cell in enumerate(table.header, 1):
            key, unit = split_header(cell)
            heading = placed(bare(key), Place(table.file, table.header_line, position))
            with self.faults.at(heading.place):
                if heading and heading in [known for known, _ in columns]:
                    raise refuse(
                        Text('the column "{x}" is given twice.', 'la columna "{x}" está repetida.').fill(x=key)
                    )
                if heading and heading != ROW_NAME:
                    self._quantity(name, heading)
                    parse_unit(unit)
            columns.append((heading, unit))
        self.faults.stop_if_any()
        rows = Seq()
        for line, cells in table.rows:
            if len(rows) > limits.ROWS:
                break
            rows.append(row := Map())
            row.place = Place(table.file, line)
            for position, ((key, unit), cell) in enumerate(zip(columns, cells, strict=True), 1):
                if cell != "":
                    numeric = key and key != ROW_NAME and quantities[f"{name}.{key}"].is_numeric
                    text = _with_unit(cell, unit, table.decimal_comma) if numeric else str(cell)
                    row[key] = placed(text, Place(table.file, line, position))
        return rows


def _with_unit(cell: Any, unit: str, decimal_comma: bool) -> str:
    """A cell as it would be typed in a design. One that cannot be read is left for the reader to refuse."""
    try:
        number, own_unit = parse_measure(str(cell), decimal_comma)
    except ValueError:
        return str(cell)
    return f"{number:.15g} {own_unit.text or parse_unit(unit).text}".strip()


def _short(place: Place) -> str:
    """Results are passed around, so they name the file and not its folder."""
    return "" if place == NOWHERE else str(Place(Path(place.file).name, place.line))
