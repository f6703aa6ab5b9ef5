# A wide raft that bears with and without the clay's inertia.
codes: [EN1998-5]
project: {importance_class: II, is_building: false}
site: {a_gR: 0.18 g, ground_type: D, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: clay, rho: 1800 kg/m3, c_u: 35 kPa}
footing: {type: raft, B: 14 m, L: 16 m, N_Ed: 6500 kN, V_Ed: 1200 kN, M_Ed: 14000 kN*m, above_water_table: true, delta: 24 deg,
  E_pd: 0 kN}
