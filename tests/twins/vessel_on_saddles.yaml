# A pressure vessel so full that its liquid does not slosh.
title: Propane vessel on two saddles
codes: [EN1998-4]
project: {importance_class: III}
site: {a_gR: 0.16 g, ground_type: B, spectrum_type: 1}
tank:
  shape: horizontal_cylinder
  support: ground
  material: steel
  method: rigid
  direction: transverse
  q: 1
  R: 1.5 m
  L: 6 m
  H: 2.6 m
  freeboard: 0.4 m
  rho: 510 kg/m3
  p_gas: 16 bar
  f_y: 255 MPa
  m_w: 18 t
  h_w: 1.5 m
  m_r: 0 t
  h_r: 0 m
  h_s: 0.6 m
  m_empty: 19 t
  h_empty: 2 m
  anchored: true
  n_anchors: 8
  F_anchor: 40 kN
  F_anchor_Rd: 85 kN
  F_fixing_Rd: 110 kN
  on_raft: true
  m_raft: 60 t
  t_raft: 0.5 m
  b_raft: 1.9 m
  mu_base: 0.5
  base_isolated: false
  buried: false
  hazardous_contents: true
  dangerous_leak: true
  bund: individual
  connected_piping: false
