"""What the form asks, and in which order."""

import pytest
from playwright.sync_api import expect
from workbench.served import EXAMPLES, field, settled

import clausewise
from clausewise.api.form import form_data, summary_data, verdict_data
from clausewise.files.located import plain
from clausewise.files.yaml_reader import read_yaml


def form_of(design):
    return form_data(clausewise.check({"codes": ["EN1998-5"], **design}), "en")


def example(name):
    return plain(read_yaml(EXAMPLES / name))


@pytest.mark.parametrize(("part", "first"), [("wall", "wall.shape"), ("slope", "strata")])
def test_what_opens_a_calculation_is_asked_first_though_no_rule_waits_for_it(part, first):
    question = form_of({part: {}})["questions"][0]
    assert question["name"] == first and question["is_optional"]


def test_a_fact_that_follows_from_another_answer_is_asked_after_it():
    names = [question["name"] for question in form_of({"wall": {}})["questions"]]
    assert names.index("wall.type") < names.index("wall.rigid")


def test_a_finished_design_is_asked_nothing_optional():
    assert not any(question["is_optional"] for question in form_of(example("wall_gravity.yaml"))["questions"])


def test_bars_that_would_be_checked_are_offered():
    design = example("wall_cantilever.yaml")
    assert "wall.bar_toe" not in form_of(design)["offers"]
    for key in ("bar_toe", "spacing_toe", "bar_heel", "spacing_heel"):
        del design["wall"][key]
    assert {"wall.bar_toe", "wall.bar_heel"} <= set(form_of(design)["offers"])


def test_a_design_that_is_only_begun_has_no_governing_check():
    assert summary_data(clausewise.check({"codes": ["EN1998-4"], "tank": {}}), "en")["governing"] is None


def test_the_verdict_says_which_range_was_left():
    design = {**example("borehole.yaml"), "layers": str(EXAMPLES / "borehole.csv")}
    design["project"]["building_on_shallow_foundations"] = False  # its test at 21 m then counts
    assert any("21 m" in cause for cause in verdict_data(clausewise.check(design), "en")["ranges_left"])


def test_a_dry_slope_says_so_beside_an_open_field_for_its_water_line(served, new_page):
    slope = served.example("slope_strata.yaml")
    slope.write_text("".join(line for line in slope.read_text().splitlines(True) if "water:" not in line))
    page = new_page(served.design_address(slope.name), locale="es-ES")
    expect(page.locator("[data-name='slope.water']")).to_contain_text("no hay presión intersticial")
    field(page, "slope.water").fill("0; 98,5\n100\t105")
    settled(page)
    assert read_yaml(slope)["slope"]["water"] == [["0 m", "98.5 m"], ["100 m", "105 m"]]


def test_a_place_among_many_is_typed_and_suggested(served, new_page):
    towns = "".join(f"Town {number};0,1\n" for number in range(300))
    (served.root / "towns.csv").write_text(f"Town;site.a_gR [g]\n{towns}Cádiz;0,07\n", encoding="utf-8")
    (served.root / "office.yaml").write_text("annex: OFFICE\ntables: [{file: towns.csv, by: site.place, key: Town}]\n")
    tank = served.example("tank.yaml")
    tank.write_text("annex: office.yaml\n" + tank.read_text().replace("  a_gR: 0.2 g\n", ""))
    page = new_page(served.design_address("tank.yaml"))
    field(page, "site.place").fill("cad")
    assert settled(page) == "BAD INPUT"
    expect(page.locator("datalist option")).to_have_attribute("value", "Cádiz")
    field(page, "site.place").fill("cadiz")
    settled(page)
    expect(page.locator("[data-name='site.a_gR']")).to_contain_text("0.07")
    expect(page.locator("[data-name='site.a_gR']")).to_contain_text("towns.csv, line 302")
