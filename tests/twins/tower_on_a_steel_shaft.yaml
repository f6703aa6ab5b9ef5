# A steel tank on a bolted steel tube, which is thick enough not to buckle.
title: Water tower on a steel shaft
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.12 g, ground_type: B, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: elevated
  support_structure: pedestal
  material: steel
  q: 1.5
  R: 4 m
  H: 5 m
  freeboard: 1 m
  rho: 1000 kg/m3
  E: 210 GPa
  nu: 0.3
  f_y: 275 MPa
  quality: normal
  m_r: 3 t
  h_r: 6.3 m
  h_s: 16 m
  D_shaft: 3 m
  t_shaft: 12 mm
  E_shaft: 210 GPa
  m_floor: 8 t
  anchored: true
  anchorage: bolts
  n_anchors: 36
  F_anchor_Rd: 400 kN
  F_fixing_Rd: 510 kN
  on_raft: true
  m_raft: 200 t
  t_raft: 1.2 m
  b_raft: 4 m
  mu_base: 0.5
  base_isolated: false
  buried: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
courses:
  - {h: 3 m, s: 6 mm}
  - {h: 3 m, s: 6 mm}
