"""A beam of finite length on an elastic bed, such as a strip of a cylinder's wall held by its rings.

Lengths are shares of the beam's length L, from its foot. The reaction u of the bed obeys u⁗/(4b⁴) + u = p, with
b = βL. The load p is linear between equally spaced values, from the foot to the share `reach`, and zero beyond.
Each end has a number of restraints: 0 if it is free, 1 if it is hinged and 2 if it is fixed.
"""

from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...text import Text, join
from ..arithmetic import EQUAL_WITHIN
from ..values import Array
from .function import Function

Floats = NDArray[np.float64]

_LENGTHS = (0.05, 500.0)  # a shorter beam makes the four edge solutions too alike to tell apart
_ZERO_AT_AN_END = {0: (2, 3), 1: (0, 2), 2: (0, 1)}  # the derivatives of u, by the number of restraints
_REACTION, _MOMENT, _SHEAR = 0, 2, 3  # the derivative of u that gives each
_SAMPLES = 201
_NOISE = 1e-11  # of the largest load: the moment at a hinge is zero, not 1e-16


class _Beam(NamedTuple):
    b: float
    reach: float
    foot: float
    head: float
    load: Array


def _endless(beam: _Beam, x: Floats, order: int) -> Floats:
    """A derivative of u in an endless beam: the load itself, and a fading wave from each kink and from its end."""
    load = beam.load.data
    knots = np.linspace(0, beam.reach, len(load))
    slopes = np.append(np.diff(load) / knots[1], 0.0)
    is_loaded = x <= beam.reach
    segment = np.minimum(x / knots[1], len(load) - 2).astype(int)
    plain = {0: np.interp(x, knots, load), 1: slopes[segment]}.get(order, np.zeros_like(x))

    root = beam.b * (-1 + 1j)
    distance = x[:, None] - knots[1:]
    side = np.where(np.arange(1, len(load)) <= np.where(is_loaded, segment, len(load))[:, None], 1.0, -1.0)
    waves = (side * root) ** order * np.exp(root * np.abs(distance))
    from_kinks = ((1 + 1j) * waves).real @ np.diff(slopes) / (4 * beam.b)
    from_the_end = load[-1] / 2 * side[:, -1] * waves[:, -1].real
    return np.asarray(np.where(is_loaded, plain, 0.0) + from_kinks + from_the_end)


def _edge_waves(b: float, x: Floats, order: int) -> Floats:
    """A derivative of the four solutions without load, two fading from each end."""
    root = b * (-1 + 1j)
    from_foot, from_head = root**order * np.exp(root * x), (-root) ** order * np.exp(root * (1 - x))
    return np.column_stack([from_foot.real, from_foot.imag, from_head.real, from_head.imag])


def _require_solvable(beam: _Beam) -> None:
    low, high = _LENGTHS
    if not low <= beam.b <= high:
        cause = Text("βL must be from {a:g} to {b:g}", "βL debe estar entre {a:g} y {b:g}")
        raise ValueError(cause.fill(a=low, b=high))
    if not 0 < beam.reach <= 1 + EQUAL_WITHIN or len(beam.load.data) < 2:
        raise ValueError(Text("the load must lie on the beam", "la carga debe quedar sobre la viga"))
    if beam.foot not in _ZERO_AT_AN_END or beam.head not in _ZERO_AT_AN_END:
        raise ValueError(Text("an end has 0, 1 or 2 restraints", "un extremo tiene 0, 1 o 2 coacciones"))


@lru_cache(maxsize=32)
def _amplitudes(beam: _Beam) -> Floats:
    """Of the edge waves that meet the conditions at both ends."""
    _require_solvable(beam)
    ends = ((np.zeros(1), int(beam.foot)), (np.ones(1), int(beam.head)))
    conditions = [(x, order) for x, restraints in ends for order in _ZERO_AT_AN_END[restraints]]
    waves = np.vstack([_edge_waves(beam.b, x, order) / beam.b**order for x, order in conditions])
    misfit = np.concatenate([_endless(beam, x, order) / beam.b**order for x, order in conditions])
    return np.asarray(np.linalg.solve(waves, -misfit), dtype=np.float64)


def _effect(beam: _Beam, x: Floats, order: int) -> Floats:
    amplitudes = _amplitudes(beam)
    derivative = _endless(beam, x, order) + _edge_waves(beam.b, x, order) @ amplitudes
    scale = {_REACTION: 1.0, _MOMENT: 1 / (4 * beam.b**4), _SHEAR: -1 / (4 * beam.b**4)}[order]
    effect = scale * derivative
    return np.where(np.abs(effect) < _NOISE * np.abs(beam.load.data).max(), 0.0, effect)


def _at(order: int, b: float, reach: float, foot: float, head: float, load: Array, x: float) -> float:
    if not 0 <= x <= 1 + EQUAL_WITHIN:
        raise ValueError(Text("the point must lie on the beam", "el punto debe quedar sobre la viga"))
    return float(_effect(_Beam(b, reach, foot, head, load), np.array([min(x, 1.0)]), order)[0])


def _peak(order: int, b: float, reach: float, foot: float, head: float, load: Array) -> float:
    beam = _Beam(b, reach, foot, head, load)
    _require_solvable(beam)
    x = np.linspace(0, 1, _SAMPLES + 4 * int(b))
    best = int(np.abs(_effect(beam, x, order)).argmax())
    around = np.linspace(x[max(best - 1, 0)], x[min(best + 1, len(x) - 1)], _SAMPLES)
    return float(np.abs(_effect(beam, around, order)).max())


_MODEL = Text(
    "in a beam on an elastic bed, u⁗/(4β⁴) + u = p; the load p is linear between its values up to the share r of L; "
    "the foot has n₀ restraints and the head n₁ (0 free, 1 hinged, 2 fixed)",
    "en una viga sobre lecho elástico, u⁗/(4β⁴) + u = p; la carga p es lineal entre sus valores hasta la fracción r "
    "de L; el pie tiene n₀ coacciones y la cabeza n₁ (0 libre, 1 articulado, 2 empotrado)",
)
_EFFECTS = {
    "reaction": (_REACTION, Text("the reaction u of the bed", "la reacción u del lecho")),
    "moment": (_MOMENT, Text("the moment over L²", "el momento entre L²")),
    "shear": (_SHEAR, Text("the shear over L", "el cortante entre L")),
}
_BEAM = ("", "", "", "", "column *")
_HERE = Text("at the share ς of L", "en la fracción ς de L")
_LARGEST = Text("at its largest in size", "en su máximo en valor absoluto")


def _meaning(arguments: str, what: Text, where: Text) -> Text:
    return join(": ", [f"(βL, r, n₀, n₁, {arguments})", join(", ", [what, where, _MODEL])])


FUNCTIONS = {
    **{
        f"bed_{name}": Function(partial(_at, order), (*_BEAM, ""), "*", meaning=_meaning("p, ς", what, _HERE))
        for name, (order, what) in _EFFECTS.items()
    },
    **{
        f"peak_bed_{name}": Function(partial(_peak, order), _BEAM, "*", meaning=_meaning("p", what, _LARGEST))
        for name, (order, what) in _EFFECTS.items()
    },
}
