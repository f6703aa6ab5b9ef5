# Stiff frames at both ends, which hold the torsion better than the code's factor assumes.
codes: [NCSE-02]
ncse: {a_b: 0.2 g, K: 1, importance: normal, ground_type: III}
building: {method: simplified, system: concrete_frame, damping: 5 %, mu: 2, eccentricity: 3 %, regular: true}
storeys:
  - {h: 4 m, k: 480 MN/m, m: 380 t}
  - {h: 3 m, k: 600 MN/m, m: 360 t}
  - {h: 3 m, k: 600 MN/m, m: 360 t}
  - {h: 3 m, k: 530 MN/m, m: 360 t}
  - {h: 3 m, k: 480 MN/m, m: 280 t}
frames:
  - {x: -11 m, k: 3}
  - {x: -3 m, k: 1}
  - {x: 4 m, k: 1}
  - {x: 11 m, k: 3}
