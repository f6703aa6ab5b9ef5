"""The rules in the arithmetic of a sweep. What no varying input reaches is taken from a traced evaluation."""

import itertools
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ...catalogue.clause import Clause
from ...catalogue.graph import asking_if_given, downstream
from ...design.design import Design, Index
from ...design.overrides import guards_of_varying, input_guards
from ...design.variation import Address
from ...expression.values import Unknown
from ..evaluator import Evaluator
from ..rules import Rules
from ..statuses import STATUSES
from ..steps import Applicability, Frame, Reads
from .lanes import Lane, Lanes
from .program import Mask, Recorder, Slot


class SizeVaries(Exception):
    """A table has other rows from design to design, so each count needs a program of its own."""

    def __init__(self, table: str, count: Lane) -> None:
        self.table, self.count = table, count


def input_codes(inputs: Sequence[Address]) -> dict[str, float]:
    """The codes that every program gives to words. A status has its rank."""
    words = dict.fromkeys([*STATUSES, *(word for address in inputs for word in address.quantity.choices)])
    return {word: float(code) for code, word in enumerate(words)}


class Stager(Lanes, Rules[Lane]):
    def __init__(self, design: Design, inputs: Sequence[Address], sizes: Mapping[str, int | Unknown]) -> None:
        super().__init__(design)
        self.tape, self.words, self.sizes = Recorder(len(inputs)), input_codes(inputs), sizes
        slots = zip(inputs, map(Slot, itertools.count()), strict=False)
        self.slots = {(address.quantity.name, i): slot for address, slot in slots for i in address.indices(design)}
        names = [address.quantity.name for address in inputs]
        self.varying = downstream(self.rulebook, names + asking_if_given(self.rulebook, names))
        guards = guards_of_varying(design, names, self.varying)
        self.input_guards = {guard.id: guard for guard in (*input_guards(design), *guards)}
        self.varying.update(guard.id for guard in guards)
        fixed = {cell: value for cell, value in design.values.items() if cell not in self.slots}
        self.evaluator = Evaluator(replace(design, values=fixed))
        self.conflicts: dict[tuple[str, Clause, Clause], Mask] = defaultdict(bool)  # where both clauses define it

    def size(self, table: str, reads: Reads) -> int | Unknown:
        count = self.vocabulary.sections[table].count
        if table not in self.varying or count is None:
            return self.evaluator.size(table, [])
        if table not in self.sizes:
            raise SizeVaries(table, self.value(count, Frame()))
        return self.sizes[table]

    def is_given(self, name: str, cells: Index) -> Lane:
        slot = self.slots.get((name, cells))
        return self.truth(self.tape.negated(self.tape.lacks(slot)) if slot else (name, cells) in self.design.values)

    def given(self, name: str, index: Index) -> Lane:
        if (name, index) not in self.slots:
            return self.constant(self.design.values[name, index])
        quantity, slot, tape = self.vocabulary.quantities[name], self.slots[name, index], self.tape
        if quantity.type == "boolean":
            return Lane(yes=tape.emit("==", slot, 1.0), no=tape.emit("==", slot, 0.0))
        finite = tape.emit("bounded", slot, (-1e300, 1e300))
        number = tape.emit("whole", finite) if quantity.type == "integer" else finite
        return self.within_range(self.derived(number, [Lane(slot)]), quantity, Frame())

    def read(self, name: str, cells: Index, reads: Reads) -> Lane:
        if name not in self.varying:
            return self.constant(self.evaluator.cell(name, cells).value)
        return self.memo.get(name, (name, cells), partial(self._resolve, name, cells))

    def read_call(self, name: str, arguments: Sequence[Lane], reads: Reads) -> Lane:
        def call() -> Lane:
            self.budget.spend(name, calls=1)
            return self.derive(name, (), arguments, Frame())

        if self.lacking(*arguments) is True:
            return Lane(beyond=self.beyond_any(arguments))
        return self.if_known(arguments, self.memo.get(name, (name, (), *arguments), call))

    def _resolve(self, name: str, index: Index) -> Lane:
        shape = self.shape(self.axes[name])
        if isinstance(shape, Unknown):
            return self.constant(shape)
        derived = partial(self.derive, name, index, (), Frame())
        return self.either(self.is_given(name, index), partial(self.given, name, index), derived)

    def decide(self, clause: Clause, cells: Index) -> Applicability:
        if clause.id in self.varying:
            return super().decide(clause, cells)
        return Applicability(self.constant(self.evaluator.applicability(clause, cells).value), [])

    def forbid(self, both_apply: Lane, name: str, cells: Index, first: Clause, second: Clause) -> None:
        in_this_row = self.tape.all(both_apply.yes, self.is_given(name, cells).no)
        self.conflicts[name, first, second] = self.tape.any(in_this_row, self.conflicts[name, first, second])

    def provided(self, valid: Lane, value: Callable[[], Lane], frame: Frame) -> Lane:
        lane = value()
        return self.merged([(valid.yes, lane)], self.tape.any(valid.no, valid.beyond, lane.beyond))
