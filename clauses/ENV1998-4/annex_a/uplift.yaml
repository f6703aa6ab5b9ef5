code: ENV1998-4
scope: tank
topic: {en: Uplift, es: Levantamiento}
basis: derived
clauses:
  - {id: roof-on-the-shell, refs: [A.8], same_as: EN1998-4/roof-on-the-shell}
  - {id: shell-weight-per-metre, refs: [A.8], same_as: EN1998-4/shell-weight-per-metre}
  - {id: liquid-on-the-plate, refs: [A.8], same_as: EN1998-4/liquid-on-the-plate}
  - {id: anchorage-ratio, refs: [A.8], same_as: EN1998-4/anchorage-ratio}
  - {id: shell-stays-down, refs: [A.8], same_as: EN1998-4/shell-stays-down}
  - {id: unanchored-stability, refs: [3.4.2.1(1)], same_as: EN1998-4/unanchored-stability, basis: unconfirmed}
  - {id: compression-with-uplift, refs: [A.8], same_as: EN1998-4/compression-with-uplift, basis: unconfirmed}
  - {id: uplift-from-the-plate, refs: [A.8], same_as: EN1998-4/uplift-from-the-plate}
  - {id: rise-of-the-plate, refs: [A.8], same_as: EN1998-4/rise-of-the-plate}
  - {id: plate-reaches-the-lifted-length, refs: [A.8], same_as: EN1998-4/plate-reaches-the-lifted-length}
  - {id: pipes-follow-the-uplift, refs: [3.4.2.1(2)], same_as: EN1998-4/pipes-follow-the-uplift}
