"""The wedge that a tilted plane cuts from a circular cylinder."""

import math

from ...text import Text
from .function import Function


def _mean_height(width: float) -> float:
    """Of a wedge of unit slope, over the whole unit circle."""
    half_angle = math.acos(1 - width)
    sine, cosine = math.sin(half_angle), math.cos(half_angle)
    return (2 / 3 * sine**3 - cosine * (half_angle - sine * cosine)) / math.pi


def _width(mean_height: float) -> float:
    from scipy import optimize  # here, to spare other runs its import

    if not 0 <= mean_height <= 1:
        raise ValueError(Text("the wedge must lie within the circle", "la cuña debe quedar dentro del círculo"))
    return float(optimize.brentq(lambda width: _mean_height(width) - mean_height, 0, 2, xtol=1e-14))


FUNCTIONS = {
    "circle_wedge_width": Function(
        _width,
        meaning=Text(
            "(v): the width 1 − cos ψ of a wedge of unit slope whose mean height over a unit circle is v; "
            "πv = (2/3) sin³ψ − cos ψ (ψ − sin ψ cos ψ)",
            "(v): la anchura 1 − cos ψ de una cuña de pendiente unidad cuya altura media en un círculo unidad es v; "
            "πv = (2/3) sen³ψ − cos ψ (ψ − sen ψ cos ψ)",
        ),
    )
}
