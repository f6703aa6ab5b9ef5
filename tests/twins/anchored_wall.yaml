# Section forces from a separate analysis, of the size that the thrust gives.
codes: [EN1998-5]
project: {importance_class: II}
site: {a_gR: 0.14 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
wall: {type: anchored, rigid: false, H: 8 m, psi: 90 deg, delta: 15 deg, h_water: 0 m, L_s: 9 m, L_anchor: 13 m,
  M_Ed_section: 260 kN*m/m, M_Rd_section: 340 kN*m/m, V_Ed_section: 150 kN/m, V_Rd_section: 260 kN/m}
backfill: {phi: 33 deg, gamma: 19 kN/m3, beta: 0 deg, q: 0 kPa, H_w: 0 m, high_pore_pressure: false}
