"""Sound silos, spoiled as an office might spoil them."""

import pytest
import yaml
from samples import ROOT

import clausewise

TYPED = ROOT / "docs" / "examples" / "silo.yaml"
ON_FOOTING = ROOT / "docs" / "examples" / "silo_on_footing.yaml"
ON_A_SKIRT = ROOT / "tests" / "twins" / "silo_on_a_checked_skirt.yaml"
UNANCHORED = ROOT / "tests" / "twins" / "silo_without_anchors.yaml"
PRESTANDARD = ROOT / "tests" / "twins" / "silo_to_the_prestandard.yaml"
LIGHT_STEEL = {"material": "steel", "m_empty": "20 t", "mu_wall": 0.2, "K": 0.4, "a_empty": "1.2 m/s2"}
TALL_CONCRETE = {"h_b": "28 m", "m_empty": "500 t", "h_empty": "15 m"}
SQUAT = {"h_b": "8 m", "K": 0.5, "mu_wall": 0.4, "gamma": "9 kN/m3", "phi_r": "30 deg"}
DUCTILE = {"q": 2, "ductility_class": "DCM", "q_system": 2, "Omega": 1.2}


def spoiled(path, sections=None, **changes):
    design = yaml.safe_load(path.read_text(encoding="utf8"))
    design["silo"] = {key: value for key, value in (design["silo"] | changes).items() if value is not None}
    for name, section in (sections or {}).items():
        design[name] = design[name] | section if isinstance(section, dict) else section
    return clausewise.check(design)


def status(result, name):
    return next(clause.status for clause in result.clauses if clause.id.endswith(f"/{name}"))


def courses(*plates):
    return {"sections": {"silo_courses": [{"h": "4 m", "s": f"{plate} mm"} for plate in plates]}}


@pytest.mark.parametrize(
    ("path", "changes", "clause", "expected"),
    [
        (TYPED, {"h_m": "7 m"}, "centre-fits-the-solid", "doubtful"),
        (TYPED, {"m": "200 t"}, "mass-fits-the-volume", "doubtful"),
        (TYPED, {"gamma": "5 kN/m3"}, "mass-fits-the-volume", "doubtful"),
        (TYPED, {"T": "2.8 s"}, "silo-period-is-credible", "doubtful"),
        (TYPED, {"T": "0.028 s"}, "silo-period-is-credible", "doubtful"),
        (TYPED, {"T": None, "alpha": 0.1}, "silo-response-fits-the-spectrum", "doubtful"),
        (TYPED, {"M_base": "612 kN*m"}, "silo-forces-fit-the-mass", "doubtful"),
        (TYPED, {"a_vert": "0.3 m/s2"}, "silo-vertical-response-is-credible", "doubtful"),
        (TYPED, {"r_anchors": "6.2 m"}, "silo-anchors-are-by-the-shell", "doubtful"),
        (TYPED, {"b_raft": "8 m"}, "silo-raft-mass-fits-its-size", "doubtful"),
        (TYPED, {"sections": {"site": {"z_w": "0 m"}}}, "silo-raft-feels-the-groundwater", "doubtful"),
        (TYPED, DUCTILE | {"q": 4, "q_system": 4}, "silo-system-factor-is-credible", "doubtful"),
        (ON_A_SKIRT, {"h_m": "8.6 m"}, "centre-fits-the-solid", "doubtful"),  # measured from the outlet
        (ON_A_SKIRT, {"s_skirt": "5 mm"}, "skirt-buckling", "fail"),
        (ON_A_SKIRT, DUCTILE, "dissipative-skirt-is-stocky", "doubtful"),
        (ON_FOOTING, courses(6, 4, 3, 3), "silo-course-buckling", "fail"),
        (ON_FOOTING, courses(8, 6, 4), "silo-wall-height", "out_of_range"),
        (ON_FOOTING, {"d_c": "8 m", "r_anchors": "4.1 m"}, "filling-pressure", "out_of_range"),
        (ON_FOOTING, {"sections": {"footing": {"D": "7 m"}}}, "tank-combined-bearing", "fail"),
        (ON_FOOTING, {"V_anchor_Rd": "35 kN"}, "silo-anchors-in-shear-and-tension", "fail"),
        (ON_FOOTING, {"sections": {"footing": {"V_Ed": "100 kN"}}}, "given-actions-hold-the-silo", "doubtful"),
        (ON_FOOTING, {"sections": {"footing": {"m": "900 t"}}}, "silo-footing-mass-fits-its-size", "doubtful"),
        (UNANCHORED, LIGHT_STEEL | {"d_c": "6 m"}, "shell-tipping", "fail"),
        (PRESTANDARD, courses(5, 4, 3, 3), "silo-course-buckling", "fail"),
        (UNANCHORED, TALL_CONCRETE | {"T": "1.1 s"}, "silo-period-is-credible", "doubtful"),
        (PRESTANDARD, {"F_fixing_Rd": "15 kN"}, "silo-fixings-elastic", "fail"),
        (PRESTANDARD, {"h_m": "3 m"}, "centre-fits-the-solid", "doubtful"),
    ],
)
def test_a_spoiled_silo_does_not_pass(path, changes, clause, expected):
    result = spoiled(path, **changes)
    assert status(result, clause) == expected
    assert result.verdict != "pass"


def test_a_tall_concrete_silo_may_leave_the_plateau():
    assert status(spoiled(UNANCHORED, **TALL_CONCRETE, T="0.65 s"), "silo-period-is-credible") == "computed"


def test_the_prestandard_passes_fixings_as_strong_as_their_anchors():
    assert spoiled(PRESTANDARD, F_fixing_Rd="150 kN").verdict == "pass"


def test_a_steel_skirt_is_known_to_be_bolted():
    assert spoiled(ON_A_SKIRT, anchorage=None).verdict == "pass"


def test_a_squat_silo_passes_from_its_drawing():
    """The friction is the pressure integrated numerically down the wall."""
    result = spoiled(ON_FOOTING, **SQUAT, **courses(6, 4))
    assert result.verdict == "pass"
    assert result.values["silo_courses.p_static"][0] == pytest.approx(22066.7, rel=1e-5)
    assert result.values["silo_courses.n_friction"][0] == pytest.approx(42267.1, rel=1e-5)
    assert status(spoiled(ON_FOOTING, **SQUAT, **courses(2, 2)), "silo-course-buckling") == "fail"


def test_the_whole_solid_would_have_held_the_light_shell_down():
    assert status(spoiled(UNANCHORED, **LIGHT_STEEL, d_c="6 m"), "silo-tipping") == "pass"


def test_the_vertical_component_presses_on_the_hopper():
    vertical = 52e3 * 2.7 * 0.12
    result = clausewise.check(TYPED)
    horizontal = result.values["silo_points.dp"][0]
    assert result.values["silo_points.p_Ed"][0] == pytest.approx(52e3 + vertical + 0.3 * horizontal)


def test_a_silo_without_plates_says_that_its_wall_is_not_covered():
    design = yaml.safe_load(TYPED.read_text(encoding="utf8"))
    del design["confirm"]
    modes = {mode["name"]: mode["status"] for mode in clausewise.check(design).to_dict()["failure_modes"]}
    assert modes["strength of the silo's wall"] == modes["bearing capacity"] == "not_covered"
