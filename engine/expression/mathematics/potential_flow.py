"""Series of potential flow in a container whose wall accelerates, with no pressure on the free surface.

γ is the depth over the radius or half length, and ς the height over the depth. The wall of a cylinder moves as
f(ς) cos θ, with f = a + b ς + c ς². A rigid wall is the case f = 1.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...text import Text, join
from ..arithmetic import EQUAL_WITHIN
from . import flow_arrays
from .bessel import i2_over_i1
from .function import Function

Terms = NDArray[np.float64]
_RIGID = (1.0, 0.0, 0.0)


class _Series(NamedTuple):
    nu: Terms
    sign: Terms
    base: Terms  # I₂/I₁ at ν/γ
    shape: Terms  # ∫ f cos(ν ς) dς
    pressure: Terms  # the coefficient of cos(ν ς) on the wall


@lru_cache(maxsize=32)
def _wave_numbers(gamma: float) -> tuple[Terms, Terms]:
    low, high = flow_arrays.SLENDERNESS
    if not low <= gamma <= high:
        cause = Text(
            "the series needs a slenderness from {a:g} to {b:g}", "la serie exige una esbeltez de {a:g} a {b:g}"
        )
        raise ValueError(cause.fill(a=low, b=high))
    return flow_arrays.wave_numbers(gamma)


@lru_cache(maxsize=32)
def _bessel_ratios(gamma: float) -> Terms:
    ratios: Terms = i2_over_i1(_wave_numbers(gamma)[0] / gamma)
    return ratios


@lru_cache(maxsize=64)
def _cosines(gamma: float, zeta: float) -> Terms:
    """Pressures and moments, rigid and flexible, are all wanted at the same levels."""
    return np.cos(_wave_numbers(gamma)[0] * zeta)


@lru_cache(maxsize=32)
def _series(gamma: float, a: float, b: float, c: float) -> _Series:
    if not all(abs(coefficient) <= flow_arrays.LARGEST_COEFFICIENT for coefficient in (a, b, c)):
        raise ValueError(Text("a coefficient of the shape is too large", "un coeficiente de la forma es excesivo"))
    nu, sign = _wave_numbers(gamma)
    base = _bessel_ratios(gamma)
    shape = (a + b + c) * sign / nu - b / nu**2 - 2 * c * sign / nu**3
    return _Series(nu, sign, base, shape, 2 * shape / (gamma + nu * base))  # I₁′/I₁ = 1/x + I₂/I₁


def _is_surface(zeta: float) -> bool:
    if not 0 <= zeta <= 1 + EQUAL_WITHIN:
        raise ValueError(Text("the level must lie within the liquid", "la cota debe quedar dentro del líquido"))
    return zeta >= 1 - EQUAL_WITHIN


def _pressure(gamma: float, zeta: float, *f: float) -> float:
    series = _series(gamma, *f)
    return 0.0 if _is_surface(zeta) else float(series.pressure @ _cosines(gamma, zeta))


def _force(gamma: float, *f: float) -> float:
    series = _series(gamma, *f)
    return gamma * float(series.pressure @ (series.sign / series.nu))


def _wall_moment(gamma: float, zeta: float, *f: float) -> float:
    series = _series(gamma, *f)
    if _is_surface(zeta):
        return 0.0
    levers = (1 - zeta) * series.sign / series.nu - _cosines(gamma, zeta) / series.nu**2
    return gamma * float(series.pressure @ levers)


def _base_moment(gamma: float, *f: float) -> float:
    series = _series(gamma, *f)
    return float(series.pressure @ (series.base / series.nu))


def _inertia(gamma: float, *f: float) -> float:
    series = _series(gamma, *f)
    return gamma * float(series.pressure @ series.shape)


def _rectangle_pressure(gamma: float, zeta: float) -> float:
    nu, sign = _wave_numbers(gamma)
    return 0.0 if _is_surface(zeta) else float((2 * sign * np.tanh(nu / gamma) / nu**2) @ _cosines(gamma, zeta))


def _half_circle_pressure(angle: float) -> float:
    """The series in closed form."""
    if not abs(angle) <= math.pi / 2 * (1 + EQUAL_WITHIN):
        raise ValueError(Text("the angle must lie within ±90°", "el ángulo debe estar entre ±90°"))
    sine = math.sin(angle)
    return 0.0 if abs(sine) >= 1 else 2 / math.pi * math.cos(angle) * math.atanh(sine)


_NU = "n = 0, 1, …; ν = (2n + 1)π/2"
_B = f"bₙ = 2 (−1)ⁿ I₁(ν/γ)/(ν² I₁′(ν/γ)); {_NU}"
_D = f"dₙ = 2 cₙ I₁(ν/γ)/(ν I₁′(ν/γ)); cₙ = ∫₀¹ (a + bς + cς²) cos(νς) dς; {_NU}"
_PRESSURE = Text("wall pressure over ρH", "presión en la pared entre ρH")
_FORCE = Text("force on the wall over m", "fuerza en la pared entre m")
_WALL = Text("moment of the wall pressure above ς, over mH", "momento de la presión en la pared sobre ς, entre mH")
_BASE = Text("moment of the pressure on the bottom over mH", "momento de la presión en el fondo entre mH")
_INERTIA = Text("generalised mass of the liquid over m", "masa generalizada del líquido entre m")
_ROUND = Text("wall pressure over ρR, φ from the bottom", "presión en la pared entre ρR, con φ desde el fondo")


def _offered(compute: Callable[..., float], arguments: str, what: Text, series: str) -> Function:
    per_unit = Text("per unit acceleration", "por unidad de aceleración")
    meaning = join(": ", [f"({arguments})", join(", ", [what, per_unit]), series])
    return Function(compute, ("",) * len(arguments.split(",")), on_arrays=_ON_ARRAYS.get(compute), meaning=meaning)


def _rigid(flexible: Function) -> Function:
    on_arrays = flexible.on_arrays
    assert on_arrays
    return replace(
        flexible,
        compute=lambda *arguments: flexible.compute(*arguments, *_RIGID),
        on_arrays=lambda *arguments: on_arrays(*arguments, *_RIGID),
    )


_ON_ARRAYS: dict[Callable[..., float], Callable[..., Any]] = {
    _pressure: flow_arrays.pressure,
    _force: flow_arrays.force,
    _wall_moment: flow_arrays.wall_moment,
    _base_moment: flow_arrays.base_moment,
    _inertia: flow_arrays.inertia,
    _rectangle_pressure: flow_arrays.rectangle_pressure,
}
_LEVER = "[(1 − ς)(−1)ⁿ/ν − cos(νς)/ν²]"
FUNCTIONS = {
    "rigid_pressure": _rigid(_offered(_pressure, "γ, ς", _PRESSURE, f"Σ bₙ cos(νς); {_B}")),
    "rigid_force": _rigid(_offered(_force, "γ", _FORCE, f"γ Σ (−1)ⁿ bₙ/ν; {_B}")),
    "rigid_wall_moment": _rigid(_offered(_wall_moment, "γ, ς", _WALL, f"γ Σ bₙ {_LEVER}; {_B}")),
    "rigid_base_moment": _rigid(_offered(_base_moment, "γ", _BASE, f"Σ bₙ I₂(ν/γ)/(ν I₁(ν/γ)); {_B}")),
    "flexible_pressure": _offered(_pressure, "γ, ς, a, b, c", _PRESSURE, f"Σ dₙ cos(νς); {_D}"),
    "flexible_force": _offered(_force, "γ, a, b, c", _FORCE, f"γ Σ (−1)ⁿ dₙ/ν; {_D}"),
    "flexible_wall_moment": _offered(_wall_moment, "γ, ς, a, b, c", _WALL, f"γ Σ dₙ {_LEVER}; {_D}"),
    "flexible_base_moment": _offered(_base_moment, "γ, a, b, c", _BASE, f"Σ dₙ I₂(ν/γ)/(ν I₁(ν/γ)); {_D}"),
    "flexible_inertia": _offered(_inertia, "γ, a, b, c", _INERTIA, f"γ Σ cₙ dₙ; {_D}"),
    "rectangle_pressure": _offered(_rectangle_pressure, "γ, ς", _PRESSURE, f"2 Σ (−1)ⁿ tanh(ν/γ) cos(νς)/ν²; {_NU}"),
    "half_circle_pressure": _offered(
        _half_circle_pressure, "φ", _ROUND, "(4/π) Σ (−1)ⁿ⁻¹ sin(2nφ)/(4n² − 1); n = 1, 2, …"
    ),
}
