"""Only "met" confirms a manual requirement."""

import json

import numpy as np
import openpyxl
import pytest
import yaml
from samples import TOY, beam, clause

import clausewise
from clausewise.design.requirements_workbook import HEADINGS, SHEET


def check(answer, **keys):
    return clausewise.check(beam(beam=keys, confirm={"TOY 7.10": answer}), clauses=TOY, strict=True)


@pytest.mark.parametrize(
    "note",
    ["PENDING, not met", "Pendiente de planos", "No se cumple", "TBC", "open", "Sin comprobar", "not yet checked", "?"],
)
def test_a_note_that_says_the_work_is_unfinished_confirms_nothing(note):
    result = check(note)
    assert (result.verdict, clause(result, "paint").status) == ("incomplete", "manual")
    assert any("stays open" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    "note", ["Two coats.", "The open top is painted.", "Todo el acero va pintado.", "No steel shows."]
)
def test_a_note_of_how_it_is_met_confirms(note):
    assert clause(check(note), "paint").status == "confirmed"


@pytest.mark.parametrize(
    ("state", "status", "verdict"),
    [
        ("met", "confirmed", "pass"),
        ("Cumple", "confirmed", "pass"),
        ("open", "manual", "incomplete"),
        (None, "manual", "incomplete"),
        ("not met", "fail", "fail"),
        ("NO CUMPLE", "fail", "fail"),
    ],
)
def test_the_state_decides(state, status, verdict):
    answer = {"state": state, "note": "Paint pending delivery.", "name": "A. B."}
    result = check(answer)
    assert (clause(result, "paint").status, result.verdict) == (status, verdict)
    design = beam(confirm={"TOY 7.10": answer})
    verdicts = clausewise.vectorize(design, ["beam.L"], ["verdict"], clauses=TOY, strict=True)
    assert verdicts({"beam.L": np.array([4.0])})["verdict"].tolist() == [verdict]


def test_a_requirement_that_is_not_met_is_named_with_its_note():
    text = check({"state": "not met", "note": "Bare steel.", "name": "A. B."}).to_text()
    assert "Steel is painted Bare steel. (A. B.)" in text


def test_a_requirement_that_does_not_apply_cannot_fail():
    assert check({"state": "not met"}, material="timber").verdict == "pass"


@pytest.mark.parametrize(
    ("answer", "cause"),
    [({"state": "met"}, "needs a note"), ({"state": "maybe"}, "is not one of"), ({"status": "met"}, "takes state")],
)
def test_a_bad_answer_is_refused(answer, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        check(answer)


@pytest.mark.parametrize(
    ("lang", "state", "status"),
    [("en", "met", "confirmed"), ("es", "cumple", "confirmed"), ("en", "not met", "fail"), ("es", None, "manual")],
)
def test_requirements_come_back_from_the_workbook(tmp_path, write, lang, state, status):
    clausewise.check(beam(), clauses=TOY).write_report(tmp_path / "out.xlsx", lang)
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    (row,) = (row for row in book[SHEET.say(lang)] if row[-1].value == "TOY/paint")
    for key, value in {"state": state, "note": "Two coats.", "name": "CD"}.items():
        row[list(HEADINGS).index(key)].value = value
    book.save(tmp_path / "back.xlsx")
    result = clausewise.check(write("beam.yaml", yaml.safe_dump(beam(confirm="back.xlsx"))), clauses=TOY)
    (entry,) = (entry for entry in result.to_dict()["clauses"] if entry["id"] == "TOY/paint")
    assert (entry["status"], entry["note"]) == (status, "Two coats. (CD)")
    (tmp_path / "back.xlsx").unlink()
    assert clausewise.verify(write("beam.json", json.dumps(result.to_dict())), clauses=TOY).reproduced


def test_a_workbook_sent_out_and_not_filled_in_confirms_nothing(tmp_path):
    clausewise.check(beam(), clauses=TOY).write_report(tmp_path / "out.xlsx")
    result = clausewise.check(beam(confirm=str(tmp_path / "out.xlsx")), clauses=TOY)
    assert clause(result, "paint").status == "manual"
