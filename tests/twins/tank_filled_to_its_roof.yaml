# The roof holds the whole wave, and the piles take the whole liquid.
title: Reservoir with no freeboard
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.14 g, ground_type: B, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: ground
  anchored: true
  anchorage: monolithic
  method: rigid
  q: 1
  R: 10 m
  H: 4.5 m
  freeboard: 0 m
  overtopping_provided_for: true
  p_roof_Rd: 40 kPa
  m_w: 250 t
  h_w: 2.25 m
  m_r: 200 t
  h_r: 4.6 m
  buried: false
  on_raft: false
  V_Rd: 3500 kN
  M_Rd: 30000 kN*m
  material: reinforced_concrete
  lined: false
  w_DL: 0.12 mm
  w_DL_max: 0.2 mm
  rho: 1000 kg/m3
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
