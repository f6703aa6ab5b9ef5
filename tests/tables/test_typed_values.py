"""Technical and American units, other words for choices, Python's own values, and hints."""

import json
import math

import numpy as np
import pint
import pytest
from samples import differing, tank

import clausewise
from clausewise.catalogue.loader import load_catalogue
from clausewise.design.values import read_value

QUANTITIES = load_catalogue().vocabulary.quantities
POUND, FOOT, INCH, WEIGHT = 0.45359237, 0.3048, 0.0254, 9.80665


@pytest.mark.parametrize(
    ("name", "typed", "si"),
    [
        ("tank.E", "2 kg/cm2", 2 * WEIGHT * 1e4),
        ("layers.sigma_v0", "3 t/m2", 3e3 * WEIGHT),
        ("layers.sigma_v0", "3 T/m²", 3e3 * WEIGHT),
        ("layers.sigma_v0", "4 m.c.a.", 4e3 * WEIGHT),
        ("layers.sigma_v0", "900 psf", 900 * POUND * WEIGHT / FOOT**2),
        ("layers.gamma", "1,9 g/cm3", 1900 * WEIGHT),
        ("layers.gamma", "120 pcf", 120 * POUND * WEIGHT / FOOT**3),
        ("tank.rho", "62.4 pcf", 62.4 * POUND / FOOT**3),
        ("tank.M", "5 t·m", 5e3 * WEIGHT),
        ("tank.M", "5 kip-ft", 5e3 * POUND * WEIGHT * FOOT),
        ("storeys.G", "310 tonf", 310e3 * WEIGHT),
        ("storeys.G", "9000 lb", 9000 * POUND * WEIGHT),
        ("storeys.m", "9000 lb", 9000 * POUND),
        ("storeys.m", "43 Tn", 43e3),
        ("storeys.m", "40 tonf-s²/m", 40e3 * WEIGHT),
        ("storeys.k", "700 kip/in", 700e3 * POUND * WEIGHT / INCH),
        ("concrete.T_drop", "25 K", 25),
        ("project.importance_class", "2", "II"),
        ("project.importance_class", 3, "III"),
        ("tank.material", "Acero", "steel"),
        ("tank.material", "hormigon armado", "reinforced_concrete"),
    ],
)
def test_units_and_words(name, typed, si):
    assert read_value(typed, QUANTITIES[name]) == (si if isinstance(si, str) else pytest.approx(si, rel=1e-12))


@pytest.mark.parametrize(
    ("name", "typed", "told", "never"),
    [
        ("storeys.G", "310 t", '"310 tf"', "310 kN"),
        ("storeys.m", "980.665 kN", '"100 t"', "980.665 t"),
        ("tank.omega_f", "5 Hz", "31.4159", '"5 1/s"'),
        ("tank.R", "10 kg", "a unit such as m", "10 m"),
        ("storeys.m", "420000", "Add the unit", "420000 t"),
        ("storeys.G", "3 kpi", "not a known unit", "Did you mean"),
        ("storeys.m", "3 ton", "short ton", "Did you mean"),
        ("concrete.T_min", "268 K", "difference of temperature only", "268 degC"),
        ("project.importance_class", "V", "Choose from", "Did you mean"),
    ],
)
def test_a_hint_never_changes_a_value(name, typed, told, never):
    with pytest.raises(clausewise.InputError) as error:
        read_value(typed, QUANTITIES[name])
    assert told in str(error.value) and never not in str(error.value)


def test_pint_quantities_and_numpy_numbers():
    units = pint.UnitRegistry()
    given = {
        "R": 900 * units.cm,
        "rho": 1 * units.g / units.cm**3,
        "E": np.float32(200) * units.GPa,
        "q": np.int64(1),
        "anchored": np.True_,
    }
    result = clausewise.check(tank(tank=given, site={"a_gR": 1.962 * units("m/s^2")}))
    assert differing(result.values, clausewise.check(tank()).values) == []
    assert read_value(30 * units.degree, QUANTITIES["slope.angle"]) == pytest.approx(math.pi / 6)
    assert read_value(100 * units.percent, QUANTITIES["layers.fines"]) == 1
    assert read_value(units.Quantity(41, "degF"), QUANTITIES["concrete.T_min"]) == pytest.approx(5)


@pytest.mark.parametrize("in_the_design", [True, False])
def test_a_mapping_as_an_annex(write, in_the_design):
    annex = {"annex": "Office", "set": {"project.gamma_I": np.float64(1.15)}}
    result = clausewise.check(tank(annex=annex)) if in_the_design else clausewise.check(tank(), annex)
    assert result.values["project.gamma_I"] == 1.15
    assert clausewise.verify(write("result.json", json.dumps(result.to_dict()))).reproduced


def test_a_point_before_three_digits_beside_decimal_commas_is_a_doubt():
    def doubts(height):
        design = {"codes": "NCSE-02", "building": {}, "storeys": [{"h": height, "Q": "1.825 kN"}]}
        return [clause.id for clause in clausewise.check(design).clauses if clause.status == "doubtful"]

    assert (doubts("3,5 m"), doubts("3.5 m")) == (["inputs/storeys.Q"], [])
