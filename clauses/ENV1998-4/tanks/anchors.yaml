code: ENV1998-4
scope: tank
topic: {en: Anchorage, es: Anclajes}
basis: text
clauses:
  - id: tank-steel-is-bolted
    refs: ["3.4.2.4(1)"]
    same_as: EN1998-4/silo-steel-is-bolted
    scope: tank
    applies: anchored and material == "steel" and support == "ground"

  - id: tank-has-anchors
    refs: ["3.4.2.4(1)"]
    same_as: EN1998-4/silo-has-anchors
    scope: tank
    applies: anchored

  - id: tank-anchor-factor
    refs: ["3.4.2.4(1)"]
    same_as: silo-anchor-factor
    scope: tank
    applies: anchored and bolted and shape == "vertical_cylinder" and support == "ground"
    basis: derived

  - id: tank-anchor-tension
    refs: ["3.4.2.4(1)"]
    same_as: EN1998-4/tank-anchor-tension
    basis: derived
    assumption:
      en: Anchor forces vary linearly across the shell, without relief from the weight.
      es: Las fuerzas de los anclajes varían linealmente en el diámetro, sin descontar el peso.

  - id: tank-anchors-elastic
    refs: ["3.4.2.4(1)"]
    covers: anchors
    same_as: EN1998-4/silo-anchors-elastic
    scope: tank
    applies: anchored and bolted

  - id: tank-fixings-elastic
    refs: ["3.4.2.4(1)"]
    title: {en: The anchors' fixings carry the design tension, es: Las fijaciones de los anclajes resisten la tracción de cálculo}
    applies: anchored and bolted and given(F_fixing_Rd)
    covers: anchors
    check: F_anchor <= F_fixing_Rd
    examples:
      - {given: {F_anchor: 80 kN, F_fixing_Rd: 100 kN}, expect: {status: pass, utilisation: 0.8}}
      - {given: {F_anchor: 101 kN, F_fixing_Rd: 100 kN}, expect: {status: fail}}

  - id: tank-anchorage-details
    refs: ["3.4.2.4(1)"]
    same_as: EN1998-4/tank-anchorage-details
