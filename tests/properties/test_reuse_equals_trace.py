"""An evaluation that takes over from an earlier one has the trace that it would have had alone."""

import random
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pytest
from rule_edits import annex_of, random_edit
from samples import TOY, beam
from varying import NAMES, design_named, inputs_of, random_value, source, thresholds

from clausewise import InputError
from clausewise.design.reader import read_design
from clausewise.design.variation import varied
from clausewise.evaluation.derivation import evaluate
from clausewise.evaluation.reuse import Case, Precedents
from clausewise.evaluation.steps import steps_in


def told(step):
    reads = [(read.name, read.index, read.arguments, read.value) for read in steps_in(step.reads, leads_only=True)]
    rule = id(step.clause), id(step.branch)
    return step.name, step.index, step.arguments, step.value, step.utilisation, rule, tuple(reads)


def account(derivation):
    """All but the order of the steps."""
    outcomes = [(o.clause.id, o.status, o.missing, Counter(map(told, o.leads))) for o in derivation.outcomes]
    rows = [o.worst[:3] for o in derivation.outcomes if not any(d.arguments for d in o.clause.definitions)]
    values = {name: derivation.value(name) for name in derivation.columns}
    steps = Counter(map(told, derivation._value_leads))
    return derivation.verdict, derivation.wanted, outcomes, rows, values, steps


def hold(precedents, old, new):
    hold_all(precedents, [Case(old, new)])


def hold_all(precedents, cases):
    for case, found in zip(cases, precedents.evaluate(cases), strict=True):
        if [*map(account, found)] != [account(evaluate(case.old)), account(evaluate(case.new))]:
            pytest.fail("the traces differ", pytrace=False)  # a traceback would print whole catalogues


@pytest.mark.parametrize("name", NAMES)
def test_after_a_design_with_other_inputs(name):
    design, chance = design_named(name), random.Random(name)
    inputs, edges = inputs_of(design), thresholds(design)

    def variant():
        changes = {
            address: random_value(chance, address.quantity, inputs[address], edges.get(address.quantity.name, ()))
            for address in chance.sample(list(inputs), 2)
        }
        dropped = dict.fromkeys(chance.sample(list(inputs), chance.randrange(2)))
        return varied(design, changes | dropped)

    precedents = Precedents()
    hold(precedents, design, variant())
    hold(precedents, variant(), variant())


@pytest.mark.parametrize("name", ["tank", "tank_courses", "silo", "wall_cantilever", "borehole", "building_cadiz"])
def test_in_a_family_whose_numbers_cross_thresholds(name):
    old, new = design_named(name), read_design(source(name)[0], "ES")
    inputs, edges, chance, precedents = inputs_of(old), thresholds(old), random.Random(name), Precedents()
    chosen = chance.sample([address for address in inputs if address.quantity.is_numeric], 4)

    def case():
        changes = {a: random_value(chance, a.quantity, inputs[a], edges.get(a.quantity.name, ())) for a in chosen}
        return Case(varied(old, changes), varied(new, changes))

    for _ in range(2):
        hold_all(precedents, [case(), case(), case()])


@pytest.mark.parametrize("name", ["tank", "wall_gravity", "borehole", "building_cadiz", "toy"])
def test_after_the_same_design_under_other_rules(name):
    (written, folders), chance = source(name), random.Random(name)
    old, precedents, compared = design_named(name), Precedents(), 0
    used = evaluate(old).clauses_used
    while compared < 3:
        edit = random_edit(chance, chance.choice(used), old.rulebook.catalogue)
        try:
            design = read_design(written, annex_of([edit] if edit else []), folders)
            evaluate(design)
        except InputError:
            continue
        hold(precedents, old, design)
        compared += 1


def test_after_other_rows_answers_and_sections():
    loads = [{"x": f"{row / 10} m", "P": "1 kN"} for row in range(1, 31)]
    beams = [beam(loads=loads), beam(loads=loads, beam={"M_Rd": "9 kN*m"}), beam(), beam(loads=None), beam()]
    precedents = Precedents()
    for old, new in pairwise(read_design(written, folders=[TOY]) for written in beams):
        hold(precedents, old, new)
    design = design_named("tank_justified")
    unanswered = replace(design, justifications={}, answers={})
    hold(precedents, design, unanswered)
    hold(precedents, unanswered, design)


def test_what_no_change_reaches_is_shared():
    design, precedents = design_named("tank"), Precedents()
    radius = next(address for address in inputs_of(design) if address.name == "tank.R")
    [(first, second)] = precedents.evaluate([Case(design, varied(design, {radius: 5.0}))])
    assert first.columns["site.a_g"] is second.columns["site.a_g"]
    assert first.value("tank.Q") > second.value("tank.Q")
