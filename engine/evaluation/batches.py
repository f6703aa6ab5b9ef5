"""Many rows at once.

A rule is run on a whole column as if on one row: its row numbers, and the values that differ between rows, are
arrays. Where the rows would go different ways, as at a condition that holds for only some, the batch is split and the
rule is run on each part. So every row of a batch has the same clause, the same case and the same status.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias, TypeVar

import numpy as np

from ..design.design import Index
from ..expression import kernels
from ..expression.nodes import COMPARISON, Node
from ..expression.operations import on_arrays, operation, operation_name

T = TypeVar("T")
Cells: TypeAlias = tuple[Any, ...]  # an Index, or for a batch an array of row numbers for each table
FEW = 12  # up to this many, rows are quicker one by one


class _Split(Exception):
    def __init__(self, keys: Any) -> None:
        self.keys = keys


def same(value: Any) -> Any:
    """The value that all rows of the batch share. If they do not, the batch is split by it."""
    if type(value) is not np.ndarray:
        return value
    if (value != value[0]).any():
        raise _Split(value)
    return value.item(0)


def one_by_one(values: Any) -> None:
    """Splits the batch into single rows, if there is an array among the values."""
    for value in values:
        if type(value) is np.ndarray:
            raise _Split(np.arange(len(value)))


def is_batch(cells: Cells) -> bool:
    return np.ndarray in map(type, cells)


def indices_in(cells: Cells) -> list[Index]:
    return list(zip(*(rows.tolist() for rows in np.broadcast_arrays(*cells)), strict=True))


def index_at(cells: Cells, position: int = 0) -> Index:
    return tuple(rows.item(position) if type(rows) is np.ndarray else rows for rows in cells)


def in_batches(shape: Sequence[int], rule: Callable[[Cells], T]) -> list[tuple[Cells, T]]:
    """The rule in every cell of a table or grid, in the order of each batch's first cell."""
    if not shape:
        return [((), rule(()))]
    if math.prod(shape) <= FEW:
        return [(index, rule(index)) for index in _indices(tuple(shape))]
    found: list[tuple[Cells, T]] = []
    pending: list[Cells] = [tuple(np.indices(shape).reshape(len(shape), -1))]
    while pending:
        cells = pending.pop()
        if len(cells[0]) <= FEW:
            found += [(index, rule(index)) for index in indices_in(cells)]
            continue
        try:
            found.append((cells, rule(cells)))
        except _Split as split:
            pending += _parts(cells, split.keys)
    return sorted(found, key=lambda pair: index_at(pair[0]))


@lru_cache(maxsize=64)
def _indices(shape: Index) -> list[Index]:
    return list(itertools.product(*map(range, shape)))


def _parts(cells: Cells, keys: Any) -> list[Cells]:
    order = np.argsort(keys, kind="stable")
    starts = np.flatnonzero(keys[order][1:] != keys[order][:-1]) + 1
    return [tuple(rows[part] for rows in cells) for part in reversed(np.split(order, starts))]


def in_a_batch(node: Node, operands: Sequence[Any]) -> Any:
    """An operation on arrays. Rows without a value are sent back one by one, to be given their reasons."""
    with np.errstate(all="ignore"):
        if node.op in COMPARISON:
            return same(kernels.compare(node.op, *operands))
        if node.op == "in":
            return any(same(kernels.compare("==", operands[0], option)) for option in operands[1:])
        if node.op == "interpolate":
            result = kernels.interpolate(operands[0], node.value)
        else:
            if operation(operation_name(node)).gives_array:
                one_by_one(operands)
            result = on_arrays(operation_name(node), *operands)
    if not same(np.isfinite(result)):
        one_by_one(operands)
    return result
