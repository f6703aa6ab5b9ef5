# A gravity wall on a bed of clay, with the slip circles that pass under it.
title: Gravity wall on clay, with its overall stability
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
soil:                          # from the base down to the firm ground
  type: clay
  rho: 1950 kg/m3
  c_u: 75 kPa
wall:
  type: gravity_300
  H: 4 m
  B: 3.2 m
  W: 260 kN/m
  x_G: 1.85 m
  y_G: 1.8 m
  psi: 90 deg
  delta: 20 deg
  delta_base: 28 deg
  h_water: 0 m
  d_tolerable: 100 mm
  firm_depth: 6 m              # to the marl, from the underside: circles are searched down to it
  L_fill: 12 m                 # the fill levels off this far behind the base
backfill:
  phi: 33 deg
  gamma: 19 kN/m3
  beta: 8 deg
  q: 5 kPa
  H_w: 0 m
  high_pore_pressure: false
