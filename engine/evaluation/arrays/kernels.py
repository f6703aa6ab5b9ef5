"""The operations of a compiled program, each the array twin of the evaluator's. NaN stands for no value.

Operands are arrays of one length, or constants.
"""

import math
from collections.abc import Callable
from functools import reduce
from itertools import pairwise, repeat
from typing import Any

import numpy as np

from ...expression.arithmetic import CANCELS_WITHIN, EQUAL_WITHIN
from ...expression.mathematics import FUNCTIONS
from ...expression.values import Array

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


def choose(*masks_and_values: Any) -> Any:
    """The value under whichever of the exclusive masks is set."""
    result: Any = np.nan
    for mask, value in zip(masks_and_values[::2], masks_and_values[1::2], strict=True):
        count = np.count_nonzero(mask)
        if count == len(mask) and isinstance(value, np.ndarray):
            return value
        if count:
            result = np.where(mask, value, result)
    return result if isinstance(result, np.ndarray) else np.full(len(masks_and_values[0]), np.nan)


def bounded(x: Any, limits: tuple[float, float]) -> Any:
    low, high = limits
    if (low == -math.inf or _least(x) >= low) and (high == math.inf or _most(x) <= high):
        return x
    return np.where((x >= low) & (x <= high), x, np.nan)


def whole(x: Any) -> Any:
    return np.where(x == np.floor(x), x, np.nan)


def interval(x: Any, knots: tuple[float, ...]) -> Any:
    if len(knots) > _FEW_KNOTS:
        return np.searchsorted(knots[1:-1], x, side="right")
    index = np.zeros(np.shape(x), np.uint8)
    for knot in knots[1:-1]:
        index += (x >= knot).view(np.uint8)
    return index.astype(np.intp)


def share(x: Any, index: Any, knots: tuple[float, ...]) -> Any:
    """How far x lies along its interval."""
    inside = bounded(x, (lower(knots[0]), upper(knots[-1])))
    return (inside - np.array(knots).take(index, mode="clip")) / _steps(knots).take(index, mode="clip")


def interpolate(index: Any, along: Any, values: tuple[float, ...]) -> Any:
    result = _steps(values).take(index, mode="clip")
    result *= along
    start = np.array(values).take(index, mode="clip")
    return np.add(result, start, out=result) if min(values) > 0 else add(start, result)


def _steps(values: tuple[float, ...]) -> Any:
    return np.array([after - before for before, after in pairwise(values)])


def _row_by_row(compute: Callable[..., Any], operands: tuple[Any, ...], gives_array: bool) -> Any:
    results: dict[tuple[Any, ...], Any] = {}

    def one(*row: Any) -> Any:
        if row not in results:
            try:
                value = math.nan if any(cell != cell for cell in row) else compute(*row)
            except (ArithmeticError, ValueError):
                value = math.nan
            results[row] = value if isinstance(value, Array) or math.isfinite(value) else math.nan
        return results[row]

    size = max(len(operand) for operand in operands if isinstance(operand, np.ndarray))
    columns = [operand.tolist() if isinstance(operand, np.ndarray) else repeat(operand, size) for operand in operands]
    return np.fromiter(map(one, *columns), dtype=object if gives_array else float, count=size)


def apply(name: str, *operands: Any) -> Any:
    function = FUNCTIONS[name]
    if function.on_arrays:
        return function.on_arrays(*operands)
    return _row_by_row(function.compute, operands, function.gives.startswith(("column ", "matrix ", "polyline ")))


def column(*cells: Any) -> Any:
    return _row_by_row(lambda *row: Array(row), cells, gives_array=True)


def _stacked(operands: tuple[Any, ...]) -> Any:
    return np.stack(np.broadcast_arrays(*operands))


def extreme_row(function: str, *terms: Any) -> Any:
    """The number, from 1, of the first row with the extreme term."""
    table = _stacked(terms)
    found = (np.argmax if function.endswith("largest") else np.argmin)(table, axis=0) + 1.0
    return np.where(np.isnan(table).any(axis=0), np.nan, found)


def worst(*ranks_and_ratios: Any) -> Any:
    """The position of the lowest rank, and among equals of the highest ratio."""
    table = _stacked(ranks_and_ratios)
    ranks, ratios = table[::2], table[1::2]
    return np.argmax(np.where(ranks == ranks.min(axis=0), ratios, -np.inf), axis=0).astype(float)


KERNELS: dict[str, Callable[..., Any]] = {
    "+": add,
    "-": subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": power,
    "neg": lambda x: 0.0 - x,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "lacks": lambda x: x != x,  # unlike isnan, this also takes columns of Arrays
    "where": np.where,
    "fmax": np.fmax,
    "fmin": np.fmin,
    **{
        kernel.__name__: kernel
        for kernel in (
            total,
            upper,
            lower,
            choose,
            bounded,
            whole,
            interval,
            share,
            interpolate,
            apply,
            column,
            extreme_row,
            worst,
        )
    },
}
