# EN 1997-1 Annex D for a level base under level ground. Footings and the bases of walls call these functions.
code: EN1998-5
scope: bearing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: secondary
applies: has(footing) or has(wall) and wall.spread_base
clauses:
  - id: embedded-base-present
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: Whether a base is checked as embedded, es: Si alguna base se comprueba como empotrada}
    defines:
      embedded: >-
        has(footing) and footing.bearing_method == "embedded" or has(wall) and wall.spread_base and wall.bearing_method == "embedded"
    examples:
      - {given: {footing.bearing_method: embedded}, expect: {embedded: true}}
      - {given: {wall.spread_base: true, wall.bearing_method: embedded}, expect: {embedded: true}}
      - {parts: [footing], given: {soil.type: clay}, expect: {embedded: false}}

  - id: embedded-drainage
    refs: ["5.4.1.1(8)", "3.1(1)", "3.1(2)"]
    basis: derived
    title: {en: Clay and sand whose pore pressure builds up are undrained, es: La arcilla y la arena en la que crece la presión intersticial no drenan}
    applies: embedded
    valid: soil.type != "rock"
    outside: {en: The formulas of an embedded base are for soil. On rock give your own resistance, es: Las fórmulas de una base empotrada son para suelos. En roca dé una resistencia propia}
    defines:
      drained:
        - when: soil.type == "other"
          then: true
          assumption:
            en: Mixed ground is taken as drained, so φ′ and c′ must be those of its weakest layer, and no layer may be a soft clay.
            es: El terreno mixto se toma drenado, de modo que φ′ y c′ deben ser los de su peor capa, y ninguna puede ser de arcilla blanda.
        - {otherwise: model == "cohesionless"}
    examples:
      - {given: {footing.bearing_method: embedded, soil.type: other}, expect: {drained: true}}
      - {given: {footing.bearing_method: embedded, soil.type: dense_sand}, expect: {drained: true}}
      - {given: {footing.bearing_method: embedded, soil.type: undrained_sand}, expect: {drained: false}}
      - {given: {footing.bearing_method: embedded, soil.type: rock}, expect: {drained: out_of_range}}

  - id: embedded-overburden
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: Effective weight of the soil beside the base, es: Peso efectivo del suelo junto a la base}
    applies: embedded
    defines:
      overburden(depth, d_w):
        - {when: d_w >= 0 m, then: soil.rho * g * depth}
        - {when: d_w < 0 m, then: soil.rho * g * depth + 1000 kg/m3 * g * d_w}
    examples:
      - parts: [footing]
        given: {soil.rho: 2000 kg/m3}
        expect: {"overburden(2 m, 0.01 m)": 39.24 kPa, "overburden(2 m, -0.5 m)": 34.335 kPa}

  - id: embedded-sides
    refs: ["5.4.1.1(8)"]
    title: {en: Ratio of the sides of the effective area, es: Relación entre los lados del área eficaz}
    applies: embedded
    defines:
      sides(r):
        - {when: r <= 1, then: r}
        - {when: r > 1, then: 1 / r}
    examples:
      - parts: [footing]
        expect: {sides(0.99): 0.99, sides(1.01): 0.9901}

  - id: drained-shape-factors
    refs: ["5.4.1.1(8)"]
    title: {en: "Shape factors, drained (EN 1997-1 D.4)", es: "Coeficientes de forma, con drenaje (EN 1997-1 D.4)"}
    applies: &drained embedded and drained
    defines:
      s_q(r): 1 + sides(r) * sin(soil.phi_d)
      s_gamma(r): 1 - 0.3 * sides(r)
      s_c(r): (s_q(r) * N_q - 1) / (N_q - 1)
    examples:
      - given: &sand {footing.bearing_method: embedded, soil.type: dense_sand, soil.phi_d: 30 deg, soil.c_eff_d: 10 kPa, soil.rho: 1834.86 kg/m3}
        expect: {s_q(0.5): 1.25, s_gamma(2): 0.85, s_c(0.5): 1.26437}

  - id: drained-inclination
    refs: ["5.4.1.1(8)"]
    title: {en: "Inclination factors, drained (EN 1997-1 D.4)", es: "Coeficientes de inclinación, con drenaje (EN 1997-1 D.4)"}
    applies: *drained
    defines:
      N_c: (N_q - 1) / tan(soil.phi_d)
      t_H(p, tau): tau / (p + soil.c_eff_d / tan(soil.phi_d))
      m_H(r): (2 + r) / (1 + r)
      i_q(r, t): max(1 - t, 0)**m_H(r)
      i_gamma(r, t): max(1 - t, 0)**(m_H(r) + 1)
      i_c(r, t): max(i_q(r, t) - (1 - i_q(r, t)) / (N_c * tan(soil.phi_d)), 0)
    examples:
      - given: *sand
        expect:
          N_c: 30.14
          t_H(82.679 kPa, 20 kPa): 0.2
          m_H(2): 1.3333
          i_q(0.5, 0.2): 0.68942
          i_gamma(0.5, 0.2): 0.55154
          i_c(0.5, 0.2): 0.67157
          i_c(0, 1.1): 0

  - id: drained-bearing-terms
    refs: ["5.4.1.1(8)"]
    title: {en: "Terms of the bearing resistance, drained (EN 1997-1 D.4)", es: "Términos de la resistencia al hundimiento, con drenaje (EN 1997-1 D.4)"}
    applies: *drained
    defines:
      q_weight(B, r, t, q_0, k_water): >-
        q_0 * N_q * s_q(r) * i_q(r, t) + 1 / 2 * k_water * soil.rho * g * B * N_gamma * s_gamma(r) * i_gamma(r, t)
      q_cohesion(r, t):
        - {when: soil.c_eff_d > 0 kPa, then: "soil.c_eff_d * N_c * s_c(r) * i_c(r, t)"}
        - {otherwise: 0 kPa}
    examples:
      - given: *sand
        expect: {"q_weight(2 m, 0.5, 0.2, 20 kPa, 1)": 486.71 kPa, "q_cohesion(2, 0.2)": 277.37 kPa}
      - given: {<<: *sand, soil.phi_d: 32.5 deg, soil.c_eff_d: 0 kPa, soil.rho: 1936.8 kg/m3}
        expect: {"q_weight(2.052 m, 0, 0.38304, 15.2 kPa, 1)": 279.8 kPa, "q_cohesion(0, 0.4)": 0 kPa}
        source: JRC report EUR 26227, example A.4

  - id: undrained-bearing-terms
    refs: ["5.4.1.1(8)"]
    title: {en: "Terms of the bearing resistance, undrained (EN 1997-1 D.3)", es: "Términos de la resistencia al hundimiento, sin drenaje (EN 1997-1 D.3)"}
    applies: embedded and not drained
    defines:
      t_H(p, tau): tau / soil.c_d
      s_c(r): 1 + 0.2 * sides(r)
      i_c(r, t): 1 / 2 * (1 + sqrt(max(1 - t, 0)))
      q_weight(B, r, t, q_0, k_water): q_0
      q_cohesion(r, t): (pi + 2) * soil.c_d * s_c(r) * i_c(r, t)
    examples:
      - given: {footing.bearing_method: embedded, soil.type: clay, soil.c_d: 50 kPa}
        expect:
          t_H(200 kPa, 18 kPa): 0.36
          s_c(0.5): 1.1
          i_c(0.5, 0.36): 0.9
          i_c(0.5, 1.1): 0.5
          q_weight(2 m, 0.5, 0.36, 20 kPa, 1): 20 kPa
          q_cohesion(0.5, 0.36): 254.51 kPa

  - id: embedded-soil-inertia
    refs: ["5.4.1.1(8)"]
    basis: unconfirmed
    title:
      en: Reductions for the inertia of the soil, after Paolucci and Pecker (1997)
      es: Reducciones por la inercia del suelo, según Paolucci y Pecker (1997)
    applies: embedded
    defines:
      k_h: site.a_max / g
      z_q:
        - {when: drained, then: "max(1 - k_h / tan(soil.phi_d), 0)**0.35"}
        - {otherwise: 1}
      z_c: 1 - 0.32 * k_h
    examples:
      - {given: {<<: *sand, site.a_max: 0.2 g}, expect: {k_h: 0.2, z_q: 0.8617, z_c: 0.936}}
      - {given: {<<: *sand, site.a_max: 0.6 g}, expect: {z_q: 0}}
      - {parts: [footing], given: {drained: false, site.a_max: 0.5 g}, expect: {z_q: 1, z_c: 0.84}}

  - id: embedded-inertia-by-width
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: "Reduction on undrained soil by the width, from (F.1) and (F.4)", es: "Reducción en suelo sin drenaje según la anchura, a partir de (F.1) y (F.4)"}
    applies: embedded and not drained
    defines:
      z_wide(B): max(1 - 0.21 * (soil.rho * site.a_max * B / soil.c_bar)**1.22, 0)
    examples:
      - {parts: [footing], given: {soil.c_bar: 40 kPa, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2}, expect: {z_wide(20 m): 0.51081, z_wide(40 m): 0}}
