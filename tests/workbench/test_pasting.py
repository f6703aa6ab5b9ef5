"""Tables from a spreadsheet, pasted or dropped."""

import io
import re

import openpyxl
import pytest
from playwright.sync_api import expect
from workbench.served import EXAMPLES, drop, field, paste, settled

import clausewise
from clausewise.files.yaml_editing import remove_value
from clausewise.files.yaml_reader import read_yaml

# As a Spanish Excel copies it, with a heading and a soil that the reader cannot know.
LOG = """\
Nombre\tSuelo\tEspesor (m)\tgamma (kN/m3)\tz (m)\tN_SPT\tXF (%)\tv_s (m/s)
Relleno\tUG-1\t2,0\t18,0\t\t\t\t170
Arena suelta\tarena\t4,0\t19,5\t4,5\t5\t4\t190
Marga\tarcilla\t24,0\t21,0\t\t\t\t480
"""


@pytest.fixture
def site(served):
    path = served.root / "site.yaml"
    path.write_text(remove_value((EXAMPLES / "borehole.yaml").read_text(), ["layers"]))
    return path


def with_a_grid(served, new_page):
    page = new_page(served.design_address("site.yaml"))
    settled(page)
    if not page.locator("[data-name=layers]").count():
        page.get_by_label("Add a part or a table").select_option("layers")
    return page, page.locator("[data-name=layers]")


def test_a_borehole_is_pasted_in(served, site, new_page):
    page, grid = with_a_grid(served, new_page)
    grid.get_by_role("button", name="Paste or open a file").click()
    paste(page.get_by_label("Paste the cells here"), LOG)
    page.get_by_label("“UG-1” is").select_option("other")
    expect(page.get_by_label("Espesor (m): read as")).to_have_value("h")
    expect(page.locator(".readings")).to_contain_text("XF")
    page.get_by_label("XF (%): read as").select_option("fines")
    expect(page.locator(".drawer .cells")).to_contain_text(re.compile("fines", re.IGNORECASE))
    assert "Arena" not in site.read_text()

    page.get_by_role("button", name="Use 3 rows").click()
    assert settled(page) == "FAIL"  # five blows in saturated sand
    values = clausewise.check(site).values
    assert values["layers.h"] == [2, 4, 24] and values["layers.fines"][1] == pytest.approx(0.04)
    field(page, "layers.1.N_SPT").fill("45")
    settled(page)
    assert clausewise.check(site).values["layers.N_SPT"][1] == 45


def test_rows_whose_order_was_stated_keep_it_and_can_be_edited(served, site, new_page):
    page, grid = with_a_grid(served, new_page)
    drop(grid, "log.csv", b"soil,h [m],v_s [m/s]\nclay,20,400\nsand,10,200\n")
    page.get_by_label("The rows are listed").select_option("bottom_up")
    expect(page.locator(".readings")).to_contain_text("from the last to the first")
    page.get_by_role("button", name="Use 2 rows").click()
    field(page, "layers.0.h").fill("-1")
    assert settled(page) == "BAD INPUT"
    expect(field(page, "layers.0.h")).to_have_attribute("aria-invalid", "true")
    rows = [{"soil": "sand", "h": "-1 m", "v_s": "200 m/s"}, {"soil": "clay", "h": "20 m", "v_s": "400 m/s"}]
    assert read_yaml(site)["layers"] == {"order": "top_down", "rows": rows}


def test_a_workbook_of_boreholes_is_dropped_and_the_worst_governs(served, site, new_page):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, blows in (("P-1", 45), ("P-2", 5)):
        sheet = book.create_sheet(name)
        sheet.append(["soil", "h [m]", "gamma [kN/m3]", "z [m]", "N_SPT", "fines [%]", "v_s [m/s]"])
        for row in (
            ["clay", 2, 18, *[None] * 3, 170],
            ["sand", 4, 19.5, 4.5, blows, 4, 190],
            ["clay", 24, 21, *[None] * 3, 480],
        ):
            sheet.append(row)
    book.save(content)
    page, grid = with_a_grid(served, new_page)
    drop(grid, "logs.xlsx", content.getvalue())
    page.get_by_role("button", name="Check all 2").click()
    expect(page.locator(".verdict h2")).to_have_text("FAIL")
    expect(grid).to_contain_text("logs.xlsx, sheet P-2")
    assert (served.root / "logs.xlsx").read_bytes() == content.getvalue()


def test_a_file_over_the_limit_is_refused_with_the_limit(served, site, new_page):
    page, grid = with_a_grid(served, new_page)
    grid.get_by_role("button", name="Paste or open a file").click()
    large = served.root.parent / "large.csv"
    large.write_bytes(b"1" * 10_000_001)
    page.locator(".drawer [type=file]").set_input_files(large)
    expect(page.get_by_role("alert")).to_have_text("The upload is over the limit of 10 MB.")
