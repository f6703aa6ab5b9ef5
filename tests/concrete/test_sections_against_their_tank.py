"""Typed forces, widths and depths that the rest of the design denies."""

import pytest
import yaml
from samples import ROOT

import clausewise

FLAT_WALL = "rectangular_tank_with_its_wall"
TENDONS = "wall_with_hoop_tendons"
LIGHT_BARS = {"bar": "10 mm", "spacing": "175 mm"}
OWN_ANALYSIS = {"stress_source": "given", "sigma_s": "0 MPa", "x": "300 mm"}


def checked(name, **sections):
    design = yaml.safe_load((ROOT / "tests" / "twins" / f"{name}.yaml").read_text(encoding="utf8"))
    for section, changes in sections.items():
        design[section] |= changes
    return clausewise.check(design)


def doubts(result):
    return [clause.id.split("/")[-1] for clause in result.clauses if clause.status == "doubtful"]


@pytest.mark.parametrize(
    ("name", "changes", "guard"),
    [
        # 3.6 m of water gives a cantilever 76 kN·m/m, and the wall weighs 44 kN/m.
        (FLAT_WALL, LIGHT_BARS | {"M": "7.6 kN*m/m", "M_Ed": "12.5 kN*m/m"}, "moment-fits-the-liquid"),
        (FLAT_WALL, LIGHT_BARS | {"N": "-430 kN/m", "N_Ed": "-430 kN/m"}, "compression-fits-the-weight"),
        (FLAT_WALL, {"bar": "12 mm"}, "seismic-crack-fits-the-section"),
        # Uncracked, the faces have 1.4 ± 3 MPa, so one is in tension.
        (TENDONS, OWN_ANALYSIS | {"M": "45 kN*m/m", "M_Ed": "60 kN*m/m"}, "own-compression-zone-fits-the-forces"),
        (TENDONS, {"tendon_depth": "40 mm"}, "ducts-lie-under-the-cover"),
    ],
)
def test_a_denied_number_is_doubted(name, changes, guard):
    assert guard in doubts(checked(name, concrete=changes))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (FLAT_WALL, {"M": "15 kN*m/m", "M_Ed": "25 kN*m/m"}),  # the span of a plate on a hinged base
        (FLAT_WALL, {"N": "-10 kN/m", "N_Ed": "-10 kN/m", "M": "1 kN*m/m", "M_Ed": "3 kN*m/m"}),  # near the top
        (TENDONS, OWN_ANALYSIS),
        (TENDONS, {"prestress": "unbonded", "duct": "20 mm", "tendon_depth": "62 mm"}),
    ],
)
def test_a_sound_section_passes(name, changes):
    assert checked(name, concrete=changes).verdict == "pass"
