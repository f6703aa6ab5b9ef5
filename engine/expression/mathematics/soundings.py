"""Mathematics for long series of readings."""

from functools import lru_cache
from typing import Any

import numpy as np

from ...text import Text
from ..arithmetic import EQUAL_WITHIN
from ..values import Array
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
        level_over_length, ("column ", "column m", "column m", "m", "m"),
        meaning=Text(
            "(v, z, Δz, t, w): the greatest value that readings v reach over a total Δz of t, within a range w of z",
            "(v, z, Δz, t, w): el mayor valor que las lecturas v alcanzan en un Δz total de t, en un tramo w de z",
        ),
    ),
}  # fmt: skip
