"""Sound buildings, each spoiled in one way that must not pass."""

from pathlib import Path

import pytest
import yaml

import clausewise

TWINS = Path(__file__).parents[1] / "twins"


def twin(name):
    return yaml.safe_load((TWINS / f"building_{name}.yaml").read_text(encoding="utf8"))


def held_back_by(design):
    result = clausewise.check(design)
    faults = {clause.id.partition("/")[2] for clause in result.clauses if clause.status in ("fail", "doubtful")}
    return result.verdict, faults


@pytest.mark.parametrize(
    ("storey", "change", "guard"),
    [
        (0, {"k": "220 MN/m"}, "no-soft-storey"),
        (0, {"k": "1500 MN/m"}, "no-abrupt-setback"),
        (4, {"m": "800 t"}, "no-heavy-floor"),
        (3, {"m": "150 t"}, "no-light-floor"),
        (2, {"G": "4500 kN"}, "mass-fits-the-loads"),
    ],
)
def test_storeys_that_deny_what_is_declared(storey, change, guard):
    design = twin("regular_in_height")
    design["storeys"][storey] |= change
    verdict, faults = held_back_by(design)
    assert verdict == "incomplete" and guard in faults


def test_a_soft_storey_may_be_analysed_by_modes():
    design = twin("regular_in_height")
    design["storeys"][0]["k"] = "220 MN/m"
    design["building"] |= {"method": "modal", "L_perp": "22 m"}
    assert held_back_by(design) == ("pass", set())


def test_a_central_core_leaves_the_outer_frames_more_torsion():
    design = twin("with_end_walls") | {"frames": [{"x": "-11 m", "k": 1}, {"x": "0 m", "k": 18}, {"x": "11 m", "k": 1}]}
    assert held_back_by(design) == ("incomplete", {"torsion-factor-covers-the-floor"})
    torsional = 2 * 2 * 11**2 / 20
    expected = 1 + (0.03 + 0.05) * 22 * 11 / torsional
    assert clausewise.check(design).values["frames.gamma_floor"][0] == pytest.approx(expected)


def test_frames_that_are_off_centre_deny_a_small_eccentricity():
    design = twin("with_end_walls")
    design["frames"][3]["k"] = 4.6
    assert held_back_by(design) == ("incomplete", {"eccentricity-fits-the-frames"})


@pytest.mark.parametrize("a_b", ["0.0001 g", "0.2 g"])
def test_a_storey_that_buckles_fails_in_any_earthquake(a_b):
    design = twin("with_second_order")
    design["ncse"]["a_b"] = a_b
    design["storeys"][0]["k"] = "4 MN/m"
    result = clausewise.check(design)
    assert result.verdict == "fail"
    assert result.values["building.theta_elastic"] == pytest.approx(1740e3 * 9.81 / (4e6 * 4))


def test_a_second_order_analysis_does_not_excuse_any_index():
    design = twin("with_second_order")
    design["storeys"][0]["k"] = "30 MN/m"
    assert held_back_by(design) == ("incomplete", {"stability-index-is-moderate"})


def test_a_period_that_the_stiffnesses_deny():
    design = twin("regular_in_height")
    design["building"]["T_F"] = "1.5 s"
    assert held_back_by(design) == ("incomplete", {"period-fits-the-stiffness"})


def test_a_ground_type_that_the_layers_deny():
    design = twin("regular_in_height") | {"layers": [{"h": "25 m", "v_s": "150 m/s"}]}
    assert held_back_by(design) == ("incomplete", {"ground-fits-the-layers"})


def frame(roof, ground_stiffness=330, width=24):
    floors = [(3.8, 390, ground_stiffness), (3, 370, 400), (3, 370, 360), (3, 365, 300), (3, roof, 240)]
    model = {"method": "modal", "system": "concrete_frame", "damping": "5 %", "mu": 3, "eccentricity": "4 %"}
    return {
        "codes": ["NCSE-02"],
        "ncse": {"a_b": "0.23 g", "K": 1, "importance": "normal", "ground_type": "III"},
        "building": model | {"well_braced": False, "L_perp": f"{width} m"},
        "storeys": [{"h": f"{h} m", "m": f"{m} t", "k": f"{k} MN/m"} for h, m, k in floors],
    }


def test_a_light_roof_is_doubted_only_where_the_verdict_rests_on_it():
    # On 130 MN/m the ground storey's μ P/(k h) is 0.108 under the true roof, and 0.091 under a tenth of it.
    assert held_back_by(frame(310, 130)) == ("fail", {"second-order-negligible"})
    assert held_back_by(frame(31, 130)) == ("incomplete", {"light-roof-decides-nothing"})
    assert held_back_by(frame(31)) == ("pass", set())


def test_a_width_too_small_for_the_floors():
    assert held_back_by(frame(310, width=2.4)) == ("incomplete", {"width-fits-the-mass"})
    assert held_back_by(frame(310, width=7)) == ("pass", set())


@pytest.mark.parametrize("a_b", ["0.04 m/s2", "0.07 m/s2", "0.2 m/s2", "0.24 m/s2"])
def test_a_value_of_the_map_typed_in_metres_per_second_squared(a_b):
    design = twin("regular_in_height")
    design["ncse"]["a_b"] = a_b
    verdict, faults = held_back_by(design)
    assert verdict == "incomplete" and "basic-acceleration-is-in-g" in faults


@pytest.mark.parametrize("a_b", ["0.01 g", "0.02 g", "0.025 g", "0.039 g"])
def test_a_site_of_low_seismicity_is_not_doubted(a_b):
    design = twin("regular_in_height")
    design["ncse"]["a_b"] = a_b
    assert held_back_by(design) == ("pass", set())
