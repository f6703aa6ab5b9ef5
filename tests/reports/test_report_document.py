"""What a report says of rows, envelopes and chains, and in which order."""

import re
import subprocess
import sys

import pytest
from reports import sample_mast
from reports.read_back import Page

from clausewise.report.document.assembly import design_report
from clausewise.report.document.model import Paragraph, Table, WorkedStep, text_of
from clausewise.report.writer import html_report
from clausewise.studies.plots import figures_of


def blocks_of(derivation, kind, language="en"):
    sections = design_report(derivation, language, "full", plots=False).sections
    return [block for section in sections for block in section.blocks if isinstance(block, kind)]


def steps_at(derivation, anchor, language="en"):
    return [step for step in blocks_of(derivation, WorkedStep, language) if step.anchor == anchor]


def tables_of(derivation, anchor):
    tables = [table for table in blocks_of(derivation, Table) if anchor in table.shows]
    return [[[text_of(cell) for cell in row.cells] for row in table.rows] for table in tables]


def working(step):
    return "".join(line.text for line in (step.subject, *step.lines) if line)


@pytest.fixture(scope="module")
def mast():
    return sample_mast.derivation()


def test_a_step_reads_symbol_formula_numbers_result(mast):
    (step,) = steps_at(mast, "mast_levels.F")
    assert working(step) == "F = c̄_f · p(z) · A = 0.9 · 1.125 kPa · 4 m^2 = 4.049 kN"
    assert [span.text for span in step.references] == ["MAST 1.3", "basis: text", "its chain: secondary"]
    assert [text_of(remark.content) for remark in step.remarks] == [
        "Reason: Held by guys: no",
        "Assumption: The levels do not shield each other.",
    ]


def test_a_case_shows_its_equation_and_why_it_holds(mast):
    _, step = steps_at(mast, "mast.p", "es")
    assert tables_of(mast, "mast.p") == [[["4", "1"], ["8", "1.125"], ["12", "1.245"]]]
    assert text_of(step.case) == "para z = 8 m"
    assert [span.text for span in step.references] == ["MAST 1.2", "ec. (1b)", "procedencia: secundaria"]
    assert text_of(step.remarks[0].content) == "Motivo: z = 8 m > 5 m"


def test_a_long_note_that_repeats_is_cut_short(tmp_path):
    def lengthen(rules):
        rules["clauses"][2]["assumption"] = "No level shields another, " * 4

    derivation = sample_mast.derivation(clauses=sample_mast.changed_clauses(tmp_path / "clauses", lengthen))
    first, second = (steps_at(derivation, f"mast_levels.{name}")[0].remarks[-1] for name in ("F", "dF"))
    assert (text_of(first.ditto), text_of(second.ditto)) == ("", "Assumption: as above.")
    assert first.content == second.content


def test_a_check_ends_with_its_two_sides(mast):
    (step,) = steps_at(mast, "check-MAST-bending")
    assert [line.text for line in step.lines] == [
        "V_d · |e| ≤ M_Rd",
        " ⇒ 14.32 kN · |−0.5 m| ≤ 10 kN·m",
        " ⇒ 7.162 kN·m ≤ 10 kN·m",
    ]


def test_a_parameter_names_its_annex(mast):
    assert "recommended value (annex EN)" in [span.text for span in steps_at(mast, "mast.c")[0].references]


def test_a_check_is_worked_in_its_governing_row_and_tabled_in_all(mast):
    (step,) = steps_at(mast, "check-MAST-fixings")
    assert text_of(step.case) == "row: Waist (governs)"
    assert text_of(step.outcome) == "pass utilisation 0.81"
    assert tables_of(mast, step.anchor) == [
        [["Foot", "0.54", "pass"], ["Waist", "0.81", "pass"], ["Head", "0.56", "pass"]]
    ]


def test_an_undecided_row_is_not_hidden_by_those_that_pass():
    design = sample_mast.design()
    del design["mast_levels"][2]["F_Rd"]
    derivation = sample_mast.derivation(design)
    assert "governs" not in text_of(steps_at(derivation, "check-MAST-fixings")[0].case)
    assert tables_of(derivation, "check-MAST-fixings")[0][2] == ["Head", "", "missing input"]


def test_a_given_cell_of_a_calculated_column_is_marked():
    design = sample_mast.design()
    design["mast_levels"][0]["F"] = "1.23456 kN"
    assert "1.23456 (given)" in tables_of(sample_mast.derivation(design), "mast_levels.F-2")[0][0]


def test_an_envelope_names_its_governing_situation(mast):
    assert text_of(steps_at(mast, "mast.V_d")[0].remarks[0].content) == "Governing: gust (Gusts)"


def test_two_quantities_with_one_symbol_are_told_apart(mast):
    assert working(steps_at(mast, "mast_gusts.V")[0]).startswith("V = 0.8 · V_mast")


def test_grids_and_matrices_are_tables(mast):
    assert tables_of(mast, "mast.K") == [[["1", "2000", "−1000"], ["2", "−1000", "1250.5"]]]
    assert tables_of(mast, "mast_cells.u")[0][2] == ["Head", "0.5646", "0.9738", "0.1411"]  # sin 0.6, sin 1.8, sin 3


def test_a_tall_model_keeps_every_row_and_few_steps(mast):
    levels = [{"h": "3 m", "A": "1 m2", "F_Rd": "3.5 kN" if n == 120 else "9 kN"} for n in range(1, 201)]
    tall = sample_mast.derivation(sample_mast.design() | {"mast_levels": levels})
    blocks = blocks_of(tall, WorkedStep | Table | Paragraph)
    steps = [block for block in blocks if isinstance(block, WorkedStep)]
    assert len(steps) <= len(blocks_of(mast, WorkedStep))
    assert {text_of(step.case) for step in steps if step.anchor.startswith("mast_levels")} == {"row\u00a0120"}
    (check,) = (block for block in blocks if isinstance(block, Table) and "check-MAST-fixings" in block.shows)
    assert sum(text_of(cell) == "pass" for row in check.rows for cell in row.cells) == 200
    assert sum(len(block.rows) for block in blocks if isinstance(block, Table)) < 1000
    forces = next(
        row for block in blocks if isinstance(block, Table) for row in block.rows if row.chain == "mast_levels.F"
    )
    assert text_of(forces.cells[2]) == f"0.9 to {0.9 * 120**0.25:.3f}"
    assert any("200 × 3 of 200 × 200" in text_of(block.content) for block in blocks if isinstance(block, Paragraph))


def test_interwoven_topics_are_split_so_that_values_come_before_their_use(tmp_path):
    def weave(rules):
        rules["quantities"] = {f"w{n}": {"name": f"w{n}"} for n in range(18)}
        for n in range(18):
            formula = f"w{n - 1} + 1" if n else "1"
            topic = "Middle" if 6 <= n < 12 else "Ends"
            rules["clauses"].append(
                {"id": f"w{n}", "refs": ["9"], "title": "w", "topic": topic, "defines": {f"w{n}": formula}}
            )

    derivation = sample_mast.derivation(clauses=sample_mast.changed_clauses(tmp_path / "clauses", weave))
    titles = [section.title for section in design_report(derivation, "en", "full", plots=False).sections]
    assert [title for title in titles if title.startswith(("Ends", "Middle"))] == ["Ends", "Middle", "Ends (continued)"]
    names = [step.name for step in blocks_of(derivation, WorkedStep) if step.name.startswith("mast.w")]
    assert names == [f"mast.w{n}" for n in range(18)]


def test_a_chain_in_a_notebook_holds_only_what_it_rests_on():
    chain = sample_mast.check().explain("mast.V")
    first, second = Page(chain._repr_html_()), Page(chain._repr_html_())
    words = "".join(first.words)
    assert "Base shear" in words and "Wind speed" in words
    assert "Design shear" not in words and "Offset" not in words
    assert {link[1:] for link in first.values("href")} <= set(first.values("id"))
    assert not set(first.values("id")) & set(second.values("id"))


def test_a_chain_without_a_value_says_what_it_needs():
    words = "".join(Page(sample_mast.check(sample_mast.design(v=None)).explain("mast.V")._repr_html_()).words)
    assert "mast.V has no value" in words and "needs mast.v" in words


def test_a_fragment_runs_nothing_and_styles_only_itself():
    html = sample_mast.check()._repr_html_()
    assert "PASS" in html and "<script" not in html
    styles = re.sub(r"/\*.*?\*/|\([^()]*\)", "", re.search("<style>(.*)</style>", html, re.DOTALL)[1])
    selectors = [part.strip() for group in re.findall(r"([^{}]+)\{", styles) for part in group.split(",")]
    assert all(re.match(r"@|(div)?\.clausewise\b", selector) for selector in selectors)


def test_the_points_of_a_plot_follow_the_rules(mast):
    ((profile, levels, mark),) = (figure.lines for figure in figures_of(mast.design))
    assert all(p == pytest.approx(max(1, z / 5) ** 0.25) for p, z in profile.points)
    assert [z for _, z in levels.points] == [4, 8, 12]
    assert mark.points == (pytest.approx((2**0.25, 10)),)


def test_plots_can_be_left_out(mast):
    assert "Pressure over the height" not in html_report(mast, plots=False)


def test_html_without_plots_loads_no_heavy_library():
    program = (
        "import sys, clausewise; clausewise.check(sys.argv[1], clauses=sys.argv[2:]).explain('mast.V')._repr_html_();"
        "print([name for name in ('matplotlib', 'typst', 'openpyxl') if name in sys.modules])"
    )
    arguments = [sys.executable, "-c", program, sample_mast.SAMPLE / "design.yaml", sample_mast.CLAUSES]
    assert subprocess.run(arguments, capture_output=True, text=True, check=True).stdout.strip() == "[]"
