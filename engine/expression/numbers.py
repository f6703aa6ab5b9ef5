"""Numbers as people type them, and as we print them."""

import math
import re

from ..errors import brief, refuse
from ..text import Text
from .units import Unit, parse_unit

DIGITS = 4
LARGEST = 1e290  # leaves room for any change of unit
ALL_DIGITS = 12
_TYPOGRAPHY = str.maketrans({**dict.fromkeys("−–‐‑", "-"), **dict.fromkeys("\u00a0\u2007\u2009\u202f\t", " ")})
_MEASURE = re.compile(
    r"(?P<mantissa>[-+]? ?(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]|(?=[.,][0-9]))[0-9.,]*)"
    r"(?P<exponent>[eE][-+]?[0-9]+)? *(?P<unit>.*)"
)
_ORDINARY = re.compile(r"(-?[0-9]{1,15}(?:\.[0-9]{1,20})?)(?: ([A-Za-z%][A-Za-z0-9/]{0,20}))?")
_THOUSANDS_OR_DECIMALS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_TOO_LARGE = Text('"{x}" is too large.', '"{x}" es demasiado grande.')


def parse_measure(text: str, decimal_comma: bool = False) -> tuple[float, Unit]:
    """The number as typed and its unit. `decimal_comma` says that the file has shown its commas to be decimal."""
    number, unit_text = split_measure(text, decimal_comma)
    unit = parse_unit(unit_text)
    if not abs(number * unit.factor) < LARGEST:
        raise refuse(_TOO_LARGE.fill(x=brief(text)))
    return number, unit


def split_measure(text: str, decimal_comma: bool = False) -> tuple[float, str]:
    """The number, and the text that follows it."""
    if ordinary := _ORDINARY.fullmatch(text):  # nearly every cell of a long table
        return float(ordinary[1]), ordinary[2] or ""
    match = _MEASURE.fullmatch(text.translate(_TYPOGRAPHY).strip()) if len(text) < 200 else None
    if not match or re.match(r"\d{4}-\d\d-\d\d", text):  # a spreadsheet may have made a date of it
        raise refuse(Text('"{x}" is not a number.', '"{x}" no es un número.').fill(x=brief(text)))
    mantissa = match["mantissa"].replace(" ", "")
    if _THOUSANDS_OR_DECIMALS.fullmatch(mantissa) and not decimal_comma and not match["exponent"]:
        message = Text(
            '"{x}" is ambiguous: the comma may mark thousands or decimals. Write {whole} or {decimal}.',
            '"{x}" es ambiguo: la coma puede separar miles o decimales. Escriba {whole} o {decimal}.',
        )
        raise refuse(message.fill(x=text, whole=mantissa.replace(",", ""), decimal=mantissa.replace(",", ".")))
    if mantissa.count(",") + mantissa.count(".") > 1:
        message = Text(
            '"{x}" is ambiguous: it has more than one separator. Write it without thousands separators.',
            '"{x}" es ambiguo: tiene más de un separador. Escríbalo sin separador de miles.',
        )
        raise refuse(message.fill(x=text))
    number = float(mantissa.replace(",", ".") + (match["exponent"] or ""))
    if not abs(number) < LARGEST:
        raise refuse(_TOO_LARGE.fill(x=brief(text)))
    return number, match["unit"]


def format_number(number: float, digits: int = DIGITS) -> str:
    """At least `digits` significant digits, less trailing zeros. No digit before the point is a filler."""
    if number == 0:
        return "0"
    size = math.floor(math.log10(abs(number)))
    if size < -4 or size >= max(7, min(digits, 10)):
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{_trimmed(mantissa)}e{int(exponent)}"
    return _trimmed(f"{number:.{max(0, digits - 1 - size)}f}")


def last_digit(number: float, digits: int = DIGITS) -> float:
    """The value of one unit in the last place that `format_number` keeps."""
    if number == 0:
        return 0.0
    size = math.floor(math.log10(abs(number)))
    place = size - digits + 1
    return 10.0 ** (min(place, 0) if size < 7 else place)


def _trimmed(decimal: str) -> str:
    return decimal.rstrip("0").rstrip(".") if "." in decimal else decimal
