code: EN1998-4
scope: silo
topic: {en: Anchorage, es: Anclajes}
basis: text
applies: anchored
clauses:
  - id: silo-steel-is-bolted
    refs: ["3.5.2.3(1)"]
    title: {en: A steel shell is held by anchors, es: Una lámina de acero se sujeta con anclajes}
    applies: (material == "steel" and support == "ground") or given(s_skirt)
    defines: {anchorage: bolts}
    examples:
      - expect: {anchorage: bolts}

  - id: silo-has-anchors
    refs: ["3.5.2.3(1)"]
    title:
      en: Anchors are checked where they are stated, and always under a steel shell
      es: Los anclajes se comprueban si se declaran, y siempre bajo una lámina de acero
    defines:
      bolted: anchorage == "bolts" or (material == "steel" and support == "ground")
    examples:
      - {given: {anchorage: monolithic, material: steel, support: ground}, expect: {bolted: true}}
      - {given: {anchorage: monolithic, material: steel, support: elevated}, expect: {bolted: false}}

  - id: silo-anchor-tension
    refs: ["3.5.2.3(1)"]
    title: {en: Tension in the most loaded anchor, es: Tracción en el anclaje más cargado}
    applies: bolted and axisymmetric
    basis: derived
    assumption:
      en: Anchor forces vary linearly across the circle, without relief from the weight.
      es: Las fuerzas de los anclajes varían linealmente en el círculo, sin descontar el peso.
    defines:
      F_anchor: 2 * Omega_anchor * M_base / (n_anchors * r_anchors)
    examples:
      - {given: {Omega_anchor: 1.2, M_base: 9000 kN*m, n_anchors: 24, r_anchors: 3 m}, expect: {F_anchor: 300 kN}}

  - id: silo-anchor-factor
    refs: ["3.5.2.3(1)", "3.5.2.3(2)"]
    title:
      en: Anchors take the overstrength of what yields, unless they are what yields
      es: Los anclajes reciben la sobrerresistencia de lo que plastifica, salvo que plastifiquen ellos
    applies: bolted and axisymmetric
    basis: derived
    defines:
      Omega_anchor:
        - {when: q > 1.5 and ductile_anchors, then: 1}
        - {otherwise: Omega}
    examples:
      - {given: {q: 1.51, ductile_anchors: true, Omega: 1.3}, expect: {Omega_anchor: 1}}
      - {given: {q: 1.5, ductile_anchors: true, Omega: 1.3}, expect: {Omega_anchor: 1.3}}
      - {given: {q: 2, ductile_anchors: false, Omega: 1.3}, expect: {Omega_anchor: 1.3}}

  - id: silo-no-ductile-anchors-by-default
    refs: ["3.5.2.3(2)"]
    title: {en: Anchors are not ductile unless the design says so, es: Los anclajes no son dúctiles salvo que el proyecto lo indique}
    applies: bolted
    defines: {ductile_anchors: false}
    examples:
      - expect: {ductile_anchors: false}

  - id: silo-anchors-elastic
    refs: ["3.5.2.3(1)"]
    covers: anchors
    title: {en: The anchors stay elastic under the design tension, es: Los anclajes siguen elásticos con la tracción de cálculo}
    applies: bolted
    check: F_anchor <= F_anchor_Rd
    examples:
      - {given: {F_anchor: 150 kN, F_anchor_Rd: 200 kN}, expect: {status: pass, utilisation: 0.75}}
      - {given: {F_anchor: 201 kN, F_anchor_Rd: 200 kN}, expect: {status: fail}}

  - id: silo-anchor-overstrength
    refs: ["3.5.2.3(1)"]
    covers: anchors
    title:
      en: The fixings are stronger than the anchor by the overstrength factor
      es: Las uniones superan al anclaje en el factor de sobrerresistencia
    applies: bolted
    check: 1.25 * F_anchor_Rd <= F_fixing_Rd
    examples:
      - {given: {F_anchor_Rd: 200 kN, F_fixing_Rd: 250 kN}, expect: {status: pass, utilisation: 1}}
      - {given: {F_anchor_Rd: 200 kN, F_fixing_Rd: 249 kN}, expect: {status: fail}}

  - id: silo-anchorage-details
    refs: ["3.5.2.3(1)"]
    covers: [anchors, anchor_shear]
    kind: requirement
    title:
      en: The anchorage also carries the base shear elastically, and cannot fail in a brittle way
      es: El anclaje transmite además el cortante en régimen elástico, y no puede fallar de forma frágil

  - id: silo-dissipative-anchors
    refs: ["3.5.2.3(2)"]
    kind: requirement
    title:
      en: Anchors that dissipate energy have the ductility for it
      es: Los anclajes que disipan energía tienen la ductilidad necesaria
    applies: bolted and q > 1.5 and ductile_anchors
    examples:
      - {given: {anchored: true, anchorage: bolts, ductile_anchors: true, q: 1.5}, expect: {status: not_applicable}}
      - {given: {anchored: true, anchorage: bolts, ductile_anchors: true, q: 1.51}, expect: {status: manual}}
