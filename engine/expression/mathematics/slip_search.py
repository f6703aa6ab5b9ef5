"""The search for the least safe circle of a section.

A trial circle is a row of three numbers: where its two ends lie along the ground, and half the angle between them.
A grid of them is estimated. The best of several separate places are refined by pattern search, first on the
estimate and then on Spencer's solution.
"""

import itertools
from typing import NamedTuple

import numpy as np

from . import spencer
from .polylines import Floats
from .slip_section import Section

SLICES = 30  # of equal angle; bends and changes of stratum add more
_COARSE_SLICES = 10
_HALF_ANGLES = np.radians([3, 12, 24, 38, 55, 90])
_FLATTEST = np.radians(0.5)
_UPHILL = 0.2  # the most that a slide's lower end may stand above its upper one, over the distance between them
_STAGES = ((False, 20, 1.0), (True, 5, 0.2))  # by Spencer or by estimate; circles kept; how much worse than the best
_ROUNDS = 60
_COARSE_STEPS, _FINE_STEPS = (0.12, 0.03), (0.06, 0.002)  # the first and the finest, over the chord
_BLOCK = 600  # circles at a time, which fit the processor's cache
_MOVES = np.array(list(itertools.product((0, -1, 1), repeat=3)), float)


class Trials(NamedTuple):
    circles: Floats
    margins: Floats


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
        beside = [faces[0] - near, faces[0] + near[:2], faces[-1] - near[:2], faces[-1] + near]
        load, edges = self.section.load, [self.along[ground.corners(16)]]
        if load.y.any():
            edges.append(np.interp(load.x[load.corners(12)], ground.x, self.along))
        fine = np.linspace(0, length, 400)
        x = np.interp(fine, self.along, ground.x)
        for line in (*self.section.tops[1:], self.section.water):
            edges.append(fine[1:][np.diff(line(x) < ground(x) - 1e-3 * self.height)][:4])
        kept = list(np.unique(np.concatenate(edges)))
        for station in np.concatenate([faces, *beside, np.linspace(0, length, 11)]):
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

    def margins(self, trials: Floats, is_exact: bool) -> Floats:
        margins = np.full(len(trials), np.inf)
        usable = np.flatnonzero(np.isfinite(trials[:, 2]))
        for start in range(0, len(usable), _BLOCK):
            rows = usable[start : start + _BLOCK]
            x, y, radius = self.cut(trials[rows], SLICES if is_exact else _COARSE_SLICES)
            slices = self.section.slices(x, y, radius)
            is_one_mass = (self.section.ground(x) - y).min(axis=1) > -1e-4 * self.height
            is_deep = slices.depth.max(axis=1) >= 0.97 * self.least_depth
            found = spencer.solve(slices, self.ratio).margin if is_exact else spencer.estimate(slices, self.ratio)
            margins[rows] = np.where(is_one_mass & is_deep, found, np.inf)
        return margins

    def grid(self) -> Trials:
        pairs = np.array(list(itertools.combinations(self.stations(), 2)))
        angles = np.hstack([np.tile(_HALF_ANGLES, (len(pairs), 1)), self.grazing(pairs)])
        circles = self.within_bounds(_with_angles(pairs, angles))
        circles = np.unique(circles[np.isfinite(circles[:, 2])], axis=0)
        return Trials(circles, self.margins(circles, is_exact=False))

    def refined(self, starts: Trials, is_exact: bool) -> Trials:
        """Each circle moves to its best neighbour, and looks closer when none is better."""
        circles, margins = starts.circles.copy(), np.full(len(starts.circles), np.inf)
        first, finest = _FINE_STEPS if is_exact else _COARSE_STEPS
        steps = np.full(len(circles), first)
        for _ in range(_ROUNDS):
            may_win = margins <= _beyond(margins.min(initial=np.inf), 4 * steps)
            live = np.flatnonzero(may_win & (steps > finest))
            if not len(live):
                break
            trials = self.neighbours(circles[live], steps[live])
            found = self.margins(trials.reshape(-1, 3), is_exact).reshape(len(live), -1)
            least = found.min(axis=1)
            circles[live] = trials[np.arange(len(live)), found.argmin(axis=1)]
            steps[live] /= np.where(least < margins[live] - finest / 50, 1.0, 2.5)
            margins[live] = least
        return Trials(circles, margins)

    def best(self, trials: Trials) -> Found:
        if not np.isfinite(trials.margins).any():
            return Found(np.inf, np.empty((0, 2)))
        x, y, _ = self.cut(trials.circles[[trials.margins.argmin()]], SLICES)
        points = np.column_stack([x[0], y[0]])
        return Found(float(trials.margins.min()), points[np.append(True, np.diff(x[0]) > 1e-9)])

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


def _beyond(least: float, share: Floats | float) -> Floats | float:
    """A margin may be a factor about 1 or a coefficient about 0."""
    return least + share * max(abs(least), 0.4)


def _unlike(trials: Trials, most: int, limit: Floats | float) -> Trials:
    """The best circles under the limit, leaving out those that lie close to a better one."""
    circles, left = trials.circles, np.where(trials.margins <= limit, trials.margins, np.inf)
    chosen: list[int] = []
    while len(chosen) < most and np.isfinite(left).any():
        chosen.append(best := int(left.argmin()))
        apart = np.abs(circles - circles[best])
        span = circles[best, 1] - circles[best, 0]
        left[(apart[:, 0] + apart[:, 1] < 0.25 * span) & (apart[:, 2] < 0.25)] = np.inf
    return Trials(circles[chosen], trials.margins[chosen])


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
        sides = [search.grid() for search in searches]
        for is_exact, most, share in _STAGES:
            limit = _beyond(min(side.margins.min(initial=np.inf) for side in sides), share)
            sides = [s.refined(_unlike(side, most, limit), is_exact) for s, side in zip(searches, sides, strict=True)]
        left, right = (search.best(side) for search, side in zip(searches, sides, strict=True))
    return left if left.margin <= right.margin else Found(right.margin, right.points[::-1] * (-1, 1))
