"""Uplift, springs, shafts and a held wave, each against a calculation that shares nothing with its clauses."""

import math

import numpy as np
import pytest
from scipy import integrate, linalg, optimize
from silos_and_tanks.tank_designs import G, check, design

import clausewise


def lifted_ring(ratio):
    """Peak contact force over the hold-down, for a rigid ring held down evenly and bearing on an arc."""

    def resultants(arc):
        force = 2 * (math.sin(arc) - arc * math.cos(arc))
        return force, arc - math.sin(arc) * math.cos(arc)

    arc = optimize.brentq(lambda a: math.pi / 2 * resultants(a)[1] / resultants(a)[0] - ratio, 0.01, math.pi)
    return 2 * math.pi * (1 - math.cos(arc)) / resultants(arc)[0]


@pytest.mark.parametrize("strength", [0.08, 0.1, 0.12, 0.135])
def test_compression_with_uplift_against_a_ring_on_an_arc(strength):
    values = check("tank_unanchored", site={"a_gR": f"{strength} g"}).values
    assert math.pi / 4 < values["tank.J"] < 1.45
    weight, liquid = values["tank.w_down"], values["tank.w_a"]
    contact = values["courses.sigma_m"][0] * 0.011 + liquid
    assert 0.97 < contact / ((weight + liquid) * lifted_ring(values["tank.J"])) < 1.1


def test_the_plate_lifts_what_a_beam_with_two_hinges_carries():
    values = check("tank_unanchored").values
    pressure, plastic = 850 * G * 11, 275e6 * 0.008**2 / 4
    x = np.linspace(0, 2, 200_001)

    def moments(lift):
        return lift * x - pressure * x**2 / 2 - plastic

    lift = optimize.brentq(lambda force: moments(force).max() - plastic, 1e3, 1e5)
    assert values["tank.w_a"] == pytest.approx(lift, rel=1e-6)
    assert values["tank.L_uplift"] == pytest.approx(x[moments(lift) > 0].max(), rel=1e-4)
    corroded = 7850 * 2 * math.pi * 12 * 2.4 * (0.011 + 0.009 + 0.008 + 0.007 + 0.006)
    shell = (corroded + 30e3) * G * (1 - 0.9 * 0.144) - 500 * math.pi * 144
    ratio = values["tank.M"] / (576 * (shell / (24 * math.pi) + lift))
    assert values["tank.J"] == pytest.approx(ratio, rel=1e-6)


def test_the_compression_does_not_jump_when_the_shell_starts_to_lift():
    def values(strength):
        return check("tank_unanchored", site={"a_gR": f"{strength} g"}).values

    start = optimize.brentq(lambda strength: values(strength)["tank.J"] - math.pi / 4, 0.04, 0.12, xtol=1e-5)
    before, after = values(start * 0.999), values(start * 1.001)
    assert before["tank.w_uplift"] == 0 < after["tank.w_uplift"]
    assert before["tank.uplift_factor"] == 1 <= after["tank.uplift_factor"] < 1.1


def test_hoop_stress_without_an_earthquake_is_that_of_the_liquid_and_gas():
    values = check("tank_unanchored", site={"a_gR": "1e-7 g"}).values
    depths, net = 11 - 2.4 * np.arange(5), np.array([11, 9, 8, 7, 6]) / 1000
    assert values["courses.sigma_hoop"] == pytest.approx((850 * G * depths + 500) * 12 / net, rel=1e-4)


def test_anchors_balance_the_shear_the_moment_and_the_gas():
    values = check("tank_with_anchors_in_shear").values
    angles, gas = np.arange(36) * math.pi / 18, 5e3 * math.pi * 25 / 36
    assert ((values["tank.F_anchor"] - gas) * np.cos(angles) ** 2 * 5).sum() == pytest.approx(values["tank.M_base"])
    friction = 0.25 * (values["tank.m"] + values["tank.m_empty"]) * G * (1 - 0.9 * 0.22)
    assert (values["tank.V_anchor"] * np.sin(angles) ** 2).sum() + friction == pytest.approx(values["tank.Q"])


@pytest.mark.parametrize(
    ("frequency", "published"),
    [(0.5, [0.990, 0.585, 0.938, 0.050, 0.969, 0.793]), (1, [0.965, 0.599, 0.825, 0.135, 0.883, 0.824])],
)
def test_impedances_against_boundary_elements(frequency, published):
    values = check(
        "tank_on_soft_soil", soil={"nu": 1 / 3}, tank_foundation={"a_0h": frequency, "a_0v": frequency}
    ).values
    found = [values[f"tank_foundation.{factor}_{axis}"] for axis in ("x", "theta", "v") for factor in ("alpha", "beta")]
    assert found == pytest.approx(published, abs=0.037)


def test_vertical_and_rocking_springs_against_boussinesq():
    """The settlement under a rigid punch's pressure, and the slope under its rocking pressure, at the centre."""
    values = check("tank_on_soft_soil").values
    point = (1 - 0.35) / (2 * math.pi * 1850 * 190**2)
    rings, _ = integrate.quad(lambda r: 1 / math.sqrt(8 + r), 0, 8, weight="alg", wvar=(0, -0.5))
    assert values["tank_foundation.k_v"] == pytest.approx(8 / (point * rings))
    assert values["tank_foundation.k_theta"] == pytest.approx(2 * 8**3 / (3 * point * rings))


@pytest.mark.parametrize("poisson", [0.2, 0.35, 0.5])
@pytest.mark.parametrize(("method", "period"), [("rigid", "T_i"), ("simplified", "T_f"), ("haroun_housner", "T_f")])
def test_alpha_and_beta_belong_to_the_period_found(method, period, poisson):
    wall = {"method": method, "E": "33 GPa", "s_eq": "360 mm", "s_third": "360 mm", "rho_s": "2500 kg/m3"}
    values = check("tank_on_soft_soil", soil={"nu": poisson}, tank=wall | {"mode_shape": "shear"}).values
    for frequency, found in (("a_0h", period), ("a_0v", "T_vr")):
        expected = 2 * math.pi * 8 / (190 * values[f"tank_foundation.{found}"])
        assert values[f"tank_foundation.{frequency}"] == pytest.approx(expected)


def test_the_raft_shakes_with_the_tank_on_soft_soil():
    values = check("tank_on_soft_soil").values
    assert values["tank.a_rigid"] > 1.15 * 0.18 * G
    assert values["tank_situations.F_raft"][0] == pytest.approx(350e3 * values["tank.a_rigid"])


def stick(levels, bending, shear):
    """The flexibility of a cantilever between its levels, by virtual work."""
    low, high = np.minimum.outer(levels, levels), np.maximum.outer(levels, levels)
    return low**2 * (3 * high - low) / (6 * bending) + low / shear


def first_period(flexibility, masses):
    return 2 * math.pi * math.sqrt(linalg.eigvals(flexibility * masses).real.max())


def test_the_shaft_against_a_stick_model():
    values = check("tower_on_a_ductile_shaft").values
    area, inertia, arm = math.pi * 4.75 * 0.25, math.pi * 4.75 * 0.25 * (4.75**2 + 0.25**2) / 8, values["tank.e_top"]
    bending, _ = integrate.quad(lambda z: (22 + arm - z) ** 2 / (16.5e9 * inertia), 0, 22)
    assert values["tank.k_s"] == pytest.approx(1 / (bending + 22 / (16.5e9 / 2.5 * area / 2)))
    levels = np.array([*(np.arange(44) + 0.5) / 2, 22, 24.7, 27.6])
    masses = np.array([*[2500 * area / 2] * 44, 80e3, 105e3, 30e3])
    assert values["tank.m_empty"] == pytest.approx(masses.sum())
    assert values["tank.h_empty"] == pytest.approx(np.average(levels, weights=masses))
    period = first_period(stick(levels, 16.5e9 * inertia, 16.5e9 / 2.5 * area / 2), masses)
    assert values["tank.T_empty"] == pytest.approx(period, rel=0.08)


def test_second_order_amplification_against_a_beam_column():
    light = {"k_s": "3500 kN/m", "q": 1, "V_Rd": "2000 kN", "h_s": "12 m", "h_empty": "10 m"}
    soft = check("tower_on_piles", tank=light).values
    fixed = check("tower_on_piles", tank=light | {"k_sway": 1}).values
    height, weight = 12 + 2.25, (soft["tank.m"] + 285e3) * G
    load = height * math.sqrt(weight / (3.5e6 * height**3 / 3))
    assert soft["tank.M_base"] / fixed["tank.M_base"] == pytest.approx(math.tan(load) / load, rel=0.01)
    assert soft["tank.k_sway"] > 1.1


@pytest.mark.parametrize("radius", [2.5, 5, 20])
def test_the_empty_shell_against_a_stick_model(radius):
    walls = [{"h": "10 m", "s": "8 mm"}]
    values = check("tank_with_anchors_in_shear", tank={"R": f"{radius} m", "H": "7 m"}, courses=walls).values
    levels = np.array([*(np.arange(50) + 0.5) / 5, 10.3])
    masses = np.array([*[7850 * 2 * math.pi * radius * 0.008 / 5] * 50, 6e3])
    ring = math.pi * radius * 0.008
    period = first_period(stick(levels, 210e9 * ring * radius**2, 210e9 / 2.6 * ring), masses)
    assert period <= values["tank.T_empty"] <= 1.07 * period


@pytest.mark.parametrize("depth", [3, 5, 10, 20, 30])
def test_the_estimated_period_of_a_rigid_wall_meets_table_a2(depth):
    wall = {"H": f"{depth} m", "E": "30 GPa", "s_mean": "300 mm", "s_eq": "300 mm"}
    rigid, table = (
        check("tank_filled_to_its_roof", tank=wall | {"method": method, "overtopping_provided_for": False}).values
        for method in ("rigid", "simplified")
    )
    assert rigid["tank.T_wall"] == pytest.approx(table["tank.T_imp"], rel=0.015)


@pytest.mark.parametrize("plan", [{}, {"shape": "rectangular", "R": None, "L": "10 m", "B": "6 m"}])
def test_a_tank_filled_to_its_roof_moves_as_a_solid(plan):
    values = check("tank_filled_to_its_roof", tank=plan).values
    liquid, ground = values["tank.m"], 1.2 * 0.14 * G
    floor = 1000 * (20**3 * 12 / 12 if plan else math.pi * 10**4 / 4)
    assert values["tank.Q"] == pytest.approx((liquid + 450e3) * ground)
    assert values["tank.M"] == pytest.approx((liquid * 2.25 + 250e3 * 2.25 + 200e3 * 4.6) * ground)
    assert values["tank.M_base"] == pytest.approx(values["tank.M"] + floor * ground)
    assert values["tank.p_roof"] == pytest.approx(1000 * 20 * ground)


def test_a_wave_that_just_touches_the_roof_changes_nothing():
    free = check("tank_filled_to_its_roof", tank={"freeboard": "1 m"}).values
    touching = check("tank_filled_to_its_roof", tank={"freeboard": f"{free['tank.d_max'] * (1 - 1e-6)} m"}).values
    for name in ("tank.Q", "tank.M", "tank.M_base"):
        assert touching[name] == pytest.approx(free[name], rel=1e-5)
    assert touching["tank.F_roof"] < 1


def test_the_wave_on_the_roof_against_a_tilted_surface():
    values = check("tank_filled_to_its_roof", tank={"freeboard": "0.08 m"}).values
    x = np.linspace(-10, 10, 20_001)
    chord, slope = 2 * np.sqrt(100 - x**2), values["tank.d_max"] / 10

    def gas(edge):
        return integrate.simpson(chord * slope * np.maximum(edge - x, 0), x=x) - 0.08 * math.pi * 100

    edge = optimize.brentq(gas, -10, 10)
    assert values["tank.x_wet"] == pytest.approx(10 - edge, rel=1e-4)
    force = integrate.simpson(chord * 1000 * values["tank.a_wave"] * np.maximum(x - edge, 0), x=x)
    assert values["tank.F_roof"] == pytest.approx(force, rel=1e-4)


@pytest.mark.parametrize("depth", [1, 3.5])
def test_a_shallow_rectangle_has_the_moment_of_its_own_sloshing(depth):
    values = check("tank_below_the_water_table", tank={"H": f"{depth} m"}).values
    k = math.pi / 16

    def pressure(x, z):
        return 8 / math.pi**2 * 1000 * 8 * math.sin(k * x) * math.cosh(k * z) / math.cosh(k * depth)

    walls, _ = integrate.quad(lambda z: 2 * pressure(8, z) * z, 0, depth)
    floor, _ = integrate.quad(lambda x: pressure(x, 0) * x, -8, 8)
    assert values["tank.M_c_base"] == pytest.approx(10 * (walls + floor) * values["tank.a_con"])


def test_the_shear_across_a_rectangle_is_that_of_the_turned_tank():
    turned = check("tank_below_the_water_table", tank={"L": "5 m", "B": "8 m"}).values
    assert check("tank_below_the_water_table").values["tank.Q_perp"] == pytest.approx(turned["tank.Q"])


def test_piles_take_what_a_raft_would():
    piles = check("tower_on_piles").values
    raft = check("tower_on_piles", tank={"on_raft": True}).values
    assert piles["tank.Q_full"] - piles["tank.Q"] == pytest.approx(135e3 * 1.2 * 0.15 * G)
    assert piles["tank.M_full"] == pytest.approx(raft["tank_situations.M_x"][0])


def test_the_diameter_serves_as_the_radius():
    by_radius = clausewise.check(design("tank_unanchored", tank={"D": None, "R": "12 m"}))
    assert by_radius.values["tank.J"] == check("tank_unanchored").values["tank.J"]
