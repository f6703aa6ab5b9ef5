# The toe and the heel, each a cantilever from the face of the stem.
code: EN1998-5
scope: wall
topic: {en: Forces in the wall, es: Esfuerzos en el muro}
basis: derived
applies: shape == "cantilever" and spread_base
clauses:
  - id: slab-in-contact
    refs: ["7.4.3(3)"]
    scope: wall_signs
    title: {en: Only a wall that does not tip has a soil pressure, es: Solo un muro que no vuelca tiene presiones del suelo}
    defines:
      in_contact: abs(M_Ed) < N_Ed * B / 2
    examples:
      - given: {shape: cantilever, B: 2 m, wall_signs: [{N_Ed: 500 kN/m, M_Ed: 495 kN*m/m}, {N_Ed: 500 kN/m, M_Ed: -500 kN*m/m}]}
        expect: {in_contact: [true, false]}

  # e is the eccentricity towards the edge from which a is measured.
  - id: soil-reaction-near-an-edge
    refs: ["7.4.3(3)"]
    title: {en: Soil reaction under one end of the slab, es: Reacción del suelo bajo un extremo de la zapata}
    assumption:
      en: For the slab the soil's pressure is linear and has no tension.
      es: Para la zapata, la presión del suelo es lineal y sin tracciones.
    defines:
      R_edge(a, N, e):
        - {when: abs(e) <= B / 6, then: N * a / B * (1 + 6 * e / B * (1 - a / B))}
        - {when: abs(e) > B / 6 and e > 0 m, then: "N * (1 - max(1 - a / (3 * (B / 2 - e)), 0)**2)"}
        - {otherwise: "N * max(1 - (B - a) / (3 * (B / 2 + e)), 0)**2"}
      M_edge(a, N, e):
        - {when: abs(e) <= B / 6, then: N * a**2 / (2 * B) * (1 + 6 * e / B * (1 - 2 * a / (3 * B)))}
        - {when: abs(e) > B / 6 and e > 0 m, then: "N * (a - (B / 2 - e) * (1 - max(1 - a / (3 * (B / 2 - e)), 0)**3))"}
        - {otherwise: "N * (B / 2 + e) * max(1 - (B - a) / (3 * (B / 2 + e)), 0)**3"}
    examples:
      - given: {shape: cantilever, B: 6 m}
        tolerance: 0.01 %
        expect:
          R_edge(2 m, 600 kN/m, 0.98 m): 330.67 kN/m
          M_edge(2 m, 600 kN/m, 0.98 m): 352.44 kN*m/m
          R_edge(2 m, 600 kN/m, -0.98 m): 69.333 kN/m
          M_edge(2 m, 600 kN/m, -0.98 m): 47.556 kN*m/m
          R_edge(2 m, 600 kN/m, 1.02 m): 336.02 kN/m
          M_edge(2 m, 600 kN/m, 1.02 m): 358.69 kN*m/m
          R_edge(2 m, 600 kN/m, -1.02 m): 64 kN/m
          M_edge(2 m, 600 kN/m, -1.02 m): 41.387 kN*m/m
          R_edge(4 m, 600 kN/m, 2 m): 600 kN/m
          M_edge(4 m, 600 kN/m, 2 m): 1800 kN*m/m
          R_edge(4 m, 600 kN/m, -2 m): 66.667 kN/m
          M_edge(4 m, 600 kN/m, -2 m): 22.222 kN*m/m
          R_edge(2 m, 600 kN/m, 2 m): 533.33 kN/m
          M_edge(2 m, 600 kN/m, 2 m): 622.22 kN*m/m

  - id: water-under-the-slab
    refs: ["7.4.3(3)"]
    title: {en: Water pressure under the two ends of the slab, es: Presión del agua bajo los dos extremos de la zapata}
    defines:
      u_toe:
        - {when: base_submerged, then: backfill.gamma_w * h_water}
        - {otherwise: 0 kPa}
      u_heel:
        - {when: base_submerged, then: backfill.gamma_w * backfill.H_w}
        - {otherwise: 0 kPa}
    examples:
      - given: &wet {shape: cantilever, spread_base: true, backfill.gamma_w: 10 kN/m3, h_water: 1 m, backfill.H_w: 3 m}
        expect: {u_toe: 10 kPa, u_heel: 30 kPa}
      - {given: {<<: *wet, h_water: 0 m, backfill.H_w: 0 m}, expect: {u_toe: 0 kPa, u_heel: 0 kPa}}

  - id: toe-forces
    refs: ["7.4.3(3)"]
    scope: wall_signs
    title: {en: Shear and moment in the toe, es: Cortante y momento en la puntera}
    applies: L_toe > 0 m and in_contact
    assumption:
      en: No soil or water on the toe relieves it, and its shear is taken at the face of the stem.
      es: No alivian la puntera ni el suelo ni el agua sobre ella, y su cortante se toma en la cara del alzado.
    defines:
      V_toe: R_edge(L_toe, N_Ed, M_Ed / N_Ed) + (u_toe + (u_heel - u_toe) * L_toe / (2 * B) - f_v * gamma_c * t_base) * L_toe
      M_toe: M_edge(L_toe, N_Ed, M_Ed / N_Ed) + (u_toe + (u_heel - u_toe) * L_toe / (3 * B) - f_v * gamma_c * t_base) * L_toe**2 / 2
    examples:
      - given: &slab
          {shape: cantilever, type: flexible, B: 6 m, L_toe: 2 m, L_heel: 3 m, t_base: 0.8 m, gamma_c: 25 kN/m3, u_toe: 6 kPa, u_heel: 24 kPa, f_v: 1.1,
           N_Ed: 600 kN/m, M_Ed: 300 kN*m/m, W_fill: 300 kN/m, M_fill: 460 kN*m/m, W_q: 30 kN/m, P_v: 40 kN/m}
        expect: {V_toe: 240.67 kN/m, M_toe: 249.78 kN*m/m}
        tolerance: 0.005 %

  - id: heel-forces
    refs: ["7.4.3(3)"]
    scope: wall_signs
    title: {en: Shear and moment in the heel, es: Cortante y momento en el talón}
    applies: L_heel > 0 m and in_contact
    assumption:
      en: The heel carries all the fill above it, and at its end the downward part of the thrust. Its shear is taken at the face of the stem.
      es: El talón soporta todo el relleno sobre él y, en su extremo, la componente descendente del empuje. Su cortante se toma en la cara del alzado.
    defines:
      V_heel: >-
        f_v * (W_fill + W_q + gamma_c * t_base * L_heel) + P_v
        - R_edge(L_heel, N_Ed, -M_Ed / N_Ed) - (u_heel + (u_toe - u_heel) * L_heel / (2 * B)) * L_heel
      M_heel: >-
        f_v * (M_fill + (W_q + gamma_c * t_base * L_heel) * L_heel / 2) + P_v * L_heel
        - M_edge(L_heel, N_Ed, -M_Ed / N_Ed) - (u_heel + (u_toe - u_heel) * L_heel / (3 * B)) * L_heel**2 / 2
    examples:
      - {given: *slab, expect: {V_heel: 185.5 kN/m, M_heel: 380 kN*m/m}}

  - id: toe-design-forces
    refs: ["7.4.3(3)", "7.3.2.2(2)"]
    title: {en: "Forces in the toe, for the worse sign", es: "Esfuerzos en la puntera, con el signo pésimo"}
    applies: L_toe > 0 m and all(wall_signs.in_contact, wall_signs)
    defines:
      M_Ed_toe: max(largest(wall_signs.M_toe, wall_signs), 0 kN*m/m)
      V_Ed_toe: largest(abs(wall_signs.V_toe), wall_signs)
    examples:
      - given: {shape: cantilever, wall_signs: [{M_toe: 50 kN*m/m, V_toe: 80 kN/m}, {M_toe: 60 kN*m/m, V_toe: -90 kN/m}]}
        expect: {M_Ed_toe: 60 kN*m/m, V_Ed_toe: 90 kN/m}

  - id: heel-design-forces
    refs: ["7.4.3(3)", "7.3.2.2(2)"]
    title: {en: "Forces in the heel, for the worse sign", es: "Esfuerzos en el talón, con el signo pésimo"}
    applies: L_heel > 0 m and all(wall_signs.in_contact, wall_signs)
    defines:
      M_Ed_heel: max(largest(wall_signs.M_heel, wall_signs), 0 kN*m/m)
      V_Ed_heel: largest(abs(wall_signs.V_heel), wall_signs)
    examples:
      - given: {shape: cantilever, wall_signs: [{M_heel: 50 kN*m/m, V_heel: 80 kN/m}, {M_heel: 60 kN*m/m, V_heel: -90 kN/m}]}
        expect: {M_Ed_heel: 60 kN*m/m, V_Ed_heel: 90 kN/m}

  # The stresses are those of a heavily reinforced slab of ordinary concrete, with links.
  - id: slab-can-be-reinforced
    refs: ["7.4.3(3)"]
    scope: wall
    title: {en: A slab whose bars are not given is thick enough for some, es: Una zapata cuyas barras no se dan tiene canto suficiente para armarla}
    applies: not reinforced_slab and all(known(wall_signs.in_contact) and wall_signs.in_contact, wall_signs)
    guard: >-
      (L_toe == 0 m or M_Ed_toe <= 6 MPa * t_base**2 and V_Ed_toe <= 3 MPa * t_base)
      and (L_heel == 0 m or M_Ed_heel <= 6 MPa * t_base**2 and V_Ed_heel <= 3 MPa * t_base)
    says:
      en: With any bars, {t_base} of concrete resists at most {6 MPa * t_base**2} and {3 MPa * t_base}, which the toe or the heel exceeds.
      es: Con cualquier armado, {t_base} de hormigón resisten como mucho {6 MPa * t_base**2} y {3 MPa * t_base}, que la puntera o el talón superan.
    examples:
      - given: &full
          {shape: cantilever, t_base: 0.5 m, L_toe: 1 m, L_heel: 2 m, wall_signs: [{in_contact: true}, {in_contact: true}],
           M_Ed_toe: 1500 kN*m/m, V_Ed_toe: 1500 kN/m, M_Ed_heel: 1500 kN*m/m, V_Ed_heel: 1500 kN/m}
        expect: {status: computed}
      - {given: {<<: *full, M_Ed_toe: 1510 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *full, V_Ed_toe: 1510 kN/m}, expect: {status: doubtful}}
      - {given: {<<: *full, M_Ed_heel: 1510 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *full, V_Ed_heel: 1510 kN/m}, expect: {status: doubtful}}
