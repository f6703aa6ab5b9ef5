# Walls that are called rigid, and periods that are given, against the dimensions.
code: EN1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - id: estimated-wall-period
    refs: ["4.3.2(2)"]
    title: {en: Estimate of the period of the wall from its mass, es: Estimación del periodo de la pared a partir de su masa}
    applies: >-
      support == "ground" and shape != "horizontal_cylinder" and (method == "rigid" or given(T_imp) or given(C_i) or given(omega_f) or given(d_f))
    defines:
      E_wall:
        - {when: known(E), then: E}
        - {when: not known(E) and material == "steel", then: 210 GPa}
        - {otherwise: 30 GPa}
      T_wall:
        # (A.35), with a curve through Table A.2 that ends in a ring when squat and in a beam when slender.
        - when: shape == "vertical_cylinder"
          then: H * sqrt((20 / gamma + 18 + 2.7 * gamma**2) * rho * R / (E_wall * s_mean))
        # A plate with its impulsive liquid, fixed at its foot and sides, and propped by any roof.
        - when: shape == "rectangular" and fixed_roof
          then: >-
            2 * pi * sqrt(12 * (m_w / A_wall + m_i / (4 * B * H)) / (E_wall * s_mean**3)
            / ((15.4 / H_top**2)**2 + (22.4 / (2 * B)**2)**2))
        - otherwise: >-
            2 * pi * sqrt(12 * (m_w / A_wall + m_i / (4 * B * H)) / (E_wall * s_mean**3)
            / ((5 / H_top**2)**2 + (22.4 / (2 * B)**2)**2))
    examples:
      - given: &round {shape: vertical_cylinder, material: reinforced_concrete, R: 8 m, H: 4 m, rho: 1000 kg/m3, s_mean: 300 mm}
        expect: {E_wall: 30 GPa, T_wall: 0.028888 s}
      - {given: {<<: *round, H: 24 m, E: 33 GPa}, expect: {E_wall: 33 GPa, T_wall: 0.15097 s}}
      - {given: {material: steel}, expect: {E_wall: 210 GPa}}
      - given: &box {shape: rectangular, material: reinforced_concrete, B: 10 m, H: 5 m, H_top: 6 m, s_mean: 400 mm, m_w: 500 t, A_wall: 500 m2,
          m_i: 550 t, fixed_roof: true}
        expect: {T_wall: 0.070506 s}
      - {given: {<<: *box, fixed_roof: false}, expect: {T_wall: 0.20312 s}}
      - {given: {<<: *box, B: 2 m, m_i: 110 t}, expect: {T_wall: 0.020779 s}}
      - {given: {<<: *box, B: 2 m, m_i: 110 t, fixed_roof: false}, expect: {T_wall: 0.021621 s}}

  - id: steel-wall-is-rigid
    refs: ["4.3.2(2)"]
    title: {en: The steel wall is too stiff to amplify the motion, es: La pared de acero es tan rígida que no amplifica el movimiento}
    applies: method == "rigid" and material == "steel" and not base_isolated and known(T_wall)
    guard: T_wall <= 0.05 s
    says:
      en: The wall is taken as rigid, at {a_imp}, but its period is about {T_wall}, where the spectrum gives {a_h(T_wall, xi_imp)}.
      es: La pared se supone rígida, con {a_imp}, pero su periodo es de unos {T_wall}, donde el espectro da {a_h(T_wall, xi_imp)}.
    examples:
      - {given: {T_wall: 0.05 s}, expect: {status: computed}}
      - {given: {T_wall: 0.05035 s}, expect: {status: doubtful}}

  # A rigid tank takes no q, which leaves room for some amplification. Earth stiffens a buried wall.
  - id: concrete-wall-is-rigid
    refs: ["4.3.2(2)"]
    title: {en: The concrete wall is too stiff to amplify the motion, es: La pared de hormigón es tan rígida que no amplifica el movimiento}
    applies: method == "rigid" and material != "steel" and not base_isolated and known(T_wall) and not (given(buried) and buried)
    guard: T_wall <= 0.07 s or site.Sd(min(T_wall, site.T_peak), 1.5) <= 1.25 * max(a_imp, site.a_max)
    says:
      en: The wall is taken as rigid, at {a_imp}, but its period is about {T_wall}, where even q = 1.5 leaves {site.Sd(min(T_wall, site.T_peak), 1.5)}.
      es: La pared se supone rígida, con {a_imp}, pero su periodo es de unos {T_wall}, donde incluso con q = 1,5 quedan {site.Sd(min(T_wall, site.T_peak), 1.5)}.
    examples:
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, a_imp: 2.4 m/s2, T_wall: 0.087 s}, expect: {status: computed}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 2, a_imp: 2.7 m/s2, T_wall: 0.07 s}, expect: {status: computed}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, a_imp: 2.4 m/s2, T_wall: 0.088 s}, expect: {status: doubtful}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 2, a_imp: 2.7 m/s2, T_wall: 0.0705 s}, expect: {status: doubtful}}

  # A flat steel wall owes its stiffness to ribs, which its mass does not reveal.
  - id: period-fits-the-wall
    refs: ["4.3.2(2)"]
    title: {en: A given period or deflection fits the wall, es: Un periodo o una flecha dados concuerdan con la pared}
    applies: known(T_wall) and method != "rigid" and not base_isolated and (shape == "vertical_cylinder" or material != "steel")
    guard: T_wall / 3 <= T_imp <= 3 * T_wall
    says:
      en: The impulsive period is {T_imp}, but a wall {s_mean} thick has about {T_wall}.
      es: El periodo impulsivo es {T_imp}, pero una pared de {s_mean} tiene unos {T_wall}.
    examples:
      - {given: {T_wall: 0.3 s, T_imp: 0.1 s}, expect: {status: computed}}
      - {given: {T_wall: 0.3 s, T_imp: 0.9 s}, expect: {status: computed}}
      - {given: {T_wall: 0.3 s, T_imp: 0.0993 s}, expect: {status: doubtful}}
      - {given: {T_wall: 0.3 s, T_imp: 0.9063 s}, expect: {status: doubtful}}

  - id: sloshing-period-fits-the-tank
    refs: ["4.3.2(2)"]
    title: {en: A given sloshing period fits the tank, es: Un periodo convectivo dado concuerda con el depósito}
    applies: given(T_con) and known(gamma)
    guard: T_con <= 1.4 * 2 * pi * sqrt(H / gamma / (g * lambda_1 * tanh(lambda_1 * gamma)))
    says:
      en: The sloshing period is given as {T_con}, but a cylinder of this size has {2 * pi * sqrt(H / gamma / (g * lambda_1 * tanh(lambda_1 * gamma)))}.
      es: El periodo convectivo dado es {T_con}, pero un cilindro de este tamaño tiene {2 * pi * sqrt(H / gamma / (g * lambda_1 * tanh(lambda_1 * gamma)))}.
    examples:
      - {given: {H: 4 m, gamma: 0.8, T_con: 4.877 s}, expect: {status: computed}}
      - {given: {H: 4 m, gamma: 0.8, T_con: 4.9111 s}, expect: {status: doubtful}}
