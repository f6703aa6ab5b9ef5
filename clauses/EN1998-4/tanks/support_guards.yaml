# Weights, levers and accelerations that would hold the tank down better than its own numbers allow.
code: EN1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - id: empty-mass-holds-its-parts
    refs: ["4.5.2.1(1)"]
    title: {en: The empty tank weighs what its parts do, es: El depósito vacío pesa lo que sus partes}
    applies: given(m_empty) and known(m_least)
    guard: m_empty >= 0.95 * m_least
    says:
      en: The mass of the empty tank is given as {m_empty}, but the parts in the analysis add up to {m_least}.
      es: La masa dada del depósito vacío es {m_empty}, pero las partes del análisis suman {m_least}.
    examples:
      - {given: {m_least: 100 t, m_empty: 95 t}, expect: {status: computed}}
      - {given: {m_least: 100 t, m_empty: 94.335 t}, expect: {status: doubtful}}

  - id: floor-mass-fits-its-area
    refs: ["4.5.2.1(1)"]
    title: {en: What the empty tank weighs beyond wall and roof fits a floor, es: Lo que el depósito vacío pesa además de pared y cubierta concuerda con un fondo}
    applies: given(m_empty) and known(m_rest) and support == "ground" and shape != "horizontal_cylinder"
    guard: m_rest <= 8000 kg/m2 * A_plan and (material != "steel" or m_rest <= 600 kg/m2 * A_plan)
    says:
      en: The empty tank has {m_rest} beyond its wall and roof, on a floor of {A_plan}.
      es: El depósito vacío tiene {m_rest} además de su pared y su cubierta, en un fondo de {A_plan}.
    examples:
      - {given: {m_empty: 99 t, material: steel, A_plan: 10 m2, m_rest: 6 t}, expect: {status: computed}}
      - {given: {m_empty: 99 t, material: reinforced_concrete, A_plan: 10 m2, m_rest: 80 t}, expect: {status: computed}}
      - {given: {m_empty: 99 t, material: steel, A_plan: 10 m2, m_rest: 6.042 t}, expect: {status: doubtful}}
      - {given: {m_empty: 99 t, material: reinforced_concrete, A_plan: 10 m2, m_rest: 80.56 t}, expect: {status: doubtful}}

  - id: empty-centre-fits-its-parts
    refs: ["4.5.2.1(1)"]
    title: {en: The empty tank's centre of mass fits its parts, es: El centro de masas del depósito vacío concuerda con sus partes}
    applies: given(h_empty) and known(S_least)
    guard: m_empty * h_empty >= 0.85 * S_least
    says:
      en: The empty tank's centre of mass is given at {h_empty}, but the parts in the analysis alone put it at {S_least / m_empty}.
      es: El centro de masas del depósito vacío figura a {h_empty}, pero solo las partes del análisis lo sitúan a {S_least / m_empty}.
    examples:
      - {given: {m_empty: 100 t, S_least: 1000 t*m, h_empty: 8.5 m}, expect: {status: computed}}
      - {given: {m_empty: 100 t, S_least: 1000 t*m, h_empty: 8.4405 m}, expect: {status: doubtful}}

  - id: raft-areas
    refs: ["4.5.2.1(1)"]
    title: {en: "Area of the raft, from its mass and from its reach", es: "Área de la losa, según su masa y según su vuelo"}
    applies: anchored and on_raft
    defines:
      A_raft: m_raft / (2500 kg/m3 * t_raft)
      A_reach:
        - {when: shape == "vertical_cylinder", then: pi * b_raft**2}
        - {when: shape == "rectangular", then: "pi * b_raft * min(b_raft, B)"}
        - {when: shape == "horizontal_cylinder", then: "pi * b_raft * min(b_raft, R)"}
    examples:
      - {given: {shape: vertical_cylinder, m_raft: 250 t, t_raft: 0.5 m, b_raft: 5 m}, expect: {A_raft: 200 m2, A_reach: 78.54 m2}}
      - {given: {shape: rectangular, b_raft: 5 m, B: 2 m}, expect: {A_reach: 31.416 m2}}
      - {given: {shape: horizontal_cylinder, b_raft: 5 m, R: 1 m}, expect: {A_reach: 15.708 m2}}

  - id: raft-reaches-its-edge
    refs: ["4.5.2.1(1)"]
    title: {en: The raft reaches the line on which it tips, es: La losa llega a la línea sobre la que vuelca}
    applies: given(b_raft) and known(A_raft) and known(A_reach)
    guard: A_raft >= 0.7 * A_reach
    says:
      en: The raft is said to tip at {b_raft} from the axis, but {m_raft} at a thickness of {t_raft} cover only {A_raft}.
      es: La losa figura con vuelco a {b_raft} del eje, pero {m_raft} con un canto de {t_raft} solo ocupan {A_raft}.
    examples:
      - {given: {b_raft: 5 m, A_reach: 100 m2, A_raft: 70 m2}, expect: {status: computed}}
      - {given: {b_raft: 5 m, A_reach: 100 m2, A_raft: 69.51 m2}, expect: {status: doubtful}}

  - id: raft-mass-fits-its-size
    refs: ["4.5.2.1(1)"]
    title: {en: The raft's mass fits its size, es: La masa de la losa concuerda con su tamaño}
    applies: given(m_raft) and known(A_raft) and known(b_raft)
    guard: A_raft <= 3 * max(A_plan, 4 * b_raft**2)
    says:
      en: A raft of {m_raft} at a thickness of {t_raft} would cover {A_raft}, under a tank of {A_plan}.
      es: Una losa de {m_raft} con un canto de {t_raft} ocuparía {A_raft}, bajo un depósito de {A_plan}.
    examples:
      - {given: {m_raft: 99 t, b_raft: 5 m, A_plan: 50 m2, A_raft: 300 m2}, expect: {status: computed}}
      - {given: {m_raft: 99 t, b_raft: 5 m, A_plan: 50 m2, A_raft: 302.1 m2}, expect: {status: doubtful}}

  - id: base-edge-is-at-the-wall
    refs: ["4.5.2.1(1)"]
    title: {en: An unanchored base tips near its wall, es: Una base sin anclar vuelca cerca de su pared}
    applies: given(b_base) and not anchored and support == "ground" and shape != "horizontal_cylinder"
    guard: b_base <= 1.3 * b_tank
    says:
      en: The base is said to tip at {b_base} from the axis, but the wall is at {b_tank}.
      es: La base figura con vuelco a {b_base} del eje, pero la pared está a {b_tank}.
    examples:
      - {given: {b_tank: 10 m, b_base: 13 m}, expect: {status: computed}}
      - {given: {b_tank: 10 m, b_base: 13.091 m}, expect: {status: doubtful}}

  - id: support-edge-is-near-the-tank
    refs: ["4.5.2.1(1)"]
    title: {en: An unanchored support tips near the tank above it, es: Un soporte sin anclar vuelca cerca del depósito que lleva}
    applies: given(b_base) and not anchored and (support == "elevated" or shape == "horizontal_cylinder")
    guard: b_base <= 1.5 * b_tank + h_s / 3
    says:
      en: The support is said to tip at {b_base} from the axis, but the tank reaches {b_tank} and stands only {h_s} high.
      es: El soporte figura con vuelco a {b_base} del eje, pero el depósito llega a {b_tank} y solo está a {h_s} de altura.
    examples:
      - {given: {b_tank: 2 m, h_s: 9 m, b_base: 6 m}, expect: {status: computed}}
      - {given: {b_tank: 2 m, h_s: 9 m, b_base: 6.042 m}, expect: {status: doubtful}}

  - id: friction-fits-the-soil
    refs: ["4.5.2.1(1)"]
    title: {en: The base is no rougher than the soil under it, es: El rozamiento de la base no supera el del suelo}
    applies: given(mu_base) and known(soil.phi)
    guard: mu_base <= tan(soil.phi)
    says:
      en: The friction coefficient is {mu_base}, but soil at {soil.phi} gives {tan(soil.phi)}.
      es: El coeficiente de rozamiento es {mu_base}, pero un suelo de {soil.phi} da {tan(soil.phi)}.
    examples:
      - {given: {mu_base: 0.577, soil.phi: 30 deg}, expect: {status: computed}}
      - {given: {mu_base: 0.58, soil.phi: 30 deg}, expect: {status: doubtful}}

  # The design spectrum starts at two thirds of the peak acceleration.
  - id: vertical-response-fits-the-site
    refs: ["4.5.2.1(1)"]
    title: {en: A given vertical response fits the ground's, es: Una respuesta vertical dada concuerda con la del terreno}
    applies: given(a_vert) and not base_isolated
    guard: a_vert >= 0.65 * site.a_v_max
    says:
      en: The vertical response is given as {a_vert}, but the ground itself reaches {site.a_v_max}.
      es: La respuesta vertical dada es {a_vert}, pero el propio terreno llega a {site.a_v_max}.
    examples:
      - {given: {site.a_v_max: 2 m/s2, a_vert: 1.3 m/s2}, expect: {status: computed}}
      - {given: {site.a_v_max: 2 m/s2, a_vert: 1.2909 m/s2}, expect: {status: doubtful}}

  - id: empty-response-fits-the-site
    refs: ["4.5.2.1(1)"]
    title: {en: A given response when empty fits the ground's, es: Una respuesta en vacío dada concuerda con la del terreno}
    applies: given(a_empty) and support == "ground" and not base_isolated
    guard: a_empty >= 0.65 * site.a_max
    says:
      en: The response when empty is given as {a_empty}, but the ground itself reaches {site.a_max}.
      es: La respuesta en vacío dada es {a_empty}, pero el propio terreno llega a {site.a_max}.
    examples:
      - {given: {site.a_max: 2 m/s2, a_empty: 1.3 m/s2}, expect: {status: computed}}
      - {given: {site.a_max: 2 m/s2, a_empty: 1.2909 m/s2}, expect: {status: doubtful}}

  - id: empty-response-fits-the-tower
    refs: ["4.5.2.1(1)"]
    title: {en: A given response when empty fits the tower's period, es: Una respuesta en vacío dada concuerda con el periodo de la torre}
    applies: given(a_empty) and support == "elevated" and known(a_tower)
    guard: a_empty >= 0.65 * a_tower
    says:
      en: The response when empty is given as {a_empty}, but a period of {T_empty} gives {a_tower}.
      es: La respuesta en vacío dada es {a_empty}, pero un periodo de {T_empty} da {a_tower}.
    examples:
      - {given: {a_tower: 2 m/s2, a_empty: 1.3 m/s2}, expect: {status: computed}}
      - {given: {a_tower: 2 m/s2, a_empty: 1.2909 m/s2}, expect: {status: doubtful}}

  - id: cross-shear-fits-the-tank
    refs: ["4.2(1)"]
    title: {en: A given shear across the width fits the tank, es: Un cortante dado según la anchura concuerda con el depósito}
    applies: given(Q_perp) and known(Q_across)
    guard: Q_perp >= 0.8 * Q_across
    says:
      en: The shear under the other component is given as {Q_perp}, but the tank gives {Q_across}.
      es: El cortante dado bajo la otra componente es {Q_perp}, pero el depósito da {Q_across}.
    examples:
      - {given: {Q_across: 1000 kN, Q_perp: 800 kN}, expect: {status: computed}}
      - {given: {Q_across: 1000 kN, Q_perp: 794.4 kN}, expect: {status: doubtful}}

  - id: cross-shear-fits-the-shear
    refs: ["4.2(1)"]
    title: {en: A given shear under the other component is of the order of the base shear, es: Un cortante dado bajo la otra componente es del orden del cortante en la base}
    applies: given(Q_perp) and not known(Q_across) and known(Q)
    guard: Q_perp >= 0.1 * Q and (support == "ground" or Q_perp >= 0.3 * Q)
    says:
      en: The shear under the other component is given as {Q_perp}, but under this one it is {Q}.
      es: El cortante dado bajo la otra componente es {Q_perp}, pero bajo esta es {Q}.
    examples:
      - {given: {support: ground, Q: 1000 kN, Q_perp: 100 kN}, expect: {status: computed}}
      - {given: {support: elevated, Q: 1000 kN, Q_perp: 300 kN}, expect: {status: computed}}
      - {given: {support: ground, Q: 1000 kN, Q_perp: 99.3 kN}, expect: {status: doubtful}}
      - {given: {support: elevated, Q: 1000 kN, Q_perp: 297.9 kN}, expect: {status: doubtful}}

  - id: tank-support-strength
    refs: ["4.5.2.1(1)"]
    kind: requirement
    title: {en: The support carries the tank's weight with its shear and moment, es: El soporte resiste el peso del depósito con su cortante y su momento}
    applies: support == "elevated" or shape == "horizontal_cylinder"
    covers: support_strength
    says:
      en: At its foot the support carries {(m + m_empty) * g}, with {Q + Q_rest} and {M_base + M_rest}.
      es: En su pie el soporte recibe {(m + m_empty) * g}, con {Q + Q_rest} y {M_base + M_rest}.
