"""The plane on which a wedge of soil presses hardest on a wall."""

from typing import Any

import numpy as np

from ...text import Text
from .function import Function

_PLANES = 16
_ROUNDS = 8  # each keeps two of the steps between its planes, which leaves the angle within 1e-7


def _thrust(rho: Any, psi: Any, beta: Any, phi: Any, delta: Any, k: Any, lighter: Any, free: Any) -> Any:
    """The wall's reaction, for a wall of unit height and a soil of unit weight."""
    area = np.sin(psi + beta) * np.sin(psi + rho) / (np.sin(psi) ** 2 * np.sin(rho - beta)) / 2
    wet = np.sin(psi + rho) / (np.sin(psi) * np.sin(rho)) / 2
    down, outwards = area - lighter * wet, k * (area - free * wet)
    return (down * np.sin(rho - phi) + outwards * np.cos(rho - phi)) / np.sin(psi - delta + rho - phi)


def _critical_planes(*arguments: Any) -> Any:
    psi, beta, phi, delta, *weights = (each[..., None] for each in np.broadcast_arrays(*arguments))
    low, high = np.maximum(beta, phi + delta - psi), np.pi - psi
    has_a_wedge = (beta >= 0) & (low < high)
    with np.errstate(all="ignore"):
        for _ in range(_ROUNDS):
            step = (high - low) / (_PLANES + 1)
            planes = low + step * np.arange(1, _PLANES + 1)
            worst = np.argmax(_thrust(planes, psi, beta, phi, delta, *weights), axis=-1, keepdims=True)
            low, high = low + step * worst, low + step * (worst + 2)
    return np.where(has_a_wedge, (low + high) / 2, np.nan)[..., 0]


def _critical_plane(*arguments: float) -> float:
    plane = float(_critical_planes(*arguments))
    if np.isnan(plane):
        raise ValueError(Text("no wedge forms with these angles", "con estos ángulos no se forma una cuña"))
    return plane


FUNCTIONS = {
    "critical_plane": Function(
        _critical_plane,
        ("deg", "deg", "deg", "deg", "", "", ""),
        "deg",
        on_arrays=_critical_planes,
        meaning=Text(
            "(ψ, β, φ, δ, k, u, v): the slope of the plane through the heel whose wedge presses hardest. The wedge "
            "weighs A − u·A_w and is pushed by k·(A − v·A_w), A being its area and A_w the part below the wall's top",
            "(ψ, β, φ, δ, k, u, v): la inclinación del plano por el talón cuya cuña empuja más. La cuña pesa A − u·A_w "
            "y recibe k·(A − v·A_w), siendo A su área y A_w la parte bajo la coronación",
        ),
    ),
}
