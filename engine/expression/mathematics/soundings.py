"""Mathematics for long series of readings."""

from functools import lru_cache
from typing import Any

import numpy as np

from ...text import Text
from ..arithmetic import EQUAL_WITHIN
from ..values import Array, Stack
from .function import Function

_ROUNDS = 200
_SETTLED = 1e-13


def _exponents(a: Any, b: Any, ratio: Any, cap: Any, c: Any, d: Any, e: Any, low: Any, high: Any) -> Any:
    """By repeated substitution; NaN where that does not settle."""
    exponent = change = c - d * low**e
    for _ in range(_ROUNDS):
        result = a + b * np.minimum(np.power(ratio, exponent), cap)
        change = c - d * np.minimum(np.maximum(result, low), high) ** e - exponent
        exponent = exponent + change
        if not np.any(np.abs(change) > _SETTLED):
            break
    return np.where(np.abs(change) > _SETTLED, np.nan, exponent)


def consistent_exponent(*operands: float) -> float:
    with np.errstate(all="ignore"):
        return float(_exponents(*operands))


@lru_cache(maxsize=16)
def level_over_length(values: Array, positions: Array, lengths: Array, least: float, window: float) -> float:
    """If no window holds the least length, the fullest one sets it."""
    ends = np.searchsorted(positions.data, positions.data + window * (1 + EQUAL_WITHIN), side="right")

    def most_in_a_window(level: float) -> float:
        running = np.append(0.0, np.cumsum(np.where(values.data >= level, lengths.data, 0.0)))
        return float((running[ends] - running[:-1]).max())

    levels = np.unique(values.data)
    needed = min(least, most_in_a_window(levels[0])) * (1 - EQUAL_WITHIN)
    reached, missed = 0, len(levels)
    while missed - reached > 1:
        middle = (reached + missed) // 2
        reached, missed = (middle, missed) if most_in_a_window(levels[middle]) >= needed else (reached, middle)
    return float(levels[reached])


def _levels_over_length(values: Array | Stack, positions: Any, lengths: Array | Stack, least: Any, window: Any) -> Any:
    """The same search for many designs at once, where they share their positions and their window."""
    if not isinstance(values, Stack) or isinstance(positions, Stack) or np.ndim(window):
        raise ValueError("design by design")
    ends = np.searchsorted(positions.data, positions.data + window * (1 + EQUAL_WITHIN), side="right")
    readings, spans = np.ascontiguousarray(values.data.T), np.atleast_2d(lengths.data).T  # a column for each design
    running = np.zeros((len(readings) + 1, readings.shape[1]))

    def most_in_a_window(level: Any) -> Any:
        counted = (readings >= level) * spans
        for row, length in enumerate(counted):  # several times quicker than cumsum along this axis
            np.add(running[row], length, out=running[row + 1])
        return (running[ends] - running[:-1]).max(axis=0)

    levels, designs = np.sort(values.data), np.arange(readings.shape[1])
    needed = np.minimum(least, most_in_a_window(levels[:, 0])) * (1 - EQUAL_WITHIN)
    reached, missed = np.zeros_like(designs), np.full_like(designs, len(readings))
    while (missed - reached > 1).any():
        middle = (reached + missed) // 2
        is_reached = most_in_a_window(levels[designs, middle]) >= needed
        reached, missed = np.where(is_reached, middle, reached), np.where(is_reached, missed, middle)
    return np.where(values.lacking | np.isnan(needed + window), np.nan, levels[designs, reached])


FUNCTIONS = {
    "consistent_exponent": Function(
        consistent_exponent, ("",) * 9, on_arrays=_exponents,
        meaning=Text(
            "(a, b, r, C, c, d, e, q₁, q₂): the m for which m = c − d·q^e, where q = a + b·min(r^m, C), "
            "kept from q₁ to q₂",
            "(a, b, r, C, c, d, e, q₁, q₂): el m que cumple m = c − d·q^e, con q = a + b·mín(r^m, C), "
            "acotado entre q₁ y q₂",
        ),
    ),
    "level_over_length": Function(
        level_over_length, ("column ", "column m", "column m", "m", "m"), on_arrays=_levels_over_length,
        meaning=Text(
            "(v, z, Δz, t, w): the greatest value that readings v reach over a total Δz of t, within a range w of z",
            "(v, z, Δz, t, w): el mayor valor que las lecturas v alcanzan en un Δz total de t, en un tramo w de z",
        ),
    ),
}  # fmt: skip
