"""Sound tanks, spoiled as an office might spoil them, do not pass, and the clause that stops them says why."""

import numpy as np
import pytest
from silos_and_tanks.tank_designs import check, design, with_status

import clausewise

ANCHORED, BURIED, CRUDE = "tank_with_anchors_in_shear", "tank_below_the_water_table", "tank_with_a_floating_roof"
FULL, LIFTING, SOFT, OIL = "tank_filled_to_its_roof", "tank_that_lifts", "tank_on_soft_soil", "tank_unanchored"
DUCTILE, PILED, STEEL_TOWER = "tower_on_a_ductile_shaft", "tower_on_piles", "tower_on_a_steel_shaft"
NO_FIGURES = dict.fromkeys(["uplift_factor", "w_uplift", "L_uplift", "M_Rd"])
PRESTANDARD = {"codes": ["ENV1998-4"], "project": {"reliability_class": 2, "use": "potable_water"}}
EDITIONS = pytest.mark.parametrize("edition", [{}, PRESTANDARD], ids=["EN", "ENV"])

FAILING = [
    (BURIED, {"h_gw": "4 m"}, "tank-flotation"),
    (FULL, {"V_Rd": "2000 kN"}, "tank-foundation-sliding"),
    (FULL, {"p_roof_Rd": "10 kPa"}, "roof-resists-the-wave"),
    (LIFTING, NO_FIGURES, "unanchored-stability"),
    (LIFTING, {"p_gas": "2 kPa"}, "shell-stays-down"),
    (ANCHORED, {"corrosion": "5 mm", "p_gas": "100 kPa"}, "hoop-yield"),
    (ANCHORED, {"mu_plate": None}, "tank-anchors-in-shear-and-tension"),
    (ANCHORED, {"p_gas": "40 kPa"}, "tank-anchors-elastic"),
    (PILED, {"V_Rd": "1100 kN"}, "tank-foundation-sliding"),
    (PILED, {"M_Rd_empty": "15000 kN*m"}, "empty-tank-on-its-foundation"),
    (PILED, {"k_s": "1000 kN/m"}, "tower-is-stable"),
]
DOUBTFUL = [
    (CRUDE, {"method": "rigid", "q": 1, "Omega": None}, "steel-wall-is-rigid"),
    (CRUDE, {"R": "48 m"}, "diameter-fits-the-radius"),
    (CRUDE, {"Omega": 1}, "overstrength-fits-q"),
    (CRUDE, {"q": 4, "inelastic_analysis": True}, "studied-q-is-moderate"),
    (CRUDE, {"m_w": "30 t"}, "wall-mass-fits-the-courses"),
    (CRUDE, {"E": "21 GPa"}, "modulus-fits-the-material"),
    (CRUDE, {"a_imp": "0.35 m/s2"}, "impulsive-acceleration-fits-the-site"),
    (CRUDE, {"a_vert": "0.3 m/s2"}, "vertical-response-fits-the-site"),
    (CRUDE, {"d_max": "0.05 m"}, "wave-fits-the-site"),
    (CRUDE, {"Q": "3000 kN"}, "shear-fits-the-masses"),
    (BURIED, {"buried": False, "depth": None, "m_r": "0 t", "m_w": "140 t", "m_empty": None}, "concrete-wall-is-rigid"),
    (BURIED, {"U_raft": "0 kN"}, "uplift-fits-the-head"),
    (BURIED, {"m_w": "22.5 t"}, "wall-mass-fits-its-area"),
    (BURIED, {"m_empty": "5900 t"}, "floor-mass-fits-its-area"),
    (BURIED, {"M_Rd": "500000 kN*m"}, "weight-gives-the-resistance"),
    (BURIED, {"freeboard": "4.2 m"}, "roof-is-above-the-freeboard"),
    (LIFTING, {"uplift_factor": 1}, "uplift-raises-the-compression"),
    (LIFTING, {"w_uplift": "0 mm", "L_uplift": "0 m"}, "lifted-length-holds-the-moment"),
    (LIFTING, {"w_uplift": "0 mm"}, "uplift-fits-the-lifted-length"),
    (LIFTING, {"m_r": "120 t"}, "roof-mass-fits-its-area"),
    (ANCHORED, {"rho": "1 kg/m3"}, "tank.rho"),
    (ANCHORED, {"b_raft": "11 m"}, "raft-reaches-its-edge"),
    (ANCHORED, {"m_raft": "1900 t"}, "raft-mass-fits-its-size"),
    (ANCHORED, {"F_anchor": "12 kN"}, "anchor-tension-fits-the-moment"),
    (DUCTILE, {"q": 4, "q_system": 4}, "q-fits-the-support"),
    (DUCTILE, {"k_s": "3400 kN/m"}, "stiffness-fits-the-shaft"),
    (PILED, {"m_empty": None, "h_empty": None}, "margin-for-the-lower-support"),
    (PILED, {"h_empty": "2.7 m"}, "empty-centre-fits-its-parts"),
    (PILED, {"m_empty": "135 t"}, "empty-mass-holds-its-parts"),
    (ANCHORED, {"H": "2 m"}, "liquid-fills-the-wall"),
    (ANCHORED, {"T_imp": "1.3 s"}, "period-fits-the-wall"),
    (ANCHORED, {"T_con": "33 s"}, "sloshing-period-fits-the-tank"),
    (ANCHORED, {"m_i": "50 t"}, "impulsive-mass-fits-the-tank"),
    (BURIED, {"method": "flexible", "d_f": "0.02 mm"}, "period-fits-the-wall"),
    (FULL, {"V_Rd": "350000 kN"}, "resistances-fit-the-tank"),
]


@EDITIONS
@pytest.mark.parametrize(("name", "changes", "clause"), FAILING)
def test_fails(edition, name, changes, clause):
    damping = {"xi_imp": "5 %", "Omega": 1}
    result = check(name, tank=damping | changes, **edition)
    assert result.verdict == "fail"
    assert clause in with_status(result, "fail")


@EDITIONS
@pytest.mark.parametrize(("name", "changes", "clause"), DOUBTFUL)
def test_is_doubted(edition, name, changes, clause):
    rest = {"xi_imp": "5 %"} | ({"Omega": 1} if name == PILED else {})
    result = check(name, tank=rest | changes, **edition)
    assert result.verdict != "pass"
    assert clause in with_status(result, "doubtful")


@pytest.mark.parametrize(
    ("sections", "clause"),
    [
        ({"tank_foundation": {"R_f": "16 m"}}, "foundation-reaches-the-wall"),
        ({"tank_foundation": {"k_theta": "1400 MN*m"}}, "springs-fit-the-soil"),
        ({"site": {"ground_type": "A"}}, "soil-velocity-fits-the-ground"),
    ],
)
def test_springs_that_the_ground_denies_are_doubted(sections, clause):
    assert clause in with_status(check(SOFT, **sections), "doubtful")


@pytest.mark.parametrize("name", [ANCHORED, CRUDE, LIFTING, OIL])
@pytest.mark.parametrize("strength", [0.08, 0.14, 0.2, 0.3])
def test_thinner_steel_never_cures_a_shell(name, strength):
    """A course's thickness has no adverse direction, since a very heavy one fails too. Within real plates it has."""
    sound = design(name, site={"a_gR": f"{strength} g"})
    thicknesses = [float(course["s"].removesuffix(" mm")) / 1000 for course in sound["courses"]]
    columns = {f"courses.s.{n}": s * np.linspace(1.1, 0.3, 25) for n, s in enumerate(thicknesses, 1)}
    verdicts = list(clausewise.vectorize(sound, list(columns), ["verdict"])(columns)["verdict"])
    assert verdicts[-1] != "pass"
    assert "pass" not in verdicts[verdicts.index("fail") :]


def test_less_freeboard_under_a_roof_only_raises_the_forces():
    """Freeboard has no adverse direction either, since more of it is a taller wall."""
    outputs = ["tank.Q", "tank.M", "tank.p_roof"]
    forces = clausewise.vectorize(design(FULL), ["tank.freeboard"], outputs)
    found = forces({"tank.freeboard": np.linspace(0.14, 0, 15)})
    assert all((np.diff(found[name]) > 0).all() for name in outputs)


def test_a_buried_tank_waits_for_its_groundwater():
    result = check(BURIED, site={"z_w": None})
    assert result.verdict == "incomplete"
    assert {name for entry in result.clauses if entry.kind == "check" for name in entry.missing} == {"tank.U_raft"}


def test_a_tank_that_must_be_anchored_says_so():
    result = check(OIL, site={"a_gR": "0.17 g"})
    assert result.verdict == "fail"
    assert "The tank must be anchored" in result.to_text()


def test_the_oil_tank_names_what_it_does_not_cover():
    modes = check(OIL).to_dict()["failure_modes"]
    assert {mode["name"] for mode in modes if mode["part"] == "tank" and mode["status"] != "checked"} == {
        "buckling of the shell in shear",
        "strength of the roof and its supports",
        "tightness of the bund",
    }


def test_the_mercury_tank_passes_only_with_its_note():
    assert check("tank_justified").verdict == "pass"
    assert check("tank_justified", justify=None).verdict == "incomplete"


@EDITIONS
def test_anchors_that_cannot_hold_saddles_down_are_doubted(edition):
    vessel = {"xi_imp": "5 %", "F_anchor": "1 kN"}
    weak = check("vessel_on_saddles", tank=vessel, **edition)
    strong = check("vessel_on_saddles", tank=vessel, site={"a_gR": "0.65 g"}, **edition)
    assert "anchor-tension-holds-the-support" not in with_status(weak, "doubtful")
    assert "anchor-tension-holds-the-support" in with_status(strong, "doubtful")


@EDITIONS
def test_anchors_that_cannot_hold_a_tower_down_are_doubted(edition):
    tower = {"xi_imp": "5 %", "F_anchor": "1 kN"}
    assert "anchor-tension-holds-the-support" in with_status(check(STEEL_TOWER, tank=tower, **edition), "doubtful")


@EDITIONS
def test_a_wall_that_moves_most_at_its_foot_is_doubted(edition):
    shape = {"xi_imp": "5 %", "method": "haroun_housner", "f_0": 1, "f_1": -1, "f_2": 0}
    assert "mode-shape-is-a-first-mode" in with_status(check(ANCHORED, tank=shape, **edition), "doubtful")


def test_a_tank_with_a_plate_and_no_site_is_not_asked_for_the_figures():
    missing = {name for entry in check(OIL, site=None).clauses for name in entry.missing}
    assert "site.a_gR" in missing
    assert not missing & {"tank.uplift_factor", "tank.L_uplift", "tank.w_uplift"}


def test_corrosion_comes_off_every_stress_and_resistance():
    """The forces keep the whole plate. The oil tank has R = 12 m, E = 210 GPa, f_y = 275 MPa and a plate of 9 mm."""
    new, corroded = (check(OIL, tank={"corrosion": c}).to_dict()["values"] for c in ("0 mm", "2 mm"))
    whole = np.array([12, 10, 9, 8, 7]) / 1000
    net = whole - 0.002
    pressure = np.array(new["courses.p_max"]["value"])
    assert corroded["tank.M"]["value"] == pytest.approx(new["tank.M"]["value"])
    assert corroded["courses.sigma_hoop"]["value"] == pytest.approx(pressure * 12 / net)
    assert corroded["courses.sigma_c1"]["value"] == pytest.approx(0.6 * 210e9 * net / 12)
    assert corroded["courses.sigma_a"]["value"] == pytest.approx(new["courses.sigma_a"]["value"] * whole / net)
    assert corroded["tank.m_w_net"]["value"] == pytest.approx(7850 * 2 * np.pi * 12 * 2.4 * net.sum())
    assert corroded["tank.w_a"]["value"] == pytest.approx(0.007 * np.sqrt(275e6 * 850 * 9.81 * 11))
