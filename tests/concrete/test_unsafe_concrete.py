"""Sound walls, spoiled as an office might spoil them."""

import math

import pytest
import yaml
from samples import ROOT

import clausewise

FIRST_FILLING = ROOT / "tests" / "twins" / "wall_tight_at_first_filling.yaml"
CLOSE_BARS = ROOT / "tests" / "twins" / "wall_with_close_bars.yaml"
RESERVOIR = ROOT / "docs" / "examples" / "reservoir_wall.yaml"
OWN_ANALYSIS = {"stress_source": "given", "x": "55 mm"}


def spoiled(path, tank=None, **changes):
    design = yaml.safe_load(path.read_text(encoding="utf8"))
    design["concrete"] |= changes
    if tank:
        design["tank"] |= tank
    return clausewise.check(design)


def status(result, name):
    return next(clause.status for clause in result.clauses if clause.id.endswith(f"/{name}"))


@pytest.mark.parametrize(
    ("path", "changes", "clause", "expected"),
    [
        (FIRST_FILLING, {"bar": "12 mm"}, "compression-zone", "fail"),
        (FIRST_FILLING, {"exposure": "XS3"}, "cover", "fail"),
        (FIRST_FILLING, {"M_Ed": "200 kN*m/m"}, "bending-with-axial-force", "fail"),
        (FIRST_FILLING, {"M_Ed": "5.8 kN*m/m"}, "design-forces-above-lasting-ones", "doubtful"),
        (FIRST_FILLING, {"M": "4.5 kN*m/m", "N": "5.5 kN/m"}, "lasting-forces-near-the-design-ones", "doubtful"),
        (FIRST_FILLING, {"M": "45 N*m/m", "N": "55 N/m", "M_Ed": "58 N*m/m"}, "forces-stress-the-bars", "doubtful"),
        (FIRST_FILLING, {"N": "-400 kN/m", "N_Ed": "-40 kN/m"}, "lasting-compression-near-the-design-one", "doubtful"),
        (FIRST_FILLING, OWN_ANALYSIS | {"sigma_s": "60 MPa"}, "own-stress-holds-the-forces", "doubtful"),
        (FIRST_FILLING, {"V_Ed": "160 kN/m"}, "shear-without-links", "fail"),
        (FIRST_FILLING, {"A_s": "3217 mm2/m"}, "area-fits-the-bars", "doubtful"),  # both faces added up
        (FIRST_FILLING, {"tightness_class": 3}, "class-3-needs-a-barrier", "doubtful"),
        (CLOSE_BARS, {"spacing": "245 mm", "bar": "16 mm"}, "fewer-bars-do-not-help", "doubtful"),
        (CLOSE_BARS, {"spacing": "900 mm", "bar": "32 mm", "cover": "45 mm"}, "bar-spacing", "fail"),
        (CLOSE_BARS, {"R_ax": 0.05}, "edge-restraint-is-real", "doubtful"),
        (CLOSE_BARS, {"restraint": "none"}, "something-loads-the-section", "doubtful"),
        (RESERVOIR, {"bar_v": "8 mm", "spacing_v": "200 mm"}, "vertical-bending-in-the-earthquake", "fail"),
        (RESERVOIR, {"outer_bars": "vertical"}, "vertical-cover", "fail"),
        (RESERVOIR, {"base_joint": "sliding"}, "total-width-for-class-1", "fail"),
        (RESERVOIR, {"restraint": "none"}, "fixed-wall-is-restrained", "doubtful"),
        (RESERVOIR, {"top_joint": "fixed"}, "held-top-needs-a-roof", "doubtful"),
        (RESERVOIR, {"top_joint": "hinged"}, "held-top-needs-a-roof", "doubtful"),
        (RESERVOIR, {"N": "20 kN/m"}, "given-ring-force-fits-the-tank", "doubtful"),
        (RESERVOIR, {"N_Ed": "20 kN/m"}, "design-forces-above-lasting-ones", "doubtful"),
        (RESERVOIR, {"T_drop": "2 degC"}, "free-contraction-is-credible", "doubtful"),
        (RESERVOIR, {"h_D": "1 m"}, "wall-takes-the-whole-head", "doubtful"),
        (RESERVOIR, {"tank": {"m_w": "30 t"}}, "wall-mass-fits-the-section", "doubtful"),
        (RESERVOIR, {"tank": {"w_DL": "0.05 mm"}}, "given-seismic-crack-is-credible", "doubtful"),
    ],
)
def test_a_spoiled_wall_does_not_pass(path, changes, clause, expected):
    result = spoiled(path, **changes)
    assert status(result, clause) == expected
    assert result.verdict != "pass"


@pytest.mark.parametrize(
    "changes",
    [
        {"N": "-40 kN/m", "N_Ed": "-40 kN/m"},
        {"N": "-150 kN/m", "N_Ed": "0 kN/m"},  # the weight is left out at failure
        {"M": "25 kN*m/m", "N": "0 kN/m", "M_Ed": "110 kN*m/m"},  # an earthquake governs
        OWN_ANALYSIS | {"sigma_s": "135 MPa"},
    ],
)
def test_forces_that_agree_raise_no_doubt(changes):
    assert spoiled(FIRST_FILLING, **changes).verdict == "pass"


@pytest.mark.parametrize(
    ("structural_class", "allowance", "cover", "verdict"),
    [(3, 5, 30, "pass"), (2, 5, 25, "incomplete"), (3, 0, 25, "incomplete"), (2, 0, 20, "incomplete")],
)
def test_a_thin_cover_needs_its_reason(structural_class, allowance, cover, verdict):
    design = yaml.safe_load(FIRST_FILLING.read_text(encoding="utf8"))
    design["concrete"]["cover"] = f"{cover} mm"
    design["strip"] = {"structural_class": structural_class, "dc_dev": f"{allowance} mm"}
    assert clausewise.check(design).verdict == verdict


def test_creep_alone_would_have_passed_the_thinner_bars():
    values = spoiled(FIRST_FILLING, bar="12 mm").values
    without_creep = spoiled(FIRST_FILLING, bar="12 mm", creep=0).values
    assert values["concrete.x_least"] == pytest.approx(without_creep["concrete.x"])
    assert values["concrete.x_least"] < 0.05 < values["concrete.x"]


def test_no_wider_spacing_passes_once_one_has_failed():
    verdicts = [spoiled(CLOSE_BARS, spacing=f"{spacing} mm").verdict for spacing in range(100, 460, 20)]
    assert verdicts[0] == "pass"
    assert "pass" not in verdicts[verdicts.index("fail") :]


def test_a_sliding_wall_is_a_membrane_in_the_earthquake_too():
    """The ring force is then pressure times radius; the wall evens out the pressure's curve by a few percent."""
    result = spoiled(RESERVOIR, base_joint="sliding", tank={"freeboard": "0 m"})
    assert result.values["concrete.N_ring_max"] == pytest.approx(9810 * 4.8 * 10.175)
    at_the_foot = result.values["concrete_heights.p_total"][0]
    assert result.values["concrete.N_ring_E"] == pytest.approx(at_the_foot * 10.175, rel=0.03)


def test_the_reservoir_finds_what_used_to_be_typed():
    values = clausewise.check(RESERVOIR).values
    assert values["tank.m_w"] == pytest.approx(2500 * math.pi * (10.35**2 - 10**2) * 5.4)
    ring = values["concrete.N_ring_max"] + 0.4 * (values["concrete.N_ring_E"] - values["concrete.N_ring_max"])
    area = math.pi * 0.016**2 / 4 / 0.1
    spacing = 3.4 * 0.04 + 0.8 * 0.425 * 0.016 * 2.5 * 0.048 / area
    strain = 0.5 * (10e-6 * 22 + 50e-6) + 0.6 * ring / (2 * area) / 200e9
    assert values["concrete.w_DL_hoop"] == pytest.approx(spacing * strain)
    assert values["tank.w_DL"] == max(values["concrete.w_DL_hoop"], values["concrete.w_DL_v"])


def test_the_reservoir_leaves_only_its_slab_uncovered():
    modes = clausewise.check(RESERVOIR).to_dict()["failure_modes"]
    left = [mode["name"] for mode in modes if mode["status"] != "checked" and mode["part"] != "footing"]
    assert left == ["strength and tightness of the base slab"]


def test_a_wall_held_by_its_roof_passes():
    assert spoiled(RESERVOIR, tank={"m_r": "150 t"}, top_joint="hinged").verdict == "pass"
