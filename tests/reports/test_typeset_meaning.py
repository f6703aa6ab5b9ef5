"""What is typeset means what the tree means, in every format and however it is wrapped."""

import math
import operator
import random

import pytest
from reports.read_back import calculate, from_latex, from_mathml

from clausewise.catalogue.vocabulary import Quantity
from clausewise.expression.nodes import Node, number
from clausewise.expression.units import parse_unit
from clausewise.report.typeset.boxes import plain, width
from clausewise.report.typeset.latex import latex
from clausewise.report.typeset.layout import Layout
from clausewise.report.typeset.mathml import mathml
from clausewise.report.typeset.symbols import symbol_box
from clausewise.report.typeset.wrapping import pieces_of

DIGITS = ["2", "3", "0.7", "1.25", "-2", "-0.4", "1.5e-2", "-3e1"]
UNITS = ["", "", "", "mm", "kN", "%", "deg", "kN/mm2", "t/m3", "kN*m", "1/mm"]
OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow}
OPERATIONS |= {"neg": operator.neg, "sqrt": math.sqrt, "abs": abs, "max": max, "tanh": math.tanh, "atan": math.atan}
OPERATIONS |= {"log10": math.log10}


def random_tree(chance, depth):
    if depth == 0 or chance.random() < 0.1:
        return number(chance.choice(DIGITS), parse_unit(chance.choice(UNITS)))
    name = chance.choice([*OPERATIONS, "+", "-", "*", "/", "/"])
    operands = [random_tree(chance, depth - 1)]
    if name == "**":
        operands.append(chance.choice([number("2"), number("-3"), random_tree(chance, min(2, depth - 1))]))
    elif name in ("+", "-", "*", "/", "max"):
        operands.append(random_tree(chance, depth - 1))
    return Node("apply", tuple(operands), name) if name.isalnum() and name != "neg" else Node(name, tuple(operands))


def value_of(tree):
    return tree.value if tree.op == "number" else OPERATIONS[tree.name or tree.op](*map(value_of, tree.args))


def trees_with_values(seed, count):
    chance = random.Random(seed)
    while count:
        tree = random_tree(chance, chance.randint(1, 5))
        try:
            value = value_of(tree)
        except (ArithmeticError, ValueError):
            continue
        if all(1e-9 < abs(value_of(node)) < 1e12 for node in tree.walk()):
            count -= 1
            yield tree, value


@pytest.mark.parametrize(("language", "limit"), [("en", 27), ("es", 27), ("en", 6), ("es", 12)])
def test_random_formulas_read_back_to_their_value(language, limit):
    for tree, value in trees_with_values(limit, 400):
        pieces = pieces_of(Layout({}, language).box(tree), limit)
        for python in (from_mathml(*map(mathml, pieces)), from_latex("".join(map(latex, pieces)))):
            assert calculate(python) == pytest.approx(value, rel=1e-6), python


def test_long_formulas_are_cut_into_pieces_that_fit():
    boxes = [Layout({}, "en").box(tree) for tree, _ in trees_with_values(1, 300)]
    long = [box for box in boxes if width(box) > 40]
    assert len(long) > 10
    assert max(width(piece) for box in long for piece in pieces_of(box)) < 38


def shown(tree, language="en"):
    quantities = {f"a.{name}": Quantity(f"a.{name}", symbol) for name, symbol in [("x", "x_1"), ("r", "a/g")]}
    return plain(Layout(quantities, language).box(tree))


X, RATIO, TWO = Node("quantity", name="a.x"), Node("quantity", name="a.r"), number("2")
SUM = Node("rows", (X,), "sum", "rows")
SMALL, LARGE = Node("<", (X, TWO)), Node(">", (X, TWO))


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (Node("**", (number("10", parse_unit("m")), TWO)), "(10 m)^2"),
        (Node("**", (number("-3"), TWO)), "(−3)^2"),
        (Node("neg", (Node("**", (number("3"), TWO)),)), "−3^2"),
        (Node("-", (TWO, number("-3"))), "2 − (−3)"),
        (Node("**", (Node("**", (X, TWO)), number("3"))), "(x_1^2)^3"),
        (Node("**", (RATIO, TWO)), "(a/g)^2"),
        (Node("*", (SUM, TWO)), "(Σ_(rows) x_1) · 2"),
        (Node("**", (SUM, TWO)), "(Σ_(rows) x_1)^2"),
        (Node("rows", (Node("+", (X, TWO)),), "sum", "rows"), "Σ_(rows) (x_1 + 2)"),
        (Node("rows", (Node("if", (SMALL, X, TWO)),), "sum", "rows"), "Σ_(rows) (x_1 if x_1 < 2 otherwise 2)"),
        (Node("and", (Node("or", (SMALL, LARGE)), SMALL)), "(x_1 < 2 or x_1 > 2) and x_1 < 2"),
        (Node("not", (Node("and", (SMALL, LARGE)),)), "not (x_1 < 2 and x_1 > 2)"),
        (Node("and", (Node("<", (TWO, X)), Node("<=", (X, number("3")))), "chain"), "2 < x_1 ≤ 3"),
    ],
)
def test_brackets(tree, expected):
    assert shown(tree) == expected


def test_spanish_lists_do_not_clash_with_decimal_commas():
    assert shown(Node("apply", (number("1.5"), number("2.5")), "max"), "es") == "max(1,5; 2,5)"


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [
        ("σ_c1", r"{\sigma }_{\text{c1}}"),
        ("h′_i", r"{h'}_{\text{i}}"),
        ("T_B,v", r"{T}_{\text{B,v}}"),
        ("(m_i/m)", r"\left({m}_{\text{i}}/m\right)"),
        ("N̄_lim", r"{\bar{N}}_{\text{lim}}"),
        ("N_1(60)", r"{N}_{\text{1(60)}}"),
        ("r*_s", r"{r}_{\text{s}}^{{\ast }}"),
        ("CSR", r"\text{CSR}"),
    ],
)
def test_symbols(symbol, expected):
    assert latex(symbol_box(symbol)) == expected
