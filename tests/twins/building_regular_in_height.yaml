# A taller ground storey that keeps most of the stiffness of the others.
codes: [NCSE-02]
ncse: {a_b: 0.2 g, K: 1, importance: normal, ground_type: III}
building: {method: simplified, system: concrete_frame, damping: 5 %, mu: 2, eccentricity: 3 %, regular: true}
storeys:
  - {h: 4 m, k: 400 MN/m, m: 380 t}
  - {h: 3 m, k: 500 MN/m, m: 360 t}
  - {h: 3 m, k: 500 MN/m, m: 360 t}
  - {h: 3 m, k: 440 MN/m, m: 360 t}
  - {h: 3 m, k: 400 MN/m, m: 280 t}
