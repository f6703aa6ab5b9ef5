"""Other units and digits change what is printed, and nothing that is computed."""

import json

import pytest
from reports import sample_mast
from typer.testing import CliRunner

from clausewise.catalogue.loader import load_catalogue
from clausewise.cli import app
from clausewise.expression.notation import SYSTEMS, notation_of
from clausewise.expression.units import parse_unit
from clausewise.report.document.assembly import design_report
from clausewise.report.document.model import Table, WorkedStep, text_of


def blocks(units, digits, design=None):
    derivation = sample_mast.derivation(design).shown_in(notation_of(units, digits))
    return [block for part in design_report(derivation, "en", "full", plots=False).sections for block in part.blocks]


def working(anchor, units, digits):
    (step,) = (block for block in blocks(units, digits) if isinstance(block, WorkedStep) and block.anchor == anchor)
    return "".join(line.text for line in step.lines)


# 0.9 · 1.6^¼ kPa · 4 m² is 4048.86 N; a kilopond is 9.80665 N, and a pound-force 4.448222 N.
# Factors get a further digit where a calculator would otherwise miss the result.
@pytest.mark.parametrize(
    ("units", "digits", "ending"),
    [
        ("SI", 2, "0.9 · 1.1 kPa · 4 m^2 = 4 kN"),
        ("SI", 6, "0.9 · 1.124683 kPa · 4 m^2 = 4.04886 kN"),
        ("technical", 4, "0.9 · 0.1147 tf/m^2 · 4 m^2 = 0.4129 tf"),
        ("american", 4, "0.9 · 23.489 psf · 43.056 ft^2 = 0.9102 kip"),
    ],
)
def test_a_step_is_printed_in_the_chosen_notation(units, digits, ending):
    assert working("mast_levels.F", units, digits).endswith(ending)


def test_a_formula_keeps_the_standard_s_numbers_and_its_substitution_converts_them():
    steps = [block for block in blocks("American", 4) if isinstance(block, WorkedStep) and block.anchor == "mast.p"]
    formula, numbers = (line.text for line in steps[-1].lines[:2])
    assert "5 m" in formula and "16.404 ft" in numbers
    assert text_of(steps[-1].remarks[0].content) == "Reason: z = 26.25 ft > 16.4 ft"


def test_a_value_typed_in_the_chosen_unit_is_printed_as_typed():
    tables = [block for block in blocks("American", 2, sample_mast.design(e="-1.625 ft")) if isinstance(block, Table)]
    assert "−1.625\xa0ft" in [text_of(cell) for table in tables for row in table.rows for cell in row.cells]


@pytest.mark.parametrize("system", SYSTEMS[1:])
def test_every_unit_of_the_catalogue_has_a_counterpart_of_its_kind(system):
    foreign = {"technical": ("kN", "MN", "kPa", "MPa", "GPa"), "American": ("kN", "MN", "Pa", "kg", "mm", "cm", "m")}
    for unit in {quantity.unit for quantity in load_catalogue(codes=()).vocabulary.quantities.values()}:
        shown = notation_of(system).unit(unit)
        assert shown.kind == unit.kind and shown.factor == pytest.approx(parse_unit(shown.text).factor)
        assert not set(shown.text.replace("*", "/").translate(dict.fromkeys(b"234")).split("/")) & set(foreign[system])


def test_the_terminal_follows_the_units_and_json_does_not():
    command = ["check", str(sample_mast.SAMPLE / "design.yaml"), "--clauses", str(sample_mast.CLAUSES)]
    command += ["--units", "technical", "--digits", "3"]
    assert "1.46 tf" in CliRunner().invoke(app, command).stdout  # 14.32 kN
    stored = json.loads(CliRunner().invoke(app, [*command, "--format", "json"]).stdout)["values"]["mast.V_d"]
    assert (round(stored["value"], -1), stored["unit"]) == (14_320, "N")
