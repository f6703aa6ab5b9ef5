code: ENV1998-4
scope: silo
topic: {en: Anchorage, es: Anclajes}
basis: text
clauses:
  - id: silo-steel-is-bolted
    refs: ["2.4.2.3(1)"]
    same_as: EN1998-4/silo-steel-is-bolted

  - id: silo-has-anchors
    refs: ["2.4.2.3(1)"]
    same_as: EN1998-4/silo-has-anchors

  - id: silo-anchor-factor
    refs: ["2.4.2.3(1)"]
    title: {en: Anchors take the overstrength of what yields, es: Los anclajes reciben la sobrerresistencia de lo que plastifica}
    applies: anchored and bolted and axisymmetric
    basis: derived
    defines: {Omega_anchor: Omega}
    examples:
      - {given: {Omega: 1.3}, expect: {Omega_anchor: 1.3}}

  - id: silo-anchor-tension
    refs: ["2.4.2.3(1)"]
    same_as: EN1998-4/silo-anchor-tension
    basis: derived
    assumption:
      en: Anchor forces vary linearly across the circle, without relief from the weight.
      es: Las fuerzas de los anclajes varían linealmente en el círculo, sin descontar el peso.

  - id: silo-anchors-elastic
    refs: ["2.4.2.3(1)"]
    same_as: EN1998-4/silo-anchors-elastic

  - id: silo-fixings-elastic
    refs: ["2.4.2.3(1)"]
    same_as: tank-fixings-elastic
    scope: silo
    covers: anchors

  - id: silo-anchorage-details
    refs: ["2.4.2.3(1)"]
    same_as: EN1998-4/silo-anchorage-details
