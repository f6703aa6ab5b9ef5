# One test near the top of a thick layer, dense enough for the bottom too.
title: Thick layer of sand with one test
codes: [EN1998-5]
project: {importance_class: III}
site:
  {a_gR: 0.15 g, ground_type: D, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: true, M_s: 6.5, z_w: 2.5 m,
   spt_energy_ratio: 60 %, tested_at_design_water_table: true}
layers:
  - {soil: clay, h: 2.5 m, gamma: 18.5 kN/m3}
  - {soil: sand, h: 8.5 m, gamma: 19.5 kN/m3, z: 3.5 m, N_SPT: 15, fines: 5 %}
