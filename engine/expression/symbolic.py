"""Operations of a formula as sympy objects. They are built directly: sympy never parses any text."""

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache
from typing import Any

import sympy
from sympy.core.function import AppliedUndef
from sympy.functions.elementary.piecewise import ExprCondPair

from .mathematics import FUNCTIONS
from .values import Array


# Each time sympy builds or substitutes into one of these, it tries to order the operands, or to multiply out the
# cases inside conditions. On a real chain that takes minutes. Ours stay as written until numbers decide them.
class Min(sympy.Min):  # type: ignore[misc]
    def __new__(cls, *args: Any, **_: Any) -> Any:
        return min(args) if all(arg.is_comparable for arg in args) else sympy.Min.__new__(cls, *args, evaluate=False)


class Max(sympy.Max):  # type: ignore[misc]
    def __new__(cls, *args: Any, **_: Any) -> Any:
        return max(args) if all(arg.is_comparable for arg in args) else sympy.Max.__new__(cls, *args, evaluate=False)


class _Case(ExprCondPair):  # type: ignore[misc]
    def __new__(cls, value: Any, condition: Any) -> Any:
        return sympy.Tuple.__new__(cls, value, condition)


class Piecewise(sympy.Piecewise):  # type: ignore[misc]
    def __new__(cls, *cases: Any, **_: Any) -> Any:
        live = [case for case in (_Case(*case) for case in cases) if case.cond is not sympy.false]
        if not live or live[0].cond is sympy.true:
            return live[0].expr if live else sympy.nan
        return sympy.Basic.__new__(cls, *live)


_ELEMENTARY: dict[str, Callable[..., Any]] = {
    **{name: getattr(sympy, name) for name in "sqrt sin cos tan asin acos atan sinh cosh tanh exp floor".split()},  # noqa: SIM905
    "abs": lambda x: sympy.Abs(x, evaluate=False),
    "ceil": sympy.ceiling,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "min": Min,
    "max": Max,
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
    return sympy.Symbol(f'"{choice}"')


def constant(value: Any) -> Any:
    if isinstance(value, bool):
        return sympy.true if value else sympy.false
    if isinstance(value, str):
        return word(value)
    if isinstance(value, Array):
        return array_of(value.data.tolist())
    if isinstance(value, list):
        return array_of(value)
    if isinstance(value, float):
        return sympy.Integer(int(value)) if value.is_integer() and abs(value) < 1e4 else sympy.Float(value, 17)
    return value


def operation(op: str, name: str, operands: Sequence[Any]) -> Any:
    """Operands are sympy objects or plain values."""
    terms = [constant(operand) for operand in operands]
    if op == "**":
        return _power(terms[0], operands[1])
    if op in _RELATIONS:
        return _RELATIONS[op](*terms, evaluate=False)
    if op == "in":
        return sympy.Or(*(sympy.Eq(terms[0], option, evaluate=False) for option in terms[1:]))
    if op == "apply":
        return (_ELEMENTARY.get(name) or named_function(name))(*terms)
    return _OPERATORS[op](*terms)


def _power(base: Any, exponent: Any) -> Any:
    if isinstance(exponent, float):
        simple = Fraction(exponent).limit_denominator(12)
        exponent = (
            sympy.Rational(*simple.as_integer_ratio()) if abs(simple - exponent) < 1e-14 else sympy.Float(exponent, 17)
        )
    if exponent.is_number:  # exact powers of exact powers can outgrow any memory
        large = [
            r for r in base.atoms(sympy.Rational) if max(abs(r.p), r.q).bit_length() * abs(exponent) > _MOST_EXACT_BITS
        ]
        if large or abs(exponent) > 100:
            return sympy.Pow(base, exponent, evaluate=False)
    return base**exponent


def _plain(value: Any) -> Any:
    return value._imp_(*map(_plain, value.args)) if isinstance(value, AppliedUndef) else float(value)


@cache
def named_function(name: str) -> Any:
    """It stays a name while an operand holds a symbol, and has a value after `subs` and under `lambdify`."""

    def compute(*operands: Any) -> Any:
        return Array(operands) if name == "array" else FUNCTIONS[name].compute(*operands)

    def evaluate(_: Any, *operands: Any) -> Any:
        if name == "array" or any(operand.free_symbols for operand in operands):
            return None
        return constant(compute(*map(_plain, operands)))

    return sympy.Function(name, eval=classmethod(evaluate), _imp_=staticmethod(compute))


def array_of(cells: Sequence[Any]) -> Any:
    return named_function("array")(*map(constant, cells))


def piecewise(cases: Sequence[tuple[Any, Any]]) -> Any:
    return Piecewise(*(_Case(constant(value), constant(condition)) for value, condition in cases))
