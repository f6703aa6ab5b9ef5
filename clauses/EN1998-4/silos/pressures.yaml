code: EN1998-4
scope: silo_points
topic: {en: Pressures on the silo wall, es: Presiones en la pared del silo}
basis: text
clauses:
  - id: pressure-from-inertia
    refs: ["3.1(3)"]
    kind: informative
    title:
      en: The rise in pressure is put down to the solid's inertia alone
      es: El aumento de presión se atribuye solo a la inercia del sólido
    scope: silo

  - id: rectangular-silo-width
    refs: ["3.3(8)"]
    title:
      en: In a rectangular silo d_c is the width along the action
      es: En un silo rectangular d_c es la anchura en la dirección de la acción
    applies: shape == "rectangular"
    scope: silo
    defines: {d_c: b}
    examples:
      - {given: {b: 6 m}, expect: {d_c: 6 m}}

  - id: loading-width
    refs: ["3.3(8)"]
    title: {en: Width of solid that loads the wall, es: Anchura de sólido que carga la pared}
    scope: silo
    equation: "3.6"
    erratum:
      en: The list of symbols in 1.6 gives r*_s as min(H, B r_s/2); (3.6) is used.
      es: La lista de símbolos de 1.6 da r*_s como min(H, B r_s/2); se usa (3.6).
    defines:
      r_star: min(h_b, d_c / 2)
    examples:
      - {given: {h_b: 20 m, d_c: 8 m}, expect: {r_star: 4 m}}
      - {given: {h_b: 6 m, d_c: 20 m}, expect: {r_star: 6 m}}

  - id: uniform-acceleration
    refs: ["3.3(10)"]
    title:
      en: The acceleration at the centre of mass serves at every level
      es: La aceleración del centro de masas vale a cualquier altura
    applies: has(silo_points)
    defines: {alpha_z: alpha}
    examples:
      - {given: {alpha: 0.4}, expect: {alpha_z: 0.4}}

  # h_b starts at the outlet and x at the apex, so the surface lies a little above x = h_b.
  - id: contact-with-solid
    refs: ["3.3(5)"]
    title: {en: The added pressure acts up to the equivalent surface, es: La presión adicional actúa hasta la superficie equivalente}
    applies: has(silo_points)
    defines:
      in_contact: x <= h_b or (x <= h_b + h_hopper and x <= h_b + x_outlet)
    examples:
      - given: {h_b: 10 m, h_hopper: 0 m, silo_points: [{x: 10 m}, {x: 10.1 m}]}
        expect: {in_contact: [true, false]}
      - given: {h_b: 10 m, h_hopper: 3 m, x_outlet: 0.5 m, silo_points: [{x: 10.5 m}, {x: 10.6 m}]}
        expect: {in_contact: [true, false]}

  - id: wall-reference-pressure
    refs: ["3.3(8)"]
    title: {en: Reference pressure on the vertical wall, es: Presión de referencia en la pared vertical}
    applies: has(silo_points) and x >= h_hopper
    equation: "3.5"
    defines:
      dp_ref:
        - {when: in_contact, then: "alpha_z * gamma * min(r_star, 3 * x)"}
        - {otherwise: 0 kPa}
    examples:
      - given: {alpha: 0.5, gamma: 8 kN/m3, h_b: 20 m, d_c: 8 m, h_hopper: 0 m, silo_points: [{x: 1 m}, {x: 2 m}, {x: 21 m}]}
        expect: {dp_ref: [12 kPa, 16 kPa, 0 kPa]}
      - {given: {h_hopper: 2 m, x: 1.99 m}, expect: {status: not_applicable}}

  - id: hopper-reference-pressure
    refs: ["3.3(9)"]
    title: {en: Reference pressure on the hopper, es: Presión de referencia en la tolva}
    applies: has(silo_points) and x < h_hopper
    equation: "3.7"
    defines:
      dp_ref: alpha_z * gamma * min(r_star, 3 * x) / cos(beta)
    examples:
      - given: {alpha: 0.5, gamma: 8 kN/m3, r_star: 4 m, beta: 60 deg, h_hopper: 3 m, silo_points: [{x: 1 m}, {x: 2 m}]}
        expect: {dp_ref: [24 kPa, 32 kPa]}
      - {given: {h_hopper: 2 m, x: 2 m}, expect: {status: not_applicable}}

  - id: circular-added-pressure
    refs: ["3.3(6)"]
    title: {en: Added pressure round a circular silo, es: Presión adicional en el contorno de un silo circular}
    applies: has(silo_points) and shape == "circular"
    equation: "3.1"
    defines:
      dp: dp_ref * cos(theta)
    examples:
      - {given: {dp_ref: 10 kPa, theta: 120 deg}, expect: {dp: -5 kPa}}

  - id: wall-from-angle
    refs: ["3.3(7)"]
    title: {en: The wall that faces the angle θ, es: Pared orientada según el ángulo θ}
    applies: has(silo_points) and shape == "rectangular"
    defines:
      wall:
        - {when: theta == 0 deg or theta == 360 deg, then: '"leeward"'}
        - {when: theta == 180 deg, then: '"windward"'}
        - {when: theta == 90 deg or theta == 270 deg, then: '"parallel"'}
    valid: theta == 0 deg or theta == 90 deg or theta == 180 deg or theta == 270 deg or theta == 360 deg
    outside: {en: In a rectangular silo give the wall instead of θ., es: En un silo rectangular dé la pared (wall) en lugar de θ.}
    examples:
      - given: {silo_points: [{theta: 0 deg}, {theta: 90 deg}, {theta: 180 deg}, {theta: 270 deg}, {theta: 360 deg}, {theta: 45 deg}]}
        expect: {wall: [leeward, parallel, windward, parallel, leeward, out_of_range]}

  - id: rectangular-added-pressure
    refs: ["3.3(7)"]
    title: {en: Added pressure on the walls of a rectangular silo, es: Presión adicional en las paredes de un silo rectangular}
    applies: has(silo_points) and shape == "rectangular"
    defines:
      dp:
        - {when: wall == "leeward", then: dp_ref, equation: "3.2"}
        - {when: wall == "windward", then: -dp_ref, equation: "3.3"}
        - {when: wall == "parallel", then: 0 kPa, equation: "3.4"}
    examples:
      - given:
          silo_points: [{dp_ref: 9 kPa, wall: leeward}, {dp_ref: 9 kPa, wall: windward}, {dp_ref: 9 kPa, wall: parallel}]
        expect: {dp: [9 kPa, -9 kPa, 0 kPa]}
