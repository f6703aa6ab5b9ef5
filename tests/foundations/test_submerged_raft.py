"""A steel tank at ground level, whose raft reaches below the water table."""

from math import pi

import pytest
import yaml
from samples import changed

import clausewise

SOUND = yaml.safe_load("""
codes: [EN1998-4, EN1998-5]
project: {importance_class: II, interaction_case: none, is_building: false}
site: {a_gR: 0.13 g, ground_type: C, spectrum_type: 1, z_w: 0.4 m, near_active_fault: false,
  loose_saturated_sand: false}
tank: {shape: vertical_cylinder, support: ground, material: steel, method: simplified, q: 1, R: 5 m, H: 6 m,
  freeboard: 0.9 m, rho: 1000 kg/m3, E: 210 GPa, nu: 0.3, f_y: 275 MPa, quality: normal, m_r: 5 t, h_r: 7.2 m,
  base_isolated: false, buried: false, floating_roof: false, hazardous_contents: false, dangerous_leak: false,
  anchored: true, n_anchors: 24, F_anchor_Rd: 130 kN, F_fixing_Rd: 190 kN, connected_piping: false, mu_base: 0.35}
courses: [{h: 2.3 m, s: 6 mm}, {h: 2.3 m, s: 6 mm}, {h: 2.3 m, s: 5 mm}]
soil: {type: clay, rho: 1950 kg/m3, c_u: 110 kPa}
footing: {type: raft, shape: circular, D: 11.5 m, h: 0.9 m, depth: 0.9 m, m: 233 t, above_water_table: false,
  delta: 25 deg, E_pd: 0 kN}
""")
UPLIFT_PER_METRE = 9810 * pi * 11.5**2 / 4
BURIED = {"buried": True, "depth": "0.9 m"}


def held_back_by(**sections):
    result = clausewise.check(changed(SOUND, **sections))
    return result.verdict, {c.id.partition("/")[2] for c in result.clauses if c.status in ("fail", "doubtful")}


def test_the_uplift_follows_from_the_depth_and_the_water_table():
    result = clausewise.check(SOUND)
    assert result.verdict == "pass"
    assert result.values["tank.U_raft"] == pytest.approx(0.5 * UPLIFT_PER_METRE)


def test_the_uplift_may_be_given_instead():
    assert held_back_by(footing={"depth": None, "U": "510 kN"}, site={"z_w": None}) == ("pass", set())


@pytest.mark.parametrize(
    ("sections", "doubts"),
    [
        ({"footing": {"depth": None}}, set()),
        ({"site": {"z_w": "4 m"}}, set()),
        ({"footing": {"depth": None, "U": "0 kN"}}, {"submerged-tank-is-buried"}),
        ({"footing": {"U": "51 kN"}}, {"footing-uplift-fits-the-head"}),
        ({"footing": {"depth": "3.5 m"}, "site": {"z_w": "3 m"}}, {"submerged-tank-is-buried"}),
        ({"footing": {"depth": "3.5 m", "U": "510 kN"}, "tank": BURIED}, {"footing-uplift-fits-the-head"}),
    ],
)
def test_groundwater_that_is_left_out_or_denied(sections, doubts):
    assert held_back_by(**sections) == ("incomplete", doubts)


@pytest.mark.parametrize("anchored", [True, False])
def test_a_thin_raft_in_deep_water_floats_under_the_empty_tank(anchored):
    # 1.2 m of water lifts 1223 kN, and the raft with the empty tank weighs 909 kN.
    footing = {"h": "0.3 m", "m": "78 t", "depth": "1.2 m"}
    verdict, faults = held_back_by(footing=footing, site={"z_w": "0 m"}, tank={"anchored": anchored})
    assert verdict == "fail" and "tank-combined-bearing" in faults
