"""A quantity in all its rows. A long column is an array, and a row's step is made when someone asks for it."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..design.design import Index
from ..expression.values import Unknown
from .batches import Cells, index_at, indices_in, is_batch, same
from .steps import Batch, Reads, Step


class _LateReads:
    """What one row of a batch read, found by running its rule again for that row alone."""

    __slots__ = ("_index", "_reads", "_rule")

    def __init__(self, rule: Callable[[Index], Step], index: Index) -> None:
        self._rule, self._index = rule, index
        self._reads: Iterable[Any] | None = None

    def __iter__(self) -> Iterator[Any]:
        if self._reads is None:
            self._reads = self._rule(self._index).reads
        return iter(self._reads)


class Column(Mapping[Index, Step]):
    def __init__(self, shape: tuple[int, ...], found: list[tuple[Cells, Step]], rule: Callable[[Index], Step]) -> None:
        """`found` is what `rule` gave for each row or batch."""
        self.shape, self._found = shape, found
        self.made: dict[Index, Step] = {}
        self.leads: list[Step] = []  # a step for each single row and each batch
        self.has_a_value = False  # in some row
        self.lacks_something = False  # its formula does, in some row
        has_batches = len(found) < math.prod(shape)
        if has_batches:
            self._rule = rule  # only here: it leads back to the evaluator, and a cycle is slow to free
        for cells, step in found:
            self.has_a_value |= type(step.value) is not Unknown
            self.lacks_something |= step.lacks is not None
            if has_batches and is_batch(cells):
                value = step.value.item(0) if isinstance(step.value, np.ndarray) else step.value
                self.leads.append(replace(step, index=index_at(cells), value=value))
            else:
                self.made[cells] = step
                self.leads.append(step)

    def __getitem__(self, index: Index) -> Step:
        if index not in self.made:
            if len(index) != len(self.shape) or not all(0 <= a < b for a, b in zip(index, self.shape, strict=True)):
                raise KeyError(index)
            lead = self.leads[self._owners.item(index)]
            value = self._numbers.item(index) if type(lead.value) is float else lead.value
            reads = _LateReads(self._rule, index)
            rule = (lead.clause, lead.definition, lead.branch)
            step = Step(lead.name, index, value, (), *rule, reads, lead.is_given, None, lead.lacks, lead)
            return self.made.setdefault(index, step)
        return self.made[index]

    def __iter__(self) -> Iterator[Index]:
        return itertools.product(*map(range, self.shape))

    def __len__(self) -> int:
        return math.prod(self.shape)

    def _steps_in(self, cells: Cells) -> Iterator[Step]:
        return map(self.__getitem__, indices_in(cells))

    @cached_property
    def _parts(self) -> list[Step | Batch]:
        parts = zip(self._found, self.leads, strict=True)
        return [Batch(lead, partial(self._steps_in, cells)) if is_batch(cells) else lead for (cells, _), lead in parts]

    @cached_property
    def _owners(self) -> Any:
        """For each cell, the position of its row or batch among the parts."""
        owners = np.empty(self.shape, dtype=np.intp)
        for position, (cells, _) in enumerate(self._found):
            owners[cells] = position
        return owners

    @cached_property
    def _numbers(self) -> Any:
        numbers = np.full(self.shape, np.nan)
        for cells, step in self._found:
            if isinstance(step.value, float | np.ndarray):
                numbers[cells] = step.value
        return numbers

    @cached_property
    def _kinds(self) -> Any:
        """For each part, a code that it shares with those that can be read in one batch with it."""
        codes: dict[Any, int] = {}
        kinds = [(float if type(lead.value) is float else lead.value, lead.lacks) for lead in self.leads]
        return np.array([codes.setdefault(kind, len(codes)) for kind in kinds])

    def read(self, cells: Cells, reads: Reads) -> Any:
        """For a batch: an array of numbers, or the one truth, choice or unknown that all its rows have."""
        owners = np.flatnonzero(np.bincount(self._owners[cells])) if len(self._parts) > 1 else np.zeros(1, np.intp)
        if len(owners) > 1:
            same(self._kinds[self._owners[cells]])
        reads += [self._parts[owner] for owner in owners.tolist()]
        value = self.leads[owners[0]].value
        return self._numbers[cells] if type(value) is float else value

    def values_by_row(self) -> Any:
        """As nested lists, with None where there is no value."""
        if len(self.shape) == 1 and len(self.leads) == self.shape[0]:
            return [None if type(step.value) is Unknown else step.value for step in self.leads]
        values = np.empty(self.shape, dtype=object)
        for cells, step in self._found:
            values[cells] = step.value if step.is_known else None
        return values.tolist()
