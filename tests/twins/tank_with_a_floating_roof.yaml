# A wide steel tank, analysed as flexible, whose empty shell moves with the ground.
title: Crude tank, 48 m across
codes: [EN1998-4]
project: {importance_class: III}
site: {a_gR: 0.22 g, ground_type: C, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: ground
  anchored: false
  method: simplified
  q: 2
  Omega: 1.2
  D: 48 m
  H: 14 m
  freeboard: 2 m
  rho: 880 kg/m3
  f_y: 355 MPa
  floating_roof: true
  m_r: 0 t
  h_r: 0 m
  s_plate: 12 mm
  f_y_plate: 355 MPa
  mu_base: 0.4
  material: steel
  E: 210 GPa
  nu: 0.3
  quality: normal
  base_isolated: false
  buried: false
  hazardous_contents: true
  dangerous_leak: true
  bund: individual
  connected_piping: false
courses:
  - {h: 2 m, s: 20 mm}
  - {h: 2 m, s: 18 mm}
  - {h: 2 m, s: 15 mm}
  - {h: 2 m, s: 13 mm}
  - {h: 2 m, s: 11 mm}
  - {h: 2 m, s: 10 mm}
  - {h: 2 m, s: 9 mm}
  - {h: 2 m, s: 9 mm}
