# A basement of two levels, built into its raft, with groundwater. The floors hold it, so the soil stays at rest.
title: Basement wall of two levels
codes: [EN1998-5]

project:
  importance_class: II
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
  z_w: 4.5 m                   # below the street, which is level with the top of the wall

wall:
  type: basement
  shape: propped
  H: 6 m                       # from the top of the raft
  t_foot: 0.4 m
  gamma_c: 25 kN/m3
  foot: fixed
  h_water: 0 m
  f_ck: 30 MPa
  f_yk: 500 MPa
  cover: 40 mm
  bar_stem: 16 mm              # against the soil
  spacing_stem: 200 mm
  bar_span: 12 mm              # inside
  spacing_span: 150 mm

wall_props:
  - {name: Level -1, y: 3 m}
  - {name: Ground floor, y: 6 m}

backfill:
  phi: 32 deg
  K_0: 0.5
  gamma: 20 kN/m3
  beta: 0 deg
  q: 6 kPa
  H_w: 1.5 m
  gamma_w: 9.81 kN/m3
  permeability: 1e-5 m/s
  high_pore_pressure: false

confirm:
  EN1998-5/props-carry-their-forces: Solid slabs, which pass the forces to the opposite wall.
  EN1998-5/wall-foundation: The wall is part of the building's box, whose raft is checked as a footing.
