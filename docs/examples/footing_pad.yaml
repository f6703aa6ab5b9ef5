# A square pad under a column of a pipe rack. Its depth counts, so bearing follows EN 1997-1 Annex D.
title: Embedded pad on dense sand
codes: [EN1998-5]

project:
  importance_class: II
  interaction_case: none
  is_building: false

site:
  a_gR: 0.16 g
  ground_type: B
  spectrum_type: 1
  near_active_fault: false
  loose_saturated_sand: false
  near_slope: false
  settlement_prone: false
  high_seismicity: false
  z_w: 2.5 m                   # within one width of the base, so it lightens the sand

soil:
  type: dense_sand
  rho: 1950 kg/m3
  phi: 34 deg

footing:
  type: pad
  bearing_method: embedded
  B: 2.5 m
  L: 2.5 m
  depth: 1.2 m
  N_Ed: 1000 kN                # on the underside, with the pad and the soil on it
  V_Ed: 170 kN
  M_Ed: 260 kN*m
  dissipative: false
  above_water_table: true
  delta: 30 deg
  E_pd: 0 kN

confirm:
  EN1998-5/footing-soil-stays: The pad lies under the paving, 3 m from the nearest trench.
  EN1998-5/footing-both-directions: The pad is square, and these are the actions of the worse direction.
