"""Slips that an office makes in ground data, each beside its sound twin."""

import pytest
import yaml
from ground.sections import GROUND, section
from samples import ROOT, changed

import clausewise


def example(name, **sections):
    return changed(yaml.safe_load((ROOT / "docs" / "examples" / f"{name}.yaml").read_text("utf8")), **sections)


def twin(name, **sections):
    return changed(yaml.safe_load((ROOT / "tests" / "twins" / f"{name}.yaml").read_text("utf8")), **sections)


def doubts(design, annex=None):
    clauses = clausewise.check(design, annex=annex).clauses
    return {clause.id.partition("/")[2] for clause in clauses if clause.status == "doubtful"}


def slope_of_unknown_water(cohesion):
    design = section([(cohesion, 30, 19, GROUND)], unfactored=False)
    del design["slope"]["saturated"]
    return design


def test_a_slope_that_water_would_bring_down_is_not_taken_as_dry():
    design = slope_of_unknown_water(10)
    result = clausewise.check(design)
    asked = next(clause for clause in result.clauses if clause.id.endswith("water-line-is-given"))
    assert (result.verdict, asked.missing) == ("incomplete", ("slope.saturated",))
    assert clausewise.check(changed(design, slope={"saturated": False})).verdict == "pass"
    assert clausewise.check(changed(design, site={"z_w": "25 m"})).verdict == "pass"


def test_a_slope_that_holds_full_of_water_needs_no_answer():
    assert clausewise.check(slope_of_unknown_water(45)).verdict == "pass"


@pytest.mark.parametrize(("c", "phi", "raised"), [(3, 12, {"firm-floor-hides-no-weaker-stratum"}), (60, 35, set())])
def test_a_firm_floor_over_a_stratum(c, phi, raised):
    strata = [(15, 30, 19, GROUND), (c, phi, 21, [(-30, -3), (60, -3)])]
    assert doubts(section(strata, unfactored=False, y_floor="0 m", firm_floor=True)) == raised


@pytest.mark.parametrize(
    ("load", "name", "slip", "doubt"),
    [
        (example, "wall_cantilever", {"backfill": {"phi": "54 deg"}}, "fill-angle-is-that-of-a-soil"),
        (example, "wall_cantilever", {"wall": {"gamma_c": "32 kN/m3"}}, "wall-is-of-concrete-or-stone"),
        (example, "wall_gravity", {"wall": {"phi_p": "53 deg"}}, "front-angle-is-that-of-a-soil"),
        (example, "footing_pad", {"soil": {"phi": "53 deg"}}, "angle-is-that-of-a-soil"),
        (example, "silo_on_footing", {"footing": {"h": "120 mm"}}, "raft-is-thick-enough-to-act-as-one"),
        (twin, "strip_on_sand", {"site": {"z_w": "0 m"}}, "dry-base-has-room-above-the-water"),
        (twin, "thick_sand_layer", {"site": {"spt_energy_ratio": "100 %"}}, "hammer-loses-some-energy"),
    ],
)
def test_a_slip_is_doubted_and_its_twin_passes(load, name, slip, doubt):
    assert clausewise.check(load(name)).verdict == "pass"
    assert doubt in doubts(load(name, **slip))


def test_sand_does_not_take_the_fines_of_a_silt():
    design = twin("thick_sand_layer")
    design["layers"][1]["fines"] = "80 %"
    assert doubts(design) == {"sand-is-mostly-sand"}
    design["layers"][1]["soil"] = "silt"
    assert doubts(design) == set()


def on_site(design, **site):
    kept = {key: value for key, value in design["site"].items() if key not in ("a_gR", "ground_type", "spectrum_type")}
    return design | {"site": kept | site}


def test_a_distant_portuguese_earthquake_is_not_a_small_one():
    design = twin("thick_sand_layer")
    design["layers"][1]["N_SPT"] = 13
    assert doubts(on_site(design, zone="1.3", ground_type="C", M_s=5.7), "PT") == {"distant-earthquake-is-a-large-one"}
    nearby = on_site(design, zone="2.4", azores=False, ground_type="C", M_s=5.7)
    assert clausewise.check(nearby, annex="PT").verdict == "pass"


def test_the_azores_have_no_distant_earthquake():
    design = twin("thick_sand_layer")
    islands = {"azores": True, "ground_type": "C", "M_s": 7}
    assert doubts(on_site(design, zone="1.3", **islands), "PT") == {"azores-have-the-near-earthquake"}
    assert clausewise.check(on_site(design, zone="2.4", **islands), annex="PT").verdict == "pass"


def test_a_load_on_a_slope_in_pascals_is_doubted():
    design = example("slope_strata")
    design["slope_loads"][0]["q"] = "35 Pa"
    assert doubts(design) == {"slope-load-is-a-real-load"}


# The peaks of a_g S are 0.96 g / F_0, 49/12 m/s² and, in Spain, 0.4076 g.
@pytest.mark.parametrize(
    ("annex", "site", "enough"),
    [
        ("IT", {"a_gR": "0.4 g", "F_0": 2.5, "T_C_star": "0.3 s", "relief": "T1", "ground_type": "D"}, 0.96),
        ("PT", {"zone": "1.1", "a_g": "4 m/s2", "ground_type": "D"}, 1.021),
        ("ES", {"a_gR": "0.4 g", "K": 1, "v_s30": "150 m/s"}, 1.019),
    ],
)
def test_a_stronger_earthquake_does_not_shake_the_surface_less(annex, site, enough):
    design = on_site(example("footing_pad"), **site)
    assert doubts(design, annex) == {"stronger-motion-is-not-less-at-the-surface"}
    assert doubts(changed(design, site={"S": enough}), annex) == set()
