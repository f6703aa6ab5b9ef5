code: ENV1998-4
scope: tank
topic: {en: Anchorage, es: Anclajes}
basis: derived
clauses:
  - {id: no-friction-under-the-plate-by-default, refs: [3.4.2.4(1)], same_as: EN1998-4/no-friction-under-the-plate-by-default}

  - id: tank-anchor-shear
    refs: [3.4.2.4(1)]
    same_as: EN1998-4/tank-anchor-shear
    assumption:
      en: What friction does not hold reaches the anchors along the shell, so that those at the sides take twice the mean.
      es: Lo que no resiste el rozamiento llega a los anclajes a lo largo de la lámina, y los laterales reciben el doble de la media.

  - id: tank-anchors-in-shear-and-tension
    refs: [3.4.2.4(1)]
    same_as: EN1998-4/tank-anchors-in-shear-and-tension
    assumption:
      en: One anchor takes the greatest tension and the greatest shear, which combine on von Mises's ellipse.
      es: Un mismo anclaje recibe la mayor tracción y el mayor cortante, que se combinan con la elipse de von Mises.
