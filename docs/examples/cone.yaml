# Liquefaction under a warehouse, from one cone sounding and the log beside it. The readings are made up.
title: Cone sounding under a warehouse
codes: [EN1998-5]
project:
  importance_class: II
  is_building: true
  interaction_case: none
site:
  a_gR: 0.14 g
  ground_type: C
  spectrum_type: 1
  loose_saturated_sand: true
  near_active_fault: false
  near_slope: false
  settlement_prone: false
  high_seismicity: false
  M_s: 6.5
  z_w: 1.8 m
  water_table_rise: 0.4 m                 # it stood at 2.2 m on the day of the test
  cone_area_ratio: 0.78
  settlement_limit: 40 mm
layers:                                   # they give the stresses; the cone tells sand from clay
  - {name: Crust, soil: clay, h: 1.5 m, gamma: 18 kN/m3}
  - {name: Upper sand, soil: sand, h: 5 m, gamma: 19 kN/m3}
  - {name: Soft clay, soil: clay, h: 3 m, gamma: 17.5 kN/m3}
  - {name: Lower sand, soil: sand, h: 5 m, gamma: 20 kN/m3}
  - {name: Marl, soil: clay, h: 6 m, gamma: 20.5 kN/m3}
cpt: cone.csv                             # z, q_c, f_s and u_2, every 5 cm
confirm:
  EN1998-5 4.1.4(2): Piezometers read over two winters; the site will not be regraded.
  EN1998-5 4.1.4(3): Six soundings reach the marl, and this is the weakest. Grading curves of both sands.
