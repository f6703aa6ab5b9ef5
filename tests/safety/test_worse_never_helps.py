"""A stronger earthquake, a weaker soil, less steel or more water never turns a fail into a pass."""

import zlib

import numpy as np
import pytest
from samples import EXAMPLES, TWINS

import clausewise
from clausewise.design.reader import read_design
from clausewise.design.variation import cell_name

EARTHQUAKES = ("site.a_gR", "site.a_g", "ncse.a_b")
STRENGTHS = (0.5, 1.0, 1.4, 2.2)
POINTS = 14
POINTS_WITH_A_SEARCH = 0  # each point of a slip-circle search takes a good part of a second
ROWS_WALKED_SINGLY = 10


def walk(quantity, own, count, chance):
    """From the mild end to the adverse one: the ends, the design's own value, and points near it and anywhere."""
    low, high = quantity.plausible
    near = own * np.exp(chance.uniform(-0.7, 0.7, count // 2))
    points = np.clip([low, high, *near, *chance.uniform(low, high, count // 2)], low, high)
    points = np.unique([own, *(np.round(points) if quantity.type == "integer" else points)])
    points = [point for point in points if quantity.admits(point)]
    return points if quantity.adverse == "high" else points[::-1]


def directed_inputs(design):
    """By the name under which they vary: each cell of a short table, and a long table's column as one."""
    short, long = {}, {}
    for (name, index), value in design.values.items():
        quantity = design.rulebook.vocabulary.quantities[name]
        if quantity.adverse in ("high", "low") and isinstance(value, float):
            if len(design.row_names.get(quantity.scope, ())) > ROWS_WALKED_SINGLY:
                long[name] = quantity, value
            else:
                short[cell_name(name, index)] = quantity, value
    return short, long


def cures(path, inputs, earthquakes, count):
    """Each place where a walk goes from a fail to a pass. All the walks are rows of one array."""
    chance = np.random.default_rng(zlib.crc32(path.name.encode()))
    base = {name: value for name, (_, value) in (inputs | earthquakes).items()}
    walks = [
        (name, strength, walk(quantity, own, count, chance))
        for name, (quantity, own) in inputs.items()
        for strength in ([1.0] if name in earthquakes else STRENGTHS)
    ]
    rows = [
        base | {quake: strength * base[quake] for quake in earthquakes} | {name: point}
        for name, strength, points in walks
        for point in points
    ]
    columns = {name: np.array([row[name] for row in rows]) for name in base}
    verdicts = iter(clausewise.vectorize(path, list(base), ["verdict"])(columns)["verdict"])
    for name, strength, points in walks:
        along = [next(verdicts) for _ in points]
        if "fail" in along and "pass" in along[along.index("fail") :]:
            failed = along.index("fail")
            passed = along.index("pass", failed)
            yield f"{name} at {strength} of the earthquake: fails at {points[failed]:g}, passes at {points[passed]:g}"


@pytest.mark.parametrize("path", EXAMPLES + TWINS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_no_walk_towards_the_worse_turns_a_fail_into_a_pass(path):
    design = read_design(path)
    short, long = directed_inputs(design)
    earthquakes = {name: found for name, found in short.items() if name in EARTHQUAKES}
    has_a_search = "strata" in design.sections or ("wall.firm_depth", ()) in design.values
    count = POINTS_WITH_A_SEARCH if has_a_search else POINTS
    assert short
    found = list(cures(path, short, earthquakes, count))
    for name, column in long.items():
        found += cures(path, {name: column}, earthquakes, count)
    assert found == []
