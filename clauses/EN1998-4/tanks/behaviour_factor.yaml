code: EN1998-4
scope: tank
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: text
clauses:
  - id: tank-isolated-q-limit
    refs: ["2.4(3)"]
    same_as: silo-isolated-q-limit
    scope: tank

  - id: tank-isolated-q
    refs: ["2.4(3)"]
    rule_of_choice: true
    same_as: silo-isolated-q
    scope: tank

  - id: tank-isolators-elastic
    refs: ["2.4(4)"]
    covers: isolators
    same_as: silo-isolators-elastic
    scope: tank

  - id: tank-dissipation-shown
    refs: ["4.4(2)", "2.4(2)"]
    same_as: silo-dissipation-shown
    scope: tank

  - id: sloshing-is-elastic
    refs: ["4.4(3)"]
    title: {en: Sloshing always takes the elastic spectrum, es: La parte convectiva usa siempre el espectro elástico}
    defines: {q_con: 1}
    examples:
      - expect: {q_con: 1}

  - id: no-inelastic-study-by-default
    refs: ["4.4(1)"]
    title: {en: There is no inelastic study unless the design says so, es: No hay estudio inelástico salvo que el proyecto lo indique}
    applies: not base_isolated and support == "ground" and q > 1.5
    defines: {inelastic_analysis: false}
    examples:
      - {given: {q: 1.51}, expect: {inelastic_analysis: false}}
      - {given: {q: 1.5}, expect: {status: not_applicable}}

  - id: tank-inelastic-study
    refs: ["4.4(1)"]
    kind: requirement
    title:
      en: A study shows the inelastic response to be acceptable, and supports q
      es: Un estudio demuestra que la respuesta inelástica es aceptable, y avala q
    applies: not base_isolated and support == "ground" and q > 1.5 and inelastic_analysis
    examples:
      - {given: &studied {base_isolated: false, support: ground, inelastic_analysis: true, q: 1.51}, expect: {status: manual}}
      - {given: {<<: *studied, q: 1.5}, expect: {status: not_applicable}}

  - id: ordinary-tank-q-limit
    refs: ["4.4(1)"]
    title: {en: Limit on q from overstrength alone, es: Límite de q solo por sobrerresistencia}
    applies: not base_isolated and support == "ground" and (material != "steel" or shape != "vertical_cylinder")
    defines: {q_max: 1.5}
    examples:
      - expect: {q_max: 1.5}

  - id: ordinary-tank-q
    refs: ["4.4(1)"]
    rule_of_choice: true
    title: {en: q is within the limit for an elastic response, es: q no supera el límite de una respuesta elástica}
    applies: >-
      not base_isolated and support == "ground" and (material != "steel" or shape != "vertical_cylinder")
      and not (q > 1.5 and inelastic_analysis)
    check: q <= q_max
    examples:
      - {given: {<<: *studied, material: reinforced_concrete, q: 1.5}, expect: {status: pass, utilisation: 1}}
      - {given: {base_isolated: false, support: ground, material: reinforced_concrete, q: 1.51}, expect: {status: fail}}
      - {given: {<<: *studied, material: reinforced_concrete}, expect: {status: not_applicable}}

  - id: tank-low-ductility-by-default
    refs: ["4.4(4)"]
    same_as: silo-low-ductility-by-default
    scope: tank

  - id: elevated-tank-q-limit
    refs: ["4.4(4)"]
    title: {en: "Limit on q by the support, as for silos", es: "Límite de q según el soporte, como en los silos"}
    applies: not base_isolated and support == "elevated"
    defines:
      q_max:
        - {when: ductility_class == "DCL", then: 1.5}
        - {when: 'ductility_class != "DCL" and support_structure in ("pedestal", "skirt")', then: q_system}
        - {otherwise: 0.7 * q_system}
    examples:
      - {given: {ductility_class: DCL}, expect: {q_max: 1.5}}
      - {given: {ductility_class: DCM, support_structure: pedestal, q_system: 2}, expect: {q_max: 2}}
      - {given: {ductility_class: DCH, support_structure: moment_frame, q_system: 4.5}, expect: {q_max: 3.15}}

  - id: elevated-tank-q
    refs: ["4.4(4)"]
    rule_of_choice: true
    same_as: silo-dissipative-q
    scope: tank
    applies: not base_isolated and support == "elevated"
    title: {en: q is within the limit for the support, es: q no supera el límite del soporte}

  - id: tank-support-details
    refs: ["4.4(4)"]
    same_as: silo-dissipative-support
    scope: tank
    applies: not base_isolated and support == "elevated"
