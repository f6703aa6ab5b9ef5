code: ENV1998-4
scope: pipeline
topic: {en: Pipelines above ground, es: Tuberías aéreas}
basis: text
applies: placement == "above_ground"
clauses:
  - {id: pipeline-model, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-model}

  - id: pipeline-method
    refs: ["4.4.2.2(1)"]
    rule_of_choice: true
    title: {en: "The analysis is modal or by time history, not by lateral forces", es: "El análisis es modal o en el tiempo, no por fuerzas laterales"}
    check: method in ("modal", "time_history")
    examples:
      - {given: {method: modal}, expect: {status: pass}}
      - {given: {method: time_history}, expect: {status: pass}}
      - {given: {method: lateral_force}, expect: {status: fail}}

  - id: pipeline-spectrum
    refs: ["4.4.2.2(1)"]
    kind: requirement
    title: {en: "The analysis uses the design spectrum, or records that match it", es: "El análisis emplea el espectro de cálculo, o acelerogramas compatibles"}

  - id: pipeline-modal-combination
    refs: ["4.4.2.2(2)"]
    kind: requirement
    title: {en: "Each direction is analysed apart, with modes combined by SRSS or CQC", es: "Cada dirección se analiza por separado, combinando los modos por SRSS o CQC"}
    applies: method == "modal"

  - id: pipeline-choice-of-combination
    refs: ["4.4.2.2(3)"]
    kind: informative
    title: {en: ENV 1998-2 guides the choice between the two rules, es: La ENV 1998-2 orienta la elección entre ambas reglas}

  - {id: pipeline-spatial-variation, refs: ["4.4.2.2(4)"], same_as: EN1998-4/pipeline-spatial-variation}
  - {id: pipeline-spatial-variation-models, refs: ["4.4.2.2(5)"], same_as: EN1998-4/pipeline-spatial-variation-models}

  - id: pipeline-dissipation
    refs: ["4.4.2.3(1)"]
    kind: informative
    title: {en: "Only the supports can dissipate energy, never the pipe", es: "Solo los apoyos pueden disipar energía, nunca la tubería"}

  - id: pipeline-dissipation-shown
    refs: ["4.4.2.3(2)", "1.4.2(1)"]
    kind: requirement
    title:
      en: A q above 1 is that of the supports, whose dissipation is quantified and detailed for
      es: Un q mayor que 1 es el de los apoyos, cuya disipación se cuantifica y se detalla
    applies: q > 1
    examples:
      - {given: {q: 1}, expect: {status: not_applicable}}
      - {given: {q: 1.01}, expect: {status: manual}}

  - id: pipeline-above-ground-joints
    refs: ["4.5.1.3(2)"]
    covers: joints
    kind: requirement
    title: {en: The joints stay serviceable under their worst movement and rotation, es: Las juntas siguen en servicio con su peor movimiento y giro}
    applies: jointed or material == "jointed_steel"

  - id: pipeline-above-ground-strain
    refs: ["4.5.1.3(3)", "4.5.1.1(2)"]
    covers: [wall_strength, deformation]
    same_as: EN1998-4/pipeline-steel-strain
    title: {en: The steel stays within its allowable strains, es: El acero no supera sus deformaciones admisibles}
    applies: material in ("welded_steel", "jointed_steel")

  - id: pipeline-above-ground-concrete-strain
    refs: ["4.5.1.3(3)", "4.5.1.1(4)"]
    covers: [wall_strength, deformation]
    same_as: pipeline-concrete-strain
    applies: material in ("reinforced_concrete", "prestressed_concrete")

  - id: pipeline-above-ground-assessed-strain
    refs: ["4.5.1.3(3)"]
    covers: [wall_strength, deformation]
    same_as: EN1998-4/pipeline-assessed-strain
    applies: material == "other"
    basis: derived

  # 4.5.1.3 covers stable ground only, yet 4.3.1(2) holds every pipeline to every hazard.
  - id: pipeline-above-ground-movement-strain
    refs: ["4.3.1(2)", "4.5.1.3(3)"]
    covers: ground_movement
    basis: derived
    title: {en: Under ground movement the steel stays within its allowable strains, es: El acero no supera sus deformaciones admisibles al moverse el terreno}
    applies: permanent_movement and material == "welded_steel"
    check: eps_t_ground <= eps_t_limit and eps_c_ground <= eps_c_limit
    examples:
      - {given: {eps_t_ground: 2 %, eps_c_ground: 0.5 %, r: 400 mm, t: 10 mm, material: welded_steel}, expect: {status: pass, utilisation: 0.5}}
      - {given: {eps_t_ground: 2 %, eps_c_ground: 1.01 %, r: 400 mm, t: 10 mm, material: welded_steel}, expect: {status: fail}}
      - {given: {fault_crossing: false, ground_failure: false}, expect: {status: not_applicable}}

  - id: pipeline-above-ground-movement-assessed-strain
    refs: ["4.3.1(2)"]
    same_as: EN1998-4/pipeline-ground-movement-assessed-strain
    applies: permanent_movement and material != "welded_steel"
    basis: derived

  - id: pipeline-supports-on-moving-ground
    refs: ["4.3.1(2)"]
    same_as: EN1998-4/pipeline-supports-on-moving-ground
    basis: derived
    warning:
      en: Relative movement of the supports is not computed. Include its effects in V_G and M_G.
      es: No se calcula el movimiento relativo de los apoyos. Incluya sus efectos en V_G y M_G.

  - {id: pipeline-above-ground-fault-decision, refs: ["4.6(1)"], same_as: EN1998-4/pipeline-fault-decision, applies: fault_crossing}
