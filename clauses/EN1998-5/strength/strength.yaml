code: EN1998-5
scope: soil
topic: {en: Strength of the ground, es: Resistencia del terreno}
basis: text
clauses:
  - id: strength-parameters
    refs: ["3.1(1)"]
    kind: informative
    title:
      en: Static undrained strengths generally serve, adjusted for rate and cycles where tests support it
      es: En general sirven las resistencias estáticas sin drenaje, ajustadas por velocidad y ciclos si los ensayos lo avalan

  - id: effective-strength
    refs: ["3.1(2)"]
    kind: informative
    title:
      en: Effective strengths may be used with the cyclic pore pressure, and q_u for rock
      es: Pueden usarse parámetros efectivos con la presión intersticial cíclica, y q_u en rocas

  - id: soil-partial-factors
    refs: ["3.1(3)"]
    kind: parameter
    title: {en: Partial factors on the strength of the ground, es: Coeficientes parciales de la resistencia del terreno}
    defines: {gamma_cu: 1.4, gamma_tau_cy: 1.25, gamma_qu: 1.4, gamma_phi: 1.25}
    examples:
      - expect: {gamma_cu: 1.4, gamma_tau_cy: 1.25, gamma_qu: 1.4, gamma_phi: 1.25}

  - id: design-friction-angle
    refs: ["3.1(3)"]
    title: {en: Design friction angle of the foundation soil, es: Ángulo de rozamiento de cálculo del suelo de cimentación}
    applies: (has(footing) or has(wall) and wall.spread_base) and (bearing.model == "cohesionless" or bearing.embedded and bearing.drained)
    defines:
      phi_d: atan(tan(phi) / gamma_phi)
    examples:
      - {parts: [footing], given: {phi: 38 deg}, expect: {phi_d: 32.007 deg}}

  - id: no-cohesion-by-default
    refs: ["3.1(2)"]
    basis: derived
    title: {en: No effective cohesion is counted unless the design gives it, es: No se cuenta cohesión efectiva salvo que el proyecto la indique}
    applies: &drained (has(footing) or has(wall) and wall.spread_base) and bearing.embedded and bearing.drained
    defines: {c: 0 kPa}
    examples:
      - parts: [footing]
        expect: {c: 0 kPa}

  - id: design-cohesion
    refs: ["3.1(3)"]
    basis: derived
    title: {en: "Design effective cohesion, with the factor of tan φ′", es: "Cohesión efectiva de cálculo, con el coeficiente de tan φ′"}
    applies: *drained
    defines:
      c_eff_d: c / gamma_phi
    examples:
      - {parts: [footing], given: {c: 10 kPa}, expect: {c_eff_d: 8 kPa}}

  - id: design-undrained-strength
    refs: ["3.1(3)", "3.1(1)"]
    title: {en: Design undrained strength of the foundation soil, es: Resistencia sin drenaje de cálculo del suelo de cimentación}
    applies: >-
      has(footing) and (bearing.model == "cohesive" or not footing.above_water_table)
      or has(wall) and wall.spread_base and (bearing.model == "cohesive" or wall.base_submerged)
    defines:
      c_bar:
        - {when: &clays 'type in ("clay", "sensitive_clay", "rock", "other")', then: c_u}
        - {otherwise: tau_cy_u}
      c_d:
        - {when: *clays, then: c_bar / gamma_cu}
        - {otherwise: c_bar / gamma_tau_cy}
    examples:
      - {parts: [footing], given: {type: clay, c_u: 70 kPa}, expect: {c_bar: 70 kPa, c_d: 50 kPa}}
      - {parts: [footing], given: {type: undrained_sand, tau_cy_u: 50 kPa}, expect: {c_bar: 50 kPa, c_d: 40 kPa}}
      - {given: {type: dense_sand, footing.above_water_table: true}, expect: {status: not_applicable}}

  - id: design-rock-strength
    refs: ["3.1(3)", "3.1(2)"]
    title: {en: Design compressive strength of rock, es: Resistencia a compresión de cálculo de la roca}
    applies: (has(footing) or has(wall) and wall.spread_base) and type == "rock"
    defines:
      q_ud: q_u / gamma_qu
    examples:
      - {parts: [footing], given: {q_u: 14 MPa}, expect: {q_ud: 10 MPa}}
