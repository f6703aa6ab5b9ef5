# A pressurised, corroding tank whose anchors take shear and tension.
title: Anchored process-water tank
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.22 g, ground_type: B, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: ground
  anchored: true
  method: simplified
  q: 1.5
  R: 5 m
  H: 9 m
  freeboard: 1 m
  rho: 1000 kg/m3
  p_gas: 5 kPa
  f_y: 275 MPa
  corrosion: 1 mm
  floating_roof: false
  m_r: 6 t
  h_r: 10.3 m
  buried: false
  n_anchors: 36
  F_anchor_Rd: 180 kN
  F_fixing_Rd: 240 kN
  V_anchor_Rd: 100 kN
  mu_plate: 0.25
  on_raft: true
  m_raft: 190 t
  t_raft: 0.65 m
  b_raft: 5.5 m
  mu_base: 0.55
  material: steel
  E: 210 GPa
  nu: 0.3
  quality: normal
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
courses:
  - {h: 2.5 m, s: 8 mm}
  - {h: 2.5 m, s: 7 mm}
  - {h: 2.5 m, s: 6 mm}
  - {h: 2.5 m, s: 6 mm}
