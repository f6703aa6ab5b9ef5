code: ENV1998-4
scope: tank
topic: {en: Groundwater and earth, es: Agua freática y tierras}
basis: derived
clauses:
  - {id: dry-raft, refs: [1.5.2(1)], same_as: EN1998-4/dry-raft, basis: text}
  - {id: groundwater-head, refs: [1.5.2(1)], same_as: EN1998-4/groundwater-head}
  - {id: groundwater-uplift, refs: [1.5.2(1)], same_as: EN1998-4/groundwater-uplift}
  - {id: underside-covers-the-tank, refs: [1.5.2(1)], same_as: EN1998-4/underside-covers-the-tank}
  - {id: uplift-fits-the-head, refs: [1.5.2(1)], same_as: EN1998-4/uplift-fits-the-head}
  - {id: tank-flotation, refs: [1.5.2(1)], same_as: EN1998-4/tank-flotation}
  - {id: seismic-earth-pressure, refs: [1.5.2(1)], same_as: EN1998-4/seismic-earth-pressure}
  - {id: buried-walls, refs: [1.5.2(1)], same_as: EN1998-4/buried-walls}
  - {id: buried-walls-under-a-known-pressure, refs: [1.5.2(1)], same_as: EN1998-4/buried-walls-under-a-known-pressure}
