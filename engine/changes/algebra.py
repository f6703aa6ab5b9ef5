"""Brings formulas to a form in which a rearrangement makes no difference."""

from fractions import Fraction
from typing import Any

import sympy

from ..catalogue.vocabulary import Vocabulary
from ..expression import symbolic
from ..expression.nodes import ARITHMETIC, COMPARISON, OPPOSITE, Node
from ..expression.parser import constant_value

_MOST_EXPANDED_TERMS = 400


class _TooLarge(Exception):
    pass


def have_one_form(first: Node, second: Node, vocabulary: Vocabulary) -> bool:
    try:
        forms = _Forms(vocabulary)
        return bool(forms.canonical(first) == forms.canonical(second))
    except (_TooLarge, sympy.PolynomialError, ZeroDivisionError):
        return False


def _terms(node: Node) -> tuple[float, float]:
    """Bounds on the number of terms above and below the line, once multiplied out."""
    sizes = [_terms(operand) for operand in node.args]
    above, below = sizes[0] if node.op == "neg" else (1.0, 1.0)
    if node.op == "**":
        power = constant_value(node.args[1]) or 1
        if abs(power) > 12 or sum(part.op == "**" for part in node.walk()) > 8:
            raise _TooLarge
        above, below = (size ** max(abs(power), 1) for size in (sizes[0] if power > 0 else sizes[0][::-1]))
    elif node.op in ARITHMETIC:
        (a, b), (c, d) = sizes[0], sizes[1][::-1] if node.op == "/" else sizes[1]
        above, below = a * d + c * b if node.op in ("+", "-") else a * c, b * d
    if max(above, below) > _MOST_EXPANDED_TERMS:
        raise _TooLarge
    return above, below


class _Forms:
    """Arithmetic becomes a reduced fraction. Any other operation becomes a symbol, one for each set of operands."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.opaque: dict[Any, Any] = {}

    def canonical(self, node: Node, negated: bool = False) -> Any:
        op, args = node.op, node.args
        if op == "not":
            return self.canonical(args[0], not negated)
        if op == "in":
            return self.canonical(Node("or", tuple(Node("==", (args[0], option)) for option in args[1:])), negated)
        if op in ("and", "or"):
            joint = "and" if (op == "and") != negated else "or"
            parts = [self.canonical(part, negated) for part in args]
            flat = frozenset(
                p for part in parts for p in (part[1] if isinstance(part, tuple) and part[0] == joint else [part])
            )
            return (joint, flat) if len(flat) > 1 else next(iter(flat))
        if op in COMPARISON:
            return self._relation(OPPOSITE[op] if negated else op, *args)
        _terms(node)
        form = self._reduced(self._expression(node))
        return ("not", form) if negated else form

    def _reduced(self, expression: Any) -> Any:
        return sympy.cancel(sympy.expand(expression))

    def _relation(self, sign: str, left: Node, right: Node) -> Any:
        if sign[0] == ">":
            sign, left, right = sign.replace(">", "<"), right, left
        above, below = sympy.fraction(self.canonical(Node("-", (left, right))))
        difference = sympy.factor_terms(above if below.is_positive else above / below)
        core = sympy.expand(sympy.Mul(*(f for f in sympy.Mul.make_args(difference) if not f.is_positive)))
        return sign, frozenset([core, sympy.expand(-core)] if sign in ("==", "!=") else [core])

    def _expression(self, node: Node) -> Any:
        if node.op in ("number", "constant"):
            simple = Fraction(f"{node.value:.14e}")
            return sympy.pi if node.name == "pi" else sympy.Rational(simple.numerator, simple.denominator)
        if node.op in ARITHMETIC or node.op == "neg" or (node.op, node.name) == ("apply", "sqrt"):
            operands = [self._expression(operand) for operand in node.args]
            if node.op == "**" and (power := constant_value(node.args[1])) is not None:
                exact = Fraction(power).limit_denominator(12)
                if abs(exact - power) > 1e-12:  # sympy would take x**1.15 as a polynomial of high degree
                    return self._symbol(
                        ("**", self._reduced(operands[0]), f"{power:.12e}"), bool(operands[0].is_positive)
                    )
                operands[1] = power
            return symbolic.operation(node.name or node.op, operands)
        forms = [self.canonical(operand) for operand in node.args]
        quantity = self.vocabulary.quantities.get(node.name) if node.op in ("quantity", "call") else None
        is_positive = quantity is not None and any(
            sign[0] == ">" and (limit > 0 or (limit == 0 and sign == ">")) for sign, limit in quantity.bounds
        )
        operands_key = frozenset(forms) if node.name in ("min", "max") else tuple(forms)
        return self._symbol((node.op, node.name, node.value, operands_key), is_positive)

    def _symbol(self, key: Any, is_positive: bool) -> Any:
        return self.opaque.setdefault(
            key, sympy.Symbol(f"x{len(self.opaque)}", real=True, positive=is_positive or None)
        )
