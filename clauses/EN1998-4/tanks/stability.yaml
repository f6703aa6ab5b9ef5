code: EN1998-4
scope: tank_situations
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
# Chapter 4 sends tanks to the rules for silos, and so do these clauses.
clauses:
  - id: tank-axisymmetry
    refs: ["4.2(1)"]
    title:
      en: A vertical cylinder on the ground or on one shaft is axisymmetric
      es: Un cilindro vertical sobre el terreno o sobre un fuste es axisimétrico
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}
    defines:
      axisymmetric: shape == "vertical_cylinder" and (support == "ground" or support_structure in ("pedestal", "skirt"))
    examples:
      - {given: {shape: vertical_cylinder, support: elevated, support_structure: pedestal}, expect: {axisymmetric: true}}
      - {given: {shape: rectangular}, expect: {axisymmetric: false}}

  - id: tank-both-directions
    refs: ["4.2(1)"]
    covers: other_direction
    same_as: silo-both-directions
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: tank-worst-signs
    refs: ["4.2(3)"]
    same_as: silo-worst-signs
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: tank-situations
    refs: ["2.5.2(4)"]
    same_as: silo-situations
    scope: tank_situations
    topic: {en: Combination of actions, es: Combinación de acciones}
    table:
      by: row(tank_situations)
      columns: [filling, leading]
      rows: [[1, full, horizontal], [2, full, vertical], [3, empty, horizontal], [4, empty, vertical]]

  - id: tank-component-shares
    refs: ["4.2(2)", "4.2(1)"]
    same_as: silo-component-shares
    scope: tank_situations
    topic: {en: Combination of actions, es: Combinación de acciones}
    basis: secondary

  - id: tank-foundation-factor
    refs: ["4.5.2.5(2)"]
    same_as: silo-foundation-factor
    scope: tank

  - id: tank-no-sliding-by-default
    refs: ["4.5.2.1(1)"]
    same_as: silo-no-sliding-by-default
    scope: tank

  - id: tank-sliding
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: sliding
    same_as: silo-sliding
    scope: tank_situations

  - id: tank-limited-sliding
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: sliding
    same_as: silo-limited-sliding
    scope: tank

  # The slip of a block grows steeply once friction holds less than about a third of the peak force.
  - id: sliding-is-limited
    refs: ["4.5.2.1(1)"]
    title: {en: Friction keeps the accepted sliding small, es: El rozamiento mantiene pequeño el deslizamiento admitido}
    applies: not anchored and sliding_allowed and known(mu_base) and leading == "horizontal"
    basis: derived
    guard: V_Ed <= 3 * mu_base * N_Ed
    says:
      en: Sliding is said to be limited, but the shear is {V_Ed} and friction holds only {mu_base * N_Ed}.
      es: Se admite un deslizamiento limitado, pero el cortante es {V_Ed} y el rozamiento solo resiste {mu_base * N_Ed}.
    examples:
      - {given: {leading: horizontal, V_Ed: 600 kN, mu_base: 0.2, N_Ed: 1000 kN}, expect: {status: computed}}
      - {given: {leading: horizontal, V_Ed: 605 kN, mu_base: 0.2, N_Ed: 1000 kN}, expect: {status: doubtful}}

  - id: tank-overturning
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: overturning
    same_as: silo-overturning
    scope: tank_situations

  - id: tank-base-edge
    refs: ["4.5.2.1(1)"]
    title: {en: An unanchored tank on the ground tips on its wall, es: Un depósito sin anclar sobre el terreno vuelca sobre su pared}
    applies: not anchored and support == "ground" and shape != "horizontal_cylinder"
    scope: tank
    basis: derived
    defines:
      b_base:
        - {when: shape == "rectangular", then: L}
        - {otherwise: R}
    examples:
      - {given: {shape: rectangular, L: 4 m}, expect: {b_base: 4 m}}
      - {given: {shape: vertical_cylinder, R: 5 m}, expect: {b_base: 5 m}}

  # A flexible bottom lifts little of the liquid, so a full tank on the ground is checked by its base plate or against M_Rd.
  - id: tank-tipping
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: overturning
    same_as: silo-tipping
    scope: tank_situations
    applies: not anchored and (filling == "empty" or support == "elevated" or shape == "horizontal_cylinder")

  - id: tank-uplift
    refs: ["4.5.2.1(2)"]
    same_as: silo-uplift
    scope: tank

  - id: tank-foundation
    refs: ["4.5.2.5(1)", "4.5.2.1(1)"]
    covers: bearing
    same_as: silo-foundation
    scope: tank

  - id: tank-foundation-effects
    refs: ["4.5.2.5(2)"]
    same_as: silo-foundation-effects
    scope: tank
