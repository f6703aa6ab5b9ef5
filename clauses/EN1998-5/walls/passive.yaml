code: EN1998-5
scope: wall
topic: {en: Passive resistance in front of the wall, es: Empuje pasivo en el intradós}
basis: text
clauses:
  - id: no-passive-soil
    refs: ["7.3.2.1(1)"]
    title: {en: No soil in front is counted unless the design gives it, es: No se cuenta suelo en el intradós salvo que el proyecto lo indique}
    defines: {h_p: 0 m}
    examples:
      - expect: {h_p: 0 m}

  - id: passive-soil
    refs: [E.4]
    title: {en: Design properties of the soil in front, es: Propiedades de cálculo del suelo del intradós}
    applies: h_p > 0 m
    valid: h_p <= H
    defines:
      phi_pd: atan(tan(phi_p) / soil.gamma_phi)
      gamma_p_star:
        - {when: h_water == 0 m and backfill.H_w == 0 m, then: gamma_p, equation: E.5}
        - otherwise: gamma_p - backfill.gamma_w
          equation: E.12
          assumption:
            en: With water on either side, all the soil in front is taken as submerged and impervious, on the safe side.
            es: Con agua a cualquier lado, todo el suelo del intradós se toma sumergido e impermeable, del lado de la seguridad.
    examples:
      - given: &front {h_p: 1 m, H: 6 m, phi_p: 35 deg, gamma_p: 19 kN/m3, h_water: 0 m, backfill.H_w: 0 m}
        expect: {phi_pd: 29.256 deg, gamma_p_star: 19 kN/m3}
      - {given: {<<: *front, backfill.H_w: 1 m, backfill.gamma_w: 10 kN/m3}, expect: {gamma_p_star: 9 kN/m3}}
      - {given: {<<: *front, h_p: 6.1 m}, expect: {phi_pd: out_of_range}}

  - id: passive-coefficient
    refs: [E.4, "7.3.2.3(6)"]
    equation: E.4
    title: {en: "Passive coefficient of Mononobe-Okabe, without wall friction", es: "Coeficiente de empuje pasivo de Mononobe-Okabe, sin rozamiento con el muro"}
    applies: h_p > 0 m
    valid: psi_p == 90 deg and theta <= phi_pd + beta_p and phi_pd + beta_p < 90 deg
    outside:
      en: As printed, (E.4) agrees with a wedge only for a vertical face and can be unsafe for others. The soil in front must also be stable by itself
      es: Tal como está impresa, (E.4) solo coincide con una cuña en paramentos verticales y puede ser insegura en otros. Además, el suelo del intradós debe ser estable por sí mismo
    defines:
      K_passive(theta): >-
        sin(psi_p + phi_pd - theta)**2 / (cos(theta) * sin(psi_p)**2 * sin(psi_p + theta)
        * (1 - sqrt(sin(phi_pd) * sin(phi_pd + beta_p - theta) / (sin(psi_p + beta_p) * sin(psi_p + theta))))**2)
    examples:
      - given: &level {h_p: 2 m, psi_p: 90 deg, phi_pd: 30 deg, beta_p: 0 deg}
        expect: {K_passive(0 deg): 3, K_passive(12 deg): 2.6038, K_passive(30.5 deg): out_of_range}
      - {given: {<<: *level, beta_p: -10 deg}, expect: {K_passive(12 deg): 1.7681}}
      - {given: {<<: *level, psi_p: 80 deg}, expect: {K_passive(0 deg): out_of_range}}
      - {given: {<<: *level, beta_p: 61 deg}, expect: {K_passive(0 deg): out_of_range}}

  - id: passive-for-each-sign
    refs: [E.4]
    equation: E.1
    scope: wall_signs
    title: {en: Passive resistance for each sign of k_v, es: Empuje pasivo con cada signo de k_v}
    applies: h_p > 0 m
    defines:
      theta_p: atan(gamma_p / gamma_p_star * k_h / f_v)
      E_passive: 1 / 2 * gamma_p_star * f_v * K_passive(theta_p) * h_p**2
    examples:
      - given: {<<: *level, gamma_p: 20 kN/m3, gamma_p_star: 10 kN/m3, k_h: 0.1, k_v: 0.05}
        expect: {theta_p: [10.784 deg, 11.889 deg], E_passive: [55.611 kN/m, 49.55 kN/m]}

  - id: passive-resistance
    refs: [E.4, "7.3.2.2(2)"]
    title: {en: "Passive resistance, for the worse sign", es: "Empuje pasivo, con el signo pésimo"}
    applies: h_p > 0 m
    defines:
      E_p: smallest(wall_signs.E_passive, wall_signs)
      K_p: at_smallest(K_passive(wall_signs.theta_p), wall_signs.E_passive, wall_signs)
    examples:
      - given: {<<: *level, wall_signs: [{E_passive: 60 kN/m, theta_p: 10 deg}, {E_passive: 50 kN/m, theta_p: 12 deg}]}
        expect: {E_p: 50 kN/m, K_p: 2.6038}

  - id: passive-soil-contact
    refs: ["5.4.1.1(5)"]
    kind: requirement
    title: {en: "The soil in front is compacted or undisturbed, and bears on the wall", es: "El suelo del intradós está compactado o inalterado, y en contacto con el muro"}
    applies: h_p > 0 m

  - id: passive-soil-is-in-front
    refs: ["5.4.1.1(5)"]
    basis: derived
    title: {en: The soil that resists leaves the wall something to retain, es: El suelo que resiste deja al muro algo que contener}
    applies: h_p > 1.5 m and spread_base and not given(depth)
    guard: h_p <= H / 2
    says:
      en: Passive resistance counts {h_p} of soil in front of a wall {H} high, which would retain almost nothing.
      es: El empuje pasivo cuenta {h_p} de suelo ante un muro de {H}, que casi no contendría nada.
    examples:
      - {given: {h_p: 2.5 m, H: 5 m}, expect: {status: computed}}
      - {given: {h_p: 1.52 m, H: 3.02 m}, expect: {status: doubtful}}
      - {given: {h_p: 1.5 m, H: 2 m}, expect: {status: not_applicable}}
