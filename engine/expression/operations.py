"""Everything that makes a number from numbers: operators, what row functions do with their terms, and mathematics.

Each is one `Function`, which says how it is computed on single numbers and on arrays, and what sympy calls it.
"""

import math
from itertools import repeat
from typing import Any

import numpy as np

from . import arithmetic, kernels
from .arithmetic import OPERATORS
from .mathematics import FUNCTIONS
from .mathematics.function import Function
from .nodes import Node
from .values import Array, Stack

OPERATIONS = {
    "+": Function(OPERATORS["+"], on_arrays=kernels.add),
    "-": Function(OPERATORS["-"], on_arrays=kernels.subtract),
    "*": Function(OPERATORS["*"], on_arrays=np.multiply),
    "/": Function(OPERATORS["/"], on_arrays=np.divide),
    "**": Function(OPERATORS["**"], on_arrays=kernels.power),
    "neg": Function(lambda x: 0.0 - x, on_arrays=lambda x: 0.0 - x),
    "sum": Function(lambda *terms: arithmetic.total(terms), on_arrays=kernels.total, in_sympy="Add"),
    "column": Function(lambda *cells: Array(cells), gives="column *", on_arrays=kernels.column),
    "largest": Function(lambda *terms: max(terms), on_arrays=FUNCTIONS["max"].on_arrays, in_sympy="Max"),
    "smallest": Function(lambda *terms: min(terms), on_arrays=FUNCTIONS["min"].on_arrays, in_sympy="Min"),
    # These give the number, from 1, of the first row with the extreme term.
    "at_largest": Function(lambda *terms: terms.index(max(terms)) + 1, on_arrays=kernels.row_of_largest),
    "at_smallest": Function(
        lambda *terms: terms.index(min(terms)) + 1,
        on_arrays=lambda *terms: kernels.row_of_largest(*(-term for term in terms)),
    ),
}


def operation_name(node: Node) -> str:
    return node.name if node.op in ("apply", "rows") else node.op


def operation(name: str) -> Function:
    return OPERATIONS.get(name) or FUNCTIONS[name]


def value_or_nan(function: Function, operands: tuple[Any, ...]) -> Any:
    try:
        value = math.nan if any(type(x) is float and x != x for x in operands) else function.compute(*operands)
    except (ArithmeticError, ValueError):
        return math.nan
    if isinstance(value, Array):
        return value
    return float(value) if math.isfinite(value) else math.nan


def on_arrays(name: str, *operands: Any) -> Any:
    """At least one operand is an array or a Stack."""
    function = operation(name)
    if function.on_arrays:
        try:
            return function.on_arrays(*operands)
        except ValueError:
            pass  # some row has no value: find which
    return _row_by_row(function, operands)


def _row_by_row(function: Function, operands: tuple[Any, ...]) -> Any:
    columns = [x.tolist() if isinstance(x, np.ndarray | Stack) else repeat(x) for x in operands]
    rows = list(zip(*columns, strict=False))
    results = {row: value_or_nan(function, row) for row in dict.fromkeys(rows)}
    values = [results[row] for row in rows]
    return Stack(values) if function.gives_array else np.array(values)
