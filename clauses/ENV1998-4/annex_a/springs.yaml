code: ENV1998-4
scope: tank
topic: {en: Soil-structure interaction, es: Interacción suelo-estructura}
basis: derived
clauses:
  - {id: foundation-mass-from-the-raft, refs: [A.7], same_as: EN1998-4/foundation-mass-from-the-raft}

  - id: disc-springs
    refs: [A.7]
    same_as: EN1998-4/disc-springs
    assumption:
      en: The foundation is a rigid disc on the surface of deep, uniform soil. Rock at a small depth radiates much less.
      es: La cimentación es un disco rígido en la superficie de un suelo profundo y uniforme. Con roca a poca profundidad la radiación es mucho menor.

  - {id: impedance-coefficients, refs: [A.7], same_as: EN1998-4/impedance-coefficients, basis: unconfirmed}
  - {id: horizontal-impedance, refs: [A.7], same_as: EN1998-4/horizontal-impedance, basis: secondary}
  - {id: horizontal-frequency-on-soil, refs: [A.7], same_as: EN1998-4/horizontal-frequency-on-soil}
  - {id: rocking-impedance, refs: [A.7], same_as: EN1998-4/rocking-impedance, basis: secondary}
  - {id: vertical-impedance, refs: [A.7], same_as: EN1998-4/vertical-impedance, basis: secondary}
  - {id: foundation-reaches-the-wall, refs: [A.7], same_as: EN1998-4/foundation-reaches-the-wall}
  - {id: least-soil-velocity, refs: [A.7], same_as: EN1998-4/least-soil-velocity}
  - {id: soil-velocity-fits-the-ground, refs: [A.7], same_as: EN1998-4/soil-velocity-fits-the-ground}
  - {id: springs-fit-the-soil, refs: [A.7], same_as: EN1998-4/springs-fit-the-soil}
