code: ENV1998-4
scope: tank
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: derived
clauses:
  - {id: q-fits-the-support, refs: [3.3.2(3)], same_as: EN1998-4/q-fits-the-support, basis: unconfirmed}
  - {id: studied-q-is-moderate, refs: [3.3.2(1)], same_as: EN1998-4/studied-q-is-moderate}
  - {id: overstrength-fits-q, refs: [3.4.2.5(1)], same_as: EN1998-4/overstrength-fits-q, basis: unconfirmed}

  - id: highest-q-of-the-support
    refs: ["3.3.2(3)"]
    title: {en: Highest q of an inverted pendulum, es: Mayor q de un péndulo invertido}
    applies: support == "elevated" and given(q_system) and q > 1
    basis: unconfirmed
    defines:
      q_system_max: [{when: support_material == "steel", then: 2.2}, {otherwise: 2}]
    examples:
      - {given: {q_system: 4, q: 1.01, support_material: steel}, expect: {q_system_max: 2.2}}
      - {given: {q_system: 4, support_material: concrete}, expect: {q_system_max: 2}}
      - {given: {q_system: 4, q: 1}, expect: {status: not_applicable}}
