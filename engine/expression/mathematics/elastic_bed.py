"""A beam of finite length on an elastic bed, such as a strip of a cylinder's wall held by its rings.

Lengths are shares of the beam's length L, from its foot. The reaction u of the bed obeys u⁗/(4b⁴) + u = p, with
b = βL. The load p is linear between equally spaced values, from the foot to the share `reach`, and zero beyond.
Each end has a number of restraints: 0 if it is free, 1 if it is hinged and 2 if it is fixed.
"""

from functools import lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ...text import Text, join
from ..arithmetic import EQUAL_WITHIN
from ..values import Array, Stack
from .function import Function

_LENGTHS = (0.05, 500.0)  # a shorter beam makes the four edge solutions too alike to tell apart
_ZERO_AT_AN_END = {0: (2, 3), 1: (0, 2), 2: (0, 1)}  # the derivatives of u, by the number of restraints
_REACTION, _MOMENT, _SHEAR = 0, 2, 3  # the derivative of u that gives each
_STEPS = 200
_BEAMS_AT_ONCE = 100
_NOISE = 1e-11  # of the largest load: the moment at a hinge is zero, not 1e-16


class _Beam(NamedTuple):
    b: float
    reach: float
    foot: float
    head: float
    load: Array


class _Solved(NamedTuple):
    """Many beams, a row for each. Between two knots u is the load and two fading waves, one from each side."""

    root: Any  # β(−1 + i), as a column
    knots: Any  # those of the load, and then the head
    load: Any
    slopes: Any
    upward: Any  # for each stretch, the size of the wave that enters at its lower end
    downward: Any


def _in_endless_beams(b: Any, reach: Any, load: Any) -> _Solved:
    """A wave fades away from each kink of the load, and from its end."""
    count, root = load.shape[1], (b * (-1 + 1j))[:, None]
    knots = np.column_stack([np.outer(reach, np.linspace(0, 1, count)), np.ones(len(b))])
    slopes = np.column_stack([np.diff(load) / knots[:, 1:2], np.zeros(len(b))])
    kinks, fading = (1 + 1j) * np.diff(slopes) / (4 * b[:, None]), np.exp(root[:, 0] * knots[:, 1])
    upward, downward = np.zeros((2, *load.shape), dtype=complex)
    downward[:, -2] = kinks[:, -1] - load[:, -1] / 2
    for at in range(1, count):
        upward[:, at] = upward[:, at - 1] * fading + kinks[:, at - 1]
    for at in reversed(range(count - 2)):
        downward[:, at] = downward[:, at + 1] * fading + kinks[:, at]
    upward[:, -1] += load[:, -1] / 2
    return _Solved(root, knots, load, slopes, upward, downward)


def _derivative(beams: _Solved, x: Any, order: int) -> Any:
    """Of u, at a row of points on each beam."""
    count, reach = beams.load.shape[1], beams.knots[:, -2:-1]
    is_loaded = x <= reach
    stretch = np.where(is_loaded, np.minimum(x / beams.knots[:, 1:2], count - 2), count - 1).astype(np.intp)

    def here(table: Any) -> Any:
        return np.take_along_axis(table, stretch, axis=1)

    above, below = x - here(beams.knots), here(beams.knots[:, 1:]) - x
    waves = here(beams.upward * beams.root**order) * np.exp(beams.root * above)
    waves += here(beams.downward * (-beams.root) ** order) * np.exp(beams.root * below)
    if order > 1:
        return waves.real
    plain = here(beams.slopes) if order else here(beams.load) + here(beams.slopes) * above
    return waves.real + np.where(is_loaded, plain, 0.0)


def _held_at_the_ends(endless: _Solved, foot: float, head: float) -> _Solved:
    """With the two waves from the ends that meet the conditions there."""
    root, b, rows, misfits = endless.root, endless.root.imag, [], []
    for x, restraints in ((0.0, foot), (1.0, head)):
        for order in _ZERO_AT_AN_END[int(restraints)]:
            from_foot, from_head = root**order * np.exp(root * x), (-root) ** order * np.exp(root * (1 - x))
            rows.append(np.hstack([from_foot.real, -from_foot.imag, from_head.real, -from_head.imag]) / b**order)
            misfits.append(_derivative(endless, np.full(b.shape, x), order) / b**order)
    sizes = np.linalg.solve(np.stack(rows, axis=1), -np.stack(misfits, axis=1))
    at_foot, at_head = sizes[:, 0] + 1j * sizes[:, 1], sizes[:, 2] + 1j * sizes[:, 3]
    return endless._replace(
        upward=endless.upward + at_foot * np.exp(root * endless.knots[:, :-1]),
        downward=endless.downward + at_head * np.exp(root * (1 - endless.knots[:, 1:])),
    )


def _require_solvable(beam: _Beam) -> None:
    low, high = _LENGTHS
    if not low <= beam.b <= high:
        cause = Text("βL must be from {a:g} to {b:g}", "βL debe estar entre {a:g} y {b:g}")
        raise ValueError(cause.fill(a=low, b=high))
    if not 0 < beam.reach <= 1 + EQUAL_WITHIN or len(beam.load.data) < 2:
        raise ValueError(Text("the load must lie on the beam", "la carga debe quedar sobre la viga"))
    if beam.foot not in _ZERO_AT_AN_END or beam.head not in _ZERO_AT_AN_END:
        raise ValueError(Text("an end has 0, 1 or 2 restraints", "un extremo tiene 0, 1 o 2 coacciones"))


@lru_cache(maxsize=8)
def _solved(b: bytes, reach: bytes, foot: float, head: float, load: Array | Stack) -> tuple[_Solved, Any]:
    """The beams, with a plain one in the place of each that has no solution; and 1, or NaN for those."""
    lengths, reaches = np.frombuffer(b), np.frombuffer(reach)
    loads = np.broadcast_to(load.data, (len(lengths), load.data.shape[-1]))
    is_sound = (lengths >= _LENGTHS[0]) & (lengths <= _LENGTHS[1]) & (reaches > 0) & (reaches <= 1 + EQUAL_WITHIN)
    is_sound &= np.isfinite(loads).all(axis=1)
    endless = _in_endless_beams(
        np.where(is_sound, lengths, 1.0), np.where(is_sound, reaches, 1.0), np.where(is_sound[:, None], loads, 0.0)
    )
    return _held_at_the_ends(endless, foot, head), np.where(is_sound, 1.0, np.nan)


def _beams(b: Any, reach: Any, foot: Any, head: Any, load: Array | Stack) -> tuple[_Solved, Any]:
    if np.ndim(foot) or np.ndim(head) or not {foot, head} <= _ZERO_AT_AN_END.keys() or load.data.shape[-1] < 2:
        raise ValueError("these beams must be taken one by one")
    lengths, reaches, _ = np.broadcast_arrays(np.atleast_1d(b * 1.0), reach * 1.0, load.data[..., 0])
    return _solved(lengths.tobytes(), reaches.tobytes(), foot, head, load)


def _effect(beams: _Solved, x: Any, order: int) -> Any:
    stiffness = 4 * beams.root.imag**4
    effect = _derivative(beams, x, order) * {_REACTION: 1.0, _MOMENT: 1 / stiffness, _SHEAR: -1 / stiffness}[order]
    return np.where(np.abs(effect) < _NOISE * np.abs(beams.load).max(axis=1, keepdims=True), 0.0, effect)


def _effects_at(order: int, b: Any, reach: Any, foot: Any, head: Any, load: Array | Stack, x: Any) -> Any:
    beams, soundness = _beams(b, reach, foot, head, load)
    is_on_it = (x >= 0) & (x <= 1 + EQUAL_WITHIN)
    points = np.reshape(np.where(is_on_it, np.minimum(x, 1.0), 0.0), (1, -1) if len(soundness) == 1 else (-1, 1))
    return np.where(is_on_it, _effect(beams, points, order).ravel() * soundness, np.nan)


def _peaks(order: int, b: Any, reach: Any, foot: Any, head: Any, load: Array | Stack) -> Any:
    beams, soundness = _beams(b, reach, foot, head, load)
    parts = (slice(start, start + _BEAMS_AT_ONCE) for start in range(0, len(soundness), _BEAMS_AT_ONCE))
    return soundness * np.concatenate([_largest(_Solved(*(table[part] for table in beams)), order) for part in parts])


def _largest(beams: _Solved, order: int) -> Any:
    """Sought along the whole beam, and then ever more closely around the best point."""
    steps = _STEPS + 4 * np.floor(beams.root.imag)
    x = np.minimum(np.arange(steps.max() + 1) / steps, 1.0)
    for closeness in (1, 10):
        best = np.take_along_axis(x, np.abs(_effect(beams, x, order)).argmax(axis=1, keepdims=True), axis=1)
        x = np.clip(best + np.linspace(-1, 1, 21) / (steps * closeness), 0.0, 1.0)
    return np.abs(_effect(beams, x, order)).max(axis=1)


def _at(order: int, b: float, reach: float, foot: float, head: float, load: Array, x: float) -> float:
    if not 0 <= x <= 1 + EQUAL_WITHIN:
        raise ValueError(Text("the point must lie on the beam", "el punto debe quedar sobre la viga"))
    _require_solvable(_Beam(b, reach, foot, head, load))
    return float(_effects_at(order, b, reach, foot, head, load, x)[0])


def _peak(order: int, b: float, reach: float, foot: float, head: float, load: Array) -> float:
    _require_solvable(_Beam(b, reach, foot, head, load))
    return float(_peaks(order, b, reach, foot, head, load)[0])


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
        f"bed_{name}": Function(
            partial(_at, order),
            (*_BEAM, ""),
            "*",
            on_arrays=partial(_effects_at, order),
            meaning=_meaning("p, ς", what, _HERE),
        )
        for name, (order, what) in _EFFECTS.items()
    },
    **{
        f"peak_bed_{name}": Function(
            partial(_peak, order), _BEAM, "*", on_arrays=partial(_peaks, order), meaning=_meaning("p", what, _LARGEST)
        )
        for name, (order, what) in _EFFECTS.items()
    },
}
