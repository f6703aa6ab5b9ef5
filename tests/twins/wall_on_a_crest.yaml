# An important wall on a ridge, sized for the amplified motion.
codes: [EN1998-5]
project: {importance_class: III}
site: {a_gR: 0.12 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: dense_sand, rho: 2100 kg/m3, phi: 39 deg}
wall: {type: gravity_300, H: 3.5 m, psi: 90 deg, delta: 20 deg, h_water: 0 m, d_tolerable: 120 mm, B: 3.4 m, W: 240 kN/m,
  x_G: 1.95 m, y_G: 1.6 m, delta_base: 33 deg}
backfill: {phi: 33 deg, gamma: 19 kN/m3, beta: 0 deg, q: 0 kPa, H_w: 0 m, high_pore_pressure: false}
slope: {method: pseudo_static, height: 45 m, angle: 31 deg, topography: ridge, loose_surface_layer: true, relative_height: 1,
  W: 3500 kN/m, irregular: false, degrading_soil: false, saturated: false, dormant_slide: false, k_crit: 0.2}
