code: ENV1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: unconfirmed
clauses:
  - {id: tower-sensitivity, refs: [A.6], same_as: EN1998-4/tower-sensitivity, basis: derived}
  - {id: tower-amplification, refs: [A.6], same_as: EN1998-4/tower-amplification}
  - {id: tower-is-stable, refs: [A.6], same_as: EN1998-4/tower-is-stable}
  - {id: amplification-is-enough, refs: [A.6], same_as: EN1998-4/amplification-is-enough}
