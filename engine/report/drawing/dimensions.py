"""Dimension lines, in as many tiers round the drawing as keep them apart."""

from collections.abc import Sequence
from typing import NamedTuple

from .lettering import SIZE, Label
from .marks import Point
from .paper import INK, THIN, Frame, Paper, frame_of, room_for

_FIRST_TIER, _TIER, _NEAR = 5.0, 5.2, 3.0  # millimetres
_TICK = 0.7
_GAP, _GAP_IN_A_CHAIN = 0.6, 3.0  # beside a label; those of a chain would read as one
_MOST_TIERS = 8
_FAINT = 'fill="none" stroke="#7b8590" stroke-width="0.1"'


class Dimension(NamedTuple):
    ends: Sequence[Point]
    side: str
    labels: tuple[Label, ...]  # from the fullest to the bare number
    is_near: bool
    is_in_a_chain: bool  # one of many, whose label may be cut short or left out

    @property
    def is_upright(self) -> bool:
        return self.side in ("left", "right")

    @property
    def span(self) -> tuple[float, float]:
        low, high = sorted(end[self.is_upright] for end in self.ends)
        return low, high

    def at(self, along: float, across: float) -> Point:
        return (across, along) if self.is_upright else (along, across)


def draw_dimensions(paper: Paper, dimensions: Sequence[Dimension]) -> None:
    """In the order declared, each on the nearest tier that has room for it."""
    whole = paper.frame
    tiers: dict[tuple[str, int], list[tuple[float, float]]] = {}
    for dimension in dimensions:
        low, high = dimension.span
        if high - low < 0.05:
            continue
        for tier in range(_MOST_TIERS):
            across = _offset(dimension, whole, tier)
            spans = [] if dimension.is_near else tiers.setdefault((dimension.side, tier), [])
            placed = _label_place(paper, dimension, across, spans)
            is_clear = not any(start < high - 0.05 and low + 0.05 < end for start, end in spans)
            if is_clear and (placed or dimension.is_in_a_chain):
                spans.append(_draw(paper, dimension, across, placed))
                break


def _offset(dimension: Dimension, whole: Frame, tier: int) -> float:
    frame, gap = (frame_of(dimension.ends), _NEAR) if dimension.is_near else (whole, _FIRST_TIER)
    edge = {"left": frame.left, "right": frame.right, "above": frame.top, "below": frame.bottom}[dimension.side]
    if dimension.side in ("right", "below"):  # the label stands between the line and the drawing
        return edge + gap + _TIER * tier + (1.5 if dimension.is_near else 0)
    return edge - min(gap, _NEAR) - _TIER * tier


def _label_place(
    paper: Paper, dimension: Dimension, across: float, spans: list[tuple[float, float]]
) -> tuple[Label, float] | None:
    """Between the ends if it fits there, and else beyond one of them."""
    low, high = dimension.span
    full, *shorter = dimension.labels
    gap = _GAP_IN_A_CHAIN if dimension.is_in_a_chain else _GAP
    fitting = [full] if full.width + gap <= high - low else []
    fitting += [label for label in shorter if label.width + _GAP <= high - low]
    options = [(label, (low + high) / 2) for label in fitting]
    if not dimension.is_in_a_chain:
        reach = full.width / 2 + 1
        middle = (paper.frame.top + paper.frame.bottom) / 2
        beyond = sorted(
            [low - reach, high + reach], key=lambda along: abs(along - middle) if dimension.is_upright else 0
        )
        options = [*(option for option in options if option[0] is full), *((full, along) for along in beyond)]
    for label, along in options:
        is_over_another = any(start < along + label.width / 2 and along - label.width / 2 < end for start, end in spans)
        if not is_over_another and paper.is_free(
            room_for(label, _centre(dimension, along, across), dimension.is_upright)
        ):
            return label, along
    return None


def _centre(dimension: Dimension, along: float, across: float) -> Point:
    return dimension.at(along, across - 0.68 * SIZE)


def _draw(paper: Paper, dimension: Dimension, across: float, placed: tuple[Label, float] | None) -> tuple[float, float]:
    """Returns the stretch of its tier that it takes."""
    low, high = dimension.span
    for end in dimension.ends:
        x, y = dimension.at(end[dimension.is_upright], across)
        overshoot = 1.0 if across > end[not dimension.is_upright] else -1.0
        paper.line([end, dimension.at(end[dimension.is_upright], across + overshoot)], _FAINT)
        paper.line([(x - _TICK, y + _TICK), (x + _TICK, y - _TICK)], f'stroke="{INK}" stroke-width="0.25"')
    if placed:
        label, along = placed
        paper.write(label, _centre(dimension, along, across), is_upright=dimension.is_upright)
        low, high = min(low, along - label.width / 2), max(high, along + label.width / 2)
    paper.line([dimension.at(low, across), dimension.at(high, across)], THIN)
    return low, high
