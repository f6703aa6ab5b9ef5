"""The arithmetic of a trace: plain numbers and truths, and unknowns that say what they lack.

In a batch of rows a number may be an array. A truth, a choice and an unknown never are: the batch is split first.
"""

import math
from collections.abc import Callable, Collection, Iterable, Sequence
from functools import partial
from typing import Any

import numpy as np

from ..expression import arithmetic
from ..expression.arithmetic import COMPARISONS, OPERATORS
from ..expression.nodes import Node
from ..expression.operations import operation, operation_name
from ..expression.printing import both_languages, value_in_both_languages
from ..expression.values import Array, Unknown, Value, unknown_among
from ..text import NO_TEXT, Text, join
from .batches import in_a_batch, is_batch, same
from .rules import Rules
from .steps import Frame
from .walker import NO_VALUE, Case

_BINARY: dict[str, Callable[[Any, Any], Any]] = {**OPERATORS, **COMPARISONS}
_NOT_SINGLE = frozenset({Unknown, np.ndarray})
_LITERAL = frozenset({"number", "word"})


def out_of_range(frame: Frame, cause: Text) -> Unknown:
    return Unknown(out_of_range=join(": ", [frame.clause.citation if frame.clause else "", cause]))


class Interpreter(Rules[Any]):
    def constant(self, value: Value) -> Value:
        return value

    def _binary(self, node: Node, frame: Frame) -> Any:
        """Most of a check is spent here, so two plain numbers, or two words, take a short way."""
        left, right = node.args
        a = left.value if left.op in _LITERAL else self.meanings[left.op](self, left, frame)
        b = right.value if right.op in _LITERAL else self.meanings[right.op](self, right, frame)
        if type(a) is type(b) is float or type(a) is type(b) is str:
            try:
                result = _BINARY[node.op](a, b)
                if math.isfinite(result):
                    return result
            except (ArithmeticError, ValueError):
                pass
        return self.operate(node, (a, b), frame)

    def operate(self, node: Node, operands: Sequence[Any], frame: Frame) -> Any:
        for operand in operands:
            if type(operand) in _NOT_SINGLE:
                unknown = unknown_among(operands)
                return in_a_batch(node, operands) if unknown is None else unknown
        op = node.op
        if op in COMPARISONS:
            return COMPARISONS[op](*operands)
        if op == "in":
            return any(map(partial(arithmetic.equal, operands[0]), operands[1:]))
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

    def is_unknown(self, value: Any) -> bool:
        return type(value) is Unknown

    def is_out_of_range(self, value: Any) -> bool:
        return type(value) is Unknown and value.out_of_range is not None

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
