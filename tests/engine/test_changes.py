"""diff, impact and verify."""

import json
import shutil

import pytest
import yaml
from samples import TANK_TEXT, TOY, beam, tank

import clausewise


@pytest.fixture
def differences(write):
    def between(body):
        data = clausewise.diff("EN", write("acme.yaml", f"annex: ACME\n{body}"), clauses=[TOY]).to_dict()
        return [
            {**difference, "checks": change["checks"]}
            for change in data["changes"]
            for difference in change["differences"]
        ]

    return between


def test_diff_shows_a_cell_side_by_side_with_the_checks_downstream(differences):
    [found] = differences("change: [{clause: TOY/length-factor, table: {rows: [[6, 1.3], [10, 2.0]]}}]")
    assert found == {
        "what": "cell",
        "subject": "beam.k",
        "row": "6 m",
        "before": "1.2",
        "after": "1.3",
        "checks": ["TOY/bending"],
    }


@pytest.mark.parametrize(
    ("clause", "table", "cells"),
    [
        ("EN1998-4/damage-limitation-factor", "rows: [[III, 0.5]]", [("III", "0.4", "0.5")]),
        ("EN1998-4/damage-limitation-factor", "rows: [[[III, IV], 0.5]]", [("III | IV", "0.4", "0.5")]),
        ("EN1998-4/damage-limitation-factor", "rows: [[II, 1]]", [("II", "0.5", "1")]),
        ("EN1998-4/damage-limitation-factor", "rows: [[III, 0.4]]", []),
        ("TOY/length-factor", "rows: [[4, 1.15]]", [("4 m", "1.1 (interpolated)", "1.15")]),
        ("TOY/length-factor", "rows: [[4, 1.1], [12, 3]]", [("12 m", None, "3")]),
        (
            "TOY/material-factor",
            "by: material, columns: [k_mod], rows: [[steel, 1], [any, 0.7]]",
            [("timber", "0.8", "0.7"), ("glass", "empty", "0.7")],
        ),
    ],
)
def test_a_cell_has_the_value_that_the_old_table_gave_however_its_rows_lay(differences, clause, table, cells):
    found = differences(f"change: [{{clause: {clause}, table: {{{table}}}}}]")
    assert [(cell["row"], cell["before"], cell["after"]) for cell in found] == cells


def test_a_new_clause_stands_beside_the_one_that_it_replaces(differences):
    found = differences("clauses: [{id: own, scope: beam, title: t, replaces: TOY/swing, defines: {swing: 20 %}}]")
    assert (found[-1]["subject"], found[-1]["before"], found[-1]["after"]) == ("beam.swing", "10 %", "20 %")


@pytest.mark.parametrize(
    "change",
    [
        "{clause: EN1998-4/impulsive-period, defines: {T_imp: H * C_i * sqrt(rho * R / (E * s_eq))}}",
        "{clause: EN1998-4/simplified-base-shear, defines: {Q: a_con * m_c + m_i * a_imp + a_imp * (m_r + m_w)}}",
        "{clause: EN1998-4/wave-height, defines: {d_max: a_con / g * R * 84 / 100}}",
        "{clause: EN1998-4/liquid-damping, defines: {xi_con: 0.005}}",
        "{clause: EN1998-1/damping-correction, defines: {eta(xi): 'max(0.55, sqrt(0.1 / (xi + 0.05)))'}}",
        "{clause: TOY/bending, check: 4 * M_Rd >= M / k_mod}",
        "{clause: TOY/unbraced-load-factor, applies: not (braced or 500 cm >= L)}",
        "{clause: TOY/carried, defines: {carried: [{when: end >= x, then: 0 kN}, {when: end < x, then: P}]}}",
    ],
)
def test_a_rearranged_formula_is_no_change(differences, change):
    assert differences(f"change: [{change}]") == []


@pytest.mark.parametrize(
    ("change", "what"),
    [
        ("{clause: EN1998-4/wave-height, defines: {d_max: 0.8400001 * R * a_con / g}}", "formula"),
        ("{clause: EN1998-4/wave-height, defines: {d_max: 'min(0.84 * R * a_con / g, 1e6 m)'}}", "formula"),
        ("{clause: TOY/load-factor, defines: {gamma: 1.6}}", "value"),
        ("{clause: TOY/bending, check: M < k_mod * M_Rd * 4}", "check"),
        ("{clause: TOY/bending, check: M / M_Rd <= k_mod * 4}", "check"),  # differs where M_Rd is negative
        ("{clause: TOY/unbraced-load-factor, applies: not braced or L > 5 m}", "condition"),
        ("{clause: TOY/paint, withdrawn: true}", "standing"),
    ],
)
def test_a_real_change_is_found_however_small(differences, change, what):
    assert [found["what"] for found in differences(f"change: [{change}]")] == [what]


@pytest.fixture
def office(write):
    """The wave of the sample tank is 0.350 m in class III, and grows with the importance factor."""
    for name, importance, freeboard in (("tight", "III", "0.4 m"), ("roomy", "III", "2 m"), ("other", "II", "0.4 m")):
        write(
            f"office/{name}.yaml",
            yaml.safe_dump(tank(project={"importance_class": importance}, tank={"freeboard": freeboard})),
        )
    write("office/broken.yaml", TANK_TEXT.replace("9 m", "9"))
    changes = (
        "- {clause: EN1998-4/importance-factor, table: {rows: [[III, 1.5]]}}\n"
        "- {clause: EN1998-1/importance-factor, table: {rows: [[III, 2]]}}"
    )
    return write("office/acme.yaml", f"annex: ACME\nchange:\n{changes}")


def test_impact_puts_the_worst_first_counts_the_untouched_and_goes_past_a_bad_file(office):
    impact = clausewise.impact(office.parent, "EN", office)
    data = impact.to_dict()
    assert [design["file"][-10:] for design in data["designs"]] == ["tight.yaml", "roomy.yaml"]
    assert (impact.untouched, len(impact.errors)) == (1, 1) and "broken.yaml:17:6" in impact.errors[0]
    worst = data["designs"][0]
    assert (worst["verdict"]["after"], worst["clauses"][0]["id"], worst["clauses"][0]["change"]) == (
        "fail",
        "EN1998-4/freeboard",
        "flips",
    )
    assert worst["utilisation"]["after"] / worst["utilisation"]["before"] == pytest.approx(1.5 / 1.2)
    assert {tuple(move["causes"]) for move in worst["clauses"] + worst["values"]} == {("EN1998-4/importance-factor",)}


def test_impact_as_csv_and_its_exit_status(run, office):
    done = run("impact", office.parent / "tight.yaml", "--from", "EN", "--to", office, "--format", "csv")
    assert done.status == 1
    assert ",value,project.gamma_I,1.2,1.5,,EN1998-4/importance-factor" in done.out
    assert run("impact", office.parent, "--from", "EN", "--to", office).status == 2
    assert run("impact", office.parent / "other.yaml", "--from", "EN", "--to", office).status == 0


def test_each_movement_is_traced_to_its_own_rule(write):
    design = write("beam.yaml", yaml.safe_dump(beam()))
    annex = write(
        "acme.yaml",
        "annex: ACME\nset: {beam.gamma: 1.6, beam.bays: 4}\nchange: [{clause: TOY/paint, applies: L > 9 m}]",
    )
    [touched] = clausewise.impact(design, "EN", annex, clauses=[TOY]).to_dict()["designs"]
    causes = {move.get("name") or move["id"]: move["causes"] for move in touched["values"] + touched["clauses"]}
    assert causes["beam.M"] == causes["TOY/bending"] == ["TOY/load-factor"]
    assert (causes["spans.end"], causes["TOY/paint"]) == (["TOY/bays"], ["TOY/paint"])
    assert next(move["change"] for move in touched["clauses"] if move["id"] == "TOY/paint") == "stops"


def test_a_design_may_give_a_quantity_that_only_the_new_annex_has(write):
    annex = write(
        "a.yaml",
        "annex: A\nquantities: {tank.margin: {name: m, unit: m}}\n"
        "clauses: [{id: m, scope: tank, title: t, check: margin >= 2 m}]",
    )
    impact = clausewise.impact(write("d.yaml", TANK_TEXT + "  margin: 1 m\n"), "EN", annex)
    assert [after for _, after in impact.verdicts.values()] == ["fail"]


def test_impact_compares_two_editions(write):
    design = tank(codes=["ENV1998-4"], project={"reliability_class": 2, "use": "fire_fighting_water"})
    [touched] = clausewise.impact(write("d.yaml", yaml.safe_dump(design)), "ENV 1998-4", "EN1998-4").to_dict()[
        "designs"
    ]
    values = {move["name"]: move for move in touched["values"]}
    assert (values["project.gamma_I"]["before"], values["project.gamma_I"]["after"]) == (1.2, 1.0)
    assert values["tank.d_max"]["causes"] == ["EN1998-4/importance-factor"]
    assert "tank.T_imp" not in values


@pytest.fixture
def stored(write, tmp_path):
    shutil.copytree(TOY, tmp_path / "rules")
    annex = write("acme.yaml", "annex: ACME\nset: {beam.gamma: 1.6}")
    return write("result.json", json.dumps(clausewise.check(beam(), annex, clauses=[tmp_path / "rules"]).to_dict()))


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def test_a_stored_result_is_reproduced(run, stored):
    assert run("verify", stored).status == 0


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("clauses:", "# a comment\nclauses:"),
        ("title: Bending", "title: Flexure"),
        ("sqrt(8 -", "sqrt(9 -"),
        ("k_mod * M_Rd", "k_mod*M_Rd"),
    ],
)
def test_comments_titles_layout_and_unused_clauses_disturb_nothing(stored, old, new):
    edit(stored.parent / "rules" / "rules.yaml", old, new)
    assert clausewise.verify(stored).reproduced


def test_verify_names_the_rule_and_the_values_that_differ(run, stored):
    edit(stored.parent / "acme.yaml", "1.6", "1.7")
    done = run("verify", stored, "--format", "json")
    found = {(item["what"], item["name"]) for item in json.loads(done.out)["differences"]}
    assert (
        done.status == 1 and {("rule", "TOY/load-factor"), ("value", "beam.M"), ("utilisation", "TOY/bending")} <= found
    )
    assert "TOY/load-factor" in run("verify", stored).out


def test_a_check_that_now_applies_is_a_difference(stored):
    edit(stored.parent / "acme.yaml", "set:", "clauses: [{id: short, scope: beam, title: t, check: L < 9 m}]\nset:")
    assert [item["name"] for item in clausewise.verify(stored).to_dict()["differences"]] == ["ACME/short"]


def test_a_stored_value_that_was_edited_is_found(stored):
    edit(stored, '"verdict": "pass"', '"verdict": "fail"')
    edit(stored, '"beam.k": {"value": 1.1', '"beam.k": {"value": 1.01')
    assert [item["what"] for item in clausewise.verify(stored).to_dict()["differences"]] == ["verdict", "value"]


def test_a_result_travels_with_its_folder(stored, tmp_path):
    (tmp_path / "sent").mkdir()
    for name in ("result.json", "acme.yaml", "rules"):
        (tmp_path / name).rename(tmp_path / "sent" / name)
    assert clausewise.verify(tmp_path / "sent" / "result.json").reproduced


@pytest.mark.parametrize(
    "content", ["", "[]", '{"format": 1}', '{"format": 2}', "[" * 100_000], ids=lambda text: text[:12]
)
def test_a_damaged_result_is_bad_input(run, write, content):
    done = run("verify", write("result.json", content))
    assert done.status == 2 and "result.json" in done.err


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"unit": "N*m"', '"unit": "kN*m"'),
        ('{"name": "ACME"', '{"name": "ES", "file": null}, {"name": "ACME"'),
        ('"result": "1.1", "value": 1.1', '"result": "1.1", "value": 1.2'),
        ('"clauses": [{', '"clauses": [{"id": "TOY/invented", "status": "confirmed", "utilisation": null}, {'),
    ],
)
def test_other_alterations_of_a_stored_result_are_found(stored, old, new):
    edit(stored, old, new)
    assert not clausewise.verify(stored).reproduced


TABLE = "change: [{clause: TOY/material-factor, table: {by: material, columns: [k_mod], rows: [%s]}}]"
OWN = "clauses: [{id: own, title: t, %s}]"


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (TABLE % "[steel, 0.5], [any, 1]", TABLE % "[any, 1], [steel, 0.5]"),
        (TABLE % "[any, 1]", TABLE % "[timber, '-'], [any, 1]"),
        (OWN % "scope: beam, kind: requirement", OWN % "scope: beam, kind: requirement, replaces: TOY/bending"),
        (OWN % "scope: beam, kind: requirement", OWN % "scope: beam, kind: informative"),
        (OWN % "scope: beam, check: L < 9 m", OWN % "scope: beam, guard: L < 9 m, says: It is long."),
        (OWN % "scope: beam, check: beam.L < 9 m", OWN % "scope: tank, check: beam.L < 9 m"),
    ],
)
def test_diff_sees_whatever_can_change_a_verdict(write, first, second):
    annexes = [write(f"{at}.yaml", f"annex: ACME\n{body}") for at, body in enumerate((first, second))]
    assert len(clausewise.diff(*annexes, clauses=[TOY]).clauses) == 1


def test_an_annex_under_another_name_differs_only_where_its_rules_do(write):
    annexes = [
        write(f"{name}.yaml", f"annex: {name}\nset: {{beam.M_Rd: {size} kN*m}}\n{OWN % 'scope: beam, check: L < 9 m'}")
        for name, size in (("OLD", 90), ("NEW", 80))
    ]
    [change] = clausewise.diff(*annexes, clauses=[TOY]).to_dict()["changes"]
    assert [(found["before"], found["after"]) for found in change["differences"]] == [("90 kN·m", "80 kN·m")]


def test_impact_names_the_input_that_the_new_edition_needs(write):
    design = tank(
        codes=["ENV1998-4"], project={"importance_class": None, "reliability_class": 2, "use": "potable_water"}
    )
    text = clausewise.impact(write("d.yaml", yaml.safe_dump(design)), "ENV1998-4", "EN1998-4").to_text()
    assert "project.importance_class" in text.partition("Now needs:")[2].partition("\n")[0]


def test_several_processes_find_what_one_does(office, monkeypatch):
    monkeypatch.setattr("clausewise.changes.parallel._WORTH_A_POOL", 1)
    one, two = (clausewise.impact(office.parent, "EN", office, processes=count).to_dict() for count in (1, 2))
    assert one == two
