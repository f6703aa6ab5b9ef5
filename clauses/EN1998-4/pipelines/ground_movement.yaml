code: EN1998-4
scope: pipeline
topic: {en: Fault crossings and ground failure, es: Cruce de fallas y fallos del terreno}
basis: text
applies: placement == "buried"
clauses:
  - id: pipeline-unstable-ground
    refs: ["6.5.1(2)"]
    kind: requirement
    title:
      en: The pipeline is designed for each fault, slide, spread or liquefiable zone that it crosses
      es: La tubería se proyecta para cada falla, deslizamiento, expansión lateral o zona licuable que cruza
    applies: permanent_movement

  - id: pipeline-ground-movement-strain
    refs: ["6.5.3(1)"]
    covers: ground_movement
    title: {en: Under ground movement the steel stays within its allowable strains, es: El acero no supera sus deformaciones admisibles al moverse el terreno}
    applies: permanent_movement and material == "welded_steel"
    check: eps_t_ground <= eps_t_limit and eps_c_ground <= eps_c_limit
    examples:
      - given: {eps_t_ground: 1.5 %, eps_c_ground: 0.1 %, eps_t_limit: 3 %, eps_c_limit: 0.5 %}
        expect: {status: pass, utilisation: 0.5}
      - {given: {eps_t_ground: 3.03 %, eps_c_ground: 0 %, eps_t_limit: 3 %, eps_c_limit: 0.5 %}, expect: {status: fail}}
      - {given: {eps_t_ground: 1 %, eps_c_ground: 0.505 %, eps_t_limit: 3 %, eps_c_limit: 0.5 %}, expect: {status: fail}}
      - {given: {placement: buried, fault_crossing: false, ground_failure: false}, expect: {status: not_applicable}}

  - id: pipeline-ground-movement-buckling
    refs: ["6.5.3(1)"]
    covers: beam_buckling
    kind: requirement
    title: {en: The displaced length does not buckle as a beam, es: El tramo desplazado no pandea como una viga}
    applies: permanent_movement and material == "welded_steel"

  - id: pipeline-ground-movement-assessed-strain
    refs: ["6.5.1(2)", "6.4(1)"]
    covers: ground_movement
    basis: derived
    title: {en: Under ground movement the pipe stays within its assessed capacity, es: La tubería no supera su capacidad evaluada al moverse el terreno}
    applies: permanent_movement and material != "welded_steel"
    check: eps_t_ground <= eps_Rd and eps_c_ground <= eps_Rd
    examples:
      - {given: {eps_t_ground: 0.2 %, eps_c_ground: 0.1 %, eps_Rd: 0.4 %}, expect: {status: pass, utilisation: 0.5}}
      - {given: {eps_t_ground: 0.2 %, eps_c_ground: 0.404 %, eps_Rd: 0.4 %}, expect: {status: fail}}

  - id: pipeline-fault-decision
    refs: ["6.6(1)"]
    kind: requirement
    title:
      en: Cost, fault activity and consequences decide whether the crossing has a special design
      es: El coste, la actividad de la falla y las consecuencias deciden si el cruce lleva un diseño especial
    applies: fault_crossing

  - id: pipeline-fault-measures
    refs: ["6.6(2)"]
    kind: informative
    title: {en: The measures of this section help a pipe to follow a fault, es: Las medidas de este apartado ayudan a la tubería a acompañar a la falla}
    applies: fault_crossing

  - id: pipeline-strike-slip-crossing
    refs: ["6.6(3)"]
    kind: requirement
    title: {en: "Where feasible, a strike-slip fault stretches the pipe", es: "Si es viable, una falla de desgarre tracciona la tubería"}
    applies: fault_crossing and special_fault_design

  - id: pipeline-reverse-fault-crossing
    refs: ["6.6(4)"]
    kind: requirement
    title:
      en: A reverse fault is crossed at a shallow angle, set so that any strike slip gives tension
      es: Una falla inversa se cruza con poco ángulo, de modo que un posible desgarre dé tracción
    applies: fault_crossing and special_fault_design

  - id: pipeline-fault-cover
    refs: ["6.6(5)"]
    kind: requirement
    title: {en: The cover at the fault is as shallow as it can be, es: El recubrimiento de tierras en la falla es el menor posible}
    applies: fault_crossing and special_fault_design

  - id: pipeline-fault-zone
    refs: ["6.6(6)", "6.6(8)"]
    title: {en: Reach of the measures on each side of the fault, es: Alcance de las medidas a cada lado de la falla}
    applies: fault_crossing and special_fault_design
    defines: {L_fault_zone: 50 m}
    examples:
      - expect: {L_fault_zone: 50 m}

  - id: pipeline-fault-thick-wall
    refs: ["6.6(6)"]
    rule_of_choice: true
    title: {en: Thick-walled pipe runs far enough on each side of the fault, es: La pared gruesa se prolonga lo suficiente a cada lado de la falla}
    applies: fault_crossing and special_fault_design
    check: L_fault_zone <= L_thick
    examples:
      - {given: {L_fault_zone: 50 m, L_thick: 50 m}, expect: {status: pass, utilisation: 1}}
      - {given: {L_fault_zone: 50 m, L_thick: 49.5 m}, expect: {status: fail}}
      - {given: {special_fault_design: false}, expect: {status: not_applicable}}

  - id: pipeline-fault-coating
    refs: ["6.6(7)"]
    kind: informative
    title: {en: "A hard, smooth coating lets the pipe take more fault movement", es: Un revestimiento liso y duro permite admitir más movimiento de la falla}
    applies: fault_crossing

  - id: pipeline-fault-backfill-length
    refs: ["6.6(8)"]
    rule_of_choice: true
    title: {en: Controlled backfill runs far enough on each side of the fault, es: El relleno controlado se prolonga lo suficiente a cada lado de la falla}
    applies: fault_crossing and special_fault_design
    check: L_fault_zone <= L_backfill
    examples:
      - {given: {L_fault_zone: 50 m, L_backfill: 100 m}, expect: {status: pass, utilisation: 0.5}}
      - {given: {L_fault_zone: 50 m, L_backfill: 49.5 m}, expect: {status: fail}}

  - id: pipeline-fault-backfill
    refs: ["6.6(8)"]
    kind: requirement
    title: {en: "The backfill is suitable, such as loose to medium sand without cobbles", es: "El relleno es adecuado, como arena de suelta a media sin cantos"}
    applies: fault_crossing and special_fault_design

  - id: pipeline-fault-trench
    refs: ["6.6(8)"]
    rule_of_choice: true
    title: {en: "In other soils, an oversize trench runs on each side of the fault", es: "En otros suelos, la zanja se ensancha a cada lado de la falla"}
    applies: fault_crossing and special_fault_design and not loose_granular_soil
    assumption: {en: The length is given as about 15 m and is taken as a minimum., es: La longitud se da como unos 15 m y se toma como mínimo.}
    check: 15 m <= L_trench
    examples:
      - {given: {L_trench: 15 m}, expect: {status: pass, utilisation: 1}}
      - {given: {L_trench: 14.8 m}, expect: {status: fail}}
      - {given: {loose_granular_soil: true}, expect: {status: not_applicable}}

  - id: pipeline-fault-alignment
    refs: ["6.6(9)"]
    kind: requirement
    title:
      en: Welded steel is aligned for tension with little bending, and any compression stops short of wrinkling
      es: El acero soldado se orienta para trabajar a tracción con poca flexión, y la compresión no llega a abollarlo
    applies: fault_crossing and special_fault_design and material == "welded_steel"

  - id: pipeline-straight-runs
    refs: ["6.6(10)"]
    kind: requirement
    title:
      en: Where the ground may rupture, the pipe runs straight and free of fittings that would anchor it
      es: Donde el terreno puede romper, la tubería va recta y sin piezas que la anclen
    applies: permanent_movement
