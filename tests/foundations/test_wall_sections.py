"""Walls from their dimensions, against sums over thin slices and a beam of finite elements."""

import random
from math import atan, cos, radians, sin, sqrt, tan

import numpy as np
import pytest
from variants import check, design_angle, status

GAMMA_W = 9810.0


def coulomb(phi, delta, beta, theta):
    root = sqrt(sin(phi + delta) * sin(phi - beta - theta) / (cos(theta + delta) * cos(beta)))
    return cos(phi - theta) ** 2 / (cos(theta) * cos(theta + delta) * (1 + root) ** 2)


def polygon(*corners):
    """Area, and its first moments about both axes."""
    x, y = np.array(corners).T
    cross = x * np.roll(y, -1) - np.roll(x, -1) * y
    return np.array([cross.sum() / 2, cross @ (x + np.roll(x, -1)) / 6, cross @ (y + np.roll(y, -1)) / 6])


def weight_and_centre(values):
    return values["wall.W"] * np.array([1, values["wall.x_G"], values["wall.y_G"]])


def middles(length, count=20000):
    return (np.arange(count) + 0.5) * length / count


def test_the_active_coefficient_of_the_fhwa():
    """GEC-11, example E7. It prints k_h to three decimals, which leaves K within 0.0004."""
    angles = {"soil": {"gamma_phi": 1}, "backfill": {"phi": "30 deg"}}
    result = check("anchored_wall", wall={"delta": "30 deg", "k_h": 0.206, "neglect_k_v": True}, **angles)
    assert result.values["wall.K_a"] == pytest.approx(0.4785, abs=4e-4)


@pytest.mark.parametrize(("row", "factor", "q_on_heel"), [(0, 1.072, 3e3), (1, 0.928, 0)])
def test_the_cantilever_example(row, factor, q_on_heel):
    values = check("wall_cantilever").values
    phi, delta, beta, k_h = design_angle(34), design_angle(15), radians(5), 0.144
    back = 5 + 2.5 * tan(beta)
    stem = 25e3 * polygon((1, 0.55), (1.5, 0.55), (1.5, 5), (1.2, 5))
    slab, fill = (
        25e3 * polygon((0, 0), (4, 0), (4, 0.55), (0, 0.55)),
        19e3 * polygon((1.5, 0.55), (4, 0.55), (4, back), (1.5, 5)),
    )
    assert weight_and_centre(values) == pytest.approx(stem + slab + fill)

    static, seismic = coulomb(phi, delta, beta, 0), factor * coulomb(phi, delta, beta, atan(k_h / factor))

    def thrust(height):
        force = seismic * (19e3 * height**2 / 2 + 3e3 * height)
        return force, force * height / 2 - static * 19e3 * height**3 / 12

    force, moment = thrust(4.45)
    assert values["wall_signs.V_foot"][row] == pytest.approx(force * cos(delta) + k_h * stem[0])
    assert values["wall_signs.M_foot"][row] == pytest.approx(moment * cos(delta) + k_h * (stem[2] - 0.55 * stem[0]))

    force, moment = thrust(back)
    weight, about_toe, heights = stem + slab + fill + q_on_heel * 2.5 * np.array([1, 2.75, (5 + back) / 2])
    n = factor * weight + force * sin(delta)
    lever = (factor * about_toe + 4 * force * sin(delta) - moment * cos(delta) - k_h * heights) / n
    assert values["wall_signs.M_Ed"][row] == pytest.approx(n * (2 - lever))

    x = middles(4)
    contact = min(3 * lever, 4)
    soil = (
        np.clip(1 - x / contact, 0, None) * 2 * n / contact
        if contact < 4
        else n / 4 * (1 + 0.75 * (2 - lever) * (2 - x))
    )
    on_heel = (x > 1.5) * (19e3 * (4.45 + (x - 1.5) * tan(beta)) + q_on_heel)
    net = (soil - factor * (25e3 * 0.55 + on_heel)) * 4 / len(x)
    expected = {
        "V_toe": net[x < 1].sum(),
        "M_toe": (net * (1 - x))[x < 1].sum(),
        "V_heel": force * sin(delta) - net[x > 1.5].sum(),
        "M_heel": force * sin(delta) * 2.5 - (net * (x - 1.5))[x > 1.5].sum(),
    }
    assert {name: values[f"wall_signs.{name}"][row] for name in expected} == pytest.approx(expected, rel=1e-5)


def test_the_gravity_example_from_its_section():
    section = {"shape": "gravity", "t_top": "1 m", "t_base": "0.8 m", "gamma_c": "24 kN/m3"}
    result = check("wall_gravity", wall=section | dict.fromkeys(["W", "x_G", "y_G"]))
    found = [result.values[f"wall.{name}"] for name in ("W", "x_G", "y_G")]
    assert result.verdict == "pass" and found == pytest.approx([320.3e3, 2.149, 1.996], rel=5e-4)


def test_a_rigid_wall_carries_the_fill_on_its_back():
    values = check("wall_on_rock").values
    top = 4.2 - 5 / tan(radians(78))
    concrete = 23e3 * polygon((0, 0), (4.2, 0), (top, 5), (top - 1.2, 5), (0, 0.8))
    weight, about_toe, heights = concrete + 19e3 * polygon((4.2, 0), (4.2, 5), (top, 5))
    at_rest, dynamic, surcharge = 0.45 * 19e3 * 12.5, 0.1 * 19e3 * 25, 0.55 * 3e3 * 5
    moment = at_rest * 5 / 3 + (dynamic + surcharge) * 2.5 + 0.1 * heights + 0.95 * (2.1 * weight - about_toe)
    found = [values[f"wall_signs.{name}"][1] for name in ("N_Ed", "V_Ed", "M_Ed")]
    assert found == pytest.approx([0.95 * weight, at_rest + dynamic + surcharge + 0.1 * weight, moment])


@pytest.mark.parametrize("seed", range(8))
def test_sloping_wet_fill_presses_as_its_worst_wedge(seed):
    draw = random.Random(seed).uniform
    beta, water, is_pervious = radians(draw(4, 20)), draw(1, 5), seed % 2
    fill = {
        "beta": f"{beta} rad",
        "H_w": f"{water} m",
        "gamma_dry": "17 kN/m3",
        "permeability": f"{is_pervious / 100} m/s",
    }
    values = check("wall_with_sloping_wet_fill", backfill=fill).values
    phi, delta = design_angle(38), design_angle(20)
    plane = beta + middles(np.pi / 2 - beta)

    def thrust(height, level, k_h, factor):
        area, wet = height**2 / 2 / (np.tan(plane) - tan(beta)), level**2 / 2 / np.tan(plane)
        down, out = factor * (20e3 * area - GAMMA_W * wet), k_h * (20e3 * area - 3e3 * is_pervious * wet)
        return np.max((down * np.sin(plane - phi) + out * np.cos(plane - phi)) / np.cos(plane - phi - delta))

    back = 5 + 6 * tan(beta)
    assert values["wall.E_s"] == pytest.approx(thrust(back, water, 0, 1))
    assert values["wall_signs.E_earth"] == pytest.approx([thrust(back, water, 0.072, f) for f in (1.036, 0.964)])
    assert values["wall_signs.E_stem"][0] == pytest.approx(thrust(4.3, water - 0.7, 0.072, 1.036))


def beam(pressure, props, is_fixed, elements=120):
    """Reactions of the props, and the moments at the nodes, of a beam 6 m high."""
    h, size = 6 / elements, 2 * elements + 2
    element = (
        np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        * np.outer(*[[1, h, 1, h]] * 2)
        / h**3
    )
    stiffness, loads = np.zeros((size, size)), np.zeros(size)
    y = middles(6, elements)
    for i, p in enumerate(pressure(y)):
        stiffness[2 * i : 2 * i + 4, 2 * i : 2 * i + 4] += element
        loads[2 * i : 2 * i + 4] += p * h * np.array([1 / 2, h / 12, 1 / 2, -h / 12])
    held = [2 * round(prop / h) for prop in props]
    free = np.setdiff1d(np.arange(size), [0, *[1] * is_fixed, *held])
    reactions = (loads - stiffness[:, free] @ np.linalg.solve(stiffness[np.ix_(free, free)], loads[free]))[held]
    nodes = np.linspace(0, 6, elements + 1)[:, None]
    moments = np.clip(y - nodes, 0, None) @ pressure(y) * h - np.clip(props - nodes, 0, None) @ reactions
    return reactions, moments


@pytest.mark.parametrize("foot", ["pinned", "fixed"])
@pytest.mark.parametrize("props", [[6], [4.5], [3, 6], [2, 3.8, 5.5]])
def test_a_basement_wall_is_a_continuous_beam(foot, props):
    def pressure(y):
        water = GAMMA_W * np.clip(1.5 - y, 0, None)
        return 0.5 * (20e3 * (6 - y) - water) + water + 0.144 * (20e3 * 6 + 25e3 * 0.4) + (0.5 + 0.144) * 6e3

    values = check("wall_basement", wall={"foot": foot}, wall_props=[{"y": f"{y} m"} for y in props]).values
    reactions, moments = beam(pressure, np.array(props), foot == "fixed")
    assert values["wall_props.R"] == pytest.approx(reactions, rel=1e-3)
    assert values["wall.R_foot"] == pytest.approx(6 * pressure(middles(6)).mean() - reactions.sum(), rel=1e-3)
    assert [values["wall.M_back"], values["wall.M_front"]] == pytest.approx(
        [moments.max(), -moments.min()], rel=2e-3, abs=10
    )


def test_an_annex_alone_can_raise_the_coefficient_for_overturning(write):
    annex = write("office.yaml", "annex: OFFICE\nextends: EN\nset: {wall.k_h_overturning: 1.5 * k_h}\n")
    result = check("wall_cantilever", annex=annex, backfill={"q": "0 kPa"})
    same = check("wall_cantilever", wall={"k_h": 1.5 * 0.144}, backfill={"q": "0 kPa"}).values
    margins = np.subtract(result.values["wall_tipping.M_stb"], result.values["wall_tipping.M_dst"])
    assert status(result, "wall-does-not-tip") == "pass"
    assert margins == pytest.approx(2 * np.array(same["wall_signs.N_Ed"]) - same["wall_signs.M_Ed"])
    assert status(check("wall_cantilever"), "wall-does-not-tip") == "not_applicable"
