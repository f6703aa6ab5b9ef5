"""A given value on the favourable side of what the rules derive is a doubt."""

import numpy as np
import pytest
import yaml
from samples import TOY, beam, clause

import clausewise

RULES = {
    "code": "TOY",
    "scope": "beam",
    "quantities": {
        "sag": {"name": "Sag", "unit": "mm", "plausible": [1, 100], "if_given": "at_least"},
        "room": {"name": "Room", "unit": "mm", "if_given": "at_most"},
        "half": {"name": "Half span", "unit": "m", "if_given": "same"},
        "is_long": {"name": "Long", "type": "boolean", "if_given": "at_least"},
        "gap": {"name": "Gap", "unit": "mm"},
    },
    "clauses": [
        {
            "id": "geometry",
            "refs": ["9"],
            "title": "Geometry",
            "valid": "L <= 6 m",
            "defines": {"sag": "L / 200", "room": "2 * gap", "half": "L / 2", "is_long": "L > 3 m"},
        }
    ],
}


@pytest.fixture
def rules(write):
    return [TOY, write("own/rules.yaml", yaml.safe_dump(RULES)).parent]


def doubts(result):
    return {found.id for found in result.clauses if found.status == "doubtful"}


@pytest.mark.parametrize(
    ("name", "trusted", "doubted"),
    [
        ("sag", ["19.7 mm", "20 mm", "60 mm"], ["19.5 mm"]),
        ("room", ["10.1 mm", "1 mm"], ["10.3 mm"]),
        ("half", ["1.97 m", "2.03 m"], ["1.95 m", "2.05 m"]),
        ("is_long", [True], [False]),
    ],
)
def test_a_given_value_may_err_only_on_its_safe_side(rules, name, trusted, doubted):
    for value in trusted + doubted:
        result = clausewise.check(beam(beam={"L": "4 m", "gap": "5 mm", name: value}), clauses=rules)
        assert doubts(result) == ({f"inputs/beam.{name}"} if value in doubted else set())


@pytest.mark.parametrize("keys", [{"L": "4 m", "room": "9 m"}, {"L": "7 m", "sag": "1 mm"}])
def test_a_value_that_the_rules_cannot_derive_is_trusted(rules, keys):
    assert doubts(clausewise.check(beam(beam=keys), clauses=rules)) == set()


def test_the_doubt_gives_both_values_and_takes_a_note(rules, tmp_path):
    keys = {"L": "4 m", "gap": "5 mm", "sag": "10 mm"}
    doubted = clausewise.check(beam(beam=keys), clauses=rules)
    assert doubted.verdict == "incomplete"
    assert "as 10 mm, but the design's other data lead to 20 mm" in clause(doubted, "inputs/beam.sag").reason
    justified = clausewise.check(beam(beam=keys, justify={"beam.sag": "Cambered."}), clauses=rules)
    assert justified.verdict == "pass"
    justified.write_report(tmp_path / "report.html")
    assert "Cambered." in (tmp_path / "report.html").read_text(encoding="utf8")


def test_a_sweep_doubts_the_same_designs(rules):
    design = beam(beam={"L": "4 m", "gap": "5 mm", "sag": "20 mm", "room": "10 mm"})

    def verdicts(name, values):
        function = clausewise.vectorize(design, [name], ["verdict"], clauses=rules)
        return list(function({name: np.array(values)})["verdict"])

    assert verdicts("beam.sag", [0.01, 0.02, 0.5]) == ["incomplete", "pass", "incomplete"]
    assert verdicts("beam.gap", [0.004, 0.006]) == ["incomplete", "pass"]
