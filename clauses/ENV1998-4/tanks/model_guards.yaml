code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: period-of-a-rigid-wall, refs: [3.3.3(2)], same_as: EN1998-4/period-of-a-rigid-wall}
  - {id: steel-wall-is-rigid, refs: [3.3.3(2)], same_as: EN1998-4/steel-wall-is-rigid}
  - {id: concrete-wall-is-rigid, refs: [3.3.3(2)], same_as: EN1998-4/concrete-wall-is-rigid}
  - {id: impulsive-acceleration-fits-the-site, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-acceleration-fits-the-site}
  - {id: shear-fits-the-masses, refs: [3.3.1(1)], same_as: EN1998-4/shear-fits-the-masses}
  - {id: moments-fit-the-shear, refs: [3.3.1(1)], same_as: EN1998-4/moments-fit-the-shear}
  - {id: wave-fits-the-site, refs: [3.3.1(1)], same_as: EN1998-4/wave-fits-the-site}
