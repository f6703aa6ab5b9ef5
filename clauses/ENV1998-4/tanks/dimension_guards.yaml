code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: diameter-fits-the-radius, refs: [3.3.1(1)], same_as: EN1998-4/diameter-fits-the-radius}
  - {id: liquid-mass-fits-the-volume, refs: [3.3.1(1)], same_as: EN1998-4/liquid-mass-fits-the-volume}
  - {id: wall-mass-fits-the-courses, refs: [3.3.1(1)], same_as: EN1998-4/wall-mass-fits-the-courses}
  - {id: steel-course-is-a-plate, refs: [3.3.1(1)], same_as: EN1998-4/steel-course-is-a-plate}
  - {id: liquid-fills-the-wall, refs: [3.3.1(1)], same_as: EN1998-4/liquid-fills-the-wall}
  - {id: wall-mass-fits-its-area, refs: [3.3.1(1)], same_as: EN1998-4/wall-mass-fits-its-area}
  - {id: equivalent-thickness-fits-the-wall-mass, refs: [3.3.1(1)], same_as: EN1998-4/equivalent-thickness-fits-the-wall-mass}
  - {id: thickness-at-a-third-fits-the-wall-mass, refs: [3.3.1(1)], same_as: EN1998-4/thickness-at-a-third-fits-the-wall-mass}
  - {id: wall-centre-fits-the-depth, refs: [3.3.1(1)], same_as: EN1998-4/wall-centre-fits-the-depth}
  - {id: roof-is-above-the-freeboard, refs: [3.3.1(1)], same_as: EN1998-4/roof-is-above-the-freeboard}
  - {id: roof-is-above-its-clearance, refs: [3.3.1(1)], same_as: EN1998-4/roof-is-above-its-clearance}
  - {id: freeboard-is-under-the-roof, refs: [3.3.1(1)], same_as: EN1998-4/freeboard-is-under-the-roof}
  - {id: freeboard-fits-the-cylinder, refs: [3.3.1(1)], same_as: EN1998-4/freeboard-fits-the-cylinder}
  - {id: roof-mass-fits-its-area, refs: [3.3.1(1)], same_as: EN1998-4/roof-mass-fits-its-area}
  - {id: modulus-fits-the-material, refs: [3.3.1(1)], same_as: EN1998-4/modulus-fits-the-material}
  - {id: density-fits-the-material, refs: [3.3.1(1)], same_as: EN1998-4/density-fits-the-material}
  - {id: thickness-at-a-point-fits-the-material, refs: [3.3.1(1)], same_as: EN1998-4/thickness-at-a-point-fits-the-material}
