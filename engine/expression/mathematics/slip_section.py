"""A cross-section of strata, water and loads, and the slices that arcs cut from it.

Everything slides to the left here; for the other way the section is mirrored. Arrays have a row for each arc.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...text import Text
from ..numbers import format_number
from .polylines import Flags, Floats, Line, levels_of, samples, stratum_of, weigh

_CORNERS = 24  # of each line, that bound slices
_DRAWN_WITHIN = 0.005  # of the ground's height: lines typed with rounded levels may cross by so much


class Slices(NamedTuple):
    """Forces per metre. Horizontal ones are positive to the left, and moments are about the middle of the base."""

    sin: Floats  # of the base's inclination, positive where it rises to the right
    cos: Floats
    arm: Floats  # from the centre to the base
    weight: Floats  # of soil and loads, which have inertia
    weight_moment: Floats  # if the weight acted to the left
    water_down: Floats  # of free water on the ground
    water_across: Floats
    water_moment: Floats
    uplift: Floats
    cohesion: Floats
    friction: Floats  # tan φ
    depth: Floats  # of the base below the ground


@dataclass(frozen=True)
class Section:
    tops: tuple[Line, ...]
    unit_weights: Floats
    cohesions: Floats
    frictions: Floats
    water: Line
    load: Line  # as a head of water
    water_weight: float

    @property
    def ground(self) -> Line:
        return self.tops[0]

    @cached_property
    def mirrored(self) -> "Section":
        tops = tuple(top.mirrored() for top in self.tops)
        return replace(self, tops=tops, water=self.water.mirrored(), load=self.load.mirrored())

    @cached_property
    def breaks(self) -> Floats:
        """Where a line bends, so that no slice straddles the bend."""
        return np.unique(np.concatenate([line.x[line.corners(_CORNERS)] for line in (*self.tops, self.load)]))

    @cached_property
    def has_free_water(self) -> bool:
        x = samples(self.ground, self.water)
        return bool((self.water(x) > self.ground(x)).any())

    def cut(self, x_1: Floats, x_2: Floats, circle: tuple[Floats, Floats, Floats], count: int) -> tuple[Floats, Floats]:
        """The points of each arc: `count` equal angles, the breaks, and where it passes into another stratum."""
        x_1, x_2, x_c, y_c, radius = (values[:, None] for values in (x_1, x_2, *circle))

        def on_arc(x: Floats) -> Floats:
            return np.asarray(y_c - np.sqrt(np.maximum(radius**2 - (x - x_c) ** 2, 0.0)))

        def joined(x: Floats, more: Floats) -> Floats:
            # Rows are filled up with their last point, which makes slices of no width.
            x = np.sort(np.hstack([x, np.where((x_1 < more) & (more < x_2), more, x_2)]), axis=1)
            return x[:, : (x < x_2).sum(axis=1).max() + 1]

        first, last = (np.arcsin(((x - x_c) / radius).clip(-1, 1)) for x in (x_1, x_2))
        inner = x_c + radius * np.sin(first + (last - first) * np.arange(1, count) / count)
        x = joined(np.hstack([x_1, inner.clip(x_1, x_2), x_2]), self.breaks[None, :])
        if len(self.tops) > 1:
            y = on_arc(x)
            x = joined(x, np.hstack([_crossings(x, top(x) - y) for top in self.tops[1:]]))
        return x, on_arc(x)

    def slices(self, x: Floats, y: Floats, radius: Floats) -> Slices:
        width, rise = np.diff(x), np.diff(y)
        middle, base = x[:, :-1] + width / 2, y[:, :-1] + rise / 2
        length = np.sqrt(width * width + rise * rise)
        is_empty = length == 0
        levels = levels_of(self.tops, middle)
        stress, moment = weigh(levels, self.unit_weights, base)
        stratum, depth, water = stratum_of(levels, base), levels[0] - base, self.water(middle)
        load = self.water_weight * self.load(middle)
        down = across = turning = np.zeros((len(x), 1))
        if self.has_free_water:
            head = np.maximum(self.water(x) - self.ground(x), 0.0)
            down = self.water_weight * np.maximum(water - levels[0], 0.0) * width
            across = self.water_weight / 2 * np.diff(head * head)
            turning = across * (water - base) - self.water_weight / 3 * np.diff(head * head * head)
        return Slices(
            sin=rise / (length + is_empty),
            cos=(width + is_empty) / (length + is_empty),
            arm=np.sqrt(radius[:, None] ** 2 - length * length / 4),
            weight=(stress + load) * width,
            weight_moment=(moment + load * depth) * width,
            water_down=down,
            water_across=across,
            water_moment=turning,
            uplift=self.water_weight * np.maximum(water - base, 0.0) * length,
            cohesion=self.cohesions[stratum] * length,
            friction=self.frictions[stratum] * ~is_empty,
            depth=depth,
        )


def _crossings(x: Floats, gap: Floats) -> Floats:
    before, after = gap[:, :-1], gap[:, 1:]
    crosses = before * after < 0
    return np.where(crosses, x[:, :-1] + np.diff(x) * before / np.where(crosses, before - after, 1.0), np.inf)


def require_sound(section: Section, floor: float) -> None:
    """Raises ValueError for lines that can be read in more than one way."""
    ground, water = section.ground, section.water
    x = samples(*section.tops, water)
    slack = _DRAWN_WITHIN * float(np.ptp(ground.y)) + 0.005
    if floor > ground.y.min():
        raise ValueError(_HIGH_FLOOR)
    levels = levels_of(section.tops, x)
    for number, top in enumerate(section.tops[1:], 2):
        is_buried = top(x) < ground(x) - slack
        _refuse(_OUTSIDE, x, is_buried & _beyond(top, x, slack), n=number)
        _refuse(_CROSSING, x, np.minimum(top(x), ground(x)) > levels[number - 2] + slack, n=number)
        if not is_buried.any():
            raise ValueError(_NEVER_BURIED.fill(n=number))
    _refuse(_SHORT_WATER, x, _beyond(water, x, slack))
    head = water(x) - ground(x)
    # Free water is level. Each stretch of it is compared with its own level, for a dam has two.
    stretch = np.cumsum(head <= slack)
    for number in np.unique(stretch[head > slack]):
        within = (stretch == number) & (head > slack)
        reach = x[np.convolve(within, [1, 1, 1], "same").astype(bool) & (head > -slack)]
        if np.ptp(water(reach)) > 2 * slack:
            _refuse(_SLOPING_WATER, x, within & (head == head[within].max()))


def _beyond(line: Line, x: Floats, slack: float) -> Flags:
    return np.asarray((x < line.x[0] - slack) | (x > line.x[-1] + slack))


def _refuse(cause: Text, x: Floats, is_wrong: Flags, **fields: int) -> None:
    if is_wrong.any():
        where = format_number(round(float(x[is_wrong.argmax()]), 2), 9)
        raise ValueError(cause.fill(x=Text(where, where.replace(".", ",")), **fields))


_HIGH_FLOOR = Text(
    "the floor of the search is above the lowest point of the ground. It is a level, not a depth",
    "el fondo de la búsqueda queda sobre el punto más bajo del terreno. Es una cota, no una profundidad",
)
_OUTSIDE = Text(
    "the top of stratum {n} stops short of x = {x} m. Draw it across the whole width of the ground",
    "el techo del estrato {n} no llega a x = {x} m. Dibújelo en toda la anchura del terreno",
)
_CROSSING = Text(
    "the top of stratum {n} crosses that of the stratum before it, and is the higher at x = {x} m. "
    "List the strata from the top down; where one ends, give both lines the same points",
    "el techo del estrato {n} cruza el del estrato anterior, y queda por encima en x = {x} m. "
    "Ordene los estratos de arriba abajo; donde uno se acuña, dé a ambas líneas los mismos puntos",
)
_NEVER_BURIED = Text(
    "the top of stratum {n} is nowhere below the ground. List the strata from the top down, with levels, not depths",
    "el techo del estrato {n} no queda en ningún punto bajo el terreno. Ordene los estratos de arriba abajo, con cotas "
    "y no profundidades",
)
_SHORT_WATER = Text(
    "the water line stops short of x = {x} m. Draw it across the whole width of the ground",
    "la línea del agua no llega a x = {x} m. Dibújela en toda la anchura del terreno",
)
_SLOPING_WATER = Text(
    "the water line is above the ground at x = {x} m and is not level there. Free water is level; "
    "water that seeps out follows the ground",
    "la línea del agua queda sobre el terreno en x = {x} m y no es horizontal. El agua libre es horizontal; "
    "la que rezuma sigue el terreno",
)
