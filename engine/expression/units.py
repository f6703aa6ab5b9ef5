"""Units at the edges. Inside the engine every number is an SI float."""

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ..cache import kept
from ..errors import brief, refuse, suggest
from ..text import Text

GRAVITY = 9.81

# A closed list rather than pint's own: here g is gravity, and a mistyped prefix is an error.
_DEFINITIONS = {
    "m": "[length]", "kg": "[mass]", "s": "[time]", "degC": "[temperature]", "rad": "[angle]",
    "mm": "1e-3 * m", "cm": "1e-2 * m", "dm": "0.1 * m", "km": "1e3 * m", "um": "1e-6 * m",
    "ft": "0.3048 * m", "inch": "0.0254 * m", "l": "1e-3 * m ** 3", "L": "1e-3 * m ** 3",
    "t": "1e3 * kg", "Mg": "1e3 * kg", "tonne": "1e3 * kg", "gram": "1e-3 * kg",
    "ms": "1e-3 * s", "min": "60 * s", "h": "3600 * s", "day": "86400 * s", "days": "86400 * s",
    "year": "31557600 * s", "years": "31557600 * s", "Hz": "1 / s",
    "g": f"{GRAVITY} * m / s ** 2", "gal": "0.01 * m / s ** 2",
    "N": "kg * m / s ** 2", "daN": "10 * N", "kN": "1e3 * N", "MN": "1e6 * N", "GN": "1e9 * N",
    "kp": "9.80665 * N", "kgf": "9.80665 * N", "tf": "9806.65 * N", "Mp": "9806.65 * N",
    "Pa": "N / m ** 2", "kPa": "1e3 * Pa", "MPa": "1e6 * Pa", "GPa": "1e9 * Pa",
    "bar": "1e5 * Pa", "mbar": "100 * Pa", "psi": "6894.757293168362 * Pa", "ksi": "1e3 * psi",
    "deg": "0.017453292519943295 * rad", "mrad": "1e-3 * rad",
    "percent": "0.01", "permille": "0.001", "microstrain": "1e-6",
}  # fmt: skip
UNIT_NAMES = frozenset(_DEFINITIONS)
# For values only. In a formula these words stay free to be the names of quantities.
_DEFINITIONS |= {
    "yd": "0.9144 * m", "lb": "0.45359237 * kg", "klb": "1e3 * lb", "lbf": "4.4482216152605 * N", "kip": "1e3 * lbf",
    "psf": "lbf / ft ** 2", "ksf": "kip / ft ** 2", "tsf": "2 * ksf", "pcf": "lbf / ft ** 3", "kcf": "kip / ft ** 3",
    "plf": "lbf / ft", "klf": "kip / ft", "mca": "9806.65 * Pa", "mmca": "9.80665 * Pa", "atm": "101325 * Pa",
}  # fmt: skip
_OTHER_NAMES = {
    "in": "inch", "inches": "inch", "feet": "ft", "lbs": "lb", "kips": "kip", "sec": "s", "seg": "s",
    "Tn": "t", "tn": "t", "Tm": "t", "T": "t", "tonnes": "t", "tonf": "tf", "Tonf": "tf", "Tf": "tf",
    "Kg": "kg", "Kgf": "kgf", "Kp": "kp", "KN": "kN", "KPa": "kPa", "Kpa": "kPa", "kpa": "kPa", "Mpa": "MPa",
    "Gpa": "GPa", "años": "years", "días": "days",
}  # fmt: skip
_WEIGHTS = {"kg": "kgf", "t": "tf", "tonne": "tf", "Mg": "tf", "lb": "lbf"}
_SPELLINGS = [
    (r"\b(m?m)\. ?c\. ?a\b\.?", r"\1ca"),
    (r"\b(m?m)H2O\b", r"\1ca"),
    (r"[°º˚] ?C\b|℃", "degC"),
    (r"(?<=/)K\b|\bK(?=\^?-1)", "degC"),  # per kelvin only: a temperature in K would need an offset
    (r"[°º˚]|\b(degrees?|grados?)\b", "deg"),
    (r"%", "percent"),
    (r"‰", "permille"),
    (r"[µμ]ε", "microstrain"),
    (r"[µμ]m", "um"),
    (r"\bgr?(?=/[cd]?m\^?3)", "gram"),
    (r"\b([kMG]?N)(mm|m)\b", r"\1*\2"),
    (r"\*\*", "^"),
    (r" *([/^]) *", r"\1"),
    (r" *[·⋅×*•] *|(?<=[A-Za-z])[.-](?=[A-Za-z])| +", "*"),
    (r"^/", "1/"),
]
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁻−", "0123456--")
_FACTOR = re.compile(r"([A-Za-zñí]+)(?:\^?(-?\d(?:\.\d{1,2})?))?")
_BASE = ("[length]", "[mass]", "[time]", "[temperature]")


class Dimension(NamedTuple):
    length: Fraction = Fraction(0)
    mass: Fraction = Fraction(0)
    time: Fraction = Fraction(0)
    temperature: Fraction = Fraction(0)

    def times(self, other: "Dimension", power: Fraction | int = 1) -> "Dimension":
        return Dimension(*(mine + theirs * power for mine, theirs in zip(self, other, strict=True)))


NO_DIMENSION = Dimension()


class Unit(NamedTuple):
    text: str
    factor: float
    dimension: Dimension
    is_angle: bool = False

    @property
    def kind(self) -> tuple[Dimension, bool, bool]:
        """Units convert only within a kind. Hertz count cycles, and 1/s and rad/s count radians."""
        return self.dimension, self.is_angle, self.text == "Hz"


NO_UNIT = Unit("", 1.0, NO_DIMENSION)


@kept
def _in_base_units() -> dict[str, tuple[float, dict[str, float]]]:
    """The size of each unit, and its power of each base dimension."""
    import pint

    registry: Any = pint.UnitRegistry(None)
    registry.load_definitions([f"{name} = {meaning}" for name, meaning in _DEFINITIONS.items()])
    roots = {name: registry.Quantity(1.0, name).to_root_units() for name in _DEFINITIONS}
    return {name: (float(root.magnitude), dict(root.dimensionality)) for name, root in roots.items()}


@lru_cache(maxsize=2048)
def parse_unit(text: str) -> Unit:
    if text in ("", "1", "-"):
        return NO_UNIT
    factor, powers = 1.0, dict.fromkeys([*_BASE, "[angle]"], 0.0)
    for name, power in _factors(text):
        size, own_powers = _in_base_units()[name]
        factor *= size**power
        for base, own in own_powers.items():
            powers[base] += own * power
    dimension = Dimension(*(Fraction(powers[base]).limit_denominator(100) for base in _BASE))
    return Unit(text, float(f"{factor:.15e}"), dimension, bool(powers["[angle]"]) and dimension == NO_DIMENSION)


def _factors(text: str) -> list[tuple[str, float]]:
    """Names and powers. Everything after a slash divides, so "kN/m·s" is kN/(m·s)."""
    spelt = text[:41].translate(_SUPERSCRIPTS)
    for pattern, replacement in _SPELLINGS:
        spelt = re.sub(pattern, replacement, spelt)
    above, *below = spelt.split("/")
    factors: list[tuple[str, float]] = []
    for sign, group in [(1, above), *((-1, re.sub(r"^\((.*)\)$", r"\1", part)) for part in below)]:
        for word in [] if group == "1" and sign == 1 else group.split("*"):
            match = _FACTOR.fullmatch(word)
            name = _OTHER_NAMES.get(match[1], match[1]) if match else word
            if not match or name not in _DEFINITIONS or len(text) > 40 or len(factors) > 5:
                message = Text(
                    '"{unit}" is not a known unit (letter case matters).{hint}',
                    '"{unit}" no es una unidad conocida (se distinguen mayúsculas).{hint}',
                )
                raise refuse(message.fill(unit=brief(text), hint=_advice(name)))
            factors.append((name, sign * float(match[2] or 1)))
    if abs(sum(abs(power) for _, power in factors)) > 12:
        raise refuse(Text('the powers in "{u}" are too high.', 'las potencias de "{u}" son excesivas.').fill(u=text))
    return factors


def _advice(name: str) -> Text:
    """Only letter case is put right: a unit that is merely spelt alike has another size."""
    if name == "K":
        return Text(
            " K serves for a difference of temperature only. Convert a temperature to °C.",
            " K solo vale para una diferencia de temperatura. Convierta una temperatura a °C.",
        )
    if name.casefold() in ("ton", "tons"):
        return Text(
            " Write t for 1000 kg and tf for its weight; a short ton is 2 kip.",
            " Escriba t para 1000 kg y tf para su peso; una tonelada corta son 2 kip.",
        )
    return suggest(name, [known for known in _DEFINITIONS if known.casefold() == name.casefold()])


def recased(text: str) -> str:
    """A unit that was typed all in capitals, or all in small letters. No two of our names differ only in case."""
    if not (text.isupper() or text.islower()):
        return text
    names = {name.casefold(): name for name in _DEFINITIONS} | {"knm": "kNm", "tn": "Tn", "tonf": "tonf", "in": "in"}
    return re.sub(r"[A-Za-z]+", lambda word: names.get(word[0].casefold(), word[0]), text)


def weight_of(unit: Unit) -> Unit | None:
    """The unit with its mass read as a weight: kg/cm2 as kgf/cm2. None unless it holds just one mass."""
    masses = [(name, power) for name, power in _factors(unit.text) if name in (*_WEIGHTS, "gram")] if unit.text else []
    if len(masses) != 1 or masses[0][1] != 1:
        return None
    kilogram_force, kilogram = parse_unit("kgf"), parse_unit("kg")
    dimension = unit.dimension.times(kilogram_force.dimension).times(kilogram.dimension, -1)
    return Unit(unit.text, unit.factor * kilogram_force.factor, dimension)


def weight_name(unit: Unit) -> str:
    """tf for t, and kgf for kg. Nothing for a unit that is not a plain mass."""
    return _WEIGHTS.get(_OTHER_NAMES.get(unit.text, unit.text), "")


_KINDS = {
    "": Text("a pure number", "un número sin unidad"),
    "m": Text("a length", "una longitud"),
    "m2": Text("an area", "un área"),
    "m3": Text("a volume", "un volumen"),
    "kg": Text("a mass", "una masa"),
    "s": Text("a time", "un tiempo"),
    "1/s": Text("a circular frequency", "una frecuencia angular"),
    "m/s": Text("a velocity", "una velocidad"),
    "m/s2": Text("an acceleration", "una aceleración"),
    "kg/m3": Text("a density", "una densidad"),
    "N": Text("a force", "una fuerza"),
    "N*m": Text("a moment", "un momento"),
    "N/m": Text("a force per length", "una fuerza por longitud"),
    "Pa": Text("a stress or pressure", "una tensión o presión"),
    "N/m3": Text("a unit weight", "un peso específico"),
    "degC": Text("a temperature", "una temperatura"),
}


@cache
def _si_names() -> dict[Dimension, str]:
    return {parse_unit(name).dimension: name for name in _KINDS}


@lru_cache(maxsize=512)
def si_name(unit: Unit) -> str:
    """The SI unit in which values of this kind are stored."""
    if unit.is_angle or unit.text == "Hz":
        return "rad" if unit.is_angle else "Hz"
    if unit.dimension in _si_names():
        return _si_names()[unit.dimension]
    powers = list(zip(("m", "kg", "s", "degC"), unit.dimension, strict=True))

    def written(name: str, power: Fraction) -> str:
        return name if power == 1 else f"{name}{power}" if power.denominator == 1 else f"{name}^{float(power):g}"

    above = "*".join(written(name, power) for name, power in powers if power > 0) or "1"
    return "/".join([above, *(written(name, -power) for name, power in powers if power < 0)])


def kind_of(unit: Unit) -> Text:
    if unit.is_angle:
        return Text("an angle", "un ángulo")
    name = si_name(unit)
    if name == "Hz":
        return Text("a frequency", "una frecuencia")
    return _KINDS.get(name) or Text(f"a quantity in {name}", f"una magnitud en {name}")
