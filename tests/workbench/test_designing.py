"""Designing in the browser."""

import json
import re

import pypdf
import pytest
from playwright.sync_api import expect
from workbench.served import EXAMPLES, field, paste, settled

import clausewise
from clausewise.files.yaml_reader import read_yaml

TANK = read_yaml(EXAMPLES / "tank.yaml")


def answer(page, name, value):
    control = field(page, name)
    if isinstance(value, bool):
        control.get_by_role("radio", name="Yes" if value else "No").check()
    elif control.evaluate("node => node.matches('select')"):
        control.focus()
        control.select_option(value)
    else:
        control.fill(re.sub(r" m$", "", value))  # a length is typed bare, beside its unit


def type_rows(page, name, rows):
    grid = page.locator(f"[data-name={name}]")
    grid.get_by_role("button", name="Type the rows").click()
    for index, row in enumerate(rows):
        if index:
            grid.get_by_role("button", name="Add a row").click()
        for key, value in row.items():
            settled(page)
            if not field(page, f"{name}.{index}.{key}").count():
                grid.get_by_label("Add a column").select_option(key)
            answer(page, f"{name}.{index}.{key}", value)


def next_question(page, answered):
    """The first that the example has an answer to."""
    for name in page.locator(".questions [data-name]").evaluate_all("nodes => nodes.map(n => n.dataset.name)"):
        section, _, key = name.partition(".")
        if name not in answered and section in TANK and (not key or key in TANK[section]):
            return name, TANK[section][key] if key else TANK[section]
    return None, None


def test_a_tank_from_a_blank_page_to_a_pdf(served, new_page):
    page = new_page(served.address)
    page.get_by_role("button", name=re.compile("^Tank")).click()
    page.get_by_label("Title").fill("Fire water tank")
    page.keyboard.press("Enter")
    assert settled(page) == "INCOMPLETE"
    assert page.locator(".questions [data-name]").first.get_attribute("data-name") == "tank.shape"
    page.get_by_role("button", name=re.compile(r"Show \d+ more")).click()
    answered = set()
    while (question := next_question(page, answered))[0]:
        (answer if "." in question[0] else type_rows)(page, *question)
        answered.add(question[0])
        settled(page)
    assert settled(page) == "PASS"

    page.get_by_role("link", name="Hand over").click()
    page.get_by_label("Job").fill("J-4471")
    settled(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    assert download.value.suggested_filename == "Fire water tank.pdf"
    words = " ".join(sheet.extract_text() for sheet in pypdf.PdfReader(download.value.path()).pages[:2])
    assert "Fire water tank" in words and "PASS" in words
    assert [path.name for path in served.root.iterdir()] == ["Fire water tank.yaml"]
    typed, example = clausewise.check(served.root / "Fire water tank.yaml"), clausewise.check(EXAMPLES / "tank.yaml")
    assert typed.verdict == "pass" and typed.values["tank.Q"] == pytest.approx(example.values["tank.Q"], rel=1e-12)


@pytest.fixture
def tank(served):
    return served.example("tank.yaml")


def test_a_fault_shows_at_its_field_and_leaves_no_verdict(served, tank, new_page):
    before, page = tank.read_text(), new_page(served.design_address("tank.yaml"))
    field(page, "tank.H").fill("7 kg")
    assert settled(page) == "BAD INPUT"
    expect(page.locator("[data-name='tank.H'] .remark")).to_contain_text("is a length")
    assert page.locator(".check").count() == 0 and "H: 7 kg " in tank.read_text()
    assert page.locator(".questions [data-name]").count() == 0
    place = field(page, "tank.H").bounding_box()
    field(page, "tank.H").fill("")
    assert settled(page) == "INCOMPLETE"
    expect(field(page, "tank.H")).to_be_focused()
    assert field(page, "tank.H").bounding_box() == pytest.approx(place, abs=1)
    field(page, "tank.H").press_sequentially("7.2")
    assert settled(page) == "PASS" and tank.read_text() == before


def test_a_derived_value_opens_its_derivation_and_can_be_overridden(served, tank, new_page):
    page = new_page(served.design_address("tank.yaml"))
    page.get_by_label("Find an input").fill("project.gamma_I")
    row = page.locator("[data-name='project.gamma_I']")
    row.locator(".derived").click()
    expect(page.get_by_role("dialog")).to_contain_text("Importance class")
    page.keyboard.press("Escape")
    row.get_by_role("button", name="Override").click()
    page.keyboard.type("1.25")
    settled(page)
    assert clausewise.check(tank).values["site.a_g"] == pytest.approx(1.25 * 0.2 * 9.81)
    expect(row).to_contain_text("overrides the rules")
    row.get_by_role("button", name="Clear").click()
    expect(row.locator(".derived")).to_have_text("1")
    assert "gamma_I" not in tank.read_text()


def test_spanish_has_decimal_commas_and_the_file_keeps_its_points(served, tank, new_page):
    page = new_page(served.design_address("tank.yaml"), locale="es-ES")
    assert settled(page) == "CUMPLE"
    expect(field(page, "tank.H")).to_have_value("7,2")
    field(page, "tank.H").fill("7,125")
    field(page, "tank.h_r").fill("8,300")
    assert settled(page) == "CUMPLE"
    values = clausewise.check(tank).values
    assert (values["tank.H"], values["tank.h_r"]) == (7.125, 8.3) and "8.300" not in tank.read_text()
    assert re.fullmatch(r"0,\d\d", page.locator(".check b").first.inner_text())


def test_a_bare_fraction_shows_as_the_percentage_that_it_is(served, tank, new_page):
    tank.write_text(tank.read_text().replace("  q: 1\n", "  q: 1\n  xi_con: 0.005\n"))
    expect(field(new_page(served.design_address("tank.yaml")), "tank.xi_con")).to_have_value("0.5")


def test_cells_pasted_without_headings_fill_the_grid_from_the_cursor(served, tank, new_page):
    page = new_page(served.design_address("tank.yaml"))
    paste(field(page, "courses.3.h"), "1,5\t7\r\n0.5\t4 mm\r\n")
    settled(page)
    values = clausewise.check(tank).values
    assert values["courses.h"][2:] == [2, 1.5, 0.5] and values["courses.s"][3:] == pytest.approx([0.007, 0.004])


def test_a_requirement_is_confirmed_and_a_doubt_answered(served, tank, new_page):
    page = new_page(served.design_address("tank.yaml", "clauses"))
    page.locator(".clause").get_by_role("button", name="Confirm").first.click()
    page.get_by_label("Note: how it is met").fill("See drawing 12: rev. B")
    page.get_by_label("Your name").fill("M. R.")
    page.reload()  # a note that was begun is not lost
    page.get_by_role("button", name="Save the note").click()
    expect(page.locator(".clause:has(blockquote) .chip")).to_have_text("confirmed")
    assert {"state": "met", "note": "See drawing 12: rev. B", "name": "M. R."} in read_yaml(tank)["confirm"].values()

    page.get_by_role("link", name="Inputs").click()
    field(page, "tank.F_fixing_Rd").fill("90000")
    assert settled(page) == "INCOMPLETE"
    while page.locator(".messages li.doubtful").count():
        page.locator(".messages li.doubtful").first.get_by_role("button", name="Answer").click()
        page.locator(".clause").get_by_role("button", name="Answer").click()
        page.keyboard.type("Welded to the hull.")
        page.get_by_role("button", name="Save the note").click()
        settled(page)
    assert settled(page) == "PASS" and read_yaml(tank)["justify"]["tank.F_fixing_Rd"] == "Welded to the hull."


def test_it_is_sized_plotted_and_compared_with_the_revision_before(served, tank, new_page):
    page = new_page(served.design_address("tank.yaml", "handover"))
    page.get_by_label("Keep it as revision").fill("A")
    page.get_by_role("button", name="Keep", exact=True).click()
    expect(page.get_by_text("Kept in revisions/tank A.json")).to_be_visible()

    page.get_by_role("link", name="Size and plot").click()
    page.get_by_role("combobox", name="Against", exact=True).select_option("tank.freeboard")
    page.get_by_role("button", name="Plot", exact=True).click()
    expect(page.locator(".plot figcaption")).to_contain_text("PASS")
    page.get_by_label("Add an input to size").select_option("tank.n_anchors")
    page.locator(".size-line input").fill("4; 48; 64")
    page.get_by_role("button", name="Find the lightest").click()
    page.get_by_role("button", name="Apply these sizes").click()
    assert settled(page) == "PASS" and read_yaml(tank)["tank"]["n_anchors"] == "48"
    expect(page.locator(".sheet .outdated")).to_have_text("Out of date. Run it again.")

    page.get_by_role("link", name="Hand over").click()
    page.get_by_role("button", name="Compare").click()
    expect(page.locator(".moves").first.locator("tbody tr")).to_have_text(re.compile(r"anchors.*32\s*48"))


def test_each_kind_of_report_downloads(served, tank, new_page):
    page, sizes = new_page(served.design_address("tank.yaml", "handover")), {}
    settled(page)
    for tile in page.locator(".tile:not(:has-text('PDF'))").all():
        with page.expect_download() as download:
            tile.click()
        sizes[download.value.suggested_filename] = download.value.path().read_bytes()
        expect(page.locator(".progress")).to_have_count(0)
    assert {"tank.docx", "tank.html", "tank.xlsx", "tank.md", "tank.json"} <= sizes.keys()
    assert json.loads(sizes["tank.json"])["verdict"] == "pass" and sizes["tank.xlsx"].startswith(b"PK")


def test_an_office_clause_gets_its_field(served, tank, new_page):
    (served.root / "office.yaml").write_text(
        "annex: OFFICE\n"
        "quantities:\n  tank.coat: {name: Thickness of the coating, unit: mm, min: 0}\n"
        "clauses:\n  - {id: coat, scope: tank, title: The coating is thick enough, check: 2 mm <= coat}\n"
    )
    page = new_page(served.design_address("tank.yaml"))
    page.get_by_text("Title, codes and annex").click()
    page.get_by_label("National annex").select_option("office.yaml")
    assert settled(page) == "INCOMPLETE"
    page.locator(".questions").get_by_label("Thickness of the coating").fill("1")
    assert settled(page) == "FAIL"
    expect(page.locator(".check").first).to_contain_text(re.compile("The coating is thick enough.*2.00"))


def test_the_questions_can_be_answered_by_keyboard(served, new_page):
    page = new_page(served.design_address(served.answer("start", kind="tank", title="Keys")["file"]))
    settled(page)
    expect(field(page, "tank.shape")).to_be_focused()
    for _ in range(3):
        page.keyboard.press("ArrowDown")
        settled(page)
        page.keyboard.press("Enter")
    assert len(read_yaml(served.root / "Keys.yaml")["tank"]) == 3
