"""A function gives on arrays what it gives on single values, and NaN where it has no value."""

import numpy as np
import pytest

from clausewise.expression.mathematics import FUNCTIONS
from clausewise.expression.operations import on_arrays, value_or_nan
from clausewise.expression.values import Array, Stack

CASES = 24


def numbers(low, high, *odd):
    return lambda chance: np.array([*odd, *chance.uniform(low, high, CASES - len(odd))])[::-1]


def whole(most):
    return lambda chance: np.array([*chance.integers(1, most + 1, CASES - 2), 0, most + 1], dtype=float)


def columns(low, high, size=4, change=lambda data: data):
    def stack(chance):
        data = change(chance.uniform(low, high, (CASES, size)))
        data[3] = np.nan
        return Stack(data)

    return stack


def matrices(scale):
    def stack(chance):
        roots = chance.uniform(-1, 1, (CASES, 4, 4))
        data = scale * (roots @ roots.mT + np.eye(4))
        data[4], data[5, 0, 1] = -data[4], 0
        return Stack(data)

    return stack


def fixed(value):
    return lambda chance: value


GAMMA, ZETA = numbers(0.05, 4, 0.0, 2e3, np.nan, 1.0, 37.5, 0.002), numbers(0, 0.97, 0.5, 0.5, 0.5, 0.0, 1.0, 0.3, 1.2)
SHAPE, MODEL = [numbers(0, 1)] * 3, [matrices(1e5), matrices(1e8)]
BED = [numbers(0.5, 30, 0.01), numbers(0.3, 1, 1.0, 1.0, 0.0), fixed(2.0), fixed(0.0), columns(0, 5e4, 6)]
PRESSURE = [numbers(2, 9, 0.0), numbers(0, 5e4), numbers(0, 1e4)]
PROPS = columns(1, 3, 3, lambda data: data.cumsum(axis=1))
OPERANDS = {
    **{f"rigid_{name}": [GAMMA] for name in ("force", "base_moment")},
    **{name: [GAMMA, ZETA] for name in ("rigid_pressure", "rigid_wall_moment", "rectangle_pressure")},
    **{f"flexible_{name}": [GAMMA, *SHAPE] for name in ("force", "base_moment", "inertia")},
    **{f"flexible_{name}": [GAMMA, ZETA, *SHAPE] for name in ("pressure", "wall_moment")},
    **{f"bed_{name}": [*BED, ZETA] for name in ("reaction", "moment", "shear")},
    **{f"peak_bed_{name}": BED for name in ("reaction", "moment", "shear")},
    "diagonal_matrix": [columns(1, 9)],
    "chain_matrix": [columns(1, 9)],
    "matrix_size": [matrices(1)],
    "row_sum": [matrices(1), whole(4)],
    "inertia_force": [matrices(1), columns(-1, 1), whole(4)],
    "quadratic_form": [matrices(1), columns(-1, 1)],
    "natural_period": [*MODEL, whole(4)],
    "mode_shape": [*MODEL, whole(4), whole(4)],
    "modes_longer_than": [*MODEL, numbers(0.1, 0.3, np.nan)],
    "modes_for_mass": [*MODEL, numbers(0.5, 1.1)],
    "grouped_srss": [columns(-1, 1), columns(1, 3, change=np.round)],
    "cqc": [columns(-1, 1), columns(0.1, 1), numbers(0.01, 0.1, 0.0)],
    "prop_reaction": [
        lambda chance: Stack(np.nan_to_num(PROPS(chance).data) + np.arange(1, 4)),
        whole(3),
        fixed(0.0),
        *PRESSURE,
    ],
    "level_over_length": [
        columns(0, 5, 12, np.round),
        fixed(Array(np.arange(12) / 10)),
        columns(0.05, 0.15, 12),
        numbers(0.1, 0.6, np.nan, 9.0),
        fixed(0.5),
    ],
    "height_of_force": [numbers(0, 1e5, np.nan), *PRESSURE, *PRESSURE],
}


def cells(operand):
    return operand.tolist() if isinstance(operand, np.ndarray | Stack) else [operand] * CASES


@pytest.mark.parametrize("name", OPERANDS)
def test_with_any_operands_varying(name):
    chance = np.random.default_rng(1)
    varying = [make(chance) for make in OPERANDS[name]]
    many = [one for one in varying if isinstance(one, np.ndarray | Stack)]
    each_alone = [[x if x is one else cells(x)[9] for x in varying] for one in many]
    for operands in [varying, *each_alone]:
        with np.errstate(all="ignore"):
            found = cells(on_arrays(name, *operands))
        expected = [value_or_nan(FUNCTIONS[name], row) for row in zip(*map(cells, operands), strict=True)]
        for got, wanted in zip(found, expected, strict=True):
            got, wanted = (x.data if isinstance(x, Array) else x for x in (got, wanted))
            np.testing.assert_allclose(got, wanted, rtol=1e-9, atol=1e-12)
