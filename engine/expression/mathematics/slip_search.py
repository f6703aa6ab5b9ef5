"""The search for the least safe circle of a section.

A trial circle is a row of three numbers: where its two ends lie along the ground, and half the angle between them.
A coarse grid of them is estimated, and the best of several separate places are refined by pattern search.
"""

import itertools
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from . import spencer
from .polylines import Floats
from .slip_section import Section, Slices

SLICES = 30  # of equal angle; bends and changes of stratum add more
_COARSE_SLICES = 10
_HALF_ANGLES = np.radians([3, 12, 24, 38, 55, 90])
_FLATTEST = np.radians(0.5)
_UPHILL = 0.2  # the most that a slide's lower end may stand above its upper one, over the distance between them
_STARTS = 8
_ROUNDS = 60
_FINEST = 0.002  # step, over the chord
_BLOCK = 600  # circles at a time, which fit the processor's cache
_MOVES = np.array(list(itertools.product((0, -1, 1), repeat=3)), float)


class Found(NamedTuple):
    margin: float
    points: Floats


class Search:
    def __init__(self, section: Section, floor: float, least_depth: float, vertical_ratio: float | None) -> None:
        self.section, self.floor, self.least_depth, self.ratio = section, floor, least_depth, vertical_ratio
        ground = section.ground
        self.along = np.append(0.0, np.cumsum(np.hypot(np.diff(ground.x), np.diff(ground.y))))
        self.height = max(float(np.ptp(ground.y)), self.along[-1] / 1000)
        outlines = [(top.x + 1j * top.y)[top.corners(8)] for top in section.tops[1:]]
        pieces = np.array([pair for outline in outlines for pair in itertools.pairwise(outline)], complex)
        self.boundaries = np.unique(pieces.reshape(-1, 2), axis=0)

    def ends(self, trials: Floats) -> tuple[Floats, Floats]:
        """As complex numbers, x + iy."""
        ground = self.section.ground
        points = np.interp(trials[:, :2], self.along, ground.x + 1j * ground.y)
        return points[:, 0], points[:, 1]

    def stations(self) -> Floats:
        """Spread along the ground and over its height, at its corners, and where a load or a stratum begins."""
        ground, length = self.section.ground, self.along[-1]
        climb = np.append(0.0, np.cumsum(np.abs(np.diff(ground.y)))) + 1e-9 * self.along
        faces = np.interp(np.linspace(0.001, 0.999, 9) * climb[-1], climb, self.along)
        near = self.height * np.array([0.15, 0.4, 0.8, 1.5, 3])
        load, edges = self.section.load, [self.along[ground.corners(16)]]
        if load.y.any():
            edges.append(np.interp(load.x[load.corners(12)], ground.x, self.along))
        fine = np.linspace(0, length, 400)
        x = np.interp(fine, self.along, ground.x)
        for line in (*self.section.tops[1:], self.section.water):
            edges.append(fine[1:][np.diff(line(x) < ground(x) - 1e-3 * self.height)][:4])
        kept = list(np.unique(np.concatenate(edges)))
        for station in np.concatenate([faces, faces[0] - near, faces[-1] + near, np.linspace(0, length, 11)]):
            if 0 < station < length and np.abs(np.subtract(kept, station)).min() > self.height / 10:
                kept.append(station)
        return np.sort(kept)

    def grazing(self, trials: Floats) -> Floats:
        """For each pair of ends, the half angles that just touch a boundary between strata; NaN where none does.

        The margin has a kink there, and often its least value, which no grid would hit.
        """
        first, last = (end[:, None] for end in self.ends(trials))
        start, finish = self.boundaries.T
        angle, touch = _tangent(first, last, start, finish)
        is_within = (np.maximum(start.real, first.real) < touch) & (touch < np.minimum(finish.real, last.real))
        corners = np.unique(self.boundaries)
        through = np.pi - np.angle((first - corners) / (last - corners))
        is_between = (first.real < corners.real) & (corners.real < last.real) & (through < np.pi / 2)
        shallowest = 2 * np.arctan(2 * self.least_depth * (last - first).real / np.abs(last - first) ** 2)
        return np.hstack([np.where(is_within, angle, np.nan), np.where(is_between, through, np.nan), shallowest])

    def within_bounds(self, trials: Floats) -> Floats:
        """The circles bent back to the ground's width and above the floor, with no overhang; NaN if there is none."""
        trials = np.column_stack([trials[:, :2].clip(0, self.along[-1]), trials[:, 2]])
        first, last = self.ends(trials)
        chord, floor = last - first, 1j * self.floor
        deepest = np.fmin(np.pi / 2 - np.abs(np.angle(chord)), _tangent(first, last, floor, floor + 1)[0])
        is_usable = (chord.real > self.height / 100) & (chord.imag > -_UPHILL * chord.real) & (deepest >= _FLATTEST)
        trials[:, 2] = np.where(is_usable, np.minimum(np.maximum(trials[:, 2], _FLATTEST), deepest), np.nan)
        return trials

    def cut(self, trials: Floats, count: int) -> tuple[Floats, Floats, Floats]:
        first, last = self.ends(trials)
        centre = (first + last) / 2 + 0.5j * (last - first) / np.tan(trials[:, 2])
        radius = np.abs(first - centre)
        return *self.section.cut(first.real, last.real, (centre.real, centre.imag, radius), count), radius

    def margins(self, trials: Floats, count: int, method: Callable[[Slices], Floats]) -> Floats:
        margins = np.full(len(trials), np.inf)
        usable = np.flatnonzero(np.isfinite(trials[:, 2]))
        for start in range(0, len(usable), _BLOCK):
            rows = usable[start : start + _BLOCK]
            x, y, radius = self.cut(trials[rows], count)
            slices = self.section.slices(x, y, radius)
            cover = self.section.ground(x) - y
            is_one_mass = cover.min(axis=1) > -1e-4 * self.height
            is_deep = slices.depth.max(axis=1) >= 0.97 * self.least_depth
            margins[rows] = np.where(is_one_mass & is_deep, method(slices), np.inf)
        return margins

    def starts(self) -> tuple[Floats, Floats]:
        """The best circles of the grid that are unlike each other, and their estimates."""
        pairs = np.array(list(itertools.combinations(self.stations(), 2)))
        angles = np.hstack([np.tile(_HALF_ANGLES, (len(pairs), 1)), self.grazing(pairs)])
        trials = self.within_bounds(_with_angles(pairs, angles))
        trials = np.unique(trials[np.isfinite(trials[:, 2])], axis=0)
        margins = self.margins(trials, _COARSE_SLICES, lambda slices: spencer.estimate(slices, self.ratio))
        chosen, left = [], margins.copy()
        while len(chosen) < _STARTS and np.isfinite(left).any():
            chosen.append(best := left.argmin())
            apart = np.abs(trials - trials[best])
            span = trials[best, 1] - trials[best, 0]
            left[(apart[:, 0] + apart[:, 1] < 0.4 * span) & (apart[:, 2] < 0.3)] = np.inf
        return trials[chosen], margins[chosen]

    def refine(self, best: Floats) -> Found:
        steps, margins = np.full(len(best), 0.12), np.full(len(best), np.inf)
        for round_number in range(_ROUNDS):
            is_live = steps > _FINEST
            if round_number > 2:
                is_live &= is_near(margins, margins.min(), 2 * steps)
            live = np.flatnonzero(is_live)
            if not len(live):
                break
            trials = self.neighbours(best[live], steps[live])
            found = self.margins(trials.reshape(-1, 3), SLICES, lambda s: spencer.solve(s, self.ratio).margin)
            found = found.reshape(len(live), -1)
            least = found.min(axis=1)
            best[live] = trials[np.arange(len(live)), found.argmin(axis=1)]
            steps[live] /= np.where(least < margins[live] - 2e-5, 1.0, 2.5)
            margins[live] = least
        if not np.isfinite(margins).any():
            return Found(np.inf, np.empty((0, 2)))
        x, y, _ = self.cut(best[[margins.argmin()]], SLICES)
        points = np.column_stack([x[0], y[0]])
        return Found(float(margins.min()), points[np.append(True, np.diff(x[0]) > 1e-9)])

    def neighbours(self, centres: Floats, steps: Floats) -> Floats:
        span = centres[:, 1] - centres[:, 0]
        moved = (
            centres[:, None] + _MOVES * (steps[:, None] * np.column_stack([span, span, np.ones(len(span))]))[:, None]
        )
        pairs = moved[:, ::3].reshape(-1, 3)
        angles = self.grazing(pairs.clip(0, self.along[-1]))
        angles[np.abs(angles - pairs[:, 2:]) > 4 * np.repeat(steps, 9)[:, None]] = np.nan
        trials = np.hstack([moved, _with_angles(pairs, angles).reshape(len(centres), -1, 3)])
        return self.within_bounds(trials.reshape(-1, 3)).reshape(trials.shape)


def is_near(margins: Floats, least: float, share: Floats | float) -> Floats:
    """A margin may be a factor about 1 or a coefficient about 0."""
    return np.asarray(margins <= least + share * max(abs(least), 0.4))


def _with_angles(pairs: Floats, angles: Floats) -> Floats:
    return np.column_stack([np.repeat(pairs[:, :2], angles.shape[1], axis=0), angles.ravel()])


def _tangent(first: Floats, last: Floats, start: Floats | complex, finish: Floats | complex) -> tuple[Floats, Floats]:
    """The half angle of the arc between two points that touches a line below them, and the x where it does."""
    direction = (finish - start) / np.abs(finish - start)
    half, middle = (last - first) / 2, (first + last) / 2
    clear, turned = ((middle - start) / direction).imag, half / direction
    size = np.abs(half)
    offset = (size**2 - clear**2) / (clear * turned.real / size + np.sqrt(clear**2 - turned.imag**2))
    touch = middle + 1j * offset * half / size - 1j * direction * np.hypot(offset, size)
    return np.where(clear >= 0, np.arctan2(size, offset), np.nan), touch.real


def least_safe(section: Section, floor: float, least_depth: float, vertical_ratio: float | None) -> Found:
    """Whichever way it slides."""
    with np.errstate(all="ignore"):
        searches = [Search(side, floor, least_depth, vertical_ratio) for side in (section, section.mirrored)]
        starts = [search.starts() for search in searches]
        least = min(estimates.min(initial=np.inf) for _, estimates in starts)
        left, right = (
            search.refine(trials[is_near(estimates, least, 0.4)])
            for search, (trials, estimates) in zip(searches, starts, strict=True)
        )
    return left if left.margin <= right.margin else Found(right.margin, right.points[::-1] * (-1, 1))
