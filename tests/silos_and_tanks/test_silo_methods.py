"""What a silo finds from its dimensions, against statics, an integration and finite elements."""

import math

import numpy as np
import pytest
import scipy.linalg
import skfem
import yaml
from samples import ROOT
from scipy.integrate import quad, solve_ivp

import clausewise

ON_FOOTING = ROOT / "docs" / "examples" / "silo_on_footing.yaml"
ON_A_SKIRT = ROOT / "tests" / "twins" / "silo_on_a_checked_skirt.yaml"
G = 9.81
GROUND = 0.12 * G * 1.2  # a_g S
PLATES = np.array([0.008, 0.006, 0.004, 0.003])  # 4 m each, of the silo on its footing
SOLID = 8000 / G * math.pi * 9  # kg for each metre of its height


@pytest.fixture(scope="module")
def values():
    return clausewise.check(ON_FOOTING).values


def test_pressures_and_friction_follow_from_the_equilibrium_of_a_slice(values):
    def slice_balance(_, state):
        friction = 0.33 * 0.65 * state[0]
        return [8000 - friction / 1.5, friction]

    vertical, carried = solve_ivp(slice_balance, [0, 15], [0, 0], t_eval=np.linspace(0, 15, 11), rtol=1e-10).y
    assert values["silo_levels.p_static"] == pytest.approx(0.65 * vertical[::-1], rel=1e-7)
    assert values["silo_levels.n_friction"] == pytest.approx(carried[::-1], rel=1e-7)


def test_mass_and_centre_of_a_solid_in_a_hopper():
    def area(x):
        return math.pi * (2.5 * min(x / 3.5, 1)) ** 2

    volume = quad(area, 0, 15, points=[3.5])[0]
    moment = quad(lambda x: x * area(x), 0, 15, points=[3.5])[0]
    design = yaml.safe_load(ON_A_SKIRT.read_text(encoding="utf8"))
    del design["silo"]["h_m"]
    found = clausewise.check(design).values
    assert (found["silo.m"], found["silo.h_m"]) == pytest.approx((8000 / G * volume, 2 + moment / volume))


def test_the_lowest_course_against_statics(values):
    steel = 7850 * math.pi * 6 * 4 * PLATES
    acceleration, vertical = GROUND * 2.5 / 1.5, 2.7 * 0.12
    moment = acceleration * (0.8 * SOLID * 15 * 7.5 + steel @ [2, 6, 10, 14] + 2500 * 16)
    floor_pressure = values["silo_courses.p_static"][0] / 0.65
    weight = G * (SOLID * 15 + steel.sum() + 2500) - floor_pressure * math.pi * 9
    stress = (weight * (1 + 0.3 * vertical) / (math.pi * 6) + moment / (math.pi * 9)) / 0.008
    assert values["silo_courses.M_z"][0] == pytest.approx(moment)
    assert values["silo_courses.sigma_x"][0] == pytest.approx(stress)


def test_the_footing_takes_the_silo_and_its_own_mass(values):
    raft = 2500 * math.pi * 25 * 0.9
    shear = values["silo.Q"] + raft * GROUND
    assert values["footing.V_Ed"] == pytest.approx(shear)
    assert values["footing.M_Ed"] == pytest.approx(
        values["silo.M_base"] + values["silo.Q"] * 0.9 + raft * GROUND * 0.45
    )
    assert values["footing.W"] == pytest.approx(G * (SOLID * 15 + values["silo.m_empty"] + raft))
    assert values["footing_cases.V"][4] == pytest.approx(GROUND * (2.5 * values["silo.m_empty"] + raft))


def timoshenko_period():
    """Of the silo on its footing, as a cantilever that bends and shears."""
    line = skfem.ElementLineP2()
    basis = skfem.Basis(skfem.MeshLine(np.linspace(0, 16, 65)), line * line)

    def thickness(x):
        return PLATES[(x // 4).astype(int)]

    def stiffness(u, turn, v, virtual_turn, w):
        area = math.pi * 3 * thickness(w.x[0])
        shearing = (u.grad[0] - turn) * (v.grad[0] - virtual_turn)
        return 210e9 * area * (9 * turn.grad[0] * virtual_turn.grad[0] + shearing / 2.6)

    def mass(u, _turn, v, _virtual_turn, w):
        x = w.x[0]
        roof = 2500 / 0.25 * (x > 15.75)
        return (0.8 * SOLID * (x < 15) + 7850 * math.pi * 6 * thickness(x) + roof) * u * v

    matrices = [skfem.BilinearForm(form).assemble(basis) for form in (stiffness, mass)]
    K, M = skfem.condense(*matrices, D=basis.get_dofs(lambda x: x[0] == 0), expand=False)
    return 2 * math.pi * math.sqrt(scipy.linalg.eigh(M.toarray(), K.toarray(), eigvals_only=True)[-1])


def test_the_period_is_a_close_lower_bound(values):
    assert 0.8 < values["silo.T_shell"] / timoshenko_period() < 1


def test_the_example_leaves_only_shear_buckling_and_the_roof_uncovered():
    modes = clausewise.check(ON_FOOTING).to_dict()["failure_modes"]
    left = [mode["name"] for mode in modes if mode["status"] != "checked" and mode["part"] == "silo"]
    assert left == ["buckling of the wall in shear", "strength of the roof"]
