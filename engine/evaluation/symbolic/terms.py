"""The arithmetic of closed forms: sympy expressions, each with the conditions under which it holds.

Where the design's numbers decide a condition, the form follows that branch and records the condition.
Where they are lacking, it has cases.
"""

from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple

import sympy

from ...expression import symbolic
from ...expression.arithmetic import interval_of
from ...expression.nodes import Node
from ...expression.operations import operation_name
from ...expression.values import Array, Unknown, Value
from ..evaluator import Evaluator
from ..steps import Frame
from ..walker import NO_VALUE, Arithmetic, Case


class Choice(NamedTuple):
    """A condition that is no inequality: a form takes the design's choices as they are."""

    name: str
    value: Any


class Term(NamedTuple):
    value: Any  # a sympy object; a plain value where nothing in it is a symbol; an Unknown where there is no form
    number: Value  # what it comes to in the design
    conditions: tuple[Any, ...] = ()

    @property
    def is_constant(self) -> bool:
        return isinstance(self.value, float | bool | str | Array)

    @property
    def has_form(self) -> bool:
        return not isinstance(self.value, Unknown)

    def under(self, conditions: Iterable[Any]) -> "Term":
        return Term(self.value, self.number, tuple(dict.fromkeys([*self.conditions, *conditions])))

    def as_found(self) -> tuple[Any, ...]:
        """The conditions under which a decided truth stays as it is in the design."""
        if self.is_constant:
            return self.conditions
        return (*self.conditions, self.value if self.number else sympy.Not(self.value))


def conditions_of(terms: Iterable[Term]) -> list[Any]:
    return [condition for term in terms for condition in term.conditions]


def _inequalities(term: Term) -> list[Any]:
    return [condition for condition in term.conditions if not isinstance(condition, Choice)]


class Terms(Arithmetic[Term]):
    evaluator: Evaluator

    def constant(self, value: Value) -> Term:
        return Term(value, value)

    def is_unknown(self, value: Term) -> Term:
        return self.constant(self.evaluator.is_unknown(value.number))

    def is_out_of_range(self, value: Term) -> Term:
        return self.constant(self.evaluator.is_out_of_range(value.number))

    def operate(self, node: Node, operands: Sequence[Term], frame: Frame) -> Term:
        values = [operand.value for operand in operands]
        number = self.evaluator.operate(node, [operand.number for operand in operands], frame)
        if all(operand.is_constant for operand in operands) or not all(operand.has_form for operand in operands):
            term = Term(self.evaluator.operate(node, values, frame), number)
        elif node.op == "interpolate":
            term = _interpolation(node, operands[0], number)
        else:
            term = Term(symbolic.operation(operation_name(node), values), number)
            if isinstance(number, bool) and not term.value.free_symbols:  # the symbols cancel
                term = self.constant(number)
            elif isinstance(number, Unknown) and term.value.is_Number and term.value.is_finite:
                term = Term(float(term.value), number)
        return term.under(conditions_of(operands))

    def opposite(self, truth: Term) -> Term:
        is_plain = truth.is_constant or not truth.has_form
        value = self.evaluator.opposite(truth.value) if is_plain else sympy.Not(truth.value)
        return Term(value, self.evaluator.opposite(truth.number), truth.conditions)

    def joined(self, decisive: bool, truths: Iterable[Term]) -> Term:
        read = []
        for truth in truths:
            if truth.number is decisive:
                return self.constant(decisive).under(truth.as_found())
            read.append(truth)
        number = self.evaluator.joined(decisive, [truth.number for truth in read])
        if not isinstance(number, Unknown):
            return self.constant(number).under(found for truth in read for found in truth.as_found())
        formless = [truth for truth in read if not truth.has_form]
        connective = "or" if decisive else "and"
        value = formless[0].value if formless else symbolic.operation(connective, [truth.value for truth in read])
        return Term(value, number).under(conditions_of(read))

    def first(self, cases: Iterable[Case[Term]]) -> Term:
        standing: list[Any] = []
        undecided: list[Case[Term]] = []
        for test, expand in cases:
            if test.number is False:
                standing += test.as_found()
            elif test.number is True and not undecided:
                return expand().under([*standing, *test.as_found()])
            else:
                undecided.append((test, expand))
                if test.number is True:
                    break
        return self._piecewise(undecided, in_order=True).under(standing) if undecided else self.constant(NO_VALUE)

    def one_of(self, cases: Collection[Case[Term]]) -> Term:
        decided = [case for case in cases if case[0].number is True]
        undecided = [case for case in cases if isinstance(case[0].number, Unknown)]
        return self._piecewise(undecided, in_order=False) if undecided and not decided else self.first(decided)

    def _piecewise(self, cases: list[Case[Term]], in_order: bool) -> Term:
        number = cases[0][0].number
        pieces, standing, failures = [], [], []
        for test, expand in cases:
            if in_order and not test.has_form:
                return test
            term = expand() if test.has_form else test
            if not term.has_form:
                failures.append(term.value)
                pieces += [(sympy.nan, test.value)] if in_order else []  # later cases must not take its place
                continue
            own = sympy.And(*_inequalities(term))
            standing += [*test.conditions, *(c for c in term.conditions if isinstance(c, Choice))]
            if in_order and own is not sympy.true and len(cases) > 1:
                pieces.append((symbolic.piecewise([(term.value, own)]), test.value))
            else:
                pieces.append((term.value, sympy.And(symbolic.constant(test.value), own)))
        while pieces and pieces[-1][0] is sympy.nan:
            pieces.pop()
        if not pieces:
            return Term(failures[0], number)
        if len(pieces) == 1:
            return Term(pieces[0][0], number).under([*standing, *sympy.And.make_args(symbolic.constant(pieces[0][1]))])
        return Term(symbolic.piecewise(pieces), number).under(standing)


def _interpolation(node: Node, key: Term, number: Value) -> Term:
    if not isinstance(key.number, float):
        return Term(symbolic.interpolation(key.value, node.value), number)
    at = interval_of(key.number, node.value.xs)
    if at is None:
        return Term(number, number)
    value, *ends = symbolic.line(key.value, node.value, at)
    return Term(value, number, tuple(ends))
