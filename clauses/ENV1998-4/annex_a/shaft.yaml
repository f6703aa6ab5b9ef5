code: ENV1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: derived
clauses:
  - {id: support-material, refs: [A.6], same_as: EN1998-4/support-material}
  - {id: shaft-section, refs: [A.6], same_as: EN1998-4/shaft-section}
  - {id: shaft-masses, refs: [A.6], same_as: EN1998-4/shaft-masses}
  - {id: shaft-stiffness, refs: [A.6], same_as: EN1998-4/shaft-stiffness}
  - {id: support-is-the-shaft, refs: [A.6], same_as: EN1998-4/support-is-the-shaft}

  - id: shaft-anchor-tension
    refs: [3.4.2.4(1)]
    same_as: EN1998-4/shaft-anchor-tension
    topic: {en: Anchorage, es: Anclajes}
    assumption:
      en: Anchor forces vary linearly across the shaft, without relief from the weight.
      es: Las fuerzas de los anclajes varían linealmente en el diámetro del fuste, sin descontar el peso.

  - {id: stiffness-fits-the-shaft, refs: [A.6], same_as: EN1998-4/stiffness-fits-the-shaft}
  - {id: shaft-modulus-fits-its-material, refs: [A.6], same_as: EN1998-4/shaft-modulus-fits-its-material}
