"""Liquefaction from end to end, against a calculation made here in kPa and metres."""

import csv
import math
import random
from pathlib import Path

import pytest
import yaml

import clausewise

EXAMPLE = Path(__file__).parents[2] / "docs" / "examples" / "borehole.yaml"
CHECK = "EN1998-5/liquefaction"
CM = {5.5: 2.86, 6.0: 2.20, 6.5: 1.69, 7.0: 1.30, 7.5: 1.0, 8.0: 0.67}


def safety_factors(log, alpha_s, magnitude, water, water_at_test, energy):
    """CRR/CSR for each (soil, h, gamma, z, blows, fines), or None where the layer has none."""
    top = weight = 0.0
    for soil, h, gamma, z, blows, fines in log:
        factor = None
        if soil in ("sand", "silt") and water <= z <= 20:
            total = weight + gamma * (z - top)
            overburden = math.sqrt(100 / (total - 9.81 * max(z - water_at_test, 0)))
            n = blows * (0.75 if z < 3 else 1) * sorted([0.5, overburden, 2])[1] * energy / 60
            if fines >= 35:
                n = 5 + 1.2 * n
            elif fines > 5:
                n = math.exp(1.76 - 190 / fines**2) + (0.99 + fines**1.5 / 1000) * n
            if n < 30:
                resistance = CM[magnitude] * (1 / (34 - n) + n / 135 + 50 / (10 * n + 45) ** 2 - 0.005)
                factor = resistance * (total - 9.81 * (z - water)) / (0.65 * alpha_s * total)
        yield factor
        top, weight = top + h, weight + gamma * h


def least_within_layers(log, factors, water):
    """Each test's resistance, against the stress ratio at a hundred depths of its layer."""
    top = weight = 0.0
    for (_, h, gamma, z, _, _), factor in zip(log, factors, strict=True):
        depths = [z, *(top + h * step / 100 for step in range(101))]
        effective = [1 - 9.81 * (depth - water) / (weight + gamma * (depth - top) or 1) for depth in depths]
        yield factor and factor * min(effective) / effective[0]
        top, weight = top + h, weight + gamma * h


def close_to(column):
    return [None if cell is None else pytest.approx(cell, rel=1e-9) for cell in column]


def example_log():
    with EXAMPLE.with_suffix(".csv").open(encoding="utf8") as file:
        return [(row[1], *(float(cell or 0) for cell in row[2:7])) for row in list(csv.reader(file))[1:]]


def rows_of(log):
    return [
        {"soil": soil, "h": f"{h} m", "gamma": f"{gamma} kN/m3", "z": f"{z} m", "N_SPT": n, "fines": f"{fines} %"}
        for soil, h, gamma, z, n, fines in log
    ]


def design(layers=None, project=(), **site):
    known = {"a_gR": "0.2 g", "ground_type": "C", "spectrum_type": 1, "near_active_fault": False}
    known |= {"M_s": 7, "z_w": "2 m", "spt_energy_ratio": "60 %", "tested_at_design_water_table": True}
    sections = {"project": {"importance_class": "II", **dict(project)}, "site": known | site}
    return {"codes": ["EN1998-5"], **sections, **({"layers": layers} if layers else {})}


def check_of(result):
    return next(clause for clause in result.clauses if clause.id == CHECK)


def status(result):
    return check_of(result).status


LOOSE = [("clay", 2, 18, 1, 0, 90), ("sand", 4, 19, 4, 5, 3)]
FIRM = [("clay", 2, 18, 1, 0, 90), ("sand", 4, 19, 4, 20, 3)]


def test_the_example_passes_with_the_safety_factors_of_a_separate_calculation():
    result = clausewise.check(EXAMPLE)
    expected = list(safety_factors(example_log(), 1.2 * 0.16 * 1.15, 6.5, 2, 2.6, 66))
    least = min(filter(None, expected))
    assert result.verdict == "pass"
    assert result.values["site.ground_type"] == "C"
    assert list(result.values["layers.FS"]) == close_to(expected)
    assert result.values["site.FS_L"] == pytest.approx(least, rel=1e-9)
    assert check_of(result).utilisation == pytest.approx(1.25 / least, rel=1e-9)


def test_the_example_takes_its_modulus_and_damping_from_table_4_1():
    values = clausewise.check(EXAMPLE).values
    seconds = 1 / 170 + 1 / 180 + 2 / 190 + 3 / 200 + 2.5 / 160 + 2.5 / 210 + 3 / 250 + 3.5 / 320 + 1.5 / 330
    beyond_second_row = (1.2 * 0.16 * 1.15 - 0.2) / 0.1
    assert values["soil.G"] == pytest.approx((0.5 - 0.14 * beyond_second_row) * 1950 * (20 / seconds) ** 2)
    assert values["soil.xi"] == pytest.approx(0.06 + 0.04 * beyond_second_row)


def test_without_its_depth_exemption_the_example_needs_a_stress_below_20_m():
    mapping = yaml.safe_load(EXAMPLE.read_text(encoding="utf8")) | {"layers": str(EXAMPLE.with_suffix(".csv"))}
    del mapping["project"]["building_on_shallow_foundations"]
    result = clausewise.check(mapping)
    assert (result.verdict, status(result)) == ("incomplete", "out_of_range")


@pytest.mark.parametrize("seed", range(20))
def test_random_logs_agree_with_a_separate_calculation(seed):
    rng = random.Random(seed)
    log, top = [], 0
    for _ in range(6):
        h, soil = rng.randint(1, 3), rng.choice(["sand", "sand", "silt", "clay"]) if log else "clay"
        fines = 90 if soil == "clay" else rng.choice([0, 5, 12, 35, 60])
        log.append((soil, h, rng.randint(17, 21), top + h / 2, rng.randint(4, 35), fines))
        top += h
    water, rise, magnitude, energy = log[0][1], rng.choice([0, 1.5]), rng.choice(list(CM)), rng.randint(45, 85)
    site = {"z_w": f"{water} m", "water_table_rise": f"{rise} m", "M_s": magnitude, "spt_energy_ratio": f"{energy} %"}
    result = clausewise.check(design(rows_of(log), **site))
    expected = list(safety_factors(log, 0.23, magnitude, water, water + rise, energy))
    found = result.values.get("layers.FS", [None] * len(log))
    assert list(found) == close_to(expected)
    worst = list(least_within_layers(log, expected, water))
    assert list(result.values.get("layers.FS_worst", [None] * len(log))) == close_to(worst)
    assert result.verdict == ("fail" if any(factor < 1.25 for factor in filter(None, worst)) else "pass")


def test_a_log_shorter_than_30_m_can_pass():
    assert clausewise.check(design(rows_of(FIRM))).verdict == "pass"


def test_one_statement_settles_a_site_without_a_log():
    assert status(clausewise.check(design(loose_saturated_sand=False))) == "not_applicable"
    assert status(clausewise.check(design(loose_saturated_sand=True))) == "undetermined"
    assert "site.loose_saturated_sand" in check_of(clausewise.check(design())).missing


def test_a_velocity_profile_is_not_asked_for_blow_counts():
    result = clausewise.check(design([{"soil": "clay", "h": "30 m", "v_s": "250 m/s"}], loose_saturated_sand=False))
    assert status(result) == "not_applicable"


def test_the_log_wins_over_a_statement_that_denies_it():
    assert clausewise.check(design(rows_of(LOOSE), loose_saturated_sand=False)).verdict == "fail"


def test_a_dry_test_does_not_clear_the_submerged_part_of_its_layer():
    result = clausewise.check(design(rows_of([("sand", 6, 19, 1.5, 5, 3)])))
    assert (result.verdict, status(result)) == ("incomplete", "out_of_range")


def test_a_layer_that_starts_above_15_m_is_not_exempt_for_its_depth():
    def verdict(cover):
        log = [("clay", cover, 18, 1, 0, 90), ("sand", 4, 19, 17, 5, 3)]
        building = {"is_building": True, "building_on_shallow_foundations": True}
        return clausewise.check(design(rows_of(log), building)).verdict

    assert (verdict(14.9), verdict(15)) == ("fail", "pass")


def test_clayey_sand_is_exempt_only_under_weak_shaking_and_only_if_the_log_says_so():
    plain = rows_of([LOOSE[0], ("sand", 4, 19, 4, 1, 30)])
    clayey = [plain[0], plain[1] | {"clay": "25 %", "PI": 14}]
    assert clausewise.check(design(clayey, a_gR="0.13 g", M_s=8)).verdict == "pass"
    assert clausewise.check(design(clayey, a_gR="0.131 g", M_s=8)).verdict == "fail"
    assert clausewise.check(design(plain, a_gR="0.13 g", M_s=8)).verdict == "fail"


def test_a_chart_for_the_cone_takes_the_place_of_blow_counts():
    row = {"soil": "sand", "saturated": True, "z": "5 m", "sigma_v0": "100 kPa", "sigma_v0_eff": "60 kPa"}
    result = clausewise.check(design([row | {"CRR_chart": 0.25}], liquefaction_test="cpt"))
    assert result.verdict == "pass"
    assert result.values["site.FS_L"] == pytest.approx(1.3 * 0.25 * 60 / (0.65 * 0.23 * 100))


def test_a_blow_count_does_not_pass_on_an_unstated_water_table():
    # With the water 3 m lower on the day of the test, N1(60) falls from 19.1 to 16.4, and FS from 1.31 to 1.11.
    def verdict(**water):
        rows = rows_of([FIRM[0], ("sand", 2, 19, 4, 14.1, 3), ("clay", 4, 19, 6, 0, 90)])
        return clausewise.check(design(rows, **{"tested_at_design_water_table": None} | water)).verdict

    assert verdict(tested_at_design_water_table=True) == "pass"
    assert verdict(water_table_rise="3 m") == "fail"
    assert verdict() == "incomplete"


def test_sand_under_the_water_table_cannot_be_declared_dry():
    rows = rows_of([*FIRM, ("sand", 2, 19, 7, 3, 3)])
    rows[2]["saturated"] = False
    assert clausewise.check(design(rows)).verdict == "incomplete"


def test_a_base_on_loose_saturated_sand_needs_a_log_whatever_the_site_says():
    def liquefaction(soil):
        return status(clausewise.check(design(loose_saturated_sand=False) | {"footing": {}, "soil": {"type": soil}}))

    assert (liquefaction("dense_sand"), liquefaction("loose_saturated_sand")) == ("not_applicable", "undetermined")


def test_a_plasticity_index_in_percent_is_not_read_as_a_fraction():
    with pytest.raises(clausewise.InputError, match="PI_max"):
        clausewise.check(design() | {"soil": {"PI_max": "55 %"}})


@pytest.mark.parametrize("statement", [{}, {"loose_saturated_sand": False}, {"loose_saturated_sand": True}])
def test_leaving_an_input_out_never_makes_a_failing_log_pass(statement):
    for row, key in [(at, name) for at, layer in enumerate(rows_of(LOOSE)) for name in layer]:
        rows = rows_of(LOOSE)
        del rows[row][key]
        assert clausewise.check(design(rows, **statement)).verdict != "pass", key
    for key in design()["site"]:
        mapping = design(rows_of(LOOSE), **statement)
        del mapping["site"][key]
        assert clausewise.check(mapping).verdict != "pass", key
