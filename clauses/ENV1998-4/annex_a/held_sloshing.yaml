code: ENV1998-4
scope: tank
topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}
basis: unconfirmed
clauses:
  - {id: roof-clearance, refs: [3.5.2(1)], same_as: EN1998-4/roof-clearance, basis: derived}
  - {id: wave-reaches-the-roof, refs: [3.3.3(1)], same_as: EN1998-4/wave-reaches-the-roof, basis: text}

  - id: held-share
    refs: [3.3.3(1)]
    same_as: EN1998-4/held-share
    assumption:
      en: The roof holds the sloshing mass in proportion to the part of the wave that does not fit under it (Malhotra, 2005).
      es: La cubierta retiene la masa convectiva en proporción a la parte de la ola que no cabe bajo ella (Malhotra, 2005).

  - {id: free-wave, refs: [A.2.1.3], same_as: EN1998-4/free-wave, basis: derived}
  - {id: held-masses, refs: [3.3.3(1)], same_as: EN1998-4/held-masses, replaces: [simplified-masses, series-masses, horizontal-masses]}
  - {id: held-heights, refs: [3.3.3(1)], same_as: EN1998-4/held-heights}
  - {id: held-impulsive-period, refs: [3.3.3(1)], same_as: EN1998-4/held-impulsive-period, replaces: [impulsive-period, flexible-period]}
  - {id: held-mass-needs-one-mode, refs: [3.3.3(1)], same_as: EN1998-4/held-mass-needs-one-mode, basis: derived}

  - id: held-pressure
    refs: [3.3.3(1)]
    same_as: EN1998-4/held-pressure
    replaces: [summed-pressure]
    topic: {en: Wall pressures, es: Presiones sobre la pared}
