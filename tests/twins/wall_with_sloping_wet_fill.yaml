# Fill that rises above its water table, behind a cantilever sized for the true wedge.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.06 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: dense_sand, rho: 2050 kg/m3, phi: 40 deg, tau_cy_u: 120 kPa}
wall: {type: flexible, shape: cantilever, H: 5 m, t_top: 0.3 m, t_foot: 0.6 m, t_base: 0.7 m, L_toe: 1 m, L_heel: 6 m,
  gamma_c: 25 kN/m3, delta: 20 deg, delta_base: 34 deg, h_water: 0 m, bearing_method: embedded, depth: 1.2 m,
  f_ck: 30 MPa, f_yk: 500 MPa, cover: 50 mm, bar_stem: 20 mm, spacing_stem: 150 mm, bar_toe: 16 mm, spacing_toe: 150 mm,
  bar_heel: 25 mm, spacing_heel: 125 mm}
backfill: {phi: 38 deg, gamma: 20 kN/m3, beta: 12 deg, q: 0 kPa, H_w: 3.5 m, permeability: 1e-5 m/s, gamma_w: 9.81 kN/m3,
  high_pore_pressure: false}
