# Resistance of each part from its bars, as in the persistent situation.
code: EN1998-5
scope: wall
topic: {en: Strength of the wall, es: Resistencia del muro}
basis: derived
applies: shape in ("cantilever", "propped")
clauses:
  - id: bars-given
    refs: ["7.4.3(3)"]
    title: {en: A part is checked against its bars once the design gives any, es: Cada parte se comprueba con sus barras cuando el proyecto da alguna}
    defines:
      reinforced_stem: given(bar_stem) or given(bar_span) or not given(M_Rd_section)
      reinforced_slab: given(bar_toe) or given(bar_heel)
    examples:
      - given: &bars
          {shape: cantilever, f_ck: 30 MPa, f_yk: 500 MPa, cover: 50 mm, t_foot: 0.5 m, t_base: 0.6 m, bar_stem: 20 mm, spacing_stem: 200 mm,
           bar_toe: 16 mm, spacing_toe: 200 mm, bar_heel: 16 mm, spacing_heel: 200 mm}
        expect: {reinforced_stem: true, reinforced_slab: true}
      - {given: {shape: cantilever, M_Rd_section: 100 kN*m/m}, expect: {reinforced_stem: false, reinforced_slab: false}}

  - id: strip-of-wall
    refs: ["7.4.3(3)"]
    title: {en: Resistance of a metre with one layer of bars in tension, es: Resistencia de un metro con una capa de barras traccionada}
    applies: reinforced_stem or reinforced_slab
    assumption:
      en: There are no links, the bars are anchored, and the small axial compression is not counted.
      es: No hay cercos, las barras están ancladas y no se cuenta la pequeña compresión axil.
    defines:
      A_s(bar, spacing): pi * bar**2 / (4 * spacing)
      d(t, bar): t - cover - bar / 2
      M_Rd(t, bar, spacing): strip.M_Rd(t, d(t, bar), A_s(bar, spacing), f_ck, f_yk, 0 kN/m)
      V_Rd(t, bar, spacing): strip.V_Rd_c(t, d(t, bar), A_s(bar, spacing), f_ck, 0 kN/m)
    examples:
      - given: *bars
        tolerance: 0.01 %
        expect:
          A_s(20 mm, 200 mm): 1570.8 mm2/m
          d(0.5 m, 20 mm): 440 mm
          M_Rd(0.5 m, 20 mm, 200 mm): 288.84 kN*m/m
          V_Rd(0.5 m, 20 mm, 200 mm): 194.85 kN/m

  - id: stem-resistance
    refs: ["7.4.3(3)"]
    title: {en: Resistance with the bars on the back, es: Resistencia con las barras del trasdós}
    applies: &stem reinforced_stem
    defines:
      M_Rd_stem: M_Rd(t_foot, bar_stem, spacing_stem)
      V_Rd_stem: V_Rd(t_foot, bar_stem, spacing_stem)
    examples:
      - {given: *bars, expect: {M_Rd_stem: 288.84 kN*m/m, V_Rd_stem: 194.85 kN/m}}

  - id: stem-least-bars
    refs: ["7.4.3(3)"]
    title: {en: The bars on the back keep the least area and the greatest spacing, es: Las barras del trasdós respetan la cuantía mínima y la separación máxima}
    applies: *stem
    rule_of_choice: true
    check: strip.A_s_min(d(t_foot, bar_stem), f_ck, f_yk) <= A_s(bar_stem, spacing_stem) and spacing_stem <= strip.s_max(t_foot)
    says:
      en: The bars give {A_s(bar_stem, spacing_stem)} at {spacing_stem}; the rules ask for {strip.A_s_min(d(t_foot, bar_stem), f_ck, f_yk)} at {strip.s_max(t_foot)} or less.
      es: Las barras dan {A_s(bar_stem, spacing_stem)} a {spacing_stem}; se exigen {strip.A_s_min(d(t_foot, bar_stem), f_ck, f_yk)} a {strip.s_max(t_foot)} como mucho.
    examples:
      - {given: *bars, expect: {status: pass}}
      - {given: {<<: *bars, bar_stem: 12 mm}, expect: {status: fail}}

  - id: wall-cover
    refs: ["7.4.3(3)"]
    title: {en: The cover suits the exposure, es: El recubrimiento es suficiente para la exposición}
    applies: reinforced_stem and given(exposure)
    rule_of_choice: true
    check: strip.c_nom(exposure, bar_stem, f_ck) <= cover
    examples:
      - {given: &exposed {<<: *bars, exposure: XC2, f_ck: 25 MPa, cover: 35 mm}, expect: {status: pass}}
      - {given: {<<: *exposed, cover: 34.5 mm}, expect: {status: fail}}

  - id: critical-section-resistance
    refs: ["7.4.3(3)"]
    title: {en: Resistance of the section with the largest moment, es: Resistencia de la sección de mayor momento}
    applies: reinforced_stem
    defines:
      M_Rd_section:
        - {when: shape == "propped" and M_front > M_back, then: M_Rd_span}
        - {otherwise: M_Rd_stem}
      V_Rd_section:
        - {when: shape == "propped", then: "min(V_Rd_stem, V_Rd_span)"}
        - {otherwise: V_Rd_stem}
    examples:
      - {given: *bars, expect: {M_Rd_section: 288.84 kN*m/m, V_Rd_section: 194.85 kN/m}}
      - given: &propped {<<: *bars, shape: propped, bar_span: 16 mm, spacing_span: 200 mm, M_front: 101 kN*m/m, M_back: 100 kN*m/m}
        expect: {M_Rd_section: 188.42 kN*m/m, V_Rd_section: 183.3 kN/m}

  - id: span-resistance
    refs: ["7.4.3(3)"]
    title: {en: Resistance with the bars on the front, es: Resistencia con las barras del intradós}
    applies: &span shape == "propped" and reinforced_stem
    defines:
      M_Rd_span: M_Rd(t_foot, bar_span, spacing_span)
      V_Rd_span: V_Rd(t_foot, bar_span, spacing_span)
    examples:
      - {given: *propped, expect: {M_Rd_span: 188.42 kN*m/m, V_Rd_span: 183.3 kN/m}}

  - id: span-least-bars
    refs: ["7.4.3(3)"]
    title: {en: The bars on the front keep the least area and the greatest spacing, es: Las barras del intradós respetan la cuantía mínima y la separación máxima}
    applies: *span
    rule_of_choice: true
    check: strip.A_s_min(d(t_foot, bar_span), f_ck, f_yk) <= A_s(bar_span, spacing_span) and spacing_span <= strip.s_max(t_foot)
    says:
      en: The bars give {A_s(bar_span, spacing_span)} at {spacing_span}; the rules ask for {strip.A_s_min(d(t_foot, bar_span), f_ck, f_yk)} at {strip.s_max(t_foot)} or less.
      es: Las barras dan {A_s(bar_span, spacing_span)} a {spacing_span}; se exigen {strip.A_s_min(d(t_foot, bar_span), f_ck, f_yk)} a {strip.s_max(t_foot)} como mucho.
    examples:
      - {given: *propped, expect: {status: pass}}
      - {given: {<<: *propped, bar_span: 12 mm}, expect: {status: fail}}

  - id: both-faces-strength
    refs: ["7.4.3(3)"]
    equation: "7.5"
    basis: text
    title: {en: Each face of the propped wall resists its moment, es: Cada cara del muro apoyado resiste su momento}
    applies: *span
    covers: section
    check: M_Rd_stem > M_back and M_Rd_span > M_front
    examples:
      - {given: {<<: *propped, M_Rd_stem: 200 kN*m/m, M_Rd_span: 102 kN*m/m}, expect: {status: pass, utilisation: 0.9902}}
      - {given: {<<: *propped, M_Rd_stem: 99 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *propped, M_Rd_span: 100 kN*m/m}, expect: {status: fail}}

  - id: toe-resistance
    refs: ["7.4.3(3)"]
    title: {en: Resistance of the toe, es: Resistencia de la puntera}
    applies: &toe shape == "cantilever" and spread_base and L_toe > 0 m and reinforced_slab
    defines:
      M_Rd_toe: M_Rd(t_base, bar_toe, spacing_toe)
      V_Rd_toe: V_Rd(t_base, bar_toe, spacing_toe)
    examples:
      - {given: *bars, expect: {M_Rd_toe: 232.13 kN*m/m, V_Rd_toe: 211.76 kN/m}}

  - id: toe-least-bars
    refs: ["7.4.3(3)"]
    title: {en: The bars of the toe keep the least area and the greatest spacing, es: Las barras de la puntera respetan la cuantía mínima y la separación máxima}
    applies: *toe
    rule_of_choice: true
    check: strip.A_s_min(d(t_base, bar_toe), f_ck, f_yk) <= A_s(bar_toe, spacing_toe) and spacing_toe <= strip.s_max(t_base)
    says:
      en: The bars give {A_s(bar_toe, spacing_toe)} at {spacing_toe}; the rules ask for {strip.A_s_min(d(t_base, bar_toe), f_ck, f_yk)} at {strip.s_max(t_base)} or less.
      es: Las barras dan {A_s(bar_toe, spacing_toe)} a {spacing_toe}; se exigen {strip.A_s_min(d(t_base, bar_toe), f_ck, f_yk)} a {strip.s_max(t_base)} como mucho.
    examples:
      - {given: *bars, expect: {status: pass}}
      - {given: {<<: *bars, bar_toe: 12 mm}, expect: {status: fail}}

  - id: toe-strength
    refs: ["7.4.3(3)"]
    equation: "7.5"
    basis: text
    title: {en: The toe resists bending and shear, es: La puntera resiste la flexión y el cortante}
    applies: shape == "cantilever" and spread_base and L_toe > 0 m and reinforced_slab and all(wall_signs.in_contact, wall_signs)
    covers: slab
    check: M_Rd_toe > M_Ed_toe and V_Rd_toe > V_Ed_toe
    examples:
      - given: &toe_forces {<<: *bars, M_Ed_toe: 99 kN*m/m, M_Rd_toe: 100 kN*m/m, V_Ed_toe: 100 kN/m, V_Rd_toe: 200 kN/m}
        expect: {status: pass, utilisation: 0.99}
      - {given: {<<: *toe_forces, M_Ed_toe: 100 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *toe_forces, V_Ed_toe: 200 kN/m}, expect: {status: fail}}

  - id: heel-resistance
    refs: ["7.4.3(3)"]
    title: {en: Resistance of the heel, es: Resistencia del talón}
    applies: &heel shape == "cantilever" and spread_base and L_heel > 0 m and reinforced_slab
    defines:
      M_Rd_heel: M_Rd(t_base, bar_heel, spacing_heel)
      V_Rd_heel: V_Rd(t_base, bar_heel, spacing_heel)
    examples:
      - {given: *bars, expect: {M_Rd_heel: 232.13 kN*m/m, V_Rd_heel: 211.76 kN/m}}

  - id: heel-least-bars
    refs: ["7.4.3(3)"]
    title: {en: The bars of the heel keep the least area and the greatest spacing, es: Las barras del talón respetan la cuantía mínima y la separación máxima}
    applies: *heel
    rule_of_choice: true
    check: strip.A_s_min(d(t_base, bar_heel), f_ck, f_yk) <= A_s(bar_heel, spacing_heel) and spacing_heel <= strip.s_max(t_base)
    says:
      en: The bars give {A_s(bar_heel, spacing_heel)} at {spacing_heel}; the rules ask for {strip.A_s_min(d(t_base, bar_heel), f_ck, f_yk)} at {strip.s_max(t_base)} or less.
      es: Las barras dan {A_s(bar_heel, spacing_heel)} a {spacing_heel}; se exigen {strip.A_s_min(d(t_base, bar_heel), f_ck, f_yk)} a {strip.s_max(t_base)} como mucho.
    examples:
      - {given: *bars, expect: {status: pass}}
      - {given: {<<: *bars, bar_heel: 12 mm}, expect: {status: fail}}

  - id: heel-strength
    refs: ["7.4.3(3)"]
    equation: "7.5"
    basis: text
    title: {en: The heel resists bending and shear, es: El talón resiste la flexión y el cortante}
    applies: shape == "cantilever" and spread_base and L_heel > 0 m and reinforced_slab and all(wall_signs.in_contact, wall_signs)
    covers: slab
    check: M_Rd_heel > M_Ed_heel and V_Rd_heel > V_Ed_heel
    examples:
      - given: &heel_forces {<<: *bars, M_Ed_heel: 99 kN*m/m, M_Rd_heel: 100 kN*m/m, V_Ed_heel: 100 kN/m, V_Rd_heel: 200 kN/m}
        expect: {status: pass, utilisation: 0.99}
      - {given: {<<: *heel_forces, M_Ed_heel: 100 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *heel_forces, V_Ed_heel: 200 kN/m}, expect: {status: fail}}
