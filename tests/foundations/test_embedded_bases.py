"""Embedded footings and wall bases, against published examples and EN 1997-1 Annex D worked here."""

import random
from math import exp, pi, sin, sqrt, tan

import pytest
from variants import G, check, design_angle, status

CENTRED = {"V_Ed": "0 kN", "M_Ed": "0 kN*m"}


def test_the_pad_of_bond_and_harris():
    """Decoding Eurocode 7, example 10.1, with the factors of combination 2."""
    pad = CENTRED | {"B": "1.5 m", "L": "2.5 m", "depth": "0.5 m"}
    result = check("footing_pad", footing=pad, site={"z_w": None}, soil={"phi": "35 deg", "rho": f"{18e3 / G} kg/m3"})
    assert result.values["footing.q_Rd_static"] == pytest.approx(394.4e3, abs=50)


def test_the_wall_base_of_the_jrc_report():
    """EUR 26227, example A.4, as a very long footing."""
    length = 2000
    strip = {
        "B": "3.9 m",
        "L": f"{length} m",
        "depth": "0.8 m",
        "N_Ed": f"{716.9 * length} kN",
        "V_Ed": f"{274.6 * length} kN",
        "M_Ed": f"{716.9 * 0.924 * length} kN*m",
    }
    sand = {"phi": "32.5 deg", "gamma_phi": 1, "rho": f"{19e3 / G} kg/m3"}
    result = check("footing_pad", footing=strip, site={"z_w": None}, soil=sand)
    assert result.values["footing.q_Rd_static"] == pytest.approx(279.8e3, rel=1e-3)


def drained(width, length, depth, water, forces, phi, c, k_h):
    """q_Rd for a water table at the depth `water`, with the force along the width."""
    n, v, m = forces
    phi, c, gamma = design_angle(phi), c / 1.25, 1950 * G
    along = width - 2 * m / n
    short, long = sorted([along, length])
    n_q = exp(pi * tan(phi)) * tan(pi / 4 + phi / 2) ** 2
    n_c = (n_q - 1) / tan(phi)
    ratio = short / long if along <= length else long / short
    exponent = (2 + ratio) / (1 + ratio)
    rest = 1 - v / (n + short * long * c / tan(phi))
    i_q, s_q = rest**exponent, 1 + short / long * sin(phi)
    below = gamma - 9810 * min(max(1 - (water - depth) / min(width, length), 0), 1)
    overburden = (gamma * depth - 9810 * max(depth - water, 0)) * n_q * s_q * i_q
    weight = below * short * (n_q - 1) * tan(phi) * (1 - 0.3 * short / long) * i_q * rest
    cohesion = c * n_c * (s_q * n_q - 1) / (n_q - 1) * (i_q - (1 - i_q) / (n_c * tan(phi)))
    return (overburden + weight) * (1 - k_h / tan(phi)) ** 0.35 + cohesion * (1 - 0.32 * k_h)


@pytest.mark.parametrize("seed", range(12))
def test_a_drained_pad_at_any_water_table(seed):
    draw = random.Random(seed).uniform
    width, length, depth, water = draw(2, 4), draw(1.5, 4), draw(0.5, 2), draw(0, 4)
    forces, phi, c = (draw(8e5, 2e6), draw(0, 2e5), draw(0, 4e5)), draw(28, 40), draw(0, 15e3)
    footing = {
        "B": f"{width} m",
        "L": f"{length} m",
        "depth": f"{depth} m",
        "above_water_table": water > depth,
        "N_Ed": f"{forces[0]} N",
        "V_Ed": f"{-forces[1]} N",
        "M_Ed": f"{-forces[2]} N*m",
    }
    result = check(
        "footing_pad", footing=footing, site={"z_w": f"{water} m"}, soil={"phi": f"{phi} deg", "c": f"{c} Pa"}
    )
    assert result.values["footing.q_Rd"] == pytest.approx(drained(width, length, depth, water, forces, phi, c, 0.192))


def test_an_undrained_pad():
    along, c_d = 2.6 - 2 * 300 / 1300, 90e3 / 1.4
    cohesion = (pi + 2) * c_d * (1 + 0.2 * along / 3) * (1 + sqrt(1 - 220e3 / (along * 3 * c_d))) / 2
    overburden = 1900 * G * 1.5 - 9810 * 0.5
    values = check("embedded_pad_on_clay").values
    assert values["footing.q_Rd_static"] == pytest.approx(cohesion + overburden)
    assert values["footing.q_Rd"] == pytest.approx(cohesion * (1 - 0.32 * 0.16 * 1.15) + overburden)


def test_every_combination_of_a_tank_is_checked_as_embedded():
    result = check("tank_on_footing", footing={"bearing_method": "embedded", "depth": "0.5 m"})
    values = result.values
    forces = [values[f"footing_cases.{name}"][4] for name in ("N", "V_res", "M")]
    expected = drained(values["footing.B"], values["footing.L"], 0.5, 99, forces, 36, 0, 0.192)
    assert values["footing_cases.q_Rd"][4] == pytest.approx(expected)
    assert (status(result, "combined-embedded-bearing"), status(result, "tank-combined-bearing")) == (
        "pass",
        "not_applicable",
    )


@pytest.mark.parametrize(("name", "part"), [("footing_pad", "footing"), ("wall_cantilever", "wall")])
def test_the_result_names_the_method(name, part):
    assert check(name).values[f"{part}.bearing_method"] == "embedded"
    on_the_surface = check(name, **{part: {"bearing_method": None}})
    assert (on_the_surface.values[f"{part}.bearing_method"], on_the_surface.verdict) == ("annex_f", "fail")


@pytest.mark.parametrize("name", ["footing_pad", "wall_cantilever"])
@pytest.mark.parametrize(("standing", "verdict"), [("binding", "fail"), ("withdrawn", "pass")])
def test_an_annex_that_makes_annex_f_binding_is_respected(write, name, standing, verdict):
    annex = write("office.yaml", f"annex: OFFICE\nextends: EN\ninformative_annexes: {{EN1998-5 F: {standing}}}\n")
    assert check(name, annex=annex).verdict == verdict
