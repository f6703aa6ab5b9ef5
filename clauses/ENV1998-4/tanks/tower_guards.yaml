code: ENV1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: derived
clauses:
  - {id: tank-on-the-ground-has-no-tower, refs: [3.3.1(1)], same_as: EN1998-4/tank-on-the-ground-has-no-tower}
  - {id: saddles-are-low, refs: [3.3.1(1)], same_as: EN1998-4/saddles-are-low}
  - {id: shaft-stress, refs: [3.3.1(1)], same_as: EN1998-4/shaft-stress}
  - {id: shaft-can-carry-the-tank, refs: [3.3.1(1)], same_as: EN1998-4/shaft-can-carry-the-tank}
  - {id: concrete-shaft-can-be-cast, refs: [3.3.1(1)], same_as: EN1998-4/concrete-shaft-can-be-cast}
  - {id: shaft-fits-under-the-tank, refs: [3.3.1(1)], same_as: EN1998-4/shaft-fits-under-the-tank}
  - {id: shaft-tips-on-its-wall, refs: [3.3.1(1)], same_as: EN1998-4/shaft-tips-on-its-wall}
  - {id: raised-floor-fits-its-area, refs: [3.3.1(1)], same_as: EN1998-4/raised-floor-fits-its-area}
  - {id: moving-mass-fits-the-shaft, refs: [3.3.1(1)], same_as: EN1998-4/moving-mass-fits-the-shaft}
