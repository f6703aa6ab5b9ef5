"""Files of each released format still open whole. Never regenerate those in tests/stored: add new ones."""

import json

import pytest
from samples import ROOT, TOY

import clausewise

STORED = ROOT / "tests" / "stored"


def test_a_design_and_an_annex_of_format_1():
    result = clausewise.check(STORED / "design-1.yaml", clauses=[TOY], strict=True)
    assert (result.verdict, result.values["beam.M"]) == ("pass", pytest.approx(1.1 * 1.2 * 1.6 * 140e3))


def test_a_result_of_format_1_is_reproduced():
    assert clausewise.verify(STORED / "result-1.json", STORED / "annex-1.yaml", clauses=[TOY]).reproduced


def test_the_keys_of_format_1_are_still_written():
    def keys(data):
        return {*data, *data["values"]["beam.M"], *data["clauses"][0], *data["steps"][0], *data["annexes"][0]}

    stored = json.loads((STORED / "result-1.json").read_text(encoding="utf-8"))
    assert keys(stored) <= keys(clausewise.check(STORED / "design-1.yaml", clauses=[TOY]).to_dict())
