"""Slip circles against xslope, and a cone sounding against liquepy."""

import contextlib
import io
import time

import numpy as np
from ground.sections import THREE_STRATA, section
from timing import Figure, best_times

import clausewise

READINGS = 3_000


def _xslope_model(folder):
    from xslope.fileio import load_slope_data, save_slope_data_to_xlsx

    soils = [
        {"name": f"soil {n}", "gamma": gamma, "option": "mc", "c": c, "phi": phi, "u": "none"}
        for n, (c, phi, gamma, _) in enumerate(THREE_STRATA)
    ]
    # Each of its lines starts where the stratum below it does.
    tops = [THREE_STRATA[0][3][1:], THREE_STRATA[1][3][2:], THREE_STRATA[2][3]]
    model = {
        "unit_system": "si",
        "gamma_water": 9.81,
        "tcrack_depth": 0.0,
        "tcrack_water": 0.0,
        "k_seismic": 0.0,
        "max_depth": 20.0,
        "materials": soils,
        "profile_lines": [{"mat_id": n, "coords": top} for n, top in enumerate(tops)],
        "circles": [{"Xo": 40.0, "Yo": 45.0, "Depth": 24.0}],
    }
    save_slope_data_to_xlsx(model, str(folder / "slope.xlsx"))
    return load_slope_data(str(folder / "slope.xlsx"))


def slope(folder):
    """Each runs once, for xslope takes a minute and Clausewise remembers its searches."""
    from xslope.seismic import yield_coefficient

    clausewise.check(section(THREE_STRATA[:1], y_floor="20 m"))
    start = time.process_time()
    ours = clausewise.check(section(THREE_STRATA, y_floor="20 m")).values["slope.k_crit"]
    our_time = time.process_time() - start
    with contextlib.redirect_stdout(io.StringIO()):
        model = _xslope_model(folder)
        start = time.process_time()
        theirs = yield_coefficient(model, "spencer")["yield"]["k_y"]
    their_time = time.process_time() - start
    return Figure(
        "k_crit of a slope of three strata, with its whole check",
        f"{our_time:.2f} s for {ours:.4f}; xslope {their_time:.0f} s for {theirs:.4f}; "
        f"{their_time / our_time:.0f} times as fast",
        "50 times as fast, the same to 1 %",
        their_time >= 50 * our_time and abs(ours / theirs - 1) <= 0.01,
    )


def cone(folder):
    import liquepy

    depths = np.arange(1, READINGS + 1) / 150
    noise = np.random.default_rng(1).lognormal(0, 0.1, (2, READINGS))
    is_clay = np.sin(depths) > 0.7
    q_c = (np.where(is_clay, 0.9, 5 + 0.4 * depths) * noise[0]).round(3)
    f_s = (q_c * np.where(is_clay, 40, 7) * noise[1]).round(1)
    file = folder / "cone.csv"
    np.savetxt(file, np.column_stack([depths, q_c, f_s]), "%.4f", ",", header="z [m],q_c [MPa],f_s [kPa]", comments="")
    site = {"a_gR": "0.2 g", "ground_type": "C", "spectrum_type": 1, "M_s": 7.5, "z_w": "1.5 m"}
    design = {
        "codes": ["EN1998-5"],
        "project": {"importance_class": "II"},
        "site": site | {"near_active_fault": False, "loose_saturated_sand": True},
        "layers": [{"h": "20 m", "gamma": "19 kN/m3"}],
        "cpt": str(file),
    }

    def ours():
        result = clausewise.check(design)
        assert (result.verdict, result.values["site.settlement"] > 0) == ("fail", True)
        return result

    def theirs():
        z, tip, sleeve = np.loadtxt(file, delimiter=",", skiprows=1).T
        sounding = liquepy.field.CPT(z, 1000 * tip, sleeve, np.zeros(READINGS), 1.5, a_ratio=0.8)
        found = liquepy.trigger.run_bi2014(
            sounding, pga=0.23, m_w=7.5, p_a=100.0, unit_wt_clips=(19, 19), gamma_predrill=0.0, s_g_water=9.81 / 9.8
        )
        return found.q_c1n_cs, liquepy.trigger.calc_volumetric_strain_zhang_2002(found.factor_of_safety, found.q_c1n_cs)

    np.testing.assert_allclose(ours().values["cpt.q_c1Ncs"], theirs()[0], rtol=0.005)
    our_time, their_time = best_times(ours, theirs, rounds=5)
    return Figure(
        f"a sounding of {READINGS:,} readings, from its file to its verdict and settlement",
        f"{our_time:.2f} s; liquepy {their_time:.2f} s; {our_time / their_time:.2f} times",
        "at most 1.0 times",
        our_time <= their_time,
    )
