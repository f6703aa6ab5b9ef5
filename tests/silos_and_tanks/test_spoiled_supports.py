"""Towers, saddles and anchors that an office might get wrong, and steps of the calculation typed by hand."""

import math

import pytest
from silos_and_tanks.tank_designs import G, check, with_status

ANCHORED, OIL, SHAFT = "tank_with_anchors_in_shear", "tank_unanchored", "tower_on_a_ductile_shaft"
VESSEL, STEEL_TOWER = "vessel_on_saddles", "tower_on_a_steel_shaft"
PRESTANDARD = {"codes": ["ENV1998-4"], "project": {"reliability_class": 2, "use": "potable_water"}}
EDITIONS = pytest.mark.parametrize("edition", [{}, PRESTANDARD], ids=["EN", "ENV"])

DOUBTFUL = [
    (SHAFT, {"support": "ground", "method": "rigid", "q": 1}, "tank-on-the-ground-has-no-tower"),
    (SHAFT, {"t_shaft": "80 mm"}, "concrete-shaft-can-be-cast"),
    (SHAFT, {"D_shaft": "2 m", "t_shaft": "120 mm", "h_s": "8 m", "q": 1}, "shaft-can-carry-the-tank"),
    (SHAFT, {"D_shaft": "15 m"}, "shaft-fits-under-the-tank"),
    (SHAFT, {"anchored": False, "b_base": "5 m"}, "shaft-tips-on-its-wall"),
    (SHAFT, {"m_floor": "8 t"}, "raised-floor-fits-its-area"),
    (SHAFT, {"m_s": "15 t"}, "moving-mass-fits-the-shaft"),
    (STEEL_TOWER, {"t_shaft": "4 mm"}, "shaft-can-carry-the-tank"),
    (STEEL_TOWER, {"anchorage": "monolithic"}, "monolithic-joint-has-no-anchors"),
    (VESSEL, {"h_s": "6 m", "h_empty": "7.5 m"}, "saddles-are-low"),
    (VESSEL, {"m_w": "9 t"}, "gas-fits-the-vessel"),
    (ANCHORED, {"p_gas": "16 bar"}, "gas-fits-a-storage-tank"),
    (ANCHORED, {"p_gas": "80 kPa", "F_anchor": "150 kN"}, "anchor-tension-fits-the-moment"),
    (ANCHORED, {"V_anchor": "1 kN", "mu_plate": 0.1}, "anchor-shear-fits-the-base-shear"),
    (ANCHORED, {"p_gas": "15 kPa", "p_over": "0 kPa"}, "tank.p_over"),
    (ANCHORED, {"h_i_base": "1 m"}, "impulsive-heights-fit-the-depth"),
    (ANCHORED, {"h_i_ratio": 0.04}, "impulsive-heights-fit-the-depth"),
    (ANCHORED, {"m_i_ratio": 0.07}, "impulsive-share-fits-the-tank"),
    (ANCHORED, {"C_i": 0.63}, "period-fits-the-wall"),
    (ANCHORED, {"q": 4, "q_max": 4, "Omega": 1.2}, "tank.q_max"),
    (ANCHORED, {"a_vr": "0 g"}, "vertical-accelerations-fit-the-site"),
    (SHAFT, {"I_shaft": "1 m4"}, "tank.I_shaft"),
    (SHAFT, {"M_empty": "900 kN*m"}, "tank.M_empty"),
    (OIL, {"lifts": False}, "tank.lifts"),
    (OIL, {"J": 0.5}, "tank.J"),
    (OIL, {"w_a": "100 kN/m"}, "tank.w_a"),
    (OIL, {"w_t": "60 kN/m"}, "tank.w_t"),
]


@EDITIONS
@pytest.mark.parametrize(("name", "changes", "clause"), DOUBTFUL)
def test_is_doubted(edition, name, changes, clause):
    result = check(name, tank={"xi_imp": "5 %"} | changes, **edition)
    assert result.verdict != "pass"
    assert clause in with_status(result, "doubtful")


@pytest.mark.parametrize(
    ("course", "doubts"),
    [
        ({"s_net": "10 mm"}, {"courses.s_net"}),
        ({"sigma_hoop": "9 MPa"}, {"courses.sigma_hoop", "hoop-stress-fits-the-pressure"}),
    ],
)
def test_a_course_that_flatters_itself_is_doubted(course, doubts):
    courses = [{"h": "2 m", "s": "6 mm"} | course] + [{"h": "2 m", "s": "6 mm"}] * 3
    assert with_status(check("tank", courses=courses), "doubtful") == doubts


def test_the_springs_carry_the_raft():
    result = check("tank_on_soft_soil", tank_foundation={"m_0": "10 t"})
    assert "foundation-mass-fits-the-raft" in with_status(result, "doubtful")


@pytest.mark.parametrize(
    ("name", "steps"),
    [
        (ANCHORED, ["m_i_ratio", "h_i_ratio", "C_i", "F_anchor", "V_anchor", "p_over", "a_vr"]),
        (OIL, ["J", "w_a", "w_t"]),
        (SHAFT, ["m_s"]),
    ],
)
def test_the_right_steps_typed_by_hand_pass(name, steps):
    found = check(name).to_dict()["values"]
    typed = {step: f"{found[f'tank.{step}']['value']} {found[f'tank.{step}']['unit']}" for step in steps}
    assert check(name, tank=typed).verdict == "pass"


def test_the_prestandard_checks_a_fixing_that_is_given():
    result = check(ANCHORED, tank={"q": 1, "F_fixing_Rd": "20 kN"}, **PRESTANDARD)
    assert "tank-fixings-elastic" in with_status(result, "fail")


def test_a_full_vessel_moves_as_a_solid_both_ways():
    radius, half_angle = 1.5, math.acos(-1.1 / 1.5)
    liquid = 510 * 12 * radius**2 * (half_angle - math.sin(half_angle) * math.cos(half_angle))
    shear = (liquid + 18_000) * 0.16 * G * 1.2 * 1.2
    values = check(VESSEL).values
    assert (values["tank.Q"], values["tank.Q_perp"]) == pytest.approx((shear, shear))


def test_the_stress_in_a_thin_shaft_is_that_of_a_ring():
    values, radius, wall = check(STEEL_TOWER).values, 1.494, 0.012
    weight = (1000 * math.pi * 4**2 * 5 + values["tank.m_empty"]) * G
    ring = (weight + 2 * values["tank.M_full"] / radius) / (2 * math.pi * radius * wall)
    assert values["tank.sigma_shaft"] == pytest.approx(ring, rel=0.004)


def test_a_plain_anchored_tank_rests_on_nothing_unconfirmed():
    assert "Not confirmed" not in check("tank").to_text()
