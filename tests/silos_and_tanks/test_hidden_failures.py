"""Silos, pipes and sections whose failure a typed value or a declaration would hide, each beside a sound twin."""

import math

import pytest
from variants import G, check, status, variant

import clausewise

SKIRT, MAIN, SPAN, WALL = "silo_on_a_checked_skirt", "pipeline_buried", "pipe_on_a_span", "concrete_wall"
STILL = {"fault_crossing": False, "ground_failure": False}


def doubts(result):
    return {clause.id.split("/")[-1] for clause in result.clauses if clause.status == "doubtful"}


@pytest.mark.parametrize(
    ("name", "quantity", "favour"),
    [
        (SKIRT, "silo.V_solid", 0.8),
        (SKIRT, "silo.sigma_skirt", 0.8),
        (SKIRT, "silo.Q_fab", 1.2),
        ("silo_on_footing", "silo.V_anchor", 0.8),
        ("silo_on_footing", "silo.mu_base", 1.2),
        ("reservoir_wall", "concrete.R_mid", 0.8),
        ("reservoir_wall", "concrete.M_wall_E", 0.8),
        (WALL, "concrete.w_k", 0.8),
        (WALL, "concrete.w_max", 1.2),
        (SPAN, "pipeline.sigma_hoop", 0.8),
        (SPAN, "pipeline.q_max", 1.2),
        (MAIN, "pipeline.eps_c_limit", 1.2),
        (MAIN, "pipeline.eps_Ed", 0.8),
        (MAIN, "pipeline.L_fault_zone", 0.8),
    ],
)
def test_a_favourable_typed_step_is_a_doubt_and_a_rounded_one_is_not(name, quantity, favour):
    section, key = quantity.split(".")
    derived = check(name).to_dict()["values"][quantity]

    def typed(factor):
        return check(name, **{section: {key: f"{derived['value'] * factor:.8f} {derived['unit']}"}})

    assert quantity in doubts(typed(favour))
    assert typed(1.01 if favour > 1 else 0.99).verdict == "pass"


def test_a_typed_stress_does_not_save_a_thin_course():
    design = variant("silo_on_footing")
    design["silo_courses"][0]["s"] = "4 mm"
    assert clausewise.check(design).verdict == "fail"
    design["silo_courses"][0]["sigma_x"] = "10 MPa"
    assert "silo_courses.sigma_x" in doubts(clausewise.check(design))


def test_only_the_solid_that_hangs_on_the_wall_relieves_the_anchors():
    values = check("silo_on_footing").values
    z_0 = 1.5 / (0.65 * 0.33)
    hung = 8000 * math.pi * 9 * (15 - z_0 * (1 - math.exp(-15 / z_0)))
    tension = (2 * values["silo.M_base"] / 3.08 - hung - values["silo.m_empty"] * G) / 40
    assert check("silo_on_footing", silo={"F_anchor": f"{tension:.0f} N"}).verdict == "pass"
    low = check("silo_on_footing", silo={"F_anchor": f"{0.85 * tension:.0f} N"})
    assert doubts(low) == {"silo-elastic-anchors-hold-the-moment"}


def test_a_typed_tension_in_a_squat_silo_needs_no_friction():
    squat = check("silo_on_footing", silo={"F_anchor": "100 kN", "h_b": "9 m"})
    assert status(squat, "silo-elastic-anchors-hold-the-moment") == "computed"


def test_some_support_must_hold_the_pipe_along_its_axis():
    design = variant("pipeline_above_ground")
    del design["pipeline_supports"][0]
    assert doubts(clausewise.check(design)) == {"pipeline-is-held-along-its-axis"}


@pytest.mark.parametrize(
    ("name", "section", "sound", "spoiled", "clause"),
    [
        (SKIRT, "silo", {}, {"anchorage": "monolithic"}, "silo-bolts-are-not-hidden"),
        (MAIN, "pipeline", STILL, STILL | {"eps_t_ground": "4 %"}, "pipeline-unchecked-strains-are-harmless"),
        (
            SPAN,
            "pipeline",
            {"a_vertical": "3 m/s2"},
            {"a_vertical": "0.3 m/s2"},
            "pipeline-vertical-acceleration-is-credible",
        ),
        # p r/t is 226 and 301 MPa.
        (
            "pipeline_above_ground",
            "pipeline",
            {"p": "6 MPa", "f_y": "235 MPa"},
            {"p": "8 MPa", "f_y": "235 MPa"},
            "pipeline-holds-its-pressure",
        ),
        # The struts crush at 0.5 d ν f_cd = 2086 kN/m.
        (
            WALL,
            "concrete",
            {"N_Ed": "-54 kN/m", "M_Ed": "200 kN*m/m", "shear_links": True, "V_Ed": "400 kN/m"},
            {"N_Ed": "-54 kN/m", "M_Ed": "200 kN*m/m", "shear_links": True, "V_Ed": "2600 kN/m"},
            "links-cannot-save-the-struts",
        ),
        # Without compression V_Rd,c is 217 kN/m, and M_Rd 402 kN m/m.
        (
            WALL,
            "concrete",
            {"N_Ed": "-1500 kN/m", "M_Ed": "200 kN*m/m", "V_Ed": "200 kN/m"},
            {"N_Ed": "-1500 kN/m", "M_Ed": "200 kN*m/m", "V_Ed": "300 kN/m"},
            "shear-needs-no-passing-compression",
        ),
        (
            WALL,
            "concrete",
            {"N_Ed": "-1500 kN/m", "M_Ed": "400 kN*m/m"},
            {"N_Ed": "-1500 kN/m", "M_Ed": "500 kN*m/m"},
            "bending-needs-no-passing-compression",
        ),
    ],
)
def test_the_spoiled_design_is_caught_and_its_twin_passes(name, section, sound, spoiled, clause):
    assert check(name, **{section: sound}).verdict == "pass"
    assert status(check(name, **{section: spoiled}), clause) == "doubtful"


def test_typed_wall_loads_are_held_to_janssen_only_in_a_slender_silo():
    courses = [{"h": "4 m", "s": "8 mm", "p_static": "25 kPa", "n_friction": "60 kN/m"}] * 4
    assert "silo-course-loads-reach-janssen" in doubts(check("silo_on_footing", silo_courses=courses))
    squat = check("silo_on_footing", silo={"h_b": "9 m"}, silo_courses=courses)
    assert status(squat, "silo-course-loads-reach-janssen") == "not_applicable"
    assert status(squat, "filling-pressure") != "out_of_range"


def test_anchors_too_close_to_fit_are_a_doubt():
    # On a radius of 3.08 m, 480 anchors are 40 mm apart and 48 are 403 mm apart.
    assert "silo-anchors-fit-on-their-circle" in doubts(check("silo_on_footing", silo={"n_anchors": 480}))
    assert check("silo_on_footing", silo={"n_anchors": 48}).verdict == "pass"


def test_concrete_too_weak_for_its_exposure_is_a_doubt():
    assert "concrete-is-strong-enough-to-last" in doubts(check("reservoir_wall", concrete={"f_ck": "12 MPa"}))
    assert check("reservoir_wall", concrete={"f_ck": "30 MPa"}).verdict == "pass"


def test_a_pipe_too_small_for_its_mass_is_a_doubt():
    # Solid steel of radius 30.5 mm has 23 kg/m, and the example gives 400 kg/m.
    assert "pipeline-radius-fits-the-mass" in doubts(check("pipeline_above_ground", pipeline={"r": "30.5 mm"}))
    assert check("pipeline_above_ground").verdict == "pass"
