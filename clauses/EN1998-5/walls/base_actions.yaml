# Statics of a metre of wall. x runs from the toe, y from the underside; moments that tip the wall outwards are positive.
code: EN1998-5
scope: wall
topic: {en: Actions on the base of the wall, es: Esfuerzos en la base del muro}
basis: derived
applies: spread_base
clauses:
  - id: wall-base-submerged
    refs: ["7.4.1(3)"]
    title: {en: Water on either side puts the base below the water table, es: El agua a cualquier lado deja la base bajo el nivel freático}
    defines:
      base_submerged: backfill.H_w > 0 m or h_water > 0 m
    examples:
      - {given: {backfill.H_w: 0 m, h_water: 0 m}, expect: {base_submerged: false}}
      - {given: {backfill.H_w: 0 m, h_water: 1 m}, expect: {base_submerged: true}}

  - id: wall-water-moments
    refs: ["7.4.1(3)", "7.3.2.4(1)"]
    title: {en: Moments of the water about the centre of the base, es: Momentos del agua respecto al centro de la base}
    applies: base_submerged
    assumption:
      en: Uplift varies linearly from heel to toe. The water in front pulls as the fill pushes, and its weight on the wall is left out.
      es: La subpresión varía linealmente del talón a la puntera. El agua del intradós succiona cuando el relleno empuja, y no se cuenta su peso sobre el muro.
    defines:
      U: backfill.gamma_w * (backfill.H_w + h_water) / 2 * B
      M_U: backfill.gamma_w * (backfill.H_w - h_water) * B**2 / 12
      M_w_back:
        - {when: backfill.H_w == 0 m, then: 0 kN*m/m}
        - when: backfill.H_w > 0 m and backfill.pervious
          then: (E_ws * y_ws + E_wd * y_wd) / sin(psi)**2 - (E_ws + E_wd) * cos(psi) / sin(psi) * B / 2
        - otherwise: E_ws * y_ws / sin(psi)**2 - E_ws * cos(psi) / sin(psi) * B / 2
      M_w_front:
        - {when: h_water == 0 m, then: 0 kN*m/m}
        - {otherwise: E_wd_front * 2 / 5 * h_water - E_ws_front * h_water / 3}
    examples:
      - given: &wet
          {spread_base: true, B: 4 m, H: 6 m, psi: 80 deg, h_water: 0 m, k_h: 0.2, k_h_water: 0.3, backfill.H_w: 3 m,
           backfill.gamma_w: 10 kN/m3, backfill.gamma: 20 kN/m3, backfill.gamma_dry: 16 kN/m3, backfill.pervious: true}
        expect: {U: 60 kN/m, M_U: 40 kN*m/m, M_w_front: 0 kN*m/m, M_w_back: 39.819 kN*m/m}
      - {given: {<<: *wet, backfill.pervious: false}, expect: {M_w_back: 30.53 kN*m/m}}
      - given: {<<: *wet, backfill.H_w: 0 m, h_water: 3 m}
        expect: {U: 60 kN/m, M_U: -40 kN*m/m, M_w_back: 0 kN*m/m, M_w_front: -26.1 kN*m/m}

  - id: wall-water-actions
    refs: ["7.4.1(3)", "7.3.2.4(1)"]
    title: {en: Net actions of the water on the wall, es: Esfuerzos netos del agua sobre el muro}
    defines:
      V_w:
        - {when: h_water == 0 m, then: E_ws + E_wd}
        - {otherwise: E_ws + E_wd - E_ws_front + E_wd_front}
      N_w:
        - {when: base_submerged, then: (E_ws + E_wd) * cos(psi) / sin(psi) - U}
        - {otherwise: 0 kN/m}
      M_w:
        - {when: base_submerged, then: M_w_back + M_w_front + M_U}
        - {otherwise: 0 kN*m/m}
    examples:
      - given: {<<: *wet, h_water: 3 m, M_w_back: 40 kN*m/m, M_w_front: -25 kN*m/m, M_U: 5 kN*m/m}
        expect: {V_w: 26.25 kN/m, N_w: -110.21 kN/m, M_w: 20 kN*m/m}
      - {given: {<<: *wet, backfill.H_w: 0 m}, expect: {V_w: 0 kN/m, N_w: 0 kN/m, M_w: 0 kN*m/m}}

  - id: wall-thrust-resultant
    refs: ["7.4.1(3)"]
    scope: wall_signs
    title: {en: Resultant of earth and surcharge on the back, es: Resultante de tierras y sobrecarga en el trasdós}
    applies: not rigid
    valid: type == "flexible" or type in ("gravity_300", "gravity_200") and soil.type != "rock"
    outside:
      en: "These statics are for a free gravity or flexible wall. A gravity wall on rock is rigid: set wall.type: gravity_fixed"
      es: "Este equilibrio vale para muros libres, de gravedad o flexibles. Uno de gravedad sobre roca es rígido: ponga wall.type: gravity_fixed"
    assumption:
      en: The back is one plane that rises from the heel, and the base is level.
      es: El trasdós es un plano que arranca del talón, y la base es horizontal.
    defines:
      P: E_earth + E_surcharge
      y_P: (E_s * y_s + (E_earth - E_s) * y_d + E_surcharge * H_back / 2) / P
      x_P: B - y_P * cos(psi) / sin(psi)
      P_h: P * sin(psi - delta_d)
      P_v: P * cos(psi - delta_d)
    examples:
      - given:
          {type: flexible, H: 6 m, B: 4 m, psi: 80 deg, delta_d: 20 deg, E_s: 120 kN/m, y_s: 2 m, y_d: 3 m,
           E_earth: 180 kN/m, E_surcharge: 20 kN/m}
        expect: {P: 200 kN/m, y_P: 2.4 m, x_P: 3.5768 m, P_h: 173.21 kN/m, P_v: 100 kN/m}
      - {given: {type: gravity_200, soil.type: rock}, expect: {P: [out_of_range, out_of_range]}}
      - {given: {type: abutment, spread_base: true, rigid: false}, expect: {P: [out_of_range, out_of_range]}}

  - id: earth-moment
    refs: ["7.3.2.3(3)"]
    title: {en: Moment of earth and surcharge about the underside, es: Momento de tierras y sobrecarga respecto a la cara inferior}
    applies: rigid
    defines:
      M_thrust: E_s * y_s + Delta_P_d * y_d + E_q * H_back / 2
    examples:
      - {given: {H: 6 m, E_s: 120 kN/m, y_s: 2 m, y_d: 3 m, Delta_P_d: 60 kN/m, E_q: 20 kN/m}, expect: {M_thrust: 480 kN*m/m}}

  - id: rigid-wall-resultant
    refs: ["7.4.1(3)", "7.3.2.1(3)"]
    scope: wall_signs
    title: {en: Resultant of earth at rest and surcharge on the back, es: Resultante de tierras al reposo y sobrecarga en el trasdós}
    applies: rigid
    valid: type in ("gravity_fixed", "flexible")
    outside:
      en: These statics are for a gravity wall on rock or a stiff cantilever, with nothing but its base to hold it
      es: Este equilibrio vale para un muro de gravedad sobre roca o una ménsula rígida, sujetos solo por su base
    assumption:
      en: Soil at rest puts no friction on the back, and the base is level.
      es: El suelo en reposo no roza en el trasdós, y la base es horizontal.
    defines:
      P: E_s + Delta_P_d + E_q
      y_P: M_thrust / P
      x_P: B
      P_h: P
      P_v: 0 kN/m
    examples:
      - given: {type: gravity_fixed, H: 6 m, B: 4 m, E_s: 120 kN/m, y_s: 2 m, y_d: 3 m, Delta_P_d: 60 kN/m, E_q: 20 kN/m}
        expect: {P: [200 kN/m, 200 kN/m], y_P: [2.4 m, 2.4 m], x_P: [4 m, 4 m], P_h: [200 kN/m, 200 kN/m], P_v: [0 kN/m, 0 kN/m]}
      - {given: {type: basement, spread_base: true}, expect: {P: [out_of_range, out_of_range]}}

  - id: surcharge-on-the-heel
    refs: ["7.4.1(3)", "7.3.2.1(1)"]
    scope: wall_signs
    title: {en: Surcharge that stands on the heel, es: Sobrecarga situada sobre el talón}
    applies: shape == "cantilever"
    defines:
      W_q:
        - {when: row(wall_signs) == 1, then: backfill.q * L_heel}
        - {when: row(wall_signs) != 1 and backfill.q == 0 kPa, then: 0 kN/m}
        - otherwise: 0 kN/m
          assumption:
            en: With the vertical action upwards, the surcharge stands only behind the heel, where it pushes and holds nothing down.
            es: Con la acción vertical hacia arriba, la sobrecarga solo está tras el talón, donde empuja sin estabilizar.
    examples:
      - {given: {shape: cantilever, backfill.q: 10 kPa, L_heel: 2 m}, expect: {W_q: [20 kN/m, 0 kN/m]}}
      - {given: {shape: cantilever, backfill.q: 0 kPa, L_heel: 2 m}, expect: {W_q: [0 kN/m, 0 kN/m]}}

  - id: wall-base-actions
    refs: ["7.4.1(3)", "7.3.2.2(1)"]
    scope: wall_signs
    title: {en: "Actions on the base, with the wall's own inertia", es: "Esfuerzos en la base, con la inercia del propio muro"}
    valid: y_G < H_back and x_G < B - y_G * cos(psi) / sin(psi)
    outside:
      en: The centre of gravity must lie below the top of the wall and in front of its back
      es: El centro de gravedad debe quedar bajo la coronación y por delante del trasdós
    defines:
      N_Ed:
        - {when: shape != "cantilever", then: f_v * W + P_v + N_w}
        - {otherwise: f_v * (W + W_q) + P_v + N_w}
      V_Ed:
        - {when: shape != "cantilever", then: k_h * W + P_h + V_w}
        - {otherwise: k_h * (W + W_q) + P_h + V_w}
      M_Ed:
        - {when: shape != "cantilever", then: k_h * W * y_G + f_v * W * (B / 2 - x_G) + P_h * y_P + P_v * (B / 2 - x_P) + M_w}
        - otherwise: >-
            k_h * (W * y_G + W_q * (H + H_back) / 2) + f_v * (W * (B / 2 - x_G) - W_q * (B - L_heel) / 2)
            + P_h * y_P + P_v * (B / 2 - x_P) + M_w
    examples:
      - given: &loaded
          {H: 6 m, B: 4 m, psi: 80 deg, W: 400 kN/m, x_G: 2.5 m, y_G: 2.5 m, k_h: 0.2, k_v: 0.1, P_h: 150 kN/m, P_v: 50 kN/m,
           x_P: 3.6 m, y_P: 2.4 m, N_w: -30 kN/m, V_w: 10 kN/m, M_w: 20 kN*m/m}
        expect: {N_Ed: 460 kN/m, V_Ed: 240 kN/m, M_Ed: 280 kN*m/m}
      - given: {<<: *loaded, shape: cantilever, W_q: 20 kN/m, L_heel: 2 m, H_back: 7 m}
        expect: {N_Ed: 482 kN/m, V_Ed: 244 kN/m, M_Ed: 284 kN*m/m}
      - {given: {H: 6 m, y_G: 6 m}, expect: {M_Ed: [out_of_range, out_of_range]}}
      - {given: {H: 6 m, B: 4 m, psi: 80 deg, x_G: 3.6 m, y_G: 2.5 m}, expect: {M_Ed: [out_of_range, out_of_range]}}
