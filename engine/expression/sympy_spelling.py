"""Sympy's way of writing a formula, turned into ours. It works on the syntax tree: nothing is executed."""

import ast

from ..errors import refuse
from ..text import Text
from .mathematics import FUNCTIONS

_FUNCTIONS = {function.in_sympy: name for name, function in FUNCTIONS.items() if function.in_sympy not in ("", name)}
_LOGIC: dict[str, ast.boolop] = {"And": ast.And(), "Or": ast.Or()}
_RELATIONS: dict[str, ast.cmpop] = {
    "Eq": ast.Eq(), "Ne": ast.NotEq(), "Lt": ast.Lt(), "Le": ast.LtE(), "Gt": ast.Gt(), "Ge": ast.GtE(),
}  # fmt: skip
NAMES = frozenset({*_FUNCTIONS, *_LOGIC, *_RELATIONS, "Not", "Rational", "Piecewise"})


def respelt(name: str, args: list[ast.expr]) -> ast.expr:
    """A call of one of NAMES."""
    match name, args:
        case "log", [value, base]:
            return ast.BinOp(respelt(name, [value]), ast.Div(), respelt(name, [base]))
        case _ if name in _FUNCTIONS:
            return ast.Call(ast.Name(_FUNCTIONS[name]), args, [])
        case _, [_, _, *_] if name in _LOGIC:
            return ast.BoolOp(_LOGIC[name], args)
        case _, [left, right] if name in _RELATIONS:
            return ast.Compare(left, [_RELATIONS[name]], [right])
        case "Not", [operand]:
            return ast.UnaryOp(ast.Not(), operand)
        case "Rational", [above, below]:
            return ast.BinOp(above, ast.Div(), below)
        case "Piecewise", _:
            return _as_ifs(cases_of(args))
    wanted = Text("1 argument", "1 argumento") if name == "Not" else Text("2 arguments", "2 argumentos")
    if name in _LOGIC:
        wanted = Text("2 arguments or more", "2 argumentos o más")
    raise refuse(
        Text("{name} takes {wanted}, not {n}.", "{name} toma {wanted}, y no {n}.").fill(
            name=name, wanted=wanted, n=len(args)
        )
    )


def cases_of(args: list[ast.expr]) -> list[tuple[ast.expr | None, ast.expr]]:
    """Of a Piecewise: each condition and its value. The condition True becomes None."""
    cases: list[tuple[ast.expr | None, ast.expr]] = []
    for case in args:
        if not isinstance(case, ast.Tuple) or len(case.elts) != 2 or (cases and cases[-1][0] is None):
            break
        value, condition = case.elts
        is_otherwise = getattr(condition, "value", None) is True or getattr(condition, "id", "") == "true"
        cases.append((None if is_otherwise else condition, value))
    if not cases or len(cases) < len(args):
        raise refuse(
            Text(
                "write Piecewise((value, condition), ..., (value, True)), with True only in the last pair.",
                "escriba Piecewise((valor, condición), ..., (valor, True)), con True solo en el último par.",
            )
        )
    return cases


def _as_ifs(cases: list[tuple[ast.expr | None, ast.expr]]) -> ast.expr:
    (last_condition, result), earlier = cases[-1], cases[:-1]
    if last_condition is not None:
        raise refuse(
            Text(
                "a Piecewise inside a formula must end with (value, True).",
                "un Piecewise dentro de una fórmula debe acabar en (valor, True).",
            )
        )
    for condition, value in reversed(earlier):
        assert condition
        result = Piece(condition, value, result)
    return result


class Piece(ast.IfExp):
    """An "if" that was written as a Piecewise, and so may stand anywhere."""
