"""Evaluates one formula on single numbers, in three-valued logic."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from ..catalogue.vocabulary import Vocabulary
from ..design.design import Design, Index
from ..expression import arithmetic
from ..expression.mathematics import FUNCTIONS
from ..expression.nodes import ARITHMETIC, COMPARISON, NEED_CURRENT_ROW, Node, summed_rows
from ..expression.printing import both_languages, value_text
from ..expression.values import Array, Known, Unknown, Value, all_of, any_of, negation, unknown_among
from ..text import NO_TEXT, Text, join
from .budget import Budget
from .steps import Frame, Reads, Step


@dataclass(slots=True)
class Terms:
    """One formula in every row of a table."""

    values: list[Any]
    reads: Reads
    unknown: Unknown | None
    results: dict[str, Value] = field(default_factory=dict)


def out_of_range(frame: Frame, cause: Text) -> Unknown:
    return Unknown(out_of_range=join(": ", [frame.clause.citation if frame.clause else "", cause]))


@lru_cache(maxsize=16_384)
def tables_in(formula: Node, vocabulary: Vocabulary) -> tuple[str, ...]:
    """The tables whose current row may matter to the formula. In the rows of any other, its value is shared."""
    nodes = list(formula.walk())
    tables = {axis for node in nodes if node.op in ("quantity", "given") for axis in vocabulary.axes_of(node.name)}
    return tuple(sorted(tables | {node.value for node in nodes if node.op == "rows"}))


class Interpreter(ABC):
    def __init__(self, design: Design) -> None:
        self.design = design
        self.vocabulary = design.rulebook.vocabulary
        self.wanted: dict[str, tuple[str, ...]] = {}  # the quantities that some formula asked for, with their axes
        self.budget = Budget()
        self._terms: dict[tuple[Any, ...], Terms] = {}

    @abstractmethod
    def cell(self, name: str, index: Index) -> Step: ...

    @abstractmethod
    def call(self, name: str, arguments: tuple[Known, ...]) -> Step: ...

    @abstractmethod
    def size(self, table: str, reads: Reads) -> int | Unknown: ...

    def value(self, node: Node, frame: Frame) -> Any:
        return _HANDLERS[node.op](self, node, frame)

    def terms(self, formula: Node, table: str, frame: Frame) -> Terms | Unknown:
        size = self.size(table, frame.reads)
        if isinstance(size, Unknown):
            return size
        rows = [frame.rows.get(other) for other in tables_in(formula, self.vocabulary) if other != table]
        key = (formula, table, *rows, *frame.arguments.values())
        terms = self._terms.get(key)
        if terms is None:
            self.budget.spend(frame.clause.id if frame.clause else table, terms=size)
            reads: Reads = []
            values = [self.value(formula, frame.at(table, row, reads)) for row in range(size)]
            terms = self._terms[key] = Terms(values, reads, unknown_among(values))
        frame.reads.append(terms.reads)
        return terms

    def chosen_row(self, node: Node, frame: Frame) -> int | Unknown:
        """The row that a row function takes its value from. For previous and next it may lie past the table's end."""
        name, table = node.name, node.value
        size = self.size(table, frame.reads)
        if isinstance(size, Unknown):
            return size
        if name in ("previous", "next"):
            return frame.rows[table] + (1 if name == "next" else -1)
        wanted = self.value(node.args[1], frame) if name == "at" else size if name == "last" else 1
        if isinstance(wanted, Unknown):
            return wanted
        if not 1 <= round(wanted) <= size or not arithmetic.equal(wanted, round(wanted)):
            cause = Text("{table} has no row {n:g}", "{table} no tiene fila {n:g}").fill(table=table, n=wanted)
            return out_of_range(frame, cause)
        if name in ("at", "first", "last"):
            return round(float(wanted)) - 1
        terms = self.terms(node.args[-1], table, frame)
        if isinstance(terms, Unknown):
            return terms
        if terms.unknown is not None:
            return terms.unknown
        return terms.values.index(max(terms.values) if name.endswith("largest") else min(terms.values))

    def _literal(self, node: Node, frame: Frame) -> Any:
        return node.value

    def _argument(self, node: Node, frame: Frame) -> Value:
        return frame.arguments[node.name]

    def _has(self, node: Node, frame: Frame) -> bool:
        return node.name in self.design.sections

    def _given(self, node: Node, frame: Frame) -> bool:
        index = tuple(frame.rows.get(axis, -1) for axis in self.vocabulary.axes_of(node.name))
        return (node.name, index) in self.design.values

    def _known(self, node: Node, frame: Frame) -> Value:
        """A rule that is out of range stays so: only a lack of inputs is an answer."""
        value = self.value(node.args[0], frame)
        if not isinstance(value, Unknown):
            return True
        return value if value.out_of_range else False

    def _no_row(self, table: str, frame: Frame) -> Unknown:
        """A condition is also tried when its table is absent, in case it is false without it."""
        size = self.size(table, frame.reads)
        return size if isinstance(size, Unknown) else Unknown()

    def _quantity(self, node: Node, frame: Frame) -> Value:
        index: Index = ()
        axes = self.wanted.get(node.name)
        if axes is None:
            axes = self.wanted[node.name] = self.vocabulary.axes_of(node.name)
        for axis in axes:
            if axis not in frame.rows:
                return self._no_row(axis, frame)
            index += (frame.rows[axis],)
        step = self.cell(node.name, index)
        frame.reads.append(step)
        return step.value

    def _operands(self, node: Node, frame: Frame) -> list[Any] | Unknown:
        values = [_HANDLERS[operand.op](self, operand, frame) for operand in node.args]
        unknown = unknown_among(values) if Unknown in map(type, values) else None
        return values if unknown is None else unknown

    def _call(self, node: Node, frame: Frame) -> Value:
        operands = self._operands(node, frame)
        if isinstance(operands, Unknown):
            return operands
        step = self.call(node.name, tuple(operands))
        frame.reads.append(step)
        return step.value

    def _arithmetic(self, node: Node, frame: Frame) -> Value:
        operands = self._operands(node, frame)
        if isinstance(operands, Unknown):
            return operands
        if node.op == "neg":
            return float(0.0 - operands[0])
        compute = FUNCTIONS[node.name].compute if node.op == "apply" else arithmetic.OPERATORS[node.op]
        return _real(compute, operands, node, frame)

    def _comparison(self, node: Node, frame: Frame) -> Value:
        operands = self._operands(node, frame)
        if isinstance(operands, Unknown):
            return operands
        if node.op == "in":
            return any(arithmetic.equal(operands[0], option) for option in operands[1:])
        return arithmetic.COMPARISONS[node.op](*operands)

    def _logic(self, node: Node, frame: Frame) -> Value:
        decisive: bool = node.op == "or"
        values = []
        for operand in node.args:
            values.append(self.value(operand, frame))
            if values[-1] is decisive:
                return bool(decisive)
        unknown = unknown_among(values)
        return not decisive if unknown is None else unknown

    def _not(self, node: Node, frame: Frame) -> Value:
        return negation(self.value(node.args[0], frame))

    def _if(self, node: Node, frame: Frame) -> Any:
        condition = self.value(node.args[0], frame)
        return condition if isinstance(condition, Unknown) else self.value(node.args[1 if condition else 2], frame)

    def _interpolate(self, node: Node, frame: Frame) -> Value:
        x = self.value(node.args[0], frame)
        if isinstance(x, Unknown):
            return x
        xs, ys, unit, _ = node.value
        at = arithmetic.interval_of(x, xs)
        if at is not None:
            return arithmetic.add(ys[at], (x - xs[at]) / (xs[at + 1] - xs[at]) * (ys[at + 1] - ys[at]))
        here, low, high = (Text(value_text(v, unit, "en", 6), value_text(v, unit, "es", 6)) for v in (x, xs[0], xs[-1]))
        cause = Text(
            "{key} = {x} is outside {table}, which runs from {low} to {high}",
            "{key} = {x} queda fuera de {table}, que va de {low} a {high}",
        )
        table = Text(f"Table {node.name}", f"la tabla {node.name}") if node.name else Text("the table", "la tabla")
        return out_of_range(
            frame, cause.fill(key=_written(node.args[0], frame), x=here, table=table, low=low, high=high)
        )

    def _rows(self, node: Node, frame: Frame) -> Any:
        name, table = node.name, node.value
        size = self.size(table, frame.reads)
        if isinstance(size, Unknown) or (name in NEED_CURRENT_ROW and table not in frame.rows):
            return self._no_row(table, frame)
        if name in ("count", "row"):
            return float(size if name == "count" else frame.rows[table] + 1)
        if name.startswith("sum") or name in ("any", "all", "column"):
            terms = self.terms(node.args[0], table, frame)
            return terms if isinstance(terms, Unknown) else _over_all(terms, node, frame)
        row = self.chosen_row(node, frame)
        if isinstance(row, Unknown):
            return row
        return self.value(node.args[0], frame.at(table, row)) if 0 <= row < size else self.value(node.args[1], frame)


def _over_all(terms: Terms, node: Node, frame: Frame) -> Value:
    name = node.name
    if name in NEED_CURRENT_ROW:
        some = terms.values[summed_rows(name, frame.rows[node.value], len(terms.values))]
        unknown = None if terms.unknown is None else unknown_among(some)
        return _real(arithmetic.total, [some], node, frame) if unknown is None else unknown
    if name not in terms.results:
        if name in ("any", "all"):
            terms.results[name] = (any_of if name == "any" else all_of)(terms.values)
        elif terms.unknown is not None:
            terms.results[name] = terms.unknown
        else:
            terms.results[name] = _real(Array if name == "column" else arithmetic.total, [terms.values], node, frame)
    return terms.results[name]


def _real(compute: Callable[..., Any], operands: list[Any], node: Node, frame: Frame) -> Value:
    detail = NO_TEXT
    try:
        result = compute(*operands)
        if type(result) is Array:
            return result
        if math.isfinite(result):
            return float(result)
    except (ArithmeticError, ValueError) as error:
        detail = next((argument for argument in error.args if isinstance(argument, Text)), NO_TEXT)
    cause = Text("{x} has no finite real value here", "{x} no tiene aquí un valor real finito")
    return out_of_range(frame, join(": ", [cause.fill(x=_written(node, frame)), detail]))


def _written(node: Node, frame: Frame) -> Text:
    return both_languages(node, frame.clause.scope if frame.clause else "")


_HANDLERS: dict[str, Callable[[Interpreter, Node, Frame], Any]] = {
    **dict.fromkeys(["number", "constant", "word", "truth"], Interpreter._literal),
    **dict.fromkeys([*ARITHMETIC, "neg", "apply"], Interpreter._arithmetic),
    **dict.fromkeys([*COMPARISON, "in"], Interpreter._comparison),
    **dict.fromkeys(["and", "or"], Interpreter._logic),
    "argument": Interpreter._argument,
    "quantity": Interpreter._quantity,
    "call": Interpreter._call,
    "has": Interpreter._has,
    "given": Interpreter._given,
    "known": Interpreter._known,
    "not": Interpreter._not,
    "if": Interpreter._if,
    "interpolate": Interpreter._interpolate,
    "rows": Interpreter._rows,
}
