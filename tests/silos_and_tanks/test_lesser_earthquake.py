"""The action and the checks of damage limitation, held against the rest of the design."""

import pytest
import yaml
from samples import ROOT

import clausewise

TANK = ROOT / "tests" / "twins" / "fuel_tank_in_italy.yaml"


def tank():
    return yaml.safe_load(TANK.read_text(encoding="utf8"))


@pytest.mark.parametrize(
    ("site", "verdict"),
    [
        ({"a_g_DL": "0.045 g"}, "pass"),
        ({"a_g_DL": "0.13 g"}, "pass"),
        ({"a_g_DL": "0.0082 g"}, "incomplete"),
        ({"a_g_DL": "0.082 m/s2"}, "incomplete"),
        ({"a_gR": "0.082 g", "F_0": 2.38, "T_C_star": "0.29 s"}, "incomplete"),  # the row of SLD, typed twice
    ],
)
def test_the_two_italian_actions_belong_to_one_site(site, verdict):
    design = tank()
    design["site"] |= site
    assert clausewise.check(design).verdict == verdict


@pytest.mark.parametrize(
    ("pipe", "verdict"),
    [({}, "pass"), ({"F_DL": "15 kN", "F_el": "40 kN"}, "pass"), ({"F_DL": "150 kN", "F_el": "40 kN"}, "incomplete")],
)
def test_dropping_the_limit_state_hides_no_nozzle(pipe, verdict):
    design = tank()
    design["project"]["damage_limitation"] = "neither"
    design["tank_pipes"] = [{"x": "8 m", "M_pipe": "40 kN*m", "M_joint": "65 kN*m"} | pipe]
    assert clausewise.check(design).verdict == verdict
