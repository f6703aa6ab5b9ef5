"""Turns each column of a table into a definition with cases."""

import re
from collections.abc import Mapping
from typing import Any

from ..errors import Faults, brief, refuse
from ..expression.nodes import Curve, Node, conjunction, number
from ..expression.numbers import ALL_DIGITS, LARGEST, format_number
from ..expression.parser import constant_value
from ..expression.printing import formula_text
from ..expression.units import Unit, parse_unit
from ..files.located import listed, place_of, placed
from ..text import Text
from .clause import Branch, Definition
from .fields import read_formula, read_signature
from .vocabulary import Quantity, Scope

_HEADING = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]\s*)?", re.DOTALL)
ANY = "any"
EMPTY = (None, "-")


def split_heading(heading: str) -> tuple[str, Unit]:
    """The name and the unit of "T_B [s]"."""
    match = _HEADING.fullmatch(heading) if len(heading) < 300 else None
    if not match:
        raise refuse(
            Text('the heading "{x}" is too long.', 'la cabecera "{x}" es demasiado larga.').fill(x=brief(heading)),
            place_of(heading),
        )
    return placed(match[1], place_of(heading)), parse_unit((match[2] or "").strip())


def read_table(raw: Mapping[str, Any], scope: Scope, faults: Faults) -> list[Definition]:
    if lacking := [key for key in ("by", "columns", "rows") if key not in raw]:
        raise refuse(
            Text("the table needs {all}.", "la tabla necesita {all}.").fill(all=", ".join(map(repr, lacking))),
            place_of(raw),
        )
    width = len(listed(raw["by"])) + len(raw["columns"])
    for row in raw["rows"]:
        if len(row) != width:
            advice = Text(
                "Write decimals with a point, and - for an empty cell.",
                "Escriba los decimales con punto, y - en una celda vacía.",
            )
            raise refuse(
                Text(
                    "the row has {n} cells, and the table {width} columns. {advice}",
                    "la fila tiene {n} celdas, y la tabla {width} columnas. {advice}",
                ).fill(n=len(row), width=width, advice=advice),
                place_of(row),
            )
    definitions = []
    for position, heading in enumerate(raw["columns"]):
        with faults.at(place_of(heading, raw)):
            definitions.append(_Column(raw, scope, heading, position - len(raw["columns"])).definition())
    return definitions


class _Column:
    def __init__(self, table: Mapping[str, Any], scope: Scope, heading: str, position: int) -> None:
        self.table, self.scope, self.position = table, scope, position
        signature, self.unit = split_heading(heading)
        self.target, self.arguments = read_signature(signature, scope)
        headings = [split_heading(key) for key in listed(table["by"])]
        self.keys = [read_formula(key, scope, self.arguments) for key, _ in headings]
        self.key_units = [unit for _, unit in headings]
        self.matched = len(self.keys) - bool(table.get("interpolate"))

    def definition(self) -> Definition:
        groups: dict[str, list[Any]] = {}
        cells: dict[str, Node | None] = {}
        for row in self.table["rows"]:
            labels = [self._label(row, index) for index in range(len(self.keys))]
            if ", ".join(labels) in cells:
                raise refuse(
                    Text(
                        "the row for {all} is given twice. Keep one.", "la fila de {all} está repetida. Deje una."
                    ).fill(all=", ".join(labels)),
                    place_of(row),
                )
            cells[", ".join(labels)] = self._result(row)
            groups.setdefault(", ".join(labels[: self.matched]), []).append(row)
        branches = tuple(
            self._branch(rows, self.table.get("basis", {}).get(label, "")) for label, rows in groups.items()
        )
        return Definition(self.target.name, self.arguments, branches, cells, tuple(self.keys))

    def _label(self, row: list[Any], index: int) -> str:
        return " | ".join(formula_text(option).strip('"') for option in self._options(row, index)) or ANY

    def _options(self, row: list[Any], index: int) -> list[Node]:
        if row[index] == ANY:
            return []
        key = self.keys[index]
        known = {argument.name: argument for argument in self.target.arguments}
        like = known.get(key.name) if key.op == "argument" else self.scope.vocabulary.quantities.get(key.name)
        return [self._cell(cell, self.key_units[index], like) for cell in listed(row[index]) or [None]]

    def _result(self, row: list[Any]) -> Node | None:
        cell = row[self.position]
        return None if cell in EMPTY else self._cell(cell, self.unit, self.target)

    def _cell(self, cell: Any, unit: Unit, like: Quantity | None) -> Node:
        faults = Faults()
        with faults.at(place_of(cell, self.table)):
            if cell is None or isinstance(cell, list):
                raise refuse(Text("a single value is needed in this cell.", "esta celda necesita un solo valor."))
            node = read_formula(cell, self.scope, self.arguments, like)
            bare = None if any(part.unit.text for part in node.walk()) else constant_value(node)
            if bare is not None and unit.text:
                if not abs(bare * unit.factor) < LARGEST:
                    raise refuse(Text('"{x}" is too large.', '"{x}" es demasiado grande.').fill(x=brief(cell)))
                node = number(format_number(bare, ALL_DIGITS + 3), unit)
        faults.stop_if_any()
        return node

    def _branch(self, rows: list[Any], basis: str) -> Branch:
        conditions = []
        for index, key in enumerate(self.keys[: self.matched]):
            if options := self._options(rows[0], index):
                conditions.append(Node("in" if len(options) > 1 else "==", (key, *options)))
        result = self._result(rows[0]) if self.matched == len(self.keys) else self._interpolation(rows)
        return Branch(
            conjunction(conditions) if conditions else None, result, place=place_of(rows[0]), basis=str(basis)
        )

    def _interpolation(self, rows: list[Any]) -> Node:
        xs: list[float] = []
        ys: list[float] = []
        x_unit, y_unit = self.key_units[-1], self.unit
        filled = [index for index, row in enumerate(rows) if self._result(row)]
        if len(filled) < 2:
            raise refuse(
                Text("interpolation needs two rows with values.", "la interpolación necesita dos filas con valores."),
                place_of(rows[0]),
            )
        for row in rows[filled[0] : filled[-1] + 1]:
            knot, cell = self._cell(row[self.matched], x_unit, None), self._result(row)
            x, y = constant_value(knot), constant_value(cell) if cell else None
            if x is None or y is None or cell is None or (knot.unit, cell.unit) != (x_unit, y_unit):
                raise refuse(
                    Text(
                        "interpolation needs numbers in this row, with their units in the headings.",
                        "la interpolación necesita números en esta fila, con sus unidades en las cabeceras.",
                    ),
                    place_of(row),
                )
            if xs and x <= xs[-1]:
                raise refuse(
                    Text(
                        "the rows of an interpolated table must rise.",
                        "las filas de una tabla interpolada deben ser crecientes.",
                    ),
                    place_of(row),
                )
            xs.append(x)
            ys.append(y)
        curve = Curve(tuple(xs), tuple(ys), x_unit, y_unit)
        return Node("interpolate", (self.keys[-1],), str(self.table.get("number", "")), curve)
