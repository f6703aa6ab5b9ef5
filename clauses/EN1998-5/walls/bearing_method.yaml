# Which method checks the bearing of a wall, and the ground around its base.
code: EN1998-5
scope: wall
topic: {en: Sliding and bearing of the wall, es: Deslizamiento y hundimiento del muro}
basis: derived
clauses:
  - id: wall-bearing-method
    refs: ["5.4.1.1(8)"]
    title:
      en: Annex F checks the bearing of uniform soil unless the design chooses otherwise
      es: El anexo F comprueba el hundimiento en suelo homogéneo salvo que el proyecto elija otro método
    applies: spread_base and bearing.model != "none"
    defines: {bearing_method: annex_f}
    examples:
      - {given: {spread_base: true, soil.type: clay}, expect: {bearing_method: annex_f}}

  - id: wall-bearing-method-elsewhere
    refs: ["5.4.1.1(8)"]
    title: {en: On rock or mixed ground the design supplies the resistance, es: En roca o terreno mixto, la resistencia la aporta el proyecto}
    applies: spread_base and bearing.model == "none"
    defines: {bearing_method: own_resistance}
    examples:
      - {given: {spread_base: true, soil.type: rock}, expect: {bearing_method: own_resistance}}

  - id: wall-method-suits-the-ground
    refs: ["5.4.1.1(8)"]
    title: {en: "Annex F is for uniform soil, and N_Rd for other ground", es: "El anexo F es para suelo homogéneo, y N_Rd para los demás terrenos"}
    applies: spread_base and given(bearing_method) and bearing_method != "embedded"
    rule_of_choice: true
    check: bearing_method == "annex_f" and bearing.model != "none" or bearing_method == "own_resistance" and bearing.model == "none"
    examples:
      - {given: {spread_base: true, bearing_method: own_resistance, soil.type: other}, expect: {status: pass}}
      - {given: {spread_base: true, bearing_method: own_resistance, soil.type: clay}, expect: {status: fail}}
      - {given: {spread_base: true, bearing_method: annex_f, soil.type: rock}, expect: {status: fail}}

  - id: wall-by-annex-f
    refs: ["5.4.1.1(8)"]
    title:
      en: Annex F is checked if it is the method, or if the national annex makes it binding
      es: El anexo F se comprueba si es el método elegido o si el anejo nacional lo hace obligatorio
    applies: spread_base
    defines:
      by_annex_f: bearing.model != "none" and (bearing_method != "embedded" or bearing.annex_f_binding)
    examples:
      - {given: {spread_base: true, soil.type: clay}, expect: {by_annex_f: true}}
      - {given: {spread_base: true, soil.type: clay, bearing_method: embedded}, expect: {by_annex_f: false}}
      - {given: {spread_base: true, soil.type: clay, bearing_method: embedded, bearing.annex_f_binding: true}, expect: {by_annex_f: true}}

  - id: wall-water-table
    refs: ["5.4.1.1(11)"]
    title: {en: Depth of the water table below the base of the wall, es: Profundidad del nivel freático bajo la base del muro}
    applies: spread_base and (bearing_method == "embedded" or bearing.model == "cohesionless" and not bearing.submerged and known(site.z_w))
    defines:
      d_w:
        - {when: base_submerged, then: "-min(max(backfill.H_w, h_water), depth)"}
        - {when: not base_submerged and bearing.submerged, then: 0 m}
        - {when: not base_submerged and not bearing.submerged and known(site.z_w), then: "max(site.z_w - y_log, 0 m)"}
        - {otherwise: B}
    examples:
      - {given: &wet {spread_base: true, backfill.H_w: 0.5 m, h_water: 0.2 m, depth: 1 m}, expect: {d_w: -0.5 m}}
      - {given: {<<: *wet, h_water: 3 m}, expect: {d_w: -1 m}}
      - {given: {<<: *wet, base_submerged: false, soil.type: loose_saturated_sand, bearing_method: embedded}, expect: {d_w: 0 m}}
      - {given: &dry {spread_base: true, base_submerged: false, soil.type: dense_sand}, expect: {status: not_applicable}}
      - {given: {<<: *dry, H: 2 m, site.z_w: 3 m}, expect: {d_w: 1 m}}
      - {given: {<<: *dry, y_log: 3.2 m, site.z_w: 3 m}, expect: {d_w: 0 m}}
      - {given: {<<: *dry, bearing_method: embedded, B: 3 m}, expect: {d_w: 3 m}}

  - id: wall-soil-buoyancy
    refs: ["5.4.1.1(11)"]
    title: {en: Share of its weight with which the soil bears the wall, es: Fracción de su peso con la que el suelo resiste bajo el muro}
    applies: spread_base and (bearing.model != "none" or bearing_method == "embedded")
    defines:
      k_water:
        - when: bearing.model != "cohesive" and (bearing_method == "embedded" or not bearing.submerged and known(site.z_w))
          then: bearing.k_submerged(d_w, B)
        - {otherwise: bearing.k_buoyancy}
    examples:
      - given: &sand {spread_base: true, base_submerged: false, soil.type: dense_sand, soil.rho: 2000 kg/m3, B: 2 m, H: 3 m, site.z_w: 4 m}
        expect: {k_water: 0.75}
      - {given: {<<: *sand, base_submerged: true}, expect: {k_water: 0.5}}

  - id: wall-resistance-fits-the-ground
    refs: ["5.4.1.1(8)"]
    title: {en: The given resistance is within what that ground can bear, es: La resistencia dada no supera lo que admite ese terreno}
    applies: spread_base and given(N_Rd) and bearing_method == "own_resistance" and known(bearing.q_own_max)
    guard: N_Rd <= bearing.q_own_max * B
    says:
      en: N_Rd means {N_Rd / B} on the whole base, but this ground gives at most {bearing.q_own_max}.
      es: N_Rd supone {N_Rd / B} en toda la base, pero este terreno da como mucho {bearing.q_own_max}.
    examples:
      - {given: &own {spread_base: true, soil.type: other, site.ground_type: B, N_Rd: 10000 kN/m, B: 2 m}, expect: {status: computed}}
      - {given: {<<: *own, N_Rd: 10100 kN/m}, expect: {status: doubtful}}

  - id: wall-resistance-fits-the-strength
    refs: ["5.4.1.1(8)"]
    title: {en: The given resistance is within what the strength of the ground allows, es: La resistencia dada no supera lo que admite la resistencia del terreno}
    applies: spread_base and given(N_Rd) and bearing_method == "own_resistance" and known(bearing.q_strength_max)
    guard: N_Rd <= bearing.q_strength_max * B
    says:
      en: N_Rd means {N_Rd / B} on the whole base, but the strength of the ground gives at most {bearing.q_strength_max}.
      es: N_Rd supone {N_Rd / B} en toda la base, pero la resistencia del terreno da como mucho {bearing.q_strength_max}.
    examples:
      - {given: &strong {spread_base: true, soil.type: other, soil.c_u: 500 kPa, N_Rd: 10000 kN/m, B: 2 m}, expect: {status: computed}}
      - {given: {<<: *strong, N_Rd: 10100 kN/m}, expect: {status: doubtful}}

  - id: level-ground-in-front
    refs: ["5.4.1.1(8)"]
    title: {en: "The ground in front is level, as the bearing formulas assume", es: "El terreno del intradós es horizontal, como suponen las fórmulas de hundimiento"}
    applies: spread_base and given(beta_p) and bearing_method != "own_resistance"
    guard: beta_p >= -5 deg
    says:
      en: The ground in front falls at {-beta_p}, but the bearing capacity is that of level ground, which holds to about 5°.
      es: El terreno del intradós baja a {-beta_p}, pero el hundimiento es el de un terreno horizontal, válido hasta unos 5°.
    examples:
      - {given: {beta_p: -5 deg}, expect: {status: computed}}
      - {given: {beta_p: -5.05 deg}, expect: {status: doubtful}}

  - id: soil-in-front-fits
    refs: ["5.4.1.1(5)"]
    title: {en: The soil that resists in front is within the embedment, es: El suelo que resiste en el intradós no supera el empotramiento}
    applies: spread_base and given(depth)
    guard: h_p <= depth
    says:
      en: Passive resistance counts {h_p} of soil in front, but the base is only {depth} deep.
      es: El empuje pasivo cuenta {h_p} de suelo en el intradós, pero la base solo está a {depth}.
    examples:
      - {given: {h_p: 1 m, depth: 1 m}, expect: {status: computed}}
      - {given: {h_p: 1.01 m, depth: 1 m}, expect: {status: doubtful}}

  - id: depth-is-that-of-the-front
    refs: ["5.4.1.1(8)"]
    title: {en: "The depth is measured in front of the wall, not under the fill", es: "La profundidad se mide en el intradós, no bajo el relleno"}
    applies: spread_base and given(depth)
    guard: depth <= H / 2 or depth <= 1.5 m and depth < H
    says:
      en: The ground in front is said to cover {depth} of a wall {H} high, which would retain almost nothing.
      es: El terreno del intradós figura cubriendo {depth} de un muro de {H}, que casi no contendría nada.
    examples:
      - {given: {depth: 2.5 m, H: 5 m}, expect: {status: computed}}
      - {given: {depth: 2.52 m, H: 5 m}, expect: {status: doubtful}}
      - {given: {depth: 1.5 m, H: 2 m}, expect: {status: computed}}
      - {given: {depth: 1.51 m, H: 2 m}, expect: {status: doubtful}}

  - id: wall-overburden
    refs: ["5.4.1.1(8)"]
    title: {en: Weight of the soil above the level of the base, es: Peso del suelo sobre el nivel de la base}
    applies: spread_base and bearing_method == "embedded"
    defines:
      q_0: bearing.overburden(depth, d_w)
    examples:
      - {given: {spread_base: true, bearing_method: embedded, depth: 2 m, d_w: -0.5 m, soil.rho: 2000 kg/m3}, expect: {q_0: 34.335 kPa}}

  - id: wall-soil-stays
    refs: ["5.4.1.1(8)"]
    kind: requirement
    title: {en: The soil beside the base stays for the life of the structure, es: El suelo junto a la base permanece durante toda la vida de la estructura}
    applies: spread_base and bearing_method == "embedded" and depth > 0 m
    says:
      en: Bearing counts on {depth} of soil beside the base, which no trench or scour may remove.
      es: El hundimiento cuenta con {depth} de suelo junto a la base, que ninguna zanja ni socavación puede retirar.

  - id: wall-inertia-is-negligible
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: The inertia of clay that is neglected is small, es: La inercia de la arcilla que se desprecia es pequeña}
    applies: spread_base and by_annex_f and bearing.model == "cohesive" and soil.neglect_inertia
    guard: soil.rho * site.a_max * B / soil.c_bar <= 1
    says:
      en: The soil's inertia is neglected, but under this width (F.4) gives F̄ = {soil.rho * site.a_max * B / soil.c_bar}, above 1.
      es: Se desprecia la inercia del suelo, pero bajo esta anchura (F.4) da F̄ = {soil.rho * site.a_max * B / soil.c_bar}, mayor que 1.
    examples:
      - {given: &wide {soil.c_bar: 40 kPa, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2, B: 10 m}, expect: {status: computed}}
      - {given: {<<: *wide, B: 10.1 m}, expect: {status: doubtful}}
