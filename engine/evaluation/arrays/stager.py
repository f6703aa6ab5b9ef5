"""The evaluator's twin, which records array operations instead of computing.

What does not depend on a varying input is taken from the evaluator itself.
"""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...catalogue.clause import Clause, Definition
from ...catalogue.graph import asking_if_given, downstream
from ...design.design import Design, Index
from ...design.sizes import size_guard, size_guards
from ...design.variation import Address
from ...evaluation.evaluator import Evaluator
from ...evaluation.interpreter import tables_in
from ...evaluation.rows import indices_of
from ...expression.nodes import ARITHMETIC, COMPARISON, NEED_CURRENT_ROW, Node, summed_rows
from ...expression.values import Unknown
from .lanes import Algebra, Lane, Number, Truth
from .program import Slot


class SizeVaries(Exception):
    """A table has other rows from design to design, so each count needs a program of its own."""

    def __init__(self, table: str, count: Number) -> None:
        self.table, self.count = table, count


@dataclass(frozen=True)
class Place:
    rows: Mapping[str, int] = field(default_factory=dict)
    arguments: Mapping[str, Lane] = field(default_factory=dict)

    def at(self, table: str, row: int) -> "Place":
        return Place({**self.rows, table: row}, self.arguments)


def place_in(clause: Clause, index: Index) -> Place:
    return Place(dict(zip(clause.axes, index, strict=False)))


class Stager(Algebra):
    def __init__(self, design: Design, inputs: Sequence[Address], sizes: Mapping[str, int | Unknown]) -> None:
        super().__init__(len(inputs))
        self.design, self.rulebook, self.vocabulary = design, design.rulebook, design.rulebook.vocabulary
        self.slots = {(a.quantity.name, i): Slot(n) for n, a in enumerate(inputs) for i in a.indices(design)}
        names = [address.quantity.name for address in inputs]
        self.varying = downstream(self.rulebook, names + asking_if_given(self.rulebook, names))
        self.size_guards = {guard.id: guard for guard in size_guards(design)}
        for quantity in (address.quantity for address in inputs if address.quantity.plausible):
            guard = size_guard(quantity, self.vocabulary)
            self.size_guards[guard.id] = guard
            self.varying.add(guard.id)
        self.evaluator = Evaluator(
            replace(design, values={k: v for k, v in design.values.items() if k not in self.slots})
        )
        self.sizes = dict(sizes)
        self.conflicts: dict[tuple[str, str, str], Any] = {}  # where two definitions apply at once
        self._known: dict[tuple[Any, ...], Lane] = {}

    def size(self, table: str) -> int | Unknown:
        count = self.vocabulary.sections[table].count
        if table not in self.varying or count is None:
            return self.evaluator.size(table, [])
        if table not in self.sizes:
            raise SizeVaries(table, self.lane(count, Place()))
        return self.sizes[table]

    def indices(self, axes: tuple[str, ...]) -> list[Index] | Unknown:
        indices = indices_of(axes, [self.size(axis) for axis in axes])
        return indices if isinstance(indices, Unknown) else list(indices)

    def is_given(self, name: str, index: Index) -> Any:
        slot = self.slots.get((name, index))
        return self.negated(self.lacks(slot)) if slot else (name, index) in self.design.values

    def given(self, name: str, index: Index) -> Lane:
        quantity, slot = self.vocabulary.quantities[name], self.slots[name, index]
        if quantity.type == "boolean":
            return Truth(self.emit("==", slot, 1.0), self.emit("==", slot, 0.0))
        finite = self.derived(self.emit("bounded", slot, (-1e300, 1e300)), [Number(slot)])
        return self.within_range(self.compute("whole", [finite]) if quantity.type == "integer" else finite, quantity)

    def cell(self, name: str, index: Index, arguments: tuple[Lane, ...] = ()) -> Lane:
        key = (name, index, arguments)
        if key not in self._known:
            self.evaluator.budget.spend(name, calls=bool(arguments))
            self._known[key] = self._resolve(name, index, arguments)
        return self._known[key]

    def _resolve(self, name: str, index: Index, arguments: tuple[Lane, ...]) -> Lane:
        is_boolean = self.vocabulary.quantities[name].type == "boolean"
        axes = self.vocabulary.axes_of(name)
        indices = indices_of(axes, [self.size(axis) for axis in axes]) if len(index) > 1 else ()
        if isinstance(indices, Unknown):
            return self.constant(indices, is_boolean)
        is_given = self.is_given(name, index)
        if is_given is True:
            return self.constant(self.design.values[name, index])
        if name not in self.varying and not arguments:
            return self.constant(self.evaluator.cell(name, index).value, is_boolean)
        derived = self._derived(name, index, arguments, is_boolean)
        if is_given is False:
            return derived
        given, otherwise = self.given(name, index), self.negated(is_given)
        if self.is_unknown(derived) is True:
            return given._replace(beyond=self.any(given.beyond, self.all(otherwise, derived.beyond)))
        return self.merged([(is_given, given), (otherwise, derived)], False, is_boolean)

    def _derived(self, name: str, index: Index, arguments: tuple[Lane, ...], is_boolean: bool) -> Lane:
        found = [(self.applicability(c, index), c, d) for c, d in self.rulebook.definers.get(name, ())]
        live = [candidate for candidate in found if candidate[0].yes is not False]
        for (first, one, _), (second, other, _) in itertools.combinations(live, 2):
            both = self.all(first.yes, second.yes, self.negated(self.is_given(name, index)))
            self.conflicts[name, one.id, other.id] = self.any(both, self.conflicts.get((name, one.id, other.id), False))
        options = []
        for applies, clause, definition in live:
            place = Place(place_in(clause, index).rows, dict(zip(definition.arguments, arguments, strict=True)))
            options.append((applies.yes, self.in_range(clause, self._define(definition, place, is_boolean), place)))
        none = self.negated(self.any(*(mask for mask, _ in options)))
        return self.merged(options, self.all(none, self.beyond_any([applies for applies, _, _ in found])), is_boolean)

    def in_range(self, clause: Clause, lane: Lane, place: Place) -> Lane:
        return self.provided(lane, self.lane(clause.valid, place)) if clause.valid else lane

    def _define(self, definition: Definition, place: Place, is_boolean: bool) -> Lane:
        options, beyond, still_open = [], False, True
        for branch in definition.branches:
            when = self.lane(branch.when, place) if branch.when else Truth(True, False)
            chosen = self.all(still_open, when.yes)
            if chosen is not False:
                options.append(
                    (chosen, self.lane(branch.then, place) if branch.then else self.unknown(True, is_boolean))
                )
            beyond = self.any(beyond, self.all(still_open, when.beyond))
            still_open = self.all(still_open, when.no)
            if still_open is False:
                break
        lane = self.merged(options, self.any(beyond, still_open), is_boolean)
        return self.within_range(lane, self.vocabulary.quantities[definition.target])

    def applicability(self, clause: Clause, index: Index) -> Lane:
        if clause.id not in self.varying or not self.evaluator.may_apply(clause):
            return self.constant(self.evaluator.applicability(clause, index).value, is_boolean=True)
        if (clause.id, index) not in self._known:
            place = place_in(clause, index)
            truths = [self.lane(clause.applies, place)]
            for other in self.rulebook.replacers.get(clause.id, ()):
                if truths[0].no is not True and self.evaluator.may_apply(other):
                    truths.append(self.opposite(self.lane(other.applies, place)))
            self._known[clause.id, index] = self.every(truths)
        return self._known[clause.id, index]

    def lane(self, node: Node, place: Place) -> Lane:
        op = node.op
        if op in ("number", "constant", "word", "truth", "has"):
            return self.constant(node.name in self.design.sections if op == "has" else node.value)
        if op == "argument":
            return place.arguments[node.name]
        if op == "quantity":
            axes = self.vocabulary.axes_of(node.name)
            absent = [axis for axis in axes if axis not in place.rows]
            return self._no_row(absent[0], node) if absent else self.cell(node.name, tuple(place.rows[a] for a in axes))
        if op == "given":
            index = tuple(place.rows.get(axis, -1) for axis in self.vocabulary.axes_of(node.name))
            is_given = self.is_given(node.name, index)
            return Truth(is_given, self.negated(is_given))
        if op == "known":
            lane = self.lane(node.args[0], place)
            is_unknown = self.is_unknown(lane)
            return Truth(self.negated(is_unknown), self.all(is_unknown, self.negated(lane.beyond)), lane.beyond)
        if op in ("and", "or"):
            return self._logic_of(node, place)
        if op == "if":
            return self._if(node, place)
        if op == "rows":
            return self._rows(node, place)
        return self._operation(node, [self.lane(operand, place) for operand in node.args])

    def _operation(self, node: Node, operands: list[Lane]) -> Lane:
        op = node.op
        if op in ARITHMETIC or op == "neg":
            return self.compute(op, operands)
        if op == "apply":
            return self.compute("apply", operands, node.name)
        if op in COMPARISON:
            return self.compare(op, *operands)
        if op == "not":
            return self.opposite(operands[0])
        if op == "interpolate":
            x, curve = operands[0].value, node.value
            index = self.emit("interval", x, curve.xs)
            along = self.emit("share", x, index, curve.xs)
            return self.derived(self.emit("interpolate", index, along, curve.ys), operands)
        known = self.negated(self.any(*map(self.is_unknown, operands)))
        is_boolean = op == "in" or self.vocabulary.quantities[node.name].type == "boolean"
        if known is False:
            return self.unknown(self.beyond_any(operands), is_boolean)
        if op == "in":
            result = self.some([self.compare("==", operands[0], option) for option in operands[1:]])
        else:
            result = self.cell(node.name, (), tuple(operands))
        return self.merged([(known, result)], self.beyond_any(operands), is_boolean)

    def _logic_of(self, node: Node, place: Place) -> Truth:
        truths: list[Truth] = []
        for operand in node.args:
            truths.append(self.lane(operand, place))
            if (truths[-1].yes if node.op == "or" else truths[-1].no) is True:
                break
        return self.some(truths) if node.op == "or" else self.every(truths)

    def _is_boolean(self, node: Node) -> bool:
        while node.op in ("if", "rows") and node.args and node.name not in ("any", "all"):
            node = node.args[1 if node.op == "if" else 0]
        if node.op in ("quantity", "call"):
            return self.vocabulary.quantities[node.name].type == "boolean"
        logical = (*COMPARISON, "in", "and", "or", "not", "truth", "has", "given", "known")
        return node.op in logical or node.name in ("any", "all")

    def _if(self, node: Node, place: Place) -> Lane:
        condition = self.lane(node.args[0], place)
        sides = zip((condition.yes, condition.no), node.args[1:], strict=True)
        options = [(mask, self.lane(side, place)) for mask, side in sides if mask is not False]
        return self.merged(options, condition.beyond, self._is_boolean(node))

    def _no_row(self, table: str, node: Node) -> Lane:
        size = self.size(table)
        return self.constant(size if isinstance(size, Unknown) else Unknown(), self._is_boolean(node))

    def _terms(self, formula: Node, table: str, size: int, place: Place) -> list[Lane]:
        rows = (place.rows.get(other) for other in tables_in(formula, self.vocabulary) if other != table)
        key = (formula, table, *rows, *place.arguments.values())
        if key not in self._known:
            self.evaluator.budget.spend(table, terms=size)
            self._known[key] = [self.lane(formula, place.at(table, row)) for row in range(size)]
        terms: list[Lane] = self._known[key]
        return terms

    def _rows(self, node: Node, place: Place) -> Lane:
        name, table = node.name, node.value
        size = self.size(table)
        if isinstance(size, Unknown) or (name in NEED_CURRENT_ROW and table not in place.rows):
            return self._no_row(table, node)
        if name in ("count", "row"):
            return Number(float(size if name == "count" else place.rows[table] + 1))
        if name in ("previous", "next"):
            row = place.rows[table] + (1 if name == "next" else -1)
            return self.lane(node.args[0], place.at(table, row)) if 0 <= row < size else self.lane(node.args[1], place)
        if name.startswith("sum") or name in ("any", "all", "column"):
            terms = self._terms(node.args[0], table, size, place)[summed_rows(name, place.rows.get(table, 0), size)]
            if name in ("any", "all"):
                return self.some(terms) if name == "any" else self.every(terms)
            return self.compute("column" if name == "column" else "total", terms) if terms else Number(0.0)
        return self._from_one_row(node, size, place)

    def _from_one_row(self, node: Node, size: int, place: Place) -> Lane:
        name, table = node.name, node.value
        if name == "at":
            wanted = self.lane(node.args[1], place)
        elif name in ("first", "last") or not size:
            wanted = Number(float(size if name == "last" else 1))
        else:
            wanted = self.compute("extreme_row", self._terms(node.args[-1], table, size, place), name)
        hits = [self.compare("==", wanted, Number(row + 1.0)) for row in range(size)]
        options = [
            (hit.yes, self.lane(node.args[0], place.at(table, r))) for r, hit in enumerate(hits) if hit.yes is not False
        ]
        no_such_row = self.all(self.negated(self.is_unknown(wanted)), *(hit.no for hit in hits))
        return self.merged(options, self.any(wanted.beyond, no_such_row), self._is_boolean(node))
