"""Lines y(x) through points, and the strata between them. Points are counted from 1."""

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from ...text import Text
from ..values import Array
from .function import Function

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

STEP = 1e-6  # m: the width given to a vertical step, so that a line has one level at each x


class Line:
    """Beyond its ends it goes on level."""

    def __init__(self, x: Floats, y: Floats) -> None:
        self.x, self.y = x, y

    def __call__(self, x: Floats | float) -> Floats:
        return np.asarray(np.interp(x, self.x, self.y))

    def mirrored(self) -> "Line":
        return Line(-self.x[::-1], self.y[::-1])

    def corners(self, most: int) -> NDArray[np.intp]:
        """The ends, and the points that matter most to its shape, as in the Douglas-Peucker algorithm."""
        kept = np.array([0, len(self.x) - 1])
        while len(kept) < min(most, len(self.x)):
            after = np.searchsorted(kept, np.arange(len(self.x))).clip(1)
            first, last = kept[after - 1], kept[after]
            dx, dy = self.x[last] - self.x[first], self.y[last] - self.y[first]
            off = np.abs((self.x - self.x[first]) * dy - (self.y - self.y[first]) * dx) / np.hypot(dx, dy)
            if off.max() < 1e-9:
                break
            kept = np.sort(np.append(kept, off.argmax()))
        return kept


def _line(points: Floats) -> Line:
    is_new = np.append(True, np.diff(points, axis=0).any(axis=1))
    x, y = points[is_new].T
    steps = STEP * np.arange(len(x))
    widened = np.maximum.accumulate(x - steps) + steps
    return Line(np.where(widened - x > STEP / 2, widened, x), y)


@lru_cache(maxsize=64)
def line_of(points: Array) -> Line:
    return _line(points.data)


@lru_cache(maxsize=16)
def lines_of(tops: Array) -> tuple[Line, ...]:
    return tuple(_line(points) for points in tops.data)


def levels_of(tops: tuple[Line, ...], x: Floats | float) -> list[Floats]:
    """The top of each stratum, cut off by the lines before it."""
    levels = [tops[0](x)]
    for top in tops[1:]:
        levels.append(np.minimum(top(x), levels[-1]))
    return levels


def weigh(levels: list[Floats], unit_weights: Floats, base: Floats) -> tuple[Floats, Floats]:
    """The vertical stress on a base, and its moment about the base if it acted sideways."""
    stress, moment = np.zeros_like(base), np.zeros_like(base)
    for level, change in zip(levels, np.diff(unit_weights, prepend=0.0), strict=True):
        height = np.maximum(level - base, 0.0)
        stress += change * height
        moment += change / 2 * height * height
    return stress, moment


def stratum_of(levels: list[Floats], base: Floats) -> NDArray[np.intp]:
    """From 0. A base on the boundary between two strata is in the upper one."""
    found = np.zeros(base.shape, np.intp)
    for level in levels[1:]:
        found += base < level - 1e-9
    return found


def samples(*lines: Line) -> Floats:
    """Just to each side of every point, within the first line: straight lines differ most there."""
    x = np.unique(np.concatenate([line.x for line in lines]))
    x = np.sort(np.concatenate([x - 10 * STEP, x + 10 * STEP]))
    return np.asarray(x[(lines[0].x[0] < x) & (x < lines[0].x[-1])])


def level_at(points: Array, x: float) -> float:
    return float(line_of(points)(x))


def _point(points: Array, number: float) -> Floats:
    if not 1 <= number <= len(points.data) or number != round(number):
        raise ValueError(Text("the line has no point {n:g}", "la línea no tiene punto {n:g}").fill(n=number))
    return np.asarray(points.data[round(number) - 1])


def line_through(*coordinates: float) -> Array:
    points = np.reshape(coordinates, (-1, 2))
    if (np.diff(points[:, 0]) < 0).any():
        raise ValueError(Text("the line turns back", "la línea retrocede"))
    return Array(points)


def greatest_rise(upper: Array, lower: Array) -> float:
    first, second = line_of(upper), line_of(lower)
    x = samples(second, first)
    return round(float((first(x) - second(x)).max()), 4)


def strip_profile(starts: Array, ends: Array, heights: Array) -> Array:
    left, right = np.minimum(starts.data, ends.data), np.maximum(starts.data, ends.data)
    edges = np.unique([left, right])
    after = ((left <= edges[:, None]) & (edges[:, None] < right)) @ heights.data
    before = np.append(0.0, after[:-1])
    return Array(np.column_stack([np.repeat(edges, 2), np.column_stack([before, after]).ravel()]))


def main_face(points: Array, flat: float) -> Array:
    x, y = points.data.T
    steepest = np.arctan2(np.abs(np.diff(y)), np.diff(x)).max()
    if steepest == 0:
        raise ValueError(Text("the line is level", "la línea es horizontal"))
    gain = np.abs(y - y[:, None]) - math.tan(min(flat, steepest / 2)) * np.abs(x - x[:, None])
    return Array(points.data[sorted(divmod(int(gain.argmax()), len(x)))])


@lru_cache(maxsize=64)
def circle_of(points: Array) -> tuple[float, float, float]:
    """Through the ends and the point farthest from both: the centre's x and y, and the radius."""
    z = points.data[:, 0] + 1j * points.data[:, 1]
    last = z[-1] - z[0]
    middle = z[np.minimum(np.abs(z - z[0]), np.abs(z - z[-1])).argmax()] - z[0]
    area = (middle.conjugate() * last).imag
    if area <= 0:
        raise ValueError(Text("the line is no arc under its chord", "la línea no es un arco bajo su cuerda"))
    centre = (abs(middle) ** 2 * last - abs(last) ** 2 * middle) / (2j * area)
    return float((z[0] + centre).real), float((z[0] + centre).imag), float(abs(centre))


def _weighed(tops: Array, unit_weights: Array, x: float, y: float) -> tuple[float, float]:
    stress, moment = weigh(levels_of(lines_of(tops), x), unit_weights.data, np.array(y))
    return float(stress), float(moment)


def centroid_height(tops: Array, unit_weights: Array, x: float, y: float) -> float:
    stress, moment = _weighed(tops, unit_weights, x, y)
    return moment / stress if stress else 0.0


def stratum_at(tops: Array, x: float, y: float) -> float:
    return int(stratum_of(levels_of(lines_of(tops), x), np.array(y))) + 1


def greatest_thickness(tops: Array, number: float, floor: float) -> float:
    lines = lines_of(tops)
    levels = np.maximum([*levels_of(lines, samples(*lines)), np.full(len(samples(*lines)), floor)], floor)
    return round(float((levels[round(number) - 1] - levels[round(number)]).max()), 4)


_LINE, _STRATA = "polyline m", ("polylines m", "column kN/m3", "m", "m")

FUNCTIONS = {
    "line_through": Function(
        line_through, ("m", "m", "m", "m"), _LINE, takes_more=True,
        meaning=Text("(x, y, x, y, …): the line through these points", "(x, y, x, y, …): la línea por ellos"),
    ),
    "point_count": Function(
        lambda points: len(points.data), (_LINE,),
        meaning=Text("the number of points of the line", "el número de puntos de la línea"),
    ),
    "point_x": Function(
        lambda points, number: _point(points, number)[0], (_LINE, ""), "m",
        meaning=Text("(line, i): x of its point i", "(línea, i): la x de su punto i"),
    ),
    "point_y": Function(
        lambda points, number: _point(points, number)[1], (_LINE, ""), "m",
        meaning=Text("(line, i): y of its point i", "(línea, i): la y de su punto i"),
    ),
    "left_end": Function(
        lambda points: points.data[0, 0], (_LINE,), "m",
        meaning=Text("the least x of the line", "la menor x de la línea")
    ),
    "right_end": Function(
        lambda points: points.data[-1, 0], (_LINE,), "m",
        meaning=Text("the greatest x of the line", "la mayor x de la línea")
    ),
    "lowest_level": Function(
        lambda points: points.data[:, 1].min(), (_LINE,), "m",
        meaning=Text("the least y of the line", "la menor y de la línea"),
    ),
    "level_at": Function(
        level_at, (_LINE, "m"), "m", meaning=Text("(line, x): its y at this x", "(línea, x): su y en esta x")
    ),
    "greatest_rise": Function(
        greatest_rise, (_LINE, _LINE), "m",
        meaning=Text(
            "(a, b): the most that line a stands above line b; negative if it is below throughout",
            "(a, b): lo más que la línea a sobresale de la b; negativo si queda siempre debajo",
        ),
    ),
    "strip_profile": Function(
        strip_profile, ("column m", "column m", "column m"), _LINE,
        meaning=Text(
            "(from, to, h): the line whose y is the sum of the heights h of the strips that cover each x",
            "(desde, hasta, h): la línea cuya y es la suma de las alturas h de las franjas que cubren cada x",
        ),
    ),
    "main_face": Function(
        main_face, (_LINE, ""), _LINE,
        meaning=Text(
            "(line, i): its two points with the greatest |Δy| − |Δx|·tan i; i is at most half its steepest angle",
            "(línea, i): sus dos puntos de mayor |Δy| − |Δx|·tan i; i es como mucho la mitad de su mayor inclinación",
        ),
    ),
    "centre_x": Function(
        lambda arc: circle_of(arc)[0], (_LINE,), "m",
        meaning=Text("x of the centre of the circle through its points", "la x del centro del círculo por sus puntos"),
    ),
    "centre_y": Function(
        lambda arc: circle_of(arc)[1], (_LINE,), "m",
        meaning=Text("y of the centre of the circle through its points", "la y del centro del círculo por sus puntos"),
    ),
    "arc_radius": Function(
        lambda arc: circle_of(arc)[2], (_LINE,), "m",
        meaning=Text("the radius of the circle through its points", "el radio del círculo por sus puntos"),
    ),
    "overburden": Function(
        lambda *operands: _weighed(*operands)[0], _STRATA, "kPa",
        meaning=Text(
            "(tops, γ, x, y): Σ γ·t over the thicknesses t of the strata above this point",
            "(techos, γ, x, y): Σ γ·t con los espesores t de los estratos sobre este punto",
        ),
    ),
    "centroid_height": Function(
        centroid_height, _STRATA, "m",
        meaning=Text(
            "(tops, γ, x, y): how far above this point the soil over it has its centre of gravity",
            "(techos, γ, x, y): altura sobre este punto del centro de gravedad del suelo que tiene encima",
        ),
    ),
    "stratum_at": Function(
        stratum_at, ("polylines m", "m", "m"),
        meaning=Text("(tops, x, y): the stratum at this point", "(techos, x, y): el estrato en este punto"),
    ),
    "greatest_thickness": Function(
        greatest_thickness, ("polylines m", "", "m"), "m",
        meaning=Text(
            "(tops, i, y): the greatest thickness of stratum i above the level y",
            "(techos, i, y): el mayor espesor del estrato i por encima de la cota y",
        ),
    ),
}  # fmt: skip
