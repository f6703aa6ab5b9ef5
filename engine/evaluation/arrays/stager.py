"""The rules in the arithmetic of a sweep. What no varying input reaches is taken from a traced evaluation."""

import itertools
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from ...catalogue.clause import Clause
from ...catalogue.graph import asking_if_given, downstream
from ...design.design import Design, Index
from ...design.overrides import as_one, input_guards, is_held_to_rules, override_guard
from ...design.sizes import size_guard
from ...design.variation import Address
from ...expression.values import Unknown
from ..evaluator import Evaluator
from ..rules import Rules, frame_of
from ..statuses import STATUSES
from ..steps import Frame, Reads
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
        self.input_guards = {guard.id: guard for guard in input_guards(design)}
        self._guard_what_varies(names)
        fixed = {cell: value for cell, value in design.values.items() if cell not in self.slots}
        self.evaluator = Evaluator(replace(design, values=fixed))
        self.conflicts: dict[tuple[str, Clause, Clause], Mask] = {}  # where two definitions apply at once
        self._applies: dict[tuple[str, Index], Lane] = {}

    def _guard_what_varies(self, inputs: Sequence[str]) -> None:
        """A guard of a varying input, or of a given value whose derivation varies, is decided design by design."""
        for name in dict.fromkeys([*inputs, *(name for name, _ in self.design.values if name in self.varying)]):
            quantity, guards = self.vocabulary.quantities[name], []
            if is_held_to_rules(quantity, self.design):
                guards.append(override_guard(quantity, self.vocabulary))
            if quantity.plausible and (guards or name in inputs):
                guards.append(size_guard(quantity, self.vocabulary))
            if guards:
                self.input_guards[guards[0].id] = as_one(guards)
                self.varying.add(guards[0].id)

    def size(self, table: str, reads: Reads) -> int | Unknown:
        count = self.vocabulary.sections[table].count
        if table not in self.varying or count is None:
            return self.evaluator.size(table, [])
        if table not in self.sizes:
            raise SizeVaries(table, self.value(count, Frame()))
        return self.sizes[table]

    def indices(self, axes: tuple[str, ...]) -> list[Index] | Unknown:
        shape = self.shape(axes)
        return shape if isinstance(shape, Unknown) else list(itertools.product(*map(range, shape)))

    def is_given(self, name: str, cells: Index) -> Lane:
        slot = self.slots.get((name, cells))
        return self.truth(self.tape.negated(self.tape.lacks(slot)) if slot else (name, cells) in self.design.values)

    def given(self, name: str, index: Index) -> Lane:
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

    def read_derived(self, name: str, cells: Index, reads: Reads) -> Lane:
        if name not in self.varying:
            return self.constant(self.evaluator.derive(name, cells).value)
        return self._derive(name, cells, ())

    def read_call(self, name: str, arguments: Sequence[Lane], reads: Reads) -> Lane:
        if self.lacking(*arguments) is True:
            return Lane(beyond=self.beyond_any(arguments))
        result = self.memo.get(name, (name, (), *arguments), partial(self._derive, name, (), arguments))
        return self.if_known(arguments, result)

    def _resolve(self, name: str, index: Index) -> Lane:
        shape = self.shape(self.axes[name])
        if isinstance(shape, Unknown):
            return self.constant(shape)
        is_given = self.is_given(name, index)
        if is_given.yes is True:
            return self.constant(self.design.values[name, index])
        derived = self._derive(name, index, ())
        if is_given.no is True:
            return derived
        given = self.given(name, index)
        if self.lacking(derived) is True:
            return given._replace(beyond=self.tape.any(given.beyond, self.tape.all(is_given.no, derived.beyond)))
        return self.merged([(is_given.yes, given), (is_given.no, derived)], False)

    def _derive(self, name: str, index: Index, arguments: Sequence[Lane]) -> Lane:
        self.budget.spend(name, calls=bool(arguments))
        tape, options = self.tape, []
        found = [
            (self.applies(clause, index), clause, definition) for clause, definition in self.plan.definers.get(name, ())
        ]
        live = [candidate for candidate in found if candidate[0].yes is not False]
        for (first, one, _), (second, other, _) in itertools.combinations(live, 2):
            both = tape.all(first.yes, second.yes, self.is_given(name, index).no)
            self.conflicts[name, one, other] = tape.any(both, self.conflicts.get((name, one, other), False))
        for applies, clause, definition in live:
            frame = frame_of(clause, index)
            frame.arguments.update(zip(definition.arguments, arguments, strict=True))
            options.append((applies.yes, self.define(clause, definition, frame)))
        none = tape.negated(tape.any(*(mask for mask, _ in options)))
        return self.merged(options, tape.all(none, self.beyond_any(applies for applies, _, _ in found)))

    def applies(self, clause: Clause, index: Index) -> Lane:
        if clause.id not in self.varying:
            return self.constant(self.evaluator.applicability(clause, index).value)
        key = (clause.id, index if self.applies_by_row(clause) else ())
        if key not in self._applies:
            self._applies[key] = self.decide(clause, frame_of(clause, index))
        return self._applies[key]

    def provided(self, valid: Lane, value: Callable[[], Lane], otherwise: Callable[[], Lane]) -> Lane:
        lane = value()
        return self.merged([(valid.yes, lane)], self.tape.any(valid.no, valid.beyond, lane.beyond))
