"""On the toy code. From statics: V = 90 and 60 kN, gaps 1 and 2 m, so 210 kN·m before factors."""

import pytest
from samples import TOY, beam, clause

import clausewise


def check(strict=False, **sections):
    return clausewise.check(beam(**sections), clauses=[TOY], strict=strict)


def test_the_toy_code_lints_clean():
    assert clausewise.lint(TOY) == []


def test_tables_functions_rows_and_envelope_give_the_result_of_statics():
    result = check()
    assert result.values["loads.V"] == [90e3, 60e3]
    assert result.values["signs.moment"] == pytest.approx([0.9 * 1.1 * 210e3, 1.1 * 1.1 * 210e3], rel=1e-14)
    assert result.values["shares.carried"] == [[0, 0], [40e3, 0]]
    assert result.verdict == "pass"
    assert clause(result, "bending").utilisation == pytest.approx(254.1 / 400, rel=1e-14)


def test_the_trace_names_the_governing_situation_and_each_call():
    steps = check().explain("beam.M").to_dict()["steps"]
    assert steps[-1]["governing"] == ["downward"]
    assert [step["arguments"] for step in steps if step["name"] == "beam.factored"] == [
        [20e3, "steel"],
        [40e3, "steel"],
    ]


def test_a_chain_puts_each_step_after_what_it_uses():
    names = [step["name"] for step in check().explain("bending").to_dict()["steps"]]
    order = ["loads.P", "beam.gamma", "beam.factored", "loads.V", "signs.moment", "beam.M", "TOY/bending"]
    assert sorted(order, key=names.index) == order


def test_false_and_unknown_is_false():
    assert check(beam={"braced": None}).values["beam.gamma"] == 1.5


def test_an_undecided_replacement_names_its_input_all_the_way_down():
    result = check(beam={"braced": None, "L": "6 m"})
    assert (clause(result, "load-factor").status, clause(result, "load-factor").missing) == (
        "undetermined",
        ("beam.braced",),
    )
    assert (clause(result, "bending").status, clause(result, "bending").missing) == ("missing_input", ("beam.braced",))
    assert result.verdict == "incomplete"


def test_a_replacement_takes_over_and_the_audit_says_so():
    result = check(beam={"braced": False, "L": "6 m"})
    assert result.values["beam.gamma"] == 2
    assert clause(result, "load-factor").reason == "replaced by TOY 1(4)"
    assert "replaces TOY 1(3)" in clause(result, "unbraced-load-factor").reason


def test_without_its_part_nothing_applies_and_nothing_passes():
    result = check(beam=None, loads=None)
    assert {entry.status for entry in result.clauses} == {"not_applicable"}
    assert result.verdict == "incomplete"


def test_without_its_table_a_row_clause_is_undetermined():
    entry = clause(check(loads=None), "load-on-beam")
    assert (entry.status, entry.missing) == ("undetermined", ("loads",))


def test_a_given_value_wins_and_is_marked():
    result = check(beam={"k": 1.5})
    assert result.values["beam.M"] == pytest.approx(1.1 * 1.5 * 210e3)
    assert result.to_dict()["values"]["beam.k"]["given"] is True
    assert any("beam.k is given" in warning for warning in result.warnings)


def test_a_default_shows_in_the_trace():
    assert check().to_dict()["values"]["beam.swing"]["clause"] == "TOY/swing"


@pytest.mark.parametrize(
    ("sections", "cause"),
    [
        ({"beam": {"L": "10.01 m"}}, "L = 10.01 m is outside Table T.1, which runs from 2 m to 10 m"),
        ({"beam": {"material": "glass"}}, "gives no beam.k_mod for Material: glass"),
        ({"loads": [{"x": "1 m", "P": "501 kN"}]}, "needs P ≤ 500 kN; here P: 501 kN"),
    ],
)
def test_nothing_passes_on_a_value_out_of_range(sections, cause):
    result = check(**sections)
    assert clause(result, "bending").status == "out_of_range"
    assert cause in clause(result, "bending").reason
    assert result.verdict == "incomplete"


@pytest.mark.parametrize("length", ["3 m", "9 m"])
def test_a_division_by_zero_or_a_negative_root_is_out_of_range(length):
    result = check(beam={"material": "timber", "L": length, "M_Rd": "900 kN*m"})
    assert "beam.root" not in result.values
    assert (clause(result, "root").status, result.verdict) == ("out_of_range", "incomplete")


def test_a_failure_outranks_what_is_missing():
    assert check(beam={"M_Rd": None}, loads=[{"x": "5 m", "P": "20 kN"}]).verdict == "fail"


@pytest.mark.parametrize(("x", "status"), [("4.000000003 m", "pass"), ("4.000000005 m", "fail")])
def test_thresholds_hold_within_one_in_a_billion(x, status):
    assert clause(check(loads=[{"x": x, "P": "20 kN"}]), "load-on-beam").status == status


def test_a_clause_has_the_status_of_its_worst_row():
    rows = [{"x": "9 m", "P": "1 kN"}, {"x": "2 m", "P": "20 kN"}, {"name": "hoist", "x": "5 m", "P": "20 kN"}]
    entry = clause(check(loads=rows), "load-on-beam")
    assert (entry.status, entry.utilisation) == ("fail", 1.25)
    assert entry.reason.startswith("hoist: ")


def test_a_row_without_a_value_is_null_and_spoils_only_what_needs_it():
    result = check(loads=[{"x": "1 m"}, {"x": "3 m", "P": "40 kN"}])
    assert result.values["loads.V"] == [None, 60e3]
    assert clause(result, "bending").missing == ("loads.P",)


@pytest.mark.parametrize("resistance", ["0 kN*m", "-5 kN*m"])
def test_no_capacity_fails_without_a_ratio(resistance):
    entry = clause(check(beam={"M_Rd": resistance}), "bending")
    assert (entry.status, entry.utilisation) == ("fail", None)


def test_a_result_shows_the_weakest_basis_in_its_chain():
    data = check().to_dict()
    assert data["values"]["beam.M"]["basis"] == "text"
    assert next(entry for entry in data["clauses"] if entry["id"] == "TOY/bending")["basis"] == "secondary"


def test_manual_requirements_hold_back_only_a_strict_verdict():
    assert (check().verdict, check(strict=True).verdict) == ("pass", "incomplete")
    confirmed = check(strict=True, confirm={"TOY 7.10": "Two coats"})
    assert (confirmed.verdict, clause(confirmed, "paint").status, clause(confirmed, "paint").reason) == (
        "pass",
        "confirmed",
        "Two coats",
    )


@pytest.mark.parametrize(
    ("confirm", "cause"),
    [
        ({"TOY 4(1)": "looks fine"}, "not a manual requirement"),
        ({"TOY 7.11": "x"}, 'Did you mean "TOY 7.10"'),
        ({"TOY 7.10": ""}, "needs a note"),
        ({"TOY 7.10": False}, "needs a note"),
    ],
)
def test_only_a_requirement_can_be_confirmed_and_only_with_a_note(confirm, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        check(confirm=confirm)


def test_two_definitions_at_once_are_an_error(write):
    extra = write("extra.yaml", "code: TOY\nscope: beam\nclauses:\n- {id: again, refs: x, title: t, defines: {k: 1}}")
    with pytest.raises(clausewise.InputError, match=r"both TOY/length-factor and TOY/again define beam\.k"):
        clausewise.check(beam(), clauses=[TOY, extra])


def test_the_audit_ranks_missing_inputs_and_filters():
    design = beam(beam={"L": None, "M_Rd": None})
    audit = clausewise.audit(design, clauses=[TOY], status="manual")
    assert [entry.id for entry in audit.clauses] == ["TOY/paint"]
    assert list(audit.missing) == ["beam.L", "beam.M_Rd"]
    assert audit.missing["beam.M_Rd"] == 1


def test_a_clause_that_does_not_apply_names_the_fact_that_decided():
    assert clause(check(), "root").reason == "Material: steel"
