"""Text to tree, through a whitelist over Python's `ast`. Nothing is ever executed."""

import ast
import math
import re
from collections.abc import Collection
from typing import Protocol

from .. import limits
from ..errors import InputError, brief, refuse, suggest
from ..text import Text
from . import sympy_spelling
from .arithmetic import OPERATORS
from .as_printed import spelt_out, with_plain_signs
from .mathematics import FUNCTIONS
from .nodes import ROW_FUNCTIONS, Node, number
from .numbers import ALL_DIGITS, LARGEST, format_number, parse_measure
from .syntax import syntax_of
from .units import UNIT_NAMES, parse_unit


class Names(Protocol):
    """What the names in a formula can mean."""

    def quantity(self, name: str) -> str | None:
        """The full name of a quantity, if there is one of this name."""

    def arity(self, full_name: str) -> int: ...

    def choices(self, full_name: str) -> Collection[str]: ...

    def spellings(self) -> Collection[str]: ...

    def tables(self) -> Collection[str]: ...

    def optional_sections(self) -> Collection[str]: ...


_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_ONE_VALUE = re.compile(r"[-+]?[0-9][0-9.,]*([eE][-+]?[0-9]+)?( *[^-+*/<>=!()\s0-9][^+<>=!()\s]*)?")
_BARE_UNITS = {name for name in UNIT_NAMES if len(name) > 1} | {"m", "s", "g"}


def parse_formula(text: str, names: Names, arguments: Collection[str] = (), if_anywhere: bool = False) -> Node:
    if len(text) > limits.FORMULA_CHARACTERS:
        raise refuse(
            Text(
                "the formula is over the limit of {n} characters. Split it.",
                "la fórmula supera el límite de {n} caracteres. Divídala.",
            ).fill(n=limits.FORMULA_CHARACTERS)
        )
    text = with_plain_signs(text)
    failure = None
    if _ONE_VALUE.fullmatch(text):
        try:
            typed, unit = parse_measure(text)
            return number(format_number(typed, ALL_DIGITS + 3), unit)
        except InputError as error:
            failure = error
    try:
        return _Parser(names, arguments, if_anywhere).parse(text)
    except InputError as error:
        raise failure or error from None


def parse_cases(text: str, names: Names, arguments: Collection[str] = ()) -> list[tuple[Node | None, Node]]:
    """The conditions and values of a formula that is one Piecewise; of any other, none."""
    if not text.lstrip().startswith("Piecewise") or len(text) > limits.FORMULA_CHARACTERS:
        return []
    return _Parser(names, arguments, if_anywhere=False).cases(with_plain_signs(text))


class _Parser:
    def __init__(self, names: Names, arguments: Collection[str], if_anywhere: bool) -> None:
        self.names = names
        self.arguments = arguments
        self.if_anywhere = if_anywhere
        self.measures: dict[str, Node] = {}
        self.depth = self.row_depth = 0

    def parse(self, text: str) -> Node:
        return self._node(self._syntax(text))

    def cases(self, text: str) -> list[tuple[Node | None, Node]]:
        match self._syntax(text):
            case ast.Call(func=ast.Name(id="Piecewise"), args=args, keywords=[]):
                cases = sympy_spelling.cases_of(args)
                return [(self._node(when) if when else None, self._node(then)) for when, then in cases]
        return []

    def _syntax(self, text: str) -> ast.expr:
        tree, self.measures = syntax_of(text, self._is_name, self._takes_one)
        return tree

    def _is_name(self, word: str) -> bool:
        return word in self.arguments or self.names.quantity(word) is not None

    def _takes_one(self, function: str) -> bool:
        full_name = self.names.quantity(function)
        if full_name and self.names.arity(full_name):
            return self.names.arity(full_name) == 1
        return function in FUNCTIONS and len(FUNCTIONS[function].takes) == 1 and not FUNCTIONS[function].takes_more

    def _node(self, tree: ast.expr) -> Node:
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise refuse(
                Text(
                    "the formula is nested over the limit of {n} levels. Split it.",
                    "la fórmula supera el límite de {n} niveles de anidamiento. Divídala.",
                ).fill(n=limits.FORMULA_DEPTH)
            )
        node = self._convert(tree)
        self.depth -= 1
        return node

    def _nodes(self, trees: list[ast.expr]) -> tuple[Node, ...]:
        return tuple(self._node(tree) for tree in trees)

    def _convert(self, tree: ast.expr) -> Node:
        match tree:
            case ast.Name() | ast.Attribute():
                return self._name(_dotted(tree))
            case ast.Constant(value=bool(truth)):
                return Node("truth", value=truth)
            case ast.Constant(value=int(value) | float(value)):
                if not abs(value) < LARGEST:
                    raise refuse(
                        Text("a number in the formula is too large.", "un número de la fórmula es demasiado grande.")
                    )
                return number(format_number(value, ALL_DIGITS + 3))
            case ast.Constant(value=str(word)):
                return Node("word", value=word)
            case ast.Tuple(elts=keys) if self.depth == 1 and keys and all(isinstance(k, ast.Compare) for k in keys):
                return Node("and", self._nodes(keys))  # the keys of a table's row
            case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
                return _bounded(Node(_OPERATORS[type(op)], self._nodes([left, right])))
            case ast.UnaryOp(op=ast.USub() | ast.Not() as sign, operand=operand):
                return Node("neg" if isinstance(sign, ast.USub) else "not", (self._node(operand),))
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self._node(operand)
            case ast.BoolOp(op=logic, values=values):
                return Node("and" if isinstance(logic, ast.And) else "or", self._nodes(values))
            case ast.Compare():
                return self._comparison(tree)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                if not (self.row_depth or self.if_anywhere or isinstance(tree, sympy_spelling.Piece)):
                    raise refuse(
                        Text(
                            '"if" belongs inside sums over rows. Elsewhere write cases, with when and then.',
                            '"if" solo cabe en las sumas sobre filas. Fuera de ellas escriba casos, con when y then.',
                        )
                    )
                return Node("if", self._nodes([test, body, otherwise]))
            case ast.Call(func=ast.Name() | ast.Attribute() as function, args=args, keywords=[]):
                return self._call(_dotted(function), args)
        raise refuse(
            Text(
                "a formula may not hold this ({x}). Use numbers, names, operators and functions.",
                "una fórmula no admite esto ({x}). Use números, nombres, operadores y funciones.",
            ).fill(x=type(tree).__name__)
        )

    def _name(self, name: str) -> Node:
        if name in self.measures:
            return self.measures[name]
        name = next(filter(self._is_name, spelt_out(name)), name)
        if name in self.arguments:
            return Node("argument", name=name)
        if full_name := self.names.quantity(name):
            if self.names.arity(full_name):
                raise refuse(
                    Text(
                        "{full_name} is a function. Give its arguments.",
                        "{full_name} es una función. Dé sus argumentos.",
                    ).fill(full_name=full_name)
                )
            return Node("quantity", name=full_name)
        if name in ("true", "false"):
            return Node("truth", value=name == "true")
        if name == "pi":
            return Node("constant", name=name, value=math.pi)
        if name in _BARE_UNITS:
            return Node("constant", name=name, value=parse_unit(name).factor, unit=parse_unit(name))
        advice = Text(
            " Declare the quantity, or put a choice in quotes.",
            " Declare la magnitud, o ponga la opción entre comillas.",
        )
        hint = suggest(name, [*self.arguments, *self.names.spellings()], advice)
        raise refuse(
            Text('"{x}" is not a known name.{hint}', '"{x}" no es un nombre conocido.{hint}').fill(
                x=brief(name), hint=hint
            )
        )

    def _comparison(self, tree: ast.Compare) -> Node:
        match tree:
            case ast.Compare(ops=[ast.In() | ast.NotIn() as op], comparators=[listed]) if _options(listed):
                member = self._one_of("in", tree.left, _options(listed))
                return member if isinstance(op, ast.In) else Node("not", (member,))
            case ast.Compare(ops=[ast.Eq()], comparators=[ast.BinOp(op=ast.BitOr()) as listed]):
                return self._one_of("in", tree.left, _options(listed))
            case ast.Compare(ops=[ast.Eq()], comparators=[ast.Name(id="any")]) if not self._is_name("any"):
                self._node(tree.left)
                return Node("truth", value=True)
            case ast.Compare(ops=[ast.Eq() | ast.NotEq() as sign], comparators=[other]):
                return self._one_of(_COMPARISONS[type(sign)], tree.left, [other])
        if any(type(op) not in _COMPARISONS for op in tree.ops):
            raise refuse(
                Text(
                    'compare with <, <=, ==, !=, >=, >, or as in: x in ("a", "b").',
                    'compare con <, <=, ==, !=, >=, >, o como en: x in ("a", "b").',
                )
            )
        operands = self._nodes([tree.left, *tree.comparators])
        links = tuple(Node(_COMPARISONS[type(op)], operands[i : i + 2]) for i, op in enumerate(tree.ops))
        if len(links) > 2 or (len(links) == 2 and any(part.name == "chain" for part in operands[1].walk())):
            raise refuse(
                Text(
                    'join at most two comparisons, as in a < x <= b; use "and" for more.',
                    'encadene como mucho dos comparaciones, como en a < x <= b; para más, use "and".',
                )
            )
        return links[0] if len(links) == 1 else Node("and", links, "chain")

    def _one_of(self, op: str, subject: ast.expr, options: list[ast.expr]) -> Node:
        """Beside a quantity with choices, a choice may go without its quotes, as a table prints it."""
        left = self._node(subject)
        choices = self.names.choices(left.name) if left.op == "quantity" else ()

        def option(tree: ast.expr) -> Node:
            word = tree.id if isinstance(tree, ast.Name) else str(tree.value) if isinstance(tree, ast.Constant) else ""
            namesake = self.names.quantity(word) if isinstance(tree, ast.Name) else None
            is_a_choice = (
                word in choices and word not in self.arguments and not (namesake and self.names.choices(namesake))
            )
            return Node("word", value=word) if is_a_choice else self._node(tree)

        return Node(op, (left, *map(option, options)))

    def _call(self, name: str, args: list[ast.expr]) -> Node:
        name = next(filter(self._is_name, spelt_out(name)), name)
        if name == "has":
            _expect_count(name, args, 1)
            return Node(
                "has", name=_section(args[0], self.names.optional_sections(), Text("part or table", "parte o tabla"))
            )
        if name in ("given", "known"):
            _expect_count(name, args, 1)
            operand = self._node(args[0])
            if operand.op != "quantity":
                raise refuse(
                    Text("{name} takes the name of one quantity.", "{name} toma el nombre de una magnitud.").fill(
                        name=name
                    )
                )
            return Node("given", name=operand.name) if name == "given" else Node("known", (operand,))
        if name in ROW_FUNCTIONS:
            return self._row_function(name, args)
        full_name = self.names.quantity(name)
        if full_name and self.names.arity(full_name):
            _expect_count(name, args, self.names.arity(full_name))
            return Node("call", self._nodes(args), full_name)
        if name in sympy_spelling.NAMES:
            return self._convert(sympy_spelling.respelt(name, args))
        if name not in FUNCTIONS:
            hint = suggest(name, [*FUNCTIONS, *ROW_FUNCTIONS, *self.names.spellings()])
            raise refuse(
                Text('"{x}" is not a known function.{hint}', '"{x}" no es una función conocida.{hint}').fill(
                    x=brief(name), hint=hint
                )
            )
        count = len(FUNCTIONS[name].takes)
        _expect_count(name, args, max(count, len(args)) if FUNCTIONS[name].takes_more else count)
        return Node("apply", self._nodes(args), name)

    def _row_function(self, name: str, args: list[ast.expr]) -> Node:
        before, after = ROW_FUNCTIONS[name]
        _expect_count(name, args, before + 1 + after)
        table = _section(args[before], self.names.tables(), Text("table", "tabla"))
        self.row_depth += 1
        if before and self.row_depth > limits.NESTED_ROW_FUNCTIONS:
            raise refuse(
                Text(
                    "row functions are nested over the limit of {n}. Add a column.",
                    "las funciones de filas superan el límite de {n} niveles de anidamiento. Añada una columna.",
                ).fill(n=limits.NESTED_ROW_FUNCTIONS)
            )
        operands = self._nodes(args[:before] + args[before + 1 :])
        self.row_depth -= 1
        return Node("rows", operands, name, table)


def _options(tree: ast.expr) -> list[ast.expr]:
    """Of ("a", "b"), of a | b, or the only one."""
    options = []
    while isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.BitOr):
        options.append(tree.right)
        tree = tree.left
    return [*(tree.elts if isinstance(tree, ast.List | ast.Tuple) else [tree]), *reversed(options)]


def _dotted(tree: ast.expr) -> str:
    match tree:
        case ast.Name(id=name):
            return name
        case ast.Attribute(value=ast.Name(id=scope), attr=name):
            return f"{scope}.{name}"
    raise refuse(Text("a name is written as R or tank.R.", "un nombre se escribe como R o tank.R."))


def _section(tree: ast.expr, known: Collection[str], kind: Text) -> str:
    if isinstance(tree, ast.Name) and tree.id in known:
        return tree.id
    raise refuse(
        Text(
            "the name of a {kind} is needed here: one of {all}.",
            "aquí hace falta el nombre de una {kind}, entre: {all}.",
        ).fill(kind=kind, all=", ".join(sorted(known)))
    )


def _expect_count(name: str, args: list[ast.expr], count: int) -> None:
    if len(args) != count:
        raise refuse(
            Text("{name} takes {count} argument{s}, not {n}.", "{name} toma {count} argumento{s}, y no {n}.").fill(
                name=name, count=count, s="s" * (count != 1), n=len(args)
            )
        )


def _bounded(node: Node) -> Node:
    if node.op == "**" and abs(constant_value(node.args[1]) or 0) > limits.EXPONENT:
        raise refuse(
            Text("the exponent is over the limit of {n}.", "el exponente supera el límite de {n}.").fill(
                n=limits.EXPONENT
            )
        )
    return node


def constant_value(node: Node) -> float | None:
    """The value of plain arithmetic on numbers; None for anything else."""
    if node.op in ("number", "constant"):
        return float(node.value)
    if node.op != "neg" and node.op not in OPERATORS:
        return None
    values = [value for value in map(constant_value, node.args) if value is not None]
    if len(values) < len(node.args):
        return None
    try:
        result = -values[0] if node.op == "neg" else OPERATORS[node.op](*values)
    except (ArithmeticError, ValueError):
        return None
    return result if abs(result) < LARGEST else None
