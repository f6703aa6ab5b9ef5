"""The unit that a value is typed in, held against its quantity. No advice here changes the size of a value."""

import math
from functools import lru_cache
from typing import Any

from ..catalogue.vocabulary import Quantity
from ..errors import InputError, brief, refuse
from ..expression.numbers import format_number
from ..expression.units import NO_UNIT, Unit, kind_of, parse_unit, weight_name, weight_of
from ..files.headings import folded
from ..files.located import place_of
from ..text import Text, join

_WRITE = Text('Write, for example, "{x}".', 'Escriba, por ejemplo, "{x}".')
_ADD = Text("Add the unit that it is in, such as {x}.", "Añada la unidad en que está, como {x}.")
_CONVERT = Text("Check the value, and give it in a unit such as {x}.", "Revise el valor y délo en una unidad como {x}.")
_IF_WEIGHT = Text('If you mean its weight, write "{x}".', 'Si se refiere a su peso, escriba "{x}".')
_IF_MASS = Text('If that is its weight, the mass is "{x}".', 'Si eso es su peso, la masa es "{x}".')
_GRAVITY = Text("Here g is the acceleration of gravity.", "Aquí g es la aceleración de la gravedad.")


@lru_cache(maxsize=4096)
def unit_for(text: str, quantity: Quantity) -> Unit:
    """What a unit means for this quantity: kg/cm2 for a stress is kgf/cm2."""
    spelling, wanted = quantity.spelling, quantity.unit
    if text and any(text == word or (folded(text) and folded(text) == folded(word)) for word in spelling.not_units):
        return NO_UNIT
    unit = parse_unit("degC" if text == "K" and spelling.is_difference else text)
    if unit.kind == wanted.kind:
        return unit._replace(dimension=wanted.dimension)  # the same object, which is quick to compare in each cell
    if text == "pcf" and wanted.kind == parse_unit("lb/ft3").kind:
        return parse_unit("lb/ft3")._replace(text=text)
    weight = weight_of(unit)
    # A plain mass for a force is as likely to be the wrong figure, so only the pound is taken for its weight.
    is_customary = weight_name(unit) in ("", "lbf")
    return weight if weight and weight.kind == wanted.kind and is_customary else unit


def require_unit(unit: Unit, quantity: Quantity, raw: Any, number: float | None = None) -> None:
    """Without `number`, the unit is that of a whole column."""
    if unit.kind != quantity.unit.kind:
        raise _wrong_unit(unit, quantity, raw, _advice(unit, quantity, number))


def lacks_unit(quantity: Quantity, raw: Any, advice: Text) -> InputError:
    return _wrong_unit(NO_UNIT, quantity, raw, advice)


def _wrong_unit(unit: Unit, quantity: Quantity, raw: Any, advice: Text) -> InputError:
    has_none = Text("has no unit", "no lleva unidad")
    found = Text("is {kind}", "es {kind}").fill(kind=kind_of(unit)) if unit.text else has_none
    kind = Text("a percentage", "un porcentaje") if quantity.unit.text == "%" else kind_of(quantity.unit)
    message = Text('{name} is {kind}, and "{raw}" {found}. {advice}', '{name} es {kind}, y "{raw}" {found}. {advice}')
    return refuse(
        message.fill(name=quantity.name, kind=kind, raw=brief(raw), found=found, advice=advice), place_of(raw)
    )


def _advice(unit: Unit, quantity: Quantity, number: float | None) -> Text:
    wanted = quantity.unit

    def written(size: float, name: str) -> str:
        return f"{format_number(size, 6)} {name}".strip()

    if not wanted.text:
        return Text("Check the value: it takes no unit.", "Revise el valor: no lleva unidad.")
    if not unit.text:
        low, high = quantity.plausible or (-math.inf, math.inf)
        is_likely = number is not None and low <= number * wanted.factor <= high
        return _WRITE.fill(x=f"{number:.12g} {wanted.text}") if is_likely else _ADD.fill(x=wanted.text)
    weight, wanted_weight = weight_of(unit), weight_of(wanted)
    if weight and weight.kind == wanted.kind and weight_name(unit):
        return _IF_WEIGHT.fill(x=weight_name(unit) if number is None else f"{number:.12g} {weight_name(unit)}")
    if number is not None and wanted_weight and wanted_weight.kind == unit.kind:
        return _IF_MASS.fill(x=written(number * unit.factor / wanted_weight.factor, wanted.text))
    if number is not None and unit.dimension == wanted.dimension and "Hz" in (unit.text, wanted.text):
        turns = 2 * math.pi if unit.text == "Hz" else 1 / (2 * math.pi)
        return _WRITE.fill(x=written(number * unit.factor * turns / wanted.factor, wanted.text))
    return join(" ", [_CONVERT.fill(x=wanted.text), _GRAVITY if unit.text == "g" else ""])
