"""The frequency of an oscillator on a spring whose stiffness falls with that frequency."""

from ...text import Text
from .function import Function


def _settled_frequency(fixed: float, sprung: float, softening: float, scale: float, inertia: float) -> float:
    """`fixed` and `sprung` are the reciprocal frequencies that each flexibility would give alone, at rest."""
    from scipy import optimize  # here, to spare other runs its import

    if not (sprung > 0 and 0 <= softening < 1 and inertia >= 0):
        raise ValueError(Text("the spring has no stiffness", "el muelle no tiene rigidez"))

    def surplus(a: float) -> float:
        stiffness = 1 - softening * (scale * a) ** 2 / (1 + (scale * a) ** 2) - inertia * a**2
        return max(stiffness, 0) * (1 - (fixed * a) ** 2) - (sprung * a) ** 2

    # Softening can only lower the frequency, so the static one bounds the search.
    static = (fixed**2 + sprung**2) ** -0.5
    if surplus(static) >= 0:
        return float(static)
    return float(optimize.brentq(surplus, 0, static, xtol=1e-14 * static))


FUNCTIONS = {
    "settled_frequency": Function(
        _settled_frequency,
        ("",) * 5,
        meaning=Text(
            "(t, u, b₁, b₂, b₃): the frequency a at which 1/a² = t² + u²/α; α = 1 − b₁ (b₂a)²/(1 + (b₂a)²) − b₃a²",
            "(t, u, b₁, b₂, b₃): la frecuencia a con la que 1/a² = t² + u²/α; α = 1 − b₁ (b₂a)²/(1 + (b₂a)²) − b₃a²",
        ),
    )
}
