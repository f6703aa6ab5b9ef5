# A gravity wall whose piles take the thrust at rest and its inertia.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.1 g, ground_type: C, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
wall: {type: gravity_fixed, H: 5 m, psi: 90 deg, W: 260 kN/m, h_water: 0 m, V_Rd_support: 260 kN/m}
backfill: {phi: 33 deg, K_0: 0.5, gamma: 19 kN/m3, beta: 0 deg, q: 0 kPa, H_w: 0 m, high_pore_pressure: false}
