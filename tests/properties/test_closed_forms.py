"""Closed forms equal the numeric results, and sensitivities equal finite differences."""

import random

import pytest
import sympy
from samples import tank
from varying import NAMES, design_named, inputs_of, is_optional

from clausewise.api.symbolic import ClosedForm
from clausewise.design.reader import read_design
from clausewise.design.variation import Address, address_of, cell_name, varied
from clausewise.evaluation.derivation import evaluate
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.symbolic import form_of
from clausewise.studies.sensitivity import sensitivities_of

# A sounding has too many rows for a closed form, and each form of a slip circle repeats its search.
WRITABLE = [name for name in NAMES if not name.startswith(("cone", "slope_strata"))]


def key_steps(derivation, chance, count):
    steps = [step for name in derivation.key_results for step in derivation.steps_of(name)]
    numeric = [step for step in steps if isinstance(step.value, float) and step.value and len(step.index) < 2]
    return chance.sample(numeric, min(count, len(numeric)))


def address(derivation, step):
    return Address(cell_name(step.name, step.index), derivation.quantity(step.name), *step.index)


def evaluated(form, numbers):
    """The value and whether the conditions hold, term by term as the form is printed."""
    known = {sympy.Symbol(name): sympy.Float(value, 17) for name, value in numbers.items()}
    for symbol, term in form.where.items():
        known[symbol] = term.xreplace(known)
    return float(form.value.xreplace(known)), all(
        is_met(condition.xreplace(known), condition, known) for condition in form.conditions
    )


def is_met(truth, condition, known):
    """Sympy compares exactly, and an input may sit on a threshold."""
    if truth or getattr(condition, "rel_op", "") not in ("<=", ">=", "=="):
        return bool(truth)
    return float(condition.lhs.xreplace(known)) == pytest.approx(float(condition.rhs.xreplace(known)), rel=1e-9)


@pytest.mark.parametrize("name", WRITABLE)
def test_a_closed_form_gives_the_numbers_wherever_its_conditions_hold(name):
    design, chance = design_named(name), random.Random(name)
    derivation = evaluate(design)
    inputs = {a: value for a, value in inputs_of(design).items() if a.quantity.type == "number"}
    compared = 0
    for step in key_steps(derivation, chance, 3):
        form = form_of(design, address(derivation, step), None)
        value, holds = evaluated(form, {a.name: value for a, value in inputs.items()})
        assert holds and value == pytest.approx(step.value, rel=1e-9), step.name
        for _ in range(3):
            moved = {a: inputs[a] * chance.uniform(0.8, 1.25) for a in chance.sample(list(inputs), 3)}
            numeric = Evaluator(varied(design, moved)).cell(step.name, step.index)
            if numeric.is_known:
                value, holds = evaluated(form, {a.name: value for a, value in (inputs | moved).items()})
                assert not holds or value == pytest.approx(numeric.value, rel=1e-9), (step.name, moved)
                compared += holds
    assert compared


def test_the_conditions_end_where_the_spectrum_turns():
    """With T = 1.52 s·√(R/m) at H = R, the wave's period passes T_D = 2 s at R = 1.731 m."""
    design = read_design(tank(tank={"R": "1.5 m", "H": "1.5 m"}))
    form = form_of(design, address_of("tank.d_max", design), {"tank.R", "tank.H"})
    inside, outside = (evaluated(form, {"tank.R": size, "tank.H": size})[1] for size in (1.72, 1.74))
    assert inside and not outside


@pytest.mark.parametrize("name", WRITABLE)
def test_a_design_that_lacks_a_number_gets_cases_that_give_it_back(name):
    design, chance = design_named(name), random.Random(name)
    derivation = evaluate(design)
    for step in key_steps(derivation, chance, 2):
        used = {cell_name(s.name, s.index) for s in derivation.chain([step]) if s.name not in design.rulebook.definers}
        inputs = {a: value for a, value in inputs_of(design).items() if a.name in used and a.quantity.type == "number"}
        inputs = {a: value for a, value in inputs.items() if not is_optional(a, derivation)}
        for lacking in chance.sample(list(inputs), min(2, len(inputs))):
            form = form_of(varied(design, {lacking: None}), address(derivation, step), set())
            if not form.failure and {symbol.name for symbol in form.symbols} <= {lacking.name}:
                assert evaluated(form, {lacking.name: inputs[lacking]})[0] == pytest.approx(step.value, rel=1e-9)
            assert ClosedForm(form).to_text("es") and ClosedForm(form).to_latex()


@pytest.mark.parametrize("name", NAMES)
def test_sensitivities_equal_finite_differences(name):
    design, chance = design_named(name), random.Random(name)
    [step] = key_steps(evaluate(design), chance, 1)
    found = {item.name: item.slope for item in sensitivities_of(design, step)}
    for place, value in inputs_of(design).items():
        if place.quantity.type == "number" and found.get(place.name) is not None:
            above, below = (
                Evaluator(varied(design, {place: value * f})).cell(step.name, step.index).value
                for f in (1.0002, 0.9998)
            )
            assert found[place.name] == pytest.approx((above - below) / step.value / 0.0004, rel=1e-4, abs=1e-6), (
                place.name
            )
