"""Symbols, units and names in the sentences of a report."""

import re

import pytest
from reports.sample_mast import EXAMPLES

import clausewise
from clausewise.report.document.assembly import design_report
from clausewise.report.document.model import Table, WorkedStep, text_of
from clausewise.report.typeset.subscripts import runs_of
from clausewise.report.writer import html_report

DESIGNS = {path.stem: path for path in EXAMPLES}


def blocks(name, kind, detail="standard"):
    sections = design_report(clausewise.check(DESIGNS[name])._derivation, "en", detail, plots=False).sections
    return [block for section in sections for block in section.blocks if isinstance(block, kind)]


def sentences(name):
    return [text_of(row.cells[0]) for table in blocks(name, Table, "summary") for row in table.rows]


@pytest.mark.parametrize(
    ("text", "indices"),
    [
        ("upwards, 1 − k_v", ["v"]),
        ("F_H/W with γ_Rd and Δp_Ed.", ["H", "Rd", "Ed"]),
        ("a_1.yaml, f_ct_eff, site.z_w, “q_c [MPa]”, tank_b", []),
    ],
)
def test_a_symbol_gets_its_subscript_and_a_key_does_not(text, indices):
    runs = runs_of(text)
    assert [words for words, is_index in runs if is_index] == indices
    assert "".join(f"_{words}" if is_index else words for words, is_index in runs) == text


def test_the_title_block_stays_as_typed(tmp_path):
    design = tmp_path / "wall.yaml"
    design.write_text(f"extends: {DESIGNS['wall_gravity']}\ndocument: {{job: J_44, author: A_Gil}}\n")
    page = html_report(clausewise.check(design)._derivation, plots=False)
    assert "k<sub>v</sub>" in page and "J_44" in page and "<sub>44" not in page and "<sub>Gil" not in page


def test_a_finding_says_what_is_required_with_its_forces_in_kilonewtons():
    (finding,) = (words for words in sentences("silo") if "of weight" in words)
    assert re.match(r"The skirt .* — It carries 3120\skN of weight", finding)  # (300 t + 18 t) · 9.81 m/s²


def test_a_doubt_names_its_input_once():
    (doubt,) = (words for words in sentences("tank_justified") if "far from the usual" in words)
    assert doubt.count("Density") == 1


def test_a_choice_goes_into_a_function_by_a_short_name():
    lines = [line.text for step in blocks("concrete_wall", WorkedStep) for line in step.lines]
    assert any("c_nom(exposure, " in line for line in lines)


def test_a_long_table_that_no_check_governs_is_worked_in_a_typical_row():
    (width,) = (step for step in blocks("slope_strata", WorkedStep) if step.anchor == "slices.b")
    assert 10 < int(text_of(width.case).split()[-1]) < 30  # of nearly 40 slices
