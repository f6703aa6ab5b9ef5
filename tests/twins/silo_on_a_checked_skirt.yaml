title: Maize silo on a skirt, with its true centre of mass
codes: [EN1998-4]
project: {importance_class: II, analysis: lateral_force}
site: {a_gR: 0.12 g, ground_type: B, spectrum_type: 1}
silo:
  shape: circular
  support: elevated
  support_structure: skirt
  material: steel
  base_isolated: false
  q: 1.5
  xi_DL: 2 %
  d_c: 5 m
  h_b: 15 m
  h_hopper: 3.5 m
  beta: 35 deg
  z_outlet: 2 m
  h_m: 10.6 m
  gamma: 8 kN/m3
  K: 0.6
  mu_wall: 0.36
  f_y: 275 MPa
  fabrication_class: B
  s_skirt: 10 mm
  m_roof: 1.5 t
  m_hopper: 2.5 t
  anchored: true
  anchorage: bolts
  n_anchors: 32
  r_anchors: 2.6 m
  F_anchor_Rd: 170 kN
  F_fixing_Rd: 230 kN
  on_raft: true
  m_raft: 140 t
  t_raft: 1 m
  b_raft: 3.4 m
  U_raft: 0 kN
  mu_base: 0.45
silo_courses:
  - {h: 4 m, s: 6 mm}
  - {h: 4 m, s: 4 mm}
  - {h: 4 m, s: 3 mm}
silo_points:
  - {name: hopper, x: 2 m, theta: 0 deg, p_static: 45 kPa}
  - {name: transition, x: 3.5 m, theta: 0 deg}
