"""A column evaluated as arrays has the values, statuses and reasons that it has row by row."""

import pickle
import random

import pytest
from samples import TOY, alike, beam, clause
from varying import NAMES, design_named, inputs_of, random_value, thresholds

import clausewise
from clausewise.design.variation import varied
from clausewise.evaluation.derivation import evaluate


def account(design):
    derivation = evaluate(design)
    outcomes = [[o.status, o.worst.row, o.utilisation, o.missing, derivation.reason(o)] for o in derivation.outcomes]
    rows = [[row.status for row in outcome.rows] for outcome in derivation.outcomes]
    warnings = sorted(note.kind for note in derivation.warnings)
    return [outcomes, rows, warnings, [[name, derivation.value(name)] for name in sorted(derivation.columns)]]


@pytest.mark.parametrize("name", NAMES)
def test_examples_with_some_inputs_changed_or_missing(name, monkeypatch):
    design, chance = design_named(name), random.Random(name)
    inputs, edges = inputs_of(design), thresholds(design)
    changes = {
        address: random_value(chance, address.quantity, inputs[address], edges.get(address.quantity.name, ()))
        for address in chance.sample(list(inputs), 4)
    }
    for variant in (design, varied(design, changes | {chance.choice(list(inputs)): None})):
        monkeypatch.setattr("clausewise.evaluation.batches.FEW", 1)
        in_batches = account(variant)
        monkeypatch.setattr("clausewise.evaluation.batches.FEW", 10**9)
        assert alike(in_batches, account(variant))


def test_ten_thousand_rows():
    loads = [{"x": f"{row / 2500} m", "P": "1 kN"} for row in range(1, 10_001)]
    loads[7_000] = {"name": "crane", "x": "4.5 m", "P": "20 kN"}
    result = clausewise.check(beam(loads=loads), clauses=[TOY])
    assert result.values["loads.V"][0] == pytest.approx(1.5 * 10_019e3) and result.values["loads.V"][-1] == 1500
    check = clause(result, "load-on-beam")
    assert (check.status, check.utilisation) == ("fail", 4.5 / 4) and "crane" in check.reason


def test_a_row_of_a_long_column_is_worded_with_its_own_numbers():
    loads = [{"x": f"{row * row / 100} m", "P": "1 kN"} for row in range(1, 21)]
    steps = clausewise.explain(beam(loads=loads), "loads.gap", clauses=[TOY]).to_dict()["steps"]
    [step] = [step for step in steps if step["name"] == "loads.gap" and step["row"] == [15]]
    assert (step["substitution"], step["result"]) == ("2.25 m - 1.96 m", "0.29 m")


def test_a_cell_far_down_a_file_is_read_as_it_would_be_typed(write):
    """After the first row, a plain number takes a shorter way."""
    rows = [("1", "20"), ("2.5", "0.125"), ("3.000", "1234567")]
    table = write("loads.csv", "x [m],P [kN]\n" + "".join(f"{x},{P}\n" for x, P in rows))
    typed = [{"x": f"{x} m", "P": f"{P} kN"} for x, P in rows]
    from_file, as_typed = (clausewise.check(beam(loads=loads), clauses=[TOY]) for loads in (str(table), typed))
    assert from_file.values["loads.P"] == [20e3, 125, 1234567e3] and from_file.values == as_typed.values
    assert pickle.loads(pickle.dumps(from_file)).values == as_typed.values
    table.write_text("x [m],P [kN]\n1,20\n-2,20\n")
    with pytest.raises(clausewise.InputError, match=r"loads\.csv:3"):
        clausewise.check(beam(loads=str(table)), clauses=[TOY])
