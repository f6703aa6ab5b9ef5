code: EN1998-4
scope: tank
topic: {en: Masses and periods, es: Masas y periodos}
basis: secondary
applies: shape == "vertical_cylinder"
clauses:
  - id: fitted-frequency
    refs: [A.3.1]
    equation: A.24
    basis: unconfirmed
    applies: response_model in ("oscillator", "split") and material == "steel"
    title: {en: Approximate frequency of a steel tank with its liquid, es: Frecuencia aproximada de un depósito de acero con su líquido}
    defines:
      omega_fit: 2 * pi * sqrt(E * s_third / (rho * H)) / (2 * R * (0.157 * gamma**2 + gamma + 1.49))
    examples:
      - given: &steel {shape: vertical_cylinder, material: steel, E: 200 GPa, s_third: 10 mm, rho: 1000 kg/m3, R: 5 m, H: 10 m}
        expect: {omega_fit: 68.235 1/s}

  - id: flexible-period-coefficient
    refs: [A.3.1]
    basis: text
    applies: &tabulated liquid_model == "series" and response_model in ("oscillator", "split") and 0.3 <= gamma <= 3
    title: {en: Coefficient of the impulsive period by H/R, es: Coeficiente del periodo impulsivo según H/R}
    table:
      number: A.2
      by: gamma
      interpolate: true
      columns: [C_i]
      rows: [[0.3, 9.28], [0.5, 7.74], [0.7, 6.97], [1.0, 6.36], [1.5, 6.06], [2.0, 6.21], [2.5, 6.56], [3.0, 7.03]]
    examples:
      - {given: &flexible {shape: vertical_cylinder, response_model: oscillator, liquid_model: series, gamma: 0.3}, expect: {C_i: 9.28}}
      - {given: {<<: *flexible, gamma: 0.4}, expect: {C_i: 8.51}}
      - {given: {<<: *flexible, gamma: 0.85}, expect: {C_i: 6.665}}
      - {given: {<<: *flexible, gamma: 1.75}, expect: {C_i: 6.135}}
      - {given: {<<: *flexible, gamma: 2.75}, expect: {C_i: 6.795}}
      - {given: {<<: *flexible, gamma: 3.01}, expect: {status: not_applicable}}

  - id: tabulated-frequency
    refs: [A.3.1]
    equation: A.35
    basis: derived
    applies: *tabulated
    title: {en: "Frequency by Table A.2, with the thickness at H/3", es: "Frecuencia según la tabla A.2, con el espesor a H/3"}
    defines:
      omega_table: 2 * pi * sqrt(s_third / R) * sqrt(E) / (C_i * sqrt(rho) * H)
    examples:
      - {given: {<<: *steel, C_i: 9.28, gamma: 0.3}, expect: {omega_table: 42.822 1/s}}
      - {given: {gamma: 3.01}, expect: {status: not_applicable}}

  - id: flexible-frequency
    refs: [A.3.1]
    basis: derived
    applies: response_model in ("oscillator", "split")
    title: {en: The frequency with the greater response governs, es: Rige la frecuencia de mayor respuesta}
    valid: 0.3 <= gamma and (gamma <= 3 or material == "steel")
    outside:
      en: (A.24) is for steel, and is unsafe in a tank too squat for Table A.2. Give tank.omega_f from your own analysis.
      es: (A.24) es para acero, y es insegura en un depósito demasiado bajo para la tabla A.2. Indique tank.omega_f a partir de un análisis propio.
    defines:
      omega_f:
        - {when: gamma > 3, then: omega_fit}
        - when: gamma <= 3 and material == "steel" and site.Se(2 * pi / omega_fit, xi_imp) > site.Se(2 * pi / omega_table, xi_imp)
          then: omega_fit
        - otherwise: omega_table
          assumption:
            en: The period is that of Table A.2. (A.24) is for steel alone, and gives a shorter one and no greater forces.
            es: El periodo es el de la tabla A.2. (A.24) es solo para acero, y da uno más corto y fuerzas no mayores.
    examples:
      - given: &both {material: steel, gamma: 0.3, omega_fit: 70 1/s, omega_table: 50 1/s,
          site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, xi_imp: 5 %}
        expect: {omega_f: 50 1/s}
      - {given: {<<: *both, gamma: 0.299}, expect: {omega_f: out_of_range}}
      - {given: {<<: *both, gamma: 3}, expect: {omega_f: 50 1/s}}
      - {given: {<<: *both, gamma: 3.01}, expect: {omega_f: 70 1/s}}
      - {given: {<<: *both, omega_fit: 12.1 1/s, omega_table: 12 1/s}, expect: {omega_f: 12.1 1/s}}
      - {given: {<<: *both, omega_fit: 50.5 1/s}, expect: {omega_f: 50 1/s}}
      - {given: {<<: *both, omega_fit: 49.5 1/s}, expect: {omega_f: 49.5 1/s}}
      - given: &concrete {<<: *both, material: reinforced_concrete, gamma: 3, omega_fit: 12.1 1/s, omega_table: 12 1/s}
        expect: {omega_f: 12 1/s}
      - {given: {<<: *concrete, gamma: 3.01}, expect: {omega_f: out_of_range}}

  - id: flexible-period
    refs: [A.3.1]
    basis: text
    applies: response_model in ("oscillator", "split")
    title: {en: Period of the flexible mode, es: Periodo del modo flexible}
    defines: {T_imp: 2 * pi / omega_f}
    examples:
      - {given: {omega_f: 31.416 1/s}, expect: {T_imp: 0.2 s}}

  - id: mode-shape
    refs: [A.3.1]
    equation: A.18
    basis: derived
    applies: response_model == "split"
    title: {en: "Assumed mode shape, f = f_0 + f_1 ς + f_2 ς²", es: "Forma modal supuesta, f = f_0 + f_1 ς + f_2 ς²"}
    table:
      by: mode_shape
      columns: [f_0, f_1, f_2]
      rows:
        - [linear, 0, 1, 0]
        - [shear, 0, 2, -1]
        - [bulging, 0, 4, -4]
    examples:
      - {given: {mode_shape: linear}, expect: {f_0: 0, f_1: 1, f_2: 0}}
      - {given: {mode_shape: shear}, expect: {f_0: 0, f_1: 2, f_2: -1}}
      - {given: {mode_shape: bulging}, expect: {f_0: 0, f_1: 4, f_2: -4}}

  - id: mode-shape-is-a-first-mode
    refs: [A.3.1]
    basis: derived
    title: {en: A given mode shape is that of a wall held at its foot, es: Una forma modal dada es la de una pared sujeta en su pie}
    applies: response_model == "split" and (given(f_0) or given(f_1) or given(f_2))
    # Mid-height moves at least as much as the foot, and neither end swings back by more than a tenth of it.
    guard: >-
      f_0 + f_1 / 2 + f_2 / 4 != 0 and -0.1 <= f_0 / (f_0 + f_1 / 2 + f_2 / 4) <= 1
      and (f_0 + f_1 + f_2) / (f_0 + f_1 / 2 + f_2 / 4) >= -0.1
    says:
      en: >-
        The mode shape is {f_0} at the foot, {f_0 + f_1 / 2 + f_2 / 4} at mid-height and {f_0 + f_1 + f_2} at the surface,
        but a first mode grows from the foot and keeps its sign.
      es: >-
        La forma modal vale {f_0} en el pie, {f_0 + f_1 / 2 + f_2 / 4} a media altura y {f_0 + f_1 + f_2} en la superficie,
        pero un primer modo crece desde el pie y mantiene su signo.
    examples:
      - {given: {response_model: split, f_0: 1, f_1: -1, f_2: 0}, expect: {status: doubtful}}
      - {given: {response_model: split, f_0: 0, f_1: 1, f_2: -2}, expect: {status: doubtful}}
      - {given: {response_model: split, f_0: 1, f_1: -1, f_2: 2}, expect: {status: computed}}
      - {given: {response_model: split, f_0: 1, f_1: -1, f_2: 1.99}, expect: {status: doubtful}}
      - {given: {response_model: split, f_0: -0.1, f_1: 4.4, f_2: -4.4}, expect: {status: computed}}
      - {given: {response_model: split, f_0: -0.101, f_1: 4.202, f_2: -4}, expect: {status: doubtful}}
      - {given: {response_model: split, f_0: 0, f_1: 4.101, f_2: -4.202}, expect: {status: doubtful}}

  - id: mode-shape-holds
    refs: [A.3.1]
    kind: requirement
    basis: text
    applies: response_model == "split"
    title:
      en: The assumed mode shape is close to the one that a shell analysis converges to
      es: La forma modal supuesta es próxima a aquella a la que converge un cálculo de la lámina

  - id: flexible-participation
    refs: [A.3.1]
    equation: A.20 to A.22
    applies: response_model == "split"
    title: {en: Participation of the flexible mode, es: Participación del modo flexible}
    assumption:
      en: The mode shape is not iterated, and a linear one can give 15 % too little shear. The wall counts with its thickness at H/3.
      es: La forma modal no se itera, y la lineal puede dar un cortante un 15 % menor que el real. La pared cuenta con su espesor a H/3.
    defines:
      wall_ratio: rho_s * s_third / (rho * R)
      f_mean: f_0 + f_1 / 2 + f_2 / 3
      f_square_mean: f_0**2 + f_0 * f_1 + (f_1**2 + 2 * f_0 * f_2) / 3 + f_1 * f_2 / 2 + f_2**2 / 5
      psi: >-
        (wall_ratio * f_mean + flexible_force(gamma, f_0, f_1, f_2))
        / (wall_ratio * f_square_mean + flexible_inertia(gamma, f_0, f_1, f_2))
    examples:
      - given: {<<: *steel, rho_s: 7850 kg/m3, f_0: 0.5, f_1: 2, f_2: -0.8}
        expect: {wall_ratio: 0.0157, f_mean: 1.2333, f_square_mean: 1.6447, psi: 0.82487}
      - {given: {<<: *steel, rho_s: 7850 kg/m3, f_0: 1, f_1: 0, f_2: 0}, expect: {psi: 1}}

  - id: flexible-mass
    refs: [A.3.1]
    equation: A.26, A.28
    basis: derived
    applies: response_model == "split"
    title: {en: Flexible mass and its heights, es: Masa flexible y sus alturas}
    defines:
      m_f: m * psi * flexible_force(gamma, f_0, f_1, f_2)
      h_f: H * flexible_wall_moment(gamma, 0, f_0, f_1, f_2) / flexible_force(gamma, f_0, f_1, f_2)
      h_f_base: h_f + H * flexible_base_moment(gamma, f_0, f_1, f_2) / flexible_force(gamma, f_0, f_1, f_2)
    examples:
      - given: {gamma: 2, H: 10 m, m: 800 t, psi: 1.5, f_0: 0, f_1: 1, f_2: 0}
        expect: {m_f: 386.93 t, h_f: 5.256 m, h_f_base: 5.681 m}

  - id: effective-density
    refs: [A.3.1]
    equation: A.23
    scope: tank_points
    topic: {en: Wall pressures, es: Presiones sobre la pared}
    applies: has(tank_points) and response_model == "split" and 0 m < z < H
    title:
      en: Density with which a shell analysis gives the next mode shape
      es: Densidad con la que un cálculo de la lámina da la siguiente forma modal
    defines:
      f: f_0 + f_1 * z / H + f_2 * (z / H)**2
      rho_eff: mu_f(z) * a_imp / (2 * g * s * f) + rho_s
    examples:
      - given: {<<: *steel, response_model: split, rho_s: 7850 kg/m3, psi: 1.5, f_0: 0, f_1: 2, f_2: -1, a_imp: 5 m/s2, tank_points: [{z: 5 m, s: 10 mm}]}
        expect: {f: 0.75, rho_eff: 155410 kg/m3}
