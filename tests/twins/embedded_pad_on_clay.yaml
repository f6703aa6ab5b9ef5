# An embedded pad on undrained soil, below the water table.
codes: [EN1998-5]
project: {importance_class: II, is_building: false}
site: {a_gR: 0.16 g, ground_type: C, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false, z_w: 1 m}
soil: {type: clay, rho: 1900 kg/m3, c_u: 90 kPa}
footing: {type: pad, bearing_method: embedded, B: 2.6 m, L: 3 m, depth: 1.5 m, N_Ed: 1300 kN, V_Ed: 220 kN, M_Ed: 300 kN*m,
  above_water_table: false, delta: 22 deg, E_pd: 0 kN}
