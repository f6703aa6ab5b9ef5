# Annex F for a metre of strip. Footings and the bases of walls call these functions.
code: EN1998-5
scope: bearing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: text
applies: has(footing) and footing.by_annex_f or has(wall) and wall.spread_base and wall.by_annex_f
clauses:
  - id: bearing-model-factor
    refs: [F.6]
    title: {en: Model factor by kind of soil, es: Coeficiente del modelo según el suelo}
    table:
      number: F.2
      by: soil.type
      basis: {undrained_sand: derived}
      columns: [gamma_Rd]
      rows:
        - [dense_sand, 1.00]
        - [loose_dry_sand, 1.15]
        - [loose_saturated_sand, 1.50]
        - [undrained_sand, 1.50]
        - [clay, 1.00]
        - [sensitive_clay, 1.15]
    examples:
      - {parts: [footing], given: {soil.type: dense_sand}, expect: {gamma_Rd: 1}}
      - {parts: [footing], given: {soil.type: loose_dry_sand}, expect: {gamma_Rd: 1.15}}
      - {parts: [footing], given: {soil.type: loose_saturated_sand}, expect: {gamma_Rd: 1.5}}
      - {parts: [footing], given: {soil.type: undrained_sand}, expect: {gamma_Rd: 1.5}}
      - {parts: [footing], given: {soil.type: clay}, expect: {gamma_Rd: 1}}
      - {parts: [footing], given: {soil.type: sensitive_clay}, expect: {gamma_Rd: 1.15}}

  - id: bearing-parameters
    refs: [F.4]
    title: {en: Constants of the bearing surface, es: Constantes de la superficie de rotura}
    table:
      number: F.1
      by: model
      columns: [a, b, c, d, e, f, m, k, k_prime, c_T, c_M, c_M_prime, beta, gamma]
      rows:
        - [cohesive, 0.70, 1.29, 2.14, 1.81, 0.21, 0.44, 0.21, 1.22, 1.00, 2.00, 2.00, 1.00, 2.57, 1.85]
        - [cohesionless, 0.92, 1.25, 0.92, 1.25, 0.41, 0.32, 0.96, 1.00, 0.39, 1.14, 1.01, 1.01, 2.90, 2.80]
    examples:
      - parts: [footing]
        given: {model: cohesive}
        expect: {a: 0.7, b: 1.29, c: 2.14, d: 1.81, e: 0.21, f: 0.44, m: 0.21, k: 1.22, k_prime: 1,
                 c_T: 2, c_M: 2, c_M_prime: 1, beta: 2.57, gamma: 1.85}
      - parts: [footing]
        given: {model: cohesionless}
        expect: {a: 0.92, b: 1.25, c: 0.92, d: 1.25, e: 0.41, f: 0.32, m: 0.96, k: 1, k_prime: 0.39,
                 c_T: 1.14, c_M: 1.01, c_M_prime: 1.01, beta: 2.9, gamma: 2.8}

  - id: cohesive-capacity
    refs: [F.2]
    equation: F.3
    title: {en: Vertical capacity of a strip on undrained soil, es: Capacidad vertical de una zapata corrida en suelo sin drenaje}
    applies: model == "cohesive"
    defines:
      N_max(B): (pi + 2) * soil.c_d * B
    examples:
      - {parts: [footing], given: {soil.c_d: 50 kPa}, expect: {N_max(2 m): 514.16 kN/m}}

  - id: soil-vertical-acceleration
    refs: [F.3]
    title: {en: Vertical acceleration of the soil, es: Aceleración vertical del suelo}
    applies: model == "cohesionless"
    defines:
      a_v: 0.5 * site.a_max
    examples:
      - {parts: [footing], given: {site.a_g: 2 m/s2, site.S: 1.2}, expect: {a_v: 1.2 m/s2}}

  - id: cohesionless-capacity
    refs: [F.3]
    equation: F.6
    title:
      en: Vertical capacity of a strip on sand, with the unfavourable sign of a_v
      es: Capacidad vertical de una zapata corrida en arena, con el signo desfavorable de a_v
    applies: model == "cohesionless"
    defines:
      N_max(B): 1 / 2 * soil.rho * g * (1 - a_v / g) * B**2 * N_gamma
    examples:
      - {parts: [footing], given: {soil.rho: 2000 kg/m3, a_v: 0.1 g, N_gamma: 20}, expect: {N_max(3 m): 1589.2 kN/m}}

  - id: soil-inertia-kept
    refs: [F.5]
    title: {en: The soil's inertia is kept unless the design says otherwise, es: Se mantiene la inercia del suelo salvo que el proyecto indique otra cosa}
    defines: {soil.neglect_inertia: false}
    examples:
      - {parts: [footing], expect: {soil.neglect_inertia: false}}

  - id: soil-inertia-negligible
    refs: [F.5]
    title: {en: Where the soil's inertia may be neglected, es: Cuándo puede despreciarse la inercia del suelo}
    defines:
      inertia_negligible: model == "cohesive" or site.a_max < 0.1 g
    examples:
      - {parts: [footing], given: {model: cohesive}, expect: {inertia_negligible: true}}
      - {parts: [footing], given: {model: cohesionless, site.a_g: 0.099 g, site.S: 1}, expect: {inertia_negligible: true}}
      - {parts: [footing], given: {model: cohesionless, site.a_g: 0.08 g, site.S: 1.25}, expect: {inertia_negligible: false}}

  - id: soil-inertia
    refs: [F.2, F.3, F.5]
    title: {en: Dimensionless inertia of the soil, es: Inercia adimensional del suelo}
    defines:
      F_bar(B):
        - when: soil.neglect_inertia and inertia_negligible
          then: 0
          assumption:
            en: The soil's inertia is neglected. F.5 allows it on clay in most cases, which may not include a wide base on soft clay.
            es: Se desprecia la inercia del suelo. F.5 lo admite en arcilla casi siempre, quizá no con una base ancha sobre arcilla blanda.
        - when: not (soil.neglect_inertia and inertia_negligible) and model == "cohesive"
          then: soil.rho * site.a_max * B / soil.c_bar
          equation: F.4
        - {otherwise: site.a_g * site.S_T / (g * tan(soil.phi_d)), equation: F.7}
    examples:
      - parts: [footing]
        given: {soil.type: clay, soil.c_u: 48 kPa, soil.rho: 2000 kg/m3, site.a_g: 2 m/s2, site.S: 1.2}
        expect: {F_bar(3 m): 0.3}
      - {parts: [footing], given: {soil.type: clay, soil.neglect_inertia: true}, expect: {F_bar(3 m): 0}}
      - parts: [footing]
        given: {soil.type: dense_sand, soil.phi: 45 deg, soil.neglect_inertia: true, site.a_g: 0.2 g, site.S: 1.2}
        expect: {F_bar(3 m): 0.25}

  - id: bearing-limit
    refs: [F.1]
    equation: F.1
    title: {en: Share of the vertical capacity that the soil's inertia leaves, es: Fracción de la capacidad vertical que deja la inercia del suelo}
    defines:
      N_bar_lim(F):
        - {when: m * F**k < 1, then: (1 - m * F**k)**k_prime}
        - when: m * F**k >= 1
          then: 0
          warning: {en: The soil's own inertia exhausts its strength., es: La inercia del propio suelo agota su resistencia.}
    examples:
      - {parts: [footing], given: {model: cohesive}, expect: {N_bar_lim(0.5): 0.90985, N_bar_lim(3.6): 0}}
      - {parts: [footing], given: {model: cohesionless}, expect: {N_bar_lim(1.03): 0.17346, N_bar_lim(1.05): 0}}

  - id: bearing-surface
    refs: [F.1]
    equation: F.1
    title: {en: The two terms of the bearing surface, es: Los dos términos de la superficie de rotura}
    valid: f * F <= 1
    outside:
      en: With so much soil inertia the moment term of (F.1) turns negative, and the expression loses its meaning
      es: Con tanta inercia del suelo el término del momento de (F.1) se hace negativo y la expresión pierde sentido
    defines:
      shear_term(N, V, F): (1 - e * F)**c_T * (beta * V)**c_T / (N**a * (N_bar_lim(F) - N)**b)
      moment_term(N, M, F): (1 - f * F)**c_M_prime * (gamma * M)**c_M / (N**c * (N_bar_lim(F) - N)**d)
    examples:
      - parts: [footing]
        given: {model: cohesive}
        expect:
          shear_term(0.4, 0.1, 0.5): 0.23959
          moment_term(0.4, 0.05, 0.5): 0.16051
          moment_term(0.2, 0.05, 2.28): out_of_range
      - parts: [footing]
        given: {model: cohesionless}
        expect:
          shear_term(0.2, 0.03, 0.4): 0.39639
          moment_term(0.2, 0.02, 0.4): 0.37269

  - id: bearing-surface-sum
    refs: [F.1]
    equation: F.1
    title: {en: The left side of (F.1), es: El primer miembro de (F.1)}
    defines:
      both_terms(N, V, M, F): shear_term(N, V, F) + moment_term(N, M, F)
    examples:
      - {parts: [footing], given: {soil.type: clay}, expect: {"both_terms(0.4, 0.1, 0.05, 0.5)": 0.4001}}

  # On clay the sum can fall as F̄ rises: at first slightly, and then to nothing after a peak between 1 and 1/f.
  - id: bearing-in-weaker-shaking
    refs: ["5.4.1.1(8)", F.1]
    basis: derived
    title: {en: The worst of (F.1) on clay as the soil's inertia builds up, es: Lo peor de (F.1) en arcilla mientras crece la inercia del suelo}
    applies: model == "cohesive"
    defines:
      weaker_shaking(N, V, M, F):
        - {when: F <= 1, then: "both_terms(N, V, M, 0)"}
        - when: F > 1
          then: >-
            max(both_terms(N, V, M, 0), both_terms(N, V, M, 0.6 * F), both_terms(N, V, M, 0.75 * F), both_terms(N, V, M, 0.9 * F))
    examples:
      - parts: [footing]
        given: {soil.type: clay}
        expect:
          weaker_shaking(0.24, 0, 0.05, 1): 0.2981
          weaker_shaking(0.24, 0, 0.05, 1.02): 0.29832
          weaker_shaking(0.1, 0, 0.05, 2): 1.42924
          weaker_shaking(0.25, 0, 0.05, 2.2): 0.28942
          weaker_shaking(0.28, 0, 0.05, 2.2): 0.26131
          weaker_shaking(0.35, 0, 0.05, 2.2): 0.26659
        tolerance: 0.01 %
