"""The examples and twins with some values changed."""

from math import atan, radians, tan
from pathlib import Path

import yaml

import clausewise

ROOT = Path(__file__).parents[1]
G = 9.81


def variant(name, /, **changes):
    """A mapping changes a section, in which None takes a key out; anything else replaces it."""
    path = next(p for folder in ("docs/examples", "tests/twins") if (p := ROOT / folder / f"{name}.yaml").exists())
    design = yaml.safe_load(path.read_text(encoding="utf8"))
    design.pop("confirm", None)
    for section, change in changes.items():
        is_merged = isinstance(change, dict)
        merged = design.get(section, {}) | change if is_merged else {}
        design[section] = {key: value for key, value in merged.items() if value is not None} if is_merged else change
    return design


def check(name, /, annex=None, **changes):
    return clausewise.check(variant(name, **changes), annex=annex)


def status(result, name):
    return next(clause.status for clause in result.clauses if clause.id.endswith(f"/{name}"))


def design_angle(degrees):
    return atan(tan(radians(degrees)) / 1.25)
