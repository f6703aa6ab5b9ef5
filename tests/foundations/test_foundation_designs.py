"""Runs the wall and the tank's footing from end to end, against a separate calculation."""

import random
from math import atan, cos, exp, hypot, pi, radians, sin, sqrt, tan
from pathlib import Path

import pytest
import yaml

import clausewise

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
G = 9.81


def example(name, **changes):
    design = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf8"))
    design.pop("confirm", None)
    for section, values in changes.items():
        design[section].update(values)
    return design


def status(result, name):
    return next(clause.status for clause in result.clauses if clause.id == f"EN1998-5/{name}")


def design_angle(degrees):
    return atan(tan(radians(degrees)) / 1.25)


def on_sand(forces, width, rho, phi, alpha, reduction=1.0):
    """The left side of (F.1) for N, V and M per metre, on ground B."""
    phi = design_angle(phi)
    n_gamma = 2 * (exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2 - 1) * tan(phi)
    capacity = reduction * rho * G * (1 - 0.6 * alpha) * width**2 * n_gamma / 2
    n, v, m = forces[0] / capacity, forces[1] / capacity, abs(forces[2]) / capacity / width
    f = alpha / tan(phi)
    terms = ((1 - 0.41 * f) * 2.9 * v) ** 1.14 + ((1 - 0.32 * f) * 2.8 * m) ** 1.01
    return terms / (n**0.92 * ((1 - 0.96 * f) ** 0.39 - n) ** 1.25)


def coulomb(theta):
    phi, delta, psi = design_angle(36), design_angle(22), radians(80)
    root = sqrt(sin(phi + delta) * sin(phi - theta) / (sin(psi - theta - delta) * sin(psi)))
    return sin(psi + phi - theta) ** 2 / (cos(theta) * sin(psi) ** 2 * sin(psi - theta - delta) * (1 + root) ** 2)


def on_back(force, height, friction):
    """A force on the back of the example wall, as outward and downward parts and their point."""
    lean = radians(10)
    return force * cos(lean + friction), force * sin(lean + friction), 4 - height * tan(lean), height


def resultant(forces):
    moment = sum(out * y + down * (2 - x) for out, down, x, y in forces)
    return sum(force[1] for force in forces), sum(force[0] for force in forces), moment


def wall_forces(factor, gamma=19e3, amplification=1.0):
    k = coulomb(atan(amplification * 0.128 / factor))
    static, delta = gamma * 12.5 * coulomb(0), design_angle(22)
    return [
        (0.128 * 320.3e3, factor * 320.3e3, 2.149, 1.996),
        on_back(static, 5 / 3, delta),
        on_back(gamma * 12.5 * factor * k - static, 2.5, delta),
        on_back(3e3 * 5 * factor * k, 2.5, delta),
    ]


def base_actions(values, row):
    return [values[f"wall_signs.{name}"][row] for name in ("N_Ed", "V_Ed", "M_Ed")]


@pytest.mark.parametrize(("row", "factor"), [(0, 1.064), (1, 0.936)])
def test_gravity_wall(row, factor):
    result = clausewise.check(EXAMPLES / "wall_gravity.yaml")
    forces = resultant(wall_forces(factor))
    assert result.verdict == "pass"
    assert base_actions(result.values, row) == pytest.approx(forces)
    assert result.values["wall_signs.F_Rd"][row] == pytest.approx(forces[0] * tan(radians(38)) / 1.25)
    assert result.values["wall_signs.interaction"][row] == pytest.approx(on_sand(forces, 4, 2000, 40, 0.16))


def test_quay_wall_with_water_on_both_sides():
    water = {"H_w": "5 m", "gamma_w": "10 kN/m3", "gamma_dry": "15 kN/m3", "permeability": "0.01 m/s"}
    design = example("wall_gravity", backfill=water, wall={"h_water": "3 m"}, soil={"tau_cy_u": "90 kPa"})
    forces = [
        *wall_forces(0.936, 9e3, 15 / 9),
        on_back(125e3 / cos(radians(10)), 5 / 3, 0),
        on_back(7 / 12 * 0.128 * 250e3 / cos(radians(10)), 2, 0),
        (-45e3, 0, 0, 1),
        (7 / 12 * 0.192 * 90e3, 0, 0, 1.2),
        (0, -30e3 * 4, 2, 0),
        (0, -20e3 * 4 / 2, 8 / 3, 0),
    ]
    result = clausewise.check(design)
    assert base_actions(result.values, 1) == pytest.approx(resultant(forces))
    assert status(result, "wall-sliding") == "fail"


def test_a_wall_that_tips_over_fails():
    result = clausewise.check(example("wall_gravity", wall={"B": "1.2 m", "W": "100 kN/m", "x_G": "0.6 m"}))
    assert status(result, "wall-bearing") == "fail"


def test_the_trace_names_the_governing_sign():
    assert "downwards" in clausewise.check(EXAMPLES / "wall_gravity.yaml").explain("wall.E_d").to_text()


def test_tank_on_its_footing():
    result = clausewise.check(EXAMPLES / "tank_on_footing.yaml")
    values, a_g = result.values, 0.16 * G
    tank, raft = 1000 * pi * 49 * 6 + 320e3, 239e3
    weight, vertical = (tank + raft) * G, 0.9 * a_g * (3 * tank + raft)
    shear = values["tank.Q"] + raft * 1.2 * a_g
    moment = values["tank.M_base"] + values["tank.Q"] * 0.5 + raft * 1.2 * a_g * 0.25
    width = sqrt(12 * (pi * 15.6**4 / 64) / (pi * 15.6**2 / 4))
    length = pi * 7.8**2 / width

    def interaction(h, v, reduction):
        forces = [(weight + v * vertical) / length, h * shear / length, h * moment / length]
        return on_sand(forces, width, 1950, 36, 0.16, reduction)

    def when_empty(h, v):
        forces = [
            (559e3 * G + v * 0.9 * a_g * (320e3 + raft)) / length,
            h * 1.2 * a_g * (320e3 + raft) / length,
            h * 1.2 * a_g * (236e3 * 4.0 + 84e3 * 7.6 + raft * 0.25) / length,
        ]
        return on_sand(forces, width, 1950, 36, 0.16, 0.7)

    assert result.verdict == "pass"
    assert values["footing.F_Rd"] == pytest.approx((weight - 0.3 * vertical) * tan(radians(32)) / 1.25)
    assert values["footing.interaction"] == pytest.approx(interaction(1, -0.3, 1))
    assert values["footing.interaction_red"] == pytest.approx(interaction(1, -0.3, 0.7))
    full = [interaction(h, v, 0.7) for h, v in [(1, -0.3), (1, 0.3), (0.3, -1), (0.3, 1)]]
    assert values["footing_cases.i"] == pytest.approx([*full, when_empty(1, -0.3), when_empty(0.3, -1)])
    assert any("equal area" in warning for warning in result.warnings)


def test_the_trace_crosses_from_the_footing_to_the_tank():
    text = clausewise.check(EXAMPLES / "tank_on_footing.yaml").explain("footing.V_Ed").to_text()
    assert "EN1998-5 5.3.2(2)" in text
    assert "A.37" in text


def test_a_dissipative_tank_loads_its_footing_with_overstrength():
    assert clausewise.check(example("tank_on_footing", tank={"q": 2})).values.get("footing.V_Ed") is None
    values = clausewise.check(example("tank_on_footing", tank={"q": 2, "Omega": 1.6})).values
    assert values["footing.V_Ed"] == pytest.approx(1.6 * values["tank.Q"] + 239e3 * 1.2 * 0.16 * G)


def footing(a_gR, soil, **changes):
    actions = {"B": "2 m", "L": "8 m", "N_Ed": "900 kN", "V_Ed": "0 kN", "M_Ed": "0 kN*m"}
    return {
        "codes": ["EN1998-5"],
        "project": {"importance_class": "II"},
        "site": {"a_gR": f"{a_gR} g", "ground_type": "B", "spectrum_type": 1},
        "soil": {"rho": "1900 kg/m3", **soil},
        "footing": {**actions, "above_water_table": True, **changes},
    }


SAND, CLAY = {"type": "dense_sand", "phi": "30 deg"}, {"type": "clay", "c_u": "40 kPa"}


@pytest.mark.parametrize(
    "design",
    [
        pytest.param(footing(0.1, CLAY, N_Ed="2400 kN"), id="overloaded clay"),
        pytest.param(footing(0.1, SAND, N_Ed="9000 kN"), id="overloaded sand"),
        pytest.param(footing(0.1, SAND, N_Ed="0 kN"), id="weightless"),
        pytest.param(footing(0.1, CLAY, N_Ed="-100 kN"), id="lifted"),
        pytest.param(footing(0.5, SAND, N_Ed="10 kN"), id="sand exhausted by its inertia"),
        pytest.param(footing(0.4, CLAY, B="20 m"), id="clay exhausted by its inertia"),
    ],
)
def test_a_footing_fails_where_the_expression_has_no_real_value(design):
    result = clausewise.check(design)
    assert (status(result, "footing-bearing"), result.verdict) == ("fail", "fail")
    assert result.values.get("footing.interaction") is None
    assert not [clause.id for clause in result.clauses if clause.status == "out_of_range"]


def test_a_negative_moment_term_does_not_pass_a_footing():
    result = clausewise.check(footing(0.3, CLAY, B="16 m", M_Ed="90000 kN*m"))
    assert status(result, "footing-bearing") == "out_of_range"


@pytest.mark.parametrize("seed", range(10))
def test_leaving_out_an_input_never_passes_a_failing_wall(seed):
    design = example("wall_gravity", site={"a_gR": "0.18 g"})
    assert clausewise.check(design).verdict == "fail"
    keys = [(section, key) for section in ("wall", "backfill", "soil") for key in design[section]]
    for section, key in random.Random(seed).sample(keys, 2):
        del design[section][key]
    assert clausewise.check(design).verdict != "pass"


def test_a_square_pad_on_sand_does_not_pass_on_the_capacity_of_a_strip():
    result = clausewise.check(footing(0.1, SAND, L="2 m", N_Ed="370 kN", V_Ed="10 kN"))
    forces = [185e3, 5e3, 0]
    assert on_sand(forces, 2, 1900, 30, 0.1) < 1
    assert result.values["footing.interaction_red"] == pytest.approx(on_sand(forces, 2, 1900, 30, 0.1, 0.7))
    assert (status(result, "footing-bearing"), status(result, "reduced-bearing")) == ("pass", "fail")


def test_a_resultant_beyond_the_edge_fails_although_the_expression_holds():
    light = {"B": "12 m", "L": "12 m", "N_Ed": "3000 kN", "M_Ed": "18600 kN*m"}
    result = clausewise.check(footing(0.05, SAND | {"phi": "42 deg"}, **light))
    assert (status(result, "reduced-bearing"), status(result, "footing-overturning")) == ("pass", "fail")


def test_a_tower_shakes_all_the_mass_that_weighs_on_its_footing():
    design = example("tank_elevated") | {
        name: example("tank_on_footing")[name] for name in ("codes", "soil", "footing")
    }
    design["tank"]["m_empty"] = "2000 t"
    values = clausewise.check(design).values
    rest = 2000e3 - values["tank.m_w"] - values["tank.m_r"] - values["tank.m_s"]
    ground = values["site.a_g"] * values["site.S"]
    assert values["footing.V_Ed"] == pytest.approx(values["footing.Omega"] * values["tank.Q"] + (rest + 239e3) * ground)


def test_an_empty_tank_that_the_vertical_component_floats_fails():
    wet = {"above_water_table": False, "U": "4800 kN"}
    design = example("tank_on_footing", footing=wet, tank={"buried": True}, soil={"tau_cy_u": "90 kPa"})
    result = clausewise.check(design)
    assert result.values["tank.U_raft"] == pytest.approx(4800e3)
    assert result.values["footing_cases.N"][5] == pytest.approx(559e3 * G - 4800e3 - 0.144 * G * 559e3)
    assert status(result, "tank-combined-bearing") == "fail"


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("wall_gravity", {"wall": {"spread_base": False}}),
        ("wall_gravity", {"wall": {"delta_base": "45 deg"}}),
        ("wall_gravity", {"wall": {"x_G": "3.7 m"}}),
        ("tank_on_footing", {"footing": {"delta": "40 deg"}}),
        ("tank_on_footing", {"footing": {"shape": "rectangular", "B": "20 m", "L": "15 m"}}),
    ],
)
def test_contradictory_inputs_do_not_pass(name, changes):
    assert clausewise.check(example(name, **changes)).verdict != "pass"


def test_a_rectangular_tank_slides_under_both_horizontal_components():
    box = {"shape": "rectangular", "method": "rigid", "L": "5 m", "B": "4 m", "Q_perp": "900 kN"}
    values = clausewise.check(example("tank_on_footing", tank=box)).values
    raft = 239e3 * 1.2 * 0.16 * G
    assert values["footing_cases.V_res"][0] == pytest.approx(hypot(values["tank.Q"] + raft, 0.3 * (900e3 + raft)))
