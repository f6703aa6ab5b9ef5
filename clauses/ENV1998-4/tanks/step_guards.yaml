code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: impulsive-share-fits-the-tank, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-share-fits-the-tank}
  - {id: impulsive-heights-fit-the-depth, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-heights-fit-the-depth}
  - {id: vertical-accelerations-fit-the-site, refs: [3.3.1(1)], same_as: EN1998-4/vertical-accelerations-fit-the-site}
  - {id: pressure-under-the-roof-holds-the-gas, refs: [3.3.1(1)], same_as: EN1998-4/pressure-under-the-roof-holds-the-gas}
  - {id: net-thickness-fits-the-course, refs: [3.3.1(1)], same_as: EN1998-4/net-thickness-fits-the-course}
  - {id: hoop-stress-fits-the-pressure, refs: [3.3.1(1)], same_as: EN1998-4/hoop-stress-fits-the-pressure}
  - {id: anchorage-ratio-fits-the-moment, refs: [3.3.1(1)], same_as: EN1998-4/anchorage-ratio-fits-the-moment}
  - {id: lifted-liquid-fits-the-plate, refs: [3.3.1(1)], same_as: EN1998-4/lifted-liquid-fits-the-plate}
  - {id: holding-weight-fits-the-shell, refs: [3.3.1(1)], same_as: EN1998-4/holding-weight-fits-the-shell}
  - {id: foundation-mass-fits-the-raft, refs: [3.3.1(1)], same_as: EN1998-4/foundation-mass-fits-the-raft}

  - id: limit-on-q-is-the-standards
    refs: [3.3.2(1)]
    title: {en: A given limit on q allows no reduction, es: Un límite de q dado no admite reducción}
    applies: given(q_max)
    guard: q <= 1
    says:
      en: A q of {q} is held against a limit of {q_max} that the design gives itself, and not against the standard's.
      es: Un q de {q} se compara con un límite de {q_max} que da el propio proyecto, y no con el de la norma.
    examples:
      - {given: {q_max: 4, q: 1}, expect: {status: computed}}
      - {given: {q_max: 4, q: 1.01}, expect: {status: doubtful}}
