# The values of EN 1998-1 are recalled, with the greatest overstrength ratio of each system.
code: EN1998-4
scope: tank
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: derived
clauses:
  - id: highest-q-of-the-support
    refs: ["4.4(4)"]
    title: {en: Highest q of each system and class in EN 1998-1, es: Mayor q de cada sistema y clase en la EN 1998-1}
    applies: support == "elevated" and given(q_system) and q > 1.5 and ductility_class != "DCL"
    basis: unconfirmed
    table:
      by: [support_structure, support_material, ductility_class]
      columns: [q_system_max]
      rows:
        - [[pedestal, skirt], concrete, DCM, 1.5]
        - [[pedestal, skirt], concrete, DCH, 2]
        - [[pedestal, skirt], steel, DCM, 2]
        - [[pedestal, skirt], steel, DCH, 2.2]
        - [concrete_walls, any, DCM, 3.6]
        - [concrete_walls, any, DCH, 5.4]
        - [[moment_frame, braced_frame], any, DCM, 4]
        - [[moment_frame, braced_frame], any, DCH, 6.5]
    examples:
      - {given: {q_system: 4, q: 1.51, support_structure: pedestal, support_material: concrete, ductility_class: DCM}, expect: {q_system_max: 1.5}}
      - {given: {q_system: 4, q: 1.51, support_structure: pedestal, support_material: concrete, ductility_class: DCH}, expect: {q_system_max: 2}}
      - {given: {q_system: 4, q: 1.51, support_structure: skirt, support_material: steel, ductility_class: DCM}, expect: {q_system_max: 2}}
      - {given: {q_system: 4, q: 1.51, support_structure: skirt, support_material: steel, ductility_class: DCH}, expect: {q_system_max: 2.2}}
      - {given: {q_system: 4, q: 1.51, support_structure: concrete_walls, support_material: concrete, ductility_class: DCM}, expect: {q_system_max: 3.6}}
      - {given: {q_system: 4, q: 1.51, support_structure: concrete_walls, support_material: concrete, ductility_class: DCH}, expect: {q_system_max: 5.4}}
      - {given: {q_system: 4, q: 1.51, support_structure: braced_frame, support_material: steel, ductility_class: DCM}, expect: {q_system_max: 4}}
      - {given: {q_system: 4, q: 1.51, support_structure: moment_frame, support_material: steel, ductility_class: DCH}, expect: {q_system_max: 6.5}}
      - {given: {q_system: 4, q: 1.5}, expect: {status: not_applicable}}

  - id: q-fits-the-support
    refs: ["4.4(4)"]
    title: {en: The q of the system fits the support, es: El q del sistema concuerda con el soporte}
    applies: given(q_system) and known(q_system_max)
    basis: unconfirmed
    guard: q_system <= q_system_max
    says:
      en: The q of the system is given as {q_system}, but EN 1998-1 gives such a support at most {q_system_max}.
      es: El q dado del sistema es {q_system}, pero la EN 1998-1 da a un soporte así como mucho {q_system_max}.
    examples:
      - {given: {q_system: 2, q_system_max: 2}, expect: {status: computed}}
      - {given: {q_system: 2.02, q_system_max: 2}, expect: {status: doubtful}}

  - id: studied-q-is-moderate
    refs: ["4.4(1)"]
    title: {en: A q from a study is within what any tank is allowed, es: Un q que procede de un estudio no supera lo que se admite a cualquier depósito}
    applies: given(inelastic_analysis) and inelastic_analysis
    guard: q <= 2.5
    says:
      en: A study is said to support q = {q}, but the most ductile tank on the ground is allowed 2.5.
      es: Un estudio avalaría q = {q}, pero al depósito más dúctil sobre el terreno se le admite 2,5.
    examples:
      - {given: {inelastic_analysis: true, q: 2.5}, expect: {status: computed}}
      - {given: {inelastic_analysis: true, q: 2.52}, expect: {status: doubtful}}

  - id: overstrength-fits-q
    refs: ["4.5.2.5(2)"]
    title: {en: What yields is stronger than its design force, es: Lo que plastifica resiste más que su esfuerzo de cálculo}
    applies: given(Omega) and q > 1.5
    basis: unconfirmed
    guard: Omega >= min(q / 1.5, 1.1) and (q <= 3 or Omega >= 1.2)
    says:
      en: With q = {q} something yields, and it is never just as strong as its design force, but the overstrength is given as {Omega}.
      es: Con q = {q} algo plastifica, y nunca resiste justo su esfuerzo de cálculo, pero la sobrerresistencia dada es {Omega}.
    examples:
      - {given: {q: 3, Omega: 1.1}, expect: {status: computed}}
      - {given: {q: 3.03, Omega: 1.2}, expect: {status: computed}}
      - {given: {q: 1.53, Omega: 1.02}, expect: {status: computed}}
      - {given: {q: 2, Omega: 1.095}, expect: {status: doubtful}}
      - {given: {q: 3.03, Omega: 1.195}, expect: {status: doubtful}}
      - {given: {q: 1.51, Omega: 1}, expect: {status: doubtful}}
