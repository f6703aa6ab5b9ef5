"""The heading of a column: its name, its unit, and the units or second headings in the row below."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache
from typing import Any

from ..errors import InputError, Place, brief, refuse
from ..expression.units import parse_unit, recased
from ..text import Text
from .sheets import KeyOf

_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))?")
_TRAILING = re.compile(r"(.*?[^ ,_])(?:,? (?:in|en) |[ ,_/]+|(?=%))([^ _]+)")
_PRIMES = str.maketrans(dict.fromkeys("′’´`", "'"))
_NUMBER = re.compile(r"[<>≤≥~]? ?(?:[-+−–±]|\+/?-)? ?[.,]?\d")
_NO_UNIT = {"", "-", "–", "—", "text", "texto", "unitless", "adim", "adim.", "unit", "units", "unidad", "unidades"}


@lru_cache(maxsize=8192)
def folded(words: str) -> str:
    """Without case, accents, spaces and punctuation. A prime stays, as γ′ is not γ."""
    plain = unicodedata.normalize("NFKD", words[:300].translate(_PRIMES).replace("º", "").replace("°", ""))
    return "".join(character for character in plain.casefold() if character.isalnum() or character == "'")


def is_number(cell: Any) -> bool:
    """Whether the cell begins as a number does."""
    return _NUMBER.match(cell) is not None if isinstance(cell, str) else True


def split_header(cell: str) -> tuple[str, str]:
    """The name and the unit of "tank.R [m]" or "tank.R (m)"."""
    match = _BRACKETED.fullmatch(" ".join(cell.split())[:300])
    assert match
    return match[1], (match[2] or match[3] or "").strip()


def ways_to_split(heading: str) -> list[tuple[str, str]]:
    """Each name and unit that a heading may be, the likeliest first: "Mass kg", "% fines", "N (SPT)"."""
    name, unit = split_header(heading)
    if name != " ".join(heading.split()):
        return [(name, _in_its_case(unit))] if is_unit(_in_its_case(unit)) else [(heading, ""), (name, unit)]
    if name.startswith("%"):
        return [(name[1:].strip(), "%")]
    ending = _TRAILING.fullmatch(name)
    ways = [(name.rstrip(" %"), "%" if name.endswith("%") else "")]
    for cut in range(len(name) - 1, 0, -1) if ending else ():
        if name[cut] in " ,_/" and is_unit(name[cut + 1 :]):
            ways.append((re.sub(r"[ ,]+(in|en)$", "", name[:cut]).rstrip(" ,"), name[cut + 1 :]))
    return ways


def _in_its_case(unit: str) -> str:
    if re.fullmatch(r"[A-Z]-\d+", unit):  # S-1 is a borehole, and not per second
        return unit
    return recased(unit) if not is_unit(unit) and is_unit(recased(unit)) else unit


@lru_cache(maxsize=2048)
def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except InputError:
        return False
    return True


def header_with_row_below(
    header: list[str], below: list[Any], key_of: KeyOf, place: Place, of_numbers: Collection[int] = ()
) -> list[str] | None:
    """One heading for each column, if the row below holds units or the second half of headings.

    Words under a heading `of_numbers`, such as "submerged", may change its meaning, so they join it.
    """
    if any(is_number(cell) and not str(cell).startswith("1/") for cell in below):
        return None
    width = max(len(header), len(below))
    top, low = ([*row, *[""] * (width - len(row))] for row in (header, below))
    low = ["" if cell == above else cell for above, cell in zip(top, low, strict=True)]  # merged with its heading
    bare = [re.sub(r"^[\[(](.*)[\])]$", r"\1", cell).strip() for cell in low]
    units = ["" if cell.casefold() in _NO_UNIT else _in_its_case(cell) for cell in bare]
    stated = [unit for unit in units if unit]
    is_bracketed = bare != low and all(cell != word for cell, word in zip(low, bare, strict=True) if cell)
    is_marked = any(cell.casefold() in ("unit", "units", "unidad", "unidades") for cell in bare)
    if is_bracketed or is_marked or 2 * sum(map(is_unit, stated)) > len(stated):
        return [_with_unit(heading, unit, place) for heading, unit in zip(top, units, strict=True)]
    joined, spanning = [], ""
    for above, cell, unit in zip(top, low, units, strict=True):
        spanning = above or (spanning if cell else "")
        name, own_unit = split_header(spanning)
        if not unit or is_unit(unit):
            joined.append(_with_unit(spanning, unit, place))
        else:
            ways = [f"{words} [{own_unit}]" if own_unit else words for words in (f"{name} {cell}".strip(), cell)]
            joined.append(next(filter(key_of, ways), ways[0]))
    tells_more = len(set(map(key_of, joined)) - {""}) > len(set(map(key_of, top)) - {""})
    starts_empty = next((not cell for above, cell in zip(top, low, strict=True) if above), False)
    return joined if tells_more or (starts_empty and any(units[at] for at in of_numbers)) else None


def require_same_units(header: list[str], cells: list[Any], place: Place) -> None:
    """A row of other units, part of the way down, would change the meaning of the rows below it."""
    for heading, cell in zip(header, cells, strict=False):
        own, unit = split_header(heading)[1], _in_its_case(str(cell).strip("[]() "))
        is_other = own and unit not in ("", own) and is_unit(own) and is_unit(unit)
        if is_other and parse_unit(unit).kind == parse_unit(own).kind:
            message = Text(
                'the column "{x}" changes its unit here, to "{unit}". Keep one unit in each column.',
                'la columna "{x}" cambia aquí de unidad, a "{unit}". Use una sola unidad en cada columna.',
            )
            raise refuse(message.fill(x=brief(heading), unit=brief(unit)), place)


def _with_unit(heading: str, unit: str, place: Place) -> str:
    own = split_header(heading)[1]
    if not unit or not heading or own == unit:
        return heading
    if own and is_unit(own):
        message = Text(
            'the column "{x}" has another unit below it, "{unit}". Keep one.',
            'la columna "{x}" tiene otra unidad debajo, "{unit}". Deje una.',
        )
        raise refuse(message.fill(x=brief(heading), unit=brief(unit)), place)
    return f"{heading} [{unit}]"
