"""Sound sites, spoiled one fact at a time."""

import pytest
import yaml
from samples import ROOT, changed

import clausewise


def twin(name, **sections):
    return changed(yaml.safe_load((ROOT / "tests" / "twins" / f"{name}.yaml").read_text("utf8")), **sections)


def sand(row=1, site=(), **columns):
    design = twin("thick_sand_layer", site=dict(site))
    design["layers"][row] |= columns
    return design


def with_status(design, status):
    return {clause.id.partition("/")[2] for clause in clausewise.check(design).clauses if clause.status == status}


def test_soft_soil_on_rock_is_ground_e_and_needs_ties():
    result = clausewise.check(twin("footing_on_ground_e", footing={"ties": "none"}))
    assert (result.values["site.ground_type"], result.values["site.S"], result.verdict) == ("E", 1.4, "fail")


def test_a_log_that_ends_in_rock_need_not_reach_30_m():
    design = twin("footing_on_ground_e")
    design["layers"][1]["h"] = "3 m"
    assert clausewise.check(design).verdict == "pass"


def test_the_spanish_spectrum_keeps_to_the_mean_velocity():
    values = clausewise.check(twin("footing_on_ground_e", site={"K": 1}), annex="ES").values
    assert values["site.C"] == pytest.approx((800 * (12 / 230 + 18 / 1100) / 30) ** 0.465)


def test_a_thick_layer_fails_at_its_bottom_although_its_test_passes():
    design = sand(N_SPT=11)
    assert with_status(design, "fail") == {"liquefaction-throughout-layer"}
    values = clausewise.check(design).values
    at_test, at_bottom = (1 - 9.81 * below / (46.25 + 19.5 * below) for below in (1, 8.5))
    assert values["site.FS_L_min"] == pytest.approx(values["site.FS_L"] * at_bottom / at_test)
    assert values["site.liquefiable"] is True


@pytest.mark.parametrize(
    ("design", "doubt"),
    [
        (twin("footing_on_ground_e", site={"ground_type": "B"}), "ground-e-is-not-missed"),
        (twin("footing_on_ground_e", site={"ground_type": "A"}), "ground-type-fits-the-layers"),
        (twin("footing_on_ground_e", site={"v_s30": "850 m/s"}), "mean-velocity-fits-the-layers"),
        (sand(site={"ground_type": "A"}), "rock-has-little-soil-on-it"),
        (sand(site={"ground_type": "B", "v_s30": "170 m/s"}), "ground-type-fits-the-velocity"),
        (sand(site={"near_slope": True}), "slope-is-described"),
        (sand(site={"z_w": "25 m"}), "reported-sand-is-under-water"),
        (sand(site={"z_w": "1 m"}, row=0, fines="12 %"), "cohesive-layer-has-fines"),
        (sand(site={"z_w": "1 m"}, row=0, PI=3), "clay-is-plastic"),
        (sand(soil="gravel", N_SPT=6, site={"loose_saturated_sand": False}), "saturated-gravel-is-not-loose"),
        (sand(sigma_v0="66 kPa", sigma_v0_eff="66 kPa"), "pore-pressure-fits-the-water-table"),
        (sand(sigma_v0="6.6 kPa", sigma_v0_eff="5.6 kPa"), "stress-fits-the-depth"),
        (sand(soil="other", N_SPT=3, fines=None, site={"loose_saturated_sand": False}), "other-soil-is-not-loose-fill"),
        (sand(N_SPT=4, N1_60=35), "given-blow-count-fits-the-test"),
        (sand(h="1.2 m"), "log-goes-past-the-first-metres"),
        (sand(site={"water_table_rise": "-2 m"}), "design-water-table-is-the-higher"),
        (sand(site={"a_g": "0.15 g"}), "design-acceleration-has-its-importance"),
        (sand(tau_e="1 kPa"), "given-shear-stress-fits-the-site"),
    ],
)
def test_a_fact_that_the_ground_denies_is_a_doubt(design, doubt):
    assert doubt in with_status(design, "doubtful")
