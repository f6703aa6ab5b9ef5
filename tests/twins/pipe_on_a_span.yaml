title: Water line whose mass and deflections come from its section
codes: [EN1998-4]
project: {importance_class: II}
site: {a_gR: 0.18 g, ground_type: B, spectrum_type: 1}
pipeline:
  placement: above_ground
  material: welded_steel
  r: 406 mm
  t: 8 mm
  f_y: 275 MPa
  p: 1.6 MPa
  rho_contents: 1000 kg/m3
  span: 14 m
  jointed: false
  fault_crossing: false
  ground_failure: false
  length: 70 m
  geological_discontinuity: false
  supported_on: ground
  base_isolated: false
  q: 1.5
  method: lateral_force
pipeline_supports:
  - {name: anchor, L_x: 70 m, L_y: 14 m, m_s: 7 t, h: 1.5 m, V_G: 60 kN, M_G: 90 kN*m, V_Rd: 600 kN, M_Rd: 900 kN*m}
  - {name: guide, L_x: 0 m, L_y: 14 m, m_s: 1.5 t, h: 2 m, V_G: 25 kN, M_G: 50 kN*m, V_Rd: 150 kN, M_Rd: 280 kN*m}
