"""A curve that is given as two columns of a table."""

from typing import Any

import numpy as np

from ...text import Text
from ..arithmetic import EQUAL_WITHIN
from ..values import Array
from .function import Function


def _ordinates(x: Any, xs: Array, ys: Array) -> Any:
    """NaN beyond the ends, and where the points are out of order."""
    first, last = xs.data[0], xs.data[-1]
    inside = (x >= first - EQUAL_WITHIN * abs(first)) & (x <= last + EQUAL_WITHIN * abs(last))
    return np.where(inside & np.all(np.diff(xs.data) > 0), np.interp(x, xs.data, ys.data), np.nan)


def ordinate_at(x: float, xs: Array, ys: Array) -> float:
    y = float(_ordinates(x, xs, ys))
    if y != y:
        raise ValueError(Text("the table has no rows on both sides", "la tabla no tiene filas a ambos lados"))
    return y


def _on_arrays(x: Any, xs: Any, ys: Any) -> Any:
    if isinstance(xs, Array) and isinstance(ys, Array):
        return _ordinates(x, xs, ys)
    size = len((ys if isinstance(xs, Array) else xs).tolist())
    columns = [[column] * size if isinstance(column, Array) else column.tolist() for column in (xs, ys)]
    cases = zip(np.broadcast_to(x, size), *columns, strict=True)
    return np.array([_ordinates(*case) if all(isinstance(c, Array) for c in case[1:]) else np.nan for case in cases])


FUNCTIONS = {
    "ordinate_at": Function(
        ordinate_at,
        ("", "column ", "column *"),
        "*",
        on_arrays=_on_arrays,
        meaning=Text(
            "the second column at that value of the first, on a straight line between the two nearest rows",
            "la segunda columna para ese valor de la primera, en línea recta entre las dos filas más próximas",
        ),
    )
}
