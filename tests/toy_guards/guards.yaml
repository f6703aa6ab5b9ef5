code: TOY
scope: beam
topic: Toy guards
basis: derived
quantities:
  depth: {name: Depth, unit: mm, above: 0, plausible: [80, 2000], adverse: low}
  M_most: {name: Greatest resistance of that depth, unit: kN*m}
failure_modes:
  shear: {name: {en: shear, es: cortante}}
  corrosion: {name: {en: corrosion, es: corrosión}, applies: material == "steel"}
  rot: {name: rot, applies: material == "timber"}
clauses:
  - id: greatest-resistance
    refs: ["5(1)"]
    title: Greatest resistance
    applies: given(depth)
    defines: {M_most: depth * 500 kN}
    examples: [{given: {depth: 100 mm}, expect: {M_most: 50 kN*m}}]
  - id: resistance-fits-the-depth
    refs: ["5(2)"]
    title: The resistance fits the depth
    applies: known(M_most)
    guard: M_Rd <= M_most
    says:
      en: The resistance is {M_Rd}, but that depth gives at most {M_most}.
      es: La resistencia es {M_Rd}, pero ese canto da como mucho {M_most}.
    examples:
      - {given: {M_Rd: 50 kN*m, M_most: 50 kN*m}, expect: {status: computed}}
      - {given: {M_Rd: 51 kN*m, M_most: 50 kN*m}, expect: {status: doubtful}}
  - id: shear-strength
    refs: ["5(3)"]
    scope: loads
    title: Shear strength
    applies: given(depth)
    covers: shear
    check: V <= depth * 1000 kN/m
    says: The web is too shallow for {V}.
    examples:
      - {given: {V: 100 kN, depth: 100 mm}, expect: {status: pass}}
      - {given: {V: 101 kN, depth: 100 mm}, expect: {status: fail}}
  - id: coating
    refs: ["5(4)"]
    kind: requirement
    title: The steel is coated
    applies: material == "steel"
    covers: corrosion
    says: Coat {2 * L} of flange.
  - id: span-for-the-method
    refs: ["5(5)"]
    title: The method suits the span
    rule_of_choice: true
    check: L <= 4 m or braced
    examples:
      - {given: {L: 4 m, braced: false}, expect: {status: pass}}
      - {given: {L: 5 m, braced: false}, expect: {status: fail}}
