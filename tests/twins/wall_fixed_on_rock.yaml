# A gravity wall on rock, wide enough for the earth at rest.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.1 g, ground_type: A, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: rock, q_u: 20 MPa}
wall: {type: gravity_fixed, shape: gravity, H: 6 m, B: 5.5 m, t_top: 2.5 m, psi: 90 deg, gamma_c: 24 kN/m3, delta_base: 40 deg,
  h_water: 0 m, N_Rd: 4000 kN/m}
backfill: {phi: 35 deg, K_0: 0.45, gamma: 19 kN/m3, beta: 0 deg, q: 0 kPa, H_w: 0 m, high_pore_pressure: false}
