# Sliding and bearing in each combination that the structure above puts on its footing.
code: EN1998-5
scope: footing_cases
topic: {en: Checks of the footing in each combination, es: Comprobaciones de la zapata en cada combinación}
basis: derived
applies: has(tank) and type in ("raft", "box")
clauses:
  - id: tank-combined-base-resistance
    refs: ["5.4.1.1(6)"]
    basis: text
    title: {en: Sliding resistance in each combination, es: Resistencia al deslizamiento en cada combinación}
    defines:
      F_R:
        - {when: above_water_table, then: "max(N, 0 kN) * tan(delta) / soil.gamma_phi", equation: "5.1"}
        - {otherwise: "L * soil.F_undrained(N / L, M / L, B)"}
    examples:
      - {parts: [tank], given: {above_water_table: true, delta: 45 deg, N: 1000 kN}, expect: {F_R: 800 kN}}
      - parts: [tank]
        given: {above_water_table: false, soil.c_d: 50 kPa, B: 3 m, L: 4 m, N: 2000 kN, M: 400 kN*m}
        expect: {F_R: 600 kN}

  - id: tank-combined-sliding
    refs: ["5.4.1.1(6)"]
    equation: "5.2"
    basis: text
    title: {en: The footing does not slide in any combination, es: La zapata no desliza en ninguna combinación}
    applies: not (sliding_accepted and above_water_table)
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
    applies: bearing.model != "none"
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
    applies: bearing.model != "none" and 0 < N_rel < N_bar_lim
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
    applies: bearing.model != "none"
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
    applies: bearing.model != "none"
    check: M < N * B / 2
    examples:
      - {parts: [tank], given: {B: 2 m, footing_cases: [&inside {N: 500 kN, M: 400 kN*m}, *inside]}, expect: {status: pass, utilisation: 0.8}}
      - {parts: [tank], given: {B: 2 m, N: 500 kN, M: 500 kN*m}, expect: {status: fail}}

  - id: tank-combined-bearing-by-other-means
    refs: ["5.4.1.1(8)"]
    title: {en: Ground outside Annex F bears each combination, es: Un terreno fuera del anexo F resiste cada combinación}
    applies: bearing.model == "none"
    check: 0 kN < N <= N_Rd and M < N * B / 2
    examples:
      - parts: [tank]
        given: {N_Rd: 1000 kN, B: 2 m, footing_cases: [&row {N: 500 kN, M: 400 kN*m}, *row, *row]}
        expect: {status: pass, utilisation: 0.8}
      - {parts: [tank], given: {N_Rd: 1000 kN, N: 1010 kN}, expect: {status: fail}}
