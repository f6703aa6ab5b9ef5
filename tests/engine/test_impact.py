"""What `impact` counts as touched, whom it blames, and what it makes of stored results."""

import json
import shutil

import pytest
import yaml
from samples import ROOT, TOY, beam

import clausewise

FOLDERS = [TOY, TOY.parent / "toy_guards"]
EXAMPLES, STORED = ROOT / "docs" / "examples", ROOT / "tests" / "stored"
DOUBT = "TOY/resistance-fits-the-depth"


@pytest.fixture
def touched(write):
    def under(annex, design, before="EN"):
        file = write("design.yaml", yaml.safe_dump(design)) if isinstance(design, dict) else design
        found = clausewise.impact(file, before, write("acme.yaml", f"annex: ACME\n{annex}"), clauses=FOLDERS)
        assert found.errors == ()
        return next(iter(found.to_dict()["designs"]), None)

    return under


def moves(design):
    return {move["id"]: move for move in design["clauses"]}


def test_a_value_that_nothing_in_the_design_reads_does_not_touch_it(touched):
    assert touched("set: {site.S: 1.3}", EXAMPLES / "building_simplified.yaml") is None


@pytest.mark.parametrize("annex", ["set: {beam.gamma: 1.6}", "change: [{clause: TOY/load-factor, withdrawn: true}]"])
def test_a_rule_for_a_value_that_the_design_gives_itself_does_not_touch_it(touched, annex):
    assert touched(annex, beam(beam={"gamma": 1.35})) is None


def test_a_design_that_became_incomplete_shows_no_utilisation_and_blames_what_took_the_answer_away(touched):
    annex = "set: {beam.swing: 5 %}\nchange: [{clause: TOY/length-factor, valid: L < 3 m}]"
    design = touched(annex, beam(beam={"depth": "300 mm"}))
    assert design["verdict"] == {"before": "pass", "after": "incomplete"}
    assert design["utilisation"]["after"] is None and design["governing_utilisation"]["after"] is None
    assert design["causes"] == moves(design)["TOY/bending"]["causes"] == ["TOY/length-factor"]


def test_a_rule_that_asks_for_a_new_input_is_blamed_alone_and_that_input_is_named(touched):
    annex = (
        "quantities: {beam.gust: {name: Gust}}\nset: {beam.k: 1.3}\n"
        "change: [{clause: TOY/swing, defines: {swing: k * gust * 10 %}}]"
    )
    design = touched(annex, beam())
    assert (design["causes"], design["needs"]) == (["TOY/swing"], ["beam.gust"])


def test_the_governing_utilisation_is_that_of_the_design_even_where_another_check_moves(touched):
    """The crane stands at 3 m of 4. The moment is 1.1 · 1.1 · 140 kN·m times the load factor, against 400 kN·m."""
    design = touched("set: {beam.gamma: 1.6}", beam())
    assert design["governing_utilisation"] == {"before": 0.75, "after": 0.75}
    assert design["utilisation"] == pytest.approx({"before": 169.4 * 1.5 / 400, "after": 169.4 * 1.6 / 400})


def test_a_rearranged_formula_beside_a_real_change_is_not_blamed(touched):
    annex = "set: {beam.gamma: 1.6}\nchange: [{clause: TOY/bending, check: 4 * M_Rd >= M / k_mod}]"
    assert moves(touched(annex, beam()))["TOY/bending"]["causes"] == ["TOY/load-factor"]


def test_an_unrelated_edit_is_not_blamed_for_a_function_that_has_gone(write):
    rules = """
    code: TOY
    scope: beam
    quantities: {reach: {name: Reach, unit: m}, doubled: {name: Doubled, unit: m, arguments: {a: m}}}
    clauses:
      - {id: reach, refs: ["9"], title: Reach, defines: {reach: doubled(L)}}
      - {id: near, refs: ["9"], title: Near, check: reach <= 10 m}
    """
    twice = '{id: twice, code: TOY, refs: ["9"], scope: beam, title: Twice, defines: {"doubled(a)": 2 * a}}'
    with_it = f"annex: A\nclauses: [{twice}]"
    without = "annex: B\nchange: [{clause: TOY/bays, defines: {bays: ceil(L / 1 m)}}]"
    design, folders = write("beam.yaml", yaml.safe_dump(beam())), [*FOLDERS, write("own/rules.yaml", rules).parent]
    found = clausewise.impact(design, write("a.yaml", with_it), write("b.yaml", without), clauses=folders)
    causes = {value["name"]: value["causes"] for value in found.to_dict()["designs"][0]["values"]}
    assert (causes["beam.reach"], causes["beam.bays"]) == (["TOY/twice"], ["TOY/bays"])


def test_a_row_that_is_no_longer_checked_touches_the_design(touched):
    design = touched("change: [{clause: TOY/load-on-beam, applies: P > 30 kN}]", beam())
    assert [(move["id"], move["change"]) for move in design["clauses"]] == [("TOY/load-on-beam", "rows")]


SMALLER = "change: [{clause: TOY/greatest-resistance, defines: {M_most: depth * 200 kN}}]"


def test_a_new_doubt_is_shown_with_its_numbers(touched):
    design = touched(SMALLER, beam(beam={"depth": "300 mm"}))
    doubt = moves(design)[DOUBT]
    assert (design["verdict"]["after"], doubt["kind"], doubt["status"]["after"]) == ("incomplete", "guard", "doubtful")
    assert "at most 60 kN" in doubt["text"] and doubt["causes"] == ["TOY/greatest-resistance"]


@pytest.mark.parametrize(("depth", "change"), [("300 mm", "flips"), ("150 mm", "numbers")])
def test_a_note_that_now_answers_other_numbers_is_pointed_out(write, depth, change):
    design = write("d.yaml", yaml.safe_dump(beam(beam={"depth": depth}, justify={DOUBT: "The flanges are plated."})))
    found = clausewise.impact(design, "EN", write("a.yaml", f"annex: A\n{SMALLER}"), clauses=FOLDERS)
    doubt = moves(found.to_dict()["designs"][0])[DOUBT]
    assert (doubt["change"], doubt["status"]["after"], doubt["note"]) == (
        change,
        "justified",
        "The flanges are plated.",
    )
    found.write_report(design.with_suffix(".md"))
    assert "written under the old rules" in design.with_suffix(".md").read_text(encoding="utf-8")


def test_a_design_may_already_answer_a_guard_that_only_the_new_annex_has(touched):
    annex = "clauses: [{id: short, scope: beam, title: t, guard: L < 3 m, says: It is long.}]"
    design = touched(annex, beam(justify={"ACME/short": "It is propped during erection."}))
    assert moves(design)["ACME/short"]["status"] == {"before": "not_applicable", "after": "justified"}


def test_a_failure_mode_that_is_no_longer_checked_is_shown(touched):
    design = touched("change: [{clause: TOY/shear-strength, withdrawn: true}]", beam(beam={"depth": "300 mm"}))
    [mode] = design["failure_modes"]
    assert (mode["id"], mode["causes"]) == ("beam.shear", ["TOY/shear-strength"])
    assert mode["status"] == {"before": "checked", "after": "not_covered"}


def test_where_another_table_comes_to_govern_its_data_are_no_movement(write, touched):
    """One table is worst in bending, and the other for the place of its load."""
    write("heavy.csv", "x [m],P [kN]\n1,20\n3,40\n")
    write("far.csv", "x [m],P [kN]\n3.6,20\n")
    design = touched("set: {beam.gamma: 2.5}", beam(loads=["heavy.csv", "far.csv"]))
    assert "heavy" in design["alternative"] and design["verdict"] == {"before": "pass", "after": "fail"}
    assert design["governing_utilisation"] == pytest.approx({"before": 0.9, "after": 169.4 * 2.5 / 400})
    assert {tuple(move["causes"]) for move in design["values"] + design["clauses"]} == {("TOY/load-factor",)}


def test_a_spreadsheet_beside_an_annex_is_compared_by_name_and_touches_only_that_place(write, tmp_path):
    editions = {"old": "Lorca,1.5\nVera,1.4\nBaza,1.3", "new": "Vera,1.4\nLorca,2.5\nAdra,1.2"}
    for name, rows in editions.items():
        write(f"{name}.csv", f"town,beam.gamma\n{rows}\n")
        write(f"{name}.yaml", f"annex: {name}\ntables: [{{file: {name}.csv, key: town, by: site.place}}]")
    annexes = [tmp_path / f"{name}.yaml" for name in editions]
    change = clausewise.diff(*annexes, clauses=TOY).to_dict()["changes"][0]
    cells = {cell["row"]: (cell["before"], cell["after"]) for cell in change["differences"]}
    assert cells == {"Lorca": ("1.5", "2.5"), "Baza": ("1.3", None), "Adra": (None, "1.2")}
    files = [write(f"{place}.yaml", yaml.safe_dump(beam(site={"place": place}))) for place in ("lorca", "vera")]
    found = clausewise.impact(files, *annexes, clauses=TOY)
    assert (found.verdicts, found.untouched) == ({str(files[0]): ("pass", "fail")}, 1)
    assert found.to_dict()["designs"][0]["causes"] == ["TOY/load-factor"]


@pytest.fixture
def signed(write, run, tmp_path):
    """A beam at 169.4 · 2 / 400 = 0.85 under the office's annex, of which only the result is kept."""
    annex, design = write("office.yaml", "annex: OFFICE\nset: {beam.gamma: 2}"), write("d.yaml", yaml.safe_dump(beam()))
    stored = run("check", design, "--annex", annex, "--clauses", TOY, "--format", "json").out
    design.unlink()
    write("next.yaml", "annex: NEXT\nset: {beam.gamma: 2.5}")
    return write("signed.json", stored)


def test_a_stored_result_is_compared_without_its_design_file(signed):
    found = clausewise.impact(signed.parent, signed.parent / "office.yaml", signed.parent / "next.yaml", clauses=TOY)
    assert (found.verdicts, found.reproduced) == ({str(signed): ("pass", "fail")}, {str(signed): True})


@pytest.mark.parametrize(("gamma", "status", "verdict"), [(2.1, 3, "pass"), (2.5, 1, "fail")])
def test_a_stored_result_that_no_longer_reproduces_is_named_though_untouched(
    run, write, signed, gamma, status, verdict
):
    write("office.yaml", f"annex: OFFICE\nset: {{beam.gamma: {gamma}}}")
    done = run("impact", signed, "--from", "EN", "--to", "PT", "--format", "json")
    [stored] = json.loads(done.out)["stored"]
    assert (done.status, stored["reproduced"], stored["rules"]) == (status, False, ["TOY/load-factor"])
    assert stored["verdict"] == {"stored": "pass", "now": verdict}
    assert "NOT reproduced" in run("impact", signed, "--from", "EN", "--to", "PT").out


def test_a_stored_result_whose_annex_is_lost_is_still_compared(signed):
    (signed.parent / "office.yaml").unlink()
    data = clausewise.impact(signed, "EN", signed.parent / "next.yaml", clauses=TOY).to_dict()
    assert data["designs"][0]["verdict"]["after"] == "fail" and "office.yaml" in data["stored"][0]["error"]


def test_a_result_of_the_first_release_is_compared(write, tmp_path):
    for name in ("result-1.json", "annex-1.yaml"):
        shutil.copy(STORED / name, tmp_path)
    later = write("later.yaml", "annex: LATER\nextends: annex-1.yaml\nset: {beam.gamma: 3.2}")
    found = clausewise.impact(tmp_path / "result-1.json", tmp_path / "annex-1.yaml", later, clauses=TOY)
    moment = next(move for move in found.to_dict()["designs"][0]["values"] if move["name"] == "beam.M")
    assert [moment["before"], moment["after"]] == pytest.approx([1.1 * 1.2 * factor * 140e3 for factor in (1.6, 3.2)])
    assert list(found.reproduced.values()) == [True]


def test_the_stored_results_of_a_whole_job_are_compared_one_by_one(write, run, signed):
    files = [write(f"{name}.yaml", yaml.safe_dump(beam(beam={"M_Rd": f"{name} kN*m"}))) for name in (100, 200)]
    job = write("job.json", run("check", *files, "--clauses", TOY, "--format", "json").out)
    found = clausewise.impact(job, "EN", signed.parent / "next.yaml", clauses=TOY)
    assert list(found.verdicts.values()) == [("pass", "fail"), ("pass", "pass")]
    assert list(found.reproduced.values()) == [True, True]


def test_a_damaged_stored_result_is_unreadable_and_the_rest_go_on(write, signed):
    write("cut.json", signed.read_text()[:-20])
    found = clausewise.impact(signed.parent, "EN", signed.parent / "next.yaml", clauses=TOY)
    assert len(found.verdicts) == 1 and [error.partition(":")[0][-8:] for error in found.errors] == ["cut.json"]
