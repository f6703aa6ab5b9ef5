# A doubt and its answer. Mercury is far denser than any usual liquid, so without `justify` this design is incomplete.
title: Mercury storage tank, 1.6 m across
codes: [EN1998-4]
project:
  importance_class: III
site:
  a_gR: 0.08 g
  ground_type: B
  spectrum_type: 1
tank:
  shape: vertical_cylinder
  support: ground
  anchored: false
  material: steel
  method: simplified
  q: 1
  D: 1.6 m
  H: 0.7 m
  freeboard: 0.3 m
  rho: 13550 kg/m3
  E: 210 GPa
  nu: 0.3
  f_y: 275 MPa
  quality: normal
  s_plate: 8 mm
  f_y_plate: 275 MPa
  mu_base: 0.4
  m_r: 0.15 t
  h_r: 1 m
  floating_roof: false
  base_isolated: false
  buried: false
  hazardous_contents: true
  dangerous_leak: true
  bund: individual
  connected_piping: false
courses:
  - {h: 1 m, s: 10 mm}
justify:                   # printed beside the verdict
  tank.rho: The tank holds mercury, whose density is 13550 kg/m³.
