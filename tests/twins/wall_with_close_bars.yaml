title: Restrained class 1 wall with enough bars
codes: [EN1992-3]
concrete:
  contents: water
  exclusion: none
  T_min: 5 degC
  T_max: 20 degC
  T_c: 12 degC
  exposure: XC4
  prestress: none
  bar_surface: ribbed
  f_ck: 30 MPa
  f_yk: 500 MPa
  creep: 2
  alternating: false
  joints: full_restraint
  slipformed: false
  tightness_class: 1
  h: 300 mm
  h_D: 6 m
  cover: 40 mm
  bar: 16 mm
  spacing: 100 mm
  restraint: edge
  R_ax: 0.5
  eps_free: 500 microstrain
  strain_range: 90 microstrain
  N: 0 kN/m
  M: 0 kN*m/m
