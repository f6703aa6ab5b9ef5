"""One typed value to one SI value, or to a fault with its remedy."""

import math
import re
from typing import Any

from .. import limits
from ..catalogue.named_rows import first_spelling
from ..catalogue.vocabulary import Quantity
from ..errors import Faults, InputError, brief, refuse, suggest
from ..expression.numbers import LARGEST, split_measure
from ..expression.units import NO_UNIT, Unit
from ..expression.values import Array, Known
from ..files.located import Str, place_of
from ..text import Text, join
from .polylines import read_polyline
from .python_values import as_typed
from .typed_units import require_unit, unit_for
from .words import choice_named, number_meant

_POINT_FOR_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9eE])")
_PADDED_WITH_A_ZERO = re.compile(r"[-+]?[0-9]+\.[0-9]{2}0")
_BOOLEANS = {
    **dict.fromkeys(["true", "yes", "y", "sí", "si", "si\u0301", "verdadero", "on", "1"], True),
    **dict.fromkeys(["false", "no", "n", "falso", "off", "0"], False),
}


class Measured(Str):
    """The text of a cell whose value has been read and held against its range already."""

    __slots__ = ("place", "quantity", "value")
    quantity: Quantity
    value: float


def read_value(
    raw: Any, quantity: Quantity, unit: Unit | None = None, decimal_comma: bool = False, is_bounded: bool = True
) -> Known:
    """`unit` is that of the value's column, if its heading has one."""
    raw = raw if isinstance(raw, str | list | dict) else as_typed(raw)
    if quantity.type == "matrix":
        return _matrix(raw, quantity)
    if quantity.type == "polyline":
        return read_polyline(raw, quantity, lambda cell: _number(cell, quantity, None, False))
    if isinstance(raw, list | dict):
        raise _fault("{name} takes a single value.", "{name} admite un solo valor.", quantity, raw)
    if quantity.type == "boolean":
        return _boolean(raw, quantity)
    if quantity.type == "choice":
        return _choice(raw, quantity)
    return _number(raw, quantity, unit, decimal_comma, is_bounded)


def is_plausible(value: Known, quantity: Quantity) -> bool:
    if not quantity.plausible or not isinstance(value, float):
        return True
    low, high = quantity.plausible
    return low - 1e-9 * abs(low) <= value <= high + 1e-9 * abs(high)


def implausible(value: Known, quantity: Quantity) -> Text | None:
    if is_plausible(value, quantity):
        return None
    assert quantity.plausible and isinstance(value, float)
    low, high = quantity.plausible
    return Text(
        "{name} = {value} is possible but unusual (usually {low} to {high}). Check the unit; a point marks decimals.",
        "{name} = {value} es posible pero raro (lo usual: de {low} a {high}). Revise la unidad; el punto es decimal.",
    ).fill(name=quantity.name, value=quantity.text(value), low=quantity.text(low), high=quantity.text(high))


def doubt_about(raw: Any, value: Known, quantity: Quantity) -> Text | None:
    """Also catches 7.000 kg, where both readings are plausible."""
    doubt = implausible(value, quantity)
    if doubt or not isinstance(value, float):
        return doubt
    if not _PADDED_WITH_A_ZERO.match(str(raw)) or not may_be_thousands(str(raw), value, quantity):
        return None
    return Text(
        '{name}: "{raw}" is read as {value}, since a point marks decimals. For thousands, leave the point out.',
        '{name}: "{raw}" se lee como {value}, pues el punto es decimal. Si son miles, quite el punto.',
    ).fill(name=quantity.name, raw=brief(raw), value=quantity.text(value))


def may_be_thousands(raw: str, value: Known, quantity: Quantity) -> bool:
    if not isinstance(value, float) or not quantity.unit.text or not _POINT_FOR_THOUSANDS.match(raw):
        return False
    return quantity.admits(1000 * value) and is_plausible(1000 * value, quantity)


def is_plausible_text(text: str, quantity: Quantity, unit: str) -> bool:
    """Of a cell in a column of that unit."""
    try:
        return is_plausible(read_value(text, quantity, unit_for(unit, quantity) if unit else None), quantity)
    except InputError:
        return False


def _fault(en: str, es: str, quantity: Quantity, raw: Any, **more: object) -> Exception:
    return refuse(Text(en, es).fill(name=quantity.name, raw=brief(raw), **more), place_of(raw))


def _boolean(raw: Any, quantity: Quantity) -> bool:
    word = str(raw).strip().casefold()
    if word not in _BOOLEANS:
        raise _fault('{name} is true or false, not "{raw}".', '{name} es sí o no, y no "{raw}".', quantity, raw)
    return _BOOLEANS[word]


def _listed_name(raw: Any, quantity: Quantity) -> str:
    words = f"{raw:.15g}" if isinstance(raw, float) else str(raw)
    names = next((names for names in reversed(quantity.listed_in) if names.rows_named(words)), quantity.listed_in[-1])
    try:
        return first_spelling(names.label_named(words), quantity.listed_in)
    except InputError as error:
        raise refuse(join(": ", [quantity.name, error.faults[0].message]), place_of(raw)) from None


def _choice(raw: Any, quantity: Quantity) -> str:
    if quantity.listed_in:
        return _listed_name(raw, quantity)
    choice = choice_named(f"{raw:g}" if isinstance(raw, float) else str(raw), quantity)
    if choice is None:
        raise _fault(
            '{name} cannot be "{raw}". Choose from: {choices}.{hint}',
            '{name} no puede ser "{raw}". Elija entre: {choices}.{hint}',
            quantity, raw, choices=", ".join(quantity.choices), hint=_spelling_hint(str(raw), quantity),
        )  # fmt: skip
    return choice


def _spelling_hint(word: str, quantity: Quantity) -> Text:
    """None among classes and zones, where the nearest in spelling is another value."""
    return suggest(word, [choice for choice in quantity.choices if len(choice) > 3 and not re.search(r"\d", choice)])


def _measure(raw: Any, quantity: Quantity, decimal_comma: bool) -> tuple[float, Unit]:
    if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < LARGEST:
        return float(raw), NO_UNIT
    text = brief(raw) if isinstance(raw, bool) else str(raw)
    try:
        number, unit = split_measure(number_meant(text, quantity) or text, decimal_comma)
        return number, unit_for(unit, quantity)
    except InputError as error:
        raise refuse(join(": ", [quantity.name, error.faults[0].message]), place_of(raw)) from None


def _number(
    raw: Any, quantity: Quantity, column_unit: Unit | None, decimal_comma: bool, is_bounded: bool = True
) -> float:
    number, unit = _measure(raw, quantity, decimal_comma)
    unit = unit if unit.text or column_unit is None else column_unit
    require_unit(unit, quantity, raw, number)
    value = number * unit.factor + 0.0
    if not abs(value) < LARGEST:
        raise _fault('{name}: "{raw}" is too large.', '{name}: "{raw}" es demasiado grande.', quantity, raw)
    # 1 for a share could be 1 % or the whole, so only fractions go without the sign.
    bare_percentage = quantity.unit.text == "%" and not unit.text and not (abs(number) < 1 and quantity.admits(value))
    if bare_percentage:
        raise _fault(
            '{name} is a percentage, and a bare {raw} would mean {meant} %. Write "{raw} %" if that is what you meant.',
            '{name} es un porcentaje, y {raw} sin más sería {meant} %. Escriba "{raw} %" si es lo que quería.',
            quantity, raw, meant=f"{number * 100:g}",
        )  # fmt: skip
    if is_bounded and not quantity.admits(value):
        raise _fault(
            '{name} cannot be "{raw}": it must be {range}.',
            '{name} no puede ser "{raw}": debe ser {range}.',
            quantity, raw, range=quantity.range_text(),
        )  # fmt: skip
    if quantity.type == "integer" and value != math.floor(value):
        raise _fault('{name} is a whole number, not "{raw}".', '{name} es un entero, y no "{raw}".', quantity, raw)
    return value


def _matrix(raw: Any, quantity: Quantity) -> Array:
    rows: list[Any] = raw if isinstance(raw, list) and 0 < len(raw) <= limits.MATRIX_ROWS else [None]
    if not all(isinstance(row, list) and len(row) == len(rows) for row in rows):
        raise _fault(
            "{name} is a square matrix. Write a list of rows, each a list with as many values as there are rows.",
            "{name} es una matriz cuadrada. Escriba una lista de filas, cada una con tantos valores como filas hay.",
            quantity, raw,
        )  # fmt: skip
    faults, cells = Faults(), []
    for cell in [cell for row in rows for cell in row]:
        with faults.at(place_of(cell, raw)):
            cells.append(0.0 if cell in (0, "0") else _number(cell, quantity, None, False))
    faults.stop_if_any()
    return Array([cells[start : start + len(rows)] for start in range(0, len(cells), len(rows))])
