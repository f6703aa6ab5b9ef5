"""What a pipe finds from its section and its site, and sound pipes spoiled as an office might spoil them."""

import math

import numpy as np
import pytest
import yaml
from samples import ROOT

import clausewise

MAIN = ROOT / "tests" / "twins" / "main_with_the_site_velocity.yaml"
SPAN = ROOT / "tests" / "twins" / "pipe_on_a_span.yaml"
FAULT = ROOT / "docs" / "examples" / "pipeline_buried.yaml"
PIERS = ROOT / "docs" / "examples" / "pipeline_above_ground.yaml"
G = 9.81


def spoiled(path, **changes):
    design = yaml.safe_load(path.read_text(encoding="utf8"))
    design["pipeline"] |= changes
    return clausewise.check(design)


@pytest.mark.parametrize(
    ("path", "changes", "clause", "expected"),
    [
        (MAIN, {"v": "0.04 m/s"}, "motion-fits-the-site", "doubtful"),
        (MAIN, {"d": "5 mm", "T_wave": "1 s"}, "motion-fits-the-site", "doubtful"),
        (MAIN, {"a": "0.28 m/s2"}, "acceleration-fits-the-site", "doubtful"),
        (MAIN, {"c": "400 m/s"}, "concrete-tightness", "fail"),
        (FAULT, {"eps_t_ground": "0 %", "eps_c_ground": "0 %"}, "moving-ground-strains-it", "doubtful"),
        (FAULT, {"eps_max": "0 %"}, "strain-fits-the-site", "doubtful"),
        (PIERS, {"m": "40 kg/m"}, "mass-fits-the-section", "doubtful"),
        (PIERS, {"a_lateral": "0.35 m/s2"}, "acceleration-is-credible", "doubtful"),
        (PIERS, {"supported_on": "one_structure", "S_peak": "1.5 m/s2"}, "structure-amplifies", "doubtful"),
        (SPAN, {"m": "160 kg/m"}, "mass-fits-the-section", "doubtful"),  # the water forgotten
        (SPAN, {"p": "5 MPa"}, "wall-yield", "fail"),
        (SPAN, {"t": "2 mm", "p": "0 MPa"}, "wall-buckling", "fail"),
        (SPAN, {"span": "7 m"}, "supports-hold-the-span", "doubtful"),
    ],
)
def test_a_spoiled_pipe_does_not_pass(path, changes, clause, expected):
    result = spoiled(path, **changes)
    assert {entry.id: entry.status for entry in result.clauses}[f"EN1998-4/pipeline-{clause}"] == expected
    assert result.verdict != "pass"


def test_the_ground_velocity_is_the_spectrum_s_over_its_amplification():
    plateau = 2.5 * 1.2 * 0.2 * G * 1.15
    assert clausewise.check(MAIN).values["pipeline.v"] == pytest.approx(plateau * 0.6 / (2 * math.pi) / 1.65)


def test_the_wall_against_stresses_all_round_the_section():
    outer, inner = 0.406, 0.398
    area, inertia = math.pi * (outer**2 - inner**2), math.pi / 4 * (outer**4 - inner**4)
    mass = 7850 * area + 1000 * math.pi * inner**2
    lateral, vertical = 1.5 * 0.18 * G * 1.2 * 2.5 / 1.5, 1.5 * 0.9 * 0.18 * G * 2.5 / 1.5
    angle = np.linspace(0, 2 * math.pi, 7201)
    bending = max(
        (mass * 14**2 / 8 * outer / inertia * (down * np.cos(angle) + across * np.sin(angle))).max()
        for down, across in ((G + 0.3 * vertical, lateral), (G + vertical, 0.3 * lateral))
    )
    hoop, axial = 1.6e6 * 0.402 / 0.008, -bending - mass * lateral * 70 / area
    values = clausewise.check(SPAN).values
    assert values["pipeline.m"] == pytest.approx(mass)
    assert values["pipeline.sigma_Ed"] == pytest.approx(math.sqrt(((hoop - axial) ** 2 + hoop**2 + axial**2) / 2))


def test_without_a_span_the_wall_is_not_covered():
    modes = {mode["name"]: mode["status"] for mode in clausewise.check(PIERS).to_dict()["failure_modes"]}
    assert modes["strength of the pipe's wall"] == "not_covered"


@pytest.mark.parametrize(("guides_apart", "verdict"), [(24, "pass"), (96, "incomplete")])
def test_without_a_span_guides_too_far_apart_are_doubted(guides_apart, verdict):
    # 400 kg/m at 3.53 m/s² on a modulus of 2,248 cm³: w L²/16 is 23 MPa over 24 m, and 362 MPa over 96 m.
    design = yaml.safe_load(PIERS.read_text(encoding="utf8"))
    design["pipeline"]["f_y"] = "235 MPa"
    design["pipeline_supports"][0] |= {"L_y": f"{guides_apart} m", "V_Rd": "700 kN", "M_Rd": "1100 kN*m"}
    result = clausewise.check(design)
    doubts = [entry.id for entry in result.clauses if entry.status == "doubtful"]
    assert result.verdict == verdict
    assert doubts == ([] if verdict == "pass" else ["EN1998-4/pipeline-reaches-between-its-guides"])


# With t/r = 0.02 the limits are 3 % and 0.4 % in the standard, and 5 % and 0.8 % in the prestandard.
@pytest.mark.parametrize("code", ["EN1998-4", "ENV1998-4"])
@pytest.mark.parametrize(
    ("name", "sound", "excessive"), [("eps_t_ground", "1 %", "6 %"), ("eps_c_ground", "0.2 %", "1.5 %")]
)
def test_one_ground_strain_alone_is_not_hidden_by_still_ground(code, name, sound, excessive):
    def check(strain):
        design = yaml.safe_load(FAULT.read_text(encoding="utf8"))
        pipe = {
            key: design["pipeline"][key] for key in ("placement", "material", "E", "jointed", "v", "a", "c", "tau_f")
        }
        pipe |= {"r": "500 mm", "t": "10 mm", "fault_crossing": False, "ground_failure": False, name: strain}
        return clausewise.check(
            {"codes": [code], "project": design["project"], "site": design["site"], "pipeline": pipe}
        )

    def doubts(result):
        return [entry.id for entry in result.clauses if entry.status == "doubtful"]

    assert doubts(check(sound)) == []
    assert doubts(check(excessive)) == [f"{code}/pipeline-unchecked-strains-are-harmless"]
