"""An office annex that restates a spectrum without S_T does not lose the topographic factor in silence."""

import pytest
from samples import tank

import clausewise

RESTATED = {
    "site.Se(T, xi)": "a_g * S * min(1 + 1.5 * T / T_B, 2.5)",
    "site.Sd(T, q)": "a_g * S * min(2/3 + T / T_B, 2.5 / q)",
    "site.Sve(T, xi)": "a_vg * min(1 + 2 * T / T_Bv, 3)",
    "site.Svd(T, q)": "a_vg * min(2/3 + T / T_Bv, 2.5 / q)",
}


def doubts(annex, topography):
    result = clausewise.check(tank(site={"S_T": topography}), annex=annex)
    return [entry.id for entry in result.clauses if entry.status == "doubtful"]


@pytest.mark.parametrize("name", RESTATED)
def test_a_spectrum_without_the_factor_is_doubted_on_a_crest(tmp_path, name):
    formula = RESTATED[name]
    without, whole = tmp_path / "without.yaml", tmp_path / "whole.yaml"
    without.write_text(f"annex: OFFICE\ntitle: Office\nset:\n  {name}: {formula}\n")
    whole.write_text(f"annex: OFFICE\ntitle: Office\nset:\n  {name}: S_T * {formula}\n")
    assert doubts(without, 1.2) == ["EN1998-1/spectra-keep-the-topography"]
    assert doubts(without, 1) == []
    assert doubts(whole, 1.2) == []
