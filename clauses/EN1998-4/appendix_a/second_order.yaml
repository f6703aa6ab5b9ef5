# The limits are those of EN 1998-1 4.4.2.2 for a storey.
code: EN1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: unconfirmed
applies: support == "elevated"
clauses:
  - id: tower-sensitivity
    refs: [A.6]
    title: {en: Moment of the displaced weight over that of the shear, es: Momento del peso desplazado entre el del cortante}
    basis: derived
    defines:
      theta_sway: (m + m_w + m_r + m_s) * g * q / (k_s * (h_s + H / 2))
    examples:
      - {given: {m: 500 t, m_w: 200 t, m_r: 100 t, m_s: 200 t, q: 2, k_s: 9810 kN/m, h_s: 16 m, H: 8 m}, expect: {theta_sway: 0.1}}

  - id: tower-amplification
    refs: [A.6]
    title: {en: Second-order effects count from θ = 0.1, es: "Los efectos de segundo orden cuentan desde θ = 0,1"}
    valid: theta_sway <= 0.3
    defines:
      k_sway:
        - {when: theta_sway <= 0.1, then: 1, basis: derived}
        - {when: theta_sway > 0.1, then: 1 / (1 - theta_sway)}
    examples:
      - {given: {theta_sway: 0.1}, expect: {k_sway: 1}}
      - {given: {theta_sway: 0.101}, expect: {k_sway: 1.1123}}
      - {given: {theta_sway: 0.3}, expect: {k_sway: 1.4286}}
      - {given: {theta_sway: 0.302}, expect: {k_sway: out_of_range}}

  - id: tower-is-stable
    refs: [A.6]
    title: {en: The tower is stiff enough for its weight, es: La torre es bastante rígida para su peso}
    covers: sway
    check: theta_sway <= 0.3
    examples:
      - {given: {theta_sway: 0.15}, expect: {status: pass, utilisation: 0.5}}
      - {given: {theta_sway: 0.302}, expect: {status: fail}}

  - id: amplification-is-enough
    refs: [A.6]
    title: {en: An amplification stands for a second-order analysis, es: Una amplificación sustituye a un cálculo de segundo orden}
    applies: known(theta_sway)
    guard: theta_sway <= 0.2
    says:
      en: The tower's sensitivity to second-order effects is {theta_sway}, and above 0.2 an amplification does not replace their analysis.
      es: La sensibilidad de la torre al segundo orden es {theta_sway}, y por encima de 0,2 una amplificación no sustituye a su cálculo.
    examples:
      - {given: {theta_sway: 0.2}, expect: {status: computed}}
      - {given: {theta_sway: 0.202}, expect: {status: doubtful}}
