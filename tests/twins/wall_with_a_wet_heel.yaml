# A little water at the heel of a base that is rough enough, wet or dry.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.2 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: dense_sand, rho: 2100 kg/m3, phi: 40 deg, tau_cy_u: 90 kPa}
wall: {type: gravity_300, H: 4 m, psi: 90 deg, delta: 20 deg, h_water: 0 m, d_tolerable: 100 mm, B: 4.5 m, W: 370 kN/m,
  x_G: 2.5 m, y_G: 1.8 m, delta_base: 30 deg}
backfill: {phi: 33 deg, gamma: 20 kN/m3, beta: 0 deg, q: 0 kPa, H_w: 0.2 m, permeability: 1e-5 m/s, gamma_w: 9.81 kN/m3,
  high_pore_pressure: false}
