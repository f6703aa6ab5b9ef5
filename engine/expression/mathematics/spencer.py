"""Spencer's limit equilibrium of circular slides, many at once.

The forces between slices have one inclination θ. With μ = 1/F and δ = α − θ, their resultant on a slice is
Q = (driving − μ·resisting)/(cos δ + μ·tan φ·sin δ). The slide is in equilibrium when the Q have no sum, and their
moment about the centre is that of the horizontal forces about the bases.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .polylines import Flags, Floats
from .slip_section import Slices

_ROUNDS = 14
_CONVERGED = 1e-7
_LARGEST_TURN = 0.25  # rad, in one round
_LEAST_SUPPORT = 0.2  # of 1 + μ·tan φ·tan δ: near zero a base takes any force, and the solution means nothing


class Solution(NamedTuple):
    margin: Floats  # F or k, and infinite where there is none
    theta: Floats


class _Equations(NamedTuple):
    """Linear in the unknown v, which is μ at rest and k at yield: Q = (fixed + v·varying)/support."""

    sin: Floats
    cos: Floats
    arm: Floats
    friction: Floats
    fixed: Floats
    varying: Floats
    fixed_moment: Floats
    varying_moment: Floats

    def of(self, rows: Flags | NDArray[np.intp]) -> "_Equations":
        return _Equations(*(values[rows] for values in self))


def _equations(slices: Slices, vertical_ratio: float | None) -> _Equations:
    sin, cos, friction, weight = slices.sin, slices.cos, slices.friction, slices.weight
    down, across = weight + slices.water_down, slices.water_across
    driving = down * sin + across * cos
    resisting = slices.cohesion + (down * cos - across * sin - slices.uplift) * friction
    moment = slices.water_moment.sum(axis=1)
    if vertical_ratio is None:
        return _Equations(sin, cos, slices.arm, friction, driving, -resisting, moment, np.zeros_like(moment))
    shaking = weight * (vertical_ratio * sin + cos - (vertical_ratio * cos - sin) * friction)
    inertia = slices.weight_moment.sum(axis=1)
    return _Equations(sin, cos, slices.arm, friction, driving - resisting, shaking, moment, inertia)


def _angles(equations: _Equations, theta: Floats) -> tuple[Floats, Floats]:
    sin, cos = np.sin(theta)[:, None], np.cos(theta)[:, None]
    return equations.sin * cos - equations.cos * sin, equations.cos * cos + equations.sin * sin


def _dot(a: Floats, b: Floats) -> Floats:
    return np.asarray(np.einsum("ij,ij->i", a, b))


def _by_moments(equations: _Equations, theta: Floats, at_rest: bool) -> Floats:
    """The unknown that balances the moments alone. With θ = 0 this is Bishop's simplified method."""
    sin, cos = _angles(equations, theta)
    lever, tilt = equations.arm * cos, equations.friction * sin
    if not at_rest:
        lever /= cos + tilt
        effect = _dot(equations.varying, lever) - equations.varying_moment
        k = (equations.fixed_moment - _dot(equations.fixed, lever)) / effect
        return np.where((effect > 0) & _is_supported(cos, tilt), k, np.nan)
    mu = (equations.fixed_moment - _dot(equations.fixed, equations.arm)) / _dot(equations.varying, equations.arm)
    for _ in range(_ROUNDS):
        support = cos + mu[:, None] * tilt
        force = (equations.fixed + mu[:, None] * equations.varying) / support
        step = (_dot(force, lever) - equations.fixed_moment) / _dot((equations.varying - force * tilt) / support, lever)
        mu = mu - step
        is_open = np.abs(step) > 1e-5
        if is_open.sum() <= len(mu) // 200:
            break
    return np.where((mu > 0) & ~is_open & _is_supported(cos, mu[:, None] * tilt), mu, np.nan)


def _is_supported(cos: Floats, tilt: Floats) -> Flags:
    return np.asarray(((cos > 0) & (cos + tilt > _LEAST_SUPPORT * cos)).all(axis=1))


def _newton_step(equations: _Equations, v: Floats, theta: Floats, at_rest: bool) -> tuple[Floats, Floats, Flags]:
    sin, cos = _angles(equations, theta)
    friction = equations.friction * v[:, None] if at_rest else equations.friction
    tilt = friction * sin
    support = cos + tilt
    force = (equations.fixed + v[:, None] * equations.varying) / support
    by_v = (equations.varying - force * equations.friction * sin if at_rest else equations.varying) / support
    by_theta = force * (friction * cos - sin) / support
    lever = equations.arm * cos
    total, moment = force.sum(axis=1), _dot(force, lever) - equations.fixed_moment - v * equations.varying_moment
    a, b = by_v.sum(axis=1), by_theta.sum(axis=1)
    c = _dot(by_v, lever) - equations.varying_moment
    d = _dot(by_theta, lever) + _dot(force, equations.arm * sin)
    determinant = a * d - b * c
    is_sound = _is_supported(cos, tilt) & ((c < 0) & (v > 0) if at_rest else c > 0)
    return (b * moment - d * total) / determinant, (c * total - a * moment) / determinant, is_sound


def _first_inclination(slices: Slices) -> Floats:
    """That of the mean base, which is right for a plane slide."""
    return np.asarray(0.8 * np.arctan2(_dot(slices.weight, slices.sin), _dot(slices.weight, slices.cos)))


def _margin(v: Floats, at_rest: bool) -> Floats:
    if at_rest:
        return np.where(v > _CONVERGED, 1 / v, np.inf)  # nothing drives a circle in level ground
    return np.where(np.isfinite(v), v, np.inf)


def estimate(slices: Slices, vertical_ratio: float | None) -> Floats:
    """A quick value, to tell which circles are worth solving."""
    at_rest = vertical_ratio is None
    with np.errstate(all="ignore"):
        return _margin(_start(_equations(slices, vertical_ratio), _first_inclination(slices), at_rest)[0], at_rest)


def _start(equations: _Equations, theta: Floats, at_rest: bool) -> tuple[Floats, Floats]:
    v = _by_moments(equations, theta, at_rest)
    lost = np.isnan(v)
    if lost.any():
        theta = np.where(lost, 0.0, theta)
        v[lost] = _by_moments(equations.of(lost), theta[lost], at_rest)
    return v, theta


def solve(slices: Slices, vertical_ratio: float | None) -> Solution:
    """The factor F at rest if the ratio is None, and else the k at which F is 1 under k·W across and ratio·k·W down.

    A circle with no solution is not dropped, for it may be the least safe: it gets Bishop's value, with θ = 0.
    """
    at_rest = vertical_ratio is None
    with np.errstate(all="ignore"):
        equations = _equations(slices, vertical_ratio)
        v, theta = _start(equations, _first_inclination(slices), at_rest)
        is_solved = np.zeros(len(v), bool)
        rows = np.flatnonzero(np.isfinite(v))
        for _ in range(_ROUNDS):
            if not len(rows):
                break
            change, turn, is_sound = _newton_step(equations.of(rows), v[rows], theta[rows], at_rest)
            share = np.minimum(1.0, _LARGEST_TURN / np.abs(turn))
            v[rows] += share * change
            theta[rows] += share * turn
            has_settled = (np.abs(change) < _CONVERGED) & (np.abs(turn) < 1e3 * _CONVERGED)
            is_solved[rows] = has_settled & is_sound
            rows = rows[~has_settled & (np.abs(theta[rows]) < np.pi / 2)]
        rest = ~is_solved
        if rest.any():
            theta[rest] = 0.0
            v[rest] = _by_moments(equations.of(rest), theta[rest], at_rest)
        return Solution(_margin(v, at_rest), theta)
