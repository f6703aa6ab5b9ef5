"""The array twins of `arithmetic`. Operands are arrays of one length, or constants, and NaN stands for no value."""

import math
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from .arithmetic import CANCELS_WITHIN, EQUAL_WITHIN
from .nodes import Curve
from .values import Array, Stack

_FEW_KNOTS = 16


def _least(x: Any) -> Any:
    return np.fmin.reduce(x) if isinstance(x, np.ndarray) else x


def _most(x: Any) -> Any:
    return np.fmax.reduce(x) if isinstance(x, np.ndarray) else x


def _without_noise(result: Any, a: Any, other: Any) -> Any:
    """`other` bounds the operands from above, so that the usual block needs no mask."""
    if _least(result) > CANCELS_WITHIN * max(_most(a), other, 0.0):
        return result
    return np.where(np.abs(result) <= CANCELS_WITHIN * np.abs(a), 0.0, result)


def add(a: Any, b: Any) -> Any:
    return _without_noise(np.add(a, b), a, _most(b))


def subtract(a: Any, b: Any) -> Any:
    return _without_noise(np.subtract(a, b), a, -_least(b))


def total(*terms: Any) -> Any:
    result = reduce(np.add, terms)
    return np.where(np.abs(result) <= CANCELS_WITHIN * reduce(np.maximum, map(np.abs, terms)), 0.0, result)


def power(base: Any, exponent: Any) -> Any:
    if isinstance(exponent, float) and exponent:
        return base**exponent
    return np.power(base, exponent) + 0 * base + 0 * exponent  # NaN**0 and 1**NaN must not be 1


def upper(x: Any) -> Any:
    """The largest value that still counts as equal."""
    return x + EQUAL_WITHIN * abs(x)


def lower(x: Any) -> Any:
    return x - EQUAL_WITHIN * abs(x)


def compare(sign: str, a: Any, b: Any) -> Any:
    is_equal = np.abs(a - b) <= EQUAL_WITHIN * np.maximum(np.abs(a), np.abs(b))
    if sign in ("==", "!="):
        return is_equal == (sign == "==")
    is_beyond = a < b if sign[0] == "<" else a > b
    return is_beyond | is_equal if sign.endswith("=") else is_beyond & ~is_equal


def bounded(x: Any, limits: tuple[float, float]) -> Any:
    low, high = limits
    if (low == -math.inf or _least(x) >= low) and (high == math.inf or _most(x) <= high):
        return x
    return np.where((x >= low) & (x <= high), x, np.nan)


def interval(x: Any, knots: tuple[float, ...]) -> Any:
    if len(knots) > _FEW_KNOTS:
        return np.searchsorted(knots[1:-1], x, side="right")
    index = np.zeros(np.shape(x), np.uint8)
    for knot in knots[1:-1]:
        index += (x >= knot).view(np.uint8)
    return index.astype(np.intp)


def share(x: Any, index: Any, knots: tuple[float, ...]) -> Any:
    """How far x lies along its interval."""
    starts, steps = _starts_and_steps(index, knots)
    along = bounded(x, (lower(knots[0]), upper(knots[-1]))) - starts
    along /= steps
    return along


def between(index: Any, along: Any, values: tuple[float, ...]) -> Any:
    starts, steps = _starts_and_steps(index, values)
    rise = steps * along
    return np.add(rise, starts, out=rise) if min(values) > 0 else add(starts, rise)


def interpolate(x: Any, curve: Curve) -> Any:
    index = interval(x, curve.xs)
    return between(index, share(x, index, curve.xs), curve.ys)


def _starts_and_steps(index: Any, values: tuple[float, ...]) -> tuple[Any, Any]:
    """Looked up together, as the two parts of a complex number."""
    found = np.array([complex(start, end - start) for start, end in pairwise(values)]).take(index, mode="clip")
    return found.real, found.imag


def stacked(operands: tuple[Any, ...]) -> Any:
    return np.stack(np.broadcast_arrays(*operands))


def column(*cells: Any) -> Stack:
    if any(isinstance(cell, Array | Stack) for cell in cells):
        raise ValueError("a column of polylines is made design by design")
    return Stack(stacked(cells).T)


def row_of_largest(*terms: Any) -> Any:
    table = stacked(terms)
    return np.where(np.isnan(table).any(axis=0), np.nan, table.argmax(axis=0) + 1.0)
