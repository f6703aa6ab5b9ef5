"""Eigenvalues of a structure, and the combination of its modes.

Modes and rows are counted from 1, and the modes run from the longest period down. The ground moves every
degree of freedom by the same amount.
"""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...text import Text
from ..arithmetic import EQUAL_WITHIN
from ..values import Array
from . import modal_arrays
from .function import Function

Floats = NDArray[np.float64]

_MASS = Text("the mass matrix", "la matriz de masas")
_STIFFNESS = Text("the stiffness matrix", "la matriz de rigidez")


def _position(number: float, size: int) -> int:
    if not 1 <= number <= size or number != round(number):
        cause = Text("{n:g} is not a whole number from 1 to {size}", "{n:g} no es un entero de 1 a {size}")
        raise ValueError(cause.fill(n=number, size=size))
    return round(number) - 1


def _require_same_size(first: Array, second: Array) -> None:
    if len(first.data) != len(second.data):
        cause = Text("the sizes differ: {a} and {b} rows", "los tamaños no coinciden: {a} y {b} filas")
        raise ValueError(cause.fill(a=len(first.data), b=len(second.data)))


def _require_symmetric(matrix: Floats, name: Text) -> None:
    differences = np.abs(matrix - matrix.T)
    if differences.max() > EQUAL_WITHIN * np.abs(matrix).max():
        row, column = divmod(int(differences.argmax()), len(matrix))
        cause = Text(
            "{name} is not symmetric: see row {i}, column {j}", "{name} no es simétrica: vea la fila {i}, columna {j}"
        )
        raise ValueError(cause.fill(name=name, i=row + 1, j=column + 1))


@lru_cache(maxsize=16)
def _solve(mass: Array, stiffness: Array) -> modal_arrays.Modes:
    _require_same_size(mass, stiffness)
    modes = modal_arrays.modes_of(mass, stiffness)
    if not np.isnan(modes.periods[0]):
        return modes
    _require_symmetric(mass.data, _MASS)
    mass_is_positive = modal_arrays.is_positive(np.linalg.eigvalsh(mass.data))
    if mass_is_positive:
        _require_symmetric(stiffness.data, _STIFFNESS)
    cause = Text(
        "{name} is not positive definite, or is too nearly singular",
        "{name} no es definida positiva, o es casi singular",
    )
    raise ValueError(cause.fill(name=_STIFFNESS if mass_is_positive else _MASS))


@lru_cache(maxsize=16)
def diagonal_matrix(values: Array) -> Array:
    return Array(np.diag(values.data))


@lru_cache(maxsize=16)
def chain_matrix(springs: Array) -> Array:
    """Springs in series, the first of them fixed to the ground."""
    above = springs.data[1:]
    return Array(np.diag(springs.data + np.append(above, 0.0)) - np.diag(above, 1) - np.diag(above, -1))


def matrix_size(matrix: Array) -> float:
    return len(matrix.data)


def row_sum(matrix: Array, row: float) -> float:
    return math.fsum(matrix.data[_position(row, len(matrix.data))])


def row_product(matrix: Array, vector: Array, row: float) -> float:
    return float(_product(matrix, vector)[_position(row, len(matrix.data))])


@lru_cache(maxsize=1024)
def _product(matrix: Array, vector: Array) -> Floats:
    _require_same_size(matrix, vector)
    return np.asarray(matrix.data @ vector.data)


def quadratic_form(matrix: Array, vector: Array) -> float:
    return float(_product(matrix, vector) @ vector.data)


def natural_period(mass: Array, stiffness: Array, mode: float) -> float:
    periods = _solve(mass, stiffness).periods
    return float(periods[_position(mode, len(periods))])


def mode_shape(mass: Array, stiffness: Array, mode: float, row: float) -> float:
    shapes = _solve(mass, stiffness).shapes
    return float(shapes[_position(row, len(shapes)), _position(mode, len(shapes))])


def modes_longer_than(mass: Array, stiffness: Array, period: float) -> float:
    return int((_solve(mass, stiffness).periods > period * (1 + EQUAL_WITHIN)).sum())


def modes_for_mass(mass: Array, stiffness: Array, share: float) -> float:
    reached = np.cumsum(_solve(mass, stiffness).mass_shares) >= share * (1 - EQUAL_WITHIN)
    if not reached.any():
        raise ValueError(Text("no modes hold more than the whole mass", "los modos no reúnen más que la masa total"))
    return int(reached.argmax()) + 1


def grouped_srss(values: Array, groups: Array) -> float:
    _require_same_size(values, groups)
    _, members = np.unique(groups.data, return_inverse=True)
    return math.hypot(*np.bincount(members, np.abs(values.data)))


@lru_cache(maxsize=16)
def _correlations(periods: Array, damping: float) -> Floats:
    if damping <= 0 or periods.data.min() <= 0:
        raise ValueError(
            Text("periods and damping must be positive", "los periodos y el amortiguamiento deben ser positivos")
        )
    return np.asarray(modal_arrays.correlations(periods.data, damping))


def cqc(values: Array, periods: Array, damping: float) -> float:
    _require_same_size(values, periods)
    # Equal and opposite values at one period cancel, and may round to just below zero.
    return math.sqrt(max(float(values.data @ _correlations(periods, damping) @ values.data), 0.0))


_MODEL = ("matrix kg", "matrix N/m")

FUNCTIONS = {
    "diagonal_matrix": Function(
        diagonal_matrix, ("column *",), "matrix *", on_arrays=modal_arrays.diagonal_matrix,
        meaning=Text("the matrix with these values on its diagonal", "la matriz con estos valores en su diagonal"),
    ),
    "chain_matrix": Function(
        chain_matrix, ("column *",), "matrix *", on_arrays=modal_arrays.chain_matrix,
        meaning=Text(
            "the matrix of springs in series from a fixed base: k_j + k_(j+1) on the diagonal, −k_(j+1) beside it",
            "la matriz de muelles en serie desde una base fija: k_j + k_(j+1) en la diagonal y −k_(j+1) a sus lados",
        ),
    ),
    "matrix_size": Function(
        matrix_size, ("matrix *",), on_arrays=modal_arrays.matrix_size,
        meaning=Text("the number of rows of the matrix", "el número de filas de la matriz"),
    ),
    "row_sum": Function(
        row_sum, ("matrix *", ""), "*", on_arrays=modal_arrays.row_sum,
        meaning=Text("(A, j): the sum of row j of A", "(A, j): la suma de la fila j de A"),
    ),
    "inertia_force": Function(
        row_product, ("matrix kg", "column m/s2", ""), "kN", on_arrays=modal_arrays.row_product,
        meaning=Text(
            "(M, a, j): row j of M·a, which is m_j·a_j if M is diagonal",
            "(M, a, j): la fila j de M·a, que es m_j·a_j si M es diagonal",
        ),
    ),
    "quadratic_form": Function(
        quadratic_form, ("matrix *", "column "), "*", on_arrays=modal_arrays.quadratic_form,
        meaning=Text(
            "(M, Φ): Φᵀ·M·Φ, which is Σ m_j·Φ_j² if M is diagonal",
            "(M, Φ): Φᵀ·M·Φ, que es Σ m_j·Φ_j² si M es diagonal",
        ),
    ),
    "natural_period": Function(
        natural_period, (*_MODEL, ""), "s", on_arrays=modal_arrays.natural_period,
        meaning=Text(
            "(M, K, i): 2π/ω for the i-th lowest root of det(K − ω²·M) = 0",
            "(M, K, i): 2π/ω para la i-ésima raíz, de menor a mayor, de det(K − ω²·M) = 0",
        ),
    ),
    "mode_shape": Function(
        mode_shape, (*_MODEL, "", ""), on_arrays=modal_arrays.mode_shape,
        meaning=Text(
            "(M, K, i, j): ordinate j of mode i of K·Φ = ω²·M·Φ, scaled so that the largest is 1 in size",
            "(M, K, i, j): ordenada j del modo i de K·Φ = ω²·M·Φ, con la mayor igual a 1 en valor absoluto",
        ),
    ),
    "modes_longer_than": Function(
        modes_longer_than, (*_MODEL, "s"), on_arrays=modal_arrays.modes_longer_than,
        meaning=Text(
            "(M, K, T): how many natural periods exceed T", "(M, K, T): cuántos periodos propios superan T"
        ),
    ),
    "modes_for_mass": Function(
        modes_for_mass, (*_MODEL, ""), on_arrays=modal_arrays.modes_for_mass,
        meaning=Text(
            "(M, K, p): how many modes, from the first, it takes for their effective masses to reach the share p",
            "(M, K, p): cuántos modos, desde el primero, hacen falta para que su masa efectiva alcance la fracción p",
        ),
    ),
    "grouped_srss": Function(
        grouped_srss, ("column *", "column "), "*", on_arrays=modal_arrays.grouped_srss,
        meaning=Text(
            "(S, groups): √(Σ G²), where each G is Σ |S_i| over the modes of one group",
            "(S, grupos): √(Σ G²), donde cada G es Σ |S_i| en los modos de un grupo",
        ),
    ),
    "cqc": Function(
        cqc, ("column *", "column s", ""), "*", on_arrays=modal_arrays.cqc,
        meaning=Text(
            "(S, T, ζ): √(Σ Σ π_ij·S_i·S_j), with π_ij = 8ζ²·(1 + f)·f^1.5/((1 − f²)² + 4ζ²·f·(1 + f)²), f = T_i/T_j",
            "(S, T, ζ): √(Σ Σ π_ij·S_i·S_j), con π_ij = 8ζ²·(1 + f)·f^1,5/((1 − f²)² + 4ζ²·f·(1 + f)²), f = T_i/T_j",
        ),
    ),
}  # fmt: skip
