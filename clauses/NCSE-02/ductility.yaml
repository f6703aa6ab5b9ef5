code: NCSE-02
scope: building
topic: {en: Ductility, es: Ductilidad}
basis: secondary
applies: method != "none"
clauses:
  - id: ductility-class
    refs: ["3.7.3.1"]
    title: {en: Ductility class that the coefficient μ stands for, es: Clase de ductilidad que corresponde al coeficiente μ}
    valid: mu in (1, 2, 3, 4)
    outside: {en: The code has no class in between, es: La norma no tiene clases intermedias}
    defines:
      ductility:
        - {when: mu == 1, then: none}
        - {when: mu == 2, then: low}
        - {when: mu == 3, then: high}
        - {when: mu == 4, then: very_high}
    examples:
      - {given: {mu: 1}, expect: {ductility: none}}
      - {given: {mu: 2}, expect: {ductility: low}}
      - {given: {mu: 3}, expect: {ductility: high}}
      - {given: {mu: 4}, expect: {ductility: very_high}}
      - {given: {mu: 2.5}, expect: {ductility: out_of_range}}

  - id: ductility-justified
    refs: ["3.7.3.1"]
    kind: requirement
    title:
      en: The layout and materials allow the chosen μ, and the details of chapter 4 provide it
      es: La organización estructural y los materiales admiten el μ elegido, y los detalles del capítulo 4 lo garantizan
    applies: mu > 1
    covers: ductility
    examples:
      - {given: {mu: 1}, expect: {status: not_applicable}}
      - {given: {method: modal, mu: 1.01}, expect: {status: manual}}

  - id: walls-without-ductility
    refs: ["3.7.3.1"]
    title: {en: "Walls of masonry, stone or earth are taken without ductility", es: "Los muros de fábrica, piedra o tierra se calculan sin ductilidad"}
    basis: unconfirmed
    applies: has_bearing_walls
    rule_of_choice: true
    check: mu <= 1
    examples:
      - {given: {method: simplified, system: masonry, mu: 1}, expect: {status: pass, utilisation: 1}}
      - {given: {method: modal, system: masonry, mu: 2}, expect: {status: fail, utilisation: 2}}
      - {given: {system: concrete_frame}, expect: {status: not_applicable}}

  - id: response-coefficient
    refs: ["3.7.3.1", "3.6.2.2"]
    title: {en: Response coefficient from damping and ductility, es: Coeficiente de respuesta según el amortiguamiento y la ductilidad}
    applies: method != "time_history"
    defines:
      beta: ncse.nu(damping) / mu
    examples:
      - {given: {damping: 6.5 %, mu: 2}, expect: {beta: 0.4502}, source: "Villa García, worked example for Cádiz"}

  - id: vertical-ductility
    refs: ["3.7.3.1"]
    title: {en: Vertical motion is taken without ductility, es: El movimiento vertical se calcula sin ductilidad}
    defines: {mu_v: 1}
    examples:
      - {expect: {mu_v: 1}}

  - id: vertical-ductility-justified
    refs: ["3.7.3.1"]
    kind: requirement
    title: {en: An analysis justifies the ductility taken for vertical motion, es: Un análisis justifica la ductilidad adoptada en vertical}
    applies: mu_v > 1
    covers: ductility
    examples:
      - {given: {method: modal}, expect: {status: not_applicable}}
      - {given: {method: modal, mu_v: 1.01}, expect: {status: manual}}

  - id: vertical-acceleration
    refs: ["2.6", "3.7.3.1"]
    title:
      en: Vertical design acceleration on the plateau, for long spans and cantilevers
      es: Aceleración vertical de cálculo en la meseta, para grandes luces y voladizos
    defines:
      a_v: ncse.alpha_v(ncse.T_peak, damping) * ncse.a_c / mu_v
    examples:
      - {given: {method: modal, ncse.K: 1, ncse.C: 1.3, ncse.a_c: 2 m/s2, damping: 5 %}, expect: {a_v: 3.5 m/s2}}
      - {given: {mu_v: 2, ncse.K: 1, ncse.C: 1.3, ncse.a_c: 2 m/s2, damping: 2 %}, expect: {a_v: 2.5247 m/s2}}

  - id: steel-joint-overstrength
    refs: ["3.7.3.1"]
    title: {en: Steel joints are stronger than the members they join, es: Las uniones de acero son más resistentes que las barras que unen}
    applies: system in ("steel_frame", "steel_braced_frame") and mu > 2
    covers: steel_joints
    check: joint_overstrength >= 1.2
    examples:
      - {given: {mu: 2.01, joint_overstrength: 1.2}, expect: {status: pass, utilisation: 1}}
      - {given: {mu: 3, joint_overstrength: 1.19}, expect: {status: fail}}
      - {given: {mu: 2}, expect: {status: not_applicable}}

  - id: steel-welds
    refs: ["3.7.3.1"]
    title: {en: No partial-penetration welds between critical members, es: Sin soldaduras de penetración parcial entre elementos críticos}
    applies: system in ("steel_frame", "steel_braced_frame") and mu >= 2
    rule_of_choice: true
    check: not partial_penetration_welds
    examples:
      - {given: {mu: 2, partial_penetration_welds: false}, expect: {status: pass}}
      - {given: {mu: 2, partial_penetration_welds: true}, expect: {status: fail}}
      - {given: {mu: 1}, expect: {status: not_applicable}}

  - id: steel-bolts
    refs: ["3.7.3.1"]
    kind: requirement
    title: {en: The bolts are not the weakest part of a bolted joint, es: Los tornillos no son la parte más débil de una unión atornillada}
    applies: system in ("steel_frame", "steel_braced_frame") and mu >= 2
    covers: ductility
    examples:
      - {given: {method: modal, system: steel_frame, mu: 2}, expect: {status: manual}}
      - {given: {mu: 1}, expect: {status: not_applicable}}
