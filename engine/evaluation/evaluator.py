"""The traced evaluation: each value becomes a step that records its clause, its case and what it read."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np

from ..catalogue.clause import Clause, Definition
from ..catalogue.vocabulary import Quantity
from ..design.design import Design, Index
from ..expression import kernels
from ..expression.nodes import Node
from ..expression.values import Known, Unknown, unknown_among
from ..text import Text, join
from .batches import Cells, in_batches, indices_in, is_batch, one_by_one, same
from .columns import Column
from .interpreter import Interpreter, out_of_range
from .rules import Rules, conflict, frame_of, whole_rows
from .steps import Applicability, Batch, Frame, Reads, Step
from .wording import state_of, values_in

_DOES_NOT_APPLY = Applicability(False, [])


class Evaluator(Interpreter, Rules[Any]):
    """`assumed` is a clause under test: it applies unless its own condition is false."""

    def __init__(self, design: Design, assumed: Clause | None = None) -> None:
        super().__init__(design)
        self.assumed = assumed
        self.columns: dict[str, Column] = {}
        self.done: list[Column | Step] = []  # columns and calls, each after what it read
        self._scalars: dict[str, Step] = {}  # those outside tables that some formula has read
        self._applicability: dict[Clause | tuple[Clause, Index], Applicability] = {}

    @cached_property
    def _given_names(self) -> Counter[str]:
        """With the number of cells that are given."""
        return Counter(name for name, _ in self.design.values)

    def walk_the_plan(self) -> None:
        """The inputs, and then every quantity that a clause may give."""
        for name in sorted(self._given_names):
            self.column(name)
        for name in self.plan.quantities:
            for clause, _ in self.plan.definers[name]:
                if clause in self.plan.by_row or self.applicability(clause, ()).value is True:
                    self.column(name)
                    break

    def column(self, name: str) -> Column:
        column = self.columns.get(name)
        return self.memo.get(name, name, partial(self._new_column, name)) if column is None else column

    def _new_column(self, name: str) -> Column:
        shape = self.shape(self.axes[name]) if self.axes[name] else ()
        shape, rule = (0,) if isinstance(shape, Unknown) else shape, partial(self._resolve, name)
        self.columns[name] = column = Column(shape, in_batches(shape, rule), rule)
        self.done.append(column)
        return column

    def cell(self, name: str, index: Index) -> Step:
        column = self.column(name)
        return column.made.get(index) or column.get(index) or Step(name, index, self._why_no_rows(name))

    def _why_no_rows(self, name: str) -> Unknown:
        shape = self.shape(self.axes[name])
        return shape if isinstance(shape, Unknown) else Unknown()

    def _quantity(self, node: Node, frame: Frame) -> Any:
        step = self._scalars.get(node.name)
        if step is None:
            if self.axes[node.name]:
                return super()._quantity(node, frame)
            step = self._scalars[node.name] = self.column(node.name).made[()]
        self.wanted.add(node.name)
        frame.reads.append(step)
        return step.value

    def read(self, name: str, cells: Cells, reads: Reads) -> Any:
        column = self.column(name)
        if cells and is_batch(cells):
            return column.read(cells, reads) if column else self._why_no_rows(name)
        step = column.made.get(cells) or self.cell(name, cells)
        reads.append(step)
        return step.value

    def read_derived(self, name: str, cells: Cells, reads: Reads) -> Any:
        wanted = set(self.wanted)
        step = self.derive(name, cells)
        if isinstance(step.value, Unknown):
            self.wanted = wanted  # the design need not supply a formula whose result it gives
        else:
            reads.append(step.reads)
        return step.value

    def call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        return self.memo.get(name, (name, arguments), partial(self._new_call, name, arguments))

    def _new_call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        self.budget.spend(name, calls=1)
        step = self._resolve(name, (), arguments)
        self.done.append(step)
        return step

    def read_call(self, name: str, arguments: Sequence[Any], reads: Reads) -> Any:
        unknown = unknown_among(arguments)
        if unknown is not None:
            return unknown
        step = self.call(name, tuple(map(same, arguments)))
        reads.append(step)
        return step.value

    def size(self, table: str, reads: Reads) -> int | Unknown:
        size, own_reads = self.rows_of(table)
        if own_reads:
            reads.append(own_reads)
        return size

    def rows_of(self, table: str) -> tuple[int | Unknown, Reads]:
        if table in self.design.row_names:
            return len(self.design.row_names[table]), []
        return self.memo.get(table, table, partial(self._count_rows, table))

    def _count_rows(self, table: str) -> tuple[int | Unknown, Reads]:
        section, frame = self.vocabulary.sections[table], Frame()
        if section.count is None:
            return len(section.situations) or Unknown(frozenset([table])), []
        count = self.value(section.count, frame)
        return count if isinstance(count, Unknown) else whole_rows(table, count), frame.reads

    def applicability(self, clause: Clause, cells: Cells) -> Applicability:
        """For a clause on rows, the cells () ask what can be said without them."""
        cells = cells if cells and self.applies_by_row(clause) else ()
        if cells and is_batch(cells):
            return self._decided(clause, cells)
        key = (clause, cells) if cells else clause
        found = self._applicability.get(key)
        if found is None:
            found = self._applicability[key] = self._decided(clause, cells)
        return found

    def _decided(self, clause: Clause, cells: Cells) -> Applicability:
        if not self.may_apply(clause):
            return _DOES_NOT_APPLY
        frame = frame_of(clause, cells)
        if clause is self.assumed:
            return Applicability(self.value(clause.applies, frame) is not False, frame.reads)
        applies = self.decide(clause, frame)
        others = self.plan.replacers.get(clause) if applies is False else None
        if others and self.value(clause.applies, frame.aside()) is not False:
            replacer = next(other for other in others if self.value(other.applies, frame.aside()) is True)
            return Applicability(False, frame.reads, replacer)
        return Applicability(applies, frame.reads)

    def is_given(self, name: str, cells: Cells) -> bool:
        if name not in self._given_names:
            return False
        if not is_batch(cells):
            return (name, cells) in self.design.values
        shape = self.shape(self.axes[name])
        is_in_every_row = not isinstance(shape, Unknown) and self._given_names[name] == math.prod(shape)
        if is_in_every_row and all(type(rows) is np.ndarray for rows in cells):
            return True
        return bool(same(np.array([(name, index) in self.design.values for index in indices_in(cells)])))

    def _resolve(self, name: str, cells: Cells, arguments: tuple[Known, ...] = ()) -> Step:
        """A given value wins."""
        if not self.is_given(name, cells):
            return self.derive(name, cells, arguments)
        if not is_batch(cells):
            return Step(name, cells, self.design.values[name, cells], is_given=True)
        values: Any = np.array([self.design.values[name, index] for index in indices_in(cells)])
        if values.dtype == object:
            one_by_one(cells)
        return Step(name, cells, values if values.dtype == float else same(values), is_given=True)

    def derive(self, name: str, cells: Cells, arguments: tuple[Known, ...] = ()) -> Step:
        """What the rules make of a quantity, whether or not it is given."""
        definers = self.plan.definers.get(name, [])
        if self.assumed:
            definers = [pair for pair in definers if pair[0] is self.assumed] or definers
        found = None
        for clause, definition in definers:
            applicability = self.applicability(clause, cells)
            if applicability.value is True:
                if found:
                    raise conflict(name, found[0], clause)
                found = clause, definition, applicability
        if not found:
            return self._undefined(
                name, cells, arguments, [self.applicability(clause, cells) for clause, _ in definers]
            )
        clause, definition, applicability = found
        frame = frame_of(clause, cells)
        if arguments:
            frame.arguments.update(zip(definition.arguments, arguments, strict=True))
        value, lacks = self.define(clause, definition, frame), None
        if isinstance(value, Unknown):
            value, lacks = value if self._is_begun(value, frame.reads) else self._asked_for(name, value), value
        reads = applicability.reads + frame.reads
        return Step(name, cells, value, arguments, clause, definition, frame.branch, reads, lacks=lacks)

    def _undefined(self, name: str, cells: Cells, arguments: tuple[Known, ...], tried: list[Applicability]) -> Step:
        undecided = unknown_among(applicability.value for applicability in tried)
        lack = Unknown(frozenset([name])) if undecided is None else undecided
        return Step(name, cells, self._asked_for(name, lack), arguments, reads=[found.reads for found in tried])

    def _is_begun(self, lack: Unknown, reads: Reads) -> bool:
        """Whether the design has some of a formula's numbers, so that the rest are what to ask for."""
        lacks_a_table = any(name in self.vocabulary.sections for name in lack.missing)
        steps = (read.lead if isinstance(read, Batch) else read for read in reads)
        return not lacks_a_table and any(type(step) is Step and type(step.value) is float for step in steps)

    def _asked_for(self, name: str, lack: Unknown) -> Unknown:
        if lack.out_of_range is None and self.vocabulary.quantities[name].is_input:
            return Unknown(frozenset([name]))
        return lack

    def check(self, clause: Clause, cells: Cells) -> Step:
        """In a batch, the utilisation is an array."""
        frame = frame_of(clause, cells)
        holds = self.holds(clause, frame)
        ratio = holds if isinstance(holds, Unknown) else self.utilisation(clause, holds, frame.aside())
        reads = self.applicability(clause, cells).reads + frame.reads
        utilisation = None if isinstance(ratio, Unknown) else ratio
        return Step(clause.id, cells, holds, clause=clause, reads=reads, utilisation=utilisation)

    def provided(self, valid: Any, value: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
        if isinstance(valid, Unknown):
            return valid if valid.out_of_range else unknown_among([valid, value()])
        return value() if valid else otherwise()

    def within_range(self, value: Any, quantity: Quantity, frame: Frame) -> Any:
        if type(value) is np.ndarray:
            if not all(same(kernels.compare(sign, value, limit)) for sign, limit in quantity.bounds):
                one_by_one([value])
        elif type(value) is float and quantity.bounds and not quantity.admits(value):
            cause = Text("{name} would be {x}, and must be {range}", "{name} sería {x}, y debe ser {range}")
            shown = cause.fill(name=quantity.name, x=quantity.text(value), range=quantity.range_text())
            return out_of_range(frame, shown)
        return value

    def outside(self, clause: Clause, frame: Frame) -> Unknown:
        assert clause.valid
        one_by_one(frame.rows.values())
        cause = Text("needs {state}", "requiere {state}").fill(state=state_of(clause.valid, self, frame))
        return out_of_range(frame, join(". ", [cause, clause.outside.map(lambda words: words.rstrip("."))]))

    def no_case(self, definition: Definition, frame: Frame) -> Unknown:
        one_by_one(frame.rows.values())
        values = values_in([branch.when for branch in definition.branches if branch.when], self, frame)
        cause = Text("gives no {name} for {values}", "no da {name} para {values}")
        return out_of_range(frame, cause.fill(name=definition.target, values=values))
