"""Lays the rows that an annex states over a clause's table."""

import itertools
import math
from collections.abc import Mapping
from typing import Any

from .. import limits
from ..errors import refuse
from ..expression.numbers import parse_measure
from ..files.located import Map, listed, place_of
from ..text import Text


def merged_table(old: Mapping[str, Any] | None, stated: Mapping[str, Any]) -> Mapping[str, Any]:
    """Rows alone overwrite the rows with the same keys. With headings, the table is a new one."""
    if "by" in stated and "columns" in stated:
        return stated
    if old is None or stated.keys() & {"by", "columns"}:
        raise refuse(
            Text(
                'state "by", "columns" and every row, or only the rows that differ from an existing table.',
                'indique "by", "columns" y todas las filas, o solo las filas que difieren de una tabla existente.',
            )
        )
    count = len(listed(old["by"]))
    rows = {_row_key(row[:count]): row for row in old["rows"]}
    if len({_row_key(row[:count]) for row in stated["rows"]}) < len(stated["rows"]):
        raise refuse(
            Text("a row is given twice. Keep one.", "hay una fila repetida. Deje una."), place_of(stated["rows"])
        )
    rows |= {_row_key(row[:count]): row for row in stated["rows"]}
    table = Map({**old, **stated})
    table.place, table["basis"] = place_of(stated), stated.get("basis", {})
    # The first row that fits is used, so the order stays, and new keys come before a broader row.
    matched = count - bool(table.get("interpolate"))
    known = list(dict.fromkeys(_row_key(row[:matched]) for row in old["rows"]))
    order = [key[:matched] for key in rows if key[:matched] not in known] + known
    merged = [rows[key] for key in sorted(rows, key=lambda key: (order.index(key[:matched]), key[matched:]))]
    table["rows"] = merged if table.get("interpolate") else _reachable(merged, count, stated["rows"])
    return table


def _reachable(rows: list[Any], count: int, stated: list[Any]) -> list[Any]:
    """Without the rows that those above them hide entirely: a later change to such a row would do nothing."""
    taken: set[Any] = set()
    reachable = []
    for row in rows:
        options = [listed(cell) for cell in row[:count]]
        if math.prod(map(len, options)) > limits.CASES:
            reachable.append(row)
            continue
        keys = {_row_key(list(key)) for key in itertools.product(*options)}
        if not keys or not keys <= taken:
            reachable.append(row)
        elif any(row is new for new in stated):
            raise refuse(
                Text(
                    "other rows take every case of this one, so it would never be used.",
                    "otras filas recogen todos los casos de esta, así que nunca se usaría.",
                ),
                place_of(row),
            )
        taken |= keys
    return reachable


def _row_key(cells: list[Any]) -> tuple[tuple[str, float], ...]:
    def key(cell: Any) -> tuple[str, float]:
        try:
            return "", parse_measure(str(cell))[0]
        except ValueError:
            return str(cell), 0.0

    return tuple(key(cell) for cell in cells)
