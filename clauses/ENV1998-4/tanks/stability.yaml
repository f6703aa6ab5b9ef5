code: ENV1998-4
scope: tank_situations
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
clauses:
  - id: tank-components
    refs: ["3.2(1)", "3.2(3)"]
    covers: other_direction
    kind: requirement
    title:
      en: The vertical component acts with one horizontal, in the worst direction and with the worst signs
      es: La componente vertical actúa con una horizontal, en la dirección y con los signos más desfavorables
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: tank-axisymmetry
    refs: ["3.2(1)"]
    same_as: EN1998-4/tank-axisymmetry
    basis: derived
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: tank-situations
    refs: ["1.5.2(2)"]
    same_as: EN1998-4/silo-situations
    scope: tank_situations
    topic: {en: Combination of actions, es: Combinación de acciones}
    table:
      by: row(tank_situations)
      columns: [filling, leading]
      rows: [[1, full, horizontal], [2, full, vertical], [3, empty, horizontal], [4, empty, vertical]]

  - id: tank-component-shares
    refs: ["3.2(2)", "3.2(1)"]
    same_as: silo-component-shares
    scope: tank_situations
    topic: {en: Combination of actions, es: Combinación de acciones}
    title: {en: The horizontal and vertical peaks add in full, es: Los máximos horizontal y vertical se suman enteros}
    equation: "3.1"

  - id: tank-foundation-factor
    refs: ["3.4.2.5(1)"]
    same_as: silo-foundation-factor
    scope: tank

  - id: tank-sliding
    refs: ["3.4.2.1(1)", "3.1.3"]
    covers: sliding
    same_as: EN1998-4/silo-sliding
    scope: tank_situations
    applies: not anchored or on_raft

  - id: tank-overturning
    refs: ["3.4.2.1(1)", "3.1.3"]
    covers: overturning
    same_as: EN1998-4/silo-overturning
    scope: tank_situations

  - id: tank-base-edge
    refs: ["3.4.2.1(1)"]
    same_as: EN1998-4/tank-base-edge
    basis: derived

  - id: tank-tipping
    refs: ["3.4.2.1(1)", "3.1.3"]
    covers: overturning
    same_as: EN1998-4/silo-tipping
    scope: tank_situations
    applies: not anchored and (filling == "empty" or support == "elevated" or shape == "horizontal_cylinder")

  - id: tank-uplift
    refs: ["3.4.2.1(2)"]
    same_as: EN1998-4/silo-uplift
    scope: tank

  - id: tank-foundation
    refs: ["3.4.2.5(1)"]
    covers: bearing
    same_as: silo-foundation
    scope: tank
