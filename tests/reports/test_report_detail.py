"""What each level of detail holds, and what stands beside the verdict at all of them."""

from functools import cache
from pathlib import Path

import pypdf
import pytest
from reports import sample_mast
from reports.read_back import squeezed, words_of
from reports.sample_mast import written_report

import clausewise
from clausewise.errors import InputError
from clausewise.report.document.assembly import DETAILS, design_report
from clausewise.report.document.model import Paragraph, Table, WorkedStep, text_of

TANK = Path(__file__).parents[2] / "docs" / "examples" / "tank.yaml"


@cache
def tank():
    return clausewise.check(TANK)


def blocks(derivation, detail, kind):
    sections = design_report(derivation, "en", detail, plots=False).sections
    return [block for section in sections for block in section.blocks if isinstance(block, kind)]


def cells(table):
    return [[text_of(cell) for cell in row.cells] for row in table.rows]


@pytest.mark.parametrize(("detail", "language", "fewest", "most"), [("summary", "es", 2, 2), ("standard", "es", 8, 16)])
def test_the_readme_tank_fits_its_pages(tmp_path, detail, language, fewest, most):
    """Spanish is the longer language."""
    report = written_report(tank(), tmp_path, ".pdf", language, detail=detail)
    assert fewest <= len(pypdf.PdfReader(report).pages) <= most


def test_standard_is_the_default_and_leaves_out_what_no_check_uses(tmp_path):
    sample_mast.check().write_report(tmp_path / "mast.md")
    words = words_of(tmp_path / "mast.md")
    assert "Windpressure" in words and "Alongformula" not in words


def test_standard_leaves_out_the_clauses_of_absent_parts():
    listed = " ".join(
        cell for table in blocks(tank()._derivation, "standard", Table) for row in cells(table) for cell in row
    )
    assert "Silo" not in listed and "Pipeline" not in listed


def test_a_table_value_is_one_row_with_its_neighbours_in_the_table():
    (table,) = (table for table in blocks(sample_mast.derivation(), "standard", Table) if table.role == "constants")
    ((name, value, reason, source),) = cells(table)
    assert (name, value) == ("Shape factor", "c̄_f = 0.9")
    assert reason == "Table 1 for v = 40 m/s, between 10 m/s → 1.2 and 50 m/s → 0.8. Finish: Bare steel"
    assert source == "MAST 1.1 · recommended value (annex EN)"


def test_standard_gives_every_row_of_a_check():
    (step,) = (step for step in blocks(sample_mast.derivation(), "standard", WorkedStep) if "fixings" in step.anchor)
    assert text_of(step.remarks[-1].content) == "In each row — Foot: 0.54; Waist: 0.81; Head: 0.56"


def test_a_long_table_keeps_its_extremes_and_its_failures():
    levels = [{"h": "1 m", "A": "9 m2" if n == 333 else "1 m2", "F_Rd": "9 kN"} for n in range(1, 901)]
    derivation = sample_mast.derivation(sample_mast.design() | {"mast_levels": levels})
    tables = blocks(derivation, "standard", Table)
    assert sum(len(table.rows) for table in tables) < 150
    (check,) = (table for table in tables if "check-MAST-fixings" in table.shows)
    assert "333 2.57 FAIL" in " ".join(cell for row in cells(check) for cell in row)  # 0.9 · (333/5)^¼ · 9 over 9
    assert "All rows — pass: 899; FAIL: 1." in [text_of(p.content) for p in blocks(derivation, "standard", Paragraph)]


@pytest.mark.parametrize("detail", DETAILS)
def test_doubts_notes_and_what_is_not_covered_stand_beside_the_verdict(tmp_path, detail):
    def add(rules):
        rules["failure_modes"] = {"buckling": {"name": "buckling of the shaft"}}
        rules["clauses"] += [
            {"id": "calm", "refs": ["5.1"], "title": "Calm", "guard": "v < 30 m/s", "says": "The wind is {v}."},
            {"id": "slope", "refs": ["5.2"], "title": "A mild slope", "check": "phi <= 30 deg", "rule_of_choice": True},
        ]

    design = sample_mast.design() | {"justify": {"MAST/calm": "Measured on site."}}
    derivation = sample_mast.derivation(design, sample_mast.changed_clauses(tmp_path / "clauses", add))
    (verdict,) = (s for s in design_report(derivation, "en", detail, plots=False).sections if s.anchor == "verdict")
    assert text_of(verdict.blocks[1].content) == "Not covered: buckling of the shaft."
    doubts, checks, _ = (cells(block) for block in verdict.blocks if isinstance(block, Table))
    assert doubts == [["The wind is 40 m/s. — Engineer's note: Measured on site.", "MAST 5.1", "justified"]]
    assert checks[-2][0].startswith("Rules of choice") and checks[-1] == ["A mild slope", "MAST 5.2", "", "pass"]


def test_a_report_says_how_a_table_was_read(tmp_path):
    (tmp_path / "levels.csv").write_text("name,h [m],A [m2],F_Rd [kN]\nFoot,4,3,5\nHead,4,2,5\n", encoding="utf-8")
    design = sample_mast.design() | {"mast_levels": str(tmp_path / "levels.csv")}
    words = words_of(written_report(sample_mast.check(design), tmp_path, ".md", detail="standard"))
    assert squeezed("Read from levels.csv, lines 2-3.") in words
    assert squeezed("“h [m]” → Height of the level [m]") in words


@pytest.mark.parametrize("option", [{"detail": "brief"}, {"units": "imperial"}, {"digits": 1}, {"digits": 4.5}])
def test_an_unknown_option_is_refused_before_anything_is_written(tmp_path, option):
    with pytest.raises(InputError, match=r"Choose from|from 2 to 10"):
        sample_mast.check().write_report(tmp_path / "mast.html", **option)
    assert not list(tmp_path.iterdir())
