code: ENV1998-4
scope: tank
topic: {en: Resistance of the shell, es: Resistencia de la lámina}
basis: derived
clauses:
  - {id: hoop-stress, refs: [3.4.2.2(1)], same_as: EN1998-4/hoop-stress}
  - {id: hoop-yield, refs: [3.4.2.2(1)], same_as: EN1998-4/hoop-yield}
  - {id: thick-course-elephant-foot-stress, refs: [3.4.2.2(1)], same_as: EN1998-4/thick-course-elephant-foot-stress, basis: unconfirmed}
  - {id: elephant-foot-exponent, refs: [3.4.2.2(1)], same_as: EN1998-4/elephant-foot-exponent, basis: unconfirmed}
  - {id: greatest-pressure-fits-the-depth, refs: [3.4.2.2(1)], same_as: EN1998-4/greatest-pressure-fits-the-depth}
  - {id: least-pressure-fits-the-depth, refs: [3.4.2.2(1)], same_as: EN1998-4/least-pressure-fits-the-depth}
  - {id: membrane-stress-fits-the-moment, refs: [3.4.2.2(1)], same_as: EN1998-4/membrane-stress-fits-the-moment}
