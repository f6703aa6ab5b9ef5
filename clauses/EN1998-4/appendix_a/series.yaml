code: EN1998-4
scope: tank
topic: {en: Masses and periods, es: Masas y periodos}
basis: derived
clauses:
  - id: first-sloshing-root
    refs: [A.2.1.3]
    basis: text
    title: {en: Wave number of the first sloshing mode, es: Número de onda del primer modo convectivo}
    defines: {lambda_1: 1.8412}
    examples:
      - {expect: {lambda_1: 1.841}}

  - id: impulsive-series
    refs: [A.2.1.2]
    equation: A.4, A.6
    applies: liquid_model == "series"
    title: {en: Impulsive share of the liquid in a rigid tank and its heights, es: Fracción impulsiva del líquido en un depósito rígido y sus alturas}
    defines:
      m_i_ratio: rigid_force(gamma)
      h_i_ratio: rigid_wall_moment(gamma, 0) / m_i_ratio
      h_i_base_ratio: h_i_ratio + rigid_base_moment(gamma) / m_i_ratio
    examples:
      - given: {liquid_model: series, gamma: 0.5}
        expect: {m_i_ratio: 0.300, h_i_ratio: 0.400, h_i_base_ratio: 1.460}
        tolerance: 0.4 %
        source: EN 1998-4, Table A.2
      - {given: {liquid_model: series, gamma: 4}, expect: {m_i_ratio: 0.88138, h_i_ratio: 0.45041, h_i_base_ratio: 0.46812}}

  - id: convective-series
    refs: [A.2.1.3]
    equation: A.12, A.14
    applies: liquid_model == "series"
    title: {en: Share of the liquid in the first sloshing mode and its heights, es: Fracción del líquido en el primer modo convectivo y sus alturas}
    defines:
      m_c_ratio: 2 * tanh(lambda_1 * gamma) / (gamma * lambda_1 * (lambda_1**2 - 1))
      h_c_ratio: 1 + (1 - cosh(lambda_1 * gamma)) / (lambda_1 * gamma * sinh(lambda_1 * gamma))
      h_c_base_ratio:
        - when: shape == "vertical_cylinder"
          then: 1 + (2 - cosh(lambda_1 * gamma)) / (lambda_1 * gamma * sinh(lambda_1 * gamma))
        - otherwise: >-
            max(1 + (2 - cosh(lambda_1 * gamma)) / (lambda_1 * gamma * sinh(lambda_1 * gamma)),
            16 * tanh(pi / 2 * gamma) / (pi**3 * gamma * m_c_ratio)
            * (1 + (2 - cosh(pi / 2 * gamma)) / (pi / 2 * gamma * sinh(pi / 2 * gamma))))
          erratum:
            en: A cylinder's masses give a shallow rectangle up to 25 % too little convective moment below the base, so its height is raised to that of the rectangle's own pressure.
            es: Las masas de un cilindro dan a un rectángulo poco profundo hasta un 25 % menos de momento convectivo bajo la base, por lo que su altura se eleva a la de la presión del propio rectángulo.
    examples:
      - {given: {shape: vertical_cylinder, gamma: 0.8}, expect: {m_c_ratio: 0.5114, h_c_ratio: 0.57432, h_c_base_ratio: 0.90286}}
      - {given: {shape: rectangular, gamma: 0.3}, expect: {h_c_base_ratio: 4.8147}}
      - {given: {shape: rectangular, gamma: 0.3, m_c_ratio: 2}, expect: {h_c_base_ratio: 3.629}}

  - id: series-masses
    refs: [A.2.1.2, A.2.1.3]
    basis: text
    applies: liquid_model == "series" and shape != "horizontal_cylinder"
    title: {en: Impulsive and convective masses and their heights, es: Masas impulsiva y convectiva y sus alturas}
    defines:
      m_i: m_i_ratio * m
      m_c: m_c_ratio * m
      h_i: h_i_ratio * H
      h_c: h_c_ratio * H
      h_i_base: h_i_base_ratio * H
      h_c_base: h_c_base_ratio * H
    examples:
      - given: {shape: vertical_cylinder, liquid_model: series, gamma: 1, H: 10 m, m: 1000 t}
        expect: {m_i: 547.83 t, m_c: 432.2 t, h_i: 4.0416 m, h_c: 6.0559 m, h_i_base: 7.2101 m, h_c_base: 7.8235 m}
