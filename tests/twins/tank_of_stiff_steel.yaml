# A steel tank so small that it is rigid.
title: Small steel tank taken as rigid
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.2 g, ground_type: B, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: ground
  anchored: false
  method: rigid
  q: 1
  R: 2.5 m
  H: 2.5 m
  freeboard: 0.5 m
  rho: 1000 kg/m3
  f_y: 235 MPa
  floating_roof: false
  m_r: 0.9 t
  h_r: 3.1 m
  s_plate: 5 mm
  f_y_plate: 235 MPa
  mu_base: 0.4
  buried: false
  material: steel
  E: 210 GPa
  nu: 0.3
  quality: normal
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
courses:
  - {h: 1.5 m, s: 6 mm}
  - {h: 1.5 m, s: 5 mm}
