"""An evaluation that takes over from an earlier one has the trace that it would have had alone."""

import random
from dataclasses import replace

import pytest
from rule_edits import annex_of, random_edit
from samples import TOY, beam
from varying import NAMES, design_named, inputs_of, random_value, source, thresholds

from clausewise import InputError
from clausewise.design.reader import read_design
from clausewise.design.variation import varied
from clausewise.evaluation.derivation import evaluate
from clausewise.evaluation.reuse import Precedents, evaluate_after
from clausewise.evaluation.steps import steps_in


def told(step):
    reads = [(read.name, read.index, read.arguments, read.value) for read in steps_in(step.reads, leads_only=True)]
    rule = id(step.clause), id(step.branch)
    return step.name, step.index, step.arguments, step.value, step.utilisation, rule, reads


def account(derivation):
    outcomes = [(o.clause.id, o.worst[:3], [*map(told, o.leads)]) for o in derivation.outcomes]
    values = {name: derivation.value(name) for name in derivation.columns}
    return derivation.verdict, derivation.wanted, outcomes, values, [*map(told, derivation._value_leads)]


def after(earlier, design):
    found = evaluate_after(earlier, design, False)
    if account(found) != account(evaluate(design)):
        pytest.fail("the traces differ", pytrace=False)  # a traceback would print whole catalogues
    return found


@pytest.mark.parametrize("name", NAMES)
def test_after_a_design_with_other_inputs(name):
    design, chance = design_named(name), random.Random(name)
    inputs, edges = inputs_of(design), thresholds(design)
    earlier = after(None, design)
    for _ in range(4):
        changes = {
            address: random_value(chance, address.quantity, inputs[address], edges.get(address.quantity.name, ()))
            for address in chance.sample(list(inputs), 2)
        }
        dropped = dict.fromkeys(chance.sample(list(inputs), chance.randrange(2)))
        earlier = after(earlier, varied(design, changes | dropped))


@pytest.mark.parametrize("name", ["tank", "wall_gravity", "borehole", "building_cadiz", "toy"])
def test_after_the_same_design_under_other_rules(name):
    (written, folders), chance = source(name), random.Random(name)
    earlier = first = after(None, design_named(name))
    catalogue, compared = first.design.rulebook.catalogue, 0
    while compared < 3:
        edit = random_edit(chance, chance.choice(first.clauses_used), catalogue)
        try:
            design = read_design(written, annex_of([edit] if edit else []), folders)
            evaluate(design)
        except InputError:
            continue
        earlier, compared = after(earlier, design), compared + 1


def test_after_other_rows_answers_and_sections():
    loads = [{"x": f"{row / 10} m", "P": "1 kN"} for row in range(1, 31)]
    earlier = None
    for written in (beam(), beam(loads=loads), beam(loads=loads, beam={"M_Rd": "9 kN*m"}), beam(loads=None), beam()):
        earlier = after(earlier, read_design(written, folders=[TOY]))
    design = design_named("tank_justified")
    after(after(after(None, design), replace(design, justifications={}, answers={})), design)


def test_what_no_change_reaches_is_shared():
    design, precedents = design_named("tank"), Precedents()
    radius = next(address for address in inputs_of(design) if address.name == "tank.R")
    first, second = (precedents.evaluate(one, False) for one in (design, varied(design, {radius: 5.0})))
    assert first.columns["site.a_g"] is second.columns["site.a_g"]
    assert first.value("tank.Q") > second.value("tank.Q")
