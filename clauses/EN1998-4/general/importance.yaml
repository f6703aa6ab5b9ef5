code: EN1998-4
scope: project
topic: {en: Seismic action, es: Acción sísmica}
basis: text
clauses:
  - id: importance-factor
    refs: ["2.1.4(8)", "2.1.4(3)"]
    kind: parameter
    basis: unconfirmed
    title: {en: Importance factor by class, es: Factor de importancia según la clase}
    replaces: [EN1998-1/importance-factor]
    table:
      by: importance_class
      basis: {II: text}
      columns: [gamma_I]
      rows: [[I, 0.8], [II, 1.0], [III, 1.2], [IV, 1.6]]
    examples:
      - {given: {importance_class: I}, expect: {gamma_I: 0.8}}
      - {given: {importance_class: II}, expect: {gamma_I: 1.0}}
      - {given: {importance_class: III}, expect: {gamma_I: 1.2}}
      - {given: {importance_class: IV}, expect: {gamma_I: 1.6}}

  - id: damage-limitation-factor
    refs: ["2.2(3)"]
    kind: parameter
    title: {en: Reduction of the action for damage limitation, es: Reducción de la acción para la limitación de daños}
    table:
      by: importance_class
      columns: [nu]
      rows: [[[I, II], 0.5], [[III, IV], 0.4]]
    examples:
      - {given: {importance_class: II}, expect: {nu: 0.5}}
      - {given: {importance_class: III}, expect: {nu: 0.4}}

  - id: importance-factor-fits-the-class
    refs: ["2.1.4(8)"]
    title: {en: A given importance factor fits the class, es: Un factor de importancia dado concuerda con la clase}
    applies: given(gamma_I) and given(importance_class) and importance_class != "I"
    basis: derived
    guard: gamma_I >= 1 and (importance_class == "II" or gamma_I >= 1.1)
    says:
      en: "The importance factor is given as {gamma_I}, too low for class {importance_class}: class II has 1 by definition."
      es: "El factor de importancia dado es {gamma_I}, demasiado bajo para la clase {importance_class}: a la clase II le corresponde 1 por definición."
    examples:
      - {given: {importance_class: II, gamma_I: 1}, expect: {status: computed}}
      - {given: {importance_class: III, gamma_I: 1.1}, expect: {status: computed}}
      - {given: {importance_class: II, gamma_I: 0.995}, expect: {status: doubtful}}
      - {given: {importance_class: IV, gamma_I: 1.095}, expect: {status: doubtful}}
