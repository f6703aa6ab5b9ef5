code: EN1998-4
scope: tank
topic: {en: Base shear and moments, es: Cortante y momentos en la base}
basis: text
clauses:
  - id: impulsive-spectrum
    refs: [A.2.1.6]
    title: {en: The behaviour factor acts on the impulsive response alone, es: El coeficiente de comportamiento solo afecta a la respuesta impulsiva}
    valid: not base_isolated or support == "elevated"
    outside:
      en: The methods assume a base that is not isolated. Give tank.a_imp from an analysis of the isolated tank.
      es: Los métodos suponen una base sin aislar. Indique tank.a_imp a partir de un análisis del depósito aislado.
    defines:
      a_h(T, xi):
        - {when: q == 1, then: "site.Se(T, xi)"}
        - {when: q > 1, then: "site.Sd(T, q)"}
    examples:
      - given: &site {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, base_isolated: false, support: ground, q: 1}
        expect: {"a_h(0.3 s, 5 %)": 6 m/s2}
      - {given: {<<: *site, q: 1.01}, expect: {"a_h(0.3 s, 5 %)": 5.941 m/s2}}
      - {given: {<<: *site, base_isolated: true}, expect: {"a_h(0.3 s, 5 %)": out_of_range}}

  - id: rigid-acceleration
    refs: [A.2.1.2]
    applies: response_model in ("rigid", "split")
    title: {en: The rigid impulsive term follows the ground, es: El término impulsivo rígido sigue al terreno}
    valid: not base_isolated
    outside:
      en: The methods assume a base that is not isolated. Give tank.a_rigid from an analysis of the isolated tank.
      es: Los métodos suponen una base sin aislar. Indique tank.a_rigid a partir de un análisis del depósito aislado.
    defines:
      a_rigid: site.a_max
    examples:
      - {given: {<<: *site, q: 1.5}, expect: {a_rigid: 2.4 m/s2}}
      - {given: {<<: *site, base_isolated: true}, expect: {a_rigid: out_of_range}}

  - id: rigid-impulsive-acceleration
    refs: [A.2.1.2, A.2.1.5]
    applies: response_model == "rigid"
    title: {en: "Liquid, wall and roof of a rigid tank move with its base", es: "El líquido, la pared y la cubierta de un depósito rígido se mueven con su base"}
    defines: {a_imp: a_rigid}
    examples:
      - {given: {a_rigid: 2.4 m/s2}, expect: {a_imp: 2.4 m/s2}}

  - id: flexible-acceleration
    refs: [A.3.2.1]
    applies: response_model in ("simplified", "oscillator", "split")
    title: {en: Spectral acceleration of the impulsive mode, es: Aceleración espectral del modo impulsivo}
    defines: {a_imp: "a_h(T_imp, xi_imp)"}
    examples:
      - {given: {<<: *site, T_imp: 0.3 s, xi_imp: 2 %}, expect: {a_imp: 7.1714 m/s2}}

  - id: convective-acceleration
    refs: [A.2.1.3, A.2.1.6]
    applies: response_model != "elevated" and liquid_model != "solid"
    title: {en: Elastic spectral acceleration of the sloshing mode, es: Aceleración espectral elástica del modo convectivo}
    defines: {a_con: "site.Se(T_con, xi_con)"}
    examples:
      - {given: {<<: *site, q: 2, T_con: 3 s, xi_con: 0.5 %}, expect: {a_con: 0.8989 m/s2}}

  - id: convective-resultants
    refs: [A.2.1.3]
    equation: A.11, A.13
    applies: response_model in ("rigid", "oscillator", "split")
    title: {en: Shear and moments of the sloshing mass, es: Cortante y momentos de la masa convectiva}
    defines:
      Q_c: m_c * a_con
      M_c: Q_c * h_c
      M_c_base: Q_c * h_c_base
    examples:
      - {given: {m_c: 1200 t, a_con: 0.5 m/s2, h_c: 5 m, h_c_base: 7.5 m}, expect: {Q_c: 600 kN, M_c: 3000 kN*m, M_c_base: 4500 kN*m}}

  - id: summed-response
    refs: [A.2.1.6, A.2.1.5, A.3.2.1, A.4.3]
    applies: response_model in ("rigid", "oscillator")
    title:
      en: The impulsive peak, with wall and roof, and the convective peak add up
      es: Se suman el máximo impulsivo, con pared y cubierta, y el máximo convectivo
    defines:
      Q: (m_i + m_w + m_r) * a_imp + Q_c
      M: (m_i * h_i + m_w * h_w + m_r * h_r) * a_imp + M_c
      M_base:
        - {when: shape != "horizontal_cylinder", then: (m_i * h_i_base + m_w * h_w + m_r * h_r) * a_imp + M_c_base}
        - {when: shape == "horizontal_cylinder", then: (m_i * h_i_base + m_w * h_w + m_r * h_r) * a_imp + M_c_base + Q * h_s}
    examples:
      - given: &masses {shape: rectangular, m_i: 1000 t, m_w: 40 t, m_r: 20 t, a_imp: 6 m/s2, h_i: 3 m, h_i_base: 7 m, h_w: 4.5 m, h_r: 10 m,
          Q_c: 600 kN, M_c: 3000 kN*m, M_c_base: 4500 kN*m}
        expect: {Q: 6960 kN, M: 23280 kN*m, M_base: 48780 kN*m}
      - {given: {<<: *masses, shape: horizontal_cylinder, h_s: 1 m}, expect: {M_base: 55740 kN*m}}

  - id: use-of-the-moments
    refs: [A.2.1.6]
    kind: informative
    recommendation: true
    title:
      en: M is for the wall and its joint with the base; M′ for the support, the anchors and the foundation
      es: M sirve para la pared y su unión con la base; M′ para el apoyo, los anclajes y la cimentación

  - id: overturning-by-sloshing-alone
    refs: [A.2.1.6]
    kind: informative
    applies: support == "ground"
    title: {en: Overturning may be checked with the convective moment alone, es: El vuelco puede comprobarse solo con el momento convectivo}
