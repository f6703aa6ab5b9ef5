"""Each example on single values gives its expected value through sympy alone, from `clausewise.formulas`."""

import math

import pytest
import sympy
from sympy.core.function import AppliedUndef

import clausewise
from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.vocabulary import Scope
from clausewise.design.values import read_value
from clausewise.expression import symbolic
from clausewise.expression.nodes import ROW_FUNCTIONS
from clausewise.expression.numbers import parse_measure
from clausewise.linting.assuming import Assuming
from clausewise.linting.examples import NO_VALUE, TOLERANCE, example_design

CATALOGUE = load_catalogue()
VOCABULARY = CATALOGUE.vocabulary
FORMULAS = {}


class NotScalar(Exception):
    """The value needs a whole table."""


def formula(clause, name):
    if clause.id not in FORMULAS:
        FORMULAS[clause.id] = clausewise.formulas(clause.id)
    return FORMULAS[clause.id][name]


def number(value):
    return sympy.Float(value) if isinstance(value, float) else symbolic.constant(value)


class Calculator:
    """The engine says which clause gives a quantity that the example leaves out. Sympy works out every value."""

    def __init__(self, clause, example):
        self.design = example_design(clause, example, CATALOGUE)
        self.engine = Assuming(self.design, clause)

    def quantity(self, name, arguments=()):
        axes = VOCABULARY.axes_of(name)
        if self.engine.shape(axes) != (1,) * len(axes):
            raise NotScalar
        index = (0,) * len(axes)
        if (name, index) in self.design.values:
            return number(self.design.values[name, index])
        plain = tuple(map(self.plain, arguments))
        step = self.engine.call(name, plain) if arguments else self.engine.cell(name, index)
        if not step.clause or not step.is_known:
            return None
        named = dict(zip(map(sympy.Symbol, step.definition.arguments), arguments, strict=True))
        return self.value(formula(step.clause, name), named)

    def plain(self, value):
        return float(value) if value.is_Number else value.name.strip('"') if value.is_Symbol else bool(value)

    def value(self, expression, named):
        """From the leaves up. What has no value stays as it is, so that an idle case may hold it."""
        if expression in named:
            return named[expression]
        if expression.is_Symbol:
            found = self.symbol(expression.name)
            return expression if found is None else found
        if isinstance(expression, sympy.Piecewise):
            chosen = (then for then, when in expression.args if self.value(when, named) is sympy.true)
            return self.value(next(chosen, sympy.nan), named)
        if isinstance(expression, AppliedUndef) and expression.name in ROW_FUNCTIONS:
            raise NotScalar
        operands = [self.value(operand, named) for operand in expression.args]
        if isinstance(expression, AppliedUndef) and expression.name in VOCABULARY.quantities:
            is_ready = all(x.is_Number or x.is_Boolean or isinstance(x, symbolic.Word) for x in operands)
            found = self.quantity(expression.name, operands) if is_ready else None
            return expression if found is None else found
        if expression.is_Relational and all(x.is_Number for x in operands) and math.isclose(*operands):
            operands[1] = operands[0]  # thresholds hold to 1e-9, and sympy compares exactly
        try:
            result = expression.func(*operands) if operands else expression
        except TypeError:  # a comparison with what is not a real number
            return sympy.Dummy()
        is_real = isinstance(result, sympy.Expr) and result.is_number and result.is_finite and result.is_real
        return number(float(result)) if is_real else result

    def symbol(self, name):
        test, _, subject = name.rstrip(")").partition("(")
        if test == "has":
            return number(subject in self.design.sections)
        if test == "given":
            return number(any(given == subject for given, _ in self.design.values))
        if test == "known":
            return number(self.quantity(subject) is not None)
        return self.quantity(name) if name in VOCABULARY.quantities else None


def expectations(clause, example):
    """Each as what sympy finds and what the example expects."""
    calculator, scope = Calculator(clause, example), Scope(VOCABULARY, clause.scope)
    for key, wanted in example["expect"].items():
        if key == "status" and clause.check and wanted in ("pass", "fail", "computed", "doubtful"):
            yield key, calculator.value(formula(clause, clause.id), {}), wanted in ("pass", "computed")
        elif key not in ("status", "utilisation") and isinstance(wanted, str | bool) and wanted not in NO_VALUE:
            name, _, written = key.partition("(")
            quantity = VOCABULARY.quantities[scope.quantity(name.strip())]
            if wanted != "any" or wanted in quantity.choices:
                texts = written.rstrip(") ").split(",") if written else []
                arguments = [number(read_value(t.strip(), a)) for t, a in zip(texts, quantity.arguments, strict=True)]
                yield key, calculator.quantity(quantity.name, arguments), read_value(wanted, quantity)


@pytest.mark.parametrize("code", sorted({clause.code for clause in CATALOGUE.clauses.values() if clause.examples}))
def test_every_scalar_example(code):
    compared, wrong = 0, []
    for clause in (clause for clause in CATALOGUE.clauses.values() if clause.code == code):
        for example in clause.examples:
            size, unit = parse_measure(str(example.get("tolerance", TOLERANCE)))
            try:
                found = list(expectations(clause, example))
            except NotScalar:
                continue
            for key, value, wanted in found:
                compared += 1
                if isinstance(wanted, float):
                    is_right = value.is_Number and float(value) == pytest.approx(
                        wanted, rel=size * unit.factor, abs=1e-12
                    )
                else:
                    is_right = value == symbolic.constant(wanted)
                wrong += [] if is_right else [f"{clause.id}: {key} is {value}, not {wanted}"]
    assert compared and not wrong
