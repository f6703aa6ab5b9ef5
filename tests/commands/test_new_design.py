"""`new` lists what a design with the first choices needs, and no more."""

import re

import pytest
import yaml
from samples import ROOT

import clausewise


def keys_of(design):
    sections = {name: keys[0] if isinstance(keys, list) else keys for name, keys in design.items() if name != "codes"}
    return {f"{name}.{key}" for name, keys in sections.items() if isinstance(keys, dict) for key in keys}


def test_a_steel_tank_is_not_asked_about_concrete_or_towers(run):
    starter = yaml.safe_load(run("new", "tank", "--set", "tank.material=steel").out)
    assert starter["tank"]["material"] == "steel"
    assert len(starter["tank"]) <= 30
    assert keys_of(starter) >= {"tank.f_y", "courses.s"}
    assert not keys_of(starter) & {"tank.w_DL", "tank.h_s", "tank.L"}


@pytest.mark.parametrize(
    ("example", "part", "choices"),
    [
        ("tank", "tank", {"material": "steel"}),
        ("tank_unanchored", "tank", {"anchored": False}),
        ("wall_cantilever", "wall", {"shape": "cantilever"}),
    ],
)
def test_the_keys_listed_are_enough_for_a_verdict(example, part, choices):
    complete = yaml.safe_load((ROOT / "docs" / "examples" / f"{example}.yaml").read_text(encoding="utf8"))
    with_optional_keys = re.sub(r"(?m)^  # (\w+:)", r"  \1", clausewise.new(part, choices=choices))
    starter = yaml.safe_load(with_optional_keys)
    asked = keys_of(starter)
    filled = {
        name: {key: value for key, value in keys.items() if f"{name}.{key}" in asked}
        if isinstance(keys, dict)
        else keys
        for name, keys in complete.items()
        if name in starter
    }
    assert clausewise.check(filled | {"codes": starter["codes"]}).verdict == "pass"


@pytest.mark.parametrize(
    ("choice", "cause"), [("tank.materiel=steel", "tank.material"), ("tank.material=wood", "Choose from")]
)
def test_a_wrong_choice_is_refused(run, choice, cause):
    done = run("new", "tank", "--set", choice)
    assert (done.status, cause in done.err) == (2, True)
