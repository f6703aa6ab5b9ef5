code: ENV1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - {id: analysed-empty-mass, refs: [1.5.2(2)], same_as: EN1998-4/analysed-empty-mass}
  - {id: empty-tank-mass, refs: [1.5.2(2)], same_as: EN1998-4/empty-tank-mass}
  - {id: empty-tank-height, refs: [1.5.2(2)], same_as: EN1998-4/empty-tank-height}
  - {id: empty-shell-period, refs: [1.5.2(2)], same_as: EN1998-4/empty-shell-period}
  - {id: rigid-shell-period, refs: [1.5.2(2)], same_as: EN1998-4/rigid-shell-period}
  - {id: empty-period, refs: [1.5.2(2)], same_as: EN1998-4/empty-period}
  - {id: empty-acceleration, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-acceleration}
  - {id: empty-tower-acceleration, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-tower-acceleration}
  - {id: tank-peak-accelerations, refs: [3.4.2.1(1)], same_as: EN1998-4/tank-peak-accelerations}
  - {id: empty-vertical-acceleration, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-vertical-acceleration}
