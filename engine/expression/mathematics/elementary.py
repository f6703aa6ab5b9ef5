"""The functions of a pocket calculator."""

import math
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from ..arithmetic import EQUAL_WITHIN
from .function import Function

_NOISE = 1e-15  # cos(90°) is zero, not 6e-17


def _circular(single: Callable[[float], float], many: Callable[[Any], Any]) -> Function:
    def compute(angle: float) -> float:
        value = single(angle)
        return 0.0 if abs(value) < _NOISE * min(abs(angle), 1e3) else value

    def on_arrays(angle: Any) -> Any:
        value = many(angle)
        return np.where(np.abs(value) < _NOISE * np.minimum(np.abs(angle), 1e3), 0.0, value)

    return Function(compute, on_arrays=on_arrays, in_sympy=single.__name__)


_SINE, _COSINE = _circular(math.sin, np.sin), _circular(math.cos, np.cos)


def _tangents(angle: Any) -> Any:
    assert _SINE.on_arrays and _COSINE.on_arrays
    return _SINE.on_arrays(angle) / _COSINE.on_arrays(angle)


def _floor(x: Any) -> Any:
    return np.floor(x + np.minimum(EQUAL_WITHIN * np.abs(x), 0.5))


FUNCTIONS = {
    "sqrt": Function(math.sqrt, ("*",), "*", on_arrays=np.sqrt, in_sympy="sqrt"),
    "abs": Function(abs, ("*",), "*", on_arrays=np.abs, in_sympy="Abs"),
    "min": Function(
        min, ("*", "*"), "*", takes_more=True, on_arrays=lambda *xs: reduce(np.minimum, xs), in_sympy="Min"
    ),
    "max": Function(
        max, ("*", "*"), "*", takes_more=True, on_arrays=lambda *xs: reduce(np.maximum, xs), in_sympy="Max"
    ),
    "sin": _SINE,
    "cos": _COSINE,
    "tan": Function(lambda angle: _SINE.compute(angle) / _COSINE.compute(angle), on_arrays=_tangents, in_sympy="tan"),
    "asin": Function(math.asin, on_arrays=np.arcsin, in_sympy="asin"),
    "acos": Function(math.acos, on_arrays=np.arccos, in_sympy="acos"),
    "atan": Function(math.atan, on_arrays=np.arctan, in_sympy="atan"),
    "sinh": Function(math.sinh, on_arrays=np.sinh, in_sympy="sinh"),
    "cosh": Function(math.cosh, on_arrays=np.cosh, in_sympy="cosh"),
    "tanh": Function(math.tanh, on_arrays=np.tanh, in_sympy="tanh"),
    "exp": Function(math.exp, on_arrays=np.exp, in_sympy="exp"),
    "ln": Function(math.log, on_arrays=np.log, in_sympy="log"),
    "log10": Function(math.log10, on_arrays=np.log10, in_sympy="log10"),
    "floor": Function(_floor, on_arrays=_floor, in_sympy="floor"),
    "ceil": Function(lambda x: -_floor(-x), on_arrays=lambda x: -_floor(-x), in_sympy="ceiling"),
}
