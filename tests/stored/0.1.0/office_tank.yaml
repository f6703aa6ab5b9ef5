# A design for the rules in office/, which gives their quantities.
title: Steel water tank, 12 m across
codes: [EN1998-4]
annex: IT
project:
  importance_class: II
site:
  a_gR: 0.2 g
  spectrum_type: 1
  F_0: 1.1
  v_s30: 500 m/s
  K: 1
spectrum:
  f: 25 Hz
tank:
  shape: vertical_cylinder
  support: ground
  material: steel
  method: simplified
  q: 1
  R: 6 m
  H: 7.2 m                 # depth of the water
  freeboard: 0.8 m
  rho: 1000 kg/m3
  D: 0.6 m
  corrosion: 0.1 mm
  f_y: 275 MPa
  quality: normal
  m_r: 7 t                 # the roof, and the height of its centre of mass
  h_r: 8.3 m
  base_isolated: false
  buried: false
  floating_roof: false
  hazardous_contents: false
  dangerous_leak: false
  anchored: true
  n_anchors: 32
  F_anchor_Rd: 160 kN      # an anchor yields
  F_fixing_Rd: 230 kN      # its chair or its embedment fails
  on_raft: true
  m_raft: 170 t
  t_raft: 0.5 m
  b_raft: 5.5 m            # from the axis to the line on which the raft would tip
  mu_base: 0.5             # design friction under the raft
courses:                   # from the bottom up
  - {h: 2 m, s: 6 mm}
  - {h: 2 m, s: 6 mm}
  - {h: 2 m, s: 5 mm}
  - {h: 2 m, s: 5 mm}
tank_pipes:                # forces and resistances from the piping calculation
  - {name: outlet, x: 6 m, F_DL: 12 kN, F_el: 30 kN, M_pipe: 38 kN*m, M_joint: 60 kN*m}
confirm:                   # manual requirements that have been met, and how
  EN1998-4 4.5.2.5(1): Bearing capacity of the raft is verified in the geotechnical report.
  EN1998-4 2.5.1(2): The shell is lined and has no corrosion allowance.
