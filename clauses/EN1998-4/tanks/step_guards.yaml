# Steps that an engineer's own analysis may replace, within wide limits. The others declare `if_given`.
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
    guard: min(h_i, h_i_base) >= 0.35 * H and max(h_i, h_i_base) <= H + b_tank
    says:
      en: The impulsive mass acts at {h_i} on the wall and at {h_i_base} on the foundation, in liquid {H} deep.
      es: La masa impulsiva actúa a {h_i} sobre la pared y a {h_i_base} sobre la cimentación, con {H} de líquido.
    examples:
      - {given: {H: 10 m, b_tank: 5 m, h_i: 3.5 m, h_i_base: 3.5 m}, expect: {status: computed}}
      - {given: {H: 10 m, b_tank: 5 m, h_i: 3.48 m, h_i_base: 5 m}, expect: {status: doubtful}}
      - {given: {H: 10 m, b_tank: 5 m, h_i: 4 m, h_i_base: 3.48 m}, expect: {status: doubtful}}
      - {given: {H: 10 m, b_tank: 5 m, h_i: 4 m, h_i_base: 15.1 m}, expect: {status: doubtful}}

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
