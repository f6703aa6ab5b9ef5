"""What a clause means: where it applies, what replaces it, which case holds, its range, and how near a check is."""

import math
from abc import abstractmethod
from collections.abc import Callable, Iterator
from functools import lru_cache, partial, reduce

from .. import limits
from ..catalogue.clause import Branch, Clause, Definition
from ..catalogue.plan import may_apply, plan_for
from ..catalogue.vocabulary import Quantity
from ..design.design import Design
from ..errors import InputError, refuse
from ..expression.nodes import ORDERINGS, TRUE, Node, number
from ..expression.values import Unknown, unknown_among
from ..text import Text
from .batches import Cells
from .memo import Memo
from .steps import Frame
from .walker import NO_VALUE, Case, V, Walker

_ZERO = number("0")
_ABOVE, _AT_MOST, _AT_LEAST = Node(">"), Node("<="), Node(">=")
_EXTREMES = {"and": Node("apply", name="max"), "or": Node("apply", name="min")}


class Rules(Walker[V]):
    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self.plan, self.memo = plan_for(design.rulebook, design.sections), Memo(design.rulebook)

    @abstractmethod
    def provided(self, valid: V, value: Callable[[], V], otherwise: Callable[[], V]) -> V:
        """Like `either`; but where inputs are lacking to tell, what the value lacks counts too."""

    @abstractmethod
    def within_range(self, value: V, quantity: Quantity, frame: Frame) -> V: ...

    def outside(self, clause: Clause, frame: Frame) -> V:
        return self.constant(NO_VALUE)

    def no_case(self, definition: Definition, frame: Frame) -> V:
        return self.constant(NO_VALUE)

    def shape(self, axes: tuple[str, ...]) -> tuple[int, ...] | Unknown:
        sizes = [self.size(axis, []) for axis in axes]
        unknown = unknown_among(sizes)
        shape = tuple(size for size in sizes if isinstance(size, int))
        if unknown is None and math.prod(shape) > limits.GRID_CELLS:
            cause = Text("{x} is over the limit of {n} cells", "{x} supera el límite de {n} celdas")
            return Unknown(out_of_range=cause.fill(x=" × ".join(axes), n=limits.GRID_CELLS))
        return shape if unknown is None else unknown

    def may_apply(self, clause: Clause) -> bool:
        return clause in self.plan.clauses or may_apply(clause, self.design.sections)

    def applies_by_row(self, clause: Clause) -> bool:
        """A guard of an input's size is in no plan, and applies where the input is given."""
        return clause in self.plan.by_row or (bool(clause.axes) and clause not in self.plan.clauses)

    def decide(self, clause: Clause, frame: Frame) -> V:
        """A clause applies where its condition holds and that of no clause that replaces it."""
        if clause not in self.plan.replacers:
            return self.value(clause.applies, frame)

        def conditions() -> Iterator[V]:
            yield self.value(clause.applies, frame)
            for other in self.plan.replacers[clause]:
                yield self.opposite(self.value(other.applies, Frame(other, frame.rows, {}, frame.reads)))

        return self.every(conditions())

    def define(self, clause: Clause, definition: Definition, frame: Frame) -> V:
        """The value that an applicable clause gives. The frame is left with the case that gave it."""
        if clause.valid is None:
            return self._by_cases(definition, frame)
        return self._where_valid(clause, frame, partial(self._by_cases, definition, frame))

    def _by_cases(self, definition: Definition, frame: Frame) -> V:
        opening = definition.branches[0]
        is_plain = opening.when is None
        value = self._in_case(definition, opening, frame) if is_plain else self.first(self._cases(definition, frame))
        return self.within_range(value, self.vocabulary.quantities[definition.target], frame)

    def _cases(self, definition: Definition, frame: Frame) -> Iterator[Case[V]]:
        for branch in definition.branches:
            yield self.value(branch.when or TRUE, frame), partial(self._in_case, definition, branch, frame)
        yield self.constant(True), partial(self.no_case, definition, frame)

    def _in_case(self, definition: Definition, branch: Branch, frame: Frame) -> V:
        if branch.then is None:
            return self.no_case(definition, frame)
        frame.branch = branch
        return self.value(branch.then, frame)

    def holds(self, clause: Clause, frame: Frame) -> V:
        """The condition of a check or a guard."""
        assert clause.check
        return self._where_valid(clause, frame, partial(self.value, clause.check, frame))

    def _where_valid(self, clause: Clause, frame: Frame, value: Callable[[], V]) -> V:
        if clause.valid is None:
            return value()
        return self.provided(self.value(clause.valid, frame), value, partial(self.outside, clause, frame))

    def utilisation(self, clause: Clause, holds: V, frame: Frame) -> V:
        """A ratio that tells another story than the verdict is left unknown, as when a pass comes from an exemption."""
        if clause.is_guard or clause.check is None:
            return self.constant(Unknown())
        ratio = self._ratio(clause.check, frame)
        beside_one = (ratio, self.constant(1.0))
        agrees = self.either(
            holds,
            partial(self.operate, _AT_MOST, beside_one, frame),
            partial(self.operate, _AT_LEAST, beside_one, frame),
        )
        return self.either(agrees, lambda: ratio, partial(self.constant, Unknown()))

    def _ratio(self, check: Node, frame: Frame) -> V:
        if check.op in _EXTREMES:
            ratios = [self._ratio(part, frame) for part in check.args]
            return reduce(partial(self._extreme_of_known, _EXTREMES[check.op], frame), ratios)
        quotient = _quotient(check)
        if quotient is None:
            return self.constant(Unknown())
        demand, capacity = (self.value(side, frame) for side in quotient.args)
        is_positive = self.operate(_ABOVE, (capacity, self.constant(0.0)), frame)
        divided = partial(self.operate, quotient, (demand, capacity), frame)
        return self.either(is_positive, divided, partial(self.constant, Unknown()))

    def _extreme_of_known(self, extreme: Node, frame: Frame, first: V, second: V) -> V:
        both = partial(self.operate, extreme, (first, second), frame)
        only_one: list[Case[V]] = [(self.is_unknown(first), lambda: second), (self.is_unknown(second), lambda: first)]
        return self.first([*only_one, (self.constant(True), both)])


def frame_of(clause: Clause, cells: Cells) -> Frame:
    return Frame(clause, dict(zip(clause.axes, cells, strict=False)) if cells else {}, {}, [])


def demand_and_capacity(check: Node) -> tuple[Node, Node] | None:
    if check.op not in ORDERINGS:
        return None
    demand, capacity = check.args if check.op in ("<", "<=") else reversed(check.args)
    return None if demand.op == "number" and demand.value == 0 else (demand, capacity)


@lru_cache(maxsize=8192)
def _quotient(check: Node) -> Node | None:
    sides = demand_and_capacity(check)
    return Node("/", (Node("apply", (sides[0], _ZERO), "max"), sides[1])) if sides else None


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
