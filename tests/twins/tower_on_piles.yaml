# The piles take the lower part of the shaft too.
title: Water tower on piles
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.15 g, ground_type: B, spectrum_type: 1}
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
  q: 1.5
  k_s: 36000 kN/m
  m_s: 150 t
  m_empty: 420 t
  h_empty: 18 m
  on_raft: false
  V_Rd: 1300 kN
  M_Rd: 29000 kN*m
  V_Rd_empty: 1250 kN
  M_Rd_empty: 24000 kN*m
  material: reinforced_concrete
  lined: false
  w_DL: 0.12 mm
  w_DL_max: 0.2 mm
  rho: 1000 kg/m3
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
