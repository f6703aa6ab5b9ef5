code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: radius-from-diameter, refs: [3.3.1(1)], same_as: EN1998-4/radius-from-diameter, basis: text}
  - {id: tank-areas, refs: [3.3.1(1)], same_as: EN1998-4/tank-areas}
  - {id: mean-wall-thickness, refs: [3.3.1(1)], same_as: EN1998-4/mean-wall-thickness}
  - {id: mass-of-the-courses, refs: [3.3.1(1)], same_as: EN1998-4/mass-of-the-courses}
  - {id: fixed-roof, refs: [3.1.2], same_as: EN1998-4/fixed-roof}
  - {id: no-corrosion-by-default, refs: [1.5.1(2)], same_as: EN1998-4/no-corrosion-by-default, basis: text}
  - {id: corroded-thickness, refs: [1.5.1(2)], same_as: EN1998-4/corroded-thickness, basis: text}
