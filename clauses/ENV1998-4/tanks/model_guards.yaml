code: ENV1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - {id: impulsive-acceleration-fits-the-site, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-acceleration-fits-the-site}
  - {id: isolated-acceleration-fits-the-site, refs: [3.3.1(1)], same_as: EN1998-4/isolated-acceleration-fits-the-site}
  - {id: impulsive-mass-fits-the-tank, refs: [3.3.1(1)], same_as: EN1998-4/impulsive-mass-fits-the-tank}
  - {id: shear-fits-the-masses, refs: [3.3.1(1)], same_as: EN1998-4/shear-fits-the-masses}
  - {id: moments-fit-the-shear, refs: [3.3.1(1)], same_as: EN1998-4/moments-fit-the-shear}
  - {id: wave-fits-the-site, refs: [3.3.1(1)], same_as: EN1998-4/wave-fits-the-site}
