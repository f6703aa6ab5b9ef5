import pytest
from catalogue.coverage_table import PAGE, page

import clausewise
from clausewise.catalogue.clause_reader import entries_of
from clausewise.catalogue.sources import SHIPPED, shipped_annexes, shipped_codes, shipped_folder


def test_lint_finds_nothing():
    assert clausewise.lint() == []


@pytest.mark.parametrize("code", shipped_codes())
def test_every_entry_states_its_basis_and_topic_and_is_titled_in_both_languages(code):
    for entry in (entry for source in shipped_folder(code) for entry in entries_of(source.raw)):
        assert entry.raw["code"] == code and "basis" in entry.raw and set(entry.raw["topic"]) == {"en", "es"}, entry.id
        assert set(entry.raw.get("title", ["en", "es"])) == {"en", "es"}, entry.id


def test_every_quantity_is_named_in_both_languages():
    for source in shipped_folder("quantities"):
        for name, quantity in source.raw.get("quantities", {}).items():
            assert set(quantity["name"]) == {"en", "es"}, (source.path.name, name)


@pytest.mark.parametrize("annex", shipped_annexes())
def test_a_shipped_annex_has_examples_for_each_change(annex):
    changes = shipped_annexes()[annex]().raw.get("change", ())
    assert all(change.get("examples") or change.get("withdrawn") for change in changes)


def test_the_catalogue_is_yaml_only():
    assert {path.suffix for path in SHIPPED.rglob("*") if path.is_file()} == {".yaml"}


def test_the_coverage_page_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run python tests/catalogue/coverage_table.py"
