code: EN1998-5
scope: layers
topic: {en: Liquefaction, es: Licuefacción}
basis: text
clauses:
  - id: no-depth-exemption-by-default
    refs: ["4.1.4(7)"]
    scope: project
    title:
      en: The structure is not a building on shallow foundations unless the design says so
      es: La estructura no es un edificio con cimentación superficial salvo que el proyecto lo indique
    applies: has(cpt) or site.has_saturated_sand
    defines: {building_on_shallow_foundations: false}
    examples:
      - expect: {building_on_shallow_foundations: false}

  - id: exemption-by-depth
    refs: ["4.1.4(7)"]
    title:
      en: Under a building on shallow foundations, sand wholly below 15 m need not be assessed
      es: Bajo un edificio con cimentación superficial no hace falta evaluar la arena situada por entero a más de 15 m
    applies: site.liquefaction_studied and saturated_sand
    defines:
      exempt_by_depth: >-
        project.building_on_shallow_foundations and project.is_building and not has(pile) and not has(slope)
        and z > 15 m and z_top >= 15 m
    examples:
      - given:
          project.building_on_shallow_foundations: true
          project.is_building: true
          layers: [{z: 15 m}, {z: 15.1 m, z_top: 15 m}, {z: 17 m, z_top: 14.9 m}]
        expect: {exempt_by_depth: [false, true, false]}
      - {parts: [pile], given: {project.building_on_shallow_foundations: true, z: 18 m}, expect: {exempt_by_depth: false}}
      - {parts: [slope], given: {project.building_on_shallow_foundations: true, z: 18 m}, expect: {exempt_by_depth: false}}
      - {given: {project.building_on_shallow_foundations: true, project.is_building: false}, expect: {exempt_by_depth: false}}
      - {given: {project.building_on_shallow_foundations: false, z: 18 m}, expect: {exempt_by_depth: false}}

  - id: no-soil-exemption-by-default
    refs: ["4.1.4(8)"]
    title:
      en: Clay, silt and plasticity that the log does not give earn no exemption
      es: La arcilla, el limo y la plasticidad que no figuren en el sondeo no dan lugar a exención
    applies: site.liquefaction_studied and saturated_sand and site.alpha_S * site.S_T < 0.15
    defines: {clay: 0 %, silt: 0 %, PI: 0}
    examples:
      - {given: {site.alpha_S: 0.149}, expect: {clay: 0 %, silt: 0 %, PI: 0}}
      - {given: {site.alpha_S: 0.15}, expect: {status: not_applicable}}

  - id: exemption-by-soil
    refs: ["4.1.4(8)"]
    title:
      en: With α·S under 0.15, plastic clayey sand and dense silty or clean sand need not be assessed
      es: Con α·S menor de 0,15 no hace falta evaluar la arena arcillosa plástica ni la densa, limosa o limpia
    applies: site.liquefaction_studied and saturated_sand
    valid: site.alpha_S * site.S_T >= 0.15 or site.liquefaction_test != "spt" or max(clay, silt) <= fines
    outside:
      en: Clay and silt are shares of the whole sample, so neither can exceed the fines
      es: La arcilla y el limo se refieren a toda la muestra, por lo que no pueden superar a los finos
    defines:
      exempt_by_soil:
        - when: site.alpha_S * site.S_T < 0.15
          then: >-
            (clay > 20 % and PI > 10)
            or (site.liquefaction_test == "spt" and silt > 35 % and N1_60 > 20)
            or (site.liquefaction_test == "spt" and fines <= 5 % and N1_60 > 30)
          assumption: {en: Sand with up to 5 % of fines is taken as clean., es: Se considera limpia la arena con hasta un 5 % de finos.}
        - {otherwise: false}
    examples:
      - {given: {site.alpha_S: 0.15, clay: 25 %, PI: 15}, expect: {exempt_by_soil: false}}
      - {given: {site.alpha_S: 0.149, site.liquefaction_test: spt, clay: 25 %, silt: 0 %, fines: 24.9 %}, expect: {exempt_by_soil: out_of_range}}
      - {given: {site.alpha_S: 0.149, site.liquefaction_test: cpt, clay: 25 %, PI: 15}, expect: {exempt_by_soil: true}}
      - given:
          site.alpha_S: 0.149
          site.liquefaction_test: spt
          layers:
            - {clay: 20.1 %, PI: 10.1, silt: 5 %, fines: 30 %}
            - {clay: 20 %, PI: 15, silt: 10 %, fines: 30 %}
            - {clay: 25 %, PI: 10, silt: 10 %, fines: 35 %}
            - {clay: 0 %, silt: 35.1 %, fines: 40 %, N1_60: 20.1}
            - {clay: 0 %, silt: 35 %, fines: 35 %, N1_60: 25}
            - {clay: 0 %, silt: 40 %, fines: 40 %, N1_60: 20}
            - {clay: 0 %, silt: 5 %, fines: 5 %, N1_60: 30.1}
            - {clay: 0 %, silt: 5 %, fines: 5.05 %, N1_60: 35}
            - {clay: 0 %, silt: 2 %, fines: 2 %, N1_60: 30}
        expect: {exempt_by_soil: [true, false, false, true, false, false, true, false, false]}

  - id: layers-to-assess
    refs: ["4.1.4(9)"]
    title:
      en: Saturated sand that is neither exempt nor too dense is assessed by field correlations
      es: La arena saturada no exenta ni demasiado densa se evalúa con correlaciones de campo
    applies: site.liquefaction_studied
    defines:
      assessed: saturated_sand and not (exempt_by_depth or exempt_by_soil or too_dense)
    examples:
      - given:
          layers:
            - {saturated_sand: true, exempt_by_depth: false, exempt_by_soil: false, too_dense: false}
            - {saturated_sand: true, exempt_by_depth: true}
            - {saturated_sand: true, exempt_by_soil: true}
            - {saturated_sand: true, too_dense: true}
            - {saturated_sand: false}
        expect: {assessed: [true, false, false, false, false]}

  - id: any-layer-to-assess
    refs: ["4.1.4(9)"]
    scope: site
    title: {en: Whether any layer is assessed by its stresses, es: Existencia de capas que se evalúan por sus tensiones}
    defines:
      layers_assessed: has_saturated_sand and any(layers.assessed, layers)
      liquefaction_assessed: layers_assessed or has(cpt) and cone_ratio > 0
    examples:
      - {given: {loose_saturated_sand: false}, expect: {liquefaction_assessed: false}}
      - {given: {has_saturated_sand: true, layers: [{assessed: false}, {assessed: true}]}, expect: {layers_assessed: true, liquefaction_assessed: true}}
