code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: estimated-wall-period, refs: [3.3.3(2)], same_as: EN1998-4/estimated-wall-period}
  - {id: steel-wall-is-rigid, refs: [3.3.3(2)], same_as: EN1998-4/steel-wall-is-rigid}
  - {id: concrete-wall-is-rigid, refs: [3.3.3(2)], same_as: EN1998-4/concrete-wall-is-rigid}
  - {id: period-fits-the-wall, refs: [3.3.3(2)], same_as: EN1998-4/period-fits-the-wall}
  - {id: sloshing-period-fits-the-tank, refs: [3.3.3(2)], same_as: EN1998-4/sloshing-period-fits-the-tank}
