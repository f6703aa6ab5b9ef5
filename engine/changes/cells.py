"""The cells in which two tables differ. Rows are compared by what they answer to, however they are grouped."""

import itertools
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..catalogue.clause import Branch, Definition
from ..catalogue.fingerprint import structure
from ..catalogue.table_reader import ANY
from ..catalogue.vocabulary import Vocabulary
from ..expression.arithmetic import equal, interval_of
from ..expression.nodes import Curve, Node, number
from ..expression.numbers import ALL_DIGITS, format_number
from ..expression.printing import formula_text
from ..expression.units import Unit
from .equivalence import equivalent

ANY_OTHER = "any other"
_MOST_ENTRIES = 200_000
_DIGITS_BETWEEN_ROWS = 6
_OTHER = "*"  # the values of a key that no row names
Entry = tuple[str, ...]  # one value of each key


class Cell(NamedTuple):
    value: Node | None  # None where it is empty
    is_interpolated: bool = False


class CellChange(NamedTuple):
    row: str
    before: Cell | None  # None where no row answers
    after: Cell | None


def changed_cells(old: Definition, new: Definition, vocabulary: Vocabulary) -> list[CellChange] | None:
    """None unless both are tables that are entered in the same way."""
    if old.cells is None or new.cells is None or not _have_the_same_keys(old, new, vocabulary):
        return None
    names = _names_of_values(old, new, vocabulary)
    if math.prod(map(len, names)) > _MOST_ENTRIES:
        return None
    return [
        change
        for row, before, after in _meetings(old, new, names)
        for change in _changes(row, before, after, vocabulary)
    ]


def _interpolates(table: Definition) -> bool:
    return any(branch.then and branch.then.op == "interpolate" for branch in table.branches)


def _have_the_same_keys(old: Definition, new: Definition, vocabulary: Vocabulary) -> bool:
    alike = len(old.keys) == len(new.keys) and _interpolates(old) == _interpolates(new)
    return alike and all(equivalent(a, b, vocabulary) for a, b in zip(old.keys, new.keys, strict=True))


def _matched_keys(table: Definition) -> tuple[Node, ...]:
    return table.keys[:-1] if _interpolates(table) else table.keys


def _options(row: Branch, keys: tuple[Node, ...]) -> list[dict[str, str]]:
    """For each key, the values that the row is for, with their names; none if it is for any."""
    tests = () if row.when is None else row.when.args if row.when.op == "and" else (row.when,)
    by_key = {_identity(test.args[0]): test.args[1:] for test in tests}
    options = (by_key.get(_identity(key), ()) for key in keys)
    return [{_identity(value): formula_text(value).strip('"') for value in values} for values in options]


def _identity(formula: Node) -> str:
    return str(structure(formula))


def _names_of_values(old: Definition, new: Definition, vocabulary: Vocabulary) -> list[dict[str, str]]:
    """For each key, every value that the tables can tell apart."""
    names: list[dict[str, str]] = [{} for _ in _matched_keys(new)]
    for table in (old, new):
        keys = _matched_keys(table)
        for row in table.branches:
            for known, options in zip(names, _options(row, keys), strict=True):
                known |= options
    for known, key in zip(names, new.keys, strict=False):
        choices = vocabulary.quantities[key.name].choices if key.op == "quantity" else {}
        if not choices or not choices.keys() <= set(known.values()):
            known[_OTHER] = ANY_OTHER if known else ANY
    return names


def _rows_by_entry(table: Definition, names: list[dict[str, str]]) -> dict[Entry, Branch]:
    """The first row that fits is the one used."""
    found: dict[Entry, Branch] = {}
    keys = _matched_keys(table)
    for row in table.branches:
        values = (options or every for options, every in zip(_options(row, keys), names, strict=True))
        for entry in itertools.product(*values):
            found.setdefault(entry, row)
    return found


def _meetings(
    old: Definition, new: Definition, names: list[dict[str, str]]
) -> Iterator[tuple[str, Branch | None, Branch | None]]:
    """Each old row with each new row that answers in its place, named by what they share."""
    before, after = _rows_by_entry(old, names), _rows_by_entry(new, names)
    shared: dict[tuple[Branch | None, Branch | None], list[Entry]] = {}
    for entry in before | after:
        shared.setdefault((before.get(entry), after.get(entry)), []).append(entry)
    for (first, second), entries in shared.items():
        values = [list(dict.fromkeys(column)) for column in zip(*entries, strict=True)]
        is_one_block = math.prod(map(len, values)) == len(entries)
        for block in [values] if is_one_block else ([[value] for value in entry] for entry in entries):
            yield ", ".join(map(_label, block, names)), first, second


def _label(values: list[str], names: dict[str, str]) -> str:
    is_every_value = len(values) == len(names) > 1
    return ANY if is_every_value else " | ".join(names[value] for value in values)


def _changes(row: str, before: Branch | None, after: Branch | None, vocabulary: Vocabulary) -> Iterator[CellChange]:
    old, new = (side.then if side else None for side in (before, after))
    curves = [side.value if side and side.op == "interpolate" else None for side in (old, new)]
    if any(curves):
        yield from _changed_points(row, curves)
    elif not equivalent(old, new, vocabulary):
        yield CellChange(row, Cell(old) if before else None, Cell(new) if after else None)


def _changed_points(row: str, curves: list[Curve | None]) -> Iterator[CellChange]:
    """Two polylines that agree at every point of both agree everywhere."""
    knots = {f"{x:.12e}": (x, curve.x_unit) for curve in curves if curve for x in curve.xs}
    for x, unit in sorted(knots.values(), key=lambda knot: knot[0]):
        ys = [_height(curve, x) for curve in curves]
        if None in ys or not equal(*ys):
            label = formula_text(_number(x, unit, ALL_DIGITS))
            yield CellChange(", ".join(filter(None, [row, label])), _point(curves[0], x), _point(curves[1], x))


def _height(curve: Curve | None, x: float) -> float | None:
    is_inside = curve and interval_of(x, curve.xs) is not None
    return float(np.interp(x, curve.xs, curve.ys)) if curve and is_inside else None


def _point(curve: Curve | None, x: float) -> Cell | None:
    y = _height(curve, x)
    if curve is None or y is None:
        return None
    is_a_row = any(equal(x, knot) for knot in curve.xs)
    return Cell(_number(y, curve.y_unit, ALL_DIGITS if is_a_row else _DIGITS_BETWEEN_ROWS), not is_a_row)


def _number(value: float, unit: Unit, digits: int) -> Node:
    return number(format_number(value / unit.factor, digits), unit)
