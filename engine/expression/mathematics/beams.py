"""A uniform upright beam, held at its foot and by rigid props, under pressures that vary linearly from the foot."""

from itertools import pairwise
from typing import Any

import numpy as np

from ...text import Text
from ..values import Array, Stack
from .function import Function
from .modal_arrays import picked

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)  # exact for the quartics integrated here
_HALVINGS = 60


def _deflection(at: Any, load_at: Any) -> Any:
    """Of a cantilever of unit stiffness, under a unit force."""
    lower, higher = np.minimum(at, load_at), np.maximum(at, load_at)
    return lower**2 * (3 * higher - lower) / 6


def _deflections_under_pressure(at: Any, reach: Any, at_foot: Any, at_reach: Any) -> Any:
    total = 0.0
    for start, end in pairwise((0.0, np.minimum(at, reach), reach)):
        for point, weight in zip(_POINTS, _WEIGHTS, strict=True):
            height = start + (end - start) * (point + 1) / 2
            pressure = at_foot + (at_reach - at_foot) * height / reach
            total += (end - start) / 2 * weight * pressure * _deflection(at, height)
    return total


def _prop_reactions(props: Array | Stack, number: Any, fixity: Any, *pressure: Any) -> Any:
    """For many beams. The first axis of every array here is the beam."""
    heights = np.atleast_2d(props.data)
    if np.ndim(fixity) or fixity not in (0, 1) or not (np.diff(heights, prepend=0.0) > 0).all():
        raise ValueError("these beams must be taken one by one")
    heights, reach, at_foot, at_reach = np.broadcast_arrays(heights, *(np.reshape(x, (-1, 1)) for x in pressure))
    flexibility = _deflection(heights[:, :, None], heights[:, None, :])
    deflections = _deflections_under_pressure(heights, np.where(reach <= 0, 1.0, reach), at_foot, at_reach)
    if fixity == 0:
        # The foot's rotation is one more unknown, and its lack of moment one more equation.
        corner = np.zeros((len(heights), 1, 1))
        flexibility = np.block([[flexibility, heights[:, :, None]], [heights[:, None, :], corner]])
        deflections = np.hstack([deflections, ((at_foot + 2 * at_reach) * reach**2 / 6)[:, :1]])
    forces = np.linalg.solve(flexibility, deflections[..., None])[:, : heights.shape[1], 0]
    forces = np.where(reach <= 0, 0.0 * forces + 0.0, forces)
    return picked(forces if len(forces) > 1 else forces[0], number)


def prop_reaction(props: Array, number: float, fixity: float, reach: float, at_foot: float, at_reach: float) -> float:
    heights = props.data
    if heights[0] <= 0 or np.any(np.diff(heights) <= 0):
        raise ValueError(Text("each prop must be above the one before", "cada apoyo debe estar sobre el anterior"))
    if number not in range(1, len(heights) + 1) or fixity not in (0, 1):
        raise ValueError(Text("there is no such prop or fixity", "no existe ese apoyo o ese empotramiento"))
    return float(_prop_reactions(props, number, fixity, reach, at_foot, at_reach))


def _force_above(height: float, reach: float, at_foot: float, at_reach: float) -> float:
    loaded = reach - height
    return loaded * (at_reach + (at_foot - at_reach) * loaded / reach / 2) if loaded > 0 else 0.0


def height_of_force(force: float, *pressures: float) -> float:
    first, second = pressures[:3], pressures[3:]
    low, high = 0.0, max(first[0], second[0])
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        is_too_low = _force_above(middle, *first) + _force_above(middle, *second) > force
        low, high = (middle, high) if is_too_low else (low, middle)
    return low


def _heights_of_force(force: Any, *pressures: Any) -> Any:
    def above(height: Any, reach: Any, at_foot: Any, at_reach: Any) -> Any:
        loaded = reach - height
        return np.where(loaded > 0, loaded * (at_reach + (at_foot - at_reach) * loaded / reach / 2), 0.0)

    low = 0.0 * (force + sum(pressures)) + 0.0  # NaN where an operand is
    high = low + np.maximum(pressures[0], pressures[3])
    with np.errstate(all="ignore"):
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            is_too_low = above(middle, *pressures[:3]) + above(middle, *pressures[3:]) > force
            low, high = np.where(is_too_low, middle, low), np.where(is_too_low, high, middle)
    return low


_PRESSURE = ("m", "kPa", "kPa")

FUNCTIONS = {
    "prop_reaction": Function(
        prop_reaction,
        ("column m", "", "", *_PRESSURE),
        "kN/m",
        on_arrays=_prop_reactions,
        meaning=Text(
            "(y, i, e, c, p₀, p₁): the force in prop i of a uniform beam on rigid props at the heights y, with its "
            "foot fixed if e = 1 and pinned if e = 0, under a pressure from p₀ at the foot to p₁ at the height c",
            "(y, i, e, c, p₀, p₁): la fuerza en el apoyo i de una viga uniforme con apoyos rígidos a las alturas y, "
            "con el pie empotrado si e = 1 y articulado si e = 0, bajo una presión de p₀ en el pie a p₁ a la altura c",
        ),
    ),
    "height_of_force": Function(
        height_of_force,
        ("kN/m", *_PRESSURE, *_PRESSURE),
        "m",
        on_arrays=_heights_of_force,
        meaning=Text(
            "(F, c, p₀, p₁, c′, p₀′, p₁′): the height above which the two pressures add up to F; each runs from p₀ at "
            "the foot to p₁ at the height c",
            "(F, c, p₀, p₁, c′, p₀′, p₁′): la altura sobre la cual las dos presiones suman F; cada una va de p₀ en el "
            "pie a p₁ a la altura c",
        ),
    ),
}
