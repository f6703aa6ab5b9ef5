"""Each shipped annex reaches every part that it should, and says where it has nothing on file."""

import math
from pathlib import Path

import pytest
import yaml
from catalogue.annex_table import PAGE, page

import clausewise
from clausewise.catalogue.loader import load_catalogue
from clausewise.expression.printing import formula_source

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
SITES = {
    "ES": {"a_gR": "0.15 g", "K": 1.1},
    "FR": {"zone": 4},
    "FR-ICPE": {"zone": 3, "installation": "new"},
    "IT": {"a_gR": "0.15 g", "F_0": 2.5, "T_C_star": "0.3 s", "relief": "T1"}
    | {"a_g_DL": "0.06 g", "F_0_DL": 2.5, "T_C_star_DL": "0.27 s"},
    "PT": {"zone": "1.3"},
}
DESIGNS = ["tank", "silo", "pipeline_buried", "pipeline_above_ground", "wall_gravity", "wall_cantilever", "slope"]
DESIGNS += ["footing_pad", "borehole", "cone"]


def checked(name, annex, **sections):
    design = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    for table in ("layers", "cpt"):
        if isinstance(design.get(table), str):
            design[table] = str(EXAMPLES / design[table])
    site = {key: value for key, value in design["site"].items() if key not in ("a_gR", "spectrum_type")}
    design["site"] = site | SITES[annex] | ({"v_s30": "360 m/s"} if annex == "ES" and "layers" not in design else {})
    for section, values in sections.items():
        design[section] = design.get(section, {}) | values
    return clausewise.check(design, annex).to_dict()


def value(result, name):
    return result["values"][name]["value"]


def with_status(result, *statuses):
    return [clause["id"] for clause in result["clauses"] if clause["status"] in statuses]


@pytest.mark.parametrize("annex", ["FR", "FR-ICPE", "IT", "PT"])
@pytest.mark.parametrize("name", DESIGNS)
def test_the_inputs_that_an_annex_asks_for_decide_every_check(name, annex):
    result = checked(name, annex)
    undecided = with_status(result, "undetermined", "missing_input", "out_of_range")
    clauses = load_catalogue(annex).clauses
    assert [name for name in undecided if clauses[name].check] == []


@pytest.mark.parametrize("annex", SITES)
@pytest.mark.parametrize("name", DESIGNS[:7])
def test_every_recommended_value_that_is_used_is_named_in_a_warning(name, annex):
    result = checked(name, annex)
    clauses = load_catalogue(annex).clauses
    used = {
        quantity
        for quantity, entry in result["values"].items()
        if entry["clause"] in clauses and clauses[entry["clause"]].kind == "parameter"
        for definition in clauses[entry["clause"]].definitions
        if definition.target == quantity and not definition.annex
    }
    warning = " ".join(note["text"] for note in result["warnings"] if note["kind"] == "recommended")
    assert used and used <= set(warning.rstrip(".").replace(",", "").split())


@pytest.mark.parametrize(
    ("name", "quantity"),
    [
        ("tank", "tank.a_imp"),
        ("tank", "tank.a_con"),
        ("tank", "site.a_v_max"),
        ("tank", "site.d_g"),
        ("silo", "silo.a_vert"),
        ("pipeline_buried", "site.a_max"),
        ("wall_gravity", "wall.k_h"),
        ("slope", "slope.k_h"),
        ("borehole", "layers.tau_e"),
    ],
)
def test_the_italian_relief_counts_once(name, quantity):
    level, ridge = (value(checked(name, "IT", site={"relief": relief}), quantity) for relief in ("T1", "T4"))
    if isinstance(level, list):
        level, ridge = (max(filter(None, column)) for column in (level, ridge))
    assert ridge == pytest.approx(1.4 * level)


def test_an_italian_wall_takes_its_share_of_the_peak_acceleration():
    result = checked("wall_gravity", "IT", site={"ground_type": "C"})
    peak = 0.15 * (1.7 - 0.6 * 2.5 * 0.15)
    found = [value(result, f"wall.{name}") for name in ("k_h", "k_v", "k_h_overturning")]
    assert found == pytest.approx([0.38 * peak, 0.19 * peak, 0.57 * peak])


def test_the_italian_vertical_plateau_is_f_v():
    result = checked("silo", "IT")
    eta = math.sqrt(0.1 / (0.05 + value(result, "silo.xi")))
    assert value(result, "silo.a_vert") == pytest.approx(0.15 * 9.81 * eta * 1.35 * 2.5 * math.sqrt(0.15))


@pytest.mark.parametrize("name", ["borehole", "cone"])
def test_italy_asks_for_no_liquefaction_check_in_weak_shaking(name):
    assert value(checked(name, "IT", site={"a_gR": "0.05 g"}), "site.liquefaction_assessed") is False
    assert value(checked(name, "IT"), "site.liquefaction_assessed") is True


def test_critical_equipment_on_a_ridge_is_amplified_whatever_its_class():
    ridge = {"height": "50 m", "angle": "35 deg", "topography": "ridge", "relative_height": 1}
    result = checked(
        "slope", "FR-ICPE", project={"importance_class": "II"}, slope=ridge | {"loose_surface_layer": False}
    )
    assert (value(result, "site.a_g"), value(result, "slope.S_T")) == pytest.approx((2.42, 1.4))


def test_an_ordinary_acceleration_left_in_a_seveso_design_is_a_doubt():
    result = checked("tank", "FR-ICPE", site={"a_gR": "1.6 m/s2"})
    assert "EN1998-1/given-acceleration-reaches-the-order" in with_status(result, "doubtful")
    assert not any("ordinary risk" in note["text"] for note in result["warnings"])


def test_only_one_clause_judges_importance_by_the_factor():
    """Else a rule would be switched off under the annexes whose factor is always 1."""
    judging = [
        clause.id
        for clause in load_catalogue().clauses.values()
        if any("project.gamma_I > 1" in formula_source(formula) for formula in clause.formulas())
    ]
    assert judging == ["EN1998-1/important-structure"]


@pytest.mark.parametrize(("annex", "status"), [("EN", "pass"), ("ES", "fail")])
def test_spain_judges_low_seismicity_by_the_surface_acceleration_alone(annex, status):
    design = {
        "codes": ["EN1998-5"],
        "project": {"is_building": True},
        "site": {"a_g": "0.08 g", "S": 1.35, "ground_type": "B"},
        "footing": {"type": "pad", "low_seismicity": True},
    }
    assert "EN1998-5/low-seismicity-holds" in with_status(clausewise.check(design, annex).to_dict(), status)


@pytest.mark.parametrize("annex", ["ES", "PT"])
def test_a_national_annex_proper_changes_only_national_choices(annex):
    def deviations(name):
        return [entry["id"] for entry in clausewise.list_clauses(name) if entry["deviation"]]

    assert deviations(annex) == deviations("EN")


def test_the_table_of_national_choices_is_current():
    assert PAGE.read_text(encoding="utf-8") == page(), "run python tests/catalogue/annex_table.py"
