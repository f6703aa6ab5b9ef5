"""The rows of a sweep: from a table or a grid, as typed and then as numbers."""

import itertools
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..design.design import Design
from ..design.typed_units import require_unit, unit_for
from ..design.values import implausible, is_plausible_text, read_value
from ..design.variation import Address, input_address
from ..design.words import is_blank
from ..errors import Faults, InputError, Place, brief, refuse
from ..evaluation.arrays.function import distinct_inputs, encoded
from ..expression.numbers import ALL_DIGITS, LARGEST
from ..expression.units import NO_UNIT, Unit
from ..expression.values import Known
from ..files.table_reader import Expected, Row, Table, open_table, split_header
from ..text import Text, join
from .sweep_headers import SweepHeaders

_BARE_NUMBERS = re.compile(r"[-+0-9.,eE\n]*")
_MOST_GRID_ROWS = 100_000_000


@dataclass(frozen=True)
class Column:
    position: int
    address: Address
    unit: Unit | None  # of the heading
    decimal_comma: bool

    def value(self, cell: Any) -> Known | None:
        """An empty cell is an input that the row does not give."""
        return None if is_blank(cell) else read_value(cell, self.address.quantity, self.unit, self.decimal_comma)

    def numbers(
        self, cells: Sequence[Any], bare: Any, codes: Mapping[str, float]
    ) -> tuple[Any, dict[int, Text], dict[int, Text]]:
        """The cells in SI, with the faults and the doubts by row."""
        values, faults, doubts = self._plain_numbers(bare), {}, {}
        read: dict[Any, tuple[float, Text | None, Text | None]] = {}
        for row in np.flatnonzero(np.isnan(values)).tolist():
            key = (type(cells[row]), cells[row])
            if key not in read:
                try:
                    value = self.value(cells[row])
                    read[key] = (
                        encoded(value, codes),
                        None,
                        None if value is None else implausible(value, self.address.quantity),
                    )
                except InputError as error:
                    read[key] = math.nan, error.faults[0].message, None
            values[row], fault, doubt = read[key]
            if fault:
                faults[row] = fault
            if doubt:
                doubts[row] = doubt
        return values, faults, doubts

    def bare_numbers(self, cells: Sequence[Any]) -> Any:
        """All NaN unless every cell is a bare number or empty."""
        text = "\n".join(map(str, cells))
        if self.address.quantity.is_numeric and _BARE_NUMBERS.fullmatch(text) and text.count("\n") == len(cells) - 1:
            digits = (text.replace(",", ".") if self.decimal_comma else text).split("\n")
            with suppress(ValueError):
                values = np.array([cell or "nan" for cell in digits], dtype=float)
                return np.where(np.abs(values) < LARGEST, values, np.nan)
        return np.full(len(cells), np.nan)

    def _plain_numbers(self, bare: Any) -> Any:
        """The quick way for bare, ordinary numbers. NaN leaves a cell to the full reader."""
        quantity = self.address.quantity
        if quantity.type != "number" or not (self.unit or not quantity.unit.text):
            return np.full(len(bare), np.nan)
        values = bare * (self.unit.factor if self.unit else 1.0)
        low, high = quantity.plausible or (-1e300, 1e300)
        ordinary = (values >= low) & (values <= high)
        for sign, limit in quantity.bounds:
            ordinary &= values > limit + 2e-9 * abs(limit) if sign[0] == ">" else values < limit - 2e-9 * abs(limit)
        return np.where(ordinary, values, np.nan)


def read_table(path: Path, design: Design, sheet: str = "", decimal: str = "") -> Table:
    headers = SweepHeaders(design)
    table = open_table(path, Expected(headers.key_of, headers.holds_a_value, rows_stand_alone=True), sheet)
    numeric = {
        column.position: partial(is_plausible_text, quantity=quantity, unit=column.unit.text if column.unit else "")
        for column in input_columns(table, design)
        if (quantity := column.address.quantity).is_numeric
    }
    table.settle_numbers(numeric, decimal)
    for heading in table.header:
        if headers.key_of(heading) not in ("", split_header(heading)[0]):
            text = Text('"{x}" is read as {name}.', '"{x}" se lee como {name}.')
            table.readings.append(text.fill(x=brief(heading), name=headers.key_of(heading)))
    return table


def input_columns(table: Table, design: Design) -> list[Column]:
    """Other columns pass through, unless they look like a misspelt input: the base value would stand in unseen."""
    faults, columns, headers = Faults(), [], SweepHeaders(design)
    for position, heading in enumerate(table.header):
        name, unit_text = headers.split(heading)
        with faults.at(Place(table.file, table.header_line, position + 1)):
            if name in ("annex", "codes"):
                message = Text(
                    '"{x}" cannot vary by row. Sweep once for each.',
                    '"{x}" no puede variar por fila. Haga un barrido por cada valor.',
                )
                raise refuse(message.fill(x=name))
            if name:
                address = input_address(name, design)
                unit = unit_for(unit_text, address.quantity) if address.quantity.is_numeric else NO_UNIT
                if unit.text:
                    require_unit(unit, address.quantity, heading)
                columns.append(Column(position, address, unit if unit.text else None, table.decimal_comma))
    with faults.at(Place(table.file, table.header_line)):
        if not columns and not faults.found:
            raise refuse(
                Text(
                    'no column names a quantity. Head the inputs like "tank.R [m]".',
                    'ninguna columna nombra una magnitud. Encabece los datos como "tank.R [m]".',
                )
            )
        distinct_inputs([column.address.name for column in columns], design)
    faults.stop_if_any()
    return columns


def grid_table(ranges: Sequence[str], design: Design) -> Table:
    """Every combination of "NAME=FROM:TO:COUNT" and "NAME=A;B;C"."""
    faults, header, axes = Faults(), [], []
    for written in ranges:
        with faults.at(Place("--grid")):
            name, _, values = (part.strip() for part in written.partition("="))
            address = input_address(name, design)
            axes.append(_axis(address, values))
            header.append(f"{name} [{address.quantity.unit.text}]" if address.quantity.unit.text else name)
    faults.stop_if_any()
    size = math.prod(map(len, axes))
    if size > _MOST_GRID_ROWS:
        raise refuse(
            Text("the grid has over {n} rows, the limit.", "la malla supera el límite de {n} filas.").fill(
                n=_MOST_GRID_ROWS
            )
        )
    rows: Iterator[Row] = ((line, list(cells)) for line, cells in enumerate(itertools.product(*axes), 1))
    return Table("--grid", 0, header, rows, False, size)


def _axis(address: Address, written: str) -> list[Any]:
    quantity = address.quantity

    def shown(value: Any) -> Any:
        return float(f"{value / quantity.unit.factor:.{ALL_DIGITS}g}") if isinstance(value, float) else value

    if ":" not in written:
        items = re.split(r";|, " if quantity.type == "number" else "[;,]", written)
        return [shown(read_value(item.strip(), quantity)) for item in items]
    *ends, count = (part.strip() for part in written.split(":"))
    if len(ends) != 2 or not quantity.is_numeric or not re.fullmatch("[0-9]{1,6}", count) or int(count) < 2:
        advice = Text(
            'write a range as "tank.R=5 m:20 m:16": from, to, how many.',
            'escriba "tank.R=5 m:20 m:16": desde, hasta, cuántos.',
        )
        raise refuse(join(": ", [f'"{brief(written)}"', advice]))
    first, last = (shown(read_value(end, quantity)) for end in ends)
    return [float(f"{value:.{ALL_DIGITS}g}") for value in np.linspace(first, last, int(count))]
