# Sliding and bearing in each combination that the structure above puts on its footing.
code: EN1998-5
scope: footing_cases
topic: {en: Checks of the footing in each combination, es: Comprobaciones de la zapata en cada combinación}
basis: derived
applies: has(tank) and type in ("raft", "box") or under_silo
clauses:
  - id: tank-combined-base-resistance
    refs: ["5.4.1.1(6)"]
    basis: text
    title: {en: Sliding resistance in each combination, es: Resistencia al deslizamiento en cada combinación}
    defines:
      F_R:
        - {when: above_water_table, then: "max(N, 0 kN) * tan(delta) / soil.gamma_phi", equation: "5.1"}
        - when: not above_water_table and given(delta)
          then: min(L * soil.F_undrained(N / L, M / L, B), max(N, 0 kN) * tan(delta) / soil.gamma_phi)
        - {otherwise: "L * soil.F_undrained(N / L, M / L, B)"}
    examples:
      - {parts: [tank], given: {above_water_table: true, delta: 45 deg, N: 1000 kN}, expect: {F_R: 800 kN}}
      - parts: [tank]
        given: &wet {above_water_table: false, soil.c_d: 50 kPa, B: 3 m, L: 4 m, N: 2000 kN, M: 400 kN*m}
        expect: {F_R: 600 kN}
      - {parts: [tank], given: {<<: *wet, delta: 20 deg}, expect: {F_R: 582.35 kN}}

  - id: tank-combined-sliding
    refs: ["5.4.1.1(6)"]
    equation: "5.2"
    basis: text
    title: {en: The footing does not slide in any combination, es: La zapata no desliza en ninguna combinación}
    applies: not (sliding_accepted and above_water_table)
    covers: footing.sliding
    check: V_res <= F_R + E_pd
    examples:
      - parts: [tank]
        given: {E_pd: 100 kN, footing_cases: [{V_res: 90 kN, F_R: 800 kN}, {V_res: 90 kN, F_R: 800 kN}, {V_res: 90 kN, F_R: 80 kN}]}
        expect: {status: pass, utilisation: 0.5}
      - {parts: [tank], given: {E_pd: 0 kN, V_res: 90 kN, F_R: 80 kN}, expect: {status: fail}}

  - id: tank-combined-dimensionless-actions
    refs: [F.1]
    equation: F.2
    title: {en: Actions over the reduced capacity in each combination, es: Esfuerzos divididos por la capacidad reducida en cada combinación}
    applies: by_annex_f
    defines:
      N_rel: bearing.gamma_Rd * N / (L * k_red * N_max)
      V_rel: bearing.gamma_Rd * V / (L * k_red * N_max)
      M_rel: bearing.gamma_Rd * M / (L * B * k_red * N_max)
    examples:
      - parts: [tank]
        given: {bearing.gamma_Rd: 1.5, N_max: 2000 kN/m, k_red: 0.5, B: 2 m, L: 5 m, N: 1000 kN, V: 200 kN, M: 300 kN*m}
        expect: {N_rel: 0.3, V_rel: 0.06, M_rel: 0.045}

  - id: tank-combined-interaction
    refs: [F.1]
    equation: F.1
    title: {en: (F.1) in each combination, es: (F.1) en cada combinación}
    applies: by_annex_f and 0 < N_rel < N_bar_lim
    defines:
      i: bearing.shear_term(N_rel, V_rel, F_bar) + bearing.moment_term(N_rel, M_rel, F_bar)
    examples:
      - parts: [tank]
        given: {soil.type: clay, N_rel: 0.4, V_rel: 0.1, M_rel: 0.05, F_bar: 0.5}
        expect: {i: 0.4001}

  - id: tank-combined-bearing
    refs: [F.1, "5.4.1.1(8)"]
    equation: F.1
    title: {en: The soil bears the footing in each combination, es: El suelo resiste el hundimiento en cada combinación}
    applies: by_annex_f
    covers: footing.bearing
    check: 0 < N_rel < N_bar_lim and i <= 1
    examples:
      - parts: [tank]
        given: {N_bar_lim: 0.8, footing_cases: [{N_rel: 0.2, i: 0.99}, {N_rel: 0.3, i: 0.2}, {N_rel: 0.1, i: 0.2}]}
        expect: {status: pass, utilisation: 0.99}
      - {parts: [tank], given: {N_bar_lim: 0.8, N_rel: 0.2, i: 1.01}, expect: {status: fail}}
      - {parts: [tank], given: {N_bar_lim: 0.8, N_rel: 0.8}, expect: {status: fail}}

  - id: tank-combined-overturning
    refs: ["5.4.1.1(8)"]
    title: {en: The resultant stays within the footing in each combination, es: La resultante cae dentro de la zapata en cada combinación}
    applies: bearing_method != "own_resistance"
    covers: footing.overturning
    check: M < N * B / 2
    examples:
      - {parts: [tank], given: {B: 2 m, footing_cases: [&inside {N: 500 kN, M: 400 kN*m}, *inside]}, expect: {status: pass, utilisation: 0.8}}
      - {parts: [tank], given: {B: 2 m, N: 500 kN, M: 500 kN*m}, expect: {status: fail}}

  - id: tank-combined-bearing-by-other-means
    refs: ["5.4.1.1(8)"]
    title: {en: Ground outside Annex F bears each combination, es: Un terreno fuera del anexo F resiste cada combinación}
    applies: bearing_method == "own_resistance"
    covers: [footing.bearing, footing.overturning]
    check: 0 kN < N <= N_Rd and M < N * B / 2
    examples:
      - parts: [tank]
        given: {N_Rd: 1000 kN, B: 2 m, footing_cases: [&row {N: 500 kN, M: 400 kN*m}, *row, *row]}
        expect: {status: pass, utilisation: 0.8}
      - {parts: [tank], given: {N_Rd: 1000 kN, N: 1010 kN}, expect: {status: fail}}

  - id: combined-resultant-off-the-edge
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: A resistance that is given is not used with the resultant at the very edge, es: No se usa una resistencia dada con la resultante en el mismo borde}
    applies: bearing_method == "own_resistance" and abs(M) < N * B / 2
    guard: abs(M) <= 0.4 * N * B
    says:
      en: The resultant is {abs(M) / N} off the centre of a base of {B}, which leaves under a fifth of it to give a resistance of {N_Rd}.
      es: La resultante está a {abs(M) / N} del centro de una base de {B}, y queda menos de un quinto de ella para dar una resistencia de {N_Rd}.
    examples:
      - {parts: [tank], given: {B: 2 m, N: 500 kN, M: 400 kN*m}, expect: {status: computed}}
      - {parts: [tank], given: {B: 2 m, N: 500 kN, M: 404 kN*m}, expect: {status: doubtful}}
      - {parts: [tank], given: {B: 2 m, N: 500 kN, M: 495 kN*m}, expect: {status: doubtful}}

  - id: combined-inertia-with-soil-factor
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: "The sand also bears with a_g S, which (F.7) leaves as a_g", es: "La arena resiste también con a_g S, que (F.7) deja en a_g"}
    applies: by_annex_f and bearing.model == "cohesionless" and known(i) and i <= 1
    guard: N_rel < bearing.N_bar_lim(site.S * F_bar) and bearing.both_terms(N_rel, V_rel, M_rel, site.S * F_bar) <= 1
    says:
      en: (F.1) gives {i} with a_g in (F.7), but {bearing.both_terms(N_rel, V_rel, M_rel, site.S * F_bar)} with the a_g S that the sand feels.
      es: (F.1) da {i} con a_g en (F.7), pero {bearing.both_terms(N_rel, V_rel, M_rel, site.S * F_bar)} con el a_g S que recibe la arena.
    examples:
      - parts: [tank]
        given: &sand {type: raft, soil.type: dense_sand, site.S: 1.25, F_bar: 0.32, N_rel: 0.2, V_rel: 0.03, M_rel: 0.032}
        expect: {status: computed}
      - {parts: [tank], given: {<<: *sand, M_rel: 0.0325}, expect: {status: doubtful}}
      - {parts: [tank], given: {<<: *sand, i: 1.01}, expect: {status: not_applicable}}

  - id: combined-inertia-adds-nothing
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: The clay does not owe its capacity to its own inertia, es: La arcilla no debe su capacidad a su propia inercia}
    applies: by_annex_f and bearing.model == "cohesive" and known(i) and i <= 1
    guard: bearing.weaker_shaking(N_rel, V_rel, M_rel, F_bar) <= 1
    says:
      en: (F.1) gives {i} only because F̄ = {F_bar} shrinks its terms; with less inertia in the soil it gives {bearing.weaker_shaking(N_rel, V_rel, M_rel, F_bar)}.
      es: (F.1) da {i} solo porque F̄ = {F_bar} reduce sus términos; con menos inercia del suelo da {bearing.weaker_shaking(N_rel, V_rel, M_rel, F_bar)}.
    examples:
      - parts: [tank]
        given: &clay {type: raft, soil.type: clay, F_bar: 2, N_rel: 0.1, V_rel: 0, M_rel: 0.0417}
        expect: {status: computed}
      - {parts: [tank], given: {<<: *clay, M_rel: 0.042}, expect: {status: doubtful}}
      - {parts: [tank], given: {<<: *clay, i: 1.01}, expect: {status: not_applicable}}

  - id: combined-embedded-resistance
    refs: ["5.4.1.1(8)"]
    basis: secondary
    title: {en: Bearing resistance of the embedded footing in each combination, es: Resistencia al hundimiento de la zapata empotrada en cada combinación}
    applies: bearing_method == "embedded" and M < N * B / 2
    defines:
      B_eff: B - 2 * M / N
      q_Ed: N / (B_eff * L)
      t_H: bearing.t_H(q_Ed, V_res / (B_eff * L))
      q_weight: bearing.q_weight(min(B_eff, L), B_eff / L, t_H, q_0, k_water)
      q_cohesion: bearing.q_cohesion(B_eff / L, t_H)
      q_Rd_static: q_weight + q_cohesion
      q_Rd: bearing.z_q * q_weight + bearing.z_c * q_cohesion
    examples:
      - parts: [tank]
        given:
          {bearing_method: embedded, B: 2.5 m, L: 4 m, q_0: 20 kPa, k_water: 1, N: 1461.44 kN, V_res: 320 kN, M: 365.36 kN*m,
           soil.type: dense_sand, soil.rho: 1834.86 kg/m3, soil.phi_d: 30 deg, soil.c: 12.5 kPa, site.a_max: 0.2 g}
        expect: {B_eff: 2 m, q_Ed: 182.68 kPa, t_H: 0.2, q_weight: 486.71 kPa, q_cohesion: 255.92 kPa, q_Rd_static: 742.63 kPa, q_Rd: 658.94 kPa}
      - {parts: [tank], given: {bearing_method: embedded, B: 2 m, N: 500 kN, M: 495 kN*m}, expect: {B_eff: 0.02 m}}

  - id: combined-embedded-bearing
    refs: ["5.4.1.1(8)"]
    title: {en: The soil bears the embedded footing in each combination, es: El suelo resiste el hundimiento de la zapata empotrada en cada combinación}
    applies: bearing_method == "embedded"
    covers: footing.bearing
    check: M < N * B / 2 and t_H <= 1 and q_Ed <= q_Rd
    examples:
      - parts: [tank]
        given: &loaded {B: 2 m, N: 500 kN, M: 100 kN*m, t_H: 0.3, q_Ed: 300 kPa, q_Rd: 303 kPa}
        expect: {status: pass, utilisation: 0.9901}
      - {parts: [tank], given: {<<: *loaded, q_Rd: 297 kPa}, expect: {status: fail}}
      - {parts: [tank], given: {<<: *loaded, t_H: 1.01}, expect: {status: fail}}
      - {parts: [tank], given: {B: 2 m, N: 500 kN, M: 500 kN*m}, expect: {status: fail}}
      - {parts: [tank], given: {<<: *loaded, M: 495 kN*m}, expect: {status: pass}}

  # The factor z_c knows nothing of the width. (F.4) does: under a wide base the clay's own inertia takes much of its strength.
  - id: combined-embedded-wide-on-clay
    refs: ["5.4.1.1(8)"]
    title: {en: The inertia of undrained soil under so wide a base leaves enough strength, es: La inercia del suelo sin drenaje bajo una base tan ancha deja resistencia suficiente}
    applies: bearing_method == "embedded" and bearing.model == "cohesive" and known(q_Rd) and q_Ed <= q_Rd
    guard: q_Ed <= q_weight + bearing.z_wide(B) * q_cohesion
    says:
      en: The pressure is {q_Ed}, but with the soil's inertia over the whole width, as in Annex F, it bears {q_weight + bearing.z_wide(B) * q_cohesion}.
      es: La presión es {q_Ed}, pero con la inercia del suelo en toda la anchura, como en el anexo F, resiste {q_weight + bearing.z_wide(B) * q_cohesion}.
    examples:
      - parts: [tank]
        given: &wide
          {bearing_method: embedded, soil.type: clay, soil.c_u: 40 kPa, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2, B: 10 m,
           q_weight: 20 kPa, q_cohesion: 100 kPa, q_Rd: 113 kPa, q_Ed: 98.9 kPa}
        expect: {status: computed}
      - {parts: [tank], given: {<<: *wide, q_Ed: 99.1 kPa}, expect: {status: doubtful}}
