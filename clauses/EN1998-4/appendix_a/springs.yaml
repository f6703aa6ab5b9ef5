code: EN1998-4
scope: tank_foundation
topic: {en: Soil-structure interaction, es: Interacción suelo-estructura}
basis: derived
clauses:
  - id: foundation-mass-from-the-raft
    refs: [A.7.2.2]
    title: {en: The foundation on the springs is the raft, es: La cimentación sobre los muelles es la losa}
    applies: given(m_raft)
    defines: {m_0: m_raft}
    examples:
      - {given: {m_raft: 400 t}, expect: {m_0: 400 t}}

  - id: disc-springs
    refs: [A.7.2.2]
    title: {en: Static springs of a rigid disc on a half-space, es: Muelles estáticos de un disco rígido sobre un semiespacio}
    applies: known(R_f)
    assumption:
      en: The foundation is a rigid disc on the surface of deep, uniform soil. Rock at a small depth radiates much less.
      es: La cimentación es un disco rígido en la superficie de un suelo profundo y uniforme. Con roca a poca profundidad la radiación es mucho menor.
    defines:
      G:
        - {when: known(soil.G), then: soil.G}
        - {otherwise: soil.rho * soil.v_s**2}
      k_x: 8 * G * R_f / (2 - soil.nu)
      k_theta: 8 * G * R_f**3 / (3 * (1 - soil.nu))
      k_v: 4 * G * R_f / (1 - soil.nu)
    examples:
      - given: &disc {R_f: 10 m, soil.rho: 2000 kg/m3, soil.v_s: 200 m/s, soil.nu: 0.4}
        expect: {G: 80 MPa, k_x: 4000 MN/m, k_theta: 355556 MN*m, k_v: 5333.3 MN/m}
      - {given: {<<: *disc, soil.G: 60 MPa}, expect: {G: 60 MPa}}

  - id: impedance-coefficients
    refs: [A.7.2.2, A.7.2.3]
    title: {en: Coefficients of Veletsos and Verbic by Poisson's ratio, es: Coeficientes de Veletsos y Verbic según el coeficiente de Poisson}
    applies: known(R_f)
    basis: unconfirmed
    table:
      by: soil.nu
      interpolate: true
      columns: [b_1, b_2, b_3, c_1, c_2, c_3, c_4]
      rows:
        - [0, 0.525, 0.8, 0, 0.25, 1.0, 0, 0.85]
        - [0.333, 0.5, 0.8, 0, 0.35, 0.8, 0, 0.75]
        - [0.5, 0.4, 0.8, 0.027, 0, 0.8, 0.17, 0.85]
    examples:
      - {given: {R_f: 10 m, soil.nu: 0.1665}, expect: {b_1: 0.5125, b_2: 0.8, b_3: 0, c_1: 0.3, c_2: 0.9, c_3: 0, c_4: 0.8}}
      - {given: {R_f: 10 m, soil.nu: 0.4165}, expect: {b_1: 0.45, b_2: 0.8, b_3: 0.0135, c_1: 0.175, c_2: 0.8, c_3: 0.085, c_4: 0.8}}

  - id: horizontal-impedance
    refs: [A.7.2.2, A.7.2.3]
    title: {en: The horizontal spring hardly depends on frequency, es: El muelle horizontal apenas depende de la frecuencia}
    applies: known(R_f)
    basis: secondary
    # Veletsos and Verbic have β from 0.60 to 0.775. Boundary elements bear out the least.
    defines: {alpha_x: 1, beta_x: 0.6}
    examples:
      - {given: {R_f: 10 m}, expect: {alpha_x: 1, beta_x: 0.6}}

  - id: horizontal-frequency-on-soil
    refs: [A.7.2.2]
    title: {en: Frequency at which the rocking spring and the period agree, es: Frecuencia con la que concuerdan el muelle de balanceo y el periodo}
    applies: known(R_f)
    defines:
      T_sway:
        - {when: response_model == "rigid", then: 2 * pi * sqrt((m_i + m_0) / (k_x * alpha_x))}
        - {otherwise: T_imp * sqrt(1 + k_f / (k_x * alpha_x))}
      T_rock:
        - {when: response_model == "rigid", then: 2 * pi * h_i_base * sqrt(m_i / k_theta)}
        - {otherwise: 2 * pi * h_mode * sqrt(m_mode / k_theta)}
      a_0h: settled_frequency(soil.v_s * T_sway / (2 * pi * R_f), soil.v_s * T_rock / (2 * pi * R_f), b_1, b_2, b_3)
    examples:
      - given: &rigid {response_model: rigid, R_f: 10 m, m_i: 600 t, m_0: 400 t, h_i_base: 8 m, k_x: 4000 MN/m, k_theta: 60000 MN*m}
        expect: {T_sway: 0.099346 s, T_rock: 0.15895 s}
      - given: {<<: *rigid, response_model: simplified, T_imp: 0.2 s, k_f: 1760 MN/m, m_mode: 600 t, h_mode: 4 m}
        expect: {T_sway: 0.24 s, T_rock: 0.079477 s}
      # At a = 1 the spring is 0.75 of the static one, and 0.5² + 0.75²/0.75 = 1.
      - given: {R_f: 10 m, soil.v_s: 62.832 m/s, T_sway: 0.5 s, T_rock: 0.75 s, b_1: 0.4, b_2: 1, b_3: 0.05}
        expect: {a_0h: 1}

  - id: rocking-impedance
    refs: [A.7.2.2, A.7.2.3]
    title: {en: Rocking stiffness and radiation at that frequency, es: Rigidez y radiación del balanceo con esa frecuencia}
    applies: known(R_f)
    basis: secondary
    defines:
      alpha_theta: 1 - b_1 * (b_2 * a_0h)**2 / (1 + (b_2 * a_0h)**2) - b_3 * a_0h**2
      beta_theta: b_1 * b_2 * (b_2 * a_0h)**2 / (1 + (b_2 * a_0h)**2)
    examples:
      - {given: {R_f: 10 m, a_0h: 2.5, b_1: 0.4, b_2: 0.8, b_3: 0.02}, expect: {alpha_theta: 0.555, beta_theta: 0.256}}

  - id: vertical-impedance
    refs: [A.7.2.2, A.7.2.3]
    title: {en: Vertical stiffness and radiation at the period of the rigid tank, es: Rigidez y radiación verticales con el periodo del depósito rígido}
    applies: known(R_f)
    basis: secondary
    defines:
      a_0v: settled_frequency(0, soil.v_s * sqrt((m + m_w + m_r + m_0) / k_v) / R_f, c_1, c_2, c_3)
      alpha_v: 1 - c_1 * (c_2 * a_0v)**2 / (1 + (c_2 * a_0v)**2) - c_3 * a_0v**2
      beta_v: c_4 + c_1 * c_2 * (c_2 * a_0v)**2 / (1 + (c_2 * a_0v)**2)
    examples:
      - given: {R_f: 10 m, soil.v_s: 100 m/s, m: 600 t, m_w: 50 t, m_r: 10 t, m_0: 90 t, k_v: 100 MN/m, c_1: 0.4, c_2: 1, c_3: 0.05, c_4: 0.7}
        expect: {a_0v: 1, alpha_v: 0.75, beta_v: 0.9}
      - {given: {R_f: 10 m, a_0v: 2.5, c_1: 0.4, c_2: 0.8, c_3: 0.02, c_4: 0.7}, expect: {alpha_v: 0.555, beta_v: 0.956}}

  - id: foundation-reaches-the-wall
    refs: [A.7.2.2]
    title: {en: The foundation is about as large as the tank, es: La cimentación es más o menos del tamaño del depósito}
    applies: given(R_f)
    guard: 0.9 * A_plan <= pi * R_f**2 <= 3 * A_plan
    says:
      en: A foundation of radius {R_f} covers {pi * R_f**2}, but the tank covers {A_plan}.
      es: Una cimentación de radio {R_f} ocupa {pi * R_f**2}, pero el depósito ocupa {A_plan}.
    examples:
      - {given: {R_f: 10 m, A_plan: 348 m2}, expect: {status: computed}}
      - {given: {R_f: 10 m, A_plan: 350 m2}, expect: {status: doubtful}}
      - {given: {R_f: 10 m, A_plan: 105 m2}, expect: {status: computed}}
      - {given: {R_f: 10 m, A_plan: 104 m2}, expect: {status: doubtful}}

  # Soft springs lengthen the period and add damping, so they lower the forces. Table 4.1 of EN 1998-5 goes down to 0.45.
  - id: least-soil-velocity
    refs: [A.7.1]
    title: {en: Strong shaking leaves the ground at least 0.4 of its velocity, es: "Un sismo fuerte deja al terreno al menos 0,4 de su velocidad"}
    applies: known(site.ground_type) and site.ground_type in ("A", "B", "C")
    defines:
      v_s_least:
        - {when: site.ground_type == "A", then: 0.4 * 800 m/s}
        - {when: site.ground_type == "B", then: 0.4 * 360 m/s}
        - {otherwise: 0.4 * 180 m/s}
    examples:
      - {given: {site.ground_type: A}, expect: {v_s_least: 320 m/s}}
      - {given: {site.ground_type: B}, expect: {v_s_least: 144 m/s}}
      - {given: {site.ground_type: C}, expect: {v_s_least: 72 m/s}}

  - id: soil-velocity-fits-the-ground
    refs: [A.7.1]
    title: {en: The soil under the springs fits the type of ground, es: El suelo bajo los muelles concuerda con el tipo de terreno}
    applies: known(v_s_least) and known(soil.v_s)
    guard: soil.v_s >= v_s_least
    says:
      en: The soil's velocity is {soil.v_s}, but ground of type {site.ground_type} keeps at least {v_s_least}.
      es: La velocidad del suelo es {soil.v_s}, pero un terreno de tipo {site.ground_type} conserva al menos {v_s_least}.
    examples:
      - {given: {soil.v_s: 144 m/s, v_s_least: 144 m/s}, expect: {status: computed}}
      - {given: {soil.v_s: 143 m/s, v_s_least: 144 m/s}, expect: {status: doubtful}}

  # A third of the springs of a disc of the tank's area, on soil of 1900 kg/m³ with ν = 1/3.
  - id: springs-fit-the-soil
    refs: [A.7.2.2]
    title: {en: Given springs fit the soil's velocity, es: Los muelles dados concuerdan con la velocidad del suelo}
    applies: (given(k_x) or given(k_theta) or given(k_v)) and known(soil.v_s)
    guard: >-
      min(k_x / 4.8, k_v / 6, k_theta / (4 * A_plan / pi)) >= 1900 kg/m3 * soil.v_s**2 * sqrt(A_plan / pi) / 3
    says:
      en: >-
        The springs are {k_x}, {k_v} and {k_theta}, and one is under a third of what soil at {soil.v_s} gives:
        about {4.8 * 1900 kg/m3 * soil.v_s**2 * sqrt(A_plan / pi)} sideways.
      es: >-
        Los muelles son {k_x}, {k_v} y {k_theta}, y uno no llega a un tercio de lo que da un suelo de {soil.v_s}:
        unos {4.8 * 1900 kg/m3 * soil.v_s**2 * sqrt(A_plan / pi)} en horizontal.
    examples:
      - given: &soft {soil.v_s: 200 m/s, A_plan: 314.16 m2, k_x: 1220 MN/m, k_v: 1525 MN/m, k_theta: 101700 MN*m}
        expect: {status: computed}
      - {given: {<<: *soft, k_x: 1210 MN/m}, expect: {status: doubtful}}
      - {given: {<<: *soft, k_v: 1510 MN/m}, expect: {status: doubtful}}
      - {given: {<<: *soft, k_theta: 101000 MN*m}, expect: {status: doubtful}}
