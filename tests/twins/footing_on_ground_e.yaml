# Soft clay on rock is ground E, so the pads are tied.
title: Tied pads on soft clay over rock
codes: [EN1998-5]
project: {importance_class: II, is_building: true}
site: {a_gR: 0.07 g, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
soil: {type: clay, rho: 1850 kg/m3, c_u: 110 kPa}
footing:
  {type: pad, B: 2.8 m, L: 2.8 m, N_Ed: 850 kN, V_Ed: 80 kN, M_Ed: 100 kN*m, above_water_table: true, delta: 24 deg, E_pd: 0 kN,
   low_seismicity: true, ties: analysed}
layers:
  - {soil: clay, h: 12 m, v_s: 230 m/s}
  - {soil: rock, h: 19 m, v_s: 1100 m/s}
