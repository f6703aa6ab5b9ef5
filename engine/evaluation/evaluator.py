"""The traced evaluation: each value becomes a step that records its clause, its case and what it read."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..catalogue.clause import Clause
from ..catalogue.vocabulary import Quantity
from ..design.design import Design, Index
from ..expression.nodes import Node
from ..expression.values import Known, Unknown, unknown_among
from ..text import Text, join
from .batches import Cells, in_batches, is_batch, one_by_one, same
from .columns import Column
from .interpreter import out_of_range
from .long_columns import LongColumns
from .rules import whole_rows
from .steps import Batch, Frame, Reads, Step, frame_of
from .walker import NO_VALUE
from .wording import Witness


class Evaluator(LongColumns):
    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self.columns: dict[str, Column] = {}
        self.done: list[Column | Step] = []  # columns and calls, each after what it read

    def work_out(self, name: str) -> None:
        """If it is given or a clause may give it. In the order of the plan, all that it reads is ready."""
        if name not in self.columns and (name in self.design.given or name in self.chosen or self._is_offered(name)):
            self.new_column(name)

    def _is_offered(self, name: str) -> bool:
        clauses = (clause for clause, _ in self.plan.definers[name])
        return any(clause in self.plan.by_row or self.applicability(clause, ()).value is True for clause in clauses)

    def column(self, name: str) -> Column:
        return self.columns[name] if name in self.columns else self.memo.get(name, name, partial(self.new_column, name))

    def new_column(self, name: str) -> Column:
        shape = self.shape(self.axes[name]) if self.axes[name] else ()
        shape = (0,) if isinstance(shape, Unknown) else shape
        rule = partial(self._resolve if name in self.design.given else self.derived, name)
        self.columns[name] = column = Column(shape, in_batches(shape, rule), rule)
        self.done.append(column)
        return column

    def cell(self, name: str, index: Index) -> Step:
        return self.column(name).get(index) or Step(name, index, self._why_no_rows(name))

    def _why_no_rows(self, name: str) -> Unknown:
        shape = self.shape(self.axes[name])
        return shape if isinstance(shape, Unknown) else Unknown()

    def _quantity(self, node: Node, frame: Frame) -> Any:
        """Nearly every read is of a step that is already made, outside tables or in a single row."""
        axes = self.axes[node.name]
        try:
            step = self.columns[node.name].made[(frame.rows[axes[0]],) if axes else ()]
        except (KeyError, TypeError):
            return super()._quantity(node, frame)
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

    def read_call(self, name: str, arguments: Sequence[Any], reads: Reads) -> Any:
        unknown = unknown_among(arguments)
        if unknown is not None:
            return unknown
        step = self.call(name, tuple(map(same, arguments)))
        reads.append(step)
        return step.value

    def call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        return self.memo.get(name, (name, arguments), partial(self._new_call, name, arguments))

    def _new_call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        self.budget.spend(name, calls=1)
        step = self.derived(name, (), arguments)
        self.done.append(step)
        return step

    def size(self, table: str, reads: Reads) -> int | Unknown:
        if table in self.design.row_names:
            return len(self.design.row_names[table])
        size, own_reads = self.memo.get(table, table, partial(self._count_rows, table))
        if own_reads:
            reads.append(own_reads)
        return size

    def _count_rows(self, table: str) -> tuple[int | Unknown, Reads]:
        section, frame = self.vocabulary.sections[table], Frame()
        if section.count is None:
            return len(section.situations) or Unknown(frozenset([table])), []
        count = self.value(section.count, frame)
        return count if isinstance(count, Unknown) else whole_rows(table, count), frame.reads

    def is_given(self, name: str, cells: Cells) -> bool:
        if name not in self.design.given:
            return False
        return self.is_given_in_batch(name, cells) if is_batch(cells) else (name, cells) in self.design.values

    def _resolve(self, name: str, cells: Cells) -> Step:
        """A given value wins."""
        if not self.is_given(name, cells):
            return self.derived(name, cells)
        value = self.given_in_batch(name, cells) if is_batch(cells) else self.design.values[name, cells]
        return Step(name, cells, value, is_given=True)

    def derived(self, name: str, cells: Cells, arguments: tuple[Known, ...] = ()) -> Step:
        frame = Frame(None, {}, {}, [])
        value = self.derive(name, cells, arguments, frame)
        step = Step(name, cells, value, arguments, frame.clause, frame.definition, frame.branch, frame.reads)
        if frame.clause is None:
            step.reads = [self.applicability(clause, cells).reads for clause, _ in self.plan.definers.get(name, ())]
            step.value = self._asked_for(name, Unknown(frozenset([name])) if value is NO_VALUE else value)
        elif type(value) is Unknown:
            own_reads = frame.reads[len(self.applicability(frame.clause, cells).reads) :]
            step.lacks = value
            step.value = value if self._is_begun(value, own_reads) else self._asked_for(name, value)
        return step

    def _is_begun(self, lack: Unknown, reads: Reads) -> bool:
        """Whether the design has some of a formula's numbers, so that the rest are what to ask for."""
        lacks_a_table = any(name in self.vocabulary.sections for name in lack.missing)
        steps = (read.lead if isinstance(read, Batch) else read for read in reads)
        return not lacks_a_table and any(type(step) is Step and type(step.value) is float for step in steps)

    def _asked_for(self, name: str, lack: Unknown) -> Unknown:
        is_an_input = lack.out_of_range is None and self.vocabulary.quantities[name].is_input
        return Unknown(frozenset([name])) if is_an_input else lack

    def check(self, clause: Clause, cells: Cells) -> Step:
        """In a batch, the utilisation is an array."""
        frame = frame_of(clause, cells)
        holds = self.holds(clause, frame)
        ratio = holds if isinstance(holds, Unknown) else self.utilisation(clause, holds, frame.aside())
        reads = self.applicability(clause, cells).reads + frame.reads
        utilisation = None if isinstance(ratio, Unknown) else ratio
        return Step(clause.id, cells, holds, clause=clause, reads=reads, utilisation=utilisation)

    def provided(self, valid: Any, value: Callable[[], Any], frame: Frame) -> Any:
        """Where inputs are lacking to tell, what the value lacks counts too."""
        if isinstance(valid, Unknown):
            return valid if valid.out_of_range else unknown_among([valid, value()])
        if valid:
            return value()
        assert frame.clause and frame.clause.valid
        one_by_one(frame.rows.values())
        cause = Text("needs {state}", "requiere {state}").fill(state=Witness(self, frame).unmet(frame.clause.valid))
        return out_of_range(frame, join(". ", [cause, frame.clause.outside.map(lambda words: words.rstrip("."))]))

    def within_range(self, value: Any, quantity: Quantity, frame: Frame) -> Any:
        low, high = quantity.limits
        if type(value) is float and not low <= value <= high:
            cause = Text("{name} would be {x}, and must be {range}", "{name} sería {x}, y debe ser {range}")
            shown = cause.fill(name=quantity.name, x=quantity.text(value), range=quantity.range_text())
            return out_of_range(frame, shown)
        if type(value) is np.ndarray and not same((low <= value) & (value <= high)):
            one_by_one([value])
        return value

    def no_case(self, frame: Frame) -> Unknown:
        assert frame.definition
        one_by_one(frame.rows.values())
        values = Witness(self, frame).values_in(branch.when for branch in frame.definition.branches if branch.when)
        cause = Text("gives no {name} for {values}", "no da {name} para {values}")
        return out_of_range(frame, cause.fill(name=frame.definition.target, values=values))
