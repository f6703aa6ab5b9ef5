code: NCSE-02
scope: building
topic: {en: Masses and directions, es: Masas y direcciones}
basis: secondary
applies: method != "none"
clauses:
  - id: both-directions
    refs: ["3.4"]
    kind: requirement
    title:
      en: The other direction is analysed too, and members resist each in full with 30 % of the other
      es: Se calcula también la otra dirección, y los elementos resisten cada una entera con el 30 % de la otra
    covers: other_direction

  - id: accompanying-forces
    refs: ["3.4"]
    scope: storeys
    title: {en: Forces to apply with the full action in the other direction, es: Fuerzas concomitantes con el sismo completo en la otra dirección}
    defines:
      F_30: 30 % * F
    examples:
      - {given: {F: 200 kN}, expect: {F_30: 60 kN}}

  - id: combined-force
    refs: ["3.4"]
    scope: member_effects
    title: {en: Force in a member under one direction and 30 % of the other, es: Esfuerzo en un elemento con una dirección y el 30 % de la otra}
    applies: has(member_effects) and kind == "force"
    defines:
      F_E: max(abs(F_1) + 30 % * abs(F_2), 30 % * abs(F_1) + abs(F_2))
    examples:
      - given: {member_effects: [{F_1: 200 kN, F_2: -50 kN}, {F_1: -100 kN, F_2: 400 kN}]}
        expect: {F_E: [215 kN, 430 kN]}

  - id: combined-moment
    refs: ["3.4"]
    scope: member_effects
    title: {en: Moment in a member under one direction and 30 % of the other, es: Momento en un elemento con una dirección y el 30 % de la otra}
    applies: has(member_effects) and kind == "moment"
    defines:
      M_E: max(abs(M_1) + 30 % * abs(M_2), 30 % * abs(M_1) + abs(M_2))
    examples:
      - given: {member_effects: [{M_1: -200 kN*m, M_2: 50 kN*m}, {M_1: 100 kN*m, M_2: -400 kN*m}]}
        expect: {M_E: [215 kN*m, 430 kN*m]}
