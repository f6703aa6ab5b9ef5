"""A formula's text as Python's `ast` reads it, with numbers that have units set aside."""

import ast
import re
from collections.abc import Callable
from functools import partial

from ..errors import brief, refuse
from ..text import Text
from .as_printed import as_typed
from .nodes import Node, number
from .numbers import ALL_DIGITS, format_number, parse_measure
from .units import UNIT_NAMES

_UNIT_WORD = rf"(?:{'|'.join(sorted(UNIT_NAMES, key=len, reverse=True))})(?:[2-4²³]|\^0\.5)?(?![\w.(])"
_WORD_OR_MEASURE = re.compile(
    r""""[^"]*"|'[^']*'|(?<![\w.])(?P<number>[0-9]+\.?[0-9]*(?:[eE][-+]?[0-9]+)?) *"""
    rf"(?P<unit>%|°C|[°º]|{_UNIT_WORD}(?:/{_UNIT_WORD}|(?<=N)\*m+(?![\w.(]))*)(?P<power> *(?:\*\*|\^))?"
)
_WORD_OR_GLUED_NUMBER = re.compile(
    r""""[^"]*"|'[^']*'|(?<!\w)(?P<number>[0-9][0-9_]*\.?[0-9_]*(?:[eE][-+]?[0-9]+)?[jJ]?)(?=and|else|for|i[fns]|not|or)"""
)
_MEASURE_MARK = "measure__"
_WORD_OR_POWER = re.compile(r""""[^"]*"|'[^']*'|[\^²³]""")
_POWERS = {"^": "**", "²": "**2", "³": "**3"}
_PRINTED_TABLE = re.compile(r"\b(?:Table|Tabla)(?: [\w.]+)?\(")

_FORBIDDEN = Text('"{x}" holds something that a formula may not.', '"{x}" contiene algo que una fórmula no admite.')
_A_TABLE = Text(
    'a table is not a formula. Change its rows under "table"; `clausewise new annex --change` writes them.',
    'una tabla no es una fórmula. Edite sus filas en "table"; `clausewise new annex --change` las escribe.',
)
_NO_FORMULA = Text(
    '"{x}" is not a formula. Check the brackets, and write * for a product.',
    '"{x}" no es una fórmula. Revise los paréntesis, y escriba * para multiplicar.',
)
_AMBIGUOUS = Text('"{x}" is ambiguous. Write (2 m)**2, or 2 m2.', '"{x}" es ambiguo. Escriba (2 m)**2, o 2 m2.')


def syntax_of(
    text: str, is_name: Callable[[str], bool], takes_one: Callable[[str], bool]
) -> tuple[ast.expr, dict[str, Node]]:
    """The tree, and the measures by the names that stand for them in it."""
    if "#" in text or _MEASURE_MARK in text:
        raise refuse(_FORBIDDEN.fill(x=brief(text)))
    if _PRINTED_TABLE.search(text):
        raise refuse(_A_TABLE)
    measures: dict[str, Node] = {}
    typed = _WORD_OR_MEASURE.sub(partial(_set_aside, measures), as_typed(text, is_name, takes_one))
    typed = _WORD_OR_POWER.sub(lambda match: _POWERS.get(match[0], match[0]), typed)
    try:
        return ast.parse(_without_warnings(typed), mode="eval").body, measures
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise refuse(_NO_FORMULA.fill(x=brief(text))) from None


def _set_aside(measures: dict[str, Node], match: re.Match[str]) -> str:
    if not match["number"]:
        return match[0]
    if match["power"]:
        raise refuse(_AMBIGUOUS.fill(x=match[0]))
    mark = f"{_MEASURE_MARK}{len(measures)}"
    typed, unit = parse_measure(f"{match['number']} {match['unit']}")
    measures[mark] = number(format_number(typed, ALL_DIGITS + 3), unit)
    return mark


def _without_warnings(text: str) -> str:
    """Python would warn of "1if" and of odd escapes, and hiding that would touch the filters of the whole process."""
    if "\\" in text or re.search(r"(?i)(?<![\w.\"'])0[box]", text):
        raise SyntaxError(text)
    return _WORD_OR_GLUED_NUMBER.sub(lambda match: f"{match[0]} " if match["number"] else match[0], text)
