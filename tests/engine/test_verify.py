"""`verify` compares everything but wording, and tells a changed rule from an edited file."""

import json
import shutil

import pytest
import yaml
from samples import TOY, beam

import clausewise


@pytest.fixture
def job(tmp_path, write):
    """A design with the office's own rules and annex beside it."""
    shutil.copytree(TOY, tmp_path / "job" / "rules")
    write("job/office.yaml", "annex: OFFICE\nset: {beam.swing: 20 %}")
    design = write("job/beam.yaml", yaml.safe_dump(beam(annex="office.yaml")))
    return clausewise.check(design, clauses=[tmp_path / "job" / "rules"])


def verified(write, data):
    return clausewise.verify(write("job/beam.json", json.dumps(data)))


def step(data, name):
    return next(entry for entry in data["steps"] if entry["name"] == name)


def raise_the_bases(data):
    for entry in [*data["values"].values(), *data["steps"], *data["clauses"]]:
        entry["basis"] = "text"


def as_release_one_wrote_it(data):
    for key in ("checksum", "failure_modes", "doubts", "findings"):
        del data[key]
    return data


EDITS = {
    "a value deleted": lambda data: data["values"].pop("beam.M"),
    "all values deleted": lambda data: data["values"].clear(),
    "a value added": lambda data: data["values"].update({"beam.root": {"value": 1.0, "unit": ""}}),
    "a value changed": lambda data: data["values"]["beam.M"].update(value=1.0),
    "all steps deleted": lambda data: data["steps"].clear(),
    "a step's value": lambda data: step(data, "beam.k").update(value=1.0),
    "a step's result": lambda data: step(data, "beam.k").update(result="1.05"),
    "a check's step": lambda data: step(data, "TOY/bending").update(utilisation=0.01),
    "the warnings emptied": lambda data: data["warnings"].clear(),
    "the bases raised": raise_the_bases,
    "the verdict": lambda data: data.update(verdict="fail"),
    "the title": lambda data: data.update(title="Another beam"),
}
ONLY_WITHIN_A_RELEASE = {
    "a substitution": lambda data: step(data, "beam.k").update(substitution="1 + 0.1"),
    "a formula": lambda data: step(data, "beam.bays").update(formula="ceil(beam.L / 4 m)"),
    "a citation": lambda data: data["clauses"][0].update(refs=["9(9)"]),
    "the open requirements": lambda data: data["manual"].update(manual=0),
    "an idle clause deleted": lambda data: data["clauses"].remove(
        next(c for c in data["clauses"] if c["id"] == "TOY/root")
    ),
}


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_result_is_reproduced_whatever_its_wording(job, write, language):
    data = job.to_dict(language)
    assert verified(write, data).reproduced
    for entry in data["clauses"]:
        entry.update(title="Other words", reason="other words")
    assert verified(write, data).reproduced


@pytest.mark.parametrize("edit", [*EDITS, *ONLY_WITHIN_A_RELEASE])
def test_an_edit_is_found_and_called_one(job, write, edit):
    data = job.to_dict()
    (EDITS | ONLY_WITHIN_A_RELEASE)[edit](data)
    found = verified(write, data)
    assert not found.reproduced and found.edited and "edited" in found.to_text()


@pytest.mark.parametrize("edit", EDITS)
def test_an_edit_is_found_in_a_result_of_the_first_release(job, write, edit):
    data = as_release_one_wrote_it(job.to_dict())
    assert verified(write, data).reproduced
    EDITS[edit](data)
    assert not verified(write, data).reproduced


@pytest.mark.parametrize("stored_as", [dict, as_release_one_wrote_it])
def test_a_changed_rule_is_no_edit_and_hides_none(job, write, stored_as):
    data = stored_as(job.to_dict())
    write("job/office.yaml", "annex: OFFICE\nset: {beam.swing: 30 %}")
    found = verified(write, data)
    assert not found.reproduced and not found.edited
    assert {item["cause"] for item in found.to_dict()["differences"]} == {"rule"}
    data["values"]["beam.k"]["value"] = step(data, "beam.k")["value"] = 1.0
    assert verified(write, data).edited


def test_a_job_can_be_moved(job, write, tmp_path):
    data = job.to_dict()
    assert (data["clause_folders"], data["annexes"][-1]["file"]) == (["rules"], "office.yaml")
    assert str(tmp_path) not in json.dumps(data)
    write("job/results/beam.json", json.dumps(data))
    (tmp_path / "job").rename(tmp_path / "sent")
    assert clausewise.verify(tmp_path / "sent" / "results" / "beam.json").reproduced


def test_a_call_that_a_changed_rule_no_longer_makes_is_no_edit(write):
    annex = (
        "annex: OFFICE\nquantities:\n  beam.twice: {name: Twice, arguments: {u: ''}}\nset:\n  beam.twice(u): 2 * u\n"
    )
    office = write("job/office.yaml", annex + "  beam.k: twice(0.6)")
    data = as_release_one_wrote_it(clausewise.check(beam(), office, clauses=[TOY]).to_dict())
    write("job/office.yaml", annex + "  beam.k: twice(0.7)")
    found = verified(write, data)
    assert not found.reproduced and not found.edited
