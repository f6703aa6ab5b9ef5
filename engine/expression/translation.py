"""One formula as a sympy expression of its own names, in its author's order of terms."""

from collections.abc import Iterable, Sequence
from typing import Any

import sympy
from sympy.logic.boolalg import Boolean

from . import symbolic
from .mathematics import FUNCTIONS
from .nodes import ROW_FUNCTIONS, Node
from .parser import constant_value


# Sympy sorts terms and factors when it prints. These two do not; whatever is done to them gives ordinary ones.
class Add(sympy.Add):  # type: ignore[misc]
    func = sympy.Add

    def as_ordered_terms(self, order: Any = None, data: bool = False) -> Any:
        return super().as_ordered_terms(order, data) if data or order else list(self.args)


class Mul(sympy.Mul):  # type: ignore[misc]
    func = sympy.Mul

    def as_ordered_factors(self, order: Any = None) -> Any:
        return super().as_ordered_factors(order) if order else list(self.args)


def in_sympy(node: Node) -> Any:
    """Numbers are in SI, and a quantity is the Symbol of its full name."""
    op, name = node.op, node.name
    if op == "constant" and name == "pi":
        return sympy.pi
    if op in ("number", "constant", "word", "truth"):
        return _constant(node.value)
    if op in ("quantity", "argument"):
        return sympy.Symbol(name)
    if op in ("has", "given", "known", "by_rules"):
        return sympy.Symbol(f"{op}({name or node.args[0].name})")
    if op == "**":
        power = constant_value(node.args[1])
        exponent = in_sympy(node.args[1]) if power is None else symbolic.exponent_of(power)
        return sympy.Pow(in_sympy(node.args[0]), exponent, evaluate=False)
    operands = [in_sympy(operand) for operand in node.args]
    if op in ("+", "-", "*", "/", "neg"):
        return _arithmetic(op, operands)
    if op == "call":
        return sympy.Function(name)(*operands)
    if op == "rows":
        operands.insert(ROW_FUNCTIONS[name][0], sympy.Symbol(node.value))
        return sympy.Function(name)(*operands)
    if op == "interpolate":
        return symbolic.interpolation(operands[0], node.value)
    if op == "if":
        return symbolic.piecewise([(operands[1], as_truth(operands[0])), (operands[2], True)])
    if op in ("and", "or", "not"):
        return symbolic.operation(op, [as_truth(operand) for operand in operands])
    function = getattr(sympy, FUNCTIONS[name].in_sympy, None) if op == "apply" and len(operands) == 1 else None
    return function(*operands, evaluate=False) if function else symbolic.operation(name or op, operands)


def as_truth(expression: Any) -> Any:
    """To sympy a call or a row function is a number, which cannot stand in a condition as it is."""
    return expression if isinstance(expression, Boolean) else sympy.Eq(expression, sympy.true, evaluate=False)


def cases_in_sympy(cases: Iterable[tuple[Node | None, Node | None]]) -> Any:
    """Each is a condition and a formula. It is NaN where no case holds, and in an empty cell of a table."""
    return symbolic.piecewise(
        [(in_sympy(then) if then else sympy.nan, as_truth(in_sympy(when)) if when else True) for when, then in cases]
    )


def _constant(value: Any) -> Any:
    if not isinstance(value, float):
        return symbolic.constant(value)
    return sympy.Integer(int(value)) if value.is_integer() and abs(value) < 1e15 else sympy.Float(value)


def _arithmetic(op: str, operands: Sequence[Any]) -> Any:
    if op == "neg":
        return _negated(operands[0])
    if all(operand.is_Rational for operand in operands):
        return symbolic.operation(op, operands)
    left, right = operands
    if op in ("+", "-"):
        return Add(*_parts(left, Add), right if op == "+" else _negated(right), evaluate=False)
    factors = [] if left is sympy.S.One else _parts(left, Mul)
    others = [right] if op == "*" else [sympy.Pow(factor, -1, evaluate=False) for factor in _parts(right, Mul)]
    return Mul(*factors, *others, evaluate=False)


def _negated(term: Any) -> Any:
    first, *rest = _parts(term, Mul)
    return Mul(-first, *rest, evaluate=False) if first.is_Number else Mul(-1, first, *rest, evaluate=False)


def _parts(term: Any, kind: Any) -> Sequence[Any]:
    return term.args if isinstance(term, kind) else [term]
