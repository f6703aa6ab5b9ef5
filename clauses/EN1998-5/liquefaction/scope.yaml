code: EN1998-5
scope: site
topic: {en: Liquefaction, es: Licuefacción}
basis: text
clauses:
  - id: liquefaction-defined
    refs: ["4.1.4(1)"]
    kind: informative
    title:
      en: Liquefaction is the loss of strength or stiffness of granular soil as shaking raises its pore pressure
      es: La licuefacción es la pérdida de resistencia o rigidez de un suelo granular al subir su presión intersticial con el sismo

  - id: loose-sand-reported
    refs: ["4.1.4(2)"]
    title:
      en: Loose saturated sand is present if the site says so, or if a base stands on it
      es: Hay arena suelta saturada si así consta en el emplazamiento o si una base apoya sobre ella
    defines:
      loose_sand_reported: >-
        loose_saturated_sand
        or (has(footing) or has(wall) and wall.spread_base) and soil.type in ("loose_saturated_sand", "undrained_sand")
    examples:
      - {given: {loose_saturated_sand: true}, expect: {loose_sand_reported: true}}
      - {parts: [footing], given: {loose_saturated_sand: false, soil.type: dense_sand}, expect: {loose_sand_reported: false}}
      - {parts: [footing], given: {loose_saturated_sand: false, soil.type: loose_saturated_sand}, expect: {loose_sand_reported: true}}
      - {given: {loose_saturated_sand: false, wall.spread_base: true, soil.type: undrained_sand}, expect: {loose_sand_reported: true}}
      - {given: {loose_saturated_sand: false, wall.spread_base: false}, expect: {loose_sand_reported: false}}

  - id: liquefaction-to-be-studied
    refs: ["4.1.4(2)"]
    title:
      en: Liquefaction is studied if the site has loose saturated sand, and on any log that the design gives
      es: Se estudia la licuefacción si hay arena suelta saturada, y en todo sondeo que aporte el proyecto
    defines:
      liquefaction_studied: has(layers) or has(cpt) or loose_sand_reported
    examples:
      - {given: {loose_saturated_sand: false}, expect: {liquefaction_studied: false}}
      - {given: {loose_saturated_sand: true}, expect: {liquefaction_studied: true}}
      - {given: {loose_saturated_sand: false, layers: [{soil: sand}]}, expect: {liquefaction_studied: true}}
      - {expect: {liquefaction_studied: missing_input}}

  - id: saturated-sand
    refs: ["4.1.4(2)"]
    scope: layers
    title: {en: Sandy layers below the water table may liquefy, es: Pueden licuar las capas arenosas bajo el nivel freático}
    applies: site.liquefaction_studied
    defines:
      left_to_cone: has(cpt) and not given(CRR_chart) and not (given(N_SPT) and site.liquefaction_test == "spt")
      sandy: not left_to_cone and soil in ("sand", "silt")
      saturated_sand: sandy and saturated
    examples:
      - given:
          layers: [{soil: sand, saturated: true}, {soil: silt, saturated: true}, {soil: sand, saturated: false}, {soil: clay}]
        expect: {sandy: [true, true, true, false], saturated_sand: [true, true, false, false]}
      - given: {cpt: [{z: 1 m}], layers: [{soil: sand}, {soil: sand, N_SPT: 10}]}
        expect: {left_to_cone: [true, false], sandy: [false, true]}

  - id: saturated-sand-in-log
    refs: ["4.1.4(2)"]
    title: {en: Whether the log holds saturated sand, es: Presencia de arena saturada en el sondeo}
    defines:
      has_saturated_sand: liquefaction_studied and (has(layers) or not has(cpt)) and any(layers.saturated_sand, layers)
    examples:
      - {given: {loose_saturated_sand: false}, expect: {has_saturated_sand: false}}
      - {given: {layers: [{soil: clay}, {soil: sand, saturated: true}]}, expect: {has_saturated_sand: true}}

  - id: log-agrees-with-site
    refs: ["4.1.4(2)"]
    title:
      en: A log without sand serves only a site that has no loose saturated sand
      es: Un sondeo sin arena solo sirve si el emplazamiento no tiene arena suelta saturada
    applies: liquefaction_studied and not has(cpt) and not has_saturated_sand
    check: not loose_sand_reported or any(layers.sandy, layers)
    covers: liquefaction
    examples:
      - {given: {loose_saturated_sand: false, layers: [{soil: clay}]}, expect: {status: pass}}
      - {given: {loose_saturated_sand: true, layers: [{soil: clay}]}, expect: {status: fail}}
      - {given: {loose_saturated_sand: true}, expect: {status: undetermined}}

  - id: reported-sand-is-under-water
    refs: ["4.1.4(3)"]
    basis: derived
    title: {en: The loose saturated sand that the site reports is in the log, es: La arena suelta saturada que declara el emplazamiento figura en el sondeo}
    applies: has(layers) and not has(cpt) and not has_saturated_sand and any(layers.sandy, layers)
    guard: not loose_sand_reported
    says:
      en: The site has loose saturated sand, but all the sand of the log is above the water table.
      es: El emplazamiento tiene arena suelta saturada, pero toda la arena del sondeo queda sobre el nivel freático.
    examples:
      - {given: {loose_saturated_sand: false, layers: [{soil: sand, saturated: false}]}, expect: {status: computed}}
      - {given: {loose_saturated_sand: true, layers: [{soil: sand, saturated: false}]}, expect: {status: doubtful}}

  - id: free-field-conditions
    refs: ["4.1.4(2)"]
    kind: requirement
    title:
      en: The log has the free-field ground level and water table that will prevail in service
      es: El sondeo refleja la cota del terreno y el nivel freático en campo libre que predominarán en servicio
    applies: has(cpt) or liquefaction_studied and any(layers.sandy, layers)

  - id: dry-sand
    refs: ["4.1.4(2)"]
    scope: layers
    basis: derived
    title: {en: Sand with no pore pressure cannot liquefy, es: La arena sin presión intersticial no puede licuar}
    applies: site.liquefaction_studied and sandy and not saturated
    valid: z_top + h <= site.z_w or sigma_v0_eff >= sigma_v0
    outside: {en: The layer is given as dry but has pore pressure, es: La capa figura como seca pero tiene presión intersticial}
    defines: {dry_sand: true}
    examples:
      - {given: {site.z_w: 2 m, layers: [{soil: sand, saturated: false, h: 2 m}]}, expect: {dry_sand: [true]}}
      - {given: {layers: [{soil: sand, saturated: false, sigma_v0: 40 kPa, sigma_v0_eff: 40 kPa}]}, expect: {dry_sand: [true]}}
      - given: {site.z_w: 1 m, layers: [{soil: sand, saturated: false, h: 4 m, z: 3 m, gamma: 19 kN/m3}]}
        expect: {status: out_of_range}

  - id: liquefaction-investigation
    refs: ["4.1.4(3)"]
    kind: requirement
    title:
      en: SPT or CPT soundings and laboratory grading curves cover all the sand that may liquefy
      es: Los ensayos SPT o CPT y las granulometrías de laboratorio abarcan toda la arena que pueda licuar
    applies: has_saturated_sand or cone_finds_sand
    covers: unlogged_liquefaction

  - id: spt-by-default
    refs: ["B.2"]
    title:
      en: The log is one of SPT blow counts unless the design says otherwise, or has only cone readings
      es: El sondeo es de golpeos SPT salvo que el proyecto indique otra cosa o solo tenga lecturas del cono
    applies: has(cpt) or liquefaction_studied and any(layers.soil in ("sand", "silt"), layers)
    defines:
      liquefaction_test:
        - {when: 'has(cpt) and not (has(layers) and any(given(layers.N_SPT), layers))', then: cpt}
        - {otherwise: spt}
    examples:
      - expect: {liquefaction_test: spt}
      - {given: {cpt: [{z: 1 m}]}, expect: {liquefaction_test: cpt}}

  - id: liquefaction-charts
    refs: ["B.1"]
    kind: informative
    title:
      en: Charts of past earthquakes relate a field test to the critical stress; only the CPT suits seams a few decimetres thick
      es: Los gráficos de sismos pasados relacionan un ensayo con la tensión crítica; en capas de pocos decímetros solo conviene el CPT

  - id: saturated-gravel
    refs: ["B.1"]
    kind: requirement
    scope: layers
    title:
      en: Saturated gravel may liquefy and has no reliable chart, so it needs a judgement of its own
      es: La grava saturada puede licuar y carece de gráfico fiable, por lo que requiere un juicio específico
    applies: site.liquefaction_studied and given(soil) and soil == "gravel" and saturated
    covers: site.gravel_liquefaction

  - id: direct-cpt-charts
    refs: ["B.3"]
    kind: requirement
    title:
      en: With the CPT, prefer a chart made for it to a conversion into SPT blows
      es: Con el CPT se prefiere un gráfico propio a la conversión en golpes SPT
    applies: has_saturated_sand and liquefaction_test == "cpt"

  - id: shear-wave-charts
    refs: ["B.4"]
    kind: informative
    basis: unconfirmed
    title:
      en: Charts on shear-wave velocity are an option for soils that are hard to sample or penetrate
      es: Los gráficos de velocidad de las ondas de corte son una opción en suelos difíciles de muestrear o penetrar
