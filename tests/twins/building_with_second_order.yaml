# A flexible frame, far from buckling, whose second-order effects are analysed apart.
codes: [NCSE-02]
ncse: {a_b: 0.2 g, K: 1, importance: normal, ground_type: III}
building: {method: modal, system: concrete_frame, damping: 5 %, mu: 3, eccentricity: 3 %, L_perp: 22 m, second_order_analysed: true}
storeys:
  - {h: 4 m, k: 70 MN/m, m: 380 t}
  - {h: 3 m, k: 90 MN/m, m: 360 t}
  - {h: 3 m, k: 90 MN/m, m: 360 t}
  - {h: 3 m, k: 80 MN/m, m: 360 t}
  - {h: 3 m, k: 70 MN/m, m: 280 t}
