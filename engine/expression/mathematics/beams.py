"""A uniform upright beam, held at its foot and by rigid props, under pressures that vary linearly from the foot."""

from itertools import pairwise
from typing import Any

import numpy as np

from ...text import Text
from ..values import Array
from .function import Function

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)  # exact for the quartics integrated here
_HALVINGS = 60


def _deflection(at: Any, load_at: Any) -> Any:
    """Of a cantilever of unit stiffness, under a unit force."""
    lower, higher = np.minimum(at, load_at), np.maximum(at, load_at)
    return lower**2 * (3 * higher - lower) / 6


def _deflection_under_pressure(at: float, reach: float, at_foot: float, at_reach: float) -> float:
    total = 0.0
    for start, end in pairwise((0.0, min(at, reach), reach)):
        heights = start + (end - start) * (_POINTS + 1) / 2
        pressures = at_foot + (at_reach - at_foot) * heights / reach
        total += (end - start) / 2 * float(np.sum(_WEIGHTS * pressures * _deflection(at, heights)))
    return total


def prop_reaction(props: Array, number: float, fixity: float, reach: float, at_foot: float, at_reach: float) -> float:
    heights = props.data
    if heights[0] <= 0 or np.any(np.diff(heights) <= 0):
        raise ValueError(Text("each prop must be above the one before", "cada apoyo debe estar sobre el anterior"))
    if number not in range(1, len(heights) + 1) or fixity not in (0, 1):
        raise ValueError(Text("there is no such prop or fixity", "no existe ese apoyo o ese empotramiento"))
    if reach <= 0:
        return 0.0
    flexibility = _deflection(heights[:, None], heights[None, :])
    deflections = np.array([_deflection_under_pressure(at, reach, at_foot, at_reach) for at in heights])
    if fixity == 0:
        # The foot's rotation is one more unknown, and its lack of moment one more equation.
        flexibility = np.block([[flexibility, heights[:, None]], [heights, 0.0]])
        deflections = np.append(deflections, (at_foot + 2 * at_reach) * reach**2 / 6)
    return float(np.linalg.solve(flexibility, deflections)[round(number) - 1])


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


_PRESSURE = ("m", "kPa", "kPa")

FUNCTIONS = {
    "prop_reaction": Function(
        prop_reaction,
        ("column m", "", "", *_PRESSURE),
        "kN/m",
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
        meaning=Text(
            "(F, c, p₀, p₁, c′, p₀′, p₁′): the height above which the two pressures add up to F; each runs from p₀ at "
            "the foot to p₁ at the height c",
            "(F, c, p₀, p₁, c′, p₀′, p₁′): la altura sobre la cual las dos presiones suman F; cada una va de p₀ en el "
            "pie a p₁ a la altura c",
        ),
    ),
}
