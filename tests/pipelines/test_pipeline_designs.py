"""Whole pipeline designs, against calculations written out here."""

import copy
import math
from pathlib import Path

import numpy as np
import pytest
import yaml

import clausewise

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
UNDECIDED = {"missing_input", "undetermined", "out_of_range"}
CONCRETE = {"material": "reinforced_concrete", "jointed": None, "fault_crossing": False, "L_segment": "5 m"}


def design(name, code="EN1998-4", **changes):
    """An example with some keys of its pipeline changed; None leaves a key out."""
    raw = yaml.safe_load((EXAMPLES / f"pipeline_{name}.yaml").read_text(encoding="utf8"))
    del raw["confirm"]
    raw["codes"] = [code]
    if code == "ENV1998-4":
        raw["project"] = {"use": "potable_water", "reliability_class": 1}
    raw["pipeline"] = {key: value for key, value in (raw["pipeline"] | changes).items() if value is not None}
    return raw


def with_effects(raw):
    """One support, whose seismic effects come from the designer's own analysis."""
    effects = {"V_x": "30 kN", "V_y": "40 kN", "M_x": "50 kN*m", "M_y": "120 kN*m"}
    rest = {"V_G": "10 kN", "M_G": "20 kN*m", "V_Rd": "100 kN", "M_Rd": "200 kN*m"}
    return raw | {"pipeline_supports": [effects | rest]}


def run(source):
    return clausewise.check(source).to_dict()


def value(result, name):
    return result["values"].get(name, {}).get("value")


def status(result, clause):
    return next(entry["status"] for entry in result["clauses"] if entry["id"].endswith(f"/pipeline-{clause}"))


@pytest.mark.parametrize("name", ["buried", "above_ground"])
def test_the_examples_pass_and_lack_nothing(name):
    result = run(EXAMPLES / f"pipeline_{name}.yaml")
    assert result["verdict"] == "pass"
    assert [c["id"] for c in result["clauses"] if "/pipeline-" in c["id"] and c["status"] in UNDECIDED] == []


def test_buried_example():
    result = run(design("buried"))
    curvature = 3.4 / 700**2
    assert value(result, "pipeline.eps_Ed") == pytest.approx(0.45 / 700 + curvature * 0.4064)
    assert value(result, "pipeline.tau_av") == pytest.approx(0.0127 * 210e9 * curvature)
    assert value(result, "pipeline.eps_c_limit") == pytest.approx(0.2 / 32)
    assert value(result, "pipeline.perfect_bond") is False


def test_newmark_peaks_match_a_differentiated_wave():
    result = run(design("buried", v=None, a=None, d="60 mm", T_wave="0.9 s"))
    x = np.linspace(0, 2 * 700 * 0.9, 20001)
    strain = np.gradient(0.06 * np.sin(2 * np.pi / 0.9 * -x / 700), x)
    force = 210e9 * 2 * np.pi * 0.4064 * 0.0127 * strain
    friction = np.gradient(force, x) / (2 * np.pi * 0.4064)
    assert value(result, "pipeline.eps_max") == pytest.approx(strain.max(), rel=1e-5)
    assert value(result, "pipeline.kappa_max") == pytest.approx(np.gradient(strain, x).max(), rel=1e-5)
    assert value(result, "pipeline.tau_av") == pytest.approx(friction.max(), rel=1e-5)


def test_an_own_analysis_replaces_newmark():
    raw = design("buried", wave_analysis="soil_springs", eps_max="0.6 %", kappa_max="0.001 1/m")
    result = run(raw)
    assert value(result, "pipeline.eps_Ed") == pytest.approx(0.006 + 0.0004064)
    assert status(result, "steel-strain") == "fail"


def test_above_ground_example():
    result = run(design("above_ground"))
    acceleration = 1.5 * 0.16 * 9.81 * 1.2 * 2.5 / 2
    supports = [(96, 6000, 1.8, 55e3, 99e3), (0, 900, 1.8, 14e3, 25e3), (0, 2200, 4.2, 14e3, 59e3)]
    shears, moments = [], []
    for held, mass, height, shear, moment in supports:
        seismic = 1.5 * acceleration * math.hypot(400 * held + mass, 400 * 12 + mass)
        shears.append(shear + seismic)
        moments.append(moment + seismic * height)
    assert value(result, "pipeline_supports.V_Ed") == pytest.approx(shears)
    assert value(result, "pipeline_supports.M_Ed") == pytest.approx(moments)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"r": "349 mm", "t": "7 mm"}, 3),
        ({"r": "0.35 m", "t": "7 mm"}, 2),
        ({"r": "0.7 m", "t": "7 mm"}, 1.5),
        ({"base_isolated": True}, 1.5),
        ({"material": "jointed_steel"}, 1.5),
    ],
)
def test_the_behaviour_factor_is_held_to_its_limit(changes, limit):
    result = run(design("above_ground", **changes))
    assert value(result, "pipeline.q_max") == limit
    assert status(result, "behaviour-factor") == ("pass" if limit >= 2 else "fail")


def test_supports_below_isolators_take_the_elastic_force():
    reduced, elastic = (run(design("above_ground", base_isolated=True, q=q)) for q in (1.5, 1))
    assert value(reduced, "pipeline_supports.V_Ed") == pytest.approx(value(elastic, "pipeline_supports.V_Ed"))


def test_the_ground_spectrum_is_not_used_on_a_structure():
    result = run(design("above_ground", supported_on="one_structure"))
    assert result["verdict"] == "incomplete"
    assert value(result, "pipeline.a_lateral") is None
    result = run(design("above_ground", supported_on="one_structure", S_peak="2 m/s2"))
    assert value(result, "pipeline.a_lateral") == pytest.approx(3)


def test_only_the_standard_amplifies_the_supports():
    changes = {"method": "modal", "eps_max": "0.1 %", "kappa_max": "0.002 1/m"}
    new, old = (run(with_effects(design("above_ground", code, **changes))) for code in ("EN1998-4", "ENV1998-4"))
    assert value(new, "pipeline_supports.M_Ed") == pytest.approx([20e3 + 1.5 * 130e3])
    assert value(old, "pipeline_supports.M_Ed") == pytest.approx([20e3 + 130e3])
    assert value(old, "pipeline.eps_Ed") == pytest.approx(0.001 + 0.002 * 0.305)
    assert (new["verdict"], old["verdict"]) == ("fail", "pass")


@pytest.mark.parametrize(
    ("name", "changes", "clause", "word"),
    [
        ("above_ground", {"S_peak": "2.3 m/s2"}, "lower-acceleration", "S_peak"),
        ("above_ground", {"a_lateral": "3.5 m/s2"}, "lower-acceleration", "a_lateral"),
        ("above_ground", {"fault_crossing": True}, "supports-on-moving-ground", "Relative movement"),
        ("buried", {"a": "3.1 m/s2"}, "low-acceleration", "below a_g S"),
        ("buried", {"material": "jointed_steel", "jointed": False}, "buried-joints", "covers the joints"),
    ],
)
def test_what_a_pass_does_not_cover_is_said(name, changes, clause, word):
    plain, changed = run(design(name)), run(design(name, **changes))
    assert (status(plain, clause), status(changed, clause)) == ("not_applicable", "manual")
    assert any(word in warning["text"] for warning in changed["warnings"])


@pytest.mark.parametrize(("strain", "verdict"), [("1.04 %", "pass"), ("1.06 %", "fail"), (None, "incomplete")])
def test_the_prestandard_checks_ground_movement_above_ground_too(strain, verdict):
    """The limit is 0.4 * 8 / 305, or 1.049 %."""
    changes = {"method": "modal", "eps_max": "0.1 %", "kappa_max": "0.002 1/m", "fault_crossing": True}
    raw = design("above_ground", "ENV1998-4", eps_t_ground="2 %", eps_c_ground=strain, **changes)
    assert run(with_effects(raw))["verdict"] == verdict


def test_the_prestandard_has_no_lateral_force_method():
    assert status(run(design("above_ground", "ENV1998-4")), "method") == "fail"


def test_the_prestandard_allows_more_strain_and_asks_for_longer_measures():
    result = run(design("buried", "ENV1998-4", eps_t_ground="4 %"))
    assert value(result, "pipeline.eps_c_limit") == pytest.approx(0.4 / 32)
    assert status(result, "ground-movement-strain") == "pass"
    assert status(result, "fault-thick-wall") == "fail"
    assert status(run(design("buried", eps_t_ground="4 %")), "ground-movement-strain") == "fail"


def test_tightness_of_concrete_takes_the_reduced_action_only_in_the_standard():
    changes = CONCRETE | {"eps_cu": "0.2 %", "eps_ud": "1 %", "eps_s_tight": "0.05 %"}
    new, old = (run(design("buried", code, **changes)) for code in ("EN1998-4", "ENV1998-4"))
    assert value(new, "pipeline.eps_DL") == pytest.approx(0.4 * (0.45 / 700 + 3.4 / 700**2 * 0.4064))
    assert value(new, "pipeline.u_joint") == pytest.approx(5 * 0.45 / 700)
    assert (new["verdict"], old["verdict"]) == ("pass", "fail")


@pytest.mark.parametrize("code", ["EN1998-4", "ENV1998-4"])
def test_a_buried_pipeline_is_asked_nothing_foreign(code):
    raw = design("buried", code) | {"pipeline": {"placement": "buried"}}
    asked = {name for entry in run(raw)["clauses"] for name in entry["missing"]}
    assert {"pipeline.c", "pipeline.material"} <= asked
    assert not {name for name in asked if name.startswith(("tank", "silo", "courses", "pipeline_supports"))}
    assert not asked & {"pipeline.q", "pipeline.method", "pipeline.length", "pipeline.base_isolated"}


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("buried", {"eps_c_ground": "0.7 %"}),
        ("buried", {"L_trench": "5 m"}),
        ("buried", {"c": "60 m/s"}),
        ("above_ground", {"q": 3.5}),
        ("above_ground", {"m": "900 kg/m"}),
    ],
)
def test_leaving_an_input_out_never_rescues_a_design(name, changes):
    failing = design(name, **changes)
    assert run(failing)["verdict"] == "fail"
    for key in failing["pipeline"]:
        shorter = copy.deepcopy(failing)
        del shorter["pipeline"][key]
        assert run(shorter)["verdict"] != "pass", key


def test_a_given_strain_that_the_wave_contradicts_draws_a_warning():
    result = run(design("buried", c="90 m/s", eps_max="0.01 %"))
    assert any("eps_max" in warning["text"] and "0.5 %" in warning["text"] for warning in result["warnings"])
