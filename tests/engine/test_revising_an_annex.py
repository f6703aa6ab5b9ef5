"""What lint tells someone who revises an annex."""

import clausewise
from clausewise.linting import lint

REVISION = """annex: OFFICE
extends: ES
edtion: 2026
quantities:
  tank.margin: {name: Extra freeboard, unit: metrs}
set:
  tank.xi_conv: 0.4 %
  site.T_D: 2.5 m
change:
  - clause: EN1998-4/importance-facto
    table:
      rows:
        - [III, 1,4]
        - [V, 1.7]
  - clause: EN1998-4/radiation-damping-limit
    define: {xi_max: 25}
  - clause: EN1998-4/nozzle-force-factor
    defines: {gamma_p1: 1.4}
    examples:
      - expect: {gamma_p1: 1.5}
  - clause: EN1998-4/pipe-overstrength-factor
    defines:
      gamma_p2:
        - {when: H < 5 m, then: 1.3}
        - {when: H > 6 m, then: 1.4}
  - clause: EN1998-4/damage-limitation-freeboard
    check: d_max_DL + margin <= freeboard
"""
ONE_TWIN = "annex: OFFICE\nchange:\n  - {clause: EN1998-4/importance-factor, table: {rows: [[III, 1.4]]}}\n"


def written(tmp_path, text):
    (tmp_path / "office.yaml").write_text(text, encoding="utf-8")
    return tmp_path / "office.yaml"


def test_one_run_tells_every_fault_and_none_that_follows_from_another(tmp_path):
    faults = lint(written(tmp_path, REVISION)).faults
    assert [fault.place.line for fault in faults] == [3, 5, 7, 8, 10, 13, 14, 16, 16, 20, 24], faults
    assert [fault for fault in faults if fault.message.es == fault.message.en] == []


def test_changing_one_of_two_twins_draws_a_note_and_is_no_fault(tmp_path):
    report = lint(written(tmp_path, ONE_TWIN))
    notes = "\n".join(map(str, report.notes))
    assert not report.faults and "does not reach EN1998-1/importance-factor" in notes and "EN1998-5" in notes


def test_a_design_that_uses_the_twin_that_was_left_says_so(tmp_path):
    def warnings(code):
        design = {"codes": [code], "project": {"importance_class": "III"}, "site": {"a_gR": "0.1 g"}}
        return str(clausewise.check(design, written(tmp_path, ONE_TWIN)).to_dict()["warnings"])

    assert "uses EN1998-1/importance-factor, which it does not change" in warnings("EN1998-5")
    assert "which it does not change" not in warnings("EN1998-4")


def test_a_row_that_an_annex_has_hidden_can_be_stated_again(tmp_path):
    row = "[[none, unbonded, external], [XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3], 0.05]"
    annex = f"annex: OFFICE\nextends: ES\nchange: [{{clause: EN1992-1-1/width-for-exposure, table: {{rows: [{row}]}}}}]"
    design = {"codes": ["EN1992-3"], "concrete": {"exposure": "XD2", "prestress": "none"}}
    assert clausewise.check(design, written(tmp_path, annex)).to_dict()["values"]["concrete.w_max"]["value"] == 5e-5


def test_an_example_is_not_blamed_for_a_rule_that_was_set_aside(tmp_path):
    annex = """annex: OFFICE
quantities: {tank.margin: {name: Margin, unit: m}}
set: {tank.margin: 0.1 kg}
clauses:
  - {id: least, scope: tank, title: Least, check: margin >= 0.1 m, examples: [{expect: {status: pass}}]}
"""
    assert [fault.place.line for fault in lint(written(tmp_path, annex)).faults] == [3]
