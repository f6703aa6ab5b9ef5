"""The steps of a compiled program, by name. NaN stands for no value."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ...expression import kernels
from ...expression.mathematics import FUNCTIONS
from ...expression.operations import OPERATIONS, on_arrays
from ...expression.values import Array, Stack


def select(mask: Any, yes: Any, no: Any) -> Any:
    """As np.where, but on the bits of the numbers: without a branch it takes half the time on a mixed mask."""
    yes_bits, no_bits = (np.asarray(side, dtype=float).view(np.int64) for side in (yes, no))
    bits = (yes_bits ^ no_bits) * mask
    bits ^= no_bits
    return bits.view(float)


def choose(*masks_and_values: Any) -> Any:
    """The value under whichever of the exclusive masks is set."""
    masks, values = masks_and_values[::2], masks_and_values[1::2]
    size = len(masks[0])
    counts = [int(np.count_nonzero(mask)) for mask in masks]
    if size in counts and isinstance(values[counts.index(size)], np.ndarray | Stack):
        return values[counts.index(size)]
    if any(isinstance(value, Array | Stack) for value in values):
        return _choose_arrays(masks, values)
    options = [(mask, value) for mask, value, count in zip(masks, values, counts, strict=True) if count]
    result = options.pop()[1] if sum(counts) == size else np.nan
    for mask, value in options:
        result = select(mask, value, result)
    return result if isinstance(result, np.ndarray) else np.full(size, result)


def _choose_arrays(masks: tuple[Any, ...], values: tuple[Any, ...]) -> Stack:
    chosen: list[Array | float] = [np.nan] * len(masks[0])
    for mask, value in zip(masks, values, strict=True):
        for row in np.flatnonzero(mask):
            chosen[row] = value.tolist()[row] if isinstance(value, Stack) else value
    return Stack(chosen)


def worst(*ranks_and_ratios: Any) -> Any:
    """The position of the lowest rank, and among equals of the highest ratio."""
    table = kernels.stacked(ranks_and_ratios)
    ranks, ratios = table[::2], table[1::2]
    return np.argmax(np.where(ranks == ranks.min(axis=0), ratios, -np.inf), axis=0).astype(float)


KERNELS: dict[str, Callable[..., Any]] = {
    **{name: partial(on_arrays, name) for name in (*FUNCTIONS, *OPERATIONS)},
    "add": np.add,
    "<": np.less,
    "<=": np.less_equal,
    ">": np.greater,
    ">=": np.greater_equal,
    "==": np.equal,
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "lacks": lambda x: x.lacking if isinstance(x, Stack) else x != x,
    "where": select,
    "fmax": np.fmax,
    "fmin": np.fmin,
    "whole": lambda x: np.where(x == np.floor(x), x, np.nan),
    "upper": kernels.upper,
    "lower": kernels.lower,
    "bounded": kernels.bounded,
    "interval": kernels.interval,
    "share": kernels.share,
    "between": kernels.between,
    "choose": choose,
    "worst": worst,
}
