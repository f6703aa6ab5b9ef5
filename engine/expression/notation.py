"""The units and digits in which results are shown. Nothing is computed in them."""

import math
from dataclasses import dataclass
from functools import cache

from ..errors import brief, refuse
from ..text import Text
from .numbers import ALL_DIGITS, DIGITS, format_number
from .units import Unit, parse_unit

SYSTEMS = ("SI", "technical", "American")
FEWEST_DIGITS, MOST_DIGITS = 2, 10
_TYPED_DIGITS = 7  # more than these, and a number was not typed in this unit

# The catalogue's unit, and what stands for it in technical and in American units.
_COUNTERPARTS = {
    "m": ("m", "ft"),
    "mm": ("mm", "in"),
    "m2": ("m2", "ft2"),
    "mm2": ("cm2", "in2"),
    "mm2/m": ("cm2/m", "in2/ft"),
    "cm2": ("cm2", "in2"),
    "cm3": ("cm3", "in3"),
    "m3": ("m3", "ft3"),
    "cm4/m": ("cm4/m", "in4/ft"),
    "m4": ("m4", "ft4"),
    "cm4": ("cm4", "in4"),
    "1/m": ("1/m", "1/ft"),
    "m/s": ("m/s", "ft/s"),
    "m/s2": ("m/s2", "ft/s2"),
    "s/m^0.5": ("s/m^0.5", "s/ft^0.5"),
    "kg": ("kg", "lb"),
    "t": ("t", "klb"),
    "t*m": ("t*m", "klb*ft"),
    "t*m2": ("t*m2", "klb*ft2"),
    "kg/m": ("kg/m", "lb/ft"),
    "kg/m2": ("kg/m2", "lb/ft2"),
    "kg/m3": ("kg/m3", "lb/ft3"),
    "N": ("kp", "lbf"),
    "kN": ("tf", "kip"),
    "kN/m": ("tf/m", "kip/ft"),
    "m/kN": ("m/tf", "ft/kip"),
    "kN*m": ("tf*m", "kip*ft"),
    "kN*m/m": ("tf*m/m", "kip*ft/ft"),
    "kN*m2": ("tf*m2", "kip*ft2"),
    "kPa": ("tf/m2", "psf"),
    "MPa": ("kp/cm2", "psi"),
    "GPa": ("kp/cm2", "ksi"),
    "kN/m3": ("tf/m3", "pcf"),
}


@dataclass(frozen=True)
class Notation:
    system: str = SYSTEMS[0]
    digits: int = DIGITS

    def unit(self, declared: Unit) -> Unit:
        return declared if self.system == SYSTEMS[0] else _counterpart(declared, self.system)

    def digits_as_typed(self, value: float, declared: Unit, most: int = ALL_DIGITS) -> int:
        """A given number keeps all its digits, unless a change of unit has made it endless."""
        unit = self.unit(declared)
        is_short = format_number(value / unit.factor, ALL_DIGITS) == format_number(value / unit.factor, _TYPED_DIGITS)
        return max(most, self.digits) if is_short or unit.factor == declared.factor else self.digits


AS_DECLARED = Notation()


def notation_of(units: str = SYSTEMS[0], digits: int = DIGITS) -> Notation:
    system = next((name for name in SYSTEMS if name.casefold() == str(units).casefold()), None)
    if system is None:
        message = Text(
            '"{x}" is not a system of units. Choose from: {all}.',
            '"{x}" no es un sistema de unidades. Elija entre: {all}.',
        )
        raise refuse(message.fill(x=brief(units), all=", ".join(SYSTEMS)))
    if type(digits) is not int or not FEWEST_DIGITS <= digits <= MOST_DIGITS:
        message = Text(
            "ask for a whole number of digits from {low} to {high}.",
            "pida un número entero de cifras entre {low} y {high}.",
        )
        raise refuse(message.fill(low=FEWEST_DIGITS, high=MOST_DIGITS))
    return Notation(system, digits)


@cache
def _counterpart(declared: Unit, system: str) -> Unit:
    """A unit that is not listed goes with the listed one of its kind that is nearest in size."""
    alike = [name for name in _COUNTERPARTS if parse_unit(name).kind == declared.kind]
    if not alike or declared.text == "g":
        return declared
    nearest = min(alike, key=lambda name: abs(math.log(parse_unit(name).factor / declared.factor)))
    listed = declared.text if declared.text in _COUNTERPARTS else nearest
    counterpart = _COUNTERPARTS[listed][SYSTEMS.index(system) - 1]
    return declared if counterpart == listed else parse_unit(counterpart)
