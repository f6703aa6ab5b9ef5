"""Changing the rules in the browser."""

import re

import pypdf
import pytest
from playwright.sync_api import expect

import clausewise
from clausewise.catalogue.sources import shipped_annexes

IMPORTANCE = "EN1998-4/importance-factor"


def rule(page, name):
    return page.locator(f"[data-rule='{name}']")


def test_an_annex_is_edited_its_impact_read_and_it_is_saved(served, new_page):
    tank = served.example("tank.yaml")
    served.example("concrete_wall.yaml")
    page = new_page(f"{served.address}#rules=EN")
    expect(rule(page, IMPORTANCE)).to_contain_text("Recommended")
    rule(page, IMPORTANCE).get_by_label(re.compile(", II$")).fill("2.5")
    expect(page.locator(".difference")).to_contain_text(re.compile(r"1\s*to 2.5"))

    page.get_by_role("button", name="See the impact").click()
    expect(page.locator(".figure")).to_have_text([re.compile("^1"), re.compile("^0"), re.compile("^1")])
    expect(page.locator(".touched summary .chip")).to_have_text(["PASS", "FAIL"])
    page.locator(".touched summary").click()
    expect(page.locator(".touched")).to_contain_text("4.905 m/s²")  # 2.5 · 0.2 g
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    words = " ".join(sheet.extract_text() for sheet in pypdf.PdfReader(download.value.path()).pages)
    assert "tank.yaml" in words and "FAIL" in words and served.root.parent.name not in words
    assert len(list(served.root.iterdir())) == 2

    page.reload()
    page.get_by_label("Name of the new annex").fill("ACME")
    page.get_by_role("button", name="Save as an annex file").click()
    expect(rule(page, IMPORTANCE)).to_contain_text("Annex ACME")
    assert clausewise.check(tank, served.root / "ACME.yaml").values["project.gamma_I"] == 2.5


def test_a_formula_is_typeset_and_linted_as_it_is_typed(served, new_page):
    page = new_page(f"{served.address}#rules=EN")
    card = rule(page, "EN1998-1/lower-bound-factor")
    card.get_by_role("textbox").fill("sqrt(a_gg / g)")
    expect(card.locator(".formula .remark")).to_contain_text("a_gg")
    card.get_by_role("textbox").fill("sqrt(a_g / g) * 1 m")
    expect(card.locator("msqrt mfrac")).to_be_visible()
    expect(card.locator("> .remark")).to_contain_text("length")
    expect(page.get_by_role("button", name="Save as an annex file")).to_be_disabled()
    card.get_by_role("textbox").fill("sqrt(a_g / g)")
    expect(page.get_by_role("button", name="Save as an annex file")).to_be_enabled()


OFFICE = """\
# Office rules
annex: OFFICE
set:
  site.beta: 0.25        # agreed in 2024
change:
  - clause: EN1998-4/importance-factor
    table: {rows: [[III, 1.3]]}
"""


def test_an_office_annex_is_changed_in_place(served):
    (served.root / "office.yaml").write_text(OFFICE)
    changes = [
        {"clause": "EN1998-1/lower-bound-factor", "defines": "site.beta", "body": "0.30"},
        {"clause": IMPORTANCE, "keys": 1, "row": ["III", "1.35"]},
        {"clause": IMPORTANCE, "keys": 1, "row": ["IV", "1.7"]},
    ]
    draft = {"annex": "office.yaml", "mark": served.answer("choices", annex="office.yaml")["mark"], "changes": changes}
    served.answer("save_annex", **draft)
    expected = OFFICE.replace("0.25", "0.30").replace("[III, 1.3]", "[III, 1.35], [IV, 1.7]")
    assert (served.root / "office.yaml").read_text() == expected
    assert served.call("save_annex", **draft)[0] == 409


def test_an_annex_that_does_not_load_is_not_saved(served):
    changes = [{"clause": IMPORTANCE, "keys": 1, "row": ["II", "much"]}]
    assert served.answer("review_annex", annex="EN", changes=changes)["faults"][0]["clause"] == IMPORTANCE
    assert served.call("save_annex", annex="EN", name="X", changes=changes)[0] == 422
    assert list(served.root.iterdir()) == []


@pytest.mark.parametrize("annex", shipped_annexes())
def test_every_choice_typed_back_as_it_is_shown_changes_nothing(served, annex):
    def body(cases):
        texts = [{key: part["text"] for key, part in case.items() if part} for case in cases]
        return [case if "when" in case else {"otherwise": case["then"]} for case in texts]

    changes = []
    for shown in served.answer("choices", annex=annex)["rules"]:
        changes += [
            {"clause": shown["id"], "defines": d["defines"], "body": body(d["cases"])} for d in shown["definitions"]
        ]
        if table := shown["table"]:
            changes.append({"clause": shown["id"], "keys": table["keys"], "row": table["rows"][-1]})
    assert served.answer("review_annex", annex=annex, changes=changes) == {"faults": [], "differences": []}
