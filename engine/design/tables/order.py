"""Which way up the rows of a table are, and whether its heights are really levels."""

import re
import statistics
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...catalogue.spellings import Layout
from ...catalogue.vocabulary import Quantity
from ...files.headings import folded
from ...text import NO_TEXT, Text, join

Numbers = Sequence[Mapping[str, float]]  # the rows' values in SI, by key
RIGHT, REVERSED, UNTOLD = 1, -1, 0
_NUMBER_IN_NAME = re.compile(r"((?:(?<![^\s(])[-−])?\d+(?:[.,]\d+)?)\D*$")
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_SPAN = re.compile(r"(?<![\d.,])(\d{1,2})[ºª]? ?(?:[-–]|to|a|al) ?[A-Z]?(\d{1,2})(?![\d.,])")
_TIMES = re.compile(r"(?<![^\s(])(?:[x×] ?\d+|\d+ ?[x×])(?![^\s)])")
_WAYS = {
    "top_down": Text("from the top down", "de arriba abajo"),
    "bottom_up": Text("from the bottom up", "de abajo arriba"),
}


class Order(NamedTuple):
    direction: int = UNTOLD
    is_sure: bool = False
    why: Text = NO_TEXT  # what speaks against the rows as they are listed


def order_of(layout: Layout, names: Sequence[str], rows: Numbers, positions: Sequence[str] = ()) -> Order:
    """Depths and levels decide; then names; and the trend of a column is only a hint."""
    for key in (*positions, layout.rising):
        if direction := _steady([row[key] for row in rows if key in row]):
            return Order(direction, True, Text("{x} falls from row to row", "{x} decrece de fila en fila").fill(x=key))
    hint, by_names = _by_trend(layout, rows), _by_names(layout, names)
    counts_rows = list(names) == [str(number) for number in range(1, len(names) + 1)]  # whichever way up they are
    if by_names.direction == RIGHT and by_names.is_sure and not counts_rows:
        return by_names
    if by_names.direction == REVERSED and hint.direction == RIGHT:
        return by_names._replace(is_sure=False) if by_names.is_sure else hint
    if by_names.direction == REVERSED:
        return by_names._replace(is_sure=by_names.is_sure or hint.direction == REVERSED)
    return by_names if by_names.why.en and by_names.direction == UNTOLD else hint


def _steady(values: Sequence[float]) -> int:
    steps = {(b > a) - (b < a) for a, b in pairwise(values)} - {0}
    return steps.pop() if len(steps) == 1 else UNTOLD


def _by_trend(layout: Layout, rows: Numbers) -> Order:
    for key in layout.usually_falling:
        values = [row[key] for row in rows if key in row]
        balance = sum((b > a) - (b < a) for a, b in pairwise(values))
        if balance * (values[-1] - values[0] if values else 0) > 0:
            why = Text("{x} grows from row to row", "{x} crece de fila en fila").fill(x=key)
            return Order(REVERSED if balance > 0 else RIGHT, False, why)
    for key in layout.usually_rising:
        values = [row[key] for row in rows if key in row]
        if len(set(values)) > 2 and (direction := _steady(values)):
            return Order(direction, False, Text("{x} falls from row to row", "{x} decrece de fila en fila").fill(x=key))
    return Order()


def _number_in(name: str) -> float | None:
    if digits := _NUMBER_IN_NAME.search(name):
        return float(digits[1].replace(",", ".").replace("−", "-"))
    last_word = name.rpartition(" ")[2]
    return _ROMAN.index(last_word) + 1 if last_word in _ROMAN else None


def names_a_row(name: str, layout: Layout) -> bool:
    """Whether these few words place a row, as "Roof" or "Story4" do."""
    ranked = _rank(name, layout) if layout.is_numbered and len(name.split()) < 3 else None
    if ranked is None or folded(name) in map(folded, layout.base_names):
        return False
    return ranked[1] or _stem(name) in map(folded, layout.headers.get("name", ()))


def _stem(name: str) -> str:
    return folded(re.sub(r"\d", "", name))


def _rank(name: str, layout: Layout) -> tuple[float, bool] | None:
    """Where a row of this name belongs, and whether a word says so rather than a number."""
    words = {folded(word) for word in re.findall(r"[^\W\d_]+", name)}
    if not re.fullmatch(r"[^\W\d_] ?-?\d+", name):  # B2 is a basement, and "Block B, floor 2" is not
        words = {word for word in words if len(word) > 1}
    ranks = [rank for word, rank in layout.ranks.items() if folded(word) in words]
    number = _number_in(name)
    if not ranks:
        return None if number is None else (number, False)
    rank = max(ranks, key=abs)
    return rank * abs(number or 1) if rank < 0 else rank, True


def _by_names(layout: Layout, names: Sequence[str]) -> Order:
    if len(names) < 2 or not layout.order:
        return Order()
    why = Text('the names run from "{a}" to "{b}"', 'los nombres van de "{a}" a "{b}"').fill(
        a=names[0][:40], b=names[-1][:40]
    )
    found = [(at, *ranked) for at, name in enumerate(names) if (ranked := _rank(name, layout))]
    if all(re.fullmatch(r"[^\W\d_]\d+", name) and name[0] == names[0][0] for name in names):  # the letter is a label
        found = [(at, float(name[1:]), False) for at, name in enumerate(names)]
    worded = [(at, rank) for at, rank, is_word in found if is_word]
    ranks = [rank for _, rank, _ in found] if layout.is_numbered else [rank for _, rank in worded]
    if direction := _steady(ranks):
        return Order(direction, True, why)
    if len(set(ranks)) > 2 or len(set(ranks)) == len(names):
        return Order(UNTOLD, False, Text("the names are out of order", "los nombres están desordenados"))
    if len(ranks) == len(worded) == 1 and worded[0][0] in (0, len(names) - 1):
        is_first, rank = worded[0][0] == 0, worded[0][1]
        if rank <= 0 or rank >= max(layout.ranks.values()) / 2:
            return Order(RIGHT if is_first == (rank <= 0) else REVERSED, True, why)
    counts_down = len(found) == len(names) > 2 and all(a[1] - b[1] == 1 for a, b in pairwise(found))
    return Order(REVERSED, False, why) if counts_down else Order()


def look_like_levels(heights: Sequence[float], extent: Quantity) -> bool:
    """Whether each exceeds the one before by about as much, as the levels of like rows do."""
    steps = [b - a for a, b in pairwise([0.0, *heights])]
    if len(steps) < 2 or min(steps) <= 0 or heights[-1] < 1.6 * heights[0]:
        return False
    usual = statistics.median(steps)
    odd = sum(not usual / 2 <= step <= 2 * usual for step in steps)
    return odd <= (len(steps) > 3) and usual >= (extent.plausible or (0, 0))[0]


def _miscounted(names: Sequence[str]) -> Text:
    """What the names say against there being one row for each."""
    numbers = [_number_in(name) for name in names]
    seen = set()
    for name, number in zip(names, numbers, strict=True):
        span = _SPAN.search(name)
        if _TIMES.search(name) or (span and int(span[2]) - int(span[1]) > 1):
            return Text('"{x}" seems to stand for several', '"{x}" parece representar varias').fill(x=name[:40])
        if number is not None and name in seen:
            return Text('"{x}" comes twice', '"{x}" aparece dos veces').fill(x=name[:40])
        seen.add(name)
    steps = [
        (abs(m - n), a, b)
        for (a, m), (b, n) in pairwise(zip(names, numbers, strict=True))
        if m is not None and n is not None and m * n > 0 and _stem(a) == _stem(b)
    ]
    for step, a, b in steps if any(step == 1 for step, _, _ in steps) else ():
        if step > 1:
            return Text('"{b}" follows "{a}"', '"{b}" sigue a "{a}"').fill(a=a[:40], b=b[:40])
    return NO_TEXT


def doubts_of(
    table: str, layout: Layout, names: Sequence[str], rows: Numbers, extent: Quantity | None
) -> tuple[Text, Text]:
    """Of the order of the rows, and of their heights and number. Either may be empty."""
    order, of_order, of_heights = order_of(layout, names, rows), NO_TEXT, NO_TEXT
    if layout.order and order.direction != RIGHT and order.why.en:
        of_order = Text(
            '{table} is read {way}, but {why}. List the rows that way, or state how they are listed: "order: top_down" '
            'or "order: bottom_up" in the long form.',
            '{table} se lee {way}, pero {why}. Ponga las filas en ese orden, o indique cuál tienen: "order: '
            'top_down" u '
            '"order: bottom_up" en la forma larga.',
        ).fill(table=table, way=_WAYS[layout.order], why=order.why)
    heights = [row[layout.extent] for row in rows if layout.extent in row]
    ways = [heights, heights[::-1]] if layout.levels_in and len(heights) > 2 else [heights]
    if extent and layout.is_even and len(heights) == len(rows) and any(look_like_levels(way, extent) for way in ways):
        of_heights = Text(
            "{name} is each row's own height, but {x} look like levels. Give the heights, or head the column level.",
            "{name} es la altura propia de cada fila, pero {x} parecen cotas. Dé las alturas, o titule la "
            "columna level.",
        ).fill(name=extent.name, x=join("; ", [extent.text(height) for height in heights[:6]]))
    if layout.is_numbered and (why := _miscounted(names)).en:
        of_count = Text(
            "Each row of {table} counts once, but {why}. Give exactly one row for each.",
            "Cada fila de {table} cuenta una vez, pero {why}. Dé exactamente una fila por cada una.",
        )
        of_heights = join(" ", [of_heights, of_count.fill(table=table, why=why)])
    return of_order, of_heights
