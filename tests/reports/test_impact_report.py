"""The reports of `impact`, and of `diff` for two annexes."""

import openpyxl
import pypdf
import pytest
import yaml
from reports.read_back import Page, squeezed, words_of
from samples import TOY, beam

import clausewise

ANNEX = """\
annex: ACME
edition: 2026
set: {beam.gamma: 2.5}
change:
  - {clause: TOY/bending, check: M <= k_mod * M_Rd * 3.5}
  - {clause: TOY/material-factor, table: {rows: [[timber, 0.7]]}}
"""
# The moment is 1.1 · 1.1 · 140 kN·m times the load factor: 254.1 before and 423.5 after, against 400 and then 350.
WEAK = ["0.64", "1.21", "−21%", "254.1kN", "423.5kN"]


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    folder = tmp_path_factory.mktemp("office")
    designs = {
        "weak": beam(title="=Canopy <b>east</b>"),
        "strong": beam(title="Gantry", beam={"M_Rd": "300 kN*m"}),
        "apart": beam(beam={"gamma": 1.5, "M_Rd": None}),
    }
    for name, design in designs.items():
        (folder / f"{name}.yaml").write_text(yaml.safe_dump(design))
    (folder / "acme.yaml").write_text(ANNEX)
    return folder


@pytest.fixture(scope="module")
def impact(office):
    return clausewise.impact(office, "EN", office / "acme.yaml", clauses=TOY)


@pytest.mark.parametrize("ending", ["html", "md", "docx"])
def test_a_report_gives_the_margin_and_the_values_in_their_own_units(impact, office, tmp_path, ending):
    impact.write_report(path := tmp_path / f"impact.{ending}")
    words = words_of(path)
    assert [part for part in [*WEAK, "=Canopy<b>east</b>", "INCOMPLETE:apart.yaml"] if part not in words] == []
    assert str(office) not in words


@pytest.mark.parametrize(
    ("lang", "first"),
    [
        ("en", ["Designs that now fail: 1", "1.21", "−21 %", "What changes in the rules", "edition 2026", "3.5"]),
        ("es", ["Proyectos que dejan de cumplir: 1", "1,21", "−21 %", "Qué cambia en las reglas", "3,5"]),
    ],
)
def test_the_first_page_has_the_failures_and_the_rules_and_each_design_has_its_page(impact, tmp_path, lang, first):
    impact.write_report(tmp_path / "impact.pdf", lang)
    pages = [squeezed(page.extract_text()) for page in pypdf.PdfReader(tmp_path / "impact.pdf").pages]
    assert [part for part in first if squeezed(part) not in pages[0]] == []
    assert "weak.yaml" in pages[-2] and "Gantry" not in pages[-2] and "strong.yaml" in pages[-1]


def test_a_workbook_holds_every_movement_as_numbers(impact, tmp_path):
    impact.write_report(tmp_path / "impact.xlsx", "es")
    book = openpyxl.load_workbook(tmp_path / "impact.xlsx")
    assert book.sheetnames == ["Resumen", "Reglas", "Proyectos", "Cláusulas", "Valores"]
    values = {row[:2]: row[3:6] for row in book["Valores"].values}
    assert values["weak.yaml", "beam.M"] == (254.1, 423.5, "kN·m")
    assert values["weak.yaml", "loads.V.2"] == (60, 100, "kN")
    assert not any(cell.data_type == "f" for sheet in book for row in sheet for cell in row)


def test_the_units_may_be_others(run, office, tmp_path):
    options = ["--clauses", TOY, "--units", "technical", "--report", tmp_path / "impact.md"]
    done = run("impact", office, "--from", "EN", "--to", office / "acme.yaml", *options)
    assert done.status == 1 and "43.18 tf" in done.out and "43.18tf" in words_of(tmp_path / "impact.md")


def test_a_report_shows_the_annex_as_it_was_compared(write, office, tmp_path):
    found = clausewise.impact(office / "weak.yaml", "EN", write("a.yaml", ANNEX), clauses=TOY)
    write("a.yaml", ANNEX.replace("3.5", "3.75"))
    found.write_report(tmp_path / "impact.md")
    assert "3.5" in words_of(tmp_path / "impact.md") and "3.75" not in words_of(tmp_path / "impact.md")


def test_a_report_does_not_replace_the_table_of_a_design(write, office, tmp_path):
    book = openpyxl.Workbook()
    for row in (["x [m]", "P [kN]"], [1, 20]):
        book.active.append(row)
    book.save(tmp_path / "loads.xlsx")
    found = clausewise.impact(write("d.yaml", yaml.safe_dump(beam(loads="loads.xlsx"))), "EN", "PT", clauses=TOY)
    with pytest.raises(clausewise.InputError):
        found.write_report(tmp_path / "loads.xlsx")


def test_two_annexes_are_typeset_side_by_side(run, office, tmp_path):
    reports = [tmp_path / f"rules.{ending}" for ending in ("html", "pdf", "xlsx")]
    options = [word for report in reports for word in ("--report", report)]
    assert run("diff", "EN", office / "acme.yaml", "--clauses", TOY, *options).status == 0
    assert [tag for tag, _ in Page(reports[0].read_text(encoding="utf-8")).tags].count("math") >= 6
    for report in reports:
        assert [part for part in ("timber", "0.8", "0.7", "3.5", "Deviation") if part not in words_of(report)] == []
