import json

import jsonschema
import pytest
import yaml
from samples import EXAMPLES, ROOT, TANK_TEXT, TOY, beam

import clausewise
from clausewise.catalogue.loader import load_catalogue
from clausewise.report.design_starter import starter_subjects


@pytest.fixture
def design(write):
    return lambda **sections: write("beam.yaml", yaml.safe_dump(beam(**sections)))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_passes_with_no_input_missing_and_is_reproduced(run, write, path):
    done = run("check", path, "--format", "json")
    assert (done.status, json.loads(done.out)["missing"]) == (0, [])
    assert run("verify", write("result.json", done.out)).status == 0
    assert run("audit", path, "--lang", "es").out.startswith("CUMPLE")


@pytest.mark.parametrize(
    ("keys", "flags", "status", "first_word"),
    [
        ({}, [], 0, "PASS"),
        ({"M_Rd": "1 kN*m"}, [], 1, "FAIL"),
        ({"M_Rd": None}, [], 3, "INCOMPLETE"),
        ({}, ["--strict"], 3, "INCOMPLETE"),
    ],
)
def test_the_verdict_comes_first_and_sets_the_exit_status(run, design, keys, flags, status, first_word):
    done = run("check", design(beam=keys), "--clauses", TOY, *flags)
    assert (done.status, done.out.split()[0]) == (status, first_word)


def test_checks_come_by_utilisation_and_a_failure_never_reads_one(run, design):
    lines = run("check", design(beam={"M_Rd": "63.5 kN*m"}), "--clauses", TOY).out.splitlines()
    assert [line.split()[:2] for line in lines if "TOY 4(" in line] == [["FAIL", "1.01"], ["pass", "0.75"]]


def test_bad_input_goes_to_standard_error_in_the_chosen_language(run, write):
    path = write("tank.yaml", TANK_TEXT.replace("R: 9 m", "R: 10"))
    assert run("check", path) == (
        2,
        "",
        f'{path}:17:6: tank.R is a length, and "10" has no unit. Write, for example, "10 m".\n',
    )
    assert "es una longitud" in run("check", path, "--lang", "es").err


@pytest.mark.parametrize(
    "arguments",
    [
        ["check", "nothing.yaml"],
        ["check", "{}", "--annex", "XX"],
        ["check", "{}", "--annex", "./no.yaml"],
        ["check", "{}", "--clauses", "nowhere"],
        ["check", "{}", "--report", "x.rtf"],
        ["audit", "{}", "--status", "nice"],
        ["audit", "{}", "--code", "EN9"],
        ["explain", "{}", "tank.QQ"],
        ["explain", "{}", "site.Se", "--symbolic"],
        ["explain", "{}", "tank.shape", "--sensitivity"],
        ["show", "nothing"],
        ["new", "bridge"],
        ["new", "tank", "-o", "{}"],
        ["list", "--kind", "poem"],
        ["schema", "poem"],
        ["lint", "nowhere"],
        ["diff", "EN", "XX"],
        ["verify", "{}"],
        ["impact", "{}", "--from", "EN", "--to", "EN1998-4"],
        ["sweep", "{}", "-o", "x.csv"],
        ["sweep", "{}", "--grid", "tank.R=1 m"],
        ["solve", "{}", "--vary", "tank.H", "--between", "2", "3"],
        ["solve", "{}", "--vary", "silo.m", "--between", "2 t", "3 t"],
        ["solve", "{}", "--vary", "tank.H", "--between", "2 m", "3 m", "--until", "Q == H"],
    ],
    ids=" ".join,
)
def test_every_slip_is_status_2_with_a_message(run, write, monkeypatch, arguments):
    path = write("tank.yaml", TANK_TEXT)
    monkeypatch.chdir(path.parent)
    done = run(*(argument.format(path) for argument in arguments))
    assert done.status == 2 and done.err.strip()
    assert [file.name for file in path.parent.iterdir()] == ["tank.yaml"] and path.read_text() == TANK_TEXT


def test_a_title_stays_text_in_the_terminal(run, design):
    assert "[red]x[/] :smile:  [2J" in run("check", design(title="[red]x[/] :smile: \x1b[2J"), "--clauses", TOY).out


def test_explain_reads_formula_numbers_result_in_either_language(run, design):
    text = run("explain", design(), "beam.k", "--clauses", TOY, "--lang", "es").out
    assert "= 1 + (4 m - 2 m) / (6 m - 2 m) · (1,2 - 1)\n" in text and "= 1,1\n" in text


def test_explain_says_what_is_lacking(run, design):
    done = run("explain", design(beam={"L": None}), "beam.M", "--clauses", TOY)
    assert done.status == 3 and "needs beam.L" in done.out


def test_the_audit_ends_with_the_missing_inputs(run, design):
    assert run("audit", design(beam={"M_Rd": None}), "--clauses", TOY).out.splitlines()[-1].split()[:3] == [
        "beam.M_Rd",
        "1",
        "1",
    ]


def test_list_and_show(run):
    listed = json.loads(run("list", "--code", "EN 1998-4", "--kind", "check", "--format", "json").out)
    assert {(entry["code"], entry["kind"]) for entry in listed} == {("EN1998-4", "check")}
    assert "C_i · sqrt(rho) · H / (sqrt(s_eq / R) · sqrt(E))" in run("show", "EN1998-4/impulsive-period").out
    assert "d_max ≤ freeboard" in run("show", "EN1998-4", "4.6.2(2)").out
    assert "annex ES" in run("list", "--parameters", "--annex", "ES").out


@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("part", starter_subjects(load_catalogue()))
def test_a_new_design_is_readable_and_incomplete(run, tmp_path, part, lang):
    assert run("new", part, "--lang", lang, "-o", tmp_path / "new.yaml").status == 0
    assert run("check", tmp_path / "new.yaml").status == 3


@pytest.mark.parametrize(
    ("kind", "files"),
    [
        ("design", "docs/examples/*.yaml"),
        ("annex", "clauses/annexes/*.yaml"),
        ("code", "clauses/*/code.yaml"),
        ("quantity", "tests/toy/beam.yaml"),
        ("clause", "tests/toy/rules.yaml"),
    ],
)
def test_the_exported_schemas_take_our_files_as_an_editor_reads_them(kind, files):
    schema = clausewise.schema(kind)
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for path in ROOT.glob(files):
        data = yaml.safe_load(path.read_text(encoding="utf-8"))
        assert [error.message for error in validator.iter_errors(data)] == [], path
        assert not validator.is_valid({**data, "misspelt": 1})
