"""`size` against trying every combination with ordinary checks."""

import itertools
import json

import numpy as np
import pytest
import yaml
from samples import ROOT, TOY, beam, changed

import clausewise
from clausewise.studies import choice_search

RULES = [TOY, TOY.parent / "toy_guards"]
TANK = ROOT / "docs" / "examples" / "tank.yaml"
DESIGN = """\
codes: [TOY]
beam:
  L: 4 m          # from the survey
  material: steel
  braced: true
  M_Rd: 1 kN*m    # to be chosen
loads: loads.csv
"""


@pytest.fixture
def design(write):
    write("job/loads.csv", "name,x [m],P [kN]\nwall,1,20\ncrane,3,40\n")
    return write("job/beam.yaml", DESIGN)


def test_it_writes_the_least_that_passes_and_keeps_the_comments(design, run):
    # The moment is 1.1 * 1.1 * 1.5 * 140 = 254.1 kN m, against 4 M_Rd.
    sized = design.with_name("sized.yaml")
    done = run("size", design, "--vary", "beam.M_Rd=80 kN*m; 64 kN*m; 63 kN*m", "-o", sized, "--clauses", TOY)
    assert (done.status, done.out.startswith("The best of 3 combinations")) == (0, True)
    assert sized.read_text(encoding="utf8") == DESIGN.replace("1 kN*m    #", "64 kN*m   #")


def test_a_design_saved_elsewhere_still_finds_its_files(design, tmp_path):
    clausewise.size(design, "beam.M_Rd=64 kN*m", tmp_path / "sized.yaml", clauses=TOY)
    assert clausewise.check(tmp_path / "sized.yaml", clauses=TOY).verdict == "pass"


def test_a_table_from_a_file_is_written_into_the_design_and_the_file_stays(design):
    table = design.with_name("loads.csv").read_bytes()
    sized = design.with_name("sized.yaml")
    clausewise.size(design, ["beam.M_Rd=64 kN*m", "loads.x=2 m;1 m"], sized, clauses=TOY)
    assert [row["x"] for row in yaml.safe_load(sized.read_text(encoding="utf8"))["loads"]] == ["1 m", "1 m"]
    assert design.with_name("loads.csv").read_bytes() == table


def test_with_no_pass_it_shows_the_nearest_miss_and_writes_nothing(design, run):
    sized = design.with_name("sized.yaml")
    done = run("size", design, "--vary", "beam.M_Rd=5 kN*m;60 kN*m", "-o", sized, "--clauses", TOY, "--format", "json")
    data = json.loads(done.out)
    assert (done.status, data["status"], data["choices"][0]["typed"], sized.exists()) == (1, "none", "60 kN*m", False)


def test_a_choice_in_doubt_is_no_answer():
    found = clausewise.size(beam(), "beam.depth=100 mm;150 mm;200 mm;250 mm", clauses=RULES)
    assert found.values == {"beam.depth": 0.2}


def test_the_design_is_not_written_over(design):
    with pytest.raises(clausewise.InputError):
        clausewise.size(design, "beam.M_Rd=64 kN*m", design, clauses=TOY)
    assert design.read_text(encoding="utf8") == DESIGN


@pytest.mark.parametrize(
    ("vary", "cause"),
    [
        (["beam.M_Rd"], "list the choices"),
        (["beam.M_Rd=5;6"], "has no unit"),
        (["loads.x=1 m", "loads.x.1=2 m"], "twice"),
    ],
)
def test_bad_choices_are_refused(vary, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        clausewise.size(beam(), vary, clauses=TOY)


def test_plates_and_anchors_are_the_lightest_that_any_ordinary_check_passes():
    tank = changed(yaml.safe_load(TANK.read_text(encoding="utf8")))
    plates, anchors, passing = (2, 5), (16, 32), []
    for *thicknesses, count in itertools.product(*[plates] * len(tank["courses"]), anchors):
        courses = [{**course, "s": f"{s} mm"} for course, s in zip(tank["courses"], thicknesses, strict=True)]
        if clausewise.check(changed(tank, courses=courses, tank={"n_anchors": count})).verdict == "pass":
            passing.append((sum(thicknesses), count))
    found = clausewise.size(TANK, ["courses.s=2 mm;5 mm", "tank.n_anchors=16;32"])
    *thicknesses, count = found.values.values()
    assert (found.status, round(1000 * sum(thicknesses)), count) == ("best", *min(passing))


def threshold_space(needed, options):
    def excess(points):
        return np.maximum(np.array(needed) - points, 0).sum(axis=1).astype(float)

    def costs(points):
        return points.sum(axis=1, keepdims=True).astype(float)

    return choice_search.Space([options] * len(needed), [range(len(needed))], costs, excess)


def test_too_many_combinations_give_only_the_best_found():
    needed = (9, 8, 8, 6, 5, 3, 2, 0)
    found = choice_search.cheapest(threshold_space(needed, 12))
    assert (found.point, found.passes, found.is_proven) == (needed, True, False)


def test_a_large_search_is_proven_when_few_combinations_are_cheaper():
    found = choice_search.cheapest(threshold_space((3, 2, 1, 1, 0), 12))
    assert (found.point, found.is_proven) == ((3, 2, 1, 1, 0), True)
