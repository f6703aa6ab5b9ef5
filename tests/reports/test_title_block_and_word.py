"""The title block in every format, Word's own equations, and documents that are not the report of one design."""

import threading
import zipfile

import docx
import matplotlib
import openpyxl
import pypdf
import pytest
from PIL import Image
from reports import sample_mast
from reports.read_back import Page, squeezed, word_part, words_of
from reports.sample_mast import ENDINGS, written_report

from clausewise.errors import InputError
from clausewise.report.document.assembly import design_report
from clausewise.report.document.composing import Composer
from clausewise.report.formats.charts import chart
from clausewise.report.writer import write_document
from clausewise.studies.plots import figures_of

BLOCK = {
    "job": "J-4471",
    "client": "Water & Co",
    "revision": "B",
    "date": "2026-03-02",
    "author": "AB",
    "checker": "CD",
}
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def with_logo(path):
    return sample_mast.check(sample_mast.design() | {"document": BLOCK | {"logo": str(path)}})


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("title_block")
    Image.new("RGB", (120, 40), "navy").save(folder / "logo.jpg")
    result = with_logo(folder / "logo.jpg")
    return {ending: written_report(result, folder, ending, "es", detail="standard") for ending in ENDINGS}


@pytest.mark.parametrize("ending", ENDINGS)
def test_every_format_has_the_title_block_and_says_who_transcribed_the_catalogue(reports, ending):
    words = words_of(reports[ending])
    for phrase in (*BLOCK.values(), "Expediente", "inteligencia artificial", "ningún ingeniero lo ha revisado"):
        assert squeezed(phrase) in words


def test_every_page_of_the_pdf_has_the_title_block_and_the_logo(reports):
    pages = pypdf.PdfReader(reports[".pdf"]).pages
    assert len(pages) > 2
    for page in pages:
        assert "J-4471" in page.extract_text() and "2026-03-02" in page.extract_text()
        assert [picture.image.size for picture in page.images] == [(120, 40)]


def test_word_and_the_workbook_print_the_title_block_on_every_page(reports):
    header = docx.Document(reports[".docx"]).sections[0].header
    assert "J-4471" in header.tables[0].cell(0, 1).text and header._element.xpath(".//w:drawing")
    assert all("J-4471" in sheet.oddHeader.left.text for sheet in openpyxl.load_workbook(reports[".xlsx"]))


def test_word_has_its_own_equations_and_styles(reports):
    body = word_part(reports[".docx"])
    fractions = [["".join(part.itertext()) for part in fraction] for fraction in body.iter(f"{MATH}f")]
    assert ["8\u2009m", "5\u2009m"] in fractions
    assert any("".join(line.itertext()).endswith("=4,049\u2009kN") for line in body.iter(f"{MATH}oMathPara"))
    styles = {paragraph.style.name for paragraph in docx.Document(reports[".docx"]).paragraphs}
    assert {"Title", "Heading 1", "Heading 2", "Caption", "Calculation Step", "Calculation Equation"} <= styles
    assert sum("media" in name for name in zipfile.ZipFile(reports[".docx"]).namelist()) == 3  # logo, drawing, plot


def test_every_row_of_the_workbook_is_tall_enough_for_its_words(reports):
    """At one and a half letters to each unit of width, which no font reaches."""
    for sheet in openpyxl.load_workbook(reports[".xlsx"]):
        merged = {span.start_cell.coordinate: span.size["columns"] for span in sheet.merged_cells.ranges}
        for cell in (cell for row in sheet.rows for cell in row if isinstance(cell.value, str)):
            width = sheet.column_dimensions[cell.column_letter].width * merged.get(cell.coordinate, 1)
            assert sheet.row_dimensions[cell.row].height >= 11 * -(-len(cell.value) // (1.5 * width))


def test_the_sheet_of_requirements_offers_the_states(reports):
    sheet = openpyxl.load_workbook(reports[".xlsx"])["Requisitos"]
    assert [row[2:4] for row in sheet.values][1:] == [("cumple", "Galvanised, drawing 12"), ("abierto", None)]
    assert sheet.data_validations.dataValidation[0].formula1 == '"cumple,abierto,no cumple"'


@pytest.mark.parametrize("content", [None, b"", b"<svg/>", b"\x89PNG\r\n\x1a\n broken"])
def test_a_logo_that_cannot_be_read_is_named(tmp_path, content):
    if content is not None:
        (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(InputError, match=r"logo\.png: (there is no such file|the logo is not a readable)"):
        with_logo(tmp_path / "logo.png").write_report(tmp_path / "mast.html")


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_document_of_any_kind_binds_several_reports(tmp_path, ending):
    derivations = [sample_mast.derivation(sample_mast.design() | {"title": title}) for title in ("North", "South")]
    rulebook = derivations[0].design.rulebook
    composer = Composer("en", "Two masts", "Job report")
    composer.verdict("pass", "Both pass.")
    composer.heading("Verdicts", new_page=True)
    composer.table(["Mast", "Ratio"], [["North", "0.81"], ["South", "0.72"]], ["text", "number"], sheet="All masts")
    composer.paragraph(
        composer.formula(rulebook.catalogue.clauses["MAST/bending"].check, rulebook.vocabulary), "formula"
    )
    reports = [design_report(derivation, "en", plots=False) for derivation in derivations]
    write_document(composer.document(reports, has_contents=True), tmp_path / f"job{ending}")
    words = words_of(tmp_path / f"job{ending}")
    assert "Bothpass." in words and "South0.72" in words and words.count("Threelevelsonaslope.") == 2
    if ending == ".html":
        page = Page((tmp_path / "job.html").read_text(encoding="utf-8"))
        assert len(set(page.values("id"))) == len(page.values("id"))
        assert {link[1:] for link in page.values("href")} <= set(page.values("id"))


def test_plots_leave_matplotlib_s_settings_alone_and_come_out_alike_from_threads():
    (figure,), before, drawn = figures_of(sample_mast.derivation().design), matplotlib.rcParams.copy(), []
    threads = [threading.Thread(target=lambda: drawn.append(chart(figure, "en", "svg"))) for _ in range(3)]
    for thread in threads:
        thread.start()
    while any(thread.is_alive() for thread in threads):
        assert matplotlib.rcParams["font.size"] == before["font.size"] and not matplotlib.rcParams["axes.grid"]
        threads[-1].join(0.01)
    assert len(drawn) == 3 and len(set(drawn)) == 1
