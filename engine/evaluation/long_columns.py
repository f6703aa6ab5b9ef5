"""What a trace does in a long table: row functions, and given values, for a batch of rows at once."""

import math
from collections.abc import Iterable
from itertools import accumulate
from typing import Any

import numpy as np

from ..catalogue.plan import tables_in
from ..expression import arithmetic
from ..expression.nodes import Node
from ..expression.values import Unknown
from .batches import Cells, in_batches, indices_in, is_batch, one_by_one, same
from .interpreter import Interpreter
from .steps import Frame


class LongColumns(Interpreter):
    def is_given_in_batch(self, name: str, cells: Cells) -> bool:
        shape = self.shape(self.axes[name])
        is_in_every_row = not isinstance(shape, Unknown) and self.design.given[name] == math.prod(shape)
        if is_in_every_row and all(type(rows) is np.ndarray for rows in cells):
            return True
        return bool(same(np.array([(name, index) in self.design.values for index in indices_in(cells)])))

    def given_in_batch(self, name: str, cells: Cells) -> Any:
        values = np.array([self.design.values[name, index] for index in indices_in(cells)])
        if values.dtype == object:
            one_by_one(cells)
        return values if values.dtype == float else same(values)

    def in_every_row(self, formula: Node, table: str, size: int, frame: Frame) -> list[Any]:
        found = in_batches([size], lambda cells: self.value(formula, frame.at(table, cells[0])))
        if len(found) == size:
            return [value for _, value in found]
        values = np.empty(size, dtype=object)
        for cells, value in found:
            values[cells] = value
        return list(values.tolist())

    def over_rows(self, node: Node, size: int, frame: Frame) -> Any:
        """In a batch of a far longer table, as readings are to layers, each term is taken for the whole batch."""
        formula, table = node.args[-1], node.value
        longer = {other for other, rows in frame.rows.items() if type(rows) is np.ndarray and len(rows) > 4 * size > 0}
        differs_by_row = longer and table not in frame.rows and longer & set(tables_in(formula, self.vocabulary))
        if not differs_by_row or node.name not in ("sum", "largest", "smallest"):
            return super().over_rows(node, size, frame)
        self.budget.spend(frame.clause.id if frame.clause else table, terms=size)
        inner = frame.aside()
        terms = [self.value(formula, inner.at(table, row)) for row in range(size)]
        frame.reads.append(inner.reads)
        return self.operate(node, terms, frame)

    def running_sums(self, plus: Node, terms: list[Any], frame: Frame) -> Iterable[Any]:
        if set(map(type, terms)) == {float} and math.isfinite(sum(map(abs, terms))):
            return accumulate(terms, arithmetic.add)
        return super().running_sums(plus, terms, frame)

    def item(self, values: list[Any], row: Any) -> Any:
        if not is_batch((row,)):
            return values[row]
        chosen = [values[at] for at in row.tolist()]
        if Unknown not in map(type, chosen):
            return np.array(chosen)
        kinds: dict[Unknown | None, int] = {}
        same(np.array([kinds.setdefault(x if type(x) is Unknown else None, len(kinds)) for x in chosen]))
        return chosen[0]
