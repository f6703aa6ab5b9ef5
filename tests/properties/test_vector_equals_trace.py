"""For every example, the compiled program and the traced evaluation agree in each value and status."""

import math
import random

import numpy as np
import pytest
from varying import NAMES, design_named, inputs_of, random_value, thresholds

from clausewise.design.variation import Address, varied
from clausewise.evaluation.arrays.function import Vectorized
from clausewise.evaluation.derivation import evaluate
from clausewise.evaluation.evaluator import Evaluator

ROWS = 30


def variations(design, chance, count):
    """Some of the inputs vary, and a few derived values are given, so that they too can sit on thresholds."""
    inputs, edges, base = inputs_of(design), thresholds(design), evaluate(design)
    chosen = {address: inputs[address] for address in chance.sample(list(inputs), min(count, len(inputs)))}
    vocabulary = design.rulebook.vocabulary
    derived = [n for n in base.columns if n in edges and (n, ()) not in design.values and not vocabulary.axes_of(n)]
    for name in chance.sample(derived, min(2, len(derived))):
        if vocabulary.part_of(vocabulary.quantities[name].scope) in ("", *design.sections):
            chosen[Address(name, vocabulary.quantities[name])] = None
    rows = []
    for _ in range(ROWS):
        row = dict(chosen)
        for address in chance.sample(list(chosen), min(4, len(chosen))):
            usual = base.value(address.name) if chosen[address] is None else chosen[address]
            value = random_value(chance, address.quantity, usual, edges.get(address.quantity.name, ()))
            row[address] = None if chance.random() < 0.08 else value
        rows.append(row)
    return rows


def status_of(step):
    return "computed" if step.is_known else "out_of_range" if step.value.out_of_range else "missing_input"


def agrees(compiled, traced):
    if traced is None:
        return compiled is None or compiled != compiled
    return (
        compiled == traced if isinstance(traced, str) else math.isclose(compiled, traced, rel_tol=1e-9, abs_tol=1e-13)
    )


@pytest.mark.parametrize("count", [3, 100])
@pytest.mark.parametrize("name", NAMES)
def test_values_and_statuses(name, count):
    design = design_named(name)
    rows = variations(design, random.Random(f"{name}{count}"), count)
    vocabulary = design.rulebook.vocabulary
    live = [clause for clause in design.rulebook.clauses if clause.part in ("", *design.sections)]
    targets = {d.target for clause in live for d in clause.definitions if not d.arguments}
    quantities = sorted(
        target for target in targets if vocabulary.quantities[target].type not in ("matrix", "polyline")
    )
    clauses = [clause.id for clause in live if clause.check or clause.kind == "requirement"]
    function = Vectorized(design, [a.name for a in rows[0]], [*quantities, *clauses, "verdict", "utilisation"], False)
    arrays = {address.name: [row[address] for row in rows] for address in rows[0]}
    values, statuses = function(arrays), function.status(arrays)
    for at, row in enumerate(rows):
        derivation, evaluator = evaluate(varied(design, row)), Evaluator(varied(design, row))
        assert values["verdict"][at] == derivation.verdict, row
        for outcome in derivation.outcomes:
            if outcome.clause.id in clauses:
                assert statuses[outcome.clause.id][at] == outcome.status, (outcome.clause.id, row)
                assert agrees(values[outcome.clause.id][at], outcome.utilisation), (outcome.clause.id, row)
        for quantity in quantities:
            column = evaluator.column(quantity)
            assert column or not np.any(statuses[quantity][at] == "computed")
            for index, step in column.items():
                assert statuses[quantity][(at, *index)] == status_of(step), (quantity, row)
                assert agrees(values[quantity][(at, *index)], step.value if step.is_known else None), (quantity, row)
