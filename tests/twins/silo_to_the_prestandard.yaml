title: Steel silo from its dimensions, to the prestandard
codes: [ENV1998-4]
project: {use: non_toxic_non_flammable, reliability_class: 2}
site: {a_gR: 0.08 g, ground_type: B, spectrum_type: 1}
silo:
  shape: circular
  support: ground
  material: steel
  base_isolated: false
  q: 1
  d_c: 6 m
  H: 14 m
  H_m: 13 m
  h_hopper: 0 m
  gamma: 8 kN/m3
  K: 0.6
  mu_wall: 0.35
  f_y: 275 MPa
  fabrication_class: B
  m_roof: 2 t
  anchored: true
  n_anchors: 36
  r_anchors: 3.1 m
  F_anchor_Rd: 150 kN
  on_raft: true
  m_raft: 150 t
  t_raft: 0.9 m
  b_raft: 3.8 m
  U_raft: 0 kN
  mu_base: 0.45
silo_courses:
  - {h: 5 m, s: 8 mm}
  - {h: 5 m, s: 6 mm}
  - {h: 4 m, s: 3 mm}
