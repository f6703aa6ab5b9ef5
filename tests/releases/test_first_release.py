"""What release 0.1.0 (commit ba95d8e) offered and stored. Never regenerate tests/stored/0.1.0."""

import json
import lzma

import networkx
import pytest
from releases import surface
from samples import ROOT, alike

import clausewise
from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.seniority import first_names

STORED = ROOT / "tests" / "stored" / "0.1.0"
SURFACE = json.loads((STORED / "surface.json").read_text(encoding="utf-8"))
RESULTS = json.loads(lzma.decompress((STORED / "results.json.xz").read_bytes()))
# Only these values of the examples have moved, and what rests on them. Each is in the manual's upgrade notes.
CORRECTED = ["tank.a_empty", "tank.a_vert", "tank_situations.N_Ed", "footing_cases.N", "silo_points.p_Ed", "site.d_g"]


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_a_function_takes_the_arguments_that_it_took(name):
    then, now = SURFACE["functions"][name], surface.functions()[name]
    positional = [parameter for parameter, is_keyword_only, _ in then if not is_keyword_only]
    assert [parameter for parameter, is_keyword_only, _ in now if not is_keyword_only][: len(positional)] == positional
    defaults = {parameter: default for parameter, _, default in now}
    assert {p for p, default in defaults.items() if default is None} <= {p for p, _, default in then if default is None}
    assert [p for p, _, default in then if p not in defaults or default not in (None, defaults[p])] == []


@pytest.mark.parametrize("part", [surface.members, surface.flags, surface.choices], ids=lambda part: part.__name__)
def test_no_name_has_gone(part):
    now = part()
    assert [(owner, n) for owner, names in SURFACE[part.__name__].items() for n in names if n not in now[owner]] == []


def test_every_section_quantity_and_clause_is_still_there():
    catalogue = load_catalogue()
    vocabulary = catalogue.vocabulary
    annexes = first_names() - {*vocabulary.sections, *vocabulary.quantities, *catalogue.clauses}
    assert annexes == {"EN", "ES", "FR", "PT"}


@pytest.mark.parametrize("command", SURFACE["json_keys"])
def test_a_command_still_prints_its_keys(command, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert set(SURFACE["json_keys"][command]) - surface.key_paths(json.loads(surface.printed(command))) == set()


@pytest.mark.parametrize("name", RESULTS)
def test_a_design_keeps_its_verdict_and_its_values(name):
    stored = RESULTS[name]
    result = clausewise.check(stored["design"])
    moved = {key for key, old in stored["values"].items() if not alike(old["value"], result.values.get(key))}
    graph = clausewise.graph(stored["design"])
    explained = {later for key in moved & set(CORRECTED) for later in (key, *networkx.descendants(graph, key))}
    assert (result.verdict, moved - explained) == (stored["verdict"], set())


@pytest.mark.parametrize("name", RESULTS)
def test_a_result_opens_and_is_not_taken_for_an_edited_one(name, write):
    assert not clausewise.verify(write("stored.json", json.dumps(RESULTS[name]))).edited


@pytest.mark.parametrize("annex", sorted((STORED / "annexes").iterdir()), ids=lambda path: path.stem)
def test_an_annex_still_lints(annex):
    assert clausewise.lint(annex) == []
