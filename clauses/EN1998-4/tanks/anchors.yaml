code: EN1998-4
scope: tank
topic: {en: Anchorage, es: Anclajes}
basis: text
applies: anchored
clauses:
  - id: tank-steel-is-bolted
    refs: ["4.5.2.4(1)"]
    same_as: silo-steel-is-bolted
    scope: tank
    applies: material == "steel" and support == "ground"

  - id: tank-has-anchors
    refs: ["4.5.2.4(1)"]
    same_as: silo-has-anchors
    scope: tank
    applies: anchored

  - id: tank-anchor-factor
    refs: ["4.5.2.4(1)"]
    same_as: silo-anchor-factor
    scope: tank
    applies: bolted and shape == "vertical_cylinder" and support == "ground"
    basis: derived

  # A.2.1.6 assigns the moment below the base plate to the anchors.
  - id: tank-anchor-tension
    refs: ["4.5.2.4(1)"]
    title: {en: Tension in the most loaded anchor, es: Tracción en el anclaje más cargado}
    applies: bolted and shape == "vertical_cylinder" and support == "ground"
    basis: derived
    assumption:
      en: Anchor forces vary linearly across the shell, without relief from the weight.
      es: Las fuerzas de los anclajes varían linealmente en el diámetro, sin descontar el peso.
    defines:
      F_anchor: 2 * Omega_anchor * M_base / (n_anchors * R) + p_over * pi * R**2 / n_anchors
    examples:
      - {given: &ring {Omega_anchor: 1.2, M_base: 9000 kN*m, n_anchors: 24, R: 5 m}, expect: {F_anchor: 180 kN}}
      - {given: {<<: *ring, p_gas: 12 kPa}, expect: {F_anchor: 219.27 kN}}

  - id: tank-anchors-elastic
    refs: ["4.5.2.4(1)"]
    covers: anchors
    same_as: silo-anchors-elastic
    scope: tank
    applies: bolted

  - id: tank-anchor-overstrength
    refs: ["4.5.2.4(1)"]
    covers: anchors
    same_as: silo-anchor-overstrength
    scope: tank
    applies: bolted

  - id: tank-anchorage-details
    refs: ["4.5.2.4(1)"]
    covers: [anchors, anchor_shear]
    kind: requirement
    title:
      en: The anchorage also carries the base shear elastically, and cannot fail in a brittle way
      es: El anclaje transmite además el cortante en régimen elástico, y no puede fallar de forma frágil
