# A strip that bears with the acceleration that the sand feels.
codes: [EN1998-5]
project: {importance_class: II, is_building: false}
site: {a_gR: 0.3 g, ground_type: D, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: dense_sand, rho: 2000 kg/m3, phi: 36 deg}
footing: {type: strip, B: 3.4 m, L: 60 m, N_Ed: 24000 kN, V_Ed: 4200 kN, M_Ed: 3600 kN*m, above_water_table: true, delta: 30 deg,
  E_pd: 0 kN}
