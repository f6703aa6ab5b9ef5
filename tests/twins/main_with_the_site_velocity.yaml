title: Concrete main whose ground motion comes from its site
codes: [EN1998-4]
project: {importance_class: III}
site: {a_gR: 0.2 g, ground_type: C, spectrum_type: 1}
pipeline:
  placement: buried
  material: reinforced_concrete
  r: 500 mm
  t: 100 mm
  E: 33 GPa
  jointed: false
  c: 900 m/s
  tau_f: 15 kPa
  ground_failure: false
  fault_crossing: false
  eps_cu: 0.2 %
  eps_ud: 1 %
  eps_s_tight: 0.03 %
