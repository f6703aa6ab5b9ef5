"""Compiled sweeps against hand-written code. Each first checks that the two agree."""

import numpy as np
from samples import tank
from timing import Figure, best_times

import clausewise

ROWS = 1_000_000
TABLE_A2 = np.array(
    [
        [0.3, 9.28, 2.09, 0.176, 0.824, 0.400, 0.521],
        [0.5, 7.74, 1.74, 0.300, 0.700, 0.400, 0.543],
        [0.7, 6.97, 1.60, 0.414, 0.586, 0.401, 0.571],
        [1.0, 6.36, 1.52, 0.548, 0.452, 0.419, 0.616],
        [1.5, 6.06, 1.48, 0.686, 0.314, 0.439, 0.690],
        [2.0, 6.21, 1.48, 0.763, 0.237, 0.448, 0.751],
        [2.5, 6.56, 1.48, 0.810, 0.190, 0.452, 0.794],
        [3.0, 7.03, 1.48, 0.842, 0.158, 0.453, 0.825],
    ]
).T.copy()


def tank_by_hand(R, H):
    def spectrum(T, eta):
        peak = 0.2 * 9.81 * 1.2 * 2.5 * eta
        rising = 0.2 * 9.81 * 1.2 * (1 + T / 0.15 * (2.5 * eta - 1))
        return np.where(T <= 0.15, rising, np.where(T <= 0.5, peak, np.where(T <= 2, peak * 0.5 / T, peak / T**2)))

    slenderness = H / R
    C_i, C_c, m_i, m_c, h_i, h_c = (np.interp(slenderness, TABLE_A2[0], column) for column in TABLE_A2[1:])
    mass = 1000 * np.pi * R**2 * H
    a_imp = spectrum(C_i * np.sqrt(1000) * H / (np.sqrt(0.0095 / R) * np.sqrt(200e9)), 1.0)
    a_con = spectrum(C_c * np.sqrt(R), np.sqrt(10 / 5.5))
    m_i, m_c = m_i * mass, m_c * mass
    shear = (m_i + 70e3) * a_imp + m_c * a_con
    moment = (m_i * h_i * H + 490e3) * a_imp + m_c * h_c * H * a_con
    return shear, moment, 0.84 * R * a_con / 9.81


def tanks():
    chance = np.random.default_rng(0)
    R = chance.uniform(2, 30, ROWS)
    H = R * chance.uniform(0.3, 3, ROWS)
    compiled = clausewise.vectorize(tank(), ["tank.R", "tank.H"], ["tank.Q", "tank.M", "tank.d_max"])
    np.testing.assert_allclose(list(compiled({"tank.R": R, "tank.H": H}).values()), tank_by_hand(R, H), rtol=1e-11)
    ours, theirs = best_times(lambda: compiled({"tank.R": R, "tank.H": H}), lambda: tank_by_hand(R, H))
    return Figure(
        "Q, M, d_max of 1,000,000 tanks",
        f"{ours:.3f} s; NumPy {theirs:.3f} s; {ours / theirs:.2f} times",
        "at most 0.5 times",
        ours <= 0.5 * theirs,
    )


def cracks():
    from structuralcodes.codes import ec2_2004 as peer

    section = {
        "restraint": "none",
        "stress_source": "given",
        "x": "0 mm",
        "h": "400 mm",
        "cover": "40 mm",
        "bar": "16 mm",
        "spacing": "150 mm",
        "k_1": 0.8,
        "k_2": 1.0,
        "k_t": 0.4,
        "E_s": "200 GPa",
        "E_cm": "32 GPa",
        "f_ct_eff": "2.9 MPa",
    }
    chance = np.random.default_rng(0)
    stress, ratio = chance.uniform(100, 400, ROWS), chance.uniform(0.005, 0.04, ROWS)
    inputs = {"concrete.sigma_s": stress * 1e6, "concrete.rho_p_eff": ratio}
    compiled = clausewise.vectorize({"codes": "EN1992-3", "concrete": section}, list(inputs), ["concrete.w_k"])
    pairs = list(zip(stress.tolist(), ratio.tolist(), strict=True))

    def loop():
        return [
            peer.wk(peer.sr_max_close(40, 16, rho, 0.8, 1.0), peer.eps_sm_eps_cm(sigma, 6.25, rho, 0.4, 2.9, 200e3))
            for sigma, rho in pairs
        ]

    np.testing.assert_allclose(compiled(inputs)["concrete.w_k"] * 1e3, loop(), rtol=1e-9)
    ours, theirs = best_times(lambda: compiled(inputs), loop, rounds=3)
    return Figure(
        "1,000,000 crack widths",
        f"{ours:.3f} s; structuralcodes {theirs:.2f} s; {theirs / ours:.0f} times as fast",
        "20 times as fast",
        theirs >= 20 * ours,
    )
