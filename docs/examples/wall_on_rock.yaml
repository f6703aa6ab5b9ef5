# A mass concrete wall on limestone, from its section. On rock it cannot yield, so it takes the earth at rest.
title: Gravity wall on rock
codes: [EN1998-5]

project:
  importance_class: II
  interaction_case: none

site:
  a_gR: 0.10 g
  ground_type: A
  spectrum_type: 1
  near_active_fault: false
  loose_saturated_sand: false
  near_slope: false
  settlement_prone: false
  high_seismicity: false

soil:
  type: rock
  q_u: 25 MPa

wall:
  type: gravity_fixed
  shape: gravity
  H: 5 m
  B: 4.2 m
  t_top: 1.2 m
  psi: 78 deg                  # the back leans 12° under the fill
  t_base: 0.8 m                # the front is vertical up to here
  gamma_c: 23 kN/m3
  delta_base: 40 deg           # cast on cleaned rock
  h_water: 0 m
  N_Rd: 2500 kN/m              # from the ground report, for an eccentricity of up to B/4

backfill:
  phi: 36 deg
  K_0: 0.45
  gamma: 19 kN/m3
  beta: 0 deg
  q: 3 kPa
  H_w: 0 m                     # drained
  high_pore_pressure: false

confirm:
  EN1998-5 7.2(4): Gravel chimney and weep holes every 2 m.
  EN1998-5 7.4.1(2): The bedding dips into the hill, and no joint daylights under the wall.
