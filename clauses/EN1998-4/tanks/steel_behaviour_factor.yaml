code: EN1998-4
scope: tank
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: text
applies: material == "steel" and shape == "vertical_cylinder" and support == "ground" and not base_isolated
clauses:
  - id: no-ductile-anchors-by-default
    refs: ["4.4(5)"]
    title: {en: Anchors are not ductile unless the design says so, es: Los anclajes no son dúctiles salvo que el proyecto lo indique}
    applies: anchored
    defines: {ductile_anchors: false}
    examples:
      - expect: {ductile_anchors: false}

  - id: steel-tank-q-limit
    refs: ["4.4(5)"]
    title: {en: Limit on q for a steel tank on the ground, es: Límite de q de un depósito de acero sobre el terreno}
    defines:
      q_max:
        - {when: not anchored, then: 2.0}
        - {when: anchored and ductile_anchors, then: 2.5}
        - {otherwise: 1.5}
    examples:
      - {given: {anchored: false}, expect: {q_max: 2}}
      - {given: {anchored: true, ductile_anchors: true}, expect: {q_max: 2.5}}
      - {given: {anchored: true, ductile_anchors: false}, expect: {q_max: 1.5}}

  - id: steel-tank-q
    refs: ["4.4(5)"]
    rule_of_choice: true
    title: {en: q is within the limit for the steel tank, es: q no supera el límite del depósito de acero}
    applies: not (q > 1.5 and inelastic_analysis)
    check: q <= q_max
    examples:
      - given: &steel {material: steel, shape: vertical_cylinder, support: ground, base_isolated: false, anchored: true, q: 1.51}
        expect: {status: fail}
      - {given: {<<: *steel, q: 1.5, inelastic_analysis: true}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *steel, inelastic_analysis: true}, expect: {status: not_applicable}}

  - id: steel-tank-dissipation
    refs: ["4.4(5)"]
    kind: requirement
    title:
      en: Uplift or sliding is designed for, and plastic strain does not gather in the shell, the bottom or their joint
      es: Se prevé el levantamiento o el deslizamiento, y la deformación plástica no se concentra en pared, fondo ni su unión
    applies: q > 1.5
    examples:
      - {given: *steel, expect: {status: manual}}
      - {given: {<<: *steel, q: 1.5}, expect: {status: not_applicable}}

  - id: anchor-elongation
    refs: ["4.4(5)"]
    covers: anchors
    title: {en: Ductile anchors stretch by R/200 without breaking, es: Los anclajes dúctiles se alargan R/200 sin romperse}
    applies: q > 1.5 and anchored and ductile_anchors and not inelastic_analysis
    check: R / 200 <= dL_anchor
    examples:
      - {given: {<<: *steel, ductile_anchors: true, R: 10 m, dL_anchor: 50 mm}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *steel, ductile_anchors: true, R: 10 m, dL_anchor: 49.5 mm}, expect: {status: fail}}
      - {given: {<<: *steel, ductile_anchors: true, q: 1.5}, expect: {status: not_applicable}}

  - id: dissipative-base-plate
    refs: ["4.4(5)"]
    rule_of_choice: true
    title: {en: "For q above 1.5, the base plate is thinner than the lowest course", es: "Con q mayor que 1,5, el fondo es más delgado que la primera virola"}
    applies: q > 1.5 and not anchored and not inelastic_analysis
    check: s_plate < first(courses.s, courses)
    examples:
      - {given: {<<: *steel, anchored: false, s_plate: 8 mm, courses: [{s: 10 mm}, {s: 6 mm}]}, expect: {status: pass, utilisation: 0.8}}
      - {given: {<<: *steel, anchored: false, s_plate: 10 mm, courses: [{s: 10 mm}]}, expect: {status: fail}}
      - {given: {<<: *steel, anchored: false, q: 1.5}, expect: {status: not_applicable}}
