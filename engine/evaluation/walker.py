"""What a formula means. Traced, array and symbolic evaluation all walk it here, and differ in their arithmetic."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from itertools import accumulate
from typing import Any, ClassVar, Generic, TypeAlias, TypeVar, cast

from ..catalogue.plan import tables_in
from ..design.design import Design
from ..expression.nodes import ARITHMETIC, COMPARISON, NEED_CURRENT_ROW, Node
from ..expression.values import Unknown, Value
from ..text import Text
from .batches import Cells, same
from .budget import Budget
from .steps import Frame, Reads

V = TypeVar("V")  # a value of one arithmetic: known or unknown, a number or a truth
Case: TypeAlias = tuple[V, Callable[[], V]]  # a condition, and how to get the value where it holds

NO_VALUE = Unknown(out_of_range=Text("no rule gives it for this design", "ninguna regla lo da para este proyecto"))
_EQUALS = Node("==")
# The method that gives each kind of node its meaning.
_METHODS = {
    **dict.fromkeys(["number", "constant", "word", "truth"], "_literal"),
    **dict.fromkeys([*ARITHMETIC, *COMPARISON], "_binary"),
    **dict.fromkeys(["neg", "in", "apply", "interpolate"], "_operation"),
    **dict.fromkeys(["and", "or"], "_logic"),
    **{op: f"_{op}" for op in ("not", "argument", "has", "quantity", "call", "given", "known", "if", "rows")},
    "by_rules": "_by_rules",  # of `Rules`
}


class Arithmetic(ABC, Generic[V]):
    """All that a kind of evaluation has to say about its values."""

    @abstractmethod
    def constant(self, value: Value) -> V: ...

    @abstractmethod
    def operate(self, node: Node, operands: Sequence[V], frame: Frame) -> V:
        """An operation, comparison or interpolation. It is unknown if any operand is."""

    @abstractmethod
    def joined(self, decisive: bool, truths: Iterable[V]) -> V:
        """An "or" if one true side decides, an "and" if one false side does. It reads no further than that side."""

    @abstractmethod
    def opposite(self, truth: V) -> V: ...

    @abstractmethod
    def first(self, cases: Iterable[Case[V]]) -> V:
        """The first case that holds. An unknown condition stops the search, and the last case always holds."""

    @abstractmethod
    def one_of(self, cases: Collection[Case[V]]) -> V:
        """Of cases that exclude one another, the one that holds. Where none does, the value is unknown."""

    @abstractmethod
    def is_unknown(self, value: V) -> V: ...

    @abstractmethod
    def is_out_of_range(self, value: V) -> V: ...

    def every(self, truths: Iterable[V]) -> V:
        return self.joined(False, truths)

    def some(self, truths: Iterable[V]) -> V:
        return self.joined(True, truths)

    def either(self, condition: V, then: Callable[[], V], otherwise: Callable[[], V]) -> V:
        return self.first([(condition, then), (self.constant(True), otherwise)])

    def first_word(self, cases: Iterable[tuple[V, str]]) -> V:
        return self.first((condition, partial(self.constant, word)) for condition, word in cases)


class Walker(Arithmetic[V]):
    meanings: ClassVar[dict[str, Callable[[Any, Node, Frame], Any]]]

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        cls.meanings = {op: getattr(cls, method) for op, method in _METHODS.items()}

    def __init__(self, design: Design) -> None:
        self.design, self.rulebook, self.vocabulary = design, design.rulebook, design.rulebook.vocabulary
        self.axes = self.vocabulary.axes
        self.wanted: set[str] = set()  # the quantities that some formula asked for
        self.budget = Budget(design)
        self._terms: dict[tuple[Any, ...], tuple[list[V], Reads, dict[str, Any]]] = {}

    @abstractmethod
    def read(self, name: str, cells: Cells, reads: Reads) -> V: ...

    @abstractmethod
    def read_call(self, name: str, arguments: Sequence[V], reads: Reads) -> V: ...

    @abstractmethod
    def is_given(self, name: str, cells: Cells) -> V: ...

    @abstractmethod
    def size(self, table: str, reads: Reads) -> int | Unknown: ...

    def value(self, node: Node, frame: Frame) -> V:
        value: V = self.meanings[node.op](self, node, frame)
        return value

    def _literal(self, node: Node, frame: Frame) -> V:
        return self.constant(node.value)

    def _argument(self, node: Node, frame: Frame) -> V:
        return cast(V, frame.arguments[node.name])

    def _has(self, node: Node, frame: Frame) -> V:
        return self.constant(node.name in self.design.sections)

    def _not(self, node: Node, frame: Frame) -> V:
        return self.opposite(self.value(node.args[0], frame))

    def _quantity(self, node: Node, frame: Frame) -> V:
        self.wanted.add(node.name)
        cells: Cells = ()
        for axis in self.axes[node.name]:
            if axis not in frame.rows:
                return self._no_row(axis, frame)
            cells += (frame.rows[axis],)
        return self.read(node.name, cells, frame.reads)

    def _no_row(self, table: str, frame: Frame) -> V:
        """A condition is also tried when its table is absent, in case it is false without it."""
        size = self.size(table, frame.reads)
        return self.constant(size if isinstance(size, Unknown) else Unknown())

    def _operation(self, node: Node, frame: Frame) -> V:
        return self.operate(node, [self.meanings[operand.op](self, operand, frame) for operand in node.args], frame)

    _binary = _operation

    def _call(self, node: Node, frame: Frame) -> V:
        return self.read_call(node.name, [self.value(operand, frame) for operand in node.args], frame.reads)

    def _logic(self, node: Node, frame: Frame) -> V:
        return self.joined(node.op == "or", (self.meanings[operand.op](self, operand, frame) for operand in node.args))

    def _if(self, node: Node, frame: Frame) -> V:
        condition, then, otherwise = node.args
        sides = partial(self.value, then, frame), partial(self.value, otherwise, frame)
        return self.either(self.value(condition, frame), *sides)

    def _given(self, node: Node, frame: Frame) -> V:
        return self.is_given(node.name, tuple(frame.rows.get(axis, -1) for axis in self.axes[node.name]))

    def _known(self, node: Node, frame: Frame) -> V:
        """A rule that is out of range stays so: only a lack of inputs is an answer."""
        value = self.value(node.args[0], frame)
        return self.either(self.is_out_of_range(value), lambda: value, lambda: self.opposite(self.is_unknown(value)))

    def _rows(self, node: Node, frame: Frame) -> V:
        name, table = node.name, node.value
        size = self.size(table, frame.reads)
        if isinstance(size, Unknown) or (name in NEED_CURRENT_ROW and table not in frame.rows):
            return self._no_row(table, frame)
        if name in ("count", "row"):
            return self.constant(float(size) if name == "count" else frame.rows[table] + 1.0)
        if name in ("previous", "next"):
            row = frame.rows[table] + (1 if name == "next" else -1)
            is_inside = same((row >= 0) & (row < size))
            return self.value(node.args[0], frame.at(table, row)) if is_inside else self.value(node.args[1], frame)
        if name in ("first", "last", "at", "at_largest", "at_smallest") or (name.endswith("est") and not size):
            return self.from_one_row(node, size, frame)
        found = self.over_rows(node, size, frame)
        return self.item(found, frame.rows[table]) if name in NEED_CURRENT_ROW else cast(V, found)

    def over_rows(self, node: Node, size: int, frame: Frame) -> Any:
        """What a row function makes of its formula in every row: one value, or a partial sum for each row."""
        formula, table = node.args[-1], node.value
        others = (other for other in tables_in(formula, self.vocabulary) if other != table and other in frame.rows)
        shared = {other: same(frame.rows[other]) for other in others}
        key = (formula, table, *shared.items(), *frame.arguments.values())
        if key not in self._terms:
            self.budget.spend(frame.clause.id if frame.clause else table, terms=size)
            inner = Frame(frame.clause, shared, frame.arguments)
            self._terms[key] = self.in_every_row(formula, table, size, inner), inner.reads, {}
        terms, reads, results = self._terms[key]
        frame.reads.append(reads)
        if node.name not in results:
            results[node.name] = self._combined(node, terms, frame)
        return results[node.name]

    def _combined(self, node: Node, terms: list[V], frame: Frame) -> V | list[V]:
        if node.name in ("any", "all"):
            return self.joined(node.name == "any", terms)
        if node.name not in NEED_CURRENT_ROW:
            return self.operate(node, terms, frame)
        direction = 1 if node.name in ("sum_before", "sum_to") else -1
        sums = [self.constant(0.0), *self.running_sums(Node("+", node.args * 2), terms[::direction], frame)]
        return (sums[1:] if node.name in ("sum_to", "sum_from") else sums[:-1])[::direction]

    def in_every_row(self, formula: Node, table: str, size: int, frame: Frame) -> list[V]:
        return [self.value(formula, frame.at(table, row)) for row in range(size)]

    def running_sums(self, plus: Node, terms: list[V], frame: Frame) -> Iterable[V]:
        return accumulate(terms, lambda so_far, term: self.operate(plus, (so_far, term), frame))

    def item(self, values: list[V], row: int) -> V:
        return values[row]

    def wanted_row(self, node: Node, size: int, frame: Frame) -> V:
        """The row that a row function takes its value from, counted from 1."""
        if node.name == "at":
            return self.value(node.args[1], frame)
        if node.name in ("first", "last") or not size:
            return self.constant(float(size if node.name == "last" else 1))
        return cast(V, self.over_rows(node, size, frame))

    def from_one_row(self, node: Node, size: int, frame: Frame) -> V:
        wanted = self.wanted_row(node, size, frame)

        def case(row: int) -> Case[V]:
            is_wanted = self.operate(_EQUALS, (wanted, self.constant(row + 1.0)), frame)
            return is_wanted, partial(self.value, node.args[0], frame.at(node.value, row))

        return self.first([*map(case, range(size)), (self.constant(True), partial(self.constant, NO_VALUE))])
