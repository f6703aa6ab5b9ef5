import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from clausewise import InputError
from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.vocabulary import Scope
from clausewise.expression.numbers import format_number, parse_measure
from clausewise.expression.parser import constant_value, parse_formula
from clausewise.expression.printing import formula_text

SCOPE = Scope(load_catalogue(codes=()).vocabulary, "tank")


def printed(text, arguments=()):
    return formula_text(parse_formula(text, SCOPE, arguments), scope="tank")


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("H * 2 + R", "H · 2 + R"),
        ("H - (R - H)", "H - (R - H)"),
        ("H / (R * H)", "H / (R · H)"),
        ("(H / R)**2", "(H / R)^2"),
        ("(-H)**2 + -H**2", "(-H)^2 + (-H^2)"),
        ("2**-1", "2^(-1)"),
        ("H / 30 m", "H / (30 m)"),
        ("0.1 g < site.a_g <= 0.4 g", "0.1 g < site.a_g ≤ 0.4 g"),
        ("not (anchored or base_isolated)", "not (anchored or base_isolated)"),
    ],
)
def test_print_keeps_the_order_of_terms_and_every_bracket(text, shown):
    assert printed(text) == shown


@pytest.mark.parametrize("name", ["S", "E", "I", "N", "Q", "beta", "gamma"])
def test_the_names_that_sympy_reserves_are_ordinary(name):
    assert parse_formula(name, SCOPE, [name]).op == "argument"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.25 g", 2.4525),
        ("5 % * 2", 0.1),
        ("1000 kg/m3 / 2", 500),
        ("30 deg + 0", math.pi / 6),
        ("1,5", 1.5),
        ("2 * MPa", 2e6),
    ],
)
def test_numbers_carry_their_units(text, value):
    assert constant_value(parse_formula(text, SCOPE)) == pytest.approx(value, rel=1e-15)


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')", "R.__class__", "().__class__.__bases__", "(lambda: 1)()", "[x for x in R]",
        "open('f')", "R[0]", "f'{R}'", "(x := 1)", "1j", "b'x'", "None", "...", "sqrt(x=1)", "sqrt(*R)",
        "R; H", "R # H",
        "R * 2 m**2", "max(0,5, R)", "R if anchored else H", "9**9**9", "R**1000", "1e999",
        "R +", "", "Rr",
        "(" * 300 + "R" + ")" * 300, "-" * 100 + "R",
        "R + " * 600 + "R", "9" * 1900,
    ],
    ids=lambda text: text[:25],
)  # fmt: skip
def test_anything_but_a_formula_is_refused(text):
    with pytest.raises(InputError):
        parse_formula(text, SCOPE)


PIECES = [*"()+-*/,.<>=[]'\"%\\\0é ", "**", "R", "tank.H", "site.Se", "sum", "layers", "1", "0", "1e308"]
PIECES += [" m", " g", "if", "else", "and", "not", "in", "sqrt", "has"]


@settings(max_examples=1500)
@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=14).map("".join)))
def test_fuzzed_text_is_a_printable_formula_or_an_input_error(text):
    try:
        node = parse_formula(text, SCOPE)
    except InputError as error:
        assert str(error)
    else:
        assert formula_text(node)


UNIT_PIECES = [*"0123456789.,-−+e /^*·²³⁻%°º()", "m", "kN", "g", "K", "s", "mm", "degC", "nan", "inf", "999"]


@settings(max_examples=1500)
@given(st.one_of(st.text(max_size=20), st.lists(st.sampled_from(UNIT_PIECES), max_size=12).map("".join)))
def test_fuzzed_text_is_a_finite_quantity_or_an_input_error(text):
    try:
        number, unit = parse_measure(text)
    except InputError as error:
        assert str(error)
    else:
        assert math.isfinite(number * unit.factor) and unit.factor > 0


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (0.123456, "0.1235"),
        (62200.6, "62201"),
        (9.99996, "10"),
        (-0.0, "0"),
        (3.58025e-6, "3.58e-6"),
        (1.15034e8, "1.15e8"),
    ],
)
def test_no_printed_digit_is_a_filler(number, text):
    assert format_number(number) == text
