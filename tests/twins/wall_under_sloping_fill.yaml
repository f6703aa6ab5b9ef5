# The fill rises at an angle that it keeps in the earthquake.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.15 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: dense_sand, rho: 2050 kg/m3, phi: 38 deg}
wall: {type: gravity_300, shape: gravity, H: 3.5 m, B: 3.6 m, t_top: 1.2 m, psi: 90 deg, gamma_c: 24 kN/m3, delta: 20 deg,
  delta_base: 36 deg, h_water: 0 m, d_tolerable: 100 mm, bearing_method: embedded, depth: 0.8 m}
backfill: {phi: 34 deg, gamma: 19 kN/m3, beta: 15 deg, q: 0 kPa, H_w: 0 m, high_pore_pressure: false}
