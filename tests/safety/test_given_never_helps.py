"""Typing another value for a quantity that the rules derive never turns a fail into a pass."""

from dataclasses import replace

import pytest
from samples import EXAMPLES, TWINS

from clausewise.catalogue.graph import upstream
from clausewise.design.overrides import is_held_to_rules, override_guard
from clausewise.design.reader import read_design
from clausewise.evaluation.derivation import evaluate
from clausewise.evaluation.evaluator import Evaluator
from clausewise.evaluation.outcomes import outcome_of

EARTHQUAKES = {"site.a_gR", "site.a_g", "ncse.a_b"}
STRENGTHS = (1.25, 1.6, 2.2, 3.2, 8)

# What a design may state for itself, although it can decide the verdict.
FREE = {
    "pipeline.a_lateral": "the default is cautious, and a guard holds it to the site",
    "silo.m_eff": "the standard lets a more accurate evaluation replace 80 %, and a guard bounds it",
    "tank.a_empty": "the default is cautious, and a guard holds it to the site",
    "tank.V_anchor": "the default loads one anchor with twice its share, and a guard holds it to statics",
    "tank.m_w": "stiffeners and stairs may add to the courses, and a guard bounds by how much",
    "tank.sliding_allowed": "a choice that the standard offers",
    "wall.neglect_k_v": "a choice that the standard offers",
}


def made_to_fail(design):
    """The evaluation under the mildest of the stronger earthquakes that fails the design, if one does."""
    sound = evaluate(design)
    names = EARTHQUAKES & design.rulebook.vocabulary.quantities.keys()
    quakes = {(name, step.index): step.value for name in names for step in sound.steps_of(name) if step.is_known}
    for strength in STRENGTHS if quakes else ():
        stronger = {cell: strength * value for cell, value in quakes.items()}
        found = evaluate(replace(design, values={**design.values, **stronger}))
        if found.verdict == "fail":
            return found
    return None


def other_values(quantity, derived):
    """Each a mapping from cell to value: a column changes as a whole."""
    if quantity.type == "boolean":
        return [dict.fromkeys(derived, flag) for flag in (True, False)]
    if quantity.type == "choice":
        return [dict.fromkeys(derived, choice) for choice in quantity.choices]
    if not quantity.is_numeric:
        return []
    rounded = round if quantity.type == "integer" else float
    scaled = [{cell: float(rounded(factor * value)) for cell, value in derived.items()} for factor in (0.5, 2)]
    return [values for values in scaled if all(map(quantity.admits, values.values()))]


def trials(failed):
    """Only a quantity on which every failed check depends can cure the design."""
    rulebook = failed.design.rulebook
    behind = [upstream(rulebook, [outcome.clause.id]) for outcome in failed.outcomes if outcome.status == "fail"]
    for name in sorted(set(rulebook.definers).intersection(*behind)):
        quantity = rulebook.vocabulary.quantities[name]
        if quantity.arguments or not rulebook.vocabulary.sections[quantity.scope].is_given:
            continue
        derived = {(name, s.index): s.value for s in failed.steps_of(name) if s.is_known and not s.is_given}
        yield from ((quantity, values) for values in other_values(quantity, derived) if values != derived)


def passes(failed, quantity, values):
    """Most trials end at the quantity's own guard or at a check that still fails, which saves evaluating the rest."""
    design = replace(failed.design, values={**failed.design.values, **values})
    evaluator = Evaluator(design)
    stoppers = [outcome.clause for outcome in failed.outcomes if outcome.status == "fail"]
    if is_held_to_rules(quantity, design):
        stoppers.insert(0, override_guard(quantity, design.rulebook.vocabulary))
    if any(outcome_of(clause, evaluator).status in ("fail", "doubtful") for clause in stoppers):
        return False
    return evaluate(design).verdict == "pass"


@pytest.mark.parametrize("path", EXAMPLES + TWINS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_no_typed_value_turns_a_fail_into_a_pass(path):
    failed = made_to_fail(read_design(path))
    if failed is None:
        pytest.skip("no stronger earthquake fails it")
    tried = ((quantity, values) for quantity, values in trials(failed) if quantity.name not in FREE)
    cures = [(quantity.name, *set(values.values())) for quantity, values in tried if passes(failed, quantity, values)]
    assert cures == []
