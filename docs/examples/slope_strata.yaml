# A road cutting below a pumping station, from its section and the ground report.
title: Cutting below a pumping station
codes: [EN1998-5]
project:
  importance_class: II
  interaction_case: none
site:
  a_gR: 0.14 g
  ground_type: B
  spectrum_type: 1
  loose_saturated_sand: false
  near_active_fault: false
  settlement_prone: false
  high_seismicity: false
slope:
  irregular: false
  degrading_soil: false
  dormant_slide: false
  y_floor: 85 m                           # no circle goes below this level
  water: [[0 m, 98.5 m], [30 m, 99 m], [56 m, 103 m], [100 m, 105 m]]
strata:                                   # from the top down; the first top is the ground
  - name: Colluvium
    gamma: 19 kN/m3
    c: 6 kPa
    phi: 31 deg
    top: [[0 m, 100 m], [30 m, 100 m], [42 m, 106 m], [45 m, 106 m], [57 m, 112 m], [100 m, 113 m]]
  - name: Stiff clay
    gamma: 20 kN/m3
    c: 18 kPa
    phi: 26 deg
    top: [[0 m, 104 m], [100 m, 108 m]]   # where it is above the ground, the cutting has removed it
  - name: Marl
    gamma: 21.5 kN/m3
    c: 45 kPa
    phi: 30 deg
    top: [[0 m, 95 m], [100 m, 98 m]]
slope_loads:
  - {name: Pumping station, x_from: 61 m, x_to: 73 m, q: 35 kPa}
confirm:
  EN1998-5/other-slides: The cores show no sheared or soft seam, and the bedding dips into the hill.
