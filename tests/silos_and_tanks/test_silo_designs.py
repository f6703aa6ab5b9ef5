"""Silos from end to end, against statics worked out here."""

import math
from pathlib import Path

import pytest
import yaml

import clausewise

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "silo.yaml"
G = 9.81
GROUND = 0.12 * G * 1.2  # a_g S


def silo(points=None, **changes):
    design = yaml.safe_load(EXAMPLE.read_text(encoding="utf8"))
    design["silo"] |= changes
    design["silo_points"] = points or design["silo_points"]
    del design["confirm"]
    return design


def clause(result, name):
    return next(entry for entry in result.clauses if entry.id == name)


def test_example_against_statics():
    result = clausewise.check(EXAMPLE)
    a = GROUND * 2.5 / 1.5
    shear, moment = a * (240e3 + 18e3), a * (240e3 * 10.2 + 18e3 * 8.5)
    raft = 150e3 * GROUND
    normal = 468e3 * (G - 0.3 * 3 * 0.9 * 0.12 * G)
    wall = a / G * 9e3 * 3
    assert result.verdict == "pass"
    assert not [entry.id for entry in result.clauses if entry.missing]
    assert result.values["silo_points.dp_ref"] == pytest.approx([wall / math.cos(math.radians(35)), *[wall] * 4])
    assert result.values["silo.F_anchor"] == pytest.approx(4 * moment / (36 * 6.2))
    assert clause(result, "EN1998-4/silo-sliding").utilisation == pytest.approx((shear + raft) / (0.45 * normal))
    tipping = moment + shear * 0.95 + raft * 0.475
    assert clause(result, "EN1998-4/silo-overturning").utilisation == pytest.approx(tipping / (3.6 * normal))


def test_suction_fails_until_the_pressures_are_redistributed():
    result = clausewise.check(silo(redistributed=False))
    assert result.verdict == "fail"
    assert clause(result, "EN1998-4/no-suction").utilisation == pytest.approx(6.48 / 4)


@pytest.mark.parametrize(("redistributed", "verdict"), [(True, "pass"), (False, "fail"), (None, "incomplete")])
def test_leaving_out_the_top_of_the_wall_does_not_hide_its_suction(redistributed, verdict):
    low = [{"x": "5 m", "theta": "0 deg", "p_static": "30 kPa"}]
    assert clausewise.check(silo(low, redistributed=redistributed)).verdict == verdict


def test_groundwater_lightens_the_raft_but_not_its_inertia():
    result = clausewise.check(silo(U_raft="600 kN"))
    shear = GROUND * (2.5 * 18e3 + 150e3)  # the empty silo governs
    normal = 168e3 * (G - 0.3 * 2.7 * 0.12 * G) - 600e3
    assert clause(result, "EN1998-4/silo-sliding").utilisation == pytest.approx(shear / (0.45 * normal))


def test_an_unanchored_silo_tips_when_empty_whatever_resistance_is_given():
    result = clausewise.check(silo(anchored=False, b_base="3 m", M_Rd="9000 kN*m", mu_base=0.6))
    expected = 2.5 * GROUND * 8.5 / (3 * (G - 0.3 * 2.7 * 0.12 * G))
    assert clause(result, "EN1998-4/silo-tipping").utilisation == pytest.approx(expected)
    assert result.verdict == "fail"


@pytest.mark.parametrize("static", [0, 2, 6, 20])
@pytest.mark.parametrize(("shape", "step"), [("circular", 10), ("rectangular", 90)])
def test_redistribution_keeps_the_resultant_and_ends_suction(shape, step, static):
    angles = range(0, 360, step)
    points = [{"x": "12 m", "theta": f"{angle} deg", "p_static": f"{static} kPa"} for angle in angles]
    result = clausewise.check(silo(points, shape=shape))

    def resultant(name):
        return sum(p * math.cos(math.radians(a)) for p, a in zip(result.values[name], angles, strict=True))

    assert resultant("silo_points.dp_Ed") == pytest.approx(resultant("silo_points.dp"))
    assert min(result.values["silo_points.dp_Ed"]) == pytest.approx(-min(static * 1e3, 6480), abs=1e-6)


def test_added_pressure_in_a_slender_silo_is_the_inertia_of_a_slice():
    points = [{"x": "12 m", "theta": f"{angle} deg"} for angle in range(0, 360, 10)]
    pressures = clausewise.check(silo(points)).values["silo_points.dp"]
    arc = 3 * math.radians(10)
    force = sum(p * math.cos(n * math.radians(10)) * arc for n, p in enumerate(pressures))
    assert force == pytest.approx(0.24 * 9e3 * math.pi * 3**2)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"q": 2}, "fail"),
        ({"q": 2, "ductility_class": "DCM", "q_system": 2}, "incomplete"),  # the overstrength is not given
        ({"q": 2, "ductility_class": "DCM", "q_system": 2, "Omega": 1.3}, "pass"),
        ({"q": 2, "ductility_class": "DCM", "q_system": 2, "Omega": 1.3, "support_structure": "braced_frame"}, "fail"),
        ({"q": 2, "ductility_class": "DCM", "q_system": 2, "Omega": 1.3, "support": "ground"}, "fail"),
        ({"q": 2, "ductility_class": "DCM", "q_system": 2, "Omega": 1.3, "base_isolated": True}, "fail"),
    ],
)
def test_behaviour_factor_by_support(changes, verdict):
    assert clausewise.check(silo(**changes)).verdict == verdict


def test_prestandard_takes_all_the_mass_and_table_2_1():
    points = [{"x": x, "p_static": "20 kPa"} for x in ("2 m", "6 m", "11 m", "13 m")]
    design = silo(points, q=1, H="10.8 m", H_m="10.1 m")
    design |= {"codes": ["ENV1998-4"], "project": {"use": "non_toxic_non_flammable", "reliability_class": 2}}
    result = clausewise.check(design)
    damping = math.sqrt(10 / 9)
    shear = GROUND * 2.5 * damping * 318e3
    lift = 468e3 * 3 * damping * 0.9 * 0.12 * G
    assert result.values["silo.Q"] == pytest.approx(shear)
    assert result.values["silo_points.p_Ed"] == pytest.approx([33e3, 33e3, 29e3, 24e3])
    sliding = math.hypot(shear + 150e3 * GROUND, 0.45 * lift) / (0.45 * 468e3 * G)
    assert clause(result, "ENV1998-4/silo-sliding").utilisation == pytest.approx(sliding)
