"""Designs that several tests start from."""

import copy
import math
from pathlib import Path

import yaml

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted((ROOT / "docs" / "examples").glob("*.yaml"))
TWINS = sorted((ROOT / "tests" / "twins").glob("*.yaml"))
TOY = Path(__file__).parent / "toy"

TANK_TEXT = """\
title: Water tank
codes: [EN1998-4]
project:
  importance_class: II
site:
  a_gR: 0.2 g
  ground_type: B
  spectrum_type: 1
tank:
  shape: vertical_cylinder
  support: ground
  anchored: true
  base_isolated: false
  material: steel
  method: simplified
  q: 1
  R: 9 m
  H: 10.8 m
  s_eq: 9.5 mm
  rho: 1000 kg/m3
  E: 200 GPa
  m_w: 50 t
  h_w: 5 m
  m_r: 20 t
  h_r: 12 m
  freeboard: 0.35 m
  hazardous_contents: false
"""


def changed(design, **sections):
    """A copy with some keys set, and those set to None removed."""
    design = copy.deepcopy(design)
    for name, keys in sections.items():
        merged = {**design.get(name, {}), **keys} if isinstance(keys, dict) else keys
        design[name] = {k: v for k, v in merged.items() if v is not None} if isinstance(merged, dict) else merged
    return {key: value for key, value in design.items() if value is not None}


def tank(**sections):
    return changed(yaml.safe_load(TANK_TEXT), **sections)


def beam(**sections):
    """A design under the toy code, which uses every mechanism of the engine."""
    design = {
        "codes": ["TOY"],
        "beam": {"L": "4 m", "material": "steel", "M_Rd": "100 kN*m", "braced": True},
        "loads": [{"x": "1 m", "P": "20 kN"}, {"name": "crane", "x": "3 m", "P": "40 kN"}],
    }
    return changed(design, **sections)


def clause(result, name):
    return next(entry for entry in result.clauses if entry.id == name or entry.id.endswith(f"/{name}"))


def alike(first, second, tolerance=1e-9):
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(alike(a, b, tolerance) for a, b in zip(first, second, strict=True))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=tolerance, abs_tol=1e-14)
    return first == second


def differing(first, second):
    """The names of the values that two results do not share."""
    return sorted(name for name in {*first, *second} if not alike(first.get(name), second.get(name)))
