code: NCSE-02
scope: building
topic: {en: Application of the code, es: Aplicación de la norma}
basis: secondary
clauses:
  - id: importance
    refs: ["1.2.2"]
    scope: ncse
    kind: informative
    title:
      en: Constructions are of moderate, normal or special importance, by the harm that their loss would do
      es: Las construcciones son de importancia moderada, normal o especial, según el daño que causaría su ruina

  - id: size
    refs: ["1.2.3", "3.5.1"]
    title: {en: Storeys and height above ground, es: Plantas y altura sobre rasante}
    defines:
      n: count(storeys)
      H: sum(storeys.h, storeys)
    examples:
      - {given: {storeys: [{h: 4 m}, {h: 3 m}]}, expect: {n: 2, H: 7 m}}

  - id: bearing-walls
    refs: ["1.2.3"]
    title: {en: "Systems of masonry, stone or earth, which have no frames", es: "Sistemas de fábrica, piedra o tierra, que no tienen pórticos"}
    defines:
      has_bearing_walls: system in ("masonry", "dry_stone", "adobe", "rammed_earth")
    examples:
      - {given: {system: adobe}, expect: {has_bearing_walls: true}}
      - {given: {system: steel_frame}, expect: {has_bearing_walls: false}}

  - id: braced-exemption
    refs: ["1.2.3"]
    title:
      en: Well-braced frames of normal importance are exempt in low seismicity, unless tall and on amplifying ground
      es: Los pórticos bien arriostrados de importancia normal quedan exentos con sismicidad baja, salvo si son altos y el terreno amplifica
    defines:
      braced_exemption: >-
        ncse.importance == "normal" and ncse.a_b < 0.08 g and not has_bearing_walls and well_braced
        and (n <= 7 or ncse.a_c < 0.08 g)
    examples:
      - given: &braced {ncse.importance: normal, ncse.a_b: 0.079 g, system: concrete_frame, well_braced: true, n: 7}
        expect: {braced_exemption: true}
      - {given: {<<: *braced, ncse.a_b: 0.08 g}, expect: {braced_exemption: false}}
      - {given: {<<: *braced, ncse.importance: special}, expect: {braced_exemption: false}}
      - {given: {<<: *braced, well_braced: false}, expect: {braced_exemption: false}}
      - {given: {<<: *braced, system: masonry}, expect: {braced_exemption: false}}
      - {given: {<<: *braced, n: 8, ncse.a_c: 0.08 g}, expect: {braced_exemption: false}}
      - {given: {<<: *braced, n: 8, ncse.a_c: 0.079 g}, expect: {braced_exemption: true}}

  - id: mandatory
    refs: ["1.2.3"]
    title: {en: Whether the code must be applied, es: Obligatoriedad de la norma}
    defines:
      mandatory: ncse.importance != "moderate" and ncse.a_b >= 0.04 g and not braced_exemption
    examples:
      - {given: {ncse.importance: moderate}, expect: {mandatory: false}}
      - {given: {ncse.a_b: 0.0395 g}, expect: {mandatory: false}}
      - {given: {ncse.importance: special, ncse.a_b: 0.04 g}, expect: {mandatory: true}}
      - {given: *braced, expect: {mandatory: false}}
      - {given: {ncse.importance: normal, ncse.a_b: 0.06 g}, expect: {mandatory: missing_input}}

  - id: analysis-omitted
    refs: ["1.2.3"]
    title: {en: Only an exempt building may go without a seismic analysis, es: Solo un edificio exento puede prescindir del cálculo sísmico}
    applies: method == "none"
    covers: exemption
    check: not mandatory
    examples:
      - {given: {ncse.importance: moderate}, expect: {status: pass}}
      - {given: {ncse.importance: normal, ncse.a_b: 0.1 g}, expect: {status: fail}}

  - id: forbidden-materials
    refs: ["1.2.3"]
    title: {en: "No structure of dry stone, adobe or rammed earth", es: "La estructura no es de mampostería en seco, adobe ni tapial"}
    applies: mandatory
    rule_of_choice: true
    check: not (system in ("dry_stone", "adobe", "rammed_earth"))
    examples:
      - {given: {system: masonry}, expect: {status: pass}}
      - {given: {system: dry_stone}, expect: {status: fail}}
      - {given: {system: adobe}, expect: {status: fail}}
      - {given: {system: rammed_earth}, expect: {status: fail}}
      - {given: {system: adobe, mandatory: false}, expect: {status: not_applicable}}

  - id: masonry-storey-limit
    refs: ["1.2.3"]
    title: {en: Most storeys of a masonry building, es: Máximo de plantas de un edificio de fábrica}
    applies: system == "masonry" and mandatory and ncse.a_b >= 0.08 g
    defines:
      n_max:
        - {when: ncse.a_b < 0.12 g, then: 4}
        - {when: ncse.a_b >= 0.12 g, then: 2}
    examples:
      - {given: {ncse.a_b: 0.08 g}, expect: {n_max: 4}}
      - {given: {ncse.a_b: 0.119 g}, expect: {n_max: 4}}
      - {given: {ncse.a_b: 0.12 g}, expect: {n_max: 2}}

  - id: masonry-storeys
    refs: ["1.2.3"]
    title: {en: The masonry building is low enough, es: El edificio de fábrica no supera las plantas admitidas}
    applies: system == "masonry" and mandatory and ncse.a_b >= 0.08 g
    rule_of_choice: true
    check: n <= n_max
    examples:
      - {given: {ncse.a_b: 0.08 g, system: masonry, ncse.importance: normal, n: 4}, expect: {status: pass, utilisation: 1}}
      - {given: {ncse.a_b: 0.12 g, system: masonry, ncse.importance: normal, n: 3}, expect: {status: fail, utilisation: 1.5}}
      - {given: {ncse.a_b: 0.079 g}, expect: {status: not_applicable}}

  - id: unstable-ground
    refs: ["1.2.3"]
    kind: requirement
    title:
      en: Consider what an earthquake would do to ground that may be unstable
      es: Considerar el efecto del sismo en los terrenos que puedan ser inestables
    applies: ncse.a_b >= 0.04 g
    covers: ground
    examples:
      - {given: {ncse.a_b: 0.04 g}, expect: {status: manual}}
      - {given: {ncse.a_b: 0.0395 g}, expect: {status: not_applicable}}
