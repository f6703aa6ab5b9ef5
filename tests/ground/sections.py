"""Slopes for the tests and the benchmark, in metres and kPa."""

import math
from itertools import pairwise

from scipy.optimize import fsolve

# Problem 1(c) of the ACADS survey (Giam and Donald 1989): c′, φ′, γ and the top of each stratum.
THREE_STRATA = [
    (0, 38, 19.5, [(20, 25), (30, 25), (50, 35), (70, 35)]),
    (5.3, 23, 19.5, [(20, 25), (30, 25), (40, 27), (50, 29), (54, 31), (70, 31)]),
    (7.2, 20, 19.5, [(20, 25), (30, 25), (40, 27), (52, 24), (70, 24)]),
]
GROUND = [(-30, 0), (0, 0), (20, 10), (60, 10)]


def line(points):
    return [[f"{x} m", f"{y} m"] for x, y in points]


def section(strata, unfactored=True, **slope):
    """With no partial factor and no vertical force, unless `unfactored` is false."""
    site = {"a_gR": "0.12 g", "ground_type": "B", "spectrum_type": 1}
    if "water" not in slope:
        slope = {"saturated": False} | slope
    return {
        "codes": ["EN1998-5"],
        "project": {"importance_class": "II"},
        "site": site | {"near_active_fault": False, "loose_saturated_sand": False},
        "soil": {"gamma_phi": 1} if unfactored else {},
        "slope": {"irregular": False, "degrading_soil": False, **({"k_v_ratio": 0} if unfactored else {}), **slope},
        "strata": [
            {"c": f"{c} kPa", "phi": f"{phi} deg", "gamma": f"{gamma} kN/m3", "top": line(top)}
            for c, phi, gamma, top in strata
        ],
    }


def yield_by_marching(arc, centre, ground, c, phi, gamma, vertical_ratio):
    """Spencer's k for one dry soil that slides to the left, by passing the thrust from each slice to the next."""
    friction = math.tan(math.radians(phi))

    def imbalance(unknowns):
        k, theta = unknowns
        thrust = moment = 0.0
        for (x_1, y_1), (x_2, y_2) in pairwise(arc):
            x, y, alpha = (x_1 + x_2) / 2, (y_1 + y_2) / 2, math.atan2(y_2 - y_1, x_2 - x_1)
            weight, cohesion = gamma * (ground(x) - y) * (x_2 - x_1), c * math.hypot(x_2 - x_1, y_2 - y_1)
            down, across = weight * (1 + vertical_ratio * k), weight * k
            # Across the direction of the thrust, the base alone holds the slice.
            load = down * math.cos(theta) - across * math.sin(theta) - cohesion * math.sin(alpha - theta)
            normal = load / (math.cos(alpha - theta) + friction * math.sin(alpha - theta))
            shear = cohesion + friction * normal
            thrust += shear * math.cos(alpha) - normal * math.sin(alpha) - across
            moment += down * (x - centre[0]) + across * (centre[1] - (y + ground(x)) / 2)
            moment -= shear * math.hypot(x - centre[0], y - centre[1])
        return thrust, moment

    return fsolve(imbalance, [0.3, 0.6])
