code: ENV1998-4
scope: tank
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: text
clauses:
  - id: tank-no-inelastic-study-by-default
    refs: ["3.3.2(1)"]
    same_as: silo-no-inelastic-study-by-default
    scope: tank

  - id: no-simple-support-by-default
    refs: ["3.3.2(3)"]
    title:
      en: The support is not taken as simple unless the design says so
      es: El soporte no se considera sencillo salvo que el proyecto lo indique
    applies: support == "elevated" and project.reliability_class == 3
    defines: {simple_support: false}
    examples:
      - {given: {project.reliability_class: 3}, expect: {simple_support: false}}

  - id: tank-q-limit
    refs: ["3.3.2(1)", "3.3.2(3)"]
    title:
      en: q is 1, or that of an inverted pendulum for a simple elevated tank of class 3
      es: q es 1, o el de un péndulo invertido en un depósito elevado sencillo de clase 3
    defines:
      q_max:
        - {when: support == "elevated" and project.reliability_class == 3 and simple_support, then: q_system}
        - {otherwise: 1}
    examples:
      - {given: &tower {support: elevated, project.reliability_class: 3, simple_support: true, q_system: 2}, expect: {q_max: 2}}
      - {given: {<<: *tower, project.reliability_class: 2}, expect: {q_max: 1}}
      - {given: {<<: *tower, support: ground}, expect: {q_max: 1}}

  - id: tank-q
    refs: ["3.3.2(1)", "1.4.2(1)", "3.3.1(2)"]
    rule_of_choice: true
    title: {en: q is within its limit, es: q no supera su límite}
    applies: not (q > 1 and inelastic_analysis)
    check: q <= q_max
    examples:
      - {given: {support: ground, q: 1, inelastic_analysis: true}, expect: {status: pass, utilisation: 1}}
      - {given: {support: ground, q: 1.01}, expect: {status: fail}}
      - {given: {q: 1.01, inelastic_analysis: true}, expect: {status: not_applicable}}

  - id: inelastic-support
    refs: ["3.3.2(2)"]
    kind: informative
    title:
      en: The support of an elevated tank may yield at the ultimate limit state
      es: El soporte de un depósito elevado puede plastificar en estado límite último
    applies: support == "elevated"

  - id: tank-dissipation-shown
    refs: ["3.3.2(4)", "1.4.2(1)"]
    same_as: silo-dissipation-shown
    scope: tank

  - id: sloshing-is-elastic
    refs: ["3.3.2(4)"]
    same_as: EN1998-4/sloshing-is-elastic
