"""Doubts, their justification, and what a pass covers."""

import csv

import numpy as np
import pytest
import yaml
from samples import TOY, beam, clause

import clausewise

RULES = [TOY, TOY.parent / "toy_guards"]
GUARD = "TOY/resistance-fits-the-depth"


def check(justify=None, confirm=None, **keys):
    return clausewise.check(beam(beam=keys, justify=justify, confirm=confirm), clauses=RULES)


def modes(result):
    return {mode.name: mode.status for mode in result.failure_modes}


def test_the_guarded_rules_lint():
    assert clausewise.lint(RULES[1], clauses=[TOY]) == []


def test_a_guard_that_holds_is_no_passed_check():
    result = check(depth="200 mm")
    assert (result.verdict, clause(result, GUARD).status) == ("pass", "computed")
    assert result.to_dict()["doubts"] == []


def test_a_doubt_holds_back_the_pass_and_gives_both_numbers():
    result = check(depth="150 mm")
    assert (result.verdict, clause(result, GUARD).status) == ("incomplete", "doubtful")
    assert clause(result, GUARD).reason == "The resistance is 100 kN·m, but that depth gives at most 75 kN·m."
    assert "ese canto da como mucho 75 kN·m" in result.to_text("es")


def test_a_note_answers_a_doubt_and_stands_beside_the_verdict(tmp_path):
    result = check({GUARD: "Plated flanges, sheet 4."}, depth="150 mm")
    assert (result.verdict, clause(result, GUARD).status) == ("pass", "justified")
    assert "Plated flanges, sheet 4." in result.to_text().partition("Checks\n")[0]
    result.write_report(tmp_path / "report.md")
    assert "Plated flanges, sheet 4" in (tmp_path / "report.md").read_text(encoding="utf8")


def test_a_justified_doubt_does_not_cure_a_failure():
    assert check({GUARD: "Plated.", "beam.depth": "A rod."}, depth="50 mm").verdict == "fail"


@pytest.mark.parametrize(
    ("justify", "cause"),
    [
        ({"TOY/bending": "Fine."}, "never a check"),
        ({"TOY 5(2)": "Fine."}, "neither the id of a guard"),
        ({GUARD: ""}, "needs a note"),
        ({GUARD: True}, "needs a note"),
        ("all", "takes lines"),
    ],
)
def test_what_cannot_be_justified_is_refused(justify, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        check(justify, depth="150 mm")


def test_a_note_that_answers_nothing_draws_a_warning():
    assert any("answers no doubt" in warning for warning in check({GUARD: "Plated."}, depth="200 mm").warnings)


@pytest.mark.parametrize(("depth", "verdict"), [("2000 mm", "pass"), ("2500 mm", "pass"), ("2501 mm", "incomplete")])
def test_a_value_far_outside_its_plausible_range_is_a_doubt(depth, verdict):
    assert check(depth=depth).verdict == verdict


def test_a_doubt_of_size_is_justified_by_its_quantity():
    assert "3000 mm, far from the usual 80 mm to 2000 mm" in clause(check(depth="3 m"), "beam.depth").reason
    assert check({"beam.depth": "A transfer girder."}, depth="3 m").verdict == "pass"


def test_a_guard_that_cannot_be_decided_holds_back_the_pass():
    result = check(depth="200 mm", M_Rd=None)
    assert [(doubt["id"], doubt["status"]) for doubt in result.to_dict()["doubts"]] == [(GUARD, "missing_input")]


def test_a_pass_says_what_it_does_not_cover():
    result = check()
    assert result.verdict == "pass"
    assert modes(result) == {
        "shear": "not_covered",
        "corrosion": "not_covered",
        "Bending": "checked",
        "Each heavy load is on the beam": "checked",
    }
    assert "Not covered: shear; corrosion." in result.to_text()
    assert "Coat 8 m of flange." in result.to_text()


def test_checks_and_confirmed_requirements_cover_their_modes():
    found = modes(check(confirm={"TOY/coating": "Galvanised."}, depth="200 mm"))
    assert (found["shear"], found["corrosion"]) == ("checked", "confirmed")


def test_a_failed_check_says_why():
    assert "loads 1: The web is too shallow for 90 kN." in check(depth="59 mm").to_text()


def test_a_part_with_no_mode_checked_is_incomplete(write):
    changes = [{"clause": f"TOY/{name}", "withdrawn": True} for name in ("bending", "load-on-beam")]
    annex = write("lax.yaml", yaml.safe_dump({"annex": "LAX", "change": changes}))
    result = clausewise.check(beam(), annex, clauses=RULES)
    assert (result.verdict, clause(result, "span-for-the-method").status) == ("incomplete", "pass")
    assert "No failure mode is checked for: Cantilever." in result.to_text()
    verdicts = clausewise.vectorize(beam(), ["beam.depth"], ["verdict"], annex, clauses=RULES)
    assert verdicts({"beam.depth": np.array([np.nan, 0.2])})["verdict"].tolist() == ["incomplete", "pass"]


def test_a_sweep_raises_the_same_doubts_and_no_rule_of_choice_governs(write, tmp_path):
    table = write("depths.csv", "name,beam.depth [mm]\na,50\nb,150\nc,200\nd,3000\ne,\n")
    clausewise.sweep(beam(), table, [], tmp_path / "out.csv", clauses=RULES)
    with open(tmp_path / "out.csv", encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    assert [row["verdict"] for row in rows] == ["fail", "incomplete", "pass", "incomplete", "pass"]
    assert f"doubt: {GUARD}" in rows[1]["note"]
    assert "doubt: inputs/beam.depth" in rows[3]["note"]
    assert rows[2]["governing"] == check(depth="200 mm").to_dict()["governing"] == "TOY/load-on-beam"


def test_a_guard_needs_its_sentence(write):
    rule = {"id": "short", "refs": ["1"], "title": "Short", "guard": "L <= 9 m"}
    file = write("own/rules.yaml", yaml.safe_dump({"code": "TOY", "scope": "beam", "clauses": [rule]}))
    assert 'a guard needs "says"' in str(clausewise.lint(file.parent, clauses=[TOY]))
