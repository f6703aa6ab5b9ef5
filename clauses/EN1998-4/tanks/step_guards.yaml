# Steps of the calculation that are given by hand, against the inputs from which they follow.
code: EN1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - id: impulsive-share-fits-the-tank
    refs: ["4.3.1(1)"]
    title: {en: A given impulsive share fits the slenderness, es: Una fracción impulsiva dada concuerda con la esbeltez}
    applies: given(m_i_ratio) and shape != "horizontal_cylinder"
    guard: m_i_ratio >= 0.8 * rigid_force(H / b_tank)
    says:
      en: The impulsive share of the liquid is given as {m_i_ratio}, but the slenderness of the tank gives {rigid_force(H / b_tank)}.
      es: La fracción impulsiva dada del líquido es {m_i_ratio}, pero la esbeltez del depósito da {rigid_force(H / b_tank)}.
    examples:
      - {given: {H: 5 m, b_tank: 5 m, m_i_ratio: 0.44}, expect: {status: computed}}
      - {given: {H: 5 m, b_tank: 5 m, m_i_ratio: 0.436}, expect: {status: doubtful}}

  # Housner's 3/8 is the lowest in use. The pressure on the bottom can only raise it.
  - id: impulsive-heights-fit-the-depth
    refs: ["4.3.1(1)"]
    title: {en: Given heights of the impulsive mass fit the depth, es: Las alturas dadas de la masa impulsiva concuerdan con la profundidad}
    applies: (given(h_i) or given(h_i_base) or given(h_i_ratio) or given(h_i_base_ratio)) and known(h_i) and known(h_i_base)
    guard: min(h_i, h_i_base) >= 0.35 * H
    says:
      en: The impulsive mass acts at {h_i} on the wall and at {h_i_base} on the foundation, in liquid {H} deep.
      es: La masa impulsiva actúa a {h_i} sobre la pared y a {h_i_base} sobre la cimentación, con {H} de líquido.
    examples:
      - {given: {H: 10 m, h_i: 3.5 m, h_i_base: 3.5 m}, expect: {status: computed}}
      - {given: {H: 10 m, h_i: 3.48 m, h_i_base: 5 m}, expect: {status: doubtful}}
      - {given: {H: 10 m, h_i: 4 m, h_i_base: 3.48 m}, expect: {status: doubtful}}

  - id: limit-on-q-is-the-standards
    refs: ["4.4(1)"]
    title: {en: A given limit on q allows no more than overstrength, es: Un límite de q dado no admite más que la sobrerresistencia}
    applies: given(q_max)
    guard: q <= 1.5
    says:
      en: A q of {q} is held against a limit of {q_max} that the design gives itself, and not against the standard's.
      es: Un q de {q} se compara con un límite de {q_max} que da el propio proyecto, y no con el de la norma.
    examples:
      - {given: {q_max: 4, q: 1.5}, expect: {status: computed}}
      - {given: {q_max: 4, q: 1.51}, expect: {status: doubtful}}

  - id: vertical-accelerations-fit-the-site
    refs: ["4.3.1(1)"]
    title: {en: A given vertical acceleration of the tank fits the ground's, es: Una aceleración vertical dada del depósito concuerda con la del terreno}
    applies: given(a_vr) and not base_isolated
    guard: a_vr >= 0.65 * site.a_v_max
    says:
      en: The tank's vertical acceleration is given as {a_vr}, but the ground itself reaches {site.a_v_max}.
      es: La aceleración vertical dada del depósito es {a_vr}, pero el propio terreno llega a {site.a_v_max}.
    examples:
      - {given: {site.a_v_max: 2 m/s2, a_vr: 1.3 m/s2}, expect: {status: computed}}
      - {given: {site.a_v_max: 2 m/s2, a_vr: 1.29 m/s2}, expect: {status: doubtful}}

  - id: pressure-under-the-roof-holds-the-gas
    refs: ["4.3.1(1)"]
    title: {en: A given pressure under the roof includes the gas, es: Una presión dada bajo la cubierta incluye la del gas}
    applies: given(p_over)
    guard: p_over >= p_gas
    says:
      en: The pressure under the roof is given as {p_over}, but the gas alone is at {p_gas}.
      es: La presión dada bajo la cubierta es {p_over}, pero solo el gas está a {p_gas}.
    examples:
      - {given: {p_gas: 10 kPa, p_over: 10 kPa}, expect: {status: computed}}
      - {given: {p_gas: 10 kPa, p_over: 9.9 kPa}, expect: {status: doubtful}}

  - id: net-thickness-fits-the-course
    refs: ["4.3.1(1)"]
    scope: courses
    title: {en: A given net thickness is within the corroded plate, es: Un espesor neto dado cabe en la chapa corroída}
    applies: has(courses) and given(s_net)
    guard: s_net <= s - corrosion
    says:
      en: The net thickness is given as {s_net}, but the plate has {s} and loses {corrosion}.
      es: El espesor neto dado es {s_net}, pero la chapa tiene {s} y pierde {corrosion}.
    examples:
      - {given: {s: 8 mm, corrosion: 1 mm, s_net: 7 mm}, expect: {status: computed}}
      - {given: {s: 8 mm, corrosion: 1 mm, s_net: 7.1 mm}, expect: {status: doubtful}}

  # The bottom restrains the foot of the wall, so a shell analysis may find less.
  - id: hoop-stress-fits-the-pressure
    refs: ["4.3.1(1)"]
    scope: courses
    title: {en: A given hoop stress holds the pressure, es: Una tensión circunferencial dada resiste la presión}
    applies: has(courses) and given(sigma_hoop) and known(p_max)
    guard: sigma_hoop >= 0.7 * p_max * R / s_net
    says:
      en: The hoop stress is given as {sigma_hoop}, but a pressure of {p_max} gives {p_max * R / s_net}.
      es: La tensión circunferencial dada es {sigma_hoop}, pero una presión de {p_max} da {p_max * R / s_net}.
    examples:
      - {given: {p_max: 100 kPa, R: 10 m, s_net: 10 mm, sigma_hoop: 70 MPa}, expect: {status: computed}}
      - {given: {p_max: 100 kPa, R: 10 m, s_net: 10 mm, sigma_hoop: 69.5 MPa}, expect: {status: doubtful}}

  - id: anchorage-ratio-fits-the-moment
    refs: ["4.3.1(1)"]
    title: {en: A given anchorage ratio fits the moment and the weights, es: Una relación de anclaje dada concuerda con el momento y los pesos}
    applies: given(J) and known(w_t) and known(w_a)
    guard: J >= 0.9 * M / (4 * R**2 * (w_t + w_a))
    says:
      en: The anchorage ratio is given as {J}, but the moment and the weights give {M / (4 * R**2 * (w_t + w_a))}.
      es: La relación de anclaje dada es {J}, pero el momento y los pesos dan {M / (4 * R**2 * (w_t + w_a))}.
    examples:
      - {given: &ratio {M: 20000 kN*m, R: 10 m, w_t: 10 kN/m, w_a: 40 kN/m, J: 0.9}, expect: {status: computed}}
      - {given: {<<: *ratio, J: 0.893}, expect: {status: doubtful}}

  - id: lifted-liquid-fits-the-plate
    refs: ["4.3.1(1)"]
    title: {en: The base plate can lift the liquid that is given, es: La placa de base puede levantar el líquido dado}
    applies: (given(w_a) or given(p_plate)) and known(w_a) and known(s_plate_net) and known(f_y_plate)
    guard: w_a <= 1.1 * s_plate_net * sqrt(f_y_plate * rho * g * H)
    says:
      en: The plate is said to lift {w_a} of liquid, but {s_plate_net} of it forms two hinges under {s_plate_net * sqrt(f_y_plate * rho * g * H)}.
      es: La placa figura levantando {w_a} de líquido, pero con {s_plate_net} forma dos rótulas bajo {s_plate_net * sqrt(f_y_plate * rho * g * H)}.
    examples:
      - {given: &plate {s_plate_net: 10 mm, f_y_plate: 250 MPa, rho: 1000 kg/m3, H: 10 m, w_a: 54.4 kN/m}, expect: {status: computed}}
      - {given: {<<: *plate, w_a: 54.6 kN/m}, expect: {status: doubtful}}

  - id: holding-weight-fits-the-shell
    refs: ["4.3.1(1)"]
    title: {en: The weight that holds the shell down is at most its own, es: El peso que sujeta la lámina no supera el suyo}
    applies: (given(w_t) or given(m_w_net)) and known(w_t) and known(w_down)
    guard: w_t <= w_down - p_over * R / 2
    says:
      en: The shell is said to hold down {w_t}, but with the roof, less the pressure under it, it weighs at most {w_down - p_over * R / 2}.
      es: La lámina figura sujetando {w_t}, pero con la cubierta, menos la presión bajo ella, pesa como mucho {w_down - p_over * R / 2}.
    examples:
      - {given: &weight {w_down: 15 kN/m, p_over: 1 kPa, R: 10 m, w_t: 10 kN/m}, expect: {status: computed}}
      - {given: {<<: *weight, w_t: 10.05 kN/m}, expect: {status: doubtful}}

  - id: foundation-mass-fits-the-raft
    refs: ["4.3.1(1)"]
    title: {en: The mass on the soil springs is that of the raft, es: La masa sobre los muelles del suelo es la de la losa}
    applies: given(tank_foundation.m_0) and given(m_raft) and anchored and on_raft
    guard: m_raft / 2 <= tank_foundation.m_0 <= 2 * m_raft
    says:
      en: The foundation on the soil springs has {tank_foundation.m_0}, but the raft has {m_raft}.
      es: La cimentación sobre los muelles del suelo tiene {tank_foundation.m_0}, pero la losa tiene {m_raft}.
    examples:
      - {given: {m_raft: 100 t, tank_foundation.m_0: 50 t}, expect: {status: computed}}
      - {given: {m_raft: 100 t, tank_foundation.m_0: 49.5 t}, expect: {status: doubtful}}
      - {given: {m_raft: 100 t, tank_foundation.m_0: 200 t}, expect: {status: computed}}
      - {given: {m_raft: 100 t, tank_foundation.m_0: 202 t}, expect: {status: doubtful}}
