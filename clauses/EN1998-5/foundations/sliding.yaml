code: EN1998-5
scope: footing
topic: {en: Sliding of the footing, es: Deslizamiento de la zapata}
basis: text
clauses:
  - id: base-friction
    refs: ["5.4.1.1(3)", "5.4.1.1(2)"]
    equation: "5.1"
    title: {en: Friction under a base above the water table, es: Rozamiento de una base sobre el nivel freático}
    applies: above_water_table
    defines:
      F_Rd: max(N_Ed, 0 kN) * tan(delta) / soil.gamma_phi
    examples:
      - {given: {N_Ed: 1000 kN, delta: 45 deg}, expect: {F_Rd: 800 kN}}
      - {given: {N_Ed: -50 kN, delta: 30 deg}, expect: {F_Rd: 0 kN}}

  - id: base-friction-limit
    refs: ["5.4.1.1(3)"]
    basis: derived
    title: {en: The base is no rougher than the ground under it, es: El rozamiento de la base no supera el del terreno}
    applies: given(delta)
    guard: delta <= bearing.delta_max
    says:
      en: The base is given a friction angle of {delta}, but the ground under it gives at most {bearing.delta_max}.
      es: La base figura con un ángulo de rozamiento de {delta}, pero el terreno bajo ella da como mucho {bearing.delta_max}.
    examples:
      - {given: {delta: 32 deg, bearing.delta_max: 32 deg}, expect: {status: computed}}
      - {given: {delta: 32.5 deg, bearing.delta_max: 32 deg}, expect: {status: doubtful}}

  - id: undrained-base-resistance
    refs: ["5.4.1.1(4)"]
    scope: soil
    basis: secondary
    title: {en: Undrained resistance of a metre of base, es: Resistencia sin drenaje de un metro de base}
    applies: has(footing) and not footing.above_water_table or has(wall) and wall.spread_base and wall.base_submerged
    assumption:
      en: As in EN 1997-1 6.5.3, only the compressed width resists, found here from linear pressures. Water can reach the base, so the cap of 0.4 N applies.
      es: Como en EN 1997-1 6.5.3, solo resiste la anchura comprimida, aquí con presiones lineales. El agua puede llegar a la base, así que rige el tope de 0,4 N.
    defines:
      B_c(B, e):
        - {when: e <= B / 6, then: B}
        - {when: e > B / 6, then: "3 * max(B / 2 - e, 0 m)"}
      F_undrained(N, M, B):
        - {when: N > 0 kN/m, then: "min(B_c(B, abs(M) / N) * c_d, 0.4 * N)"}
        - {otherwise: 0 kN/m}
    examples:
      - parts: [footing]
        given: {c_d: 50 kPa}
        expect:
          B_c(3 m, 0.495 m): 3 m
          B_c(3 m, 0.505 m): 2.985 m
          B_c(3 m, 1.6 m): 0 m
          F_undrained(500 kN/m, 100 kN*m/m, 3 m): 150 kN/m
          F_undrained(500 kN/m, -500 kN*m/m, 3 m): 75 kN/m
          F_undrained(200 kN/m, 0 kN*m/m, 3 m): 80 kN/m
          F_undrained(0 kN/m, 10 kN*m/m, 3 m): 0 kN/m

  - id: base-on-bare-rock
    refs: ["5.4.1.1(4)"]
    scope: bearing
    basis: derived
    title: {en: "On rock, an undrained strength counts only if the design gives one", es: "En roca, solo se cuenta una resistencia sin drenaje si el proyecto la da"}
    applies: has(footing) and not footing.above_water_table or has(wall) and wall.spread_base and wall.base_submerged
    defines:
      on_bare_rock: given(soil.type) and soil.type == "rock" and not given(soil.c_u) and not given(soil.c_d)
    examples:
      - {parts: [footing], given: {soil.type: rock}, expect: {on_bare_rock: true}}
      - {parts: [footing], given: {soil.type: rock, soil.c_u: 400 kPa}, expect: {on_bare_rock: false}}

  - id: submerged-base-resistance
    refs: ["5.4.1.1(4)"]
    title: {en: Resistance of a base below the water table, es: Resistencia de una base bajo el nivel freático}
    applies: not above_water_table
    defines:
      F_Rd:
        - when: bearing.on_bare_rock
          then: max(N_Ed, 0 kN) * tan(delta) / soil.gamma_phi
          basis: derived
          assumption:
            en: Rock has no undrained strength to lose, so the base resists by friction under N_Ed, which must be net of uplift.
            es: La roca no tiene resistencia sin drenaje que perder, así que la base resiste por rozamiento con N_Ed, descontada la subpresión.
        - when: not bearing.on_bare_rock and given(delta)
          then: min(L * soil.F_undrained(N_Ed / L, M_Ed / L, B), max(N_Ed, 0 kN) * tan(delta) / soil.gamma_phi)
          assumption:
            en: Water does not roughen a base, so its friction by (5.1) still limits the undrained resistance.
            es: El agua no hace más rugosa la base, así que su rozamiento según (5.1) sigue limitando la resistencia sin drenaje.
        - {otherwise: "L * soil.F_undrained(N_Ed / L, M_Ed / L, B)"}
    examples:
      - given: &wet {above_water_table: false, soil.type: clay, soil.c_u: 70 kPa, B: 3 m, L: 4 m, N_Ed: 2000 kN, M_Ed: 400 kN*m}
        expect: {F_Rd: 600 kN}
      - {given: {<<: *wet, delta: 21 deg}, expect: {F_Rd: 600 kN}}
      - {given: {<<: *wet, delta: 20 deg}, expect: {F_Rd: 582.35 kN}}
      - {given: {above_water_table: false, soil.type: rock, N_Ed: 1000 kN, delta: 45 deg}, expect: {F_Rd: 800 kN}}

  - id: submerged-base-roughness
    refs: ["5.4.1.1(4)"]
    kind: requirement
    basis: derived
    title: {en: The submerged base is rough enough to reach the undrained resistance, es: La base sumergida es lo bastante rugosa para alcanzar la resistencia sin drenaje}
    applies: not above_water_table and not given(delta)
    says:
      en: Sliding counts on {F_Rd}, whatever the friction of the base. Give footing.delta to have it checked.
      es: El deslizamiento cuenta con {F_Rd}, sea cual sea el rozamiento de la base. Dé footing.delta para comprobarlo.

  # 17° is a low value for concrete on clay.
  - id: submerged-base-needs-its-friction
    refs: ["5.4.1.1(4)"]
    basis: derived
    title: {en: A submerged base whose friction is not given would hold even if smooth, es: Una base sumergida cuyo rozamiento no se da resistiría aun siendo lisa}
    applies: known(F_Rd) and known(V_Ed) and known(E_pd) and not above_water_table and not given(delta) and abs(V_Ed) <= F_Rd + E_pd
    guard: abs(V_Ed) <= N_Ed * tan(17 deg) / soil.gamma_phi + E_pd
    says:
      en: The base takes {abs(V_Ed)}, but a smooth one resists only {N_Ed * tan(17 deg) / soil.gamma_phi + E_pd}. Give footing.delta.
      es: La base recibe {abs(V_Ed)}, pero una lisa solo resiste {N_Ed * tan(17 deg) / soil.gamma_phi + E_pd}. Dé footing.delta.
    examples:
      - {given: &smooth {above_water_table: false, N_Ed: 1000 kN, F_Rd: 400 kN, E_pd: 10 kN, V_Ed: 254 kN}, expect: {status: computed}}
      - {given: {<<: *smooth, V_Ed: -255 kN}, expect: {status: doubtful}}

  - id: footing-sliding
    refs: ["5.4.1.1(6)", "5.4.1.1(2)"]
    equation: "5.2"
    title: {en: The footing does not slide, es: La zapata no desliza}
    applies: not (sliding_accepted and above_water_table)
    covers: sliding
    check: abs(V_Ed) <= F_Rd + E_pd
    examples:
      - {given: {V_Ed: 450 kN, F_Rd: 800 kN, E_pd: 100 kN}, expect: {status: pass, utilisation: 0.5}}
      - {given: {V_Ed: -901 kN, F_Rd: 800 kN, E_pd: 100 kN}, expect: {status: fail}}
      - {given: {V_Ed: 901 kN, F_Rd: 800 kN, E_pd: 0 kN, sliding_accepted: true, above_water_table: false}, expect: {status: fail}}
      - {given: {sliding_accepted: true, above_water_table: true}, expect: {status: not_applicable}}

  - id: no-sliding-by-default
    refs: ["5.4.1.1(7)"]
    title: {en: Sliding is not accepted unless the design says so, es: No se admite deslizamiento salvo que el proyecto lo indique}
    defines: {sliding_accepted: false}
    examples:
      - expect: {sliding_accepted: false}

  - id: limited-sliding
    refs: ["5.4.1.1(7)"]
    kind: requirement
    title:
      en: The sliding is small, the soil keeps its properties and no connected service is harmed
      es: El deslizamiento es pequeño, el suelo conserva sus propiedades y no se dañan las acometidas
    applies: sliding_accepted and above_water_table
    covers: sliding

  # With half the resistance that it needs, a block slides as far as Table 7.1 lets a wall with r = 2.
  - id: accepted-sliding-is-limited
    refs: ["5.4.1.1(7)"]
    basis: derived
    title: {en: The sliding that is accepted is small, es: El deslizamiento que se admite es pequeño}
    applies: sliding_accepted and above_water_table and known(F_Rd) and known(E_pd)
    guard: abs(V_Ed) <= 2 * (F_Rd + E_pd)
    says:
      en: Limited sliding is accepted, but the force of {abs(V_Ed)} is over twice the resistance of {F_Rd + E_pd}.
      es: Se admite un deslizamiento limitado, pero la fuerza de {abs(V_Ed)} supera el doble de la resistencia de {F_Rd + E_pd}.
    examples:
      - {given: &sliding {sliding_accepted: true, V_Ed: 1000 kN, F_Rd: 400 kN, E_pd: 100 kN}, expect: {status: computed}}
      - {given: {<<: *sliding, V_Ed: -1010 kN}, expect: {status: doubtful}}

  - id: accepted-sliding-spares-the-soil
    refs: ["5.4.1.1(7)"]
    basis: derived
    title: {en: Sliding is accepted only on soil that keeps its properties, es: Solo se admite el deslizamiento en un suelo que conserva sus propiedades}
    applies: sliding_accepted and above_water_table
    guard: not soil.type in ("sensitive_clay", "undrained_sand")
    says:
      en: Sliding is accepted, but the soil is {soil.type}, which weakens as it is sheared.
      es: Se admite el deslizamiento, pero el suelo es {soil.type}, que se debilita al cortarse.
    examples:
      - {given: {sliding_accepted: true, soil.type: clay}, expect: {status: computed}}
      - {given: {sliding_accepted: true, soil.type: sensitive_clay}, expect: {status: doubtful}}
