"""The series of `potential_flow` for many containers at once: the same terms, summed in a cheaper order.

A term is F(ν/γ) times a weight that does not depend on γ. Where ν/γ is large, F is a power series in γ/ν, so the
weights of all those terms can be added up first, once for each power.
"""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..arithmetic import EQUAL_WITHIN
from .bessel import i2_over_i1

SLENDERNESS = (1e-3, 1e3)
LARGEST_COEFFICIENT = 1e6
_FAR = 25  # from this ν/γ on, the power series holds to rounding
_POWERS = 14
_NEGLIGIBLE = 1e-15
_AT_ONCE = 220  # keeps the work arrays below the size at which malloc maps new pages
_STRIDE = 32
Weights = Callable[[Any, Any], Any]  # of ν and of (−1)ⁿ; a row for each sum that is wanted


def wave_numbers(gamma: float) -> tuple[Any, Any]:
    """ν and (−1)ⁿ. Terms fall off only once ν passes γ, so a slender container takes more. Sums hold to about 1e-5."""
    n = np.arange(1024 + 16 * math.floor(gamma))
    return (n + 0.5) * math.pi, 1.0 - 2 * (n & 1)


def _powers_of_i1_over_its_slope() -> Any:
    """From Riccati's equation for y = I₁′/I₁, which is y′ + y² + y/x = 1 + 1/x²."""
    y, inverse = [1.0], [1.0]
    for m in range(1, _POWERS):
        y.append(((m == 2) + (m - 2) * y[m - 1] - sum(y[i] * y[m - i] for i in range(1, m))) / 2)
        inverse.append(-sum(y[i] * inverse[m - i] for i in range(1, m + 1)))
    return np.array(inverse)


class _Factor(NamedTuple):
    near: Callable[[Any], Any]  # F(x)
    far: tuple[float, ...]  # its coefficients of 1, 1/x, 1/x², …


_G = _powers_of_i1_over_its_slope()
_WALL = _Factor(lambda x: 1 / (1 / x + i2_over_i1(x)), tuple(_G))  # I₁/I₁′
_BOTTOM = _Factor(lambda x: 1 - _WALL.near(x) / x, (1.0, *-_G[:-1]))  # I₂/I₁′
_FLAT_WALL = _Factor(np.tanh, (1.0,))


@lru_cache(maxsize=8)
def _near_factors(factor: _Factor, gammas: bytes, count: int) -> Any:
    """One container is asked for many sums."""
    return factor.near((np.arange(count) + 0.5) * math.pi / np.frombuffer(gammas)[:, None])


def _turns(angle: Any, count: int) -> Any:
    """exp(i k angle) for k from 0, a row for each k: by products, which cost far less than sines."""
    turns = np.ones((count, len(angle)), dtype=complex)
    step, done = np.exp(1j * angle), 1
    while done < count:
        more = min(done, count - done)
        np.multiply(turns[:more], step, out=turns[done : done + more])
        step, done = step * step, done + more
    return turns


def _against_cosines(table: Any, zeta: Any) -> Any:
    """Σ t cos(ν ς) for each row t of the table and each ς.

    With n = 32 p + q, exp(i ν ς) is a factor of p times one of q. The sums over q are then one product of matrices.
    """
    strides = math.ceil(table.shape[1] / _STRIDE)
    blocks = np.pad(table, [(0, 0), (0, strides * _STRIDE - table.shape[1])]).reshape(len(table), strides, _STRIDE)
    counts = (np.abs(blocks).sum(axis=2) > _NEGLIGIBLE) * np.arange(1, strides + 1)
    sums = np.zeros((len(table), len(zeta)))
    for start in range(0, len(zeta), _AT_ONCE):
        angle = math.pi * zeta[start : start + _AT_ONCE]
        fine, coarse = _turns(angle, _STRIDE) * np.exp(0.5j * angle), _turns(_STRIDE * angle, strides).conj()
        for row, count in enumerate(counts.max(axis=1).tolist()):  # high powers die out long before the series ends
            parts = np.einsum("pz,pz->z", blocks[row, :count] @ fine.view(float), coarse[:count].view(float))
            sums[row, start : start + _AT_ONCE] = parts[::2] + parts[1::2]
    return sums


def _sums_of_equal_length(factor: _Factor, weights: Weights, gamma: Any, zeta: Any) -> Any:
    nu, sign = wave_numbers(gamma[0])
    count = math.ceil(_FAR * (math.floor(gamma[0]) + 1) / math.pi)
    table, near = np.atleast_2d(weights(nu, sign)), _near_factors(factor, gamma.tobytes(), count)
    if zeta is not None:
        near = near * (_turns(math.pi * zeta, count) * np.exp(0.5j * math.pi * zeta)).real.T
    sums = table[:, :count] @ near.T
    far = table * (np.arange(len(nu)) >= count) * np.array(factor.far)[:, None, None]
    top = math.floor(gamma[0]) + 1
    far *= np.vander(top / nu, len(far), increasing=True).T[:, None, :]
    by_power = far.sum(axis=2) if zeta is None else _against_cosines(far.reshape(-1, len(nu)), zeta)
    sums += np.polynomial.polynomial.polyval(gamma / top, by_power.reshape(len(far), len(table), -1), tensor=False)
    return sums.T


def _sums(factor: _Factor, weights: Weights, gamma: Any, zeta: Any = None) -> Any:
    """Σ F(ν/γ) w cos(ν ς) for each row w of the weights; without ς, Σ F(ν/γ) w."""
    if zeta is not None and np.ndim(zeta) == 0:
        return _sums(factor, lambda nu, sign: weights(nu, sign) * np.cos(nu * zeta), gamma)
    gamma = np.atleast_1d(gamma) if zeta is None else np.broadcast_to(gamma, zeta.shape)
    sums = np.full((len(gamma), len(np.atleast_2d(weights(np.ones(1), np.ones(1))))), np.nan)
    lengths = np.where((gamma >= SLENDERNESS[0]) & (gamma <= SLENDERNESS[1]), np.floor(gamma), -1)
    for length in np.unique(lengths[lengths >= 0]):
        rows = lengths == length
        sums[rows] = _sums_of_equal_length(factor, weights, gamma[rows], None if zeta is None else zeta[rows])
    return sums


def _shapes(nu: Any, sign: Any) -> Any:
    """∫ f cos(ν ς) dς for f = 1, ς and ς²."""
    return np.array([sign / nu, sign / nu - 1 / nu**2, sign / nu - 2 * sign / nu**3])


def _coefficients(f: tuple[Any, ...]) -> Any:
    coefficients = np.stack(np.broadcast_arrays(*f), axis=-1)
    return np.where(np.abs(coefficients) <= LARGEST_COEFFICIENT, coefficients, np.nan)


def _shaped(factor: _Factor, weight: Weights, f: tuple[Any, ...], gamma: Any, zeta: Any = None) -> Any:
    """Σ 2 F cₙ w cos(ν ς)/ν, where cₙ is of the wall's shape f."""
    coefficients = _coefficients(f)
    mixed = coefficients if coefficients.ndim == 1 else np.eye(3)  # one shape for all makes one sum, not three
    sums = _sums(factor, lambda nu, sign: mixed @ _shapes(nu, sign) * 2 * weight(nu, sign) / nu, gamma, zeta)
    return sums[:, 0] if coefficients.ndim == 1 else (sums * coefficients).sum(axis=1)


def _below_the_surface(value: Any, zeta: Any) -> Any:
    at_its_level = np.where(zeta >= 1 - EQUAL_WITHIN, 0.0 * value + 0.0, value)
    return np.where((zeta >= 0) & (zeta <= 1 + EQUAL_WITHIN), at_its_level, np.nan)


def pressure(gamma: Any, zeta: Any, *f: Any) -> Any:
    return _below_the_surface(_shaped(_WALL, lambda nu, sign: 1.0, f, gamma, zeta), zeta)


def force(gamma: Any, *f: Any) -> Any:
    return gamma * _shaped(_WALL, lambda nu, sign: sign / nu, f, gamma)


def wall_moment(gamma: Any, zeta: Any, *f: Any) -> Any:
    relief = gamma * _shaped(_WALL, lambda nu, sign: nu**-2, f, gamma, zeta)
    return _below_the_surface((1 - zeta) * force(gamma, *f) - relief, zeta)


def base_moment(gamma: Any, *f: Any) -> Any:
    return _shaped(_BOTTOM, lambda nu, sign: 1 / nu, f, gamma)


def inertia(gamma: Any, *f: Any) -> Any:
    def part(power: int) -> Any:
        return _coefficients(f)[..., power] * _shaped(_WALL, lambda nu, sign: _shapes(nu, sign)[power], f, gamma)

    return gamma * (part(0) + part(1) + part(2))


def rectangle_pressure(gamma: Any, zeta: Any) -> Any:
    return _below_the_surface(_sums(_FLAT_WALL, lambda nu, sign: 2 * sign / nu**2, gamma, zeta)[:, 0], zeta)
