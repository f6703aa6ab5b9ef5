# The raft shakes with the tank, on springs that come from the soil.
title: Concrete tank on soft soil
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.18 g, ground_type: C, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: ground
  anchored: true
  anchorage: monolithic
  method: rigid
  q: 1
  R: 7 m
  H: 7 m
  freeboard: 1 m
  m_w: 320 t
  h_w: 4 m
  m_r: 85 t
  h_r: 8.1 m
  buried: false
  on_raft: true
  m_raft: 350 t
  t_raft: 0.7 m
  b_raft: 7 m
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
soil: {v_s: 190 m/s, rho: 1850 kg/m3, nu: 0.35}
tank_foundation: {R_f: 8 m}
