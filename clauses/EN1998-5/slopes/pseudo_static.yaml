code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: text
clauses:
  - id: regular-slope
    refs: ["4.1.3.3(3)"]
    title:
      en: The pseudo-static method needs a surface and strata without abrupt irregularities
      es: El método pseudoestático exige una superficie y unos estratos sin irregularidades acusadas
    applies: method == "pseudo_static"
    check: not irregular
    rule_of_choice: true
    examples:
      - {given: {irregular: false}, expect: {status: pass}}
      - {given: {irregular: true}, expect: {status: fail}}
      - {given: {irregular: true, method: dynamic}, expect: {status: not_applicable}}

  - id: no-degrading-soil
    refs: ["4.1.3.3(8)"]
    title:
      en: Simplified methods need soil that neither builds up high pore pressure nor loses much stiffness
      es: Los métodos simplificados exigen un suelo que no genere presiones intersticiales altas ni pierda mucha rigidez
    applies: method in ("pseudo_static", "rigid_block")
    check: not degrading_soil and not site.liquefiable
    rule_of_choice: true
    examples:
      - {given: {degrading_soil: false, site.loose_saturated_sand: false}, expect: {status: pass}}
      - {given: {degrading_soil: true, method: rigid_block}, expect: {status: fail}}
      - {given: {degrading_soil: false, site.liquefiable: true}, expect: {status: fail}}
      - {given: {degrading_soil: true, method: dynamic}, expect: {status: not_applicable}}

  - id: pseudo-static-slope-model
    refs: ["4.1.3.3(4)"]
    kind: requirement
    title:
      en: The analysis is that of EN 1997-1 11.5, with inertia forces on the soil and on the loads it carries
      es: El análisis es el de EN 1997-1 11.5, con fuerzas de inercia en el suelo y en las cargas que soporta
    applies: method == "pseudo_static" and (not has(strata) or given(k_crit))

  - id: slope-horizontal-force
    refs: ["4.1.3.3(5)"]
    equation: "4.1"
    title: {en: Horizontal inertia force on the sliding mass, es: Fuerza de inercia horizontal de la masa deslizante}
    applies: method == "pseudo_static"
    defines:
      k_h: 0.5 * site.alpha_S * S_T
      F_H: k_h * W
    examples:
      - {given: {site.alpha_S: 0.2, S_T: 1.2, W: 1000 kN/m}, expect: {k_h: 0.12, F_H: 120 kN/m}}

  - id: slope-vertical-ratio
    refs: ["4.1.3.3(5)"]
    title: {en: Share of the horizontal force that acts vertically, es: Fracción de la fuerza horizontal que actúa en vertical}
    applies: method == "pseudo_static" or has(strata)
    defines:
      k_v_ratio:
        - {when: site.a_vg / site.a_g > 0.6, then: 0.5, equation: "4.2"}
        - {when: site.a_vg / site.a_g <= 0.6, then: 0.33, equation: "4.3"}
    examples:
      - {given: {site.a_vg: 1.21 m/s2, site.a_g: 2 m/s2}, expect: {k_v_ratio: 0.5}}
      - {given: {site.a_vg: 1.2 m/s2, site.a_g: 2 m/s2}, expect: {k_v_ratio: 0.33}}

  - id: slope-vertical-force
    refs: ["4.1.3.3(5)"]
    equation: "4.2, 4.3"
    title: {en: "Vertical inertia force, up or down", es: "Fuerza de inercia vertical, hacia arriba o hacia abajo"}
    applies: method == "pseudo_static"
    defines:
      F_V: k_v_ratio * F_H
    examples:
      - {given: {site.a_vg: 1.21 m/s2, site.a_g: 2 m/s2, F_H: 100 kN/m}, expect: {F_V: 50 kN/m}}
      - {given: {site.a_vg: 1.2 m/s2, site.a_g: 2 m/s2, F_H: 100 kN/m}, expect: {F_V: 33 kN/m}}

  - id: slope-stability
    refs: ["4.1.3.3(6)"]
    title: {en: The least safe slip surface holds under the inertia forces, es: La superficie de deslizamiento pésima resiste las fuerzas de inercia}
    applies: method == "pseudo_static"
    valid: not irregular and not degrading_soil
    outside: {en: Use a dynamic analysis, es: Use un análisis dinámico}
    check: k_h <= k_crit
    covers: sliding
    says:
      en: "The slope slides at F_H/W = {k_crit}, and the earthquake gives {k_h}."
      es: "El talud desliza con F_H/W = {k_crit}, y el sismo da {k_h}."
    examples:
      - {given: {irregular: false, degrading_soil: false, k_h: 0.15, k_crit: 0.2}, expect: {status: pass, utilisation: 0.75}}
      - {given: {irregular: false, degrading_soil: false, k_h: 0.201, k_crit: 0.2}, expect: {status: fail}}
      - {given: {irregular: true, k_h: 0.15, k_crit: 0.2}, expect: {status: out_of_range}}
      - {given: {degrading_soil: true, k_h: 0.15, k_crit: 0.2}, expect: {status: out_of_range}}

  # Some national rules go down to a fifth of the peak acceleration, so only less is a doubt.