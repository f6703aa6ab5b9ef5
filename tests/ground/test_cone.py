"""Cone soundings from end to end, against a calculation made here in kPa and metres."""

import csv
import math

import numpy as np
import pytest
from samples import ROOT, changed

import clausewise

EXAMPLE = ROOT / "docs" / "examples" / "cone.yaml"
DENSE, LOOSE, CLAY = (14, 80), (3.5, 20), (0.7, 30)
# Zhang, Robertson and Brachman (2002): for each factor of safety, the resistance from which its own curve holds.
CURVES = {0.5: (0, 102, 0.82), 0.6: (147, 2411, 1.45), 0.7: (110, 1701, 1.42), 0.8: (80, 1690, 1.46)}
CURVES |= {0.9: (60, 1430, 1.48), 1: (0, 64, 0.93), 1.1: (0, 11, 0.65), 1.2: (0, 9.7, 0.69), 1.3: (0, 7.6, 0.71)}


def clean_sand_resistance(q_c, q_t, f_s, total, effective):
    """None for clay."""
    friction = 1.22 + math.log10(100 * f_s / (q_t - total))
    index = {n: math.hypot(3.47 - math.log10((q_t - total) / 100 * (100 / effective) ** n), friction) for n in (1, 0.5)}
    if max(index.values()) > 2.6:
        return None
    fines, q = max(80 * index[0.5] - 137, 0), 100
    for _ in range(60):
        q_1 = min((100 / effective) ** (1.338 - 0.249 * q**0.264), 1.7) * q_c / 100
        q = q_1 + (11.9 + q_1 / 14.6) * math.exp(1.63 - 9.7 / (fines + 2) - (15.7 / (fines + 2)) ** 2)
    return q


def strain(factor, q):
    curves = [a * q**-b if q > start else 102 * q**-0.82 for start, a, b in CURVES.values()]
    return np.interp(factor, [*CURVES, 2], [*curves, 0]) / 100


def sounding(soil_at, step=0.1, top=0.1, bottom=6.0, **site):
    depths = np.arange(top, bottom + step / 2, step).round(3).tolist()
    rows = [{"z": f"{z} m", "q_c": f"{soil_at(z)[0]} MPa", "f_s": f"{soil_at(z)[1]} kPa"} for z in depths]
    known = {"a_gR": "0.2 g", "ground_type": "C", "spectrum_type": 1, "near_active_fault": False, "M_s": 7}
    return {
        "codes": ["EN1998-5"],
        "project": {"importance_class": "II"},
        "site": known | {"loose_saturated_sand": True, "z_w": "1 m"} | site,
        "layers": [{"soil": "sand", "h": "6 m", "gamma": "19 kN/m3"}],
        "cpt": rows,
    }


def doubts(design):
    return {clause.id.partition("/")[2] for clause in clausewise.check(design).clauses if clause.status == "doubtful"}


def test_the_example_has_the_factors_and_the_settlement_of_a_separate_calculation():
    factors, settlement = [], 0.0
    with EXAMPLE.with_suffix(".csv").open(encoding="utf8") as file:
        readings = [tuple(map(float, row)) for row in list(csv.reader(file))[1:]]
    for z, q_c, f_s, u_2 in readings:
        total = np.interp(z, [0, 1.5, 6.5, 9.5, 14.5, 20.5], np.cumsum([0, 27, 95, 52.5, 100, 123]))
        on_the_day = total - 9.81 * max(z - 2.2, 0)
        q = clean_sand_resistance(1000 * q_c, 1000 * q_c + 0.22 * u_2, f_s, total, on_the_day) if z > 1.8 else None
        factors.append(None)
        if q:
            resistance = 1.69 * math.exp(q / 113 + (q / 1000) ** 2 - (q / 140) ** 3 + (q / 137) ** 4 - 2.8)
            factors[-1] = resistance * (total - 9.81 * (z - 1.8)) / (0.65 * 0.14 * 1.15 * total)
            settlement += 0.05 * strain(factors[-1], q)
    result = clausewise.check(EXAMPLE)
    assert result.verdict == "pass"
    assert list(result.values["cpt.FS"]) == [factor and pytest.approx(factor, rel=1e-9) for factor in factors]
    assert result.values["site.settlement"] == pytest.approx(settlement, rel=1e-9)
    # Two stray readings are under 1.25, and do not decide.
    assert min(filter(None, factors)) < 1.25 < result.values["site.FS_L"]


@pytest.mark.parametrize(
    ("loose", "least", "verdict"),
    [
        ([], None, "pass"),
        ([2, 2.1, 4, 4.1], None, "pass"),
        ([2, 2.1, 2.2], None, "fail"),
        ([2, 2.3, 2.6], None, "fail"),
        ([2], "0 m", "fail"),
        ([2, 2.1, 2.2], "0.5 m", "pass"),
    ],
)
def test_loose_readings_count_where_they_add_up_to_the_least_thickness(loose, least, verdict):
    design = sounding(lambda z: LOOSE if z in loose else DENSE, least_thickness=least)
    assert clausewise.check(design).verdict == verdict


def test_one_loose_reading_alone_is_not_a_stray():
    design = changed(sounding(lambda z: LOOSE, top=3, bottom=3, z_w="2.5 m"), layers=None)
    assert clausewise.check(design).verdict == "fail"


def test_without_a_log_the_cone_gives_its_own_stresses():
    values = clausewise.check(changed(sounding(lambda z: (10, 50), step=1, top=1), layers=None)).values
    assert values["cpt.sigma_v0"][-1] == pytest.approx(6 * 9810 * (0.27 * math.log10(0.5) + 0.36 * 2 + 1.236))


@pytest.mark.parametrize(
    ("design", "doubt"),
    [
        (sounding(lambda z: (0.0035, 20)), "readings-are-usable"),
        (sounding(lambda z: CLAY), "cone-finds-the-reported-sand"),
        (sounding(lambda z: CLAY if z > 2 else DENSE), "cone-agrees-with-log"),
        (sounding(lambda z: DENSE, bottom=3), "sounding-covers-the-sand"),
        (sounding(lambda z: DENSE, top=4), "sounding-covers-the-sand"),
        (sounding(lambda z: LOOSE if z > 20.5 else (28, 150), step=0.5, top=0.5, bottom=23), "deep-sand-holds"),
    ],
)
def test_a_sounding_that_cannot_speak_for_the_sand_is_a_doubt(design, doubt):
    assert doubt in doubts(design)


def test_a_lost_metre_of_readings_is_a_doubt():
    design = sounding(lambda z: DENSE)
    del design["cpt"][30:40]
    assert doubts(design) == {"sounding-has-no-gap"}


def test_blow_counts_beside_a_sounding_are_assessed_too():
    design = sounding(lambda z: DENSE, spt_energy_ratio="60 %", tested_at_design_water_table=True)
    design["layers"][0] |= {"z": "4 m", "N_SPT": 5, "fines": "4 %"}
    assert clausewise.check(design).verdict == "fail"


def without_a_log(design):
    return {section: value for section, value in design.items() if section != "layers"}


def test_a_friction_ten_times_too_high_does_not_turn_loose_sand_into_clay():
    def soil(slip):
        return lambda z: (3.5, 20 * slip) if 3 < z < 4 else (14, 80 * slip)

    assert clausewise.check(without_a_log(sounding(soil(1)))).verdict == "fail"
    assert "friction-is-that-of-sand" in doubts(without_a_log(sounding(soil(10))))


def test_a_sounding_that_stops_in_shallow_sand_is_a_doubt():
    def sounded_to(bottom):
        return without_a_log(sounding(lambda z: (7, 40), bottom=bottom, a_gR="0.08 g"))

    assert doubts(sounded_to(3.5)) == {"sounding-leaves-the-shallow-sand"}
    assert clausewise.check(sounded_to(6)).verdict == "pass"
