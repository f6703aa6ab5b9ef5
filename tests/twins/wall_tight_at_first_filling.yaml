title: Class 2 wall that is tight before it creeps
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
  tightness_class: 2
  h: 320 mm
  cover: 45 mm
  bar: 16 mm
  spacing: 125 mm
  restraint: none
  N: 55 kN/m
  M: 45 kN*m/m
  N_Ed: 70 kN/m
  M_Ed: 58 kN*m/m
  V_Ed: 60 kN/m
