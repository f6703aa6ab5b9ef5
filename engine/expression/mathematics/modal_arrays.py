"""The functions of `modal` for many rows or many designs at once. The data of a Stack has the design as its first axis.

Where sizes disagree they raise ValueError, and the caller goes row by row to learn why.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..arithmetic import EQUAL_WITHIN
from ..values import Array, Stack

SINGULAR = 1e-12  # least over greatest eigenvalue: below it, rounding shows in the longest period
_NODE = 1e-12  # a smaller ordinate of a shape is rounding, and has no sign
Many = Array | Stack


class Modes(NamedTuple):
    """NaN where the model has none."""

    periods: Any
    shapes: Any  # a column for each mode
    mass_shares: Any


def is_positive(eigenvalues: Any) -> Any:
    return eigenvalues[..., 0] > SINGULAR * np.abs(eigenvalues[..., -1])


def _made_sound(matrix: Any) -> tuple[Any, Any]:
    """The matrices, with the identity for any that is not symmetric and positive; and which were."""
    identity, size = np.eye(matrix.shape[-1]), np.abs(matrix).max(axis=(-2, -1))
    is_sound = np.abs(matrix - matrix.mT).max(axis=(-2, -1)) <= EQUAL_WITHIN * size
    is_sound = is_sound & is_positive(np.linalg.eigvalsh(np.where(is_sound[..., None, None], matrix, identity)))
    return np.where(is_sound[..., None, None], matrix, identity), is_sound


@lru_cache(maxsize=4)
def modes_of(mass: Many, stiffness: Many) -> Modes:
    (m, mass_is_sound), (k, stiffness_is_sound) = _made_sound(mass.data), _made_sound(stiffness.data)
    # With M = L Lᵀ the problem becomes an ordinary symmetric one, and its vectors have unit modal mass.
    inverse = np.linalg.inv(np.linalg.cholesky(m))
    squares, vectors = np.linalg.eigh(inverse @ k @ inverse.mT)
    sound = np.where(mass_is_sound & stiffness_is_sound & is_positive(squares), 1.0, np.nan)[..., None]
    shapes = inverse.mT @ vectors
    shares = (m.sum(axis=-2, keepdims=True) @ shapes)[..., 0, :] ** 2 / m.sum(axis=(-2, -1))[..., None]
    return Modes(2 * np.pi / np.sqrt(squares * sound), _normalised(shapes) * sound[..., None], shares * sound)


def _normalised(shapes: Any) -> Any:
    """Largest ordinate 1 in size, and the last that moves positive, whatever sign the solver chose."""
    scaled = shapes / np.abs(shapes).max(axis=-2, keepdims=True)
    scaled[np.abs(scaled) < _NODE] = 0.0
    last_to_move = scaled.shape[-2] - 1 - (scaled[..., ::-1, :] != 0).argmax(axis=-2, keepdims=True)
    return scaled * np.sign(np.take_along_axis(scaled, last_to_move, axis=-2)) + 0.0


def picked(data: Any, *numbers: Any) -> Any:
    """By numbers from 1, along the last axes; NaN where there is no such entry."""
    sizes = data.shape[data.ndim - len(numbers) :]
    exists = [(number >= 1) & (number <= size) & (number % 1 == 0) for number, size in zip(numbers, sizes, strict=True)]
    positions = [
        np.where(is_there, number - 1, 0).astype(np.intp) for number, is_there in zip(numbers, exists, strict=True)
    ]
    designs = [np.arange(len(data))] if data.ndim > len(numbers) else []
    return np.where(np.all(np.broadcast_arrays(*exists), axis=0), data[*designs, *positions], np.nan)


def diagonal_matrix(values: Stack) -> Stack:
    return Stack(values.data[..., None] * np.eye(values.data.shape[-1]))


def chain_matrix(springs: Stack) -> Stack:
    size = springs.data.shape[-1]
    stretch = np.eye(size) - np.eye(size, k=-1)  # of each spring, for a unit movement of each mass
    return Stack(stretch.T @ (springs.data[..., None] * stretch))


def matrix_size(matrix: Stack) -> Any:
    return np.where(matrix.lacking, np.nan, matrix.data.shape[-1])


def row_sum(matrix: Many, row: Any) -> Any:
    return picked(matrix.data.sum(axis=-1), row)


def _product(matrix: Many, vector: Many) -> Any:
    return (matrix.data @ vector.data[..., None])[..., 0]


def row_product(matrix: Many, vector: Many, row: Any) -> Any:
    return picked(_product(matrix, vector), row)


def quadratic_form(matrix: Many, vector: Many) -> Any:
    return (_product(matrix, vector) * vector.data).sum(axis=-1)


def natural_period(mass: Many, stiffness: Many, mode: Any) -> Any:
    return picked(modes_of(mass, stiffness).periods, mode)


def mode_shape(mass: Many, stiffness: Many, mode: Any, row: Any) -> Any:
    return picked(modes_of(mass, stiffness).shapes, row, mode)


def modes_longer_than(mass: Many, stiffness: Many, period: Any) -> Any:
    periods = modes_of(mass, stiffness).periods
    count = (periods > np.expand_dims(period, -1) * (1 + EQUAL_WITHIN)).sum(axis=-1)
    return np.where(np.isnan(periods[..., 0] + period), np.nan, count)


def modes_for_mass(mass: Many, stiffness: Many, share: Any) -> Any:
    reached = modes_of(mass, stiffness).mass_shares.cumsum(axis=-1) >= np.expand_dims(share, -1) * (1 - EQUAL_WITHIN)
    return np.where(reached.any(axis=-1), reached.argmax(axis=-1) + 1.0, np.nan)


def _require_same_size(first: Many, second: Many) -> None:
    if first.data.shape[-1] != second.data.shape[-1]:
        raise ValueError("the sizes differ")


def grouped_srss(values: Many, groups: Many) -> Any:
    _require_same_size(values, groups)
    sizes, together = np.abs(values.data), groups.data[..., :, None] == groups.data[..., None, :]
    squares = (sizes[..., None, :] @ together @ sizes[..., :, None])[..., 0, 0]
    return np.where(np.isnan(groups.data).any(axis=-1), np.nan, np.sqrt(squares))


def correlations(periods: Any, damping: Any) -> Any:
    """Der Kiureghian's coefficients for white noise, with one damping ratio for all modes."""
    f, squared = periods[..., :, None] / periods[..., None, :], np.expand_dims(damping, (-2, -1)) ** 2
    return 8 * squared * (1 + f) * f**1.5 / ((1 - f**2) ** 2 + 4 * squared * f * (1 + f) ** 2)


def cqc(values: Many, periods: Many, damping: Any) -> Any:
    _require_same_size(values, periods)
    squares = (values.data[..., None, :] @ correlations(periods.data, damping) @ values.data[..., :, None])[..., 0, 0]
    return np.where((damping > 0) & (periods.data.min(axis=-1) > 0), np.sqrt(np.maximum(squares, 0.0)), np.nan)
