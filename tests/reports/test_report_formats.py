"""Each format is written, read back, and found to say the same."""

import re

import openpyxl
import pypdf
import pytest
from reports import sample_mast
from reports.read_back import Page, markdown_as_html, squeezed, words_of
from reports.sample_mast import ENDINGS, written_report

from clausewise.errors import InputError
from clausewise.report import labels, writer
from clausewise.report.document import assembly
from clausewise.version import VERSION

# c = 0.9; p = 1 kPa up to 5 m and (z / 5 m)^(1/4) kPa above; the gust is 1.5 times the sum of the forces.
DESIGN_SHEAR = 1.5 * 0.9 * (3 + 4 * (8 / 5) ** 0.25 + 2.5 * (12 / 5) ** 0.25)
HEADINGS = {
    "en": [
        "Verdict",
        "Warnings",
        "Drawings",
        "Inputs",
        "Calculation",
        "Plots",
        "Manual requirements",
        "Audit of the clauses",
    ],
    "es": [
        "Dictamen",
        "Avisos",
        "Croquis",
        "Datos",
        "Cálculo",
        "Gráficos",
        "Requisitos manuales",
        "Auditoría de las cláusulas",
    ],
}
PHRASES = {
    "en": ["PASS", "Rules for a sample mast", "The ladder has a cage", "do not shield", "Checker", "14.32", "1250.5"],
    "es": ["CUMPLE", "un mástil de muestra", "La escala tiene jaula", "no se apantallan", "Revisor", "14,32"],
}


@pytest.fixture(scope="module")
def result():
    return sample_mast.check()


@pytest.fixture(scope="module")
def reports(result, tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    return {(e, language): written_report(result, folder, e, language) for e in ENDINGS for language in HEADINGS}


@pytest.mark.parametrize("language", HEADINGS)
@pytest.mark.parametrize("ending", ENDINGS)
def test_the_formats_share_their_content(result, reports, ending, language):
    assert f"{DESIGN_SHEAR:.2f}" == "14.32"
    words = words_of(reports[ending, language])
    if ending == ".xlsx":  # its cells hold numbers, which the spreadsheet writes in its user's way
        words = words.replace("14.32", "14,32") if language == "es" else words
    fixed = ["Sample mast", "Three levels on a slope.", "Galvanised, drawing 12", f"Clausewise {VERSION}"]
    for phrase in [*fixed, *PHRASES[language], labels.DISCLAIMER.say(language), result.to_dict()["fingerprint"]]:
        assert squeezed(phrase) in words
    assert ("14.32" if language == "es" else "14,32") not in words


@pytest.mark.parametrize("language", HEADINGS)
def test_the_sections_are_in_order(reports, language):
    for html in (reports[".html", language].read_text(encoding="utf-8"), markdown_as_html(reports[".md", language])):
        assert re.findall("<h2>(.*?)</h2>", html) == HEADINGS[language]
    outline = pypdf.PdfReader(reports[".pdf", language]).outline
    assert [entry.title.split(" ", 1)[1] for entry in outline if not isinstance(entry, list)] == HEADINGS[language]


def test_the_pdf_has_contents_page_numbers_and_its_own_fonts(reports):
    pdf = pypdf.PdfReader(reports[".pdf", "en"])
    pages = [squeezed(page.extract_text()) for page in pdf.pages]
    assert all(f"Page{number}of{len(pages)}" in page for number, page in enumerate(pages, 1))
    listed = int(re.search(r"Contents.*Auditoftheclauses\.+(\d)", pages[0])[1])
    assert "Auditoftheclauses" in pages[listed - 1]
    fonts = {font.get_object()["/BaseFont"] for page in pdf.pages for font in page["/Resources"]["/Font"].values()}
    assert all(re.search("Libertinus|NewCM|DejaVuSansMono", font) for font in fonts)


def test_the_pdf_works_a_step_with_its_brackets(reports):
    words = words_of(reports[".pdf", "en"])
    assert "0.5·1.25kg/m3·(40m/s)2=" in words
    assert "(−(−0.5m)2)·1.5×10−6" in words


def test_the_page_needs_nothing_from_outside_and_has_no_dead_link(reports):
    html = reports[".html", "en"].read_text(encoding="utf-8")
    page = Page(html)
    ids = page.values("id")
    assert len(ids) == len(set(ids))
    assert {link.removeprefix("#") for link in page.values("href")} <= set(ids)
    assert [source[:26] for source in page.values("src")] == ["data:image/svg+xml;base64,"] * 2
    assert set(re.findall(r"""url\(["']?(data:|#|.)""", html)) == {"data:", "#"}


def test_markdown_has_tables_mathematics_and_the_plot(reports):
    text = reports[".md", "es"].read_text(encoding="utf-8")
    assert "| Head | 2,8 | −1,248 |" in text
    assert r"\dfrac{8\thinspace \text{m}}{5\thinspace \text{m}}" in text
    assert r"\boxed{1{,}125\thinspace \text{kPa}}" in text
    assert Page(markdown_as_html(reports[".md", "es"])).values("src")[0].startswith("data:image/png")


def test_the_workbook_has_a_row_for_each_clause(result, reports):
    header, *rows = openpyxl.load_workbook(reports[".xlsx", "en"]).worksheets[0].values
    found = {row[-1]: dict(zip(header, row, strict=True)) for row in rows}
    assert list(found) == [clause.id for clause in result.clauses]
    assert found["MAST/shear-check"]["Utilisation"] == round(DESIGN_SHEAR / 20, 2)
    assert (found["MAST/paint"]["Status"], found["MAST/paint"]["Note"]) == ("confirmed", "Galvanised, drawing 12")
    assert found["MAST/guys"]["Status"] == "does not apply"
    assert found["MAST/guys"]["Reason"] == "Held by guys: no"


@pytest.mark.parametrize("ending", [".html", ".pdf", ".md"])
def test_the_same_design_gives_the_same_file(reports, tmp_path, ending):
    assert written_report(sample_mast.check(), tmp_path, ending).read_bytes() == reports[ending, "en"].read_bytes()


@pytest.fixture
def without_plots(monkeypatch):
    """Drawing takes longer than all the rest."""
    monkeypatch.setattr(assembly, "figures_of", lambda design: [])


@pytest.mark.usefixtures("without_plots")
@pytest.mark.parametrize(("resistance", "reads"), [(DESIGN_SHEAR / 1.001, "1.01"), (DESIGN_SHEAR, "≥1")])
@pytest.mark.parametrize("ending", ENDINGS)
def test_a_failure_never_reads_one(tmp_path, ending, resistance, reads):
    result = sample_mast.check(sample_mast.design(V_Rd=f"{resistance!r} kN"))
    words = words_of(written_report(result, tmp_path, ending))
    assert result.verdict == "fail"
    assert f"{reads}FAIL" in words
    assert not re.search(r"1\.00(?!\d)", words)


@pytest.mark.parametrize("ending", ENDINGS)
def test_an_incomplete_design_says_what_it_lacks(tmp_path, ending):
    words = words_of(written_report(sample_mast.check(sample_mast.design(v=None)), tmp_path, ending))
    assert "INCOMPLETE" in words
    assert "Missinginputs" in words
    assert "Windspeedmast.v" in words


@pytest.mark.usefixtures("without_plots")
def test_notes_longer_than_a_page_are_printed_to_their_end(tmp_path):
    def lengthen(rules):
        rules["clauses"][3]["assumption"] = "assumed " * 1400 + "LAST ASSUMED"

    design = sample_mast.design() | {"confirm": {"MAST 4.1": "confirmed " * 1400 + "LAST CONFIRMED"}}
    result = sample_mast.check(design, sample_mast.changed_clauses(tmp_path / "clauses", lengthen))
    heights = []

    def note_height(text, matrix, text_matrix, *_):
        heights.extend([matrix[5] + matrix[3] * text_matrix[5]] * text.count("LAST"))

    for page in pypdf.PdfReader(written_report(result, tmp_path, ".pdf")).pages:
        page.extract_text(visitor_text=note_height)
    assert len(heights) == 4  # among the warnings, under the step, among the requirements and in the audit
    assert all(50 < height < 800 for height in heights)


@pytest.mark.parametrize("name", ["report.doc", "report", "report.html.bak", "nowhere/report.html"])
def test_a_bad_name_is_refused(result, tmp_path, name):
    with pytest.raises(InputError, match=r"\.html, \.pdf, \.md, \.xlsx|cannot be written"):
        result.write_report(tmp_path / name)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_report_that_fails_leaves_the_older_file_whole(result, tmp_path, monkeypatch, ending):
    def fail(*_):
        raise RuntimeError("out of ink")

    monkeypatch.setattr(writer, "design_report", fail)
    monkeypatch.setattr(writer, "workbook_front", fail)
    older = tmp_path / f"report{ending}"
    older.write_text("signed")
    with pytest.raises(InputError, match="out of ink"):
        result.write_report(older)
    assert older.read_text() == "signed"
    assert list(tmp_path.iterdir()) == [older]
