"""Designs that extend another file, and their title block."""

import json

import pytest
from samples import TOY, beam

import clausewise

BASE = """\
codes: [TOY]
beam: {material: steel, braced: true, M_Rd: 100 kN*m}
loads: loads.csv
document: {job: J-4471, revision: A, date: 2026-03-02}
confirm:
  TOY 7.10: Two coats.
  EN1998-4 2.5.1(2): For the tanks of this job.
"""
LOADS = "name,x [m],P [kN]\n,1,20\ncrane,3,40\n"


@pytest.fixture
def shared(write):
    write("job/common/loads.csv", LOADS)
    return write("job/common/base.yaml", BASE)


def check(path):
    return clausewise.check(path, clauses=TOY)


def test_what_a_design_does_not_state_comes_from_the_file_that_it_extends(shared, write):
    design = write("job/a.yaml", "extends: common/base.yaml\nbeam:\n  L: 4 m\n  material:\ndocument: {revision: B}\n")
    result = check(design)
    assert result.values == check(beam()).values
    stored = result.to_dict()
    assert stored["design"]["document"] == {"job": "J-4471", "revision": "B", "date": "2026-03-02"}
    assert (stored["extends"], stored["manual"]["confirmed"]) == (["base.yaml"], 1)


def test_a_design_s_own_value_wins_and_its_table_is_taken_whole(shared, write):
    own = "extends: common/base.yaml\nbeam: {L: 4 m, M_Rd: 7 kN*m}\nloads: [{x: 2 m, P: 1 kN}]\n"
    values = check(write("job/a.yaml", own)).values
    assert (values["beam.M_Rd"], values["loads.x"]) == (7000, [2])


def test_files_extend_in_a_chain_and_the_later_of_several_wins(shared, write):
    write("job/a.yaml", "extends: common/base.yaml\nbeam: {L: 4 m}\n")
    write("job/timber.yaml", "beam: {material: timber}\n")
    values = check(write("job/b/b.yaml", "extends: [../a.yaml, ../timber.yaml]\n")).values
    assert (values["beam.L"], values["beam.material"], values["loads.x"]) == (4, "timber", [1, 3])


def test_a_stored_result_opens_without_the_shared_file(shared, write):
    result = check(write("job/a.yaml", "extends: common/base.yaml\nbeam: {L: 4 m}\n"))
    stored = write("job/a.json", json.dumps(result.to_dict()))
    shared.unlink()
    assert clausewise.verify(stored, clauses=TOY).reproduced


def test_a_fault_is_placed_in_the_file_that_holds_it(write):
    write("base.yaml", "codes: [TOY]\nbeam:\n  L: 4\n")
    with pytest.raises(clausewise.InputError, match=r"base\.yaml:3:6"):
        check(write("a.yaml", "extends: base.yaml\nbeam: {braced: true}\n"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("extends: a.yaml\n", "in a circle"),
        ("extends: {file: b.yaml}\n", "takes the name of a file"),
        ("extends: absent.yaml\n", r"absent\.yaml"),
        ("codes: [TOY]\ndocument: {jobb: 1}\n", 'Did you mean "job"'),
        ("codes: [TOY]\ndocument: {logo: logo.exe}\n", "PNG or JPEG"),
    ],
)
def test_bad_headings_are_refused(write, text, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        check(write("a.yaml", text))
