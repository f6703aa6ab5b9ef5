code: ENV1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - {id: foundation-acceleration, refs: [3.4.2.1(1)], same_as: EN1998-4/foundation-acceleration}
  - {id: rest-of-the-support, refs: [3.4.2.1(1)], same_as: EN1998-4/rest-of-the-support}
  - {id: full-and-empty-forces, refs: [1.5.2(2)], same_as: EN1998-4/full-and-empty-forces}
  - {id: tank-foundation-forces, refs: [1.5.2(2)], same_as: EN1998-4/tank-foundation-forces}

  - id: tank-raft-forces
    refs: [3.4.2.1(1)]
    same_as: EN1998-4/tank-raft-forces
    assumption:
      en: Structure and raft move as one rigid body on unyielding ground, without passive pressure. Bearing is checked apart.
      es: Estructura y losa se mueven como un sólido rígido sobre terreno indeformable, sin empuje pasivo. El hundimiento se comprueba aparte.

  - {id: tank-unanchored-forces, refs: [3.4.2.1(1)], same_as: EN1998-4/tank-unanchored-forces}
