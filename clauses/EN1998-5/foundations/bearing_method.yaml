# Which method checks the bearing of a footing, and the water under it.
code: EN1998-5
scope: footing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: derived
clauses:
  - id: footing-bearing-method
    refs: ["5.4.1.1(8)"]
    title:
      en: Annex F checks the bearing of uniform soil unless the design chooses otherwise
      es: El anexo F comprueba el hundimiento en suelo homogéneo salvo que el proyecto elija otro método
    applies: bearing.model != "none"
    defines: {bearing_method: annex_f}
    examples:
      - {given: {soil.type: clay}, expect: {bearing_method: annex_f}}

  - id: footing-bearing-method-elsewhere
    refs: ["5.4.1.1(8)"]
    title: {en: On rock or mixed ground the design supplies the resistance, es: En roca o terreno mixto, la resistencia la aporta el proyecto}
    applies: bearing.model == "none"
    defines: {bearing_method: own_resistance}
    examples:
      - {given: {soil.type: rock}, expect: {bearing_method: own_resistance}}

  - id: footing-method-suits-the-ground
    refs: ["5.4.1.1(8)"]
    title: {en: "Annex F is for uniform soil, and N_Rd for other ground", es: "El anexo F es para suelo homogéneo, y N_Rd para los demás terrenos"}
    applies: given(bearing_method) and bearing_method != "embedded"
    rule_of_choice: true
    check: bearing_method == "annex_f" and bearing.model != "none" or bearing_method == "own_resistance" and bearing.model == "none"
    examples:
      - {given: {bearing_method: own_resistance, soil.type: other}, expect: {status: pass}}
      - {given: {bearing_method: own_resistance, soil.type: clay}, expect: {status: fail}}
      - {given: {bearing_method: annex_f, soil.type: rock}, expect: {status: fail}}

  - id: footing-by-annex-f
    refs: ["5.4.1.1(8)"]
    title:
      en: Annex F is checked if it is the method, or if the national annex makes it binding
      es: El anexo F se comprueba si es el método elegido o si el anejo nacional lo hace obligatorio
    defines:
      by_annex_f: bearing.model != "none" and (bearing_method != "embedded" or bearing.annex_f_binding)
    examples:
      - {given: {soil.type: clay}, expect: {by_annex_f: true}}
      - {given: {soil.type: clay, bearing_method: embedded}, expect: {by_annex_f: false}}
      - {given: {soil.type: clay, bearing_method: embedded, bearing.annex_f_binding: true}, expect: {by_annex_f: true}}

  - id: footing-water-table
    refs: ["5.4.1.1(11)"]
    title: {en: Depth of the water table below the footing, es: Profundidad del nivel freático bajo la zapata}
    applies: bearing_method == "embedded" or bearing.model == "cohesionless" and not bearing.submerged and known(site.z_w)
    defines:
      d_w:
        - {when: not above_water_table and known(site.z_w), then: "min(site.z_w - depth, 0 m)"}
        - when: not above_water_table and not known(site.z_w)
          then: -depth
          assumption:
            en: The water table is taken at the surface. Give site.z_w if it is lower.
            es: El nivel freático se toma en la superficie. Dé site.z_w si está más bajo.
        - {when: above_water_table and bearing.submerged, then: 0 m}
        - {when: above_water_table and not bearing.submerged and known(site.z_w) and bearing_method == "embedded", then: site.z_w - depth}
        - when: above_water_table and not bearing.submerged and known(site.z_w) and bearing_method != "embedded" and given(depth)
          then: site.z_w - depth
        - when: above_water_table and not bearing.submerged and known(site.z_w) and bearing_method != "embedded" and not given(depth)
          then: site.z_w
        - {otherwise: "min(B, L)"}
    examples:
      - {given: &wet {above_water_table: false, depth: 2 m, site.z_w: 0.5 m}, expect: {d_w: -1.5 m}}
      - {given: {<<: *wet, site.z_w: 3 m}, expect: {d_w: 0 m}}
      - {given: {above_water_table: false, depth: 2 m}, expect: {d_w: -2 m}}
      - {given: {above_water_table: true, soil.type: loose_saturated_sand, bearing_method: embedded}, expect: {d_w: 0 m}}
      - {given: {above_water_table: true, soil.type: dense_sand, depth: 2 m, site.z_w: 3 m}, expect: {d_w: 1 m}}
      - {given: {<<: *wet, above_water_table: true, soil.type: dense_sand, bearing_method: embedded, site.z_w: 3 m}, expect: {d_w: 1 m}}
      - {given: {above_water_table: true, soil.type: dense_sand, site.z_w: 3 m}, expect: {d_w: 3 m}}
      - {given: {above_water_table: true, soil.type: dense_sand, bearing_method: embedded, B: 3 m, L: 2 m}, expect: {d_w: 2 m}}

  - id: footing-soil-buoyancy
    refs: ["5.4.1.1(11)"]
    title: {en: Share of its weight with which the soil bears the footing, es: Fracción de su peso con la que el suelo resiste bajo la zapata}
    applies: bearing.model != "none" or bearing_method == "embedded"
    defines:
      k_water:
        - when: bearing.model != "cohesive" and (bearing_method == "embedded" or not bearing.submerged and known(site.z_w))
          then: bearing.k_submerged(d_w, min(B, L))
        - {otherwise: bearing.k_buoyancy}
    examples:
      - given: &sand {above_water_table: true, soil.type: dense_sand, soil.rho: 2000 kg/m3, B: 4 m, L: 2 m, site.z_w: 1 m}
        expect: {k_water: 0.75}
      - {given: {<<: *sand, above_water_table: false}, expect: {k_water: 0.5}}

  - id: footing-above-the-water
    refs: ["5.4.1.1(4)"]
    title: {en: The water table lies below a base that is said to be above it, es: El nivel freático queda bajo una base que figura sobre él}
    applies: known(site.z_w) and given(depth) and above_water_table
    guard: site.z_w >= depth
    says:
      en: The base is said to be above the water table, but it is {depth} deep and the water is at {site.z_w}.
      es: La base figura sobre el nivel freático, pero está a {depth} de profundidad y el agua, a {site.z_w}.
    examples:
      - {given: {site.z_w: 1 m, depth: 1 m}, expect: {status: computed}}
      - {given: {site.z_w: 0.99 m, depth: 1 m}, expect: {status: doubtful}}

  - id: dry-base-has-room-above-the-water
    refs: ["5.4.1.1(4)"]
    title: {en: The water table leaves room for a base above it, es: El nivel freático deja sitio a una base sobre él}
    applies: known(site.z_w) and not given(depth) and above_water_table
    guard: site.z_w >= 0.3 m
    says:
      en: "The base is said to be above the water table, but the water is only {site.z_w} below the ground: give the depth of the base."
      es: "La base figura sobre el nivel freático, pero el agua está a solo {site.z_w} de la superficie: dé la profundidad de la base."
    examples:
      - {given: {site.z_w: 0.3 m}, expect: {status: computed}}
      - {given: {site.z_w: 0.297 m}, expect: {status: doubtful}}

  # Sliding and bearing take the base as one rigid body.
  - id: raft-is-thick-enough-to-act-as-one
    refs: ["5.4.1.3(1)"]
    title: {en: The raft is thick enough to act as one body, es: La losa tiene canto suficiente para actuar como un solo cuerpo}
    applies: given(type) and type == "raft" and given(h) and known(B) and known(L)
    guard: h >= min(0.2 m, min(B, L) / 40) and h >= min(B, L) / 200
    says:
      en: A slab {h} thick and {min(B, L)} across hardly spreads its load as the rigid base that the checks assume.
      es: Una losa de {h} de canto y {min(B, L)} de ancho difícilmente reparte su carga como la base rígida que suponen las comprobaciones.
    examples:
      - {given: {type: raft, B: 14 m, L: 14 m, h: 0.2 m}, expect: {status: computed}}
      - {given: {type: raft, B: 14 m, L: 14 m, h: 0.198 m}, expect: {status: doubtful}}
      - {given: {type: raft, B: 6 m, L: 14 m, h: 0.15 m}, expect: {status: computed}}
      - {given: {type: raft, B: 6 m, L: 14 m, h: 0.149 m}, expect: {status: doubtful}}
      - {given: {type: raft, B: 70 m, L: 60 m, h: 0.3 m}, expect: {status: computed}}
      - {given: {type: raft, B: 70 m, L: 60 m, h: 0.298 m}, expect: {status: doubtful}}

  - id: footing-resistance-fits-the-ground
    refs: ["5.4.1.1(8)"]
    title: {en: The given resistance is within what that ground can bear, es: La resistencia dada no supera lo que admite ese terreno}
    applies: given(N_Rd) and bearing_method == "own_resistance" and known(bearing.q_own_max)
    guard: N_Rd <= bearing.q_own_max * B * L
    says:
      en: N_Rd means {N_Rd / (B * L)} on the whole base, but this ground gives at most {bearing.q_own_max}.
      es: N_Rd supone {N_Rd / (B * L)} en toda la base, pero este terreno da como mucho {bearing.q_own_max}.
    examples:
      - {given: &own {soil.type: other, site.ground_type: B, N_Rd: 30000 kN, B: 2 m, L: 3 m}, expect: {status: computed}}
      - {given: {<<: *own, N_Rd: 30300 kN}, expect: {status: doubtful}}

  - id: footing-resistance-fits-the-strength
    refs: ["5.4.1.1(8)"]
    title: {en: The given resistance is within what the strength of the ground allows, es: La resistencia dada no supera lo que admite la resistencia del terreno}
    applies: given(N_Rd) and bearing_method == "own_resistance" and known(bearing.q_strength_max)
    guard: N_Rd <= bearing.q_strength_max * B * L
    says:
      en: N_Rd means {N_Rd / (B * L)} on the whole base, but the strength of the ground gives at most {bearing.q_strength_max}.
      es: N_Rd supone {N_Rd / (B * L)} en toda la base, pero la resistencia del terreno da como mucho {bearing.q_strength_max}.
    examples:
      - {given: &strong {soil.type: other, soil.c_u: 500 kPa, N_Rd: 30000 kN, B: 2 m, L: 3 m}, expect: {status: computed}}
      - {given: {<<: *strong, N_Rd: 30300 kN}, expect: {status: doubtful}}

  - id: footing-resultant-off-the-edge
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: A resistance that is given is not used with the resultant at the very edge, es: No se usa una resistencia dada con la resultante en el mismo borde}
    applies: bearing_method == "own_resistance" and abs(M_Ed) < N_Ed * B / 2
    guard: abs(M_Ed) <= 0.4 * N_Ed * B
    says:
      en: The resultant is {abs(M_Ed) / N_Ed} off the centre of a base of {B}, which leaves under a fifth of it to give a resistance of {N_Rd}.
      es: La resultante está a {abs(M_Ed) / N_Ed} del centro de una base de {B}, y queda menos de un quinto de ella para dar una resistencia de {N_Rd}.
    examples:
      - {given: {B: 2 m, N_Ed: 500 kN, M_Ed: 400 kN*m}, expect: {status: computed}}
      - {given: {B: 2 m, N_Ed: 500 kN, M_Ed: 404 kN*m}, expect: {status: doubtful}}
      - {given: {B: 2 m, N_Ed: 500 kN, M_Ed: 495 kN*m}, expect: {status: doubtful}}
