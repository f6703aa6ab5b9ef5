"""Anchors too far apart, and a wall too thin for its material, each beside its sound twin."""

from pathlib import Path

import pytest
import yaml

import clausewise

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
EDITIONS = ["EN1998-4", "ENV1998-4"]


def example(name, code):
    design = yaml.safe_load((EXAMPLES / name).read_text(encoding="utf8"))
    return {**design, "codes": [code], "confirm": {}}


def doubts(design):
    return {clause.id for clause in clausewise.check(design).clauses if clause.status == "doubtful"}


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("count", "doubted"), [(6, True), (12, False)])
def test_anchors_far_apart_are_doubted_however_strong(code, count, doubted):
    # Round a 12 m tank, 6 anchors are 6.3 m apart and 12 are 3.1 m apart.
    design = example("tank.yaml", code)
    design["tank"].update(n_anchors=count, F_anchor_Rd="900 kN", F_fixing_Rd="1200 kN")
    assert (f"{code}/anchors-act-as-a-ring" in doubts(design)) == doubted


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("thickness", "doubted"), [("25 mm", True), ("250 mm", False)])
def test_a_concrete_wall_too_thin_to_cast_is_doubted(code, thickness, doubted):
    # At 25 mm, 4 m of water on a radius of 6 m pulls the wall to 9.4 MPa.
    design = example("tank_elevated.yaml", code)
    design["tank_points"][0]["s"] = thickness
    assert (f"{code}/thickness-at-a-point-fits-the-material" in doubts(design)) == doubted
