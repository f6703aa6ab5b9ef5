# An unanchored oil tank on a concrete slab. It gives dimensions, materials, site and ground, and no force or resistance.
title: Unanchored gas-oil tank, 24 m across
codes: [EN1998-4, EN1998-5]

project:
  importance_class: III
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

tank:
  shape: vertical_cylinder
  support: ground
  anchored: false
  material: steel
  method: simplified
  q: 1.5
  D: 24 m
  H: 11 m                  # depth of the oil
  freeboard: 1 m
  rho: 850 kg/m3
  p_gas: 0.5 kPa           # the setting of the vents
  E: 210 GPa
  nu: 0.3
  f_y: 275 MPa
  quality: normal
  corrosion: 1 mm          # comes off the courses and the base plate
  s_plate: 9 mm            # the annular plate under the shell
  b_plate: 0.9 m
  f_y_plate: 275 MPa
  mu_base: 0.4             # design friction between the bottom and the slab
  m_r: 30 t                # a self-supporting cone
  h_r: 12.8 m
  floating_roof: false
  base_isolated: false
  buried: false
  hazardous_contents: true
  dangerous_leak: true
  bund: individual
  connected_piping: false  # the lines reach it through flexible hoses

courses:                   # from the bottom up
  - {h: 2.4 m, s: 12 mm}
  - {h: 2.4 m, s: 10 mm}
  - {h: 2.4 m, s: 9 mm}
  - {h: 2.4 m, s: 8 mm}
  - {h: 2.4 m, s: 7 mm}

soil:
  type: dense_sand
  rho: 1950 kg/m3
  phi: 35 deg

footing:
  type: raft
  shape: circular
  D: 25 m
  h: 0.4 m
  m: 515 t                 # the slab and the tank's bottom
  above_water_table: true
  delta: 30 deg
  E_pd: 0 kN
