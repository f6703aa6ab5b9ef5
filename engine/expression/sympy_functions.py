"""Series and solvers as sympy functions, which evaluate, differentiate, take arrays and can be pickled."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import sympy
from sympy.core.function import AppliedUndef

from .operations import on_arrays, operation, value_or_nan
from .values import Array

_STEP = 1e-3  # of the operand: the stencils are of fourth order, and series hold far fewer digits than a float
_CENTRAL = ((-2, 1 / 12), (-1, -8 / 12), (1, 8 / 12), (2, -1 / 12))
_FORWARD = ((0, -25 / 12), (1, 4.0), (2, -3.0), (3, 4 / 3), (4, -1 / 4))
_SLOPE = "_slope_"  # rigid_pressure_slope_2 is the derivative of rigid_pressure by its second operand
_classes: dict[str, Any] = {}


class Named(AppliedUndef):  # type: ignore[misc]
    """It stays a name while an operand holds a symbol, and has a value after `subs` and under `lambdify`."""

    _imp_: Callable[..., Any]

    @classmethod
    def eval(cls, *operands: Any) -> Any:
        if cls.name == "array" or any(operand.free_symbols for operand in operands):
            return None
        value = cls._imp_(*map(_plain, operands))
        return array_of(value.data.tolist()) if isinstance(value, Array) else sympy.Float(value, 17)

    def _eval_evalf(self, precision: int) -> None:
        return None

    def fdiff(self, argindex: int = 1) -> Any:
        return named_function(f"{self.name}{_SLOPE}{argindex}")(*self.args)

    def _eval_derivative(self, symbol: Any) -> Any:
        if not self.has(named_function("array")):
            return super()._eval_derivative(symbol)
        step = _STEP * symbol  # a matrix is no variable, so the symbol itself is moved
        return sum(weight * self.xreplace({symbol: symbol + at * step}) for at, weight in _CENTRAL) / step


def named_function(name: str) -> Any:
    if name not in _classes:
        members = {"name": name, "_imp_": staticmethod(_numeric(name)), "__module__": __name__}
        _classes.setdefault(name, type(name, (Named,), members))
    return _classes[name]


def __getattr__(name: str) -> Any:
    """Unpickling finds a function here by its name."""
    try:
        return named_function(name)
    except KeyError:
        raise AttributeError(name) from None


def array_of(cells: Sequence[Any]) -> Any:
    return named_function("array")(*(array_of(cell) if isinstance(cell, list) else cell for cell in cells))


def _plain(value: Any) -> Any:
    if isinstance(value, Named):
        return value._imp_(*map(_plain, value.args))
    return float(value) if value.is_extended_real else math.nan


def _numeric(name: str) -> Callable[..., Any]:
    stem, is_slope, position = name.rpartition(_SLOPE)
    if is_slope:
        return partial(_slope, _numeric(stem), int(position) - 1)
    if name == "array":
        return _array
    operation(name)
    return partial(_value, name)


def _array(*cells: Any) -> Any:
    if np.ndarray in map(type, cells):
        return np.frompyfunc(_array, len(cells), 1)(*cells)
    return Array(cells)


def _value(name: str, *operands: Any) -> Any:
    """NaN where the function has no value."""
    function = operation(name)
    if not any(np.ndim(operand) for operand in operands if not isinstance(operand, Array)):
        return value_or_nan(function, tuple(x if isinstance(x, Array) else float(x) for x in operands))
    if function.gives_array or function.takes_arrays:
        values = np.frompyfunc(partial(_value, name), len(operands), 1)(*operands)
        return values if function.gives_array else values.astype(float)
    arrays = np.broadcast_arrays(*(np.asarray(operand, dtype=float) for operand in operands))
    with np.errstate(all="ignore"):
        return on_arrays(name, *(array.ravel() for array in arrays)).reshape(arrays[0].shape)


def _slope(function: Callable[..., Any], position: int, *operands: Any) -> Any:
    """By differences on both sides; at the edge of the function's range, on the side that has values."""
    x = np.asarray(operands[position], dtype=float)

    def difference(stencil: Sequence[tuple[int, float]], step: Any) -> Any:
        points = ((*operands[:position], x + at * step, *operands[position + 1 :]) for at, _ in stencil)
        return sum(weight * function(*point) for point, (_, weight) in zip(points, stencil, strict=True)) / step

    step = _STEP * np.where(x == 0, 1.0, np.abs(x))
    slope = difference(_CENTRAL, step)
    for side in (step, -step):
        if np.isnan(slope).any():
            slope = np.where(np.isnan(slope), difference(_FORWARD, side), slope)
    return slope if np.ndim(slope) else float(slope)
