# An unanchored tank that lifts, with values as they would be read from the figures.
title: Unanchored wine tank
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.15 g, ground_type: C, spectrum_type: 1}
tank:
  shape: vertical_cylinder
  support: ground
  anchored: false
  method: simplified
  q: 1.5
  R: 3.5 m
  H: 5 m
  freeboard: 0.7 m
  rho: 1000 kg/m3
  f_y: 230 MPa
  floating_roof: false
  m_r: 1.2 t
  h_r: 5.9 m
  buried: false
  mu_base: 0.45
  s_plate: 3 mm
  f_y_plate: 230 MPa
  uplift_factor: 3
  w_uplift: 40 mm
  L_uplift: 0.5 m
  M_Rd: 1500 kN*m
  material: steel
  E: 210 GPa
  nu: 0.3
  quality: normal
  base_isolated: false
  hazardous_contents: false
  dangerous_leak: false
  connected_piping: false
courses:
  - {h: 1.9 m, s: 4 mm}
  - {h: 1.9 m, s: 3 mm}
  - {h: 1.9 m, s: 3 mm}
