# Values read from Figures A.11 to A.13 are a second route, which statics still bounds.
code: EN1998-4
scope: tank
topic: {en: Uplift, es: Levantamiento}
basis: derived
applies: support == "ground" and not anchored
clauses:
  - id: route-for-overturning
    refs: [A.9.1]
    title:
      en: The base plate decides overturning, unless the design gives the figures' values and a resistance
      es: La placa de base decide el vuelco, salvo que el proyecto dé los valores de las figuras y una resistencia
    defines:
      stability_from_plate: >-
        shape == "vertical_cylinder" and material == "steel" and (not given(uplift_factor) or (not given(M_Rd) and J <= 1.54))
    examples:
      - {given: &steel {shape: vertical_cylinder, material: steel}, expect: {stability_from_plate: true}}
      - {given: {<<: *steel, uplift_factor: 2, J: 1.54}, expect: {stability_from_plate: true}}
      - {given: {<<: *steel, uplift_factor: 2, J: 1.55}, expect: {stability_from_plate: false}}

  # The lifted crescent and the shell bear on the toe, and the rest of the liquid on a circle that touches it.
  - id: moment-of-the-lifted-length
    refs: [A.9.3]
    title: {en: Greatest moment that the lifted liquid and the shell can hold, es: Mayor momento que pueden equilibrar el líquido levantado y la lámina}
    applies: &lifting shape == "vertical_cylinder" and material == "steel" and (given(uplift_factor) or given(L_uplift) or given(w_uplift)) and lifts
    defines:
      M_lifted: (m_w + m_r + m * (1 - mu_contact**3)) * g * R
    examples:
      - {given: {uplift_factor: 2, m_w: 20 t, m_r: 9 t, m: 1000 t, mu_contact: 0.9, R: 5 m}, expect: {M_lifted: 14715 kN*m}}

  - id: lifted-length-holds-the-moment
    refs: [A.9.3]
    title: {en: The lifted length is enough to hold the moment, es: La longitud levantada basta para equilibrar el momento}
    applies: *lifting
    guard: M <= M_lifted
    says:
      en: With {L_uplift} of the base lifted the tank holds at most {M_lifted}, but the moment is {M}.
      es: Con {L_uplift} de base levantada el depósito equilibra como mucho {M_lifted}, pero el momento es {M}.
    examples:
      - {given: {uplift_factor: 2, M: 1000 kN*m, M_lifted: 1000 kN*m}, expect: {status: computed}}
      - {given: {uplift_factor: 2, M: 1010 kN*m, M_lifted: 1000 kN*m}, expect: {status: doubtful}}

  - id: uplift-raises-the-compression
    refs: [A.9.2]
    title: {en: The factor for uplift fits the anchorage ratio, es: El factor de levantamiento concuerda con la relación de anclaje}
    applies: *lifting
    guard: uplift_factor >= 0.75 * uplift_ratio(min(J, 1.4))
    says:
      en: The factor for uplift is given as {uplift_factor}, but an anchorage ratio of {J} gives {uplift_ratio(min(J, 1.4))} or more.
      es: El factor de levantamiento dado es {uplift_factor}, pero una relación de anclaje de {J} da {uplift_ratio(min(J, 1.4))} o más.
    examples:
      - {given: &far {shape: vertical_cylinder, material: steel, support: ground, anchored: false, J: 3, w_t: 8 kN/m, w_down: 12 kN/m, w_a: 40 kN/m, uplift_factor: 1.676}, expect: {status: computed}}
      - {given: {<<: *far, uplift_factor: 1.662}, expect: {status: doubtful}}

  - id: uplift-fits-the-lifted-length
    refs: [A.9.3]
    title: {en: The edge rises enough to lift that length, es: El borde sube lo bastante para levantar esa longitud}
    applies: shape == "vertical_cylinder" and material == "steel" and given(w_uplift) and L_uplift > 0 m
    guard: w_uplift >= 0.25 * w_membrane
    says:
      en: The edge is said to rise {w_uplift}, but lifting {L_uplift} of the base takes about {w_membrane}.
      es: El borde figura con un levantamiento de {w_uplift}, pero levantar {L_uplift} de base exige unos {w_membrane}.
    examples:
      - {given: {w_uplift: 10 mm, w_membrane: 40 mm}, expect: {status: computed}}
      - {given: {w_uplift: 9.9 mm, w_membrane: 40 mm, L_uplift: 0.01 m}, expect: {status: doubtful}}
