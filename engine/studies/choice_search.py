"""Finds the cheapest passing combination of a few choices for each variable.

A point holds the position of the option that each variable takes. Nothing assumes that dearer is safer.
"""

import itertools
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.intp]  # a row for each point
Numbers: TypeAlias = NDArray[np.float64]

MOST_TRIALS = 50_000  # in the search that proves an answer the best
_MOST_PRICED = 2_000_000
_MOST_MOVES = 200
_FIRST_BATCH, _LARGEST_BATCH = 16, 4096


class Space(NamedTuple):
    sizes: Sequence[int]  # how many options each variable has
    groups: Sequence[Sequence[int]]  # variables that share their options, as the rows of a column
    costs: Callable[[Points], Numbers]  # a column for each cost; an earlier column outweighs a later one
    excess: Callable[[Points], Numbers]  # zero where a point passes, and larger the further it is from passing


class Choice(NamedTuple):
    point: tuple[int, ...]
    passes: bool  # if not, it is the nearest miss
    is_proven: bool  # every cheaper point was tried
    trials: int


def cheapest(space: Space) -> Choice:
    search, total = _Search(space), math.prod(space.sizes)
    if total > MOST_TRIALS:
        search.descend()
    is_proven = total <= _MOST_PRICED and search.try_all_cheaper()
    return Choice(search.best, search.best_rank[0] == 0, is_proven, len(search.tried))


class _Search:
    def __init__(self, space: Space) -> None:
        self.space = space
        self.tried: set[tuple[int, ...]] = set()
        self.best: tuple[int, ...] = ()
        self.best_rank: tuple[float, ...] = (math.inf,)  # its excess, then its costs

    def descend(self) -> None:
        """From the best point that is uniform in each group, move while a neighbour is better."""
        self._try(self._uniform_points())
        for _ in range(_MOST_MOVES):
            start = self.best
            self._try(self._neighbours(start))
            if self.best == start:
                return

    def try_all_cheaper(self) -> bool:
        """In order of cost, until one passes. False if there are too many to finish."""
        points = np.stack(np.unravel_index(np.arange(math.prod(self.space.sizes)), self.space.sizes), axis=1)
        order = np.lexsort(self.space.costs(points).T[::-1])
        start, size = 0, _FIRST_BATCH
        while start < min(len(order), MOST_TRIALS):
            batch = points[order[start : start + size]]
            self._try([tuple(point) for point in batch.tolist()])
            if self.best_rank <= (0.0, *self.space.costs(batch[-1:])[0]):
                return True
            start, size = start + size, min(2 * size, _LARGEST_BATCH)
        return start >= len(order)

    def _try(self, points: Sequence[tuple[int, ...]]) -> None:
        new = [point for point in dict.fromkeys(points) if point not in self.tried]
        if not new:
            return
        self.tried.update(new)
        ranks = np.column_stack([self.space.excess(np.array(new)), self.space.costs(np.array(new))])
        for point, rank in zip(new, map(tuple, ranks.tolist()), strict=True):
            if rank < self.best_rank:
                self.best, self.best_rank = point, rank

    def _uniform_points(self) -> list[tuple[int, ...]]:
        """Many groups get only their first and last options, or the points would be too many."""
        groups = self.space.groups
        options: list[Sequence[int]] = [range(self.space.sizes[group[0]]) for group in groups]
        if math.prod(map(len, options)) > _LARGEST_BATCH:
            options = [(positions[-1], 0) for positions in options]
        group_of = {variable: at for at, group in enumerate(groups) for variable in group}
        picks = itertools.islice(itertools.product(*options), _LARGEST_BATCH)
        return [tuple(pick[group_of[variable]] for variable in sorted(group_of)) for pick in picks]

    def _neighbours(self, point: tuple[int, ...]) -> list[tuple[int, ...]]:
        """One variable at any option; one a step down with another at any; or a run of a group a step either way."""
        sizes, variables = self.space.sizes, range(len(point))
        moves = [{variable: option} for variable in variables for option in range(sizes[variable])]
        moves += [move | {other: point[other] - 1} for move in moves for other in variables if other not in move]
        for group in self.space.groups:
            for first, last in itertools.combinations(range(len(group) + 1), 2):
                moves += [{variable: point[variable] + step for variable in group[first:last]} for step in (-1, 1)]
        allowed = (move for move in moves if all(0 <= option < sizes[variable] for variable, option in move.items()))
        return [tuple(move.get(variable, point[variable]) for variable in variables) for move in allowed]
