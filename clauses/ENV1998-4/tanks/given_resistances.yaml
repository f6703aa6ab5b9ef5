code: ENV1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
clauses:
  - {id: tank-foundation-sliding, refs: [3.4.2.1(1)], same_as: EN1998-4/tank-foundation-sliding}
  - {id: tank-foundation-overturning, refs: [3.4.2.1(1)], same_as: EN1998-4/tank-foundation-overturning}
  - {id: same-resistances-when-empty, refs: [1.5.2(2)], same_as: EN1998-4/same-resistances-when-empty, basis: derived}
  - {id: resistances-do-not-need-the-liquid, refs: [1.5.2(2)], same_as: EN1998-4/resistances-do-not-need-the-liquid}
  - {id: empty-tank-on-its-foundation, refs: [1.5.2(2)], same_as: EN1998-4/empty-tank-on-its-foundation}
  - {id: empty-tank-within-the-full-resistances, refs: [1.5.2(2)], same_as: EN1998-4/empty-tank-within-the-full-resistances}
  - {id: margin-for-the-lower-support, refs: [3.4.2.1(1)], same_as: EN1998-4/margin-for-the-lower-support, basis: derived}
  - {id: weight-gives-the-resistance, refs: [3.4.2.1(1)], same_as: EN1998-4/weight-gives-the-resistance, basis: derived}
  - {id: resistances-fit-the-tank, refs: [3.4.2.1(1)], same_as: EN1998-4/resistances-fit-the-tank, basis: derived}
