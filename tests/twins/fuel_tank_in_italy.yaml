title: Anchored fuel tank under the Italian action
annex: IT
codes:
- EN1998-4
project:
  importance_class: III
site:
  a_gR: 0.21 g
  F_0: 2.42
  T_C_star: 0.34 s
  ground_type: C
  relief: T1
  a_g_DL: 0.082 g
  F_0_DL: 2.38
  T_C_star_DL: 0.29 s
tank:
  shape: vertical_cylinder
  support: ground
  material: steel
  method: simplified
  q: 1.5
  R: 7.5 m
  H: 10.5 m
  freeboard: 1.0 m
  rho: 850 kg/m3
  E: 210 GPa
  nu: 0.3
  f_y: 355 MPa
  quality: normal
  corrosion: 1 mm
  m_r: 12 t
  h_r: 12 m
  base_isolated: false
  buried: false
  floating_roof: false
  hazardous_contents: true
  dangerous_leak: true
  anchored: true
  n_anchors: 48
  F_anchor_Rd: 260 kN
  F_fixing_Rd: 340 kN
  V_anchor_Rd: 200 kN
  mu_plate: 0.3
  on_raft: true
  m_raft: 450 t
  t_raft: 0.8 m
  b_raft: 7.6 m
  mu_base: 0.5
  bund: individual
courses:
- h: 2.3 m
  s: 11 mm
- h: 2.3 m
  s: 9 mm
- h: 2.3 m
  s: 8 mm
- h: 2.3 m
  s: 7 mm
- h: 2.3 m
  s: 6 mm
tank_pipes:
- name: out
  x: 8 m
  F_DL: 15 kN
  F_el: 40 kN
  M_pipe: 40 kN*m
  M_joint: 65 kN*m
