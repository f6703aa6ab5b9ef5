code: EN1998-4
scope: tank
topic: {en: Masses and periods, es: Masas y periodos}
basis: text
clauses:
  - id: rectangular-liquid
    refs: [A.4.1]
    applies: shape == "rectangular"
    title: {en: A rectangular tank is divided like a cylinder of radius L, es: Un depósito rectangular se reparte como un cilindro de radio L}
    assumption:
      en: Masses and heights are those of a cylinder of radius L, as the standard allows. Forces and pressures are for the action along L.
      es: Las masas y alturas son las de un cilindro de radio L, como permite la norma. Las fuerzas y presiones son las de la acción según L.
    defines:
      gamma: H / L
      m: rho * 2 * L * 2 * B * H
      L_eq: L
      H_eq: H
    examples:
      - {given: {L: 6 m, B: 4 m, H: 3 m, rho: 1000 kg/m3}, expect: {gamma: 0.5, m: 288 t, L_eq: 6 m, H_eq: 3 m}}

  - id: rectangle-sloshing
    refs: [A.4.1]
    equation: A.46
    basis: derived
    applies: shape != "vertical_cylinder" and liquid_model != "solid"
    title: {en: First sloshing period of a rectangle, es: Primer periodo convectivo de un rectángulo}
    defines:
      T_slosh(half_length, depth): 2 * pi * sqrt(half_length / g / (pi / 2 * tanh(pi / 2 * depth / half_length)))
    examples:
      - {expect: {"T_slosh(6 m, 3 m)": 4.8415 s}}

  - id: rectangular-sloshing-period
    refs: [A.4.1]
    applies: shape != "vertical_cylinder" and liquid_model != "solid"
    title: {en: Sloshing period in the direction of the action, es: Periodo convectivo en la dirección de la acción}
    defines: {T_con: "T_slosh(L_eq, H_eq)"}
    examples:
      - {given: {shape: rectangular, L: 6 m, H: 5 m}, expect: {T_con: 4.2179 s}}

  - id: rectangular-wave-height
    refs: [A.4.1, A.2.1.4]
    basis: derived
    topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}
    applies: shape == "rectangular"
    title: {en: Height of the sloshing wave at a corner, es: Altura de la ola convectiva en una esquina}
    assumption:
      en: (A.15) is used with L and with B for R, and the two waves combine as a root sum of squares.
      es: Se usa (A.15) con L y con B en lugar de R, y las dos olas se combinan con la raíz de la suma de cuadrados.
    defines:
      T_con_B: T_slosh(B, H)
      d_L: 0.84 * L * a_con / g
      d_B:
        - {when: support == "ground", then: "0.84 * B * site.Se(T_con_B, xi_con) / g"}
        # The support amplifies this wave about as much as the other.
        - {when: support == "elevated", then: "0.84 * B * site.Se(T_con_B, xi_con) / g * a_con / site.Se(T_con, xi_con)"}
      d_max: sqrt(d_L**2 + d_B**2)
    examples:
      - given: &basin {shape: rectangular, support: ground, L: 6 m, B: 4 m, H: 5 m, a_con: 0.05 g, xi_con: 0.5 %,
          site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1}
        expect: {T_con_B: 3.2649 s, d_L: 0.252 m, d_B: 0.25995 m, d_max: 0.36205 m}
      - {given: {<<: *basin, support: elevated}, expect: {d_B: 0.28039 m}}

  - id: rectangular-wall-load
    refs: [A.4.2]
    applies: shape == "rectangular" and response_model == "oscillator"
    title: {en: Load under which to find the wall's deflection, es: Carga con la que obtener la flecha de la pared}
    defines:
      q_f: (m_i + m_w) * g / (4 * B * H)
    examples:
      - {given: {m_i: 240 t, m_w: 160 t, B: 4 m, H: 5 m}, expect: {q_f: 49.05 kPa}}

  - id: rectangular-flexible-period
    refs: [A.4.2]
    equation: A.47
    applies: shape == "rectangular" and response_model == "oscillator"
    title: {en: Impulsive period from the wall's deflection, es: Periodo impulsivo a partir de la flecha de la pared}
    defines:
      T_imp: 2 * pi * sqrt(d_f / g)
    examples:
      - {given: {d_f: 9.81 mm}, expect: {T_imp: 0.19869 s}}

  - id: other-direction
    refs: [A.4.3, A.5]
    covers: other_direction
    kind: requirement
    topic: {en: Model of the tank, es: Modelo del depósito}
    applies: shape != "vertical_cylinder"
    title:
      en: The tank is also checked in the other horizontal direction, and the effects of both are combined
      es: El depósito se comprueba también en la otra dirección horizontal, y se combinan los efectos de ambas
