"""A spreadsheet beside an annex: each column sets a quantity, by the name that the design gives."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import Faults, InputError, Place, brief, refuse, suggest
from ..expression.nodes import Node, number
from ..expression.numbers import ALL_DIGITS, format_number, parse_measure
from ..expression.units import Unit, kind_of, parse_unit
from ..files.headings import folded, is_unit
from ..files.located import place_of
from ..files.table_reader import Expected, Row, Table, TableFile, find_tables, split_header
from ..text import NO_TEXT, Text
from .clause import Branch, Definition, Note
from .named_rows import NamedRow, NamedRows, first_spelling
from .quantity_reader import with_quantity
from .vocabulary import Quantity, Vocabulary

_TRUTHS = dict.fromkeys(["true", "yes", "si", "verdadero"], True) | dict.fromkeys(["false", "no", "falso"], False)
_EMPTY = ("", "-", "–", "—")
_ROW = Text("{name} is read from {file}, line {line}.", "{name} se lee de {file}, línea {line}.")


@dataclass(frozen=True)
class _Column:
    position: int
    quantity: Quantity
    unit: Unit


def read_annex_table(
    raw: Mapping[str, Any], file: TableFile, vocabulary: Vocabulary, faults: Faults
) -> tuple[Vocabulary, list[Definition]]:
    """The vocabulary gains the quantity that a design gives the name as."""
    reader = _Reader(raw, file, vocabulary)
    rows = reader.rows(faults)
    names = NamedRows.of(Path(file.name).name, list(rows))
    earlier = vocabulary.quantities[raw["by"]].listed_in if raw["by"] in vocabulary.quantities else ()
    labels = {row: first_spelling(label, earlier) for row in rows if (label := names.label(row))}
    vocabulary = _with_key(vocabulary, raw, names, labels.values())
    key = Node("quantity", name=str(raw["by"]))
    definitions = []
    for column in reader.columns:
        branches, by_label = [], {}
        for row, label in labels.items():
            place = Place(reader.table.file, row.line, column.position + 1)
            with faults.at(place, column.quantity.name):
                by_label[label] = _value(rows[row][column.position], column)
                source = Note("assumption", _ROW.fill(name=label, file=names.file, line=row.line))
                is_this_row = Node("==", (key, Node("word", value=label)))
                branches.append(Branch(is_this_row, by_label[label], notes=(source,), place=place))
        if branches:
            definitions.append(Definition(column.quantity.name, (), tuple(branches), by_label, (key,), names.file))
    return vocabulary, definitions


def _with_key(vocabulary: Vocabulary, raw: Mapping[str, Any], names: NamedRows, labels: Iterable[str]) -> Vocabulary:
    """A later table with the same key keeps the earlier names, which other columns may still answer to."""
    name = str(raw["by"])
    key = vocabulary.quantities.get(name)
    if key is None:
        vocabulary = with_quantity(vocabulary, name, {"name": raw.get("title", raw["key"])})
        key = replace(vocabulary.quantities[name], type="choice", is_input=True, place=place_of(raw["by"]))
    elif not key.listed_in:
        message = Text(
            "{x} is a quantity already. Choose a new name for the key, as site.place.",
            "{x} ya es una magnitud. Elija un nombre nuevo para la clave, como site.place.",
        )
        raise refuse(message.fill(x=name), place_of(raw["by"]))
    choices = key.choices | dict.fromkeys(labels, NO_TEXT)
    key = replace(key, choices=choices, listed_in=(*key.listed_in, names))
    return replace(vocabulary, quantities=vocabulary.quantities | {name: key})


class _Reader:
    def __init__(self, raw: Mapping[str, Any], file: TableFile, vocabulary: Vocabulary) -> None:
        self.raw, self.vocabulary = raw, vocabulary
        self.stated = {folded(heading): str(name) for heading, name in raw.get("columns", {}).items()}
        self.labels = {folded(str(raw[key])): key for key in ("key", "told_apart_by") if key in raw}
        self.table = self._only_table(file)
        self.positions = {key: self._position(raw[key]) for key in self.labels.values()}
        for heading in raw.get("columns", ()):
            self._position(heading)
        self.columns = self._columns()

    def _meaning(self, heading: str) -> str:
        """What the annex says that a heading stands for, with any unit; or the heading, if it names a quantity."""
        name = split_header(heading)[0]
        own = name if name in self.vocabulary.quantities else ""
        stated = self.stated.get(folded(heading)) or self.stated.get(folded(name))
        return self.labels.get(folded(heading)) or stated or own

    def _holds_a_value(self, heading: str, cell: Any) -> bool:
        """So that a town called Fuente or Nota is not taken for a remark."""
        quantity = self.vocabulary.quantities.get(split_header(self._meaning(heading))[0])
        return quantity is not None and not quantity.is_numeric and _word(cell, quantity) is not None

    def _only_table(self, file: TableFile) -> Table:
        expected = Expected(self._meaning, self._holds_a_value, rows_stand_alone=True)
        first, *others = find_tables(file, expected, [str(self.raw["sheet"])] if "sheet" in self.raw else [])
        if others:
            message = Text(
                'the file holds more than one such table. Name its sheet under "sheet", and keep one table on it.',
                'el archivo contiene más de una tabla así. Indique su hoja con "sheet", y deje en ella una sola.',
            )
            raise refuse(message, Place(others[0].file, others[0].header_line))
        return first

    def _position(self, heading: Any) -> int:
        header = self.table.header
        found = [
            at for at, own in enumerate(header) if folded(str(heading)) in map(folded, (own, split_header(own)[0]))
        ]
        if len(found) != 1:
            message = Text(
                'the table needs one column "{x}". Its columns are: {all}.{hint}',
                'la tabla necesita una sola columna "{x}". Sus columnas son: {all}.{hint}',
            )
            hint = NO_TEXT if found else suggest(heading, header)
            raise refuse(message.fill(x=brief(heading), all=", ".join(header), hint=hint), place_of(heading))
        return found[0]

    def _columns(self) -> list[_Column]:
        faults, columns = Faults(), []
        for position, heading in enumerate(self.table.header):
            with faults.at(Place(self.table.file, self.table.header_line, position + 1)):
                name = split_header(heading)[0]
                looks_like_a_quantity = "." in name and name.partition(".")[0] in self.vocabulary.sections
                if position not in self.positions.values() and (self._meaning(heading) or looks_like_a_quantity):
                    columns.append(self._column(position, heading))
        faults.stop_if_any()
        if not columns or len({column.quantity for column in columns}) < len(columns):
            message = Text(
                'each quantity needs one column, and there is at least one. Head it like "site.a_gR [g]", or say '
                'under "columns" what each heading stands for. The headings are: {x}.',
                'cada magnitud necesita una sola columna, y ha de haber alguna. Titúlela como "site.a_gR [g]", o '
                'indique en "columns" qué es cada cabecera. Las cabeceras son: {x}.',
            )
            raise refuse(message.fill(x=", ".join(self.table.header)))
        return columns

    def _column(self, position: int, heading: str) -> _Column:
        name, stated_unit = split_header(self._meaning(heading) or heading)
        quantity = self.vocabulary.quantities.get(name)
        if quantity is None or quantity.arguments or quantity.is_array or self.vocabulary.axes_of(name):
            message = Text(
                '"{x}" is not a quantity with a single value.{hint}', '"{x}" no es una magnitud de un solo valor.{hint}'
            )
            hint = NO_TEXT if quantity else suggest(name, self.vocabulary.quantities)
            raise refuse(message.fill(x=brief(name), hint=hint))
        own_unit = split_header(heading)[1] if quantity.is_numeric else ""
        if stated_unit and is_unit(own_unit) and own_unit and parse_unit(own_unit) != parse_unit(stated_unit):
            message = Text(
                'the column "{x}" has another unit than the annex states, {unit}. Keep one.',
                'la columna "{x}" tiene otra unidad que la indicada en el anejo, {unit}. Deje una.',
            )
            raise refuse(message.fill(x=brief(heading), unit=stated_unit))
        column = _Column(position, quantity, parse_unit(stated_unit or own_unit))
        if quantity.is_numeric and (
            column.unit.kind != quantity.unit.kind or (quantity.unit.text and not column.unit.text)
        ):
            message = Text(
                'the column "{x}" needs the unit of {kind}, as "{name} [{unit}]".',
                'la columna "{x}" necesita la unidad de {kind}, como "{name} [{unit}]".',
            )
            raise refuse(
                message.fill(x=brief(heading), kind=kind_of(quantity.unit), name=name, unit=quantity.unit.text)
            )
        return column

    def rows(self, faults: Faults) -> dict[NamedRow, list[Any]]:
        numeric = {c.position: partial(_is_plausible, column=c) for c in self.columns if c.quantity.is_numeric}
        self.table.settle_numbers(numeric, str(self.raw.get("decimal", "")))
        rows = {}
        for row in self.table.rows:
            named = NamedRow(self._words(row, "key"), self._words(row, "told_apart_by"), row[0])
            if named.name:
                rows[named] = row[1]
            else:
                faults.add(Text("the row has no name.", "la fila no tiene nombre."), Place(self.table.file, named.line))
            if len(rows) > limits.NAMED_ROWS:
                message = Text("the table has over {n} rows, the limit.", "la tabla supera el límite de {n} filas.")
                raise refuse(message.fill(n=limits.NAMED_ROWS), Place(self.table.file))
        if not rows:
            raise refuse(Text("the table has no rows.", "la tabla no tiene filas."), Place(self.table.file))
        return rows

    def _words(self, row: Row, key: str) -> str:
        return _text(row[1][self.positions[key]]) if key in self.positions else ""


def _text(cell: Any) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).split())


def _is_plausible(text: str, column: _Column) -> bool:
    try:
        node = _value(text, column)
    except InputError:
        return False
    low, high = column.quantity.plausible or (-math.inf, math.inf)
    return node is not None and column.quantity.admits(node.value) and low <= node.value <= high


def _word(cell: Any, quantity: Quantity) -> Node | None:
    text = _text(cell)
    if quantity.type == "boolean":
        return Node("truth", value=_TRUTHS[folded(text)]) if folded(text) in _TRUTHS else None
    choices = [choice for choice in quantity.choices if choice.casefold() == text.casefold()]
    return Node("word", value=choices[0]) if choices else None


def _value(cell: Any, column: _Column) -> Node | None:
    """A cell is a value, never a formula. An empty one leaves the name without a value."""
    text, quantity = _text(cell), column.quantity
    if text in _EMPTY:
        return None
    if quantity.is_numeric:
        size, unit = parse_measure(text, decimal_comma=True)
        return number(format_number(size, ALL_DIGITS + 3), unit if unit.text else column.unit)
    word = _word(cell, quantity)
    if word is None:
        message = Text('"{x}" is not one of {all}.', '"{x}" no es ninguno de: {all}.')
        raise refuse(message.fill(x=brief(text), all=", ".join(quantity.choices or ("true", "false"))))
    return word
