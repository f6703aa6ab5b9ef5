"""The arithmetic of a trace: plain numbers and truths, and unknowns that say what they lack.

In a batch of rows a number may be an array. A truth, a choice and an unknown never are: the batch is split first.
"""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import accumulate
from typing import Any

import numpy as np

from ..catalogue.plan import tables_in
from ..expression import arithmetic, kernels
from ..expression.arithmetic import COMPARISONS, OPERATORS
from ..expression.nodes import Node
from ..expression.operations import on_arrays, operation, operation_name
from ..expression.printing import both_languages, value_in_both_languages
from ..expression.values import Array, Unknown, Value, unknown_among
from ..text import NO_TEXT, Text, join
from .batches import in_batches, is_batch, one_by_one, same
from .rules import Rules
from .steps import Frame
from .walker import NO_VALUE, Case

_BINARY: dict[str, Callable[[Any, Any], Any]] = {**OPERATORS, **COMPARISONS}


def out_of_range(frame: Frame, cause: Text) -> Unknown:
    return Unknown(out_of_range=join(": ", [frame.clause.citation if frame.clause else "", cause]))


class Interpreter(Rules[Any]):
    def constant(self, value: Value) -> Value:
        return value

    def _literal(self, node: Node, frame: Frame) -> Any:
        return node.value

    def _binary(self, node: Node, frame: Frame) -> Any:
        """Most of a check is spent here, so two plain numbers, or two words, take a short way."""
        left, right = node.args
        a = left.value if left.op == "number" else self.meanings[left.op](self, left, frame)
        b = right.value if right.op == "number" else self.meanings[right.op](self, right, frame)
        if type(a) is type(b) is float or type(a) is type(b) is str:
            try:
                result = _BINARY[node.op](a, b)
                if math.isfinite(result):
                    return result
            except (ArithmeticError, ValueError):
                pass
        return self.operate(node, (a, b), frame)

    def operate(self, node: Node, operands: Sequence[Any], frame: Frame) -> Any:
        kinds = set(map(type, operands))
        if Unknown in kinds:
            return unknown_among(operands)
        if np.ndarray in kinds:
            return _in_a_batch(node, operands)
        op = node.op
        if op in COMPARISONS:
            return COMPARISONS[op](*operands)
        if op == "in":
            return any(arithmetic.equal(operands[0], option) for option in operands[1:])
        if op == "interpolate":
            return _interpolated(node, operands[0], frame)
        return _real(OPERATORS.get(op) or operation(operation_name(node)).compute, operands, node, frame)

    def joined(self, decisive: bool, truths: Iterable[Any]) -> bool | Unknown:
        undecided = []
        for truth in truths:
            if type(truth) is Unknown:
                undecided.append(truth)
            elif truth == decisive:
                return decisive
        unknown = unknown_among(undecided) if undecided else None
        return not decisive if unknown is None else unknown

    def opposite(self, truth: Any) -> bool | Unknown:
        return truth if isinstance(truth, Unknown) else not truth

    def first(self, cases: Iterable[Case[Any]]) -> Any:
        for condition, value in cases:
            if condition is not False:
                return value() if condition is True else condition
        raise AssertionError("the last case always holds")

    def one_of(self, cases: Collection[Case[Any]]) -> Any:
        for condition, value in cases:
            if condition is True:
                return value()
        return unknown_among(condition for condition, _ in cases) if cases else NO_VALUE

    def first_word(self, cases: Iterable[tuple[Any, str]]) -> str:
        return next(word for condition, word in cases if condition)

    def either(self, condition: Any, then: Callable[[], Any], otherwise: Callable[[], Any]) -> Any:
        return condition if type(condition) is Unknown else then() if condition else otherwise()

    def is_false(self, truth: Any) -> bool:
        return truth is False

    def is_unknown(self, value: Any) -> bool:
        return type(value) is Unknown

    def is_out_of_range(self, value: Any) -> bool:
        return type(value) is Unknown and value.out_of_range is not None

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

    def item(self, values: list[Any], position: Any) -> Any:
        if not is_batch((position,)):
            return values[position]
        chosen = [values[at] for at in position.tolist()]
        if Unknown not in map(type, chosen):
            return np.array(chosen)
        kinds: dict[Unknown | None, int] = {}
        same(np.array([kinds.setdefault(x if type(x) is Unknown else None, len(kinds)) for x in chosen]))
        return chosen[0]

    def from_one_row(self, node: Node, size: int, frame: Frame) -> Any:
        wanted = self.wanted_row(node, size, frame)
        if isinstance(wanted, Unknown):
            return wanted
        if is_batch((wanted,)) and same((wanted >= 1) & (wanted <= size) & (wanted % 1 == 0)):
            return self.value(node.args[0], frame.at(node.value, wanted.astype(np.intp) - 1))
        row = same(wanted)
        if 1 <= round(row) <= size and arithmetic.equal(row, round(row)):
            return self.value(node.args[0], frame.at(node.value, round(row) - 1))
        cause = Text("{table} has no row {n:g}", "{table} no tiene fila {n:g}")
        return out_of_range(frame, cause.fill(table=node.value, n=row))


def _in_a_batch(node: Node, operands: Sequence[Any]) -> Any:
    """Rows without a value are sent back one by one, to be given their reasons."""
    with np.errstate(all="ignore"):
        if node.op in COMPARISONS:
            return same(kernels.compare(node.op, *operands))
        if node.op == "in":
            return any(same(kernels.compare("==", operands[0], option)) for option in operands[1:])
        if node.op == "interpolate":
            result = kernels.interpolate(operands[0], node.value)
        else:
            if operation(operation_name(node)).gives_array:
                one_by_one(operands)
            result = on_arrays(operation_name(node), *operands)
    if not same(np.isfinite(result)):
        one_by_one(operands)
    return result


def _interpolated(node: Node, x: float, frame: Frame) -> Value:
    xs, ys, unit, _ = node.value
    at = arithmetic.interval_of(x, xs)
    if at is not None:
        return arithmetic.add(ys[at], (x - xs[at]) / (xs[at + 1] - xs[at]) * (ys[at + 1] - ys[at]))
    here, low, high = (value_in_both_languages(value, unit, 6) for value in (x, xs[0], xs[-1]))
    cause = Text(
        "{key} = {x} is outside {table}, which runs from {low} to {high}",
        "{key} = {x} queda fuera de {table}, que va de {low} a {high}",
    )
    table = Text(f"Table {node.name}", f"la tabla {node.name}") if node.name else Text("the table", "la tabla")
    return out_of_range(frame, cause.fill(key=_written(node.args[0], frame), x=here, table=table, low=low, high=high))


def _real(compute: Callable[..., Any], operands: Sequence[Any], node: Node, frame: Frame) -> Value:
    detail = NO_TEXT
    try:
        result = compute(*operands)
        if type(result) is Array:
            return result
        if math.isfinite(result):
            return float(result)
    except (ArithmeticError, ValueError) as error:
        detail = next((argument for argument in error.args if isinstance(argument, Text)), NO_TEXT)
    if detail.en and node.op == "apply" and operation(node.name).gives_array:  # a solver says what is wrong in full
        return out_of_range(frame, detail)
    cause = Text("{x} has no finite real value here", "{x} no tiene aquí un valor real finito")
    return out_of_range(frame, join(": ", [cause.fill(x=_written(node, frame)), detail]))


def _written(node: Node, frame: Frame) -> Text:
    return both_languages(node, frame.clause.scope if frame.clause else "")
