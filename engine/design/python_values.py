"""A design given as Python objects, in the form in which it would be typed."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from ..errors import brief, refuse
from ..expression.units import Dimension, Unit, si_name
from ..files.located import plain
from ..text import Text

_BASE = {"[length]": "meter", "[mass]": "kilogram", "[time]": "second", "[temperature]": "kelvin"}
# Units whose meaning SI alone would lose: the unit to convert to, and ours for it.
_KEPT = {
    "percent": ("percent", "%"),
    "degree_Celsius": ("degC", "degC"),
    "degree_Fahrenheit": ("degC", "degC"),
    "delta_degree_Celsius": ("delta_degC", "K"),
    "delta_degree_Fahrenheit": ("delta_degC", "K"),
    "kelvin": ("kelvin", "K"),
    "hertz": ("hertz", "Hz"),
    "kilohertz": ("hertz", "Hz"),
}


def as_typed(value: Any) -> Any:
    """pint quantities become text with a unit, and NumPy's numbers and arrays become Python's."""
    if isinstance(value, Mapping):
        return {str(key): as_typed(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_typed(item) for item in value]
    return _with_unit(*_in_si(value)) if is_pint(value) else plain(value)


def is_pint(value: Any) -> bool:
    return hasattr(value, "dimensionality") and hasattr(value, "magnitude")


def _in_si(quantity: Any) -> tuple[Any, str]:
    quantity = type(quantity)(np.asarray(quantity.magnitude, dtype=float), quantity.units)
    names = dict(quantity.unit_items())
    if list(names.values()) == [1] and (kept := _KEPT.get(next(iter(names)))):
        return plain(quantity.m_as(kept[0])), kept[1]
    powers = dict(quantity.dimensionality)
    if powers.keys() - _BASE.keys():
        message = Text('"{x}" is not in a unit of mechanics.', '"{x}" no está en una unidad de la mecánica.')
        raise refuse(message.fill(x=brief(quantity)))
    is_angle = not powers and "radian" in dict(quantity.to_root_units().unit_items())
    si = " * ".join(f"{_BASE[base]} ** {power}" for base, power in powers.items())
    dimension = Dimension(*(Fraction(powers.get(base, 0)).limit_denominator(100) for base in _BASE))
    return plain(quantity.m_as(si or ("radian" if is_angle else ""))), si_name(Unit("", 1.0, dimension, is_angle))


def _with_unit(magnitude: Any, unit: str) -> Any:
    if isinstance(magnitude, list):
        return [_with_unit(item, unit) for item in magnitude]
    return f"{float(magnitude):.15g} {unit}".strip()
