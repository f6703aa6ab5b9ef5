"""In a full folder `impact` shares work between designs, and must say of each what it would say of it alone."""

import random

import pytest
import yaml
from samples import TOY, beam

import clausewise
from clausewise.evaluation.steps import Step, steps_in

FOLDERS = [TOY, TOY.parent / "toy_guards"]
HEAVIER = "annex: ACME\nset: {beam.gamma: 1.9}"
CLASH = """
annex: ACME
clauses:
  - {id: long-swing, refs: ["1"], scope: beam, title: Swing of a long beam, applies: L > 8 m, defines: {swing: 20 %}}
"""


@pytest.fixture(autouse=True)
def in_step(monkeypatch):
    monkeypatch.setattr("clausewise.changes.trial._RARE_ENOUGH", 0)


def random_beam(chance):
    loads = [{"x": f"{row / 10} m", "P": f"{chance.uniform(1, 60):.1f} kN"} for row in range(chance.choice([2, 2, 15]))]
    own = {"L": f"{chance.uniform(2, 11):.2f} m", "M_Rd": chance.choice(["20 kN*m", "300 kN*m", None])}
    own |= {"braced": chance.choice([True, True, False, None]), "material": chance.choice(["steel", "timber", "glass"])}
    return beam(beam=own, loads=loads)


def by_file(found):
    return {design["file"]: design for design in found.to_dict()["designs"]}


@pytest.mark.parametrize("processes", [1, 2])
def test_each_design_is_reported_as_it_is_alone(write, monkeypatch, processes):
    monkeypatch.setattr("clausewise.changes.parallel._WORTH_A_POOL", 1)
    chance, annex = random.Random(0), write("acme.yaml", HEAVIER)
    files = [write(f"office/{number:02}.yaml", yaml.safe_dump(random_beam(chance))) for number in range(55)]
    alone = {}
    for file in files:
        alone |= by_file(clausewise.impact(file, "EN", annex, clauses=FOLDERS))
    counted = []
    together = clausewise.impact(
        files, "EN", annex, clauses=FOLDERS, processes=processes, progress=lambda done, _: counted.append(done)
    )
    assert len({design["verdict"]["after"] for design in alone.values()}) == 3
    assert by_file(together) == alone
    assert together.untouched == len(files) - len(alone)
    assert counted == list(range(1, 56))


@pytest.mark.parametrize("faulty", ["9 m", "9 kg"])
def test_a_design_that_cannot_be_read_or_evaluated_leaves_its_neighbours_alone(write, faulty):
    lengths = ["4 m", "5 m", faulty, "6 m"]
    files = [write(f"{n}.yaml", yaml.safe_dump(beam(beam={"L": length}))) for n, length in enumerate(lengths)]
    found = clausewise.impact(files, "EN", write("acme.yaml", CLASH + "set: {beam.gamma: 1.9}"), clauses=FOLDERS)
    assert set(found.verdicts) == {str(files[0]), str(files[1]), str(files[3])}
    assert repr(found).endswith(": 3 touched, 0 untouched>")
    assert [error.startswith(str(files[2])) for error in found.errors] == [True]


def test_a_search_does_not_take_a_new_list_for_one_that_it_has_seen_and_dropped():
    steps, seen = [Step(f"beam.x{number}", (), 1.0) for number in range(50)], {}
    assert [found for step in steps for found in steps_in([[step]], seen)] == steps
