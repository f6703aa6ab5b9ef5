"""Operations of a formula as sympy objects. They are built directly: sympy never parses any text."""

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import sympy
from sympy.functions.elementary.piecewise import ExprCondPair

from . import operations
from .nodes import Curve
from .sympy_functions import array_of, named_function
from .values import Array


# Each time sympy builds or substitutes into one of these, it tries to order the operands, or to multiply out the
# cases inside conditions. On a real chain that takes minutes. Ours stay as written until numbers decide them.
class Min(sympy.Min):  # type: ignore[misc]
    def __new__(cls, *args: Any, **_: Any) -> Any:
        return _decided(min, args) if _are_numbers(args) else sympy.Min.__new__(cls, *args, evaluate=False)


class Max(sympy.Max):  # type: ignore[misc]
    def __new__(cls, *args: Any, **_: Any) -> Any:
        return _decided(max, args) if _are_numbers(args) else sympy.Max.__new__(cls, *args, evaluate=False)


def _are_numbers(args: Sequence[Any]) -> bool:
    return len(args) == 1 or sympy.nan in args or all(arg.is_comparable for arg in args)


def _decided(extreme: Callable[..., Any], args: Sequence[Any]) -> Any:
    return sympy.nan if sympy.nan in args else extreme(args)


class _Case(ExprCondPair):  # type: ignore[misc]
    def __new__(cls, value: Any, condition: Any) -> Any:
        return sympy.Tuple.__new__(cls, value, condition)


class Piecewise(sympy.Piecewise):  # type: ignore[misc]
    def __new__(cls, *cases: Any, **_: Any) -> Any:
        live = [case for case in (_Case(*case) for case in cases) if case.cond is not sympy.false]
        if not live or live[0].cond is sympy.true:
            return live[0].expr if live else sympy.nan
        return sympy.Basic.__new__(cls, *live)


class Word(sympy.Symbol):  # type: ignore[misc]
    """A choice, named with its quotes. Two different ones are known to be unequal."""

    def _eval_Eq(self, other: Any) -> Any:
        return constant(self.name == other.name) if other.is_Symbol and other.name.startswith('"') else None


_OURS: dict[str, Callable[..., Any]] = {
    "Abs": lambda x: sympy.Abs(x, evaluate=False),
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "Min": Min,
    "Max": Max,
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "neg": operator.neg,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}
_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "==": sympy.Eq, "!=": sympy.Ne}
_MOST_EXACT_BITS = 2_000


def word(choice: str) -> Any:
    return Word(f'"{choice}"')


def constant(value: Any) -> Any:
    if isinstance(value, bool):
        return sympy.true if value else sympy.false
    if isinstance(value, str):
        return word(value)
    if isinstance(value, Array):
        return array_of(value.data.tolist())
    if isinstance(value, float):
        return sympy.Integer(int(value)) if value.is_integer() and abs(value) < 1e4 else sympy.Float(value, 17)
    return value


def operation(name: str, operands: Sequence[Any]) -> Any:
    """Operands are sympy objects or plain values."""
    terms = [constant(operand) for operand in operands]
    if name == "**":
        return _power(terms[0], operands[1])
    if name in _RELATIONS:
        return _RELATIONS[name](*terms, evaluate=False)
    if name == "in":
        return sympy.Or(*(sympy.Eq(terms[0], option, evaluate=False) for option in terms[1:]))
    if name in _OPERATORS:
        return _OPERATORS[name](*terms)
    if name == "column":
        return array_of(terms)
    in_sympy = operations.operation(name).in_sympy
    return (_OURS.get(in_sympy) or getattr(sympy, in_sympy) if in_sympy else named_function(name))(*terms)


def exponent_of(power: float) -> Any:
    simple = Fraction(power).limit_denominator(12)
    return sympy.Rational(*simple.as_integer_ratio()) if abs(simple - power) < 1e-14 else sympy.Float(power, 17)


def _power(base: Any, exponent: Any) -> Any:
    exponent = exponent_of(exponent) if isinstance(exponent, float) else exponent
    if exponent.is_number:  # exact powers of exact powers can outgrow any memory
        large = [
            r for r in base.atoms(sympy.Rational) if max(abs(r.p), r.q).bit_length() * abs(exponent) > _MOST_EXACT_BITS
        ]
        if large or abs(exponent) > 100:
            return sympy.Pow(base, exponent, evaluate=False)
    return base**exponent


def line(x: Any, curve: Curve, at: int) -> tuple[Any, Any, Any]:
    """One interval of a table: its value, and the conditions that x lies within it."""
    (start, end), (low, high) = curve.xs[at : at + 2], curve.ys[at : at + 2]
    slope = (high - low) / (end - start)
    return constant(low - slope * start) + constant(slope) * x, operation(">=", [x, start]), operation("<=", [x, end])


def interpolation(x: Any, curve: Curve) -> Any:
    lines = (line(x, curve, at) for at in range(len(curve.xs) - 1))
    return piecewise([(value, sympy.And(*ends)) for value, *ends in lines])


def piecewise(cases: Sequence[tuple[Any, Any]]) -> Any:
    return Piecewise(*(_Case(constant(value), constant(condition)) for value, condition in cases))
