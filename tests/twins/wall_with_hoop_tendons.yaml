title: Post-tensioned wall of class 3
annex: FR
codes:
- EN1992-3
concrete:
  contents: water
  exclusion: none
  T_min: 4 degC
  T_max: 25 degC
  T_c: 15 degC
  tightness_class: 3
  liner: false
  exposure: XC4
  prestress: bonded
  circular: true
  h_D: 9 m
  h: 300 mm
  cover: 40 mm
  bar: 12 mm
  spacing: 125 mm
  bar_surface: ribbed
  f_ck: 40 MPa
  f_yk: 500 MPa
  creep: 1.6
  restraint: none
  N: -420 kN/m
  M: 6 kN*m/m
  N_Ed: 150 kN/m
  M_Ed: 10 kN*m/m
  alternating: false
  joints: full_restraint
  H_wall: 9.6 m
  slipformed: false
  opening_corners: false
  shear_links: false
  against_ground: false
  hot_contents: false
  hydration_matters: false
  duct: 60 mm
  tendon_reach: 230 mm
  tendon_depth: 95 mm
  inside_anchorages: false
  vertical_prestress: none
