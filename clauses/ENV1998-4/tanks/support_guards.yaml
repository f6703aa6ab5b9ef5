code: ENV1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - {id: empty-mass-holds-its-parts, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-mass-holds-its-parts}
  - {id: floor-mass-fits-its-area, refs: [3.4.2.1(1)], same_as: EN1998-4/floor-mass-fits-its-area}
  - {id: empty-centre-fits-its-parts, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-centre-fits-its-parts}
  - {id: raft-areas, refs: [3.4.2.1(1)], same_as: EN1998-4/raft-areas}
  - {id: raft-reaches-its-edge, refs: [3.4.2.1(1)], same_as: EN1998-4/raft-reaches-its-edge}
  - {id: raft-mass-fits-its-size, refs: [3.4.2.1(1)], same_as: EN1998-4/raft-mass-fits-its-size}
  - {id: base-edge-is-at-the-wall, refs: [3.4.2.1(1)], same_as: EN1998-4/base-edge-is-at-the-wall}
  - {id: support-edge-is-near-the-tank, refs: [3.4.2.1(1)], same_as: EN1998-4/support-edge-is-near-the-tank}
  - {id: friction-fits-the-soil, refs: [3.4.2.1(1)], same_as: EN1998-4/friction-fits-the-soil}
  - {id: vertical-response-fits-the-site, refs: [3.4.2.1(1)], same_as: EN1998-4/vertical-response-fits-the-site}
  - {id: empty-response-fits-the-site, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-response-fits-the-site}
  - {id: empty-response-fits-the-tower, refs: [3.4.2.1(1)], same_as: EN1998-4/empty-response-fits-the-tower}
  - {id: tank-support-strength, refs: [3.4.2.1(1)], same_as: EN1998-4/tank-support-strength}
