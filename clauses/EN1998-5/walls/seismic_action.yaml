code: EN1998-5
scope: wall
topic: {en: Seismic coefficients of the wall, es: Coeficientes sísmicos del muro}
basis: text
clauses:
  - id: wall-pseudo-static-forces
    refs: ["7.3.2.2(1)"]
    kind: informative
    title: {en: The action is the weights times seismic coefficients, es: La acción son los pesos multiplicados por coeficientes sísmicos}

  - id: meaning-of-r
    refs: [E.1, "7.3.2.2(3)"]
    kind: informative
    title: {en: "The more a wall may move for good, the larger r and the smaller the forces", es: "Cuanto más desplazamiento permanente admite el muro, mayor es r y menores las fuerzas"}

  - id: wall-factor-r
    refs: ["7.3.2.2(4)", "7.3.2.2(5)"]
    title: {en: "Factor r of Table 7.1, which is 1 where pore pressure can be high", es: "Coeficiente r de la tabla 7.1, que es 1 si la presión intersticial puede ser alta"}
    defines:
      r:
        - {when: type == "gravity_300" and not backfill.high_pore_pressure, then: 2}
        - {when: type == "gravity_200" and not backfill.high_pore_pressure, then: 1.5}
        - {otherwise: 1}
    examples:
      - {given: {type: gravity_300, backfill.high_pore_pressure: false}, expect: {r: 2}}
      - {given: {type: gravity_200, backfill.high_pore_pressure: false}, expect: {r: 1.5}}
      - {given: {type: gravity_300, backfill.high_pore_pressure: true}, expect: {r: 1}}
      - {given: {type: abutment}, expect: {r: 1}}

  - id: wall-displacement
    refs: ["7.3.2.2(4)"]
    title: {en: Displacement of a free gravity wall in Table 7.1, es: Desplazamiento de un muro de gravedad libre en la tabla 7.1}
    applies: type in ("gravity_300", "gravity_200")
    valid: spread_base
    outside:
      en: "A free gravity wall stands on its own base. On piles or rock, set wall.type: gravity_fixed"
      es: "Un muro de gravedad libre apoya en su propia base. Sobre pilotes o roca, ponga wall.type: gravity_fixed"
    defines:
      d_r:
        - {when: type == "gravity_300", then: 300 mm * alpha * site.S}
        - {otherwise: 200 mm * alpha * site.S}
    examples:
      - {given: {type: gravity_300, alpha: 0.25, site.S: 1.2}, expect: {d_r: 90 mm}}
      - {given: {type: gravity_200, alpha: 0.25, site.S: 1.2}, expect: {d_r: 60 mm}}
      - {given: {type: gravity_200, spread_base: false}, expect: {d_r: out_of_range}}

  - id: wall-displacement-tolerable
    refs: ["7.1(2)", "7.3.2.2(3)"]
    title: {en: The wall can tolerate the displacement that its r implies, es: El muro tolera el desplazamiento que supone su r}
    applies: type in ("gravity_300", "gravity_200") and r > 1
    covers: displacement
    check: d_r <= d_tolerable
    examples:
      - {given: {r: 1.01, d_r: 60 mm, d_tolerable: 80 mm}, expect: {status: pass, utilisation: 0.75}}
      - {given: {d_r: 81 mm, d_tolerable: 80 mm}, expect: {status: fail}}
      - {given: {r: 1}, expect: {status: not_applicable}}

  - id: backfill-liquefaction-margin
    refs: ["7.3.2.2(5)"]
    title: {en: Safety against liquefaction where pore pressure can be high, es: Seguridad frente a la licuefacción si la presión intersticial puede ser alta}
    applies: backfill.high_pore_pressure
    covers: liquefaction
    check: backfill.liquefaction_safety >= 2
    examples:
      - {given: {backfill.liquefaction_safety: 2}, expect: {status: pass}}
      - {given: {backfill.liquefaction_safety: 1.99}, expect: {status: fail}}

  - id: wall-log-liquefaction-margin
    refs: ["7.3.2.2(5)"]
    title: {en: The borehole log has that same safety against liquefaction, es: El sondeo tiene esa misma seguridad frente a la licuefacción}
    applies: backfill.high_pore_pressure and (has(layers) or has(cpt)) and site.liquefaction_assessed
    covers: liquefaction
    check: site.FS_L_min >= 2
    examples:
      - {given: {layers: [{soil: sand}], site.liquefaction_assessed: true, site.FS_L: 2}, expect: {status: pass}}
      - {given: {layers: [{soil: sand}], site.liquefaction_assessed: true, site.FS_L: 1.99}, expect: {status: fail}}

  - id: wall-on-undrained-sand
    refs: ["7.3.2.2(5)"]
    title:
      en: "On sand whose pore pressure builds up, the design sets backfill.high_pore_pressure: true"
      es: "Sobre arena en la que crece la presión intersticial, el proyecto pone backfill.high_pore_pressure: true"
    applies: spread_base and soil.type == "undrained_sand"
    rule_of_choice: true
    check: backfill.high_pore_pressure
    examples:
      - {given: {backfill.high_pore_pressure: true}, expect: {status: pass}}
      - {given: {backfill.high_pore_pressure: false}, expect: {status: fail}}

  - id: wall-acceleration
    refs: ["7.3.2.2(4)"]
    title: {en: "One acceleration over the whole height, amplified by the relief", es: "Una misma aceleración en toda la altura, amplificada por el relieve"}
    defines:
      alpha:
        - {when: H <= 10 m, then: site.alpha * site.S_T}
        - when: H > 10 m
          then: site.alpha * site.S_T
          warning:
            en: The wall is over 10 m high. E.2 suggests the mean acceleration from a site response analysis, given as wall.alpha.
            es: El muro supera los 10 m. E.2 sugiere la aceleración media de un análisis de respuesta del terreno, dada como wall.alpha.
    examples:
      - {given: {H: 10 m, site.alpha: 0.2, site.S_T: 1.4}, expect: {alpha: 0.28}}
      - {given: {H: 10.1 m, site.alpha: 0.2, site.S_T: 1.2}, expect: {alpha: 0.24}}

  - id: high-walls
    refs: ["7.3.2.2(6)", E.2]
    kind: informative
    title:
      en: Above 10 m, α may be the mean over the height from a one-dimensional wave analysis
      es: Con más de 10 m, α puede ser la media en la altura de un análisis unidimensional de ondas
    applies: H > 10 m
    examples:
      - {given: {H: 10.1 m}, expect: {status: informative}}
      - {given: {H: 10 m}, expect: {status: not_applicable}}

  - id: wall-horizontal-coefficient
    refs: ["7.3.2.2(4)"]
    equation: "7.1"
    title: {en: Horizontal seismic coefficient, es: Coeficiente sísmico horizontal}
    defines:
      k_h: alpha * site.S / r
    examples:
      - {given: {alpha: 0.25, site.S: 1.2, r: 1.5}, expect: {k_h: 0.2}}

  - id: wall-vertical-coefficient
    refs: ["7.3.2.2(4)"]
    title: {en: Vertical seismic coefficient, es: Coeficiente sísmico vertical}
    defines:
      k_v:
        - {when: site.a_vg_ratio > 0.6, then: 0.5 * k_h, equation: "7.2"}
        - {when: site.a_vg_ratio <= 0.6, then: 0.33 * k_h, equation: "7.3"}
    examples:
      - {given: {site.a_vg_ratio: 0.61, k_h: 0.2}, expect: {k_v: 0.1}}
      - {given: {site.a_vg_ratio: 0.6, k_h: 0.2}, expect: {k_v: 0.066}}

  - id: vertical-coefficient-kept
    refs: ["7.3.2.2(7)"]
    title: {en: k_v is kept unless the design says otherwise, es: Se mantiene k_v salvo que el proyecto indique otra cosa}
    applies: not type in ("gravity_300", "gravity_200", "gravity_fixed")
    defines: {neglect_k_v: false}
    examples:
      - expect: {neglect_k_v: false}

  - id: vertical-coefficient-neglected
    refs: ["7.3.2.2(7)"]
    title: {en: A wall that is not a gravity wall may neglect k_v, es: Un muro que no es de gravedad puede despreciar k_v}
    applies: not type in ("gravity_300", "gravity_200", "gravity_fixed") and neglect_k_v
    replaces: [wall-vertical-coefficient]
    defines: {k_v: 0}
    examples:
      - {given: {type: flexible, neglect_k_v: true}, expect: {k_v: 0}}
      - {given: {type: gravity_200, neglect_k_v: true}, expect: {status: not_applicable}}

  - id: wall-vertical-signs
    refs: ["7.3.2.2(2)"]
    scope: wall_signs
    title: {en: The vertical action is tried downwards and upwards, es: La acción vertical se prueba hacia abajo y hacia arriba}
    defines:
      f_v:
        - {when: row(wall_signs) == 1, then: 1 + k_v}
        - {otherwise: 1 - k_v}
    examples:
      - {given: {k_v: 0.1}, expect: {f_v: [1.1, 0.9]}}
