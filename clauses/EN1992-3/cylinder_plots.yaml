code: EN1992-3
scope: concrete
plots:
  - id: ring-force
    title: {en: Ring force in the tank's wall, es: Tracción anular en la pared del depósito}
    applies: stress_source == "tank_wall"
    x: {label: {en: Ring force, es: Tracción anular}, unit: kN/m}
    y: {label: {en: Height above the base, es: Altura sobre la base}, unit: m}
    series:
      - label: {en: At rest, es: En reposo}
        along: {name: z, from: 0 m, to: H_wall}
        x: R_mid * bed_reaction(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_rest, concrete_heights), z / H_wall)
        y: z
      - label: {en: In the earthquake, es: Con sismo}
        along: {name: z, from: 0 m, to: H_wall}
        x: R_mid * bed_reaction(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_total, concrete_heights), z / H_wall)
        y: z

  - id: wall-moment
    title: {en: Vertical moment in the tank's wall, es: Momento vertical en la pared del depósito}
    applies: stress_source == "tank_wall"
    x: {label: {en: "Moment, positive with the wet face in tension", es: "Momento, positivo si tracciona la cara mojada"}, unit: kN*m/m}
    y: {label: {en: Height above the base, es: Altura sobre la base}, unit: m}
    series:
      - label: {en: At rest, es: En reposo}
        along: {name: z, from: 0 m, to: H_wall}
        x: H_wall**2 * bed_moment(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_rest, concrete_heights), z / H_wall)
        y: z
      - label: {en: In the earthquake, es: Con sismo}
        along: {name: z, from: 0 m, to: H_wall}
        x: H_wall**2 * bed_moment(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_total, concrete_heights), z / H_wall)
        y: z

  - id: wall-shear
    title: {en: Shear across the tank's wall, es: Cortante a través de la pared del depósito}
    applies: stress_source == "tank_wall"
    x: {label: {en: Shear, es: Cortante}, unit: kN/m}
    y: {label: {en: Height above the base, es: Altura sobre la base}, unit: m}
    series:
      - label: {en: At rest, es: En reposo}
        along: {name: z, from: 0 m, to: H_wall}
        x: H_wall * bed_shear(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_rest, concrete_heights), z / H_wall)
        y: z
      - label: {en: In the earthquake, es: Con sismo}
        along: {name: z, from: 0 m, to: H_wall}
        x: H_wall * bed_shear(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_total, concrete_heights), z / H_wall)
        y: z
