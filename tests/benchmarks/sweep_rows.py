"""A row of a sweep, with its verdict, against one check, on every example."""

import numpy as np
from samples import EXAMPLES
from timing import Figure, best_times

import clausewise
from clausewise.design.reader import read_design
from clausewise.expression.units import parse_unit

ROWS = 12_000
SEARCHES = {"least_safe_circle", "first_circle_to_yield"}
PREFERRED = ["tank.R", "tank.H", "silo.d_c", "silo.h_c", "wall.H", "wall.B", "footing.B", "footing.L", "concrete.h"]
PREFERRED += ["storeys.m", "storeys.k"]  # a building's lengths leave its modes alone


def dimensions(design):
    """Two of the design's lengths, the main ones first; a column is scaled in its first row."""
    vocabulary = design.rulebook.vocabulary
    found = {}
    for (name, index), value in design.values.items():
        quantity = vocabulary.quantities[name]
        if isinstance(value, float) and value and quantity.type == "number" and index in ((), (0,)):
            is_a_length = quantity.unit.dimension == parse_unit("m").dimension
            rank = (name not in PREFERRED, not vocabulary.part_of(quantity.scope), not is_a_length, bool(index))
            found[name + ".1" * len(index)] = rank, value
    return {name: found[name][1] for name in sorted(found, key=lambda name: found[name][0])[:2]}


def searches_for_a_circle(path):
    formulas = " ".join(str(step["formula"]) for step in clausewise.check(path).to_dict()["steps"])
    return any(name in formulas for name in SEARCHES)


def times_as_fast(path):
    chance = np.random.default_rng(0)
    inputs = {name: value * chance.uniform(0.85, 1.15, ROWS) for name, value in dimensions(read_design(path)).items()}
    compiled = clausewise.vectorize(path, list(inputs), ["verdict", "governing", "utilisation"])
    compiled({name: values[:50] for name, values in inputs.items()})
    [sweep] = best_times(lambda: compiled({name: chance.permutation(x) for name, x in inputs.items()}), rounds=2)
    [check] = best_times(lambda: clausewise.check(path), rounds=5)
    return check / (sweep / ROWS)


def sweep_rows():
    ratios = {path.stem: times_as_fast(path) for path in EXAMPLES if not searches_for_a_circle(path)}
    slowest = sorted(ratios, key=ratios.get)[:3]
    return Figure(
        f"a row with its verdict against one `check`, on {len(ratios)} examples",
        f"median {np.median(list(ratios.values())):.0f} times as fast; least "
        + ", ".join(f"{ratios[name]:.0f} ({name})" for name in slowest),
        "100 times",
        min(ratios.values()) >= 100,
    )
