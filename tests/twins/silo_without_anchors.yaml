title: Unanchored concrete silo that its wall and the solid on it hold down
codes: [EN1998-4]
project: {importance_class: II, analysis: lateral_force}
site: {a_gR: 0.1 g, ground_type: B, spectrum_type: 1}
silo:
  shape: circular
  support: ground
  material: reinforced_concrete
  base_isolated: false
  q: 1.5
  T: 0.2 s
  d_c: 8 m
  h_b: 17 m
  h_hopper: 0 m
  gamma: 9 kN/m3
  K: 0.5
  mu_wall: 0.4
  m_empty: 250 t
  h_empty: 9.5 m
  redistributed: true
  anchored: false
  mu_base: 0.45
