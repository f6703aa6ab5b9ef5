"""An office's rules keep their meaning when the catalogue gains the same names, or rules for the same inputs."""

import pytest
from samples import ROOT, clause, tank

import clausewise

STORED = ROOT / "tests" / "stored" / "0.1.0"


@pytest.fixture(scope="module")
def result():
    return clausewise.check(STORED / "office_tank.yaml", clauses=[STORED / "office"])


def test_the_office_s_folder_still_lints():
    assert clausewise.lint(STORED / "office") == []


def test_its_quantities_mean_what_it_declared(result):
    assert result.values["tank.z_sump"] == pytest.approx(7.2 + 0.6)
    assert result.values["spectrum.f"] == 25
    assert clause(result, "corroded-thickness").utilisation == pytest.approx(50 * 0.1 / 6)


def test_our_rules_do_not_read_them_and_say_so(result):
    assert result.values["tank.corrosion_shipped"] == 0
    assert "Your own rules declare tank.corrosion" in " ".join(result.to_text().split())


def test_its_annex_keeps_its_name_and_its_rules(result):
    assert result.values["site.a_g"] == pytest.approx(1.1 * 0.2 * 9.81)
    assert (result.values["tank.E"], result.values["tank.nu"]) == (190e9, 0.28)


def test_a_report_is_still_written(result, tmp_path):
    result.write_report(tmp_path / "tank.html")
    assert "<svg" in (tmp_path / "tank.html").read_text(encoding="utf-8")


def test_a_name_of_the_first_release_is_still_refused(write):
    folder = write("office/radius.yaml", "scope: tank\nquantities: {R: {name: Resistance, unit: kN}}").parent
    with pytest.raises(clausewise.InputError, match="declared already"):
        clausewise.check(tank(), clauses=[folder])
