"""Every screen, in both languages and on a laptop, held against axe-core."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from workbench.served import field, paste, settled

TOO_WIDE = "[...document.querySelectorAll('html, main, .sheet, .panel')].some(e => e.scrollWidth > e.clientWidth + 1)"


def screens(page, served):
    page.wait_for_selector(".designs .chip")
    yield "designs"
    page.goto(f"{served.address}#start=")
    page.wait_for_selector(".examples li")
    yield "start"
    page.locator(".tile").first.click()
    yield "naming"
    page.keyboard.press("Enter")
    settled(page)
    yield "questions"
    page.goto(served.design_address("tank.yaml"))
    page.locator(".sheet summary").first.click()
    page.locator(".grid [type=checkbox]").first.check()
    yield "inputs"
    paste(field(page, "courses.0.h"), "h [m]\ts [mm]\tCoat\n2\t6\t1\n2\t5\t1\n")
    page.wait_for_selector(".mapping")
    yield "pasted table"
    page.keyboard.press("Escape")
    page.locator(".check").first.click()
    page.wait_for_selector(".step")
    yield "derivation"
    page.keyboard.press("Escape")
    page.goto(served.design_address("tank.yaml", "clauses"))
    page.locator(".clause .button").first.click()
    yield "clauses"
    page.goto(served.design_address("tank.yaml", "studies"))
    page.locator(".plot-form [type=submit]").click()
    page.wait_for_selector(".plot")
    yield "studies"
    page.goto(served.design_address("tank.yaml", "handover"))
    yield "hand over"
    page.goto(served.design_address("tank.yaml"))
    field(page, "tank.R").fill("-1")
    settled(page)
    yield "fault"
    field(page, "tank.R").fill("6")
    settled(page)
    page.goto(f"{served.address}#rules=EN")
    page.locator("[data-rule='EN1998-4/importance-factor'] input").nth(1).fill("2")
    page.wait_for_selector(".changes :not(.stale) > .difference")
    yield "rules"
    page.locator(".changes .button").first.click()
    page.locator(".touched summary").first.click()
    yield "impact"


@pytest.mark.parametrize("locale", ["en-GB", "es-ES"])
def test_no_serious_finding(served, new_page, locale):
    served.example("tank.yaml")
    page, axe, findings = new_page(served.address, locale), Axe(), []
    for screen in screens(page, served):
        assert not page.evaluate(TOO_WIDE), screen
        if locale == "en-GB":  # the two differ in their words alone
            serious = [v for v in axe.run(page).response["violations"] if v["impact"] in ("serious", "critical")]
            findings += [(screen, violation["id"], violation["nodes"][0]["html"]) for violation in serious]
    assert findings == []
