"""Several designs in one run, and two revisions of one."""

import json

import pytest
import yaml
from samples import TOY, beam

import clausewise

SHARED = {"codes": ["TOY"], "loads": beam()["loads"]}
OWN = beam()["beam"]


@pytest.fixture
def job(write):
    write("job/loads.yaml", yaml.safe_dump(SHARED))
    write("job/office.yaml", "annex: OFFICE\nextends: EN\nset: {beam.gamma: 1.6}\n")
    write("job/renamed.yaml", "annex: RENAMED\nextends: office.yaml\n")
    write("job/sound.yaml", yaml.safe_dump({"extends": "loads.yaml", "title": "Sound", "beam": OWN}))
    write("job/sound_abroad.yaml", "extends: sound.yaml\nannex: ES\n")
    return write("job/weak.yaml", "extends: sound.yaml\nbeam: {M_Rd: 10 kN*m}\n").parent


def test_a_folder_gives_one_table_and_names_what_is_no_design(job, run):
    done = run("check", job, "--clauses", TOY)
    assert done.status == 1
    assert "Designs: 2 pass, 1 fail, 0 incomplete." in done.out
    assert "loads.yaml (shared by other designs), office.yaml (rules), renamed.yaml (rules)" in done.out


def test_a_file_that_cannot_be_read_is_named_and_withholds_the_pass(job, run, write):
    broken = write("job/broken.yaml", "extends: sound.yaml\nbeam: {L: 4}\n")
    done = run("check", job / "sound.yaml", broken, "--clauses", TOY, "--format", "json")
    data = json.loads(done.out)
    assert (done.status, data["verdict"], [design["verdict"] for design in data["designs"]]) == (
        2,
        "incomplete",
        ["pass"],
    )
    assert "broken.yaml:2:11" in data["errors"][0]["message"]


def test_impact_tells_designs_that_extend_from_annexes_that_do(job):
    found = clausewise.impact(job, "EN", job / "office.yaml", clauses=TOY)
    assert sorted(found.verdicts) == [str(job / name) for name in ("sound.yaml", "sound_abroad.yaml", "weak.yaml")]


def moment(length_factor, crane):
    """By hand: 1.1 for the swing, 1.5 on the loads, 20 kN at 1 m and the crane at 3 m."""
    return 1.1 * length_factor * 1.5 * (20e3 * 1 + crane * 3)


def later():
    loads = [{"x": "1 m", "P": "20 kN"}, {"name": "crane", "x": "3 m", "P": "70 kN"}]
    return beam(beam={"L": "6 m"}, loads=loads, document={"revision": "B"})


def moved(effect, name):
    return next((value["before"], value["after"]) for value in effect["values"] if value["name"] == name)


def test_diff_gives_the_effect_of_each_change_alone_and_of_all():
    found = clausewise.diff(beam(), later(), clauses=TOY)
    assert (found.inputs, found.verdicts) == (("beam.L", "loads.P", "document.revision"), ("pass", "fail"))
    data = found.to_dict()
    length, load, _ = data["inputs"]
    assert moved(length["alone"], "beam.M") == pytest.approx((moment(1.1, 40e3), moment(1.2, 40e3)))
    assert moved(load["alone"], "beam.M") == pytest.approx((moment(1.1, 40e3), moment(1.1, 70e3)))
    assert moved(data, "beam.M") == pytest.approx((moment(1.1, 40e3), moment(1.2, 70e3)))
    assert (length["alone"]["verdicts"], load["alone"]["verdicts"]) == (["pass", "pass"], ["pass", "fail"])
    assert "#2: 40 kN  #2: 70 kN" in found.to_text()


def test_diff_names_other_rows_rules_and_answers():
    after = beam(loads=[{"x": "1 m", "P": "20 kN"}], annex="ES", confirm={"TOY 7.10": "Painted."})
    data = clausewise.diff(beam(), after, clauses=TOY).to_dict()
    assert [(change["name"], change["after"]) for change in data["inputs"]] == [
        ("rules", "TOY; EN > ES"),
        ("loads", "rows: 1"),
        ("confirm TOY/paint", "met: Painted."),
    ]
    assert moved(data["inputs"][1]["alone"], "beam.M")[1] == pytest.approx(moment(1.1, 0))


def test_the_same_value_in_another_unit_is_no_change():
    assert clausewise.diff(beam(), beam(beam={"L": "4000 mm"}), clauses=TOY).inputs == ()


def test_a_stored_result_is_compared_as_it_was_signed(write, run):
    stored = clausewise.check(beam(), clauses=TOY).to_dict()
    stored["values"]["beam.M"]["value"] = 1.0
    files = write("a.json", json.dumps(stored)), write("b.yaml", yaml.safe_dump(later()))
    data = json.loads(run("diff", *files, "--clauses", TOY, "--format", "json").out)
    assert (data["reproduced"], moved(data, "beam.M")[0]) == ([False, True], 1.0)


def test_a_design_is_not_compared_with_an_annex(job, run):
    done = run("diff", job / "sound.yaml", "ES", "--clauses", TOY)
    assert (done.status, "use `impact`" in done.err) == (2, True)


@pytest.mark.parametrize("ending", ["md", "html", "pdf", "docx", "xlsx"])
def test_a_job_and_a_diff_are_written_in_every_format(job, run, tmp_path, ending):
    reports = [tmp_path / f"{name}.{ending}" for name in ("job", "diff")]
    assert run("check", job, "--clauses", TOY, "--report", reports[0], "--detail", "summary").status == 1
    assert run("diff", job / "sound.yaml", job / "weak.yaml", "--clauses", TOY, "--report", reports[1]).status == 0
    assert all(report.stat().st_size > 0 for report in reports)
    if ending == "md":
        assert reports[0].read_text(encoding="utf8").count("Bending") > 3
        assert "FAIL 6.35" in reports[1].read_text(encoding="utf8")  # 254.1 kN m over 4 times 10


def test_a_sweep_s_row_has_its_own_title(job, write):
    table = write("spans.csv", "place,beam.L [m]\nNorth bay,3\n,5\n")
    titles = [clausewise.sweep_row(job / "sound.yaml", table, row, clauses=TOY).to_dict()["title"] for row in (1, 2)]
    assert titles == ["#1: North bay (sound.yaml)", "#2: beam.L [m] = 5 (sound.yaml)"]
