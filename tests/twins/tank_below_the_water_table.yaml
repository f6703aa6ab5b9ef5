# A buried box that is heavy enough not to float when empty.
title: Buried storm tank
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.1 g, ground_type: B, spectrum_type: 1, z_w: 3.2 m}
tank:
  shape: rectangular
  support: ground
  anchored: false
  method: rigid
  q: 1
  L: 8 m
  B: 5 m
  H: 3.5 m
  freeboard: 0.7 m
  m_w: 225 t
  h_w: 2.1 m
  m_r: 135 t
  h_r: 4.35 m
  m_empty: 590 t
  buried: true
  depth: 4.5 m
  A_under: 182 m2
  mu_base: 0.55
  M_Rd: 50000 kN*m
  material: reinforced_concrete
  lined: false
  w_DL: 0.12 mm
  w_DL_max: 0.2 mm
  rho: 1000 kg/m3
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
soil: {rho: 1900 kg/m3}
