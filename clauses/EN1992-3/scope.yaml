code: EN1992-3
scope: concrete
topic: {en: Scope and basis of concrete design, es: Ámbito y bases del proyecto de hormigón}
basis: text
clauses:
  - id: scope
    refs: ["1.1.2(101)"]
    kind: informative
    title: {en: Extra rules for concrete that holds liquids or granular solids, es: Reglas adicionales para el hormigón que contiene líquidos o sólidos granulares}
    replaces: [EN1992-1-1/scope]

  - id: members-covered
    refs: ["1.1.2(102)"]
    kind: informative
    title: {en: It covers the members that the contents load; their supports follow part 1-1, es: Abarca los elementos que carga el contenido; sus soportes siguen la parte 1-1}

  - id: exclusions
    refs: ["1.1.2(103)"]
    rule_of_choice: true
    title: {en: The structure is not of a kind that the standard leaves out, es: La estructura no es de un tipo que la norma excluye}
    check: exclusion == "none"
    examples:
      - {given: {exclusion: none}, expect: {status: pass}}
      - {given: {exclusion: pressurised}, expect: {status: fail}}

  - id: temperature-range
    refs: ["1.1.2(104)"]
    rule_of_choice: true
    title: {en: The contents stay within the temperatures covered, es: El contenido se mantiene en las temperaturas que cubre la norma}
    # Negated, because a ratio of Celsius temperatures is no utilisation.
    check: not (min(T_min, T_max) < -40 degC or max(T_min, T_max) > 200 degC)
    examples:
      - {given: {T_min: -40 degC, T_max: 200 degC}, expect: {status: pass}}
      - {given: {T_min: -40.5 degC, T_max: 20 degC}, expect: {status: fail}}
      - {given: {T_min: 5 degC, T_max: 202 degC}, expect: {status: fail}}

  - id: liner-design
    refs: ["1.1.2(105)"]
    covers: leakage
    kind: requirement
    title: {en: The liner is chosen and designed to its own documents, es: El revestimiento se elige y se proyecta con su documentación específica}
    applies: liner

  - id: other-watertight-structures
    refs: ["1.1.2(106)"]
    kind: informative
    title: {en: The tightness rules may serve other structures that must not leak, es: Las reglas de estanquidad pueden servir para otras estructuras estancas}

  - id: other-liquids
    refs: ["1.1.2(107)"]
    kind: requirement
    title:
      en: Where a non-aqueous liquid wets the concrete, specialist sources support w_k1, healing and durability
      es: Si un líquido no acuoso moja el hormigón, w_k1, el autosellado y la durabilidad se justifican con fuentes especializadas
    applies: contents == "other_liquid"  # `liner` may be only water bars, which leave the concrete wet

  - id: design-situations
    refs: ["2.1.1(104)"]
    kind: requirement
    title: {en: "Design situations include filling cycles, heat, explosion and the leak test where they matter", es: "Las situaciones de proyecto incluyen, si procede, ciclos de llenado, temperatura, explosión y prueba de estanquidad"}

  - id: partial-factors
    refs: ["2.3.1.1(102)"]
    kind: requirement
    title: {en: Actions are factored to Annex B of EN 1991-4, es: Las acciones se mayoran según el anexo B de EN 1991-4}

  - id: ground-actions
    refs: ["2.3.1.1(103)"]
    kind: requirement
    title: {en: Earth and groundwater pressures follow EN 1997, es: Los empujes del terreno y del agua freática siguen EN 1997}
    applies: against_ground

  - id: creep-analysis
    refs: ["5.12.1(101)"]
    kind: informative
    title: {en: A refined thermal analysis may take creep and shrinkage from part 1-1, es: Un análisis térmico refinado puede tomar la fluencia y la retracción de la parte 1-1}

  - id: thermal-gradients
    refs: ["5.12.1(102)"]
    kind: requirement
    title: {en: The forces include the gradient caused by hot or self-heating contents, es: Los esfuerzos incluyen el gradiente que causa un contenido caliente o que se autocalienta}
    applies: hot_contents or T_max > 50 degC  # what 3.1.4(106) calls a high temperature
    examples:
      - {given: {hot_contents: false, T_max: 50 degC}, expect: {status: not_applicable}}
      - {given: {hot_contents: false, T_max: 50.5 degC}, expect: {status: manual}}

  - id: line-of-pressure
    refs: ["5.13(101)"]
    kind: informative
    title: {en: Solids press on the inner face; a liquid may be applied at mid-thickness, es: Los sólidos empujan en la cara interior; un líquido puede aplicarse en el plano medio}

  - id: struts-under-tension
    refs: ["6.2.3(109)"]
    covers: shear
    kind: requirement
    title: {en: The strut angle for shear allows for any significant axial tension, es: El ángulo de las bielas a cortante tiene en cuenta toda tracción apreciable}
    applies: shear_links

  - id: safe-strut-angle
    refs: ["6.2.3(109)"]
    title: {en: Struts at 45° are a safe choice, es: Las bielas a 45° quedan del lado de la seguridad}
    applies: shear_links
    defines: {cot_theta: 1.0}
    examples:
      - expect: {cot_theta: 1}
