"""A line typed as a list of points, from left to right."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from .. import limits
from ..catalogue.vocabulary import Quantity
from ..errors import Faults, refuse
from ..expression.values import Array
from ..files.located import place_of
from ..text import Text

_SHAPE = Text(
    '{name} is a line of 2 to {n} points. Write each as [x, y], for example "[[0 {unit}, 0 {unit}], [20 {unit}, 8 '
    '{unit}]]". A decimal takes a point.',
    '{name} es una línea de 2 a {n} puntos. Escriba cada uno como [x, y], por ejemplo "[[0 {unit}, 0 {unit}], [20 '
    '{unit}, 8 {unit}]]". Los decimales llevan punto.',
)
_TURNS_BACK = Text(
    "{name} turns back at point {n}. Its points go from one end to the other, with no overhang.",
    "{name} retrocede en el punto {n}. Sus puntos van de un extremo al otro, sin desplomes.",
)
_NO_WIDTH = Text("{name} has no width: all its points have one x.", "{name} no tiene anchura: sus puntos comparten x.")


def read_polyline(raw: Any, quantity: Quantity, read_number: Callable[[Any], float]) -> Array:
    """A line typed from right to left is turned round."""
    points: list[Any] = raw if isinstance(raw, list) and 2 <= len(raw) <= limits.POINTS else [raw]
    for point in points:
        if len(points) < 2 or not isinstance(point, list) or len(point) != 2:
            message = _SHAPE.fill(name=quantity.name, n=limits.POINTS, unit=quantity.unit.text)
            raise refuse(message, place_of(point, raw))
    faults, numbers = Faults(), []
    for cell in [cell for point in points for cell in point]:
        with faults.at(place_of(cell, raw)):
            numbers.append(0.0 if cell in (0, "0") else read_number(cell))
    faults.stop_if_any()
    xs, ys = numbers[::2], numbers[1::2]
    if min(xs) == max(xs):
        raise refuse(_NO_WIDTH.fill(name=quantity.name), place_of(raw))
    sense = 1 if xs[-1] >= xs[0] else -1
    for position, (before, after) in enumerate(pairwise(xs), 1):
        if sense * (after - before) < 0:
            raise refuse(_TURNS_BACK.fill(name=quantity.name, n=position + 1), place_of(points[position], raw))
    return Array(list(zip(xs, ys, strict=True))[::sense])
