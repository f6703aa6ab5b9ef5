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

  - id: submerged-base-resistance
    refs: ["5.4.1.1(4)"]
    title: {en: Resistance of a base below the water table, es: Resistencia de una base bajo el nivel freático}
    applies: not above_water_table
    defines:
      F_Rd:
        - when: given(delta)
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

  - id: submerged-base-roughness
    refs: ["5.4.1.1(4)"]
    kind: requirement
    basis: derived
    title: {en: The submerged base is rough enough to reach the undrained resistance, es: La base sumergida es lo bastante rugosa para alcanzar la resistencia sin drenaje}
    applies: not above_water_table and not given(delta)
    says:
      en: Sliding counts on {F_Rd}, whatever the friction of the base. Give footing.delta to have it checked.
      es: El deslizamiento cuenta con {F_Rd}, sea cual sea el rozamiento de la base. Dé footing.delta para comprobarlo.

  - id: lateral-resistance
    refs: ["5.4.1.1(5)", "5.3.2(3)"]
    title: {en: Share of the passive resistance that counts, es: Fracción del empuje pasivo que se cuenta}
    defines:
      E_pd:
        - {when: side_contact, then: 30 % * E_p}
        - {otherwise: 0 kN}
    examples:
      - {given: {side_contact: true, E_p: 500 kN}, expect: {E_pd: 150 kN}}
      - {given: {side_contact: false}, expect: {E_pd: 0 kN}}

  - id: passive-resistance-cap
    refs: ["5.3.2(3)", "5.4.1.1(5)"]
    title:
      en: Lateral resistance needs firm contact, and stays within 30 % of the full passive value
      es: La resistencia lateral exige un contacto firme y no supera el 30 % del empuje pasivo total
    applies: E_pd > 0 kN
    rule_of_choice: true
    # Written with "not" so that counting the whole 30 % does not show as a utilisation of 1.
    check: side_contact and not E_pd > 30 % * E_p
    examples:
      - {given: {side_contact: true, E_pd: 150 kN, E_p: 500 kN}, expect: {status: pass}}
      - {given: {side_contact: true, E_pd: 151 kN, E_p: 500 kN}, expect: {status: fail}}
      - {given: {side_contact: false, E_pd: 10 kN}, expect: {status: fail}}
      - {given: {E_pd: 10 kN}, expect: {status: missing_input}}
      - {given: {E_pd: 0 kN}, expect: {status: not_applicable}}

  - id: greatest-passive-resistance
    refs: ["5.4.1.1(5)"]
    basis: derived
    title: {en: Bound on the passive resistance beside the footing, es: Cota del empuje pasivo junto a la zapata}
    applies: given(E_p) and (given(depth) or not (given(type) and type == "box"))
    assumption:
      en: The bound is three times Rankine's resistance, which leaves room for friction on the face and for its ends.
      es: La cota es el triple del empuje de Rankine, lo que deja margen para el rozamiento en la cara y para sus extremos.
    defines:
      h_side:
        - {when: given(depth), then: depth}
        - {otherwise: "min(B, L)"}
      E_p_max:
        - {when: bearing.model == "cohesive", then: 3 * L * (1 / 2 * soil.rho * g * h_side**2 + 2 * soil.c_d * h_side)}
        - {otherwise: 3 * L * 1 / 2 * soil.rho * g * h_side**2 * tan(45 deg + soil.phi / 2)**2}
    examples:
      - given: {E_p: 1 kN, soil.type: dense_sand, soil.phi: 30 deg, soil.rho: 2000 kg/m3, B: 2 m, L: 3 m}
        expect: {h_side: 2 m, E_p_max: 1059.5 kN}
      - given: {E_p: 1 kN, soil.type: clay, soil.c_d: 50 kPa, soil.rho: 2000 kg/m3, depth: 2 m, L: 3 m}
        expect: {h_side: 2 m, E_p_max: 2153.2 kN}

  - id: passive-resistance-fits-the-sides
    refs: ["5.4.1.1(5)"]
    basis: derived
    title: {en: The given passive resistance fits the size of the footing, es: El empuje pasivo dado concuerda con el tamaño de la zapata}
    applies: known(E_p_max) and E_pd > 0 kN
    guard: E_p <= E_p_max
    says:
      en: E_p is {E_p}, but {h_side} of soil against the footing gives at most {E_p_max}.
      es: E_p es {E_p}, pero {h_side} de suelo contra la zapata dan como mucho {E_p_max}.
    examples:
      - {given: {E_p: 500 kN, E_p_max: 500 kN}, expect: {status: computed}}
      - {given: {E_p: 505 kN, E_p_max: 500 kN}, expect: {status: doubtful}}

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
