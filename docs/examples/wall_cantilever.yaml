# A reinforced concrete cantilever under a car park, from its section and its bars.
# Its weight, the forces in stem, toe and heel, and the bearing of its embedded base are all computed.
title: Cantilever wall on dense sand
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

soil:                          # under the base
  type: dense_sand
  rho: 2000 kg/m3
  phi: 36 deg

wall:
  type: flexible
  shape: cantilever
  H: 5 m                       # from the underside to the top of the stem
  t_top: 0.3 m
  t_foot: 0.5 m
  t_base: 0.55 m
  L_toe: 1.0 m
  L_heel: 2.5 m
  gamma_c: 25 kN/m3
  delta: 15 deg                # on the stem, and on the vertical plane through the heel
  delta_base: 34 deg           # cast against the ground
  h_water: 0 m
  bearing_method: embedded
  depth: 1.0 m                 # of the underside, below the ground in front
  f_ck: 30 MPa
  f_yk: 500 MPa
  cover: 50 mm
  bar_stem: 20 mm
  spacing_stem: 200 mm
  bar_toe: 16 mm
  spacing_toe: 200 mm
  bar_heel: 20 mm
  spacing_heel: 200 mm

backfill:
  phi: 34 deg
  gamma: 19 kN/m3
  beta: 5 deg
  q: 3 kPa                     # the share of the imposed load that is present in an earthquake
  H_w: 0 m                     # drained
  high_pore_pressure: false

confirm:
  EN1998-5 7.2(3): Crushed gravel, compacted in 300 mm lifts to 97 % of modified Proctor.
  EN1998-5 7.2(4): Drainage sheet on the stem and a flexible 160 mm drain on the heel.
  EN1998-5/wall-soil-stays: The ground in front is paved, and no service runs along the toe.
