"""The example tank and variants of it, against a calculation written out here."""

import math
from pathlib import Path

import pytest
import yaml

import clausewise

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "tank.yaml"
G = 9.81
A_G = 0.2 * G
GROUND = 1.2 * A_G
LIQUID = 1000 * math.pi * 6**2 * 7.2
COURSES = [(1, 0.006), (3, 0.006), (5, 0.005), (7, 0.005)]  # centre and thickness, each 2 m high
CONCRETE = {"material": "reinforced_concrete", "method": "rigid", "rho_s": "2500 kg/m3", "anchorage": "monolithic"}
CRACKS = {"w_DL": "0.1 mm", "w_DL_max": "0.2 mm", "lined": False}
DUCTILE = {"ductile_anchors": True, "dL_anchor": "30 mm", "Omega": 1.2}
UNANCHORED = {"anchored": False, "s_plate": "5 mm"}


def tank(code="EN1998-4", **changes):
    """The example with some keys of its tank changed; None leaves a key out."""
    design = yaml.safe_load(EXAMPLE.read_text(encoding="utf8"))
    design["tank"] |= changes
    design["codes"] = [code]
    if code == "ENV1998-4":
        design["project"] = {"use": "potable_water", "reliability_class": 2}
    del design["confirm"]
    return design


def clause(result, name):
    return next(entry for entry in result.clauses if entry.id == name)


def asked(result):
    return {name for entry in result.clauses for name in entry.missing}


def forces(period):
    """Mass of the steel, shear, moment below the base and wave, with Table A.2 read at H/R = 1.2."""
    steel = [(7850 * 2 * math.pi * 6 * 2 * s, z) for z, s in COURSES] + [(7e3, 8.3)]
    mass, moment = sum(m for m, _ in steel), sum(m * z for m, z in steel)
    impulsive, convective = 0.6032 * LIQUID, 0.3968 * LIQUID
    a_imp = GROUND * (1 + period / 0.15 * 1.5)
    a_con = GROUND * 2.5 * math.sqrt(10 / 5.5) * 0.5 * 2 / (1.504**2 * 6)
    shear = (impulsive + mass) * a_imp + convective * a_con
    tipping = (impulsive * 0.6546 * 7.2 + moment) * a_imp + convective * 0.7646 * 7.2 * a_con
    return mass, shear, tipping, 0.84 * 6 * a_con / G


def test_example_against_a_separate_calculation():
    result = clausewise.check(EXAMPLE)
    weights = [7.2**2 - 5.2**2, 5.2**2 - 3.2**2, 3.2**2 - 1.2**2, 1.2**2]  # depth, integrated over each course
    thickness = sum(w * s for w, (_, s) in zip(weights, COURSES, strict=True)) / 7.2**2
    steel, shear, moment, wave = forces(6.24 * 7.2 * math.sqrt(1000 * 6 / (thickness * 210e9)))
    raft = 170e3 * GROUND
    normal = (LIQUID + steel + 170e3) * (G - 0.3 * 2.7 * A_G)
    expected = {
        "freeboard": wave / 0.8,
        "damage-limitation-freeboard": 0.5 * wave / 0.8,
        "tank-sliding": (shear + raft) / (0.5 * normal),
        "tank-overturning": (moment + 0.5 * shear + 0.25 * raft) / (5.5 * normal),
        "tank-anchors-elastic": 4 * moment / (32 * 12) / 160e3,
        "tank-anchor-overstrength": 200 / 230,
        "nozzle-elastic": 1.3 * 12 / 30,
        "pipe-yields-first": 1.3 * 38 / 60,
    }
    assert result.verdict == "pass"
    assert not asked(result)
    assert {name: clause(result, f"EN1998-4/{name}").utilisation for name in expected} == pytest.approx(expected)
    assert result.values["tank_pipes.Delta"] == pytest.approx([6 / 500 * 0.025 * GROUND * 0.5 * 2])


@pytest.mark.parametrize(
    ("changes", "check", "status"),
    [
        ({"q": 1.5}, "steel-tank-q", "pass"),
        ({"q": 1.6}, "steel-tank-q", "fail"),
        ({"q": 2.5, **DUCTILE}, "steel-tank-q", "pass"),
        ({"q": 2.6, **DUCTILE}, "steel-tank-q", "fail"),
        ({"q": 2.5, **DUCTILE, "dL_anchor": "29 mm"}, "anchor-elongation", "fail"),
        ({"q": 2.5, **DUCTILE, "Omega": None}, "tank-sliding", "missing_input"),
        ({"q": 2, **UNANCHORED}, "steel-tank-q", "pass"),
        ({"q": 2.1, **UNANCHORED}, "steel-tank-q", "fail"),
        ({"q": 2, **UNANCHORED, "s_plate": "6 mm"}, "dissipative-base-plate", "fail"),
        ({"q": 2, **DUCTILE, "base_isolated": True}, "tank-isolated-q", "fail"),
        ({"q": 2, **DUCTILE, **CONCRETE}, "ordinary-tank-q", "fail"),
        ({"q": 2, "support": "elevated"}, "elevated-tank-q", "fail"),
        ({"anchorage": "monolithic", "F_anchor_Rd": "100 kN"}, "tank-anchors-elastic", "fail"),
        ({"q": 2, "inelastic_analysis": True, "Omega": 3}, "tank-anchors-elastic", "fail"),
        ({"q": 2, **DUCTILE, "Omega": 3}, "tank-anchors-elastic", "pass"),
        ({"connected_piping": False}, "nozzle-elastic", "pass"),  # a pipe is still listed
        ({"buried": True}, "tank-sliding", "missing_input"),
        ({"buried": True, "U_raft": "2000 kN"}, "tank-sliding", "fail"),  # the empty tank floats
        ({**UNANCHORED, "m_r": "60 t", "h_r": "20 m"}, "tank-tipping", "fail"),
        ({"dangerous_leak": True, "bund": "unbunded"}, "bund-provided", "fail"),
    ],
)
def test_variants(changes, check, status):
    assert clause(clausewise.check(tank(**changes)), f"EN1998-4/{check}").status == status


def test_an_unanchored_tank_moves_with_the_ground_when_empty():
    values = clausewise.check(tank(**UNANCHORED)).values
    shear, weight = values["tank_situations.V_Ed"][2], values["tank_situations.N_Ed"][2]
    assert shear / weight == pytest.approx(GROUND / (G - 0.3 * 0.9 * A_G))


def test_only_the_current_edition_accepts_sliding():
    for code, status in (("EN1998-4", "not_applicable"), ("ENV1998-4", "fail")):
        result = clausewise.check(tank(code, **UNANCHORED, sliding_allowed=True))
        assert clause(result, f"{code}/tank-sliding").status == status


def test_prestandard_asks_for_a_bund_round_toxic_contents():
    design = tank("ENV1998-4", bund="unbunded")
    design["project"]["use"] = "volatile_toxic"
    assert clause(clausewise.check(design), "ENV1998-4/bund-provided").status == "fail"


def test_prestandard_adds_both_components_in_full():
    result = clausewise.check(tank("ENV1998-4"))
    steel = forces(0)[0]
    normal = (LIQUID + steel + 170e3) * (G - 2.7 * math.sqrt(10 / 7) * A_G)
    expected = (result.values["tank.Q"] + 170e3 * GROUND) / (0.5 * normal)
    assert clause(result, "ENV1998-4/tank-sliding").utilisation == pytest.approx(expected)


def test_a_concrete_tank_is_asked_about_cracks_and_not_about_bolts():
    steel_only = dict.fromkeys(["n_anchors", "F_anchor_Rd", "F_fixing_Rd", "floating_roof", "f_y", "quality"])
    assert asked(clausewise.check(tank(**CONCRETE, **steel_only))) == {f"tank.{key}" for key in CRACKS}
    design = tank(**CONCRETE, **steel_only, **CRACKS, E="33 GPa", m_r="60 t")
    assert clausewise.check(design | {"courses": [{"h": "8 m", "s": "300 mm"}]}).verdict == "pass"


@pytest.mark.parametrize("key", ["freeboard", "anchored", "on_raft", "mu_base", "F_fixing_Rd", "dangerous_leak", "q"])
def test_leaving_an_input_out_withholds_the_verdict(key):
    assert clausewise.check(tank(**{key: None})).verdict == "incomplete"
