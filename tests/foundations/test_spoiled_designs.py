"""Sound walls, footings and piles, each spoiled in one way that must not pass."""

import pytest
from variants import check, status

LOOSE_LOG = [{"soil": "sand", "h": "9 m", "gamma": "20 kN/m3", "z": "5 m", "N_SPT": 10, "fines": "4 %"}]
NO_SHAPE = dict.fromkeys(["shape", "t_top", "gamma_c", "delta_base", "N_Rd"])

FAILURES = [
    ("fill-stands", "wall_under_sloping_fill", {"backfill": {"beta": "35 deg"}}),
    ("wall-can-stand", "wall_fixed_on_rock", {"wall": NO_SHAPE | {"B": "0.6 m", "W": "80 kN/m"}}),
    ("wall-sliding", "wall_fixed_on_rock", {"wall": {"B": "3 m"}}),
    ("wall-supports-hold", "wall_on_piles", {"wall": {"V_Rd_support": "150 kN/m"}}),
    ("wall-sliding", "wall_with_a_wet_heel", {"wall": {"delta_base": "18 deg"}}),
    ("footing-sliding", "embedded_pad_on_clay", {"footing": {"delta": "11 deg"}}),
    ("wall-bearing", "wall_on_a_crest", {"wall": {"B": "2.7 m", "W": "190 kN/m", "x_G": "1.55 m"}}),
    ("pile-transverse-resistance", "piles_under_a_ductile_frame", {"pile": {"R_tr_d": "150 kN"}}),
    ("reduced-bearing", "strip_on_sand", {"site": {"z_w": "0.2 m"}}),
    ("wall-critical-section", "wall_cantilever", {"wall": {"bar_stem": "14 mm"}}),
    ("heel-strength", "wall_cantilever", {"wall": {"bar_heel": "16 mm"}}),
    ("toe-least-bars", "wall_cantilever", {"wall": {"bar_toe": "12 mm"}}),
    ("both-faces-strength", "wall_basement", {"wall_props": [{"y": "6 m"}]}),
    ("footing-embedded-bearing", "footing_pad", {"footing": {"N_Ed": "-100 kN"}}),
    ("footing-embedded-bearing", "embedded_pad_on_clay", {"footing": {"V_Ed": "450 kN"}}),
]
DOUBTS = [
    ("fill-in-equilibrium", "wall_under_sloping_fill", {"backfill": {"beta": "24 deg"}, "wall": {"B": "6 m"}}),
    ("pore-pressure-against-the-log", "quay_in_dense_sand", {"layers": LOOSE_LOG}),
    (
        "footing-inertia-adds-nothing",
        "raft_on_soft_clay",
        {"footing": {"M_Ed": "39000 kN*m"}, "site": {"a_gR": "0.22 g"}},
    ),
    ("footing-inertia-with-soil-factor", "strip_on_sand", {"footing": {"V_Ed": "5600 kN"}}),
    ("footing-inertia-is-negligible", "raft_on_soft_clay", {"soil": {"neglect_inertia": True}}),
    ("raft-shear-is-seismic", "raft_on_soft_clay", {"footing": {"V_Ed": "12 kN"}}),
    ("raft-moment-fits-the-shear", "raft_on_soft_clay", {"footing": {"M_Ed": "14 kN*m"}}),
    ("pad-moment-fits-the-shear", "footing_pad", {"footing": {"M_Ed": "250 N*m"}}),
    ("pad-shear-is-seismic", "footing_pad", {"footing": {"V_Ed": "170 N"}}),
    ("surcharge-is-a-real-load", "wall_cantilever", {"backfill": {"q": "6 Pa"}}),
    ("soil.tau_cy_u", "wall_with_a_wet_heel", {"soil": {"tau_cy_u": "900 kPa"}}),
    ("footing-above-the-water", "footing_pad", {"site": {"z_w": "1 m"}}),
    ("base-friction-limit", "footing_pad", {"footing": {"delta": "40 deg"}}),
    ("section-forces-fit-the-thrust", "anchored_wall", {"wall": {"V_Ed_section": "15 kN/m"}}),
    ("section-forces-fit-the-pressures", "wall_cantilever", {"wall": {"M_Ed_section": "110 kN*m/m"}}),
    ("weight-fits-the-outline", "wall_with_a_wet_heel", {"wall": {"W": "740 kN/m"}}),
    ("weight-fits-the-section", "wall_cantilever", {"wall": {"W": "400 kN/m"}}),
    ("centre-is-high-enough", "wall_with_a_wet_heel", {"wall": {"y_G": "0.8 m"}}),
    ("wall-shape-suits-its-type", "wall_cantilever", {"wall": {"type": "gravity_300", "d_tolerable": "90 mm"}}),
    ("base-is-not-set-aside", "wall_cantilever", {"wall": {"spread_base": False}}),
    ("depth-is-that-of-the-front", "wall_cantilever", {"wall": {"depth": "5 m"}}),
    ("fill-water-against-the-site", "wall_basement", {"backfill": {"H_w": "0 m"}}),
    ("rest-coefficient-fits-the-fill", "wall_basement", {"backfill": {"K_0": 0.3}}),
    ("restrained-wall-is-rigid", "wall_basement", {"wall": {"rigid": False, "delta": "0 deg"}}),
    ("given-actions-fit-the-tank", "tank_on_footing", {"footing": {"V_Ed": "300 kN"}}),
    ("static-distance-clears-the-wedge", "anchored_wall", {"wall": {"L_s": "1.5 m"}}),
    ("passive-soil-is-in-front", "wall_gravity", {"wall": {"h_p": "4 m"}}),
    ("wet-fill-weight-is-total", "wall_basement", {"backfill": {"gamma": "11 kN/m3"}}),
    ("given-acceleration-fits-the-site", "wall_on_a_crest", {"wall": {"alpha": 0.144}}),
]


@pytest.mark.parametrize(("clause", "name", "changes"), FAILURES, ids=[case[0] for case in FAILURES])
def test_what_cannot_stand_fails(clause, name, changes):
    result = check(name, **changes)
    assert (status(result, clause), result.verdict) == ("fail", "fail")


@pytest.mark.parametrize(("clause", "name", "changes"), DOUBTS, ids=[case[0] for case in DOUBTS])
def test_a_contradiction_holds_back_a_pass(clause, name, changes):
    result = check(name, **changes)
    assert (status(result, clause), result.verdict) == ("doubtful", "incomplete")


def test_a_pad_may_carry_only_its_own_inertia():
    weight = 2.5 * 2.5 * 0.6 * 25
    assert check("footing_pad", footing={"V_Ed": f"{0.16 * 1.2 * weight} kN", "M_Ed": "0 kN*m"}).verdict == "pass"


def test_a_wall_on_a_ridge_feels_the_relief():
    assert check("wall_on_a_crest").values["wall.k_h"] == pytest.approx(1.2 * 0.12 * 1.2 * 1.68 / 2)


def test_the_relief_reaches_the_soil_under_a_footing():
    level, amplified = (check("strip_on_sand", site={"S_T": factor}).values for factor in (1, 1.2))
    assert amplified["footing.F_bar"] == pytest.approx(1.2 * level["footing.F_bar"])
    assert amplified["footing.a_h"] == pytest.approx(1.2 * level["footing.a_h"])


def test_capacity_design_binds_piles():
    assert status(check("piles_under_a_ductile_frame"), "pile-dissipative-action-effects") == "manual"
    assert check("piles_under_a_ductile_frame", pile={"Omega": None}).verdict == "incomplete"


def test_a_water_table_under_the_ground_in_front_leaves_the_fill_dry():
    assert check("wall_cantilever", site={"z_w": "4 m"}).verdict == "incomplete"
    assert check("wall_cantilever", site={"z_w": "4 m"}, wall={"y_log": "1 m"}).verdict == "pass"


@pytest.mark.parametrize("heights", [(6, 3), (3, 3), (3, 7)])
def test_props_out_of_order_or_above_the_wall_give_no_forces(heights):
    result = check("wall_basement", wall_props=[{"y": f"{y} m"} for y in heights])
    assert (status(result, "prop-forces"), result.verdict) == ("out_of_range", "incomplete")
