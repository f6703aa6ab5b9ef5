"""Sections as an office might spoil them, and what stands on a slope."""

import json

import pytest
import yaml
from ground.sections import GROUND, line, section
from samples import ROOT, changed, tank

import clausewise

SOIL = (15, 30, 19, GROUND)
RIDGE = {"height": "45 m", "angle": "35 deg", "topography": "ridge", "loose_surface_layer": False, "relative_height": 1}
RIDGE |= {"irregular": False, "degrading_soil": False, "k_crit": 0.4}
SITE = {"near_active_fault": False, "loose_saturated_sand": False}


def sound(*strata, **slope):
    return section(strata or [SOIL], unfactored=False, **slope)


def example(name, **sections):
    return changed(yaml.safe_load((ROOT / "docs" / "examples" / f"{name}.yaml").read_text("utf8")), **sections)


def doubts(design):
    result = clausewise.check(design)
    raised = {clause.id.partition("/")[2] for clause in result.clauses if clause.status == "doubtful"}
    assert result.verdict == ("incomplete" if raised else "pass")
    return raised


@pytest.mark.parametrize(
    ("design", "cause"),
    [
        (sound(SOIL, (9, 25, 19, [(-30, -2), (60, -2)]), (9, 25, 19, [(-30, -6), (60, 3)])), "stratum 3 crosses"),
        (sound(SOIL, (9, 25, 19, [(-30, 12), (60, 12)])), "stratum 2 is nowhere below the ground"),
        (sound(SOIL, (9, 25, 19, [(0, -2), (60, -2)])), "stratum 2 stops short of x = -30 m"),
        (sound(water=line([(-30, 0), (60, 12)])), "above the ground at x = 0 m and is not level"),
        (sound(water=line([(0, 0), (60, 5)])), "water line stops short"),
        (sound(y_floor="8 m"), "It is a level, not a depth"),
        (sound((15, 30, 19, [(0, 5), (50, 5)])), "the line is level"),
    ],
)
def test_a_section_that_can_be_read_two_ways_gets_no_circle_and_says_why(design, cause):
    result = clausewise.check(design)
    stability = next(clause for clause in result.clauses if clause.id == "EN1998-5/slope-stability")
    assert (result.verdict, stability.status) == ("incomplete", "out_of_range")
    assert cause in stability.reason
    assert "slope.surface" not in result.values


@pytest.mark.parametrize(
    ("top", "cause"),
    [
        ([["0 m", "0 m"], ["9 m", "4 m"], ["8 m", "6 m"], ["20 m", "6 m"]], "turns back at point 3"),
        ([["0 m", "0 m"], ["0 m", "4 m"]], "no width"),
        ([["0 m", "0 m"]], "is a line of 2 to"),
        ([["0 m", "0 m"], ["9", "5 m", "4 m"]], "A decimal takes a point"),
        ([[0, 0], [20, 10]], "has no unit"),
        ("10 m", "is a line of 2 to"),
    ],
)
def test_a_line_that_is_mistyped_is_refused(top, cause):
    design = sound()
    design["strata"][0]["top"] = top
    with pytest.raises(clausewise.InputError, match=cause):
        clausewise.check(design)


def test_the_lines_of_a_result_are_lists_of_points(run):
    values = json.loads(run("check", ROOT / "docs" / "examples" / "slope_strata.yaml", "--format", "json").out)[
        "values"
    ]
    assert values["strata.top"]["value"][2] == [[0, 95], [100, 98]]
    assert len(values["slope.surface"]["value"]) == len(values["slices.W"]["value"]) + 1


def test_a_circle_at_the_edge_of_the_search_is_a_doubt():
    assert doubts(sound()) == set()
    assert doubts(sound((15, 30, 19, [(-30, 0), (0, 0), (20, 10), (21, 10)]))) == {"circle-within-profile"}
    clay = sound((0, 0, 19, [(-60, 0), (0, 0), (20, 10), (90, 10)]), y_floor="-4 m")
    clay["strata"][0] |= {"c": None, "phi": None, "c_u": "80 kPa"}
    assert doubts(clay) == {"circle-above-floor"}
    assert doubts(changed(clay, slope={"firm_floor": True})) == set()


@pytest.mark.parametrize(
    ("design", "doubt"),
    [
        (sound(k_crit=0.5), "given-coefficient-agrees-with-search"),
        (sound(k_h=0.01), "slope.k_h"),
        (sound((150, 25, 19, GROUND)), "cohesion-is-effective"),
        (sound(water=line([(-30, -90), (60, -85)])), "water-is-given-by-levels"),
        (sound((0, 31, 19, [(-40, 0), (0, 0), (60, 10), (100, 10)]), water=line([(-40, 0), (0, 0), (100, 9)])),
         "saturated-stratum-does-not-degrade"),
        (changed(sound(water=line([(-30, -9), (60, -9)])), site={"z_w": "2 m"}), "water-line-reaches-the-water-table"),
        (sound(saturated=True), "water-line-is-given"),
        (changed(sound(), site={"z_w": "1 m"}), "water-line-is-given"),
        (sound(saturated=False, water=line([(-30, 0), (0, 0), (60, 6)])), "unsaturated-slope-is-dry"),
        (sound((90, 0, 19, GROUND), y_floor="-2 m", firm_floor=True), "undrained-strength-is-named"),
        (sound(SOIL, (0, 20, 19, [(-30, -3), (60, -3)]), (30, 35, 20, [(-30, -3.3), (60, -3.3)])), "no-weak-seam"),
        (sound(method="rigid_block", d_perm="0 mm", d_lim="2 mm") | {"site": SITE | tank()["site"] | {"a_gR": "0.5 g"}},
         "displacement-fits-the-slope"),
    ],
)  # fmt: skip
def test_a_fact_that_the_section_denies_is_a_doubt(design, doubt):
    assert doubt in doubts(design)


def test_the_profile_gives_the_relief_that_amplifies():
    high = sound(
        (60, 35, 20, [(-150, 0), (0, 0), (80, 40), (250, 42)]), topography="isolated", loose_surface_layer=True
    )
    values = clausewise.check(changed(high, project={"importance_class": "III"})).values
    assert (values["slope.height"], values["slope.S_T"]) == pytest.approx((40, 1.44))
    assert values["slope.k_h"] == pytest.approx(0.5 * 1.2 * 0.12 * 1.2 * 1.44)


def test_a_tank_on_a_crest_has_all_its_accelerations_amplified_once_even_over_a_deep_slide():
    level = tank(project={"importance_class": "III"}, site=SITE) | {"codes": ["EN1998-4", "EN1998-5"]}
    plain = clausewise.check(level).values
    for deep, k_h in ((False, 0.5 * 0.288 * 1.4), (True, 0.5 * 0.288)):
        values = clausewise.check(level | {"slope": RIDGE | {"deep_seated": deep}}).values
        assert values["slope.k_h"] == pytest.approx(k_h)
        for name in ("tank.Q", "tank.M", "tank.d_max", "site.d_g", "site.a_v_max"):
            assert values[name] == pytest.approx(1.4 * plain[name])


def test_a_slope_just_under_30_m_does_not_pass_for_want_of_amplification():
    assert doubts(example("slope", slope={"height": "29 m"})) == set()
    marginal = example("slope", slope={"height": "29 m", "k_crit": 0.12})
    assert doubts(marginal) == {"lower-slope-holds-if-amplified"}
    assert doubts(changed(marginal, slope={"S_T": 1})) == set()


def test_a_wall_has_the_overall_stability_of_the_same_section_drawn_as_a_slope():
    block = {"x_G": "1.6 m", "W": "256 kN/m"}
    wall = clausewise.check(example("wall_overall_stability", wall=block, backfill={"beta": "0 deg", "q": "0 kPa"}))
    strata = [
        (0, 33, 19, [(-35, 0), (0, 0), (0, 4), (50, 4)]),
        (2000, 45, 20, [(-35, 0), (0, 0), (0, 4), (3.2, 4), (3.2, 0), (50, 0)]),
        (75 / 1.4 * 1.25, 0, 1.95 * 9.81, [(-35, 0), (50, 0)]),
    ]
    slope = clausewise.check(sound(*strata, y_floor="-6 m"))
    assert wall.values["wall.k_crit"] == pytest.approx(slope.values["slope.k_crit"], rel=0.003)


def test_a_wall_on_soft_clay_fails_as_a_whole():
    # The fill's 76 kPa is more than the 5.52 c_u/1.4 = 71 kPa that a circle can hold beside level ground.
    result = clausewise.check(example("wall_overall_stability", soil={"c_u": "18 kPa"}))
    overall = next(clause for clause in result.clauses if clause.id == "EN1998-5/ground-around-wall-holds")
    assert (overall.status, result.values["wall.k_crit"]) == ("fail", 0)
