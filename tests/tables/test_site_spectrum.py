"""A table that holds the code's own shape must give the code's own results."""

import numpy as np
import pytest
import yaml
from samples import ROOT, changed, tank

import clausewise

# Type 1 on ground B with a_g = 0.2 g: S = 1.2, and corners at 0.15, 0.5 and 2 s.
PERIODS = [0, 0.15, *np.arange(0.5, 8, 0.01).round(2)]
CODE = [0.24 if T == 0 else 0.6 * min(1, 0.5 / T, 1 / T**2) for T in PERIODS]


def study(periods=PERIODS, ordinates=CODE, scale=1):
    return [{"T": f"{T} s", "Se": f"{scale * Se} g"} for T, Se in zip(periods, ordinates, strict=False)]


@pytest.mark.parametrize("q", [1, 1.5, 2])
def test_the_code_s_shape_as_a_table(q):
    own, tabled = (clausewise.check(tank(tank={"q": q}, spectrum=rows)) for rows in (None, study()))
    for name in ("tank.a_imp", "tank.a_con", "tank.Q"):
        assert tabled.values[name] == pytest.approx(own.values[name], rel=1e-4)
    assert any(note["kind"] == "deviation" for note in tabled.to_dict()["warnings"])


def test_it_is_never_extrapolated():
    result = clausewise.check(tank(spectrum=study(PERIODS[:300])))
    assert "tank.a_con" not in result.values and result.verdict != "pass"


def test_a_sweep_follows_the_table():
    inputs = {"tank.R": [6.0, 9.0]}
    own, doubled = (
        clausewise.vectorize(tank(spectrum=rows), inputs, ["tank.a_con"])(inputs) for rows in (None, study(scale=2))
    )
    np.testing.assert_allclose(doubled["tank.a_con"], 2 * own["tank.a_con"], rtol=1e-4)


@pytest.mark.parametrize("example", ["building_cadiz", "building_simplified"])
def test_a_building_under_its_own_code_s_shape_doubled(example):
    design = yaml.safe_load((ROOT / "docs" / "examples" / f"{example}.yaml").read_text(encoding="utf-8"))
    own = clausewise.check(design).values
    periods = [0, own["ncse.T_A"], *np.arange(own["ncse.T_B"], 3, 0.01)]
    shape = [1 if T == 0 else 2.5 * min(1, own["ncse.T_B"] / T) for T in periods]
    tabled = clausewise.check(changed(design, spectrum=study(periods, shape, 2 * own["ncse.a_c"] / 9.81))).values
    assert tabled["building.V_base"] == pytest.approx(2 * own["building.V_base"], rel=1e-3)
