"""The search for slip circles, against published problems and mechanics."""

import math

import numpy as np
import pytest
from ground.sections import GROUND, THREE_STRATA, line, section, yield_by_marching

import clausewise

FOOT, PSF, PCF = 0.3048, 0.04788026, 0.15708746


def found(strata, **slope):
    return clausewise.check(section(strata, **slope)).values


def in_metres(points):
    return [(x * FOOT, y * FOOT) for x, y in points]


# The expected factors are those of the Slide2 verification manual, as the documentation of xslope reports them.
def test_the_three_strata_of_acads_1c():
    values = found(THREE_STRATA, y_floor="20 m")
    assert values["slope.FS_static"] == pytest.approx(1.375, rel=0.003)
    # Slide2 has F = 0.991 at k = 0.15, so k is 0.1465 on the straight line from rest, and less on the convex curve.
    assert 0.143 < values["slope.k_crit"] < 0.1465


def test_the_slope_of_acads_1a_does_not_stand():
    result = clausewise.check(section([(3, 19.6, 20, THREE_STRATA[0][3])], y_floor="20 m"))
    assert result.values["slope.FS_static"] == pytest.approx(0.987, rel=0.004)
    assert (result.verdict, result.values["slope.k_crit"]) == ("fail", 0)


def test_the_wet_slope_of_pockoski_and_duncan():
    ground = in_metres([(-75, 100), (0, 100), (100, 150), (170, 150)])
    water = line(in_metres([(-75, 100), (0, 100), (100, 140), (170, 140)]))
    values = found([(300 * PSF, 30, 120 * PCF, ground)], water=water, y_floor=f"{75 * FOOT} m")
    assert values["slope.FS_static"] == pytest.approx(1.300, rel=0.004)


def test_the_wet_slope_of_arai_and_tagyo():
    water = line([(0, 15), (18, 15), (30, 23), (48, 29), (66, 32)])
    values = found([(41.65, 15, 18.82, [(0, 15), (18, 15), (48, 35), (66, 35)])], water=water, y_floor="0 m")
    assert values["slope.FS_static"] == pytest.approx(1.118, rel=0.004)


def test_the_weak_band_of_arai_and_tagyo():
    strata = [
        (29.4, 12, 18.82, [(0, 15), (18, 15), (48, 35), (96, 35)]),
        (9.8, 5, 18.82, [(0, 15), (18, 15), (24, 19), (72, 35), (96, 35)]),
        (294, 40, 18.82, [(0, 3), (96, 35)]),
    ]
    # The circular search of xslope, by Spencer's method. A separate minimisation with fine slices gives 0.4222.
    assert found(strata, y_floor="3 m")["slope.FS_static"] == pytest.approx(0.422, rel=0.002)


def test_the_fixed_circle_of_fredlund_and_krahn():
    xs = np.linspace(120 - math.sqrt(80**2 - 30**2), 120 + math.sqrt(80**2 - 70**2), 200)
    circle = line(in_metres((x, 90 - math.sqrt(80**2 - (x - 120) ** 2)) for x in xs.tolist()))
    ground = in_metres([(0, 60), (60, 60), (140, 20), (180, 20)])
    values = found([(600 * PSF, 20, 120 * PCF, ground)], surface_static=circle, y_floor="0 m")
    assert values["slope.FS_static"] == pytest.approx(2.073, rel=0.002)


@pytest.mark.parametrize(("angle", "number"), [(90, 0.261), (75, 0.219), (60, 0.191)])
def test_taylors_stability_numbers_for_steep_clay(angle, number):
    ground = [(-20, 0), (0, 0), (round(10 / math.tan(math.radians(angle)), 6), 10), (40, 10)]
    values = found([(40, 0, 20, ground)], y_floor="-2 m")
    assert values["slope.FS_static"] == pytest.approx(40 / (number * 20 * 10), rel=0.004)


@pytest.mark.parametrize("phi", [30, 40])
def test_dry_sand_is_an_infinite_slope(phi):
    values = found([(0, phi, 20, GROUND)], least_depth="0 m", k_v_ratio=0.5)
    spare = math.tan(math.radians(phi) - math.atan(0.5))
    assert values["slope.FS_static"] == pytest.approx(math.tan(math.radians(phi)) / 0.5, rel=5e-4)
    assert values["slope.k_crit"] == pytest.approx(spare / (1 + 0.5 * spare), abs=3e-4)


def test_sand_with_water_at_its_surface_is_an_infinite_slope():
    ground = [(-30, 0), (0, 0), (40, 10), (80, 10)]
    values = found([(0, 35, 20, ground)], least_depth="0 m", water=line(ground))
    cos_squared = 1 / (1 + 0.25**2)
    expected = (1 - 9.81 / (20 * cos_squared)) * math.tan(math.radians(35)) / 0.25
    assert values["slope.FS_static"] == pytest.approx(expected, rel=0.002)


# The water's share of the forces between slices leans with them, which costs a little on a steep face.
@pytest.mark.parametrize(
    ("ground", "within"), [(GROUND, 0.001), ([(-30, 0), (0, 0), (0, 3), (14, 10), (60, 10)], 0.03)]
)
def test_a_slope_under_still_water_stands_as_if_it_had_its_buoyant_weight(ground, within):
    submerged = found([(15, 25, 19.81, ground)], water=line([(-30, 14), (60, 14)]))
    assert submerged["slope.FS_static"] == pytest.approx(found([(15, 25, 10, ground)])["slope.FS_static"], rel=within)
    assert submerged["slope.M_resisting"] == pytest.approx(submerged["slope.M_driving"], rel=1e-5)


def test_a_strip_load_on_level_clay_slides_at_fellenius_5_52_c():
    design = section([(20, 0, 18, [(-30, 0), (29.99, 0), (30, 0.01)])], y_floor="-20 m", least_depth="0.5 m")
    design["slope_loads"] = [{"x_from": "0 m", "x_to": "6 m", "q": "100 kPa"}]
    assert clausewise.check(design).values["slope.FS_static"] == pytest.approx(5.52 * 20 / 100, rel=0.003)


def test_the_critical_circle_is_in_equilibrium_by_a_separate_calculation():
    values = found([(12, 28, 19, GROUND)], k_v_ratio=0.5)
    centre, ground = (values["slope.x_c"], values["slope.y_c"]), lambda x: np.interp(x, *zip(*GROUND, strict=True))
    k, theta = yield_by_marching(values["slope.surface"], centre, ground, 12, 28, 19, values["slope.r_crit"])
    assert (values["slope.k_crit"], values["slope.theta"]) == pytest.approx((k, theta), rel=1e-5)
    assert values["slope.k_crit"] == min(values["slope_signs.k"])
    assert values["slope.Q_push"] == pytest.approx(values["slope.Q_hold"], rel=1e-6)


def test_a_slope_gives_the_same_whichever_way_it_faces_and_wherever_it_lies():
    moved = [(*soil, [(440_000 - x, y + 650) for x, y in top]) for *soil, top in THREE_STRATA]
    here, there = found(THREE_STRATA, y_floor="20 m"), found(moved, y_floor="670 m")
    for name in ("slope.FS_static", "slope.k_crit", "slope.height", "slope.angle"):
        assert there[name] == pytest.approx(here[name], rel=5e-4)
    assert there["slope.sense"] == -here["slope.sense"] == 1
    assert there["slope.M_resisting"] == pytest.approx(there["slope.M_driving"], rel=1e-5)


def test_an_embankment_slides_on_its_steeper_side():
    both = found([(10, 30, 19, [(-60, 0), (-40, 0), (-10, 10), (0, 10), (15, 0), (40, 0)])])
    one = found([(10, 30, 19, [(-30, 10), (0, 10), (15, 0), (40, 0)])])
    assert both["slope.k_crit"] == pytest.approx(one["slope.k_crit"], rel=1e-3)


def test_a_surveyed_profile_of_many_points_gives_the_answer_of_its_corners():
    xs = np.linspace(-30, 60, 451)
    ys = np.interp(xs, *zip(*GROUND, strict=True)) + np.random.default_rng(1).uniform(-0.02, 0.02, len(xs))
    surveyed, plain = found([(12, 28, 19, zip(xs, ys, strict=True))]), found([(12, 28, 19, GROUND)])
    for name in ("slope.k_crit", "slope.height", "slope.angle"):
        assert surveyed[name] == pytest.approx(plain[name], rel=0.02)


def test_a_small_steep_step_in_a_long_profile_is_found():
    step = [(-15, 0), (0, 0), (1.5, 2), (15, 2)]
    alone = found([(4, 28, 19, step)], least_depth="0.1 m")
    among = found([(4, 28, 19, [(-300, 0), *step[1:], (200, 30), (400, 30)])], least_depth="0.1 m")
    assert among["slope.FS_static"] == pytest.approx(alone["slope.FS_static"], rel=0.005)


def test_a_stratum_drawn_through_the_air_is_cut_off_by_the_ground():
    def k_crit(top):
        return found([(5, 32, 18, GROUND), (14, 22, 20, top)])["slope.k_crit"]

    drawn = k_crit([(-30, 0), (0, 0), (10, 5), (60, 5)])
    assert k_crit([(-30, 5), (60, 5)]) == pytest.approx(drawn, rel=1e-3)
    assert k_crit([(10, 5), (60, 5)]) == pytest.approx(drawn, rel=1e-3)
