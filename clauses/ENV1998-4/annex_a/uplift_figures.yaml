code: ENV1998-4
scope: tank
topic: {en: Uplift, es: Levantamiento}
basis: derived
clauses:
  - {id: route-for-overturning, refs: [A.8], same_as: EN1998-4/route-for-overturning}
  - {id: moment-of-the-lifted-length, refs: [A.8], same_as: EN1998-4/moment-of-the-lifted-length}
  - {id: lifted-length-holds-the-moment, refs: [A.8], same_as: EN1998-4/lifted-length-holds-the-moment}
  - {id: uplift-raises-the-compression, refs: [A.8], same_as: EN1998-4/uplift-raises-the-compression}
  - {id: uplift-fits-the-lifted-length, refs: [A.8], same_as: EN1998-4/uplift-fits-the-lifted-length}
