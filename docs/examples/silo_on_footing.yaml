# A flat-bottomed steel silo from its drawing: no mass, period, pressure or force is typed in.
# EN 1998-4 checks its courses and anchors, and EN 1998-5 the ground under its raft, full and empty.
title: Barley silo of 430 m³ on a circular raft
codes: [EN1998-4, EN1998-5]

project:
  importance_class: II
  analysis: lateral_force
  is_building: false
  interaction_case: none

site:
  a_gR: 0.12 g
  ground_type: B
  spectrum_type: 1
  near_active_fault: false
  loose_saturated_sand: false
  near_slope: false
  settlement_prone: false
  high_seismicity: false

silo:
  shape: circular
  support: ground
  material: steel
  base_isolated: false
  q: 1.5
  d_c: 6 m
  h_b: 15 m              # to the levelled surface
  h_hopper: 0 m
  gamma: 8 kN/m3
  K: 0.65
  mu_wall: 0.33
  f_y: 275 MPa
  fabrication_class: B
  m_roof: 2.5 t
  anchored: true
  n_anchors: 40
  r_anchors: 3.08 m
  F_anchor_Rd: 150 kN
  V_anchor_Rd: 90 kN
  F_fixing_Rd: 200 kN

silo_courses:            # from the bottom up
  - {h: 4 m, s: 8 mm}
  - {h: 4 m, s: 6 mm}
  - {h: 4 m, s: 4 mm}
  - {h: 4 m, s: 3 mm}

soil:
  type: dense_sand
  rho: 1950 kg/m3
  phi: 36 deg

footing:                 # no mass and no actions: they come from its size and from the silo
  type: raft
  shape: circular
  D: 10 m
  h: 0.9 m
  above_water_table: true
  delta: 32 deg
  E_pd: 0 kN
