"""The beam on an elastic bed, against finite elements, the PCA's coefficients and statics."""

import numpy as np
import pytest
import skfem
from skfem.helpers import dd, ddot

from clausewise.expression.mathematics import FUNCTIONS
from clausewise.expression.values import Array

TRIANGLE = Array([1, 0])
UNEVEN = Array([1, 0.95, 0.7, 0.6, 0.2])


def effect(name, *arguments):
    return FUNCTIONS[name].compute(*arguments)


def finite_elements(b, reach, foot, head, load):
    """Nodes and the reaction at them, from cubic beam elements."""
    basis = skfem.Basis(skfem.MeshLine(np.linspace(0, 1, 81)), skfem.ElementLineHermite())

    def pressure(x):
        return np.interp(x, np.linspace(0, reach, len(load.data)), load.data, right=0)

    stiffness = skfem.BilinearForm(lambda u, v, _: ddot(dd(u), dd(v)) / (4 * b**4) + u * v).assemble(basis)
    forces = skfem.LinearForm(lambda v, w: pressure(w.x[0]) * v).assemble(basis)
    held = np.concatenate([basis.nodal_dofs[:foot, 0], basis.nodal_dofs[:head, -1]])
    solution = skfem.solve(*skfem.condense(stiffness, forces, D=held))
    return basis.mesh.p[0], solution[basis.nodal_dofs[0]]


@pytest.mark.parametrize("head", [0, 1, 2])
@pytest.mark.parametrize("foot", [0, 1, 2])
@pytest.mark.parametrize(("b", "reach"), [(1.5, 1), (3, 0.8), (9, 0.5)])
def test_reaction_against_finite_elements(b, reach, foot, head):
    nodes, expected = finite_elements(b, reach, foot, head, UNEVEN)
    found = [effect("bed_reaction", b, reach, foot, head, UNEVEN, x) for x in nodes]
    assert found == pytest.approx(expected, abs=2e-5)
    assert effect("peak_bed_reaction", b, reach, foot, head, UNEVEN) == pytest.approx(expected.max(), rel=3e-3)


def test_fixed_base_against_the_pca():
    """H²/(D h) = 3 and ν = 0.2, from the top in tenths. The tables hold to about 0.004."""
    beam = ((3 * 0.96) ** 0.25 * np.sqrt(6), 1, 2, 0, TRIANGLE)
    published = [0.134, 0.203, 0.267, 0.322, 0.357, 0.362, 0.330, 0.262, 0.157, 0.052]
    assert [effect("bed_reaction", *beam, 1 - n / 10) for n in range(10)] == pytest.approx(published, abs=0.004)
    assert effect("bed_moment", *beam, 0) == pytest.approx(0.0333, abs=1e-4)
    assert effect("bed_shear", *beam, 0) == pytest.approx(0.262, abs=5e-4)


@pytest.mark.parametrize("foot", [0, 1, 2])
@pytest.mark.parametrize("cut", [0, 0.3, 0.9])
def test_what_lies_above_a_cut_is_in_equilibrium(foot, cut):
    beam = (3, 0.8, foot, 0, UNEVEN)
    edges = np.linspace(cut, 1, round(400 * (1 - cut)) + 1)
    x = (edges[:-1] + edges[1:]) / 2
    load = np.interp(x, np.linspace(0, 0.8, 5), UNEVEN.data, right=0)
    unbalanced = (load - [effect("bed_reaction", *beam, point) for point in x]) / 400
    assert effect("bed_shear", *beam, cut) == pytest.approx(unbalanced.sum(), abs=1e-5)
    assert effect("bed_moment", *beam, cut) == pytest.approx(unbalanced @ (x - cut), abs=1e-5)


def test_the_limits_are_a_cantilever_a_membrane_and_an_endless_shell():
    assert effect("peak_bed_moment", 0.1, 1, 2, 0, TRIANGLE) == pytest.approx(1 / 6, rel=1e-4)
    assert effect("peak_bed_shear", 0.1, 1, 2, 0, TRIANGLE) == pytest.approx(1 / 2, rel=1e-4)
    assert effect("peak_bed_reaction", 4, 1, 0, 0, TRIANGLE) == pytest.approx(1)
    assert effect("peak_bed_moment", 4, 1, 0, 0, TRIANGLE) == 0
    assert effect("peak_bed_moment", 200, 1, 2, 0, TRIANGLE) == pytest.approx((1 - 1 / 200) / (2 * 200**2))


@pytest.mark.parametrize(
    "arguments", [(0.01, 1, 2, 0, 0), (1e4, 1, 2, 0, 0), (3, 1.1, 2, 0, 0), (3, 1, 3, 0, 0), (3, 1, 2, 0, 1.1)]
)
def test_a_beam_that_cannot_be_solved_has_no_value(arguments):
    with pytest.raises(ValueError, match=r"must|restraints"):
        effect("bed_moment", *arguments[:4], TRIANGLE, arguments[4])
