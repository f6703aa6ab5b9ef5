"""NCSE-02 from end to end, against calculations written here from the code's rules."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml
from scipy.linalg import eigh

import clausewise
from clausewise.studies.plots import figures_of

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
G = 9.81


def example(example_name, /, storeys=None, ncse=(), **building):
    """A value of None takes its key out."""
    design = yaml.safe_load((EXAMPLES / f"building_{example_name}.yaml").read_text(encoding="utf8"))
    for section, changes in (("ncse", dict(ncse)), ("building", building)):
        design[section] = {key: value for key, value in (design[section] | changes).items() if value is not None}
    return design | ({"storeys": storeys} if storeys else {})


def rows(masses, springs):
    return [{"h": "3 m", "m": f"{m} kg", "k": f"{k} N/m"} for m, k in zip(masses, springs, strict=True)]


def written(matrix, unit):
    return [[f"{cell} {unit}" for cell in row] for row in matrix]


def clause(result, name):
    return next(entry for entry in result.clauses if entry.id == f"NCSE-02/{name}")


def close(expected):
    return pytest.approx(np.asarray(expected), rel=1e-8)


def shears(forces):
    return np.cumsum(forces[::-1], axis=0)[::-1]


def shear_building(masses, springs):
    drift = np.eye(len(masses)) - np.eye(len(masses), k=-1)
    return np.diag(masses), drift.T @ np.diag(springs) @ drift


def modal_response(mass, stiffness):
    """The periods, and each response by storey and mode, with the site, damping and ductility of Cádiz."""
    a_c, beta, t_a = 1.3 / 1.25 * 0.07 * G, (5 / 6.5) ** 0.4 / 2, 0.169
    squares, shapes = eigh(stiffness, mass)
    periods = 2 * np.pi / np.sqrt(squares)
    alpha = np.where(periods < t_a, 1 + (2.5 * beta - 1) * periods / t_a, beta * np.minimum(2.5, 1.69 / periods))
    a = shapes * (mass.sum(axis=0) @ shapes) * alpha * a_c
    u = 2 * a / squares
    # The elastic forces K·u, where the catalogue takes the inertia forces M·a.
    return periods, {"a_max": a, "u_max": u, "d": np.diff(u, axis=0, prepend=0), "V": shears(stiffness @ u / 2)}


def assert_srss(values, mass, stiffness):
    periods, responses = modal_response(mass, stiffness)
    assert (periods[:-1] / periods[1:] > 1.1).all()
    assert values["modes.T"] == close(periods)
    for name, response in responses.items():
        assert values[f"storeys.{name}"] == close(np.linalg.norm(response, axis=1))


def test_the_cadiz_example():
    result = clausewise.check(EXAMPLES / "building_cadiz.yaml")
    assert_srss(result.values, *shear_building([300e3, 160e3, 120e3], [120e6, 80e6, 40e6]))
    assert result.verdict == "pass" and not any(entry.missing for entry in result.clauses)
    assert result.values["building.theta_max"] == close(580e3 * G * 2 / (120e6 * 3))
    assert result.values["member_effects.F_E"] == [pytest.approx(80.6e3), None]


def test_long_and_short_periods_leave_the_plateau():
    masses, springs = [400e3, 300e3, 300e3, 20e3], [900e6, 30e6, 25e6, 20e6]
    values = clausewise.check(example("cadiz", rows(masses, springs))).values
    assert values["modes.T"][0] > 0.676 and values["modes.T"][-1] < 0.169
    assert_srss(values, *shear_building(masses, springs))


def test_full_matrices_need_no_storey_masses_or_stiffnesses():
    mass = 1e3 * np.array([[260, 30, 0], [30, 140, 15], [0, 15, 100]])
    stiffness = 1e6 * np.array([[800, -460, 120], [-460, 440, -160], [120, -160, 70]])  # a cantilever in bending
    design = example("cadiz", [{"h": "3 m"}] * 3, M=written(mass, "kg"), K=written(stiffness, "N/m"))
    result = clausewise.check(design)
    assert_srss(result.values, mass, stiffness)
    assert sum(result.values["modes.m_eff"]) == close(590e3)
    assert not any(entry.missing for entry in result.clauses)


@pytest.mark.parametrize(
    ("stiffness", "cause"),
    [
        ([[200, -80, 0], [-70, 120, -40], [0, -40, 40]], "not symmetric"),
        ([[80, -80, 0], [-80, 120, -40], [0, -40, 40]], "not positive definite"),
        ([[200, -80], [-80, 80]], "one row"),
    ],
)
def test_a_faulty_matrix_gives_no_response(stiffness, cause):
    result = clausewise.check(example("cadiz", K=written(stiffness, "MN/m")))
    assert result.verdict == "incomplete" and "storeys.V" not in result.values
    assert cause in clause(result, "natural-periods").reason


def test_a_tuned_penthouse_makes_close_modes():
    masses, springs = [1000e3, 4e3], [250e6, 1e6]
    periods, responses = modal_response(*shear_building(masses, springs))
    first, second = responses["u_max"].T
    f, zeta = periods[0] / periods[1], 0.065
    correlation = 8 * zeta**2 * (1 + f) * f**1.5 / ((1 - f**2) ** 2 + 4 * zeta**2 * f * (1 + f) ** 2)
    grouped = clausewise.check(example("cadiz", rows(masses, springs))).values
    complete = clausewise.check(example("cadiz", rows(masses, springs), combination="cqc")).values
    assert f < 1.1
    assert grouped["storeys.u_max"] == close(abs(first) + abs(second))
    assert complete["storeys.u_max"] == close(np.sqrt(first**2 + second**2 + 2 * correlation * first * second))


def test_too_few_modes_fail():
    result = clausewise.check(example("cadiz", modes_used=2))
    assert len(result.values["modes.T"]) == 2
    assert (result.verdict, clause(result, "enough-modes").status) == ("fail", "fail")


def test_the_effective_masses_of_200_storeys_add_up_to_the_total():
    masses, springs = np.linspace(900e3, 500e3, 200), np.linspace(40e9, 5e9, 200)
    values = clausewise.check(example("cadiz", rows(masses, springs))).values
    assert len(values["modes.m_eff"]) == 200
    assert math.fsum(values["modes.m_eff"]) == pytest.approx(masses.sum(), rel=1e-9)
    assert np.sum(values["storey_modes.eta"], axis=1) == close(np.ones(200))
    assert values["modes.T"] == close(modal_response(*shear_building(masses, springs))[0])


def test_a_flexible_building_needs_a_second_order_analysis():
    soft = rows([300e3, 160e3, 120e3], [30e6, 20e6, 10e6])
    assert clausewise.check(example("cadiz", soft)).verdict == "fail"
    result = clausewise.check(example("cadiz", soft, second_order_analysed=True))
    assert (result.verdict, clause(result, "second-order-analysis").status) == ("pass", "manual")


def test_the_simplified_example():
    c = (2.0 * 6 + 1.6 * 10 + 1.3 * 14) / 30
    a_c = (c / 1.25 + 3.33 * 0.05 * (1 - c / 1.25)) * 0.15 * G
    permanent = np.array([2700, 2600, 2600, 2550, 2550, 2500, 2500, 2450, 2600])
    weights = 1e3 * (permanent + np.array([360 + 0.6 * 720] + [360 + 0.5 * 720] * 7 + [80]))
    modal_shears = []
    for odd in (1, 3):
        phi = np.sin(odd * np.pi * np.arange(4, 29, 3) / 56)
        eta = phi * (weights @ phi) / (weights @ phi**2)
        modal_shears.append(shears(a_c / G * min(2.5, c / (0.81 / odd)) / 2 * eta * weights))
    v = np.hypot(*modal_shears)
    forces = -np.diff(v, append=0)
    springs = 1e6 * np.array([620, 700, 700, 580, 580, 460, 460, 350, 350])

    result = clausewise.check(EXAMPLES / "building_simplified.yaml")
    assert result.verdict == "pass" and not any(entry.missing for entry in result.clauses)
    assert result.values["storeys.V"] == close(v)
    assert result.values["storeys.u_max"] == close(np.cumsum(2 * v / springs))
    shares = np.array([1.3 * 0.8, 1.15, 1, 1.15, 1.3 * 0.8]) / 4.6
    assert np.array(result.values["storey_frames.f"]) == close(np.outer(forces, shares))


@pytest.mark.parametrize(("storeys", "regular"), [(20, True), (5, False)])
def test_no_simplified_forces_outside_the_scope_of_the_method(storeys, regular):
    design = example("simplified", [{"h": "2.8 m", "m": "300 t"}] * storeys, regular=regular)
    result = clausewise.check(design)
    assert result.verdict == "fail" and "storeys.V" not in result.values


@pytest.mark.parametrize(("mu", "verdict"), [(1, "pass"), (4, "fail")])
def test_masonry_has_no_ductility(mu, verdict):
    design = example("simplified", rows([200e3] * 2, [900e6] * 2), system="masonry", L="10 m", mu=mu)
    assert clausewise.check(design).verdict == verdict


def test_an_irregular_building_takes_its_torsion_factors_from_a_study():
    design = example("simplified", rows([200e3], [300e6]), regular=False, n_basements=0, L_perp="24 m")
    result = clausewise.check(design)
    assert "storey_frames.f" not in result.values and clause(result, "frame-forces").missing == ("frames.gamma_a",)
    design["frames"] = [{"k": 1, "gamma_a": 1.8}, {"k": 3, "gamma_a": 1}]
    values = clausewise.check(design).values
    force = 200e3 * values["ncse.a_c"] * 2.5 / 2
    assert np.array(values["storey_frames.f"]) == close([[1.8 * force / 4, 3 * force / 4]])


def test_lopsided_frames_belie_a_small_eccentricity():
    design = example("simplified")
    design["frames"][0]["k"] = 20
    result = clausewise.check(design)
    assert result.verdict == "incomplete" and "storey_frames.f" not in result.values


def test_without_frames_the_torsion_is_left_to_confirm():
    design = example("simplified")
    del design["frames"]
    result = clausewise.check(design)
    assert clause(result, "frame-forces-elsewhere").status == "manual"
    assert not any(entry.missing for entry in result.clauses)


def test_a_given_ground_coefficient_needs_no_type_or_layers():
    result = clausewise.check(example("cadiz", ncse={"ground_type": None, "C": 1.45}))
    assert result.values["ncse.a_c"] == close(1.45 / 1.25 * 0.07 * G)
    assert result.verdict == "pass" and not any(entry.missing for entry in result.clauses)


def test_a_system_without_a_period_formula_takes_a_given_period():
    assert clausewise.check(example("simplified", system="other")).verdict == "incomplete"
    result = clausewise.check(example("simplified", system="other", T_F="0.9 s"))
    assert result.verdict == "pass" and result.values["modes.T"] == close([0.9, 0.3])


@pytest.mark.parametrize(
    ("storeys", "ground", "braced", "verdict"),
    [(7, "III", True, "pass"), (8, "III", True, "fail"), (8, "II", True, "pass"), (3, "II", False, "fail")],
)
def test_only_an_exempt_building_passes_without_an_analysis(storeys, ground, braced, verdict):
    design = example("cadiz", [{"h": "3 m"}] * storeys, {"ground_type": ground}, method="none", well_braced=braced)
    assert clausewise.check(design).verdict == verdict


@pytest.mark.parametrize("key", ["eccentricity", "mu", "damping", "method"])
def test_a_missing_input_is_never_a_pass(key):
    assert clausewise.check(example("cadiz", **{key: None})).verdict == "incomplete"


def test_the_plots_mark_each_period_and_draw_each_shape():
    design = clausewise.check(EXAMPLES / "building_cadiz.yaml")._derivation.design
    spectrum, shapes = figures_of(design)
    marks = [line.points[0] for line in spectrum.lines if line.kind == "mark"]
    plateau = 2.251 * 0.7142
    assert np.array(marks) == pytest.approx(np.array([[t, plateau] for t in (0.5769, 0.2826, 0.1863)]), rel=3e-4)
    assert [[height for _, height in line.points] for line in shapes.lines] == [[0, 3, 6, 9]] * 3
    assert [line.points[0] for line in shapes.lines] == [(0, 0)] * 3


@pytest.mark.parametrize(("mass", "status"), [("160 t", "computed"), ("16 t", "doubtful")])
def test_a_floor_with_a_digit_missing_is_doubted_in_the_modal_method(mass, status):
    storeys = [{"h": "3 m", "m": m, "k": "100 MN/m"} for m in ("300 t", mass, "120 t")]
    result = clausewise.check(example("cadiz", storeys))
    assert clause(result, "mass-fits-the-floors-beside-it").status == status
