"""What the clauses mean: where one applies, which defines a quantity, by which case, and how near a check is."""

import math
from abc import abstractmethod
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial, reduce
from itertools import chain, combinations
from typing import Any, NamedTuple, cast

from .. import limits
from ..catalogue.clause import Branch, Clause, Definition
from ..catalogue.plan import plan_for
from ..catalogue.vocabulary import Quantity
from ..design.design import Design
from ..errors import InputError, refuse
from ..expression.nodes import ORDERINGS, TRUE, Node, number
from ..expression.values import Unknown, unknown_among
from ..text import Text
from .batches import Cells, is_batch
from .memo import Memo
from .steps import Applicability, Frame, Reads, frame_of
from .walker import NO_VALUE, Case, V, Walker

_ZERO, _ABOVE, _BESIDE_ONE = number("0"), Node(">"), (Node("<="), Node(">="))
_EXTREMES = {"and": Node("apply", name="max"), "or": Node("apply", name="min")}


class Option(NamedTuple):
    clause: Clause
    definition: Definition
    applies: Any
    conditions: Reads  # what decided that


class Rules(Walker[V]):
    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self.plan, self.memo = plan_for(design.rulebook, design.sections), Memo(design.rulebook)
        self.decided: dict[tuple[Clause, Cells], Applicability] = {}
        self.chosen: dict[str, Option] = {}  # where one definition is known to serve every row and call
        self._shapes: dict[tuple[str, ...], tuple[int, ...] | Unknown] = {}
        self._false = self.constant(False)

    def provided(self, valid: V, value: Callable[[], V], frame: Frame) -> V:
        """The value within its clause's range."""
        return self.first([(valid, value)])

    @abstractmethod
    def within_range(self, value: V, quantity: Quantity, frame: Frame) -> V: ...

    def no_case(self, frame: Frame) -> V:
        return self.constant(NO_VALUE)

    def forbid(self, both_apply: V, name: str, cells: Cells, first: Clause, second: Clause) -> None:
        if both_apply is True:
            raise conflict(name, first, second)

    def shape(self, axes: tuple[str, ...]) -> tuple[int, ...] | Unknown:
        if axes not in self._shapes:
            sizes = [self.size(axis, []) for axis in axes]
            unknown = unknown_among(sizes)
            self._shapes[axes] = _within_the_limit(axes, cast(list[int], sizes)) if unknown is None else unknown
        return self._shapes[axes]

    def applicability(self, clause: Clause, cells: Cells) -> Applicability:
        """For a clause on rows, the cells () ask what can be said without them."""
        cells = cells if cells and self.plan.applies_by_row(clause) else ()
        if cells and is_batch(cells):
            return self.decide(clause, cells)
        if (clause, cells) not in self.decided:
            self.decided[clause, cells] = self.decide(clause, cells)
        return self.decided[clause, cells]

    def decide(self, clause: Clause, cells: Cells) -> Applicability:
        """A clause applies where its condition holds and that of no clause that replaces it."""
        frame = frame_of(clause, cells)
        applies = self.value(clause.applies, frame) if self.plan.may_apply(clause) else self._false
        if clause in self.plan.replacers:
            others = (self.value(o.applies, Frame(o, frame.rows, {}, frame.reads)) for o in self.plan.replacers[clause])
            applies = self.every(chain([applies], map(self.opposite, others)))
        return Applicability(applies, frame.reads)

    def derive(self, name: str, cells: Cells, arguments: Sequence[V], frame: Frame) -> V:
        """What the rules make of a quantity, given or not. The frame is left with the clause and case that gave it."""
        if name in self.chosen:
            return self._define(self.chosen[name], cells, arguments, frame)
        definers = self.plan.definers.get(name, ())
        tried = [Option(clause, definition, *self.applicability(clause, cells)) for clause, definition in definers]
        options = [option for option in tried if option.applies != self._false]
        for first, second in combinations(options, 2):
            self.forbid(self.every([first.applies, second.applies]), name, cells, first.clause, second.clause)
        is_certain = len(options) == 1 and options[0].applies is True
        if is_certain and not any(clause in self.plan.by_row for clause, _ in definers):
            self.chosen[name] = options[0]
        return self.one_of([(o.applies, partial(self._define, o, cells, arguments, frame)) for o in options])

    def _define(self, option: Option, cells: Cells, arguments: Sequence[V], frame: Frame) -> V:
        clause, definition, _, conditions = option
        frame.clause, frame.definition = clause, definition
        frame.reads += conditions
        for position, row in enumerate(cells):
            frame.rows[clause.axes[position]] = row
        if arguments:
            frame.arguments = dict(zip(definition.arguments, arguments, strict=True))
        if clause.valid:
            return self.provided(self.value(clause.valid, frame), partial(self._by_cases, definition, frame), frame)
        return self._by_cases(definition, frame)

    def _by_cases(self, definition: Definition, frame: Frame) -> V:
        opening = definition.branches[0]
        value = self._in_case(opening, frame) if opening.when is None else self.first(self._cases(definition, frame))
        return self.within_range(value, self.vocabulary.quantities[definition.target], frame)

    def _cases(self, definition: Definition, frame: Frame) -> Iterator[Case[V]]:
        for branch in definition.branches:
            yield self.value(branch.when or TRUE, frame), partial(self._in_case, branch, frame)
        yield self.constant(True), partial(self.no_case, frame)

    def _in_case(self, branch: Branch, frame: Frame) -> V:
        if branch.then is None:
            return self.no_case(frame)
        frame.branch = branch
        return self.value(branch.then, frame)

    def _by_rules(self, node: Node, frame: Frame) -> V:
        """What the rules make of a given quantity; where they make nothing of it, the given value."""
        quantity, wanted, own = node.args[0], set(self.wanted), Frame()
        derived = self.derive(quantity.name, tuple(frame.rows[axis] for axis in self.axes[quantity.name]), (), own)
        if isinstance(derived, Unknown):
            self.wanted = wanted  # the design need not supply a formula whose result it gives
        else:
            frame.reads.append(own.reads)
        return self.either(self.is_unknown(derived), partial(self.value, quantity, frame), lambda: derived)

    def holds(self, clause: Clause, frame: Frame) -> V:
        """The condition of a check or a guard."""
        condition = partial(self.value, clause.check or TRUE, frame)
        return self.provided(self.value(clause.valid, frame), condition, frame) if clause.valid else condition()

    def utilisation(self, clause: Clause, holds: V, frame: Frame) -> V:
        """A ratio that tells another story than the verdict is left unknown, as when a pass comes from an exemption."""
        if clause.is_guard or clause.check is None:
            return self._unknown()
        ratio = self.ratio(clause.check, frame)
        at_most, at_least = (partial(self.operate, sign, (ratio, self.constant(1.0)), frame) for sign in _BESIDE_ONE)
        return self.either(self.either(holds, at_most, at_least), lambda: ratio, self._unknown)

    def ratio(self, check: Node, frame: Frame) -> V:
        if check.op in _EXTREMES:
            ratios = [self.ratio(part, frame) for part in check.args]
            return reduce(partial(self._extreme_of_known, _EXTREMES[check.op], frame), ratios)
        quotient = _quotient(check)
        if quotient is None:
            return self._unknown()
        demand, capacity = (self.value(side, frame) for side in quotient.args)
        is_positive = self.operate(_ABOVE, (capacity, self.constant(0.0)), frame)
        return self.either(is_positive, partial(self.operate, quotient, (demand, capacity), frame), self._unknown)

    def _unknown(self) -> V:
        return self.constant(Unknown())

    def _extreme_of_known(self, extreme: Node, frame: Frame, first: V, second: V) -> V:
        both = partial(self.operate, extreme, (first, second), frame)
        only_one: list[Case[V]] = [(self.is_unknown(first), lambda: second), (self.is_unknown(second), lambda: first)]
        return self.first([*only_one, (self.constant(True), both)])


@lru_cache(maxsize=8192)
def _quotient(check: Node) -> Node | None:
    """Demand over capacity. There is none where the check only asks for a sign."""
    if check.op not in ORDERINGS:
        return None
    demand, capacity = check.args if check.op in ("<", "<=") else reversed(check.args)
    is_zero = demand.op == "number" and demand.value == 0
    return None if is_zero else Node("/", (Node("apply", (demand, _ZERO), "max"), capacity))


def _within_the_limit(axes: tuple[str, ...], sizes: list[int]) -> tuple[int, ...] | Unknown:
    if math.prod(sizes) > limits.GRID_CELLS:
        cause = Text("{x} is over the limit of {n} cells", "{x} supera el límite de {n} celdas")
        return Unknown(out_of_range=cause.fill(x=" × ".join(axes), n=limits.GRID_CELLS))
    return tuple(sizes)


def whole_rows(table: str, count: float) -> int | Unknown:
    if not 0 <= count <= limits.ROWS or abs(count - round(count)) > 1e-9:
        cause = Text("{table} cannot have {n:g} rows", "{table} no puede tener {n:g} filas")
        return Unknown(out_of_range=cause.fill(table=table, n=count))
    return round(count)


def conflict(name: str, first: Clause, second: Clause) -> InputError:
    message = Text(
        'both {a} and {b} define {name} for this design. Narrow their conditions, or give one "replaces".',
        'tanto {a} como {b} definen {name} para este proyecto. Acote sus condiciones o use "replaces" en una.',
    )
    return refuse(message.fill(a=first.id, b=second.id, name=name), second.place)
