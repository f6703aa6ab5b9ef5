# A quay whose log bears out that the pore pressure stays low.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.13 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false,
  M_s: 6.5, z_w: 1.7 m, spt_energy_ratio: 60 %, tested_at_design_water_table: true}
soil: {type: dense_sand, rho: 2050 kg/m3, phi: 41 deg, tau_cy_u: 130 kPa}
wall: {type: gravity_200, H: 8 m, psi: 90 deg, delta: 22 deg, h_water: 6 m, d_tolerable: 80 mm, B: 11 m, W: 1950 kN/m,
  x_G: 5.6 m, y_G: 3.9 m, delta_base: 32 deg}
backfill: {phi: 37 deg, gamma: 20 kN/m3, gamma_dry: 16.5 kN/m3, beta: 0 deg, q: 10 kPa, H_w: 6.3 m, permeability: 2e-3 m/s,
  gamma_w: 10 kN/m3, high_pore_pressure: false}
layers:
  - {soil: sand, h: 9 m, gamma: 20 kN/m3, z: 5 m, N_SPT: 20, fines: 4 %}
