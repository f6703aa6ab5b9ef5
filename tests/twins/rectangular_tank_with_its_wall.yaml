title: Open rectangular tank and the foot of its wall
annex: FR
codes:
- EN1998-4
- EN1992-3
project:
  importance_class: III
site:
  zone: '4'
  ground_type: B
tank:
  shape: rectangular
  support: ground
  material: reinforced_concrete
  method: rigid
  q: 1
  L: 6 m
  B: 4 m
  H: 3.6 m
  freeboard: 0.7 m
  rho: 1000 kg/m3
  m_w: 179 t
  h_w: 2.15 m
  m_r: 0 t
  h_r: 4.3 m
  base_isolated: false
  buried: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
  lined: false
  w_DL: 0.14 mm
  anchored: true
  anchorage: monolithic
  on_raft: true
  m_raft: 146 t
  t_raft: 0.45 m
  b_raft: 6 m
  mu_base: 0.55
concrete:
  contents: water
  exclusion: none
  T_min: 4 degC
  T_max: 25 degC
  tightness_class: 1
  exposure: XC4
  h: 400 mm
  cover: 45 mm
  bar: 16 mm
  spacing: 125 mm
  bar_surface: ribbed
  f_ck: 30 MPa
  f_yk: 500 MPa
  creep: 1.8
  T_c: 15 degC
  restraint: none
  N: -43 kN/m
  M: 76 kN*m/m
  N_Ed: -43 kN/m
  M_Ed: 125 kN*m/m
  V_Ed: 96 kN/m
  alternating: false
  joints: full_restraint
  H_wall: 4.3 m
  slipformed: false
  opening_corners: true
  shear_links: false
  against_ground: false
  hot_contents: false
  hydration_matters: false
