code: EN1998-5
scope: site
topic: {en: Liquefaction, es: Licuefacción}
basis: text
clauses:
  - id: liquefaction-margin
    refs: ["4.1.4(11)"]
    kind: parameter
    title: {en: Fraction of the critical stress that may be reached, es: Fracción de la tensión crítica que puede alcanzarse}
    applies: has(cpt) or has_saturated_sand
    defines: {lambda_L: 0.8}
    examples:
      - expect: {lambda_L: 0.8}

  - id: liquefaction-safety-factor
    refs: ["4.1.4(11)"]
    scope: layers
    title: {en: "Safety factor of each layer, to be held against 1/λ", es: "Coeficiente de seguridad de cada capa, que se compara con 1/λ"}
    applies: site.has_saturated_sand and saturated_sand and not too_dense and (z <= 20 m or assessed)
    defines:
      CSR: tau_e / sigma_v0_eff
      FS: CRR / CSR
    examples:
      - {given: {z: 20 m, assessed: false, tau_e: 30 kPa, sigma_v0_eff: 200 kPa, CRR: 0.24}, expect: {CSR: 0.15, FS: 1.6}}
      - {given: {z: 20.1 m, assessed: false}, expect: {status: not_applicable}}

  - id: least-liquefaction-safety-factor
    refs: ["4.1.4(11)"]
    title: {en: Least safety factor among the tests, es: Menor coeficiente de seguridad de los ensayos}
    applies: liquefaction_assessed
    defines:
      FS_L:
        - {when: not has(cpt), then: "1 / largest(1 / layers.FS if layers.assessed else 0, layers)"}
        - {when: has(cpt) and not layers_assessed, then: 1 / cone_ratio}
        - otherwise: 1 / max(largest(1 / layers.FS if layers.assessed else 0, layers), cone_ratio)
    examples:
      - {given: {cpt: [{z: 1 m}], cone_ratio: 0.5}, expect: {FS_L: 2}}
      - {given: {cpt: [{z: 1 m}], cone_ratio: 0.5, layers_assessed: true, layers: [{assessed: true, FS: 3}]}, expect: {FS_L: 2}}
      - {given: {cpt: [{z: 1 m}], cone_ratio: 0.5, layers_assessed: true, layers: [{assessed: true, FS: 1.5}]}, expect: {FS_L: 1.5}}
      - given: {layers: [{assessed: true, FS: 2}, {assessed: false, FS: 1.1}, {assessed: true, FS: 1.6}]}
        expect: {FS_L: 1.6}

  - id: liquefaction
    refs: ["4.1.4(11)"]
    scope: layers
    title:
      en: Saturated sand is exempt, too dense, or stressed to at most λ times its critical stress
      es: La arena saturada está exenta, es demasiado densa o no supera λ veces su tensión crítica
    applies: site.has_saturated_sand and saturated_sand
    check: not assessed or tau_e <= site.lambda_L * tau_cr
    covers: site.liquefaction
    says:
      en: "The sand at {z} is susceptible: its safety factor is {FS}, and {1 / site.lambda_L} is needed."
      es: "La arena a {z} es susceptible: su coeficiente de seguridad es {FS}, y se exige {1 / site.lambda_L}."
    examples:
      - {given: {saturated_sand: true, assessed: true, tau_e: 8 kPa, tau_cr: 10 kPa}, expect: {status: pass, utilisation: 1}}
      - {given: {saturated_sand: true, assessed: true, tau_e: 8.1 kPa, tau_cr: 10 kPa}, expect: {status: fail}}
      - {given: {saturated_sand: true, assessed: false}, expect: {status: pass}}
      - {given: {soil: clay}, expect: {status: not_applicable}}

  - id: susceptible-site
    refs: ["4.1.4(12)"]
    title: {en: Whether any layer is susceptible to liquefaction, es: Existencia de capas susceptibles de licuar}
    defines:
      liquefiable: >-
        has(cpt) and cone_ratio > lambda_L
        or layers_assessed and any(layers.assessed and (layers.tau_e > lambda_L * layers.tau_cr
        or known(layers.FS_worst) and lambda_L * layers.FS_worst < 1), layers)
    examples:
      - {given: {loose_saturated_sand: false}, expect: {liquefiable: false}}
      - given: {has_saturated_sand: true, layers: [{assessed: true, tau_e: 8 kPa, tau_cr: 10 kPa}, {assessed: false}]}
        expect: {liquefiable: false}
      - given: {has_saturated_sand: true, layers: [{assessed: true, tau_e: 8.1 kPa, tau_cr: 10 kPa}, {assessed: true}]}
        expect: {liquefiable: true}
      - given: {has_saturated_sand: true, layers: [{assessed: true, tau_e: 7 kPa, tau_cr: 10 kPa, FS_worst: 1.24}]}
        expect: {liquefiable: true}
      - given: {has_saturated_sand: true, layers: [{assessed: true, tau_e: 7 kPa, tau_cr: 10 kPa, FS_worst: 1.25}]}
        expect: {liquefiable: false}
      - {given: {cpt: [{z: 1 m}], cone_ratio: 0.81}, expect: {liquefiable: true}}

  - id: liquefaction-on-sloping-ground
    refs: ["4.1.4(9)"]
    kind: requirement
    title:
      en: The criterion with λ is for level ground, so sand in or near a slope needs a study of its own
      es: El criterio con λ es para terreno horizontal; la arena en un talud o cerca de él requiere un estudio específico
    applies: liquefaction_assessed and (has(slope) or near_slope)
    covers: lateral_spreading
    says:
      en: "The sand has a safety factor of {FS_L_min} as if the ground were level."
      es: "La arena tiene un coeficiente de seguridad de {FS_L_min} como si el terreno fuese horizontal."

  - id: measures-against-liquefaction
    refs: ["4.1.4(12)"]
    kind: requirement
    title:
      en: Where liquefaction could harm the foundations, improve the ground or pile through it
      es: Si la licuefacción puede dañar la cimentación, se mejora el terreno o se atraviesa con pilotes
    applies: liquefiable

  - id: improvement-against-liquefaction
    refs: ["4.1.4(13)"]
    kind: requirement
    title:
      en: Any ground improvement compacts the soil out of danger or drains its excess pore pressure
      es: La mejora del terreno, si se hace, lo compacta hasta dejarlo fuera de peligro o drena la sobrepresión intersticial
    applies: liquefiable

  - id: piles-alone-in-liquefiable-ground
    refs: ["4.1.4(14)"]
    kind: requirement
    scope: pile
    title:
      en: Piles as the only remedy call for caution, as they lose their support in layers of uncertain extent
      es: Los pilotes como único remedio exigen cautela, pues pierden su apoyo en capas de extensión incierta
    applies: site.liquefiable

plots:
  - id: liquefaction-safety
    title: {en: Safety against liquefaction over depth, es: Seguridad frente a licuefacción según la profundidad}
    applies: has_saturated_sand
    x: {label: {en: Safety factor, es: Coeficiente de seguridad}}
    y: {label: {en: Depth, es: Profundidad}, unit: m, reversed: true}
    series:
      - {label: {en: Layers, es: Capas}, over: layers, x: layers.FS, y: layers.z}
      - {label: {en: Worst point of each layer, es: Punto pésimo de cada capa}, over: layers, x: layers.FS_worst, y: layers.z_worst}
      - label: {en: "Required, 1/λ", es: "Exigido, 1/λ"}
        along: {name: depth, from: 0 m, to: "largest(layers.z if layers.saturated_sand else 0 m, layers)"}
        x: 1 / lambda_L
        y: depth
