code: EN1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: text
applies: response_model == "elevated"
clauses:
  - id: elevated-rigid-mass
    refs: [A.6]
    title: {en: The impulsive mass moves with the tank and part of its support, es: La masa impulsiva se mueve con el depósito y parte de su apoyo}
    assumption:
      en: The walls are rigid and tank.method is not used. Q and M′ act at the foot of the support, and M just above the tank's floor.
      es: Las paredes son rígidas y no se usa tank.method. Q y M′ actúan en el pie del apoyo, y M justo sobre el fondo del depósito.
    defines:
      m_1: m_i + m_w + m_r + m_s
      S_1: m_i * h_i + m_w * h_w + m_r * h_r
      S_1_base: m_i * h_i_base + m_w * h_w + m_r * h_r + m_1 * h_s
    examples:
      - given: {m_i: 100 t, m_w: 50 t, m_r: 10 t, m_s: 40 t, h_i: 2 m, h_i_base: 4 m, h_w: 2.5 m, h_r: 5 m, h_s: 20 m}
        expect: {m_1: 200 t, S_1: 375 t*m, S_1_base: 4575 t*m}

  - id: elevated-springs
    refs: [A.6]
    applies: liquid_model != "solid"
    title: {en: A spring ties the sloshing mass to the tank, es: Un muelle une la masa convectiva al depósito}
    defines:
      omega_c: 2 * pi / T_con
      K_c: omega_c**2 * m_c
      omega_s: sqrt((k_s + K_c) / m_1)
      omega_gap: sqrt((omega_s**2 - omega_c**2)**2 + 4 * omega_c**2 * K_c / m_1)
    examples:
      - given: &tower {response_model: elevated, liquid_model: series, m_1: 200 t, m_c: 100 t, k_s: 4000 kN/m, T_con: 3.14159 s}
        expect: {omega_c: 2 1/s, K_c: 400 kN/m, omega_s: 4.6904 1/s, omega_gap: 18.868 1/s2}

  - id: elevated-modes
    refs: [A.6]
    scope: tank_modes
    basis: derived
    applies: liquid_model != "solid"
    title: {en: The two modes of the tank and its sloshing mass, es: Los dos modos del depósito y su masa convectiva}
    valid: k_s / (m_1 + m_c) > omega_c**2  # then most of the slower mode's strain energy is in the sloshing spring
    outside:
      en: The support is so soft that the slower mode is no longer the sloshing one, and the damping of each is unknown.
      es: El apoyo es tan flexible que el modo más lento ya no es el convectivo, y se desconoce el amortiguamiento de cada uno.
    defines:
      omega:
        - {when: row(tank_modes) == 1, then: sqrt((omega_s**2 + omega_c**2 - omega_gap) / 2)}
        - {otherwise: sqrt((omega_s**2 + omega_c**2 + omega_gap) / 2)}
      T: 2 * pi / omega
      u: 1 - (omega / omega_c)**2
      Gamma: (m_1 * u + m_c) / (m_1 * u**2 + m_c)
    examples:
      - given: *tower
        expect:
          omega: [1.8884 1/s, 4.7365 1/s]
          T: [3.3273 s, 1.3266 s]
          u: [0.1085, -4.6085]
          Gamma: [1.189, -0.189]
      - {given: {<<: *tower, k_s: 1190 kN/m}, expect: {omega: [out_of_range, out_of_range]}}
      - {given: {<<: *tower, k_s: 1210 kN/m}, expect: {status: computed}}

  - id: elevated-modal-accelerations
    refs: [A.6, A.2.1.6]
    scope: tank_modes
    basis: derived
    applies: liquid_model != "solid"
    title: {en: Accelerations of the two masses in each mode, es: Aceleraciones de las dos masas en cada modo}
    assumption:
      en: The slower mode is elastic, with the liquid's damping; the faster takes q and the structure's damping. Their peaks add up.
      es: El modo más lento es elástico, con el amortiguamiento del líquido; el más rápido toma q y el de la estructura. Sus máximos se suman.
    defines:
      S_el:
        - {when: row(tank_modes) == 1, then: "site.Se(T, xi_con)"}
        - {otherwise: "site.Se(T, xi_imp)"}
      S_a:
        - {when: row(tank_modes) == 1, then: S_el}
        - {otherwise: "a_h(T, xi_imp)"}
      a_1: Gamma * u * S_a
      a_c: Gamma * S_a
    examples:
      - given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, support: elevated, q: 1.5, xi_imp: 5 %, xi_con: 0.5 %,
          tank_modes: [{T: 3 s, u: 0.1, Gamma: 1.2}, {T: 1 s, u: -4, Gamma: -0.2}]}
        expect: {S_el: [0.8989 m/s2, 3 m/s2], S_a: [0.8989 m/s2, 2 m/s2], a_1: [0.10787 m/s2, 1.6 m/s2], a_c: [1.0787 m/s2, -0.4 m/s2]}

  - id: elevated-response
    refs: [A.6, A.2.1.6]
    basis: derived
    applies: liquid_model != "solid"
    title: {en: Shear and moments of an elevated tank, es: Cortante y momentos de un depósito elevado}
    defines:
      T_imp: last(tank_modes.T, tank_modes)
      a_imp: sum(abs(tank_modes.a_1), tank_modes)
      a_con: sum(abs(tank_modes.Gamma) * tank_modes.S_el, tank_modes)  # q does not lower the wave
      # What a roof holds takes the tank's acceleration, and is left in the sloshing mass too.
      Q:
        - when: not wave_held
          then: k_sway * sum(abs(m_1 * tank_modes.a_1 + m_c * tank_modes.a_c), tank_modes)
        - when: wave_held
          then: k_sway * (sum(abs(m_1 * tank_modes.a_1 + m_c * tank_modes.a_c), tank_modes) + held_share * (m - m_i) * a_imp)
      M:
        - when: not wave_held
          then: sum(abs(S_1 * tank_modes.a_1 + m_c * h_c * tank_modes.a_c), tank_modes)
        - when: wave_held
          then: sum(abs(S_1 * tank_modes.a_1 + m_c * h_c * tank_modes.a_c), tank_modes) + held_share * (m - m_i) * h_c * a_imp
      M_base:
        - when: not wave_held
          then: k_sway * sum(abs(S_1_base * tank_modes.a_1 + m_c * (h_s + h_c_base) * tank_modes.a_c), tank_modes)
        - when: wave_held
          then: >-
            k_sway * (sum(abs(S_1_base * tank_modes.a_1 + m_c * (h_s + h_c_base) * tank_modes.a_c), tank_modes)
            + held_share * (m - m_i) * (h_s + h_c_base) * a_imp)
    examples:
      - given: &modes {k_sway: 1, m_1: 200 t, m_c: 100 t, S_1: 400 t*m, S_1_base: 4500 t*m, h_c: 3 m, h_c_base: 4 m, h_s: 20 m,
          tank_modes: [{T: 3 s, Gamma: 1.25, S_el: 0.8 m/s2, a_1: 0.1 m/s2, a_c: 1 m/s2},
            {T: 1 s, Gamma: -0.25, S_el: 2.4 m/s2, a_1: 1.6 m/s2, a_c: -0.4 m/s2}]}
        expect: {T_imp: 1 s, a_imp: 1.7 m/s2, a_con: 1.6 m/s2, Q: 400 kN, M: 860 kN*m, M_base: 9090 kN*m}
      - given: {<<: *modes, k_sway: 1.2, wave_held: true, held_share: 0.5, m: 300 t, m_i: 100 t}
        expect: {Q: 684 kN, M: 1370 kN*m, M_base: 15804 kN*m}

  - id: elevated-single-mass
    refs: [A.6, A.5]
    basis: derived
    applies: liquid_model == "solid"
    title: {en: An elevated tank with no sloshing is a single mass, es: Un depósito elevado sin ola es una sola masa}
    defines:
      T_imp: 2 * pi * sqrt(m_1 / k_s)
      a_imp: a_h(T_imp, xi_imp)
      Q: k_sway * m_1 * a_imp
      M: S_1 * a_imp
      M_base: k_sway * S_1_base * a_imp
    examples:
      - given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, support: elevated, q: 1, xi_imp: 5 %,
          m_1: 100 t, k_s: 40000 kN/m, k_sway: 1.2, S_1: 150 t*m, S_1_base: 600 t*m}
        expect: {T_imp: 0.31416 s, a_imp: 6 m/s2, Q: 720 kN, M: 900 kN*m, M_base: 4320 kN*m}

  - id: elevated-rotation
    refs: [A.6]
    kind: requirement
    title:
      en: The tank's rotational inertia, which the two masses leave out, is negligible or studied apart
      es: La inercia de rotación del depósito, que las dos masas omiten, es despreciable o se estudia aparte

  - id: conical-tank
    refs: [A.6]
    kind: informative
    title:
      en: An inverted cone may be entered as a cylinder of its volume and its diameter at the surface
      es: Un tronco de cono invertido puede introducirse como un cilindro de igual volumen y diámetro en la superficie
