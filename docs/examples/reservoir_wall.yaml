# A concrete reservoir from its drawing: no force, mass of wall or crack width is typed in.
# One design checks the hoop bars, the vertical bars, the freeboard and the ground under the raft.
title: Open service reservoir of 1500 m³ on a raft
codes: [EN1992-3, EN1998-4, EN1998-5]

project:
  importance_class: III
  is_building: false
  interaction_case: none

site:
  a_gR: 0.14 g
  ground_type: B
  spectrum_type: 1
  near_active_fault: false
  loose_saturated_sand: false
  near_slope: false
  settlement_prone: false
  high_seismicity: false

tank:
  shape: vertical_cylinder
  support: ground
  material: reinforced_concrete
  method: rigid
  anchored: true
  anchorage: monolithic
  base_isolated: false
  q: 1
  R: 10 m
  H: 4.8 m
  freeboard: 0.6 m
  rho: 1000 kg/m3
  m_r: 0 t               # no roof
  h_r: 5.4 m
  hazardous_contents: false
  dangerous_leak: false
  buried: false
  lined: false
  connected_piping: false   # the pipes pass over the wall

concrete:
  contents: water
  exclusion: none
  T_min: 4 degC
  T_max: 24 degC
  T_c: 15 degC
  tightness_class: 1
  exposure: XC4
  f_ck: 30 MPa
  f_yk: 500 MPa
  creep: 1.8
  bar_surface: ribbed

  stress_source: tank_wall
  base_joint: fixed
  h: 350 mm
  cover: 40 mm           # to the hoop bars, which lie outside
  bar: 16 mm
  spacing: 100 mm
  bar_v: 16 mm
  spacing_v: 150 mm

  restraint: edge        # cast on the hardened raft
  L_pour: 16 m
  T_drop: 22 degC
  eps_cs: 50 microstrain
  level_range: 1 m

  joints: full_restraint
  slipformed: false
  opening_corners: false
  shear_links: false
  against_ground: false
  hot_contents: false

soil:
  type: dense_sand
  rho: 1950 kg/m3
  phi: 36 deg

footing:
  type: raft
  shape: circular
  D: 21.7 m
  h: 0.45 m
  above_water_table: true
  delta: 32 deg
  E_pd: 0 kN
