"""Ways in which a typed value, or one left out, could hide what the design's own numbers show."""

from math import radians, tan

import pytest
from variants import check, status, variant

import clausewise

NO_SLAB_BARS = dict.fromkeys(["bar_toe", "spacing_toe", "bar_heel", "spacing_heel"])
TYPED_PILE_LOAD = {"V_E": None, "Omega": None, "dissipative": None}
WET_FILL = {"H_w": "1 m", "gamma_w": "10 kN/m3", "permeability": "1e-5 m/s"}

# The guard, the design, what spoils it, and a like change that is sound.
PAIRS = [
    ("wall.k_h", "wall_cantilever", {"wall": {"k_h": 0.075}}, {"wall": {"k_h": 0.15}}),
    ("backfill.phi_d", "wall_cantilever", {"backfill": {"phi_d": "34 deg"}}, {"backfill": {"phi_d": "28 deg"}}),
    (
        "wall.M_Ed_heel",
        "wall_cantilever",
        {"wall": {"M_Ed_heel": "50 kN*m/m"}},
        {"wall": {"M_Ed_heel": "300 kN*m/m"}},
    ),
    ("wall.U", "quay_in_dense_sand", {"wall": {"U": "0 kN/m"}}, {"wall": {"U": "676.5 kN/m"}}),
    (
        "wall.base_submerged",
        "quay_in_dense_sand",
        {"wall": {"base_submerged": False}},
        {"wall": {"base_submerged": True}},
    ),
    ("footing.F_Rd", "footing_pad", {"footing": {"F_Rd": "577 kN"}}, {"footing": {"F_Rd": "462 kN"}}),
    ("pile.V_Ed", "piles_under_a_ductile_frame", {"pile": {"V_Ed": "90 kN"}}, {"pile": {"V_Ed": "189 kN"}}),
    (
        "pile-load-says-its-kind",
        "piles_under_a_ductile_frame",
        {"pile": TYPED_PILE_LOAD | {"V_Ed": "200 kN"}},
        {"pile": TYPED_PILE_LOAD | {"V_Ed": "200 kN", "dissipative": False}},
    ),
    ("submerged-wall-needs-its-friction", "quay_in_dense_sand", {"wall": {"delta_base": None}}, {}),
    (
        "slab-can-be-reinforced",
        "wall_cantilever",
        {"wall": NO_SLAB_BARS | {"t_base": "0.18 m", "L_heel": "3 m", "t_foot": "0.6 m"}},
        {"wall": NO_SLAB_BARS},
    ),
    (
        "supports-do-not-hide-the-base",
        "wall_on_rock",
        {"wall": {"V_Rd_support": "600 kN/m"}},
        {"wall": {"V_Rd_support": "600 kN/m", "spread_base": False}},
    ),
]


@pytest.mark.parametrize(("guard", "name", "spoiled", "sound"), PAIRS, ids=[pair[0] for pair in PAIRS])
def test_the_spoiled_design_is_doubted_and_its_twin_passes(guard, name, spoiled, sound):
    result = check(name, **spoiled)
    assert (status(result, guard), result.verdict) == ("doubtful", "incomplete")
    assert check(name, **sound).verdict == "pass"


def test_a_wall_on_rock_under_water_slides_on_its_friction_less_the_uplift():
    upright = {"psi": "90 deg", "t_top": "3 m"}
    dry, wet = check("wall_on_rock", wall=upright), check("wall_on_rock", wall=upright, backfill=WET_FILL)
    assert wet.verdict == "pass"
    for resistance, force in zip(wet.values["wall_signs.F_Rd"], wet.values["wall_signs.N_Ed"], strict=True):
        assert resistance == pytest.approx(force * tan(radians(40)) / 1.25)
    assert wet.values["wall.U"] == pytest.approx(10e3 * 1 / 2 * 4.2)
    assert wet.values["wall_signs.F_Rd"][1] < dry.values["wall_signs.F_Rd"][1]


def test_a_derived_flag_does_not_exempt_a_building():
    design = variant("building_simplified", building={"mandatory": False, "method": "none"})
    result = clausewise.check(design)
    assert (status(result, "building.mandatory"), result.verdict) == ("doubtful", "incomplete")
