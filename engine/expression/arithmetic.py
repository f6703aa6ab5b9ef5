"""Arithmetic and comparison of single numbers, with the tolerances that make thresholds hold."""

import bisect
import math
import operator
from collections.abc import Callable, Sequence
from typing import Any

EQUAL_WITHIN = 1e-9
# What is left of a difference this small is rounding noise, and would print as -5.6e-17.
CANCELS_WITHIN = 1e-13


def equal(a: Any, b: Any) -> bool:
    if isinstance(a, (str, bool)):
        return bool(a == b)
    return math.isclose(a, b, rel_tol=EQUAL_WITHIN)


def add(a: float, b: float) -> float:
    result = a + b
    return 0.0 if abs(result) <= CANCELS_WITHIN * abs(a) else result


def subtract(a: float, b: float) -> float:
    result = a - b
    return 0.0 if abs(result) <= CANCELS_WITHIN * abs(a) else result


def total(terms: Sequence[float]) -> float:
    result = math.fsum(terms)
    return 0.0 if terms and abs(result) <= CANCELS_WITHIN * max(max(terms), -min(terms)) else result


OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": add,
    "-": subtract,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
COMPARISONS: dict[str, Callable[[Any, Any], bool]] = {
    "==": equal,
    "!=": lambda a, b: not equal(a, b),
    "<": lambda a, b: a < b and not equal(a, b),
    "<=": lambda a, b: a <= b or equal(a, b),
    ">": lambda a, b: a > b and not equal(a, b),
    ">=": lambda a, b: a >= b or equal(a, b),
}


def interval_of(x: float, knots: Sequence[float]) -> int | None:
    """The index of the knot that starts the interval holding x; None outside the knots."""
    if COMPARISONS["<"](x, knots[0]) or COMPARISONS[">"](x, knots[-1]):
        return None
    return min(max(bisect.bisect_right(knots, x) - 1, 0), len(knots) - 2)
