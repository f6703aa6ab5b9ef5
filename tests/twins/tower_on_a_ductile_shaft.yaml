# An inverted pendulum of high ductility, whose stiffness and masses come from its shaft.
title: Water tower on a ductile shaft
codes: [EN1998-4]
project: {importance_class: III}
site: {a_gR: 0.14 g, ground_type: B, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: elevated
  support_structure: pedestal
  anchored: true
  anchorage: monolithic
  R: 5 m
  H: 4.5 m
  freeboard: 0.9 m
  m_w: 105 t
  h_w: 2.7 m
  m_r: 30 t
  h_r: 5.6 m
  h_s: 22 m
  buried: false
  q: 2
  q_system: 2
  ductility_class: DCH
  Omega: 1.3
  D_shaft: 5 m
  t_shaft: 250 mm
  E_shaft: 33 GPa
  m_floor: 80 t
  on_raft: true
  m_raft: 500 t
  t_raft: 1.5 m
  b_raft: 5.5 m
  mu_base: 0.5
  material: reinforced_concrete
  lined: false
  w_DL: 0.12 mm
  w_DL_max: 0.2 mm
  rho: 1000 kg/m3
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
