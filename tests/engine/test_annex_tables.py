"""An annex that takes values from a spreadsheet beside it, by a name that the design gives."""

import csv
import json

import openpyxl
import pytest

import clausewise

ANNEX = """annex: TOWNS
tables:
  - {file: towns.csv, key: Municipio, told_apart_by: Provincia, by: site.place, columns: {ab: "site.a_gR [g]"}}
"""
TOWNS = """Municipio;Provincia;ab;site.spectrum_type;Habitantes
Fuente Clara;Norte;0,07;2;1.200
Peñalba;Norte;0,12;1;300
Alcor/Alcorí;Norte;0,08;1;800
Molar, El;Sur;0,14;1;950
Torre;Norte;0,05;2;40
Torre;Sur;0,21;1;75
Yermo;Sur;;1;0
"""


@pytest.fixture
def annex(tmp_path):
    (tmp_path / "towns.csv").write_text(TOWNS, encoding="utf-8")
    (tmp_path / "towns.yaml").write_text(ANNEX, encoding="utf-8")
    return tmp_path / "towns.yaml"


def design_in(place):
    site = {"place": place, "ground_type": "B"}
    return {"codes": ["EN1998-1"], "project": {"importance_class": "II"}, "site": site}


def acceleration(place, annex):
    return clausewise.check(design_in(place), annex).to_dict()["values"]["site.a_g"]["value"] / 9.81


def edit(path, old, new):
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_a_name_is_found_without_case_or_accents_and_in_its_usual_forms(annex):
    wanted = {"PENALBA": 0.12, "fuente clara": 0.07, "Alcori": 0.08, "El Molar": 0.14, "Torre (Sur)": 0.21}
    assert {place: acceleration(place, annex) for place in wanted} == pytest.approx(wanted)


def test_the_result_says_which_line_was_read(annex):
    result = clausewise.check(design_in("penalba"), annex).to_dict()
    assert any("Peñalba is read from towns.csv, line 3." in note["text"] for note in result["warnings"])
    assert result["values"]["site.spectrum_type"]["value"] == 1


@pytest.mark.parametrize(
    ("place", "said"),
    [
        ("Penalva", "not in towns.csv. The nearest names are: Peñalba"),
        ("torre", r"more than once in towns.csv \(lines 6-7\). Write one of: Torre \(Norte\); Torre \(Sur\)"),
    ],
)
def test_a_name_that_is_absent_or_occurs_twice_is_refused(annex, place, said):
    with pytest.raises(clausewise.InputError, match=said):
        acceleration(place, annex)


def test_equal_names_that_nothing_tells_apart_spoil_no_other_row(annex):
    edit(annex, " told_apart_by: Provincia,", "")
    assert acceleration("Peñalba", annex) == pytest.approx(0.12)
    with pytest.raises(clausewise.InputError, match="told_apart_by"):
        acceleration("Torre", annex)


def test_an_empty_cell_gives_no_value(annex):
    assert "site.a_g" not in clausewise.check(design_in("Yermo"), annex).to_dict()["values"]


@pytest.mark.parametrize(
    ("file", "old", "new", "said"),
    [
        ("towns.csv", "0,12", "0,12*2", "towns.csv:3:3: site.a_gR"),
        ("towns.csv", "0,12", "12", "towns.csv:3:3: .* outside its range"),
        ("towns.csv", "site.spectrum_type", "site.spectrum_typ", 'Did you mean "site.spectrum_type"'),
        ("towns.yaml", " [g]", "", "needs the unit of"),
        ("towns.yaml", "key: Municipio", "key: Town", 'needs one column "Town"'),
        ("towns.yaml", "site.place", "site.zone", "is a quantity already"),
        ("towns.yaml", "towns.csv", "../towns.csv", "outside the folder"),
        ("towns.yaml", "towns.csv", "cities.csv", "no such file"),
    ],
)
def test_a_faulty_table_is_refused_with_its_place(annex, file, old, new, said):
    edit(annex.parent / file, old, new)
    with pytest.raises(clausewise.InputError, match=said):
        acceleration("Peñalba", annex)


def test_a_later_annex_may_bring_a_newer_table_in_a_workbook(annex):
    book = openpyxl.Workbook()
    for row in (["Town", "site.a_gR (m/s2)"], ["PEÑALBA", 1.962], ["Nueva", 0.981]):
        book.active.append(row)
    book.save(annex.parent / "newer.xlsx")
    newer = annex.parent / "newer.yaml"
    newer.write_text("annex: NEWER\nextends: towns.yaml\ntables: [{file: newer.xlsx, key: Town, by: site.place}]\n")
    result = clausewise.check(design_in("Peñalba"), newer).to_dict()["values"]
    assert result["site.a_g"]["value"] == pytest.approx(1.962)
    assert result["site.spectrum_type"]["value"] == 1


def test_a_stored_result_no_longer_reproduces_once_a_cell_changes(annex):
    stored = annex.parent / "result.json"
    stored.write_text(json.dumps(clausewise.check(design_in("Peñalba"), annex).to_dict()), encoding="utf-8")
    assert clausewise.verify(stored, annex).reproduced
    edit(annex.parent / "towns.csv", "0,12", "0,13")
    assert not clausewise.verify(stored, annex).reproduced


def test_a_sweep_runs_over_names_and_never_replaces_the_table(annex):
    rows, output = annex.parent / "rows.csv", annex.parent / "out.csv"
    rows.write_text("site.place\npenalba\nTorre (Sur)\nTorre\n", encoding="utf-8")
    clausewise.sweep(design_in("Peñalba"), rows, ["site.a_g [g]"], output, annex)
    with output.open(encoding="utf-8-sig") as file:
        found = [(row["site.a_g [g]"], row["verdict"]) for row in csv.DictReader(file)]
    assert [float(value) for value, _ in found[:2]] == pytest.approx([0.12, 0.21]) and found[2][1] == "bad_input"
    with pytest.raises(clausewise.InputError, match="is not replaced"):
        clausewise.sweep(design_in("Peñalba"), rows, ["site.a_g"], annex.parent / "towns.csv", annex)
