code: EN1992-3
scope: concrete
topic: {en: Tightness, es: Estanquidad}
basis: text
clauses:
  - id: tightness-classes
    refs: ["7.3.1(110)"]
    kind: informative
    title: {en: Classes 0 to 3 grade how much leakage is tolerated (Table 7.105), es: Las clases 0 a 3 gradúan las fugas que se toleran (tabla 7.105)}

  - id: no-liner-by-default
    refs: ["1.1.2(105)"]
    title: {en: The concrete alone gives the tightness unless a liner is declared, es: La estanquidad se confía al hormigón salvo que se declare un revestimiento}
    defines: {liner: false}
    examples:
      - expect: {liner: false}

  - id: ordinary-crack-limits
    refs: ["7.3.1(111)"]
    kind: informative
    title: {en: "In class 0, and in class 1 without through cracks, the widths of part 1-1 suffice", es: "En clase 0, y en clase 1 sin fisuras pasantes, bastan las aberturas de la parte 1-1"}
    applies: tightness_class == 0 or (tightness_class == 1 and not through_cracks)
    examples:
      - {given: {tightness_class: 1, through_cracks: false}, expect: {status: informative}}
      - {given: {tightness_class: 1, through_cracks: true}, expect: {status: not_applicable}}

  - id: through-crack-limit
    refs: ["7.3.1(111)"]
    kind: parameter
    title: {en: "Width at which a through crack still heals, by head over thickness", es: "Abertura con la que una fisura pasante aún se sella, según la carga de agua y el espesor"}
    applies: tightness_class == 1
    defines:
      w_k1:
        - {when: h_D / h <= 5, then: 0.2 mm}
        - {when: 5 < h_D / h < 35, then: 0.2 mm - 0.15 mm * (h_D / h - 5) / 30}
        - {when: h_D / h >= 35, then: 0.05 mm}
    examples:
      - {given: {tightness_class: 1, h_D: 2 m, h: 400 mm}, expect: {w_k1: 0.2 mm}}
      - {given: {h_D: 2.03 m, h: 400 mm}, expect: {w_k1: 0.199625 mm}}
      - {given: {h_D: 13.8 m, h: 400 mm}, expect: {w_k1: 0.0525 mm}}
      - {given: {h_D: 14 m, h: 400 mm}, expect: {w_k1: 0.05 mm}}

  - id: class-1-crack-width
    refs: ["7.3.1(111)"]
    covers: leakage
    title: {en: "Class 1: a through crack is narrow enough to heal", es: "Clase 1: la fisura pasante es lo bastante fina para sellarse"}
    applies: tightness_class == 1 and through_cracks and crack_control == "calculation"
    check: w_k <= w_k1
    examples:
      - {given: {tightness_class: 1, w_k: 0.1 mm, w_k1: 0.125 mm}, expect: {status: pass, utilisation: 0.8}}
      - {given: {w_k: 0.126 mm, w_k1: 0.125 mm}, expect: {status: fail}}
      - {given: {through_cracks: false}, expect: {status: not_applicable}}

  - id: class-2-through-cracks
    refs: ["7.3.1(111)"]
    covers: leakage
    title: {en: "Class 2: no crack runs through, or a liner or water bars seal it", es: "Clase 2: no hay fisuras pasantes, o las sella un revestimiento o una banda"}
    applies: tightness_class == 2
    check: not through_cracks or liner
    examples:
      - {given: {tightness_class: 2, through_cracks: false}, expect: {status: pass}}
      - {given: {through_cracks: true, liner: true}, expect: {status: pass}}
      - {given: {through_cracks: true}, expect: {status: fail}}

  - id: class-3-measures
    refs: ["7.3.1(111)"]
    covers: leakage
    kind: requirement
    title: {en: "Class 3: a liner, prestress or a like measure rules out leaks", es: "Clase 3: un revestimiento, el pretensado u otra medida análoga impide toda fuga"}
    applies: tightness_class == 3
    examples:
      - {given: {tightness_class: 3}, expect: {status: manual}}

  - id: least-compression-zone
    refs: ["7.3.1(112)"]
    kind: parameter
    title: {en: Compression zone that stops a crack from running through, es: Zona comprimida que impide que una fisura sea pasante}
    applies: tightness_class > 0
    defines: {x_min: "min(50 mm, 0.2 * h)"}
    examples:
      - {given: {h: 400 mm}, expect: {x_min: 50 mm}}
      - {given: {h: 200 mm}, expect: {x_min: 40 mm}}

  - id: through-cracks
    refs: ["7.3.1(112)"]
    title: {en: Cracks run through unless enough of the thickness always stays compressed, es: Las fisuras son pasantes salvo que un espesor suficiente esté siempre comprimido}
    applies: tightness_class > 0
    defines: {through_cracks: x_least < x_min or (alternating and x_always < x_min)}
    examples:
      - {given: {x: 49.5 mm, x_min: 50 mm}, expect: {through_cracks: true}}
      - {given: {x: 50 mm, x_min: 50 mm, alternating: false}, expect: {through_cracks: false}}
      - {given: {x: 90 mm, x_min: 50 mm, alternating: true, x_always: 0 mm}, expect: {through_cracks: true}}
      - {given: {x: 90 mm, x_min: 50 mm, alternating: true, x_always: 50 mm}, expect: {through_cracks: false}}

  - id: compression-zone
    refs: ["7.3.1(112)"]
    covers: leakage
    title: {en: The compression zone is deep enough to stop through cracks, es: La zona comprimida basta para impedir fisuras pasantes}
    applies: (tightness_class >= 2 and not liner) or (tightness_class == 1 and not through_cracks)
    check: x_min <= x_least and (not alternating or x_min <= x_always) and not through_cracks
    says:
      en: A depth of {x_min} must stay compressed under every load, at first filling too; under these forces it is {x_least}.
      es: Un espesor de {x_min} debe seguir comprimido con toda carga, también en el primer llenado; con estos esfuerzos es de {x_least}.
    examples:
      - {given: {tightness_class: 2, x: 100 mm, h: 400 mm, alternating: false}, expect: {status: pass, utilisation: 0.5}}
      - {given: {tightness_class: 3, x: 49.5 mm, h: 400 mm}, expect: {status: fail}}
      - {given: {tightness_class: 2, x: 100 mm, h: 400 mm, alternating: true, x_always: 20 mm}, expect: {status: fail}}
      - {given: {tightness_class: 1, through_cracks: false, x: 0 mm, h: 400 mm}, expect: {status: fail}}
      - {given: {tightness_class: 2, liner: true}, expect: {status: not_applicable}}

  - id: no-healing-evidence-by-default
    refs: ["7.3.1(113)"]
    title: {en: Healing is judged by the range of strain unless better evidence is declared, es: El autosellado se juzga por la carrera de deformación salvo que se declaren datos mejores}
    applies: tightness_class == 1 and through_cracks and not liner
    defines: {healing_shown: false}
    examples:
      - {given: {tightness_class: 1}, expect: {healing_shown: false}}

  - id: self-healing
    refs: ["7.3.1(113)"]
    covers: leakage
    title: {en: Through cracks move little enough in service to heal, es: Las fisuras pasantes se mueven en servicio lo bastante poco para autosellarse}
    applies: tightness_class == 1 and through_cracks and not liner and not healing_shown
    check: strain_range < 150e-6
    examples:
      - {given: {tightness_class: 1, strain_range: 120 microstrain}, expect: {status: pass, utilisation: 0.8}}
      - {given: {strain_range: 150 microstrain}, expect: {status: fail}}
      - {given: {healing_shown: true}, expect: {status: not_applicable}}

  - id: healing-evidence
    refs: ["7.3.1(113)"]
    kind: requirement
    title: {en: The evidence of healing covers this member's changes of load and temperature, es: Los datos de autosellado cubren las variaciones de carga y temperatura de este elemento}
    applies: tightness_class == 1 and through_cracks and not liner and healing_shown
    examples:
      - {given: {tightness_class: 1, through_cracks: true, healing_shown: true}, expect: {status: manual}}

  - id: leaks-without-healing
    refs: ["7.3.1(114)"]
    kind: informative
    title: {en: "A through crack that cannot heal may leak, however fine", es: "Una fisura pasante que no se sella puede fugar, por fina que sea"}
    applies: tightness_class > 0 and through_cracks

  - id: class-of-silos
    refs: ["7.3.1(115)"]
    kind: informative
    title: {en: Class 0 usually suits dry contents that tolerate some moisture, es: La clase 0 suele bastar para materiales secos poco sensibles a la humedad}
    applies: contents == "granular"

  - id: care-with-restraint
    refs: ["7.3.1(116)"]
    kind: requirement
    title: {en: Tension from restrained shrinkage and cooling is allowed for in both directions, es: Se consideran en ambas direcciones las tracciones por retracción y enfriamiento coaccionados}
    applies: restraint != "none" or joints == "full_restraint"

  - id: leakage-acceptance
    refs: ["7.3.1(117)"]
    kind: informative
    title: {en: Acceptance of a tank may set a ceiling on leakage, es: La recepción de un depósito puede fijar un máximo de fugas}
    applies: contents != "granular"

  - id: bar-size-in-tension
    refs: ["7.3.3"]
    equation: "7.122"
    kind: parameter
    title: {en: Largest bar of a section wholly in tension, es: Diámetro máximo en una sección totalmente traccionada}
    applies: crack_control == "bar_limits" and x == 0
    replaces: [EN1992-1-1/bar-size-in-tension]
    defines: {bar_max: bar_chart * f_ct_eff / (2.9 MPa) * h / (10 * (h - d))}
    examples:
      - {given: {crack_control: bar_limits, bar_chart: 25 mm, f_ct_eff: 2.32 MPa, h: 300 mm, d: 250 mm}, expect: {bar_max: 12 mm}}

  - id: chart-readings
    refs: ["7.3.3"]
    kind: requirement
    title:
      en: Figures 7.103N and 7.104N are read for the governing width and the stress from all causes
      es: Las figuras 7.103N y 7.104N se leen para la abertura determinante y la tensión debida a todas las causas
    applies: crack_control == "bar_limits"
