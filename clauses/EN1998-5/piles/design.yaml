code: EN1998-5
scope: pile
topic: {en: Piles, es: Pilotes}
basis: text
clauses:
  - id: pile-action-effects
    refs: ["5.4.2(1)"]
    kind: requirement
    title:
      en: Piles and piers resist both the structure's inertia and the deformation of the soil around them
      es: Los pilotes y las pilas resisten tanto la inercia de la estructura como la deformación del suelo que los rodea
    covers: strength

  - id: pile-transverse-resistance
    refs: ["5.4.2(2)"]
    title:
      en: The transverse load is within the resistance found by EN 1997-1 7.7
      es: La carga transversal no supera la resistencia obtenida según EN 1997-1 7.7
    covers: transverse
    check: V_Ed <= R_tr_d
    examples:
      - {given: {V_Ed: 300 kN, R_tr_d: 400 kN}, expect: {status: pass, utilisation: 0.75}}
      - {given: {V_Ed: 401 kN, R_tr_d: 400 kN}, expect: {status: fail}}

  - id: pile-model
    refs: ["5.4.2(3)"]
    kind: requirement
    title:
      en: The model captures the pile's bending, the soil's cyclic reaction, group effects and the head's fixity
      es: El modelo recoge la flexión del pilote, la reacción cíclica del suelo, el efecto de grupo y el empotramiento de la cabeza

  - id: no-support-from-weakened-layers
    refs: ["5.4.2(4)"]
    kind: requirement
    title:
      en: No side resistance is counted in layers that may liquefy or lose much strength
      es: No se cuenta con la resistencia lateral de las capas que puedan licuar o perder mucha resistencia
    applies: site.liquefiable or degrading_soil
    examples:
      - {given: {site.liquefiable: true}, expect: {status: manual}}
      - {given: {site.loose_saturated_sand: false, degrading_soil: false}, expect: {status: not_applicable}}

  - id: inclined-piles
    refs: ["5.4.2(5)"]
    kind: requirement
    title:
      en: Inclined piles, which are discouraged, carry bending as well as axial load
      es: Los pilotes inclinados, que se desaconsejan, resisten flexión además de esfuerzo axil
    applies: inclined
    covers: strength

  - id: kinematic-moments
    refs: ["5.4.2(6)"]
    kind: requirement
    title:
      en: Kinematic moments are computed for classes III and IV on soft, sharply layered ground with a_g·S over 0.10 g
      es: Se calculan los momentos cinemáticos en clases III y IV, en terreno blando de capas muy dispares y con a_g·S mayor de 0,10 g
    applies: >-
      site.ground_type in ("D", "S1", "S2") and sharp_stiffness_contrast
      and site.alpha_S * site.S_T > 0.10 and project.importance_class in ("III", "IV")
    covers: strength
    examples:
      - given: {site.ground_type: D, sharp_stiffness_contrast: true, site.alpha_S: 0.101, project.importance_class: III}
        expect: {status: manual}
      - {given: {site.alpha_S: 0.10}, expect: {status: not_applicable}}
      - {given: {site.ground_type: C}, expect: {status: not_applicable}}
      - {given: {sharp_stiffness_contrast: false}, expect: {status: not_applicable}}
      - {given: {project.importance_class: II}, expect: {status: not_applicable}}

  - id: elastic-piles
    refs: ["5.4.2(7)"]
    kind: requirement
    title: {en: "Piles stay elastic, but for any hinge allowed at the head", es: "Los pilotes permanecen elásticos, salvo la rótula que se admita en la cabeza"}
    covers: strength

  - id: pile-hinges
    refs: ["5.4.2(7)"]
    kind: requirement
    title: {en: Regions that may hinge are designed to EN 1998-1 5.8.4, es: Las zonas de posible rótula se dimensionan según EN 1998-1 5.8.4}
    applies: plastic_hinge
    covers: strength
