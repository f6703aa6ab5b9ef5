import json
import random
import shutil
from dataclasses import replace

import pytest
from samples import TOY, alike, beam, differing
from varying import NAMES, design_named, inputs_of, is_optional, random_value, source, thresholds

import clausewise
from clausewise.catalogue.graph import downstream
from clausewise.design.variation import varied
from clausewise.evaluation.derivation import evaluate
from clausewise.expression.units import kind_of, parse_unit
from clausewise.files.located import plain
from clausewise.report.data import result_data

OTHER_UNITS = [
    "ft",
    "cm2",
    "tonne",
    "ms",
    "cm/s",
    "gal",
    "t/m3",
    "kp",
    "daN*cm",
    "tf/m",
    "kp/cm2",
    "N/mm3",
    "mrad",
    "degC",
]


def random_design(design, chance, changes, decades=0.4):
    inputs, edges = inputs_of(design), thresholds(design)
    chosen = chance.sample(list(inputs), min(changes, len(inputs)))
    return varied(
        design,
        {a: random_value(chance, a.quantity, inputs[a], edges.get(a.quantity.name, ()), decades) for a in chosen},
    )


def failing_variations(design, chance, wanted):
    """Each fails another set of checks, and as few as possible, so that losing one would show."""
    found = {}
    for _ in range(60):
        derivation = evaluate(random_design(design, chance, 2))
        if derivation.verdict == "fail":
            found.setdefault(tuple(o.clause.id for o in derivation.checks if o.status == "fail"), derivation)
    return [found[failures] for failures in sorted(found, key=len)[:wanted]]


def is_tried(address):
    """Of a long table, the first rows and every hundredth."""
    return address.row is None or address.row < 8 or address.row % 100 == 0


def changed_quantities(before, after):
    for quantity, column in after.columns.items():
        for row, step in column.items():
            old = before.columns.get(quantity, {}).get(row)
            if step.is_known and not (old and alike(step.value, old.value)):
                yield quantity


def has_a_fallback(quantity, rulebook):
    """Whether a rule for it asks if something is known, and so gives an estimate where that is not."""
    formulas = [f for clause, rule in rulebook.definers.get(quantity, ()) for f in (clause.applies, *rule.formulas())]
    return any(node.op == "known" for formula in formulas for node in formula.walk())


def open_requirements(derivation):
    return {outcome.clause.id for outcome in derivation.outcomes if outcome.status == "manual"}


@pytest.mark.parametrize("name", NAMES)
def test_removing_an_input_never_helps_and_never_changes_a_value(name):
    design = design_named(name)
    for before in [evaluate(design), *failing_variations(design, random.Random(name), 2)]:
        for address in filter(is_tried, inputs_of(before.design)):
            after = evaluate(varied(before.design, {address: None}))
            index = address.indices(design)[0]
            if any(step.index == index and step.is_known for step in after.steps_of(address.quantity.name)):
                continue  # it overrode a derived value
            is_cured = after.verdict == "pass" and before.verdict != "pass"
            if is_optional(address, before):
                assert not is_cured or open_requirements(after) - open_requirements(before), address.name
                continue
            assert not is_cured, address.name
            changed = set(changed_quantities(before, after))
            estimated = [quantity for quantity in changed if has_a_fallback(quantity, design.rulebook)]
            assert changed <= {*estimated, *downstream(design.rulebook, estimated)}, address.name


def shuffled(data, chance):
    if isinstance(data, dict):
        return {key: shuffled(data[key], chance) for key in chance.sample(list(data), len(data))}
    return [shuffled(row, chance) for row in data] if isinstance(data, list) else data


@pytest.mark.parametrize("name", NAMES)
def test_other_units_and_another_order_of_keys_change_nothing(name):
    design = design_named(name)
    written, units = plain(design.written), {kind_of(parse_unit(text)): parse_unit(text) for text in OTHER_UNITS}
    for address, value in inputs_of(design).items():
        if unit := units.get(kind_of(address.quantity.unit)):
            section = written[address.quantity.scope]
            (section if address.row is None else section[address.row])[address.quantity.bare_name] = (
                f"{value / unit.factor:.16e} {unit.text}"
            )
    written["codes"] = list(reversed(design.codes))
    path, folders = source(name)
    first, second = (clausewise.check(d, clauses=folders) for d in (path, shuffled(written, random.Random(name))))
    # A slice may be a micrometre wide, so its width, a difference of coordinates, keeps fewer digits.
    for key in differing(first.values, second.values):
        assert "slices." in key and alike(first.values[key], second.values[key], 1e-6), key
    assert {c.id: c.status for c in first.clauses} == {c.id: c.status for c in second.clauses}


@pytest.mark.parametrize("name", NAMES)
def test_another_order_of_clauses_changes_nothing(name):
    design = design_named(name)
    clauses = random.Random(name).sample(design.rulebook.clauses, len(design.rulebook.clauses))
    first, second = (
        evaluate(design),
        evaluate(replace(design, rulebook=replace(design.rulebook, clauses=tuple(clauses)))),
    )
    assert differing(*({name: side.value(name) for name in side.columns} for side in (first, second))) == []
    assert {o.clause: o.status for o in first.outcomes} == {o.clause: o.status for o in second.outcomes}


def test_another_order_of_catalogue_files_changes_nothing(tmp_path):
    for position, path in enumerate(sorted(TOY.iterdir(), reverse=True)):
        shutil.copy(path, tmp_path / f"{position}.yaml")
    first, second = (clausewise.check(beam(), clauses=[folder]).to_dict() for folder in (TOY, tmp_path))
    of_the_folder = {"clause_folders": [], "checksum": ""}
    assert first | of_the_folder == second | of_the_folder


@pytest.mark.parametrize("name", NAMES)
def test_no_input_in_range_gives_a_traceback_a_nan_or_an_infinity(name):
    design, chance = design_named(name), random.Random(name)
    for trial in range(45):
        derivation = evaluate(random_design(design, chance, chance.choice([1, 3, 8]), chance.choice([0.5, 6, 200])))
        values = [derivation.value(name) for name in derivation.columns] + [o.utilisation for o in derivation.outcomes]
        assert json.dumps(result_data(derivation, "es") if trial % 5 == 0 else values, allow_nan=False)
