code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: impulsive-share-fits-the-tank, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-share-fits-the-tank}
  - {id: impulsive-heights-fit-the-depth, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-heights-fit-the-depth}
  - {id: vertical-accelerations-fit-the-site, refs: [3.3.1(1)], same_as: EN1998-4/vertical-accelerations-fit-the-site}
  - {id: hoop-stress-fits-the-pressure, refs: [3.3.1(1)], same_as: EN1998-4/hoop-stress-fits-the-pressure}
  - {id: foundation-mass-fits-the-raft, refs: [3.3.1(1)], same_as: EN1998-4/foundation-mass-fits-the-raft}
