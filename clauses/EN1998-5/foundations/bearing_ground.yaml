# The ground under a base, whichever method checks it.
code: EN1998-5
scope: bearing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: text
applies: has(footing) or has(wall) and wall.spread_base
clauses:
  - id: bearing-soil-model
    refs: [F.2, F.3, "5.4.1.1(8)"]
    title: {en: Which model of Annex F suits the soil, es: Modelo del anexo F que corresponde al suelo}
    defines:
      model:
        - {when: 'soil.type in ("clay", "sensitive_clay", "undrained_sand")', then: cohesive}
        - {when: 'soil.type in ("dense_sand", "loose_dry_sand")', then: cohesionless}
        - when: soil.type == "loose_saturated_sand"
          then: cohesionless
          warning:
            en: "F.3 holds for saturated sand only if its pore pressure hardly rises. Otherwise set soil.type: undrained_sand."
            es: "F.3 solo vale en arena saturada si apenas crece la presión intersticial. Si no, ponga soil.type: undrained_sand."
        - {when: 'soil.type in ("rock", "other")', then: none}
    examples:
      - {parts: [footing], given: {soil.type: undrained_sand}, expect: {model: cohesive}}
      - {parts: [footing], given: {soil.type: loose_dry_sand}, expect: {model: cohesionless}}
      - {parts: [footing], given: {soil.type: loose_saturated_sand}, expect: {model: cohesionless}}
      - {parts: [footing], given: {soil.type: rock}, expect: {model: none}}

  - id: bearing-homogeneous-soil
    refs: ["5.4.1.1(8)"]
    kind: requirement
    title:
      en: The soil is uniform over the depth of a failure, and its surface level
      es: El suelo es homogéneo en la profundidad de la rotura y su superficie, horizontal
    applies: model != "none" or embedded

  - id: bearing-deep-water-table
    refs: ["5.4.1.1(11)"]
    kind: requirement
    basis: derived
    title:
      en: Sand that bears with its full weight is above the water table to about one width below the base
      es: La arena que resiste con todo su peso está sobre el nivel freático hasta cerca de una anchura bajo la base
    applies: >-
      (model == "cohesionless" or embedded and drained) and not submerged
      and not (known(site.z_w) and given(footing.depth) and not has(wall))

  - id: bearing-factors
    refs: [F.3, "5.4.1.1(8)"]
    basis: secondary
    title: {en: "Bearing factors, as in EN 1997-1 Annex D", es: "Factores de capacidad portante, según el anexo D de EN 1997-1"}
    applies: model == "cohesionless" or embedded and drained
    defines:
      N_q: exp(pi * tan(soil.phi_d)) * tan(45 deg + soil.phi_d / 2)**2
      N_gamma: 2 * (N_q - 1) * tan(soil.phi_d)
    examples:
      - {parts: [footing], given: {soil.phi_d: 30 deg}, expect: {N_q: 18.401, N_gamma: 20.093}}

  - id: soil-buoyancy
    refs: ["5.4.1.1(11)"]
    basis: derived
    title: {en: Sand under water bears with its submerged weight, es: La arena bajo el agua resiste con su peso sumergido}
    applies: model != "none" or embedded
    valid: not (soil.type == "loose_dry_sand" and (has(footing) and not footing.above_water_table or has(wall) and wall.spread_base and wall.base_submerged))
    outside:
      en: Sand under water is not dry. Set soil.type to loose_saturated_sand or undrained_sand
      es: La arena bajo el agua no está seca. Ponga en soil.type loose_saturated_sand o undrained_sand
    defines:
      submerged: >-
        soil.type in ("loose_saturated_sand", "undrained_sand")
        or has(footing) and not footing.above_water_table or has(wall) and wall.spread_base and wall.base_submerged
      k_buoyancy:
        - when: model == "cohesionless" and submerged
          then: 1 - 1000 kg/m3 / soil.rho
          assumption:
            en: (F.6) has the total density. In saturated sand the capacity is also reduced to that of the submerged density.
            es: (F.6) usa la densidad total. En arena saturada la capacidad se reduce además a la de la densidad sumergida.
        - {otherwise: 1}
    examples:
      - {given: {soil.type: dense_sand, soil.rho: 2500 kg/m3, footing.above_water_table: false}, expect: {submerged: true, k_buoyancy: 0.6}}
      - {given: {soil.type: loose_dry_sand, footing.above_water_table: false}, expect: {k_buoyancy: out_of_range}}
      - {given: {soil.type: dense_sand, footing.above_water_table: true}, expect: {k_buoyancy: 1}}
      - {given: {soil.type: clay, footing.above_water_table: false}, expect: {k_buoyancy: 1}}

  - id: soil-near-water
    refs: ["5.4.1.1(11)"]
    basis: derived
    title: {en: Water within one width of the base lightens the soil that bears, es: El agua a menos de una anchura de la base aligera el suelo que resiste}
    applies: model == "cohesionless" or embedded and drained
    defines:
      k_submerged(d_w, B):
        - {when: d_w <= 0 m, then: 1 - 1000 kg/m3 / soil.rho}
        - when: 0 m < d_w < B
          then: 1 - 1000 kg/m3 / soil.rho * (1 - d_w / B)
          assumption:
            en: The weight of the soil is interpolated between submerged, with water at the base, and total, with water one width below it.
            es: El peso del suelo se interpola entre el sumergido, con el agua en la base, y el total, con el agua una anchura más abajo.
        - {otherwise: 1}
    examples:
      - parts: [footing]
        given: {soil.rho: 2000 kg/m3}
        expect: {"k_submerged(-1 m, 2 m)": 0.5, "k_submerged(0.02 m, 2 m)": 0.505, "k_submerged(1.98 m, 2 m)": 0.995, "k_submerged(2.1 m, 2 m)": 1}

  - id: annex-f-informative
    refs: ["5.4.1.1(8)"]
    kind: parameter
    title: {en: Annex F is informative unless the national annex makes it binding, es: El anexo F es informativo salvo que el anejo nacional lo haga obligatorio}
    applies: embedded
    defines: {annex_f_binding: false}
    examples:
      - parts: [footing]
        expect: {annex_f_binding: false}

  - id: highest-own-resistance
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: Bound on a bearing pressure that the design supplies, es: Cota de una presión de hundimiento que aporta el proyecto}
    applies: model == "none"
    defines:
      q_own_max:
        - {when: soil.type == "rock", then: 20 MPa}
        - {when: 'soil.type != "rock" and site.ground_type in ("D", "S1", "S2")', then: 1 MPa}
        - {otherwise: 5 MPa}
    examples:
      - {parts: [footing], given: {soil.type: rock}, expect: {q_own_max: 20 MPa}}
      - {parts: [footing], given: {soil.type: other, site.ground_type: D}, expect: {q_own_max: 1 MPa}}
      - {parts: [footing], given: {soil.type: other, site.ground_type: C}, expect: {q_own_max: 5 MPa}}

  - id: own-resistance-by-strength
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: Bound on that pressure from the strength of the ground, es: Cota de esa presión según la resistencia del terreno}
    applies: model == "none"
    defines:
      q_strength_max:
        - {when: soil.type == "rock", then: soil.q_ud}
        - {otherwise: 10 * soil.c_u}
    examples:
      - {parts: [footing], given: {soil.type: rock, soil.q_u: 7 MPa}, expect: {q_strength_max: 5 MPa}}
      - {parts: [footing], given: {soil.type: other, soil.c_u: 40 kPa}, expect: {q_strength_max: 400 kPa}}

  - id: highest-base-friction
    refs: ["5.4.1.1(3)"]
    basis: derived
    title: {en: Bound on the friction of a base, es: Cota del rozamiento de una base}
    defines:
      delta_max:
        - {when: model == "cohesionless" or model == "none" and embedded, then: soil.phi}
        - {when: model == "cohesive", then: 35 deg}
        - {otherwise: 45 deg}
    examples:
      - {parts: [footing], given: {soil.type: dense_sand, soil.phi: 32 deg}, expect: {delta_max: 32 deg}}
      - {parts: [footing], given: {soil.type: clay}, expect: {delta_max: 35 deg}}
      - {parts: [footing], given: {soil.type: rock}, expect: {delta_max: 45 deg}}

  - id: cyclic-weakening
    refs: ["5.4.1.1(9)"]
    kind: informative
    title:
      en: Sensitive clays can weaken, and sands can build up pore pressure during and after the shaking
      es: Las arcillas sensitivas pueden debilitarse, y en las arenas puede crecer la presión intersticial durante y tras el sismo

  - id: strength-degradation
    refs: ["5.4.1.1(10)"]
    kind: requirement
    title:
      en: Loss of strength and stiffness is allowed for; only then may the partial factors be lowered
      es: Se considera la pérdida de resistencia y rigidez; solo así pueden rebajarse los coeficientes parciales

  - id: cyclic-pore-pressure
    refs: ["5.4.1.1(11)"]
    kind: requirement
    title:
      en: Any cyclic rise of pore pressure enters the undrained strength or the effective stresses
      es: El posible aumento cíclico de la presión intersticial entra en la resistencia sin drenaje o en las tensiones efectivas
    applies: soil.type != "loose_dry_sand" and soil.type != "rock"

  - id: permanent-deformation
    refs: ["5.4.1.1(11)"]
    kind: requirement
    title:
      en: With γ_I above 1, permanent deformation is found with non-linear soil
      es: Con γ_I mayor que 1, la deformación permanente se obtiene con suelo no lineal
    applies: project.is_important
    examples:
      - {parts: [footing], given: {project.gamma_I: 1.01}, expect: {status: manual}}
      - {parts: [footing], given: {project.gamma_I: 1}, expect: {status: not_applicable}}
