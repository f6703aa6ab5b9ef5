# Carries the response of a silo to the underside of its raft.
code: EN1998-5
scope: footing
topic: {en: Actions of the silo on its footing, es: Esfuerzos del silo sobre su cimentación}
basis: derived
clauses:
  - id: footing-carries-the-silo
    refs: ["5.3.2(4)"]
    title: {en: A raft takes its actions from the silo unless the design gives them, es: Una losa toma sus esfuerzos del silo salvo que el proyecto los dé}
    defines:
      under_silo: has(silo) and not has(tank) and type in ("raft", "box") and not given(N_Ed)
    examples:
      - {parts: [silo], given: {type: raft}, expect: {under_silo: true}}
      - {parts: [silo], given: {type: raft, N_Ed: 5000 kN}, expect: {under_silo: false}}

  - id: given-actions-hold-the-silo
    refs: ["5.3.2(4)"]
    title: {en: Actions given for a raft are at least those of its silo, es: Los esfuerzos dados de una losa no son menores que los de su silo}
    applies: has(silo) and not has(tank) and type in ("raft", "box") and (given(V_Ed) or given(M_Ed)) and known(silo.Q) and known(silo.M_base)
    guard: abs(V_Ed) >= 0.95 * silo.Q and abs(M_Ed) >= 0.95 * silo.M_base
    says:
      en: The raft is given {V_Ed} and {M_Ed}, but the silo alone gives {silo.Q} and {silo.M_base}.
      es: Se dan a la losa {V_Ed} y {M_Ed}, pero el silo solo ya transmite {silo.Q} y {silo.M_base}.
    examples:
      - {given: &typed {type: raft, N_Ed: 5000 kN, V_Ed: 950 kN, M_Ed: 9500 kN*m, silo.Q: 1000 kN, silo.M_base: 10000 kN*m}, expect: {status: computed}}
      - {given: {<<: *typed, V_Ed: 945 kN}, expect: {status: doubtful}}
      - {given: {<<: *typed, M_Ed: 9450 kN*m}, expect: {status: doubtful}}

  - id: mass-of-a-solid-raft
    topic: {en: Mass of the raft, es: Masa de la losa}
    refs: ["5.3.2(4)"]
    title: {en: Mass of a solid raft with nothing else on it, es: Masa de una losa maciza sin nada más encima}
    applies: (has(tank) or under_silo) and type == "raft"
    defines:
      m:
        - {when: shape == "circular", then: 2500 kg/m3 * pi * D**2 / 4 * h}
        - {when: shape == "rectangular", then: 2500 kg/m3 * B * L * h}
    examples:
      - {parts: [silo], given: {type: raft, shape: circular, D: 10 m, h: 1 m}, expect: {m: 196.35 t}}
      - {parts: [silo], given: {type: raft, shape: rectangular, B: 10 m, L: 12 m, h: 1 m}, expect: {m: 300 t}}

  - id: silo-footing-mass-fits-its-size
    refs: ["5.3.2(4)"]
    title: {en: The mass given for a silo's footing fits its size, es: La masa dada de la zapata de un silo concuerda con su tamaño}
    applies: under_silo and given(m)
    guard: m <= 3 * 2500 kg/m3 * B * L * h
    says:
      en: The footing with its fill is given as {m}, but a solid one of this size has {2500 kg/m3 * B * L * h}.
      es: Se da una zapata con su relleno de {m}, pero una maciza de este tamaño tiene {2500 kg/m3 * B * L * h}.
    examples:
      - {parts: [silo], given: {type: raft, B: 10 m, L: 10 m, h: 1 m, m: 750 t}, expect: {status: computed}}
      - {parts: [silo], given: {type: raft, B: 10 m, L: 10 m, h: 1 m, m: 753 t}, expect: {status: doubtful}}

  - id: silo-dissipative
    refs: ["5.3.1(1)", "5.3.1(2)"]
    title: {en: "A silo is dissipative if q exceeds 1.5, and its footing then takes the overstrength", es: "Un silo es disipativo si q supera 1,5, y su cimentación recibe entonces la sobrerresistencia"}
    applies: &silo_alone under_silo and not has(tank)
    defines:
      dissipative: silo.q > 1.5
      Omega:
        - {when: dissipative and silo.q <= 1.5, then: "max(silo.q, silo.Omega)"}
        - {otherwise: silo.Omega}
    examples:
      - {given: {type: raft, silo.q: 1.5, silo.Omega: 1}, expect: {dissipative: false, Omega: 1}}
      - {given: {type: raft, silo.q: 1.51, silo.Omega: 1.3}, expect: {dissipative: true, Omega: 1.3}}
      - {given: {type: raft, silo.q: 1.5, silo.Omega: 1, dissipative: true}, expect: {Omega: 1.5}}

  - id: silo-fits-footing
    refs: ["5.4.1.1(8)"]
    title: {en: The footing is at least as wide as the silo, es: La zapata es al menos tan ancha como el silo}
    applies: under_silo and (silo.support == "ground" or silo.axisymmetric)
    rule_of_choice: true
    check: shape == "circular" and not D < silo.d_c or shape == "rectangular" and not B < silo.d_c
    examples:
      - {given: &round {type: raft, silo.support: ground, silo.d_c: 6 m, shape: circular, D: 6 m}, expect: {status: pass}}
      - {given: {<<: *round, D: 5.9 m}, expect: {status: fail}}
      - {given: {type: raft, silo.support: ground, silo.d_c: 6 m, B: 5.9 m, L: 8 m}, expect: {status: fail}}

  - id: no-uplift-under-a-dry-silo
    refs: ["5.3.2(4)"]
    title: {en: No groundwater lifts a base above the water table, es: No hay subpresión en una base sobre el nivel freático}
    applies: under_silo and not has(tank) and above_water_table
    defines: {U: 0 kN}
    examples:
      - {parts: [silo], given: {type: raft, above_water_table: true}, expect: {U: 0 kN}}

  - id: silo-weight-on-footing
    refs: ["5.3.2(4)"]
    title: {en: "Weight of the full silo and its footing, and force from the vertical component", es: "Peso del silo lleno y de su zapata, y fuerza de la componente vertical"}
    applies: *silo_alone
    defines:
      W: (silo.m + silo.m_empty + m) * g
      N_v: (silo.m + silo.m_empty) * silo.a_vert + m * site.a_v_max
    examples:
      - given: {type: raft, silo.m: 950 t, silo.m_empty: 50 t, m: 200 t, silo.a_vert: 3 m/s2, site.a_v_max: 1 m/s2}
        expect: {W: 11772 kN, N_v: 3200 kN}

  - id: silo-axial-force-on-footing
    refs: ["5.3.2(4)"]
    basis: unconfirmed
    title: {en: Vertical force with 30 % of the upward component, es: Axil con el 30 % de la componente vertical hacia arriba}
    applies: *silo_alone
    defines:
      N_Ed: W - U - 0.3 * N_v
    examples:
      - {parts: [silo], given: {type: raft, W: 10000 kN, U: 500 kN, N_v: 3000 kN}, expect: {N_Ed: 8600 kN}}

  - id: silo-actions-on-footing
    refs: ["5.3.2(2)", "5.3.2(4)"]
    title: {en: Shear and moment at the underside of the footing, es: Cortante y momento en la cara inferior de la zapata}
    applies: *silo_alone
    assumption:
      en: The silo is centred on a rigid footing, whose mass acts at mid-thickness and in phase with the silo.
      es: El silo está centrado en una zapata rígida, cuya masa actúa a medio canto y en fase con él.
    valid: not silo.axisymmetric or B <= L
    outside:
      en: An axisymmetric silo can be shaken along the footing's shorter side, so give that side as the width
      es: Un silo axisimétrico puede moverse según el lado menor de la zapata; dé ese lado como anchura
    defines:
      V_Ed: Omega * silo.Q + m * a_h
      M_Ed: Omega * (silo.M_base + silo.Q * h) + m * a_h * h / 2
    examples:
      - given: &raft {type: raft, silo.axisymmetric: true, B: 10 m, L: 10 m, Omega: 2, silo.Q: 1000 kN, silo.M_base: 6000 kN*m, m: 500 t, a_h: 2 m/s2, h: 2 m}
        expect: {V_Ed: 3000 kN, M_Ed: 17000 kN*m}
      - {given: {<<: *raft, B: 10.1 m}, expect: {M_Ed: out_of_range}}

  - id: silo-raft-from-footing
    refs: ["5.4.1.3(1)"]
    title: {en: The footing is the raft of the silo's own stability checks, es: La zapata es la losa de las comprobaciones de estabilidad del silo}
    applies: under_silo and silo.anchored
    defines:
      silo.on_raft: true
      silo.t_raft: h
      silo.b_raft: min(B, L) / 2
      silo.m_raft: m
      silo.U_raft: U
    examples:
      - parts: [silo]
        given: {type: raft, h: 0.6 m, B: 12 m, L: 14 m, m: 200 t, U: 900 kN}
        expect: {silo.on_raft: true, silo.t_raft: 0.6 m, silo.b_raft: 6 m, silo.m_raft: 200 t, silo.U_raft: 900 kN}

  - id: silo-raft-friction-from-footing
    refs: ["5.4.1.3(1)", "5.4.1.1(3)"]
    title: {en: Friction of that raft above the water table, es: Rozamiento de esa losa sobre el nivel freático}
    applies: under_silo and silo.anchored and above_water_table
    defines:
      silo.mu_base: tan(delta) / soil.gamma_phi
    examples:
      - {parts: [silo], given: {type: raft, delta: 45 deg}, expect: {silo.mu_base: 0.8}}

  - id: silo-combinations
    refs: ["5.3.2(4)"]
    scope: footing_cases
    basis: unconfirmed
    title: {en: Each component in full with 30 % of the other, es: Cada componente completa con el 30 % de la otra}
    applies: *silo_alone
    table:
      by: row(footing_cases)
      columns: [filling, lambda_h, lambda_v]
      rows: [[1, full, 1, -0.3], [2, full, 1, 0.3], [3, full, 0.3, -1], [4, full, 0.3, 1], [5, empty, 1, -0.3], [6, empty, 0.3, -1]]
    examples:
      - parts: [silo]
        given: {type: raft}
        expect:
          filling: [full, full, full, full, empty, empty]
          lambda_h: [1, 1, 0.3, 0.3, 1, 0.3]
          lambda_v: [-0.3, 0.3, -1, 1, -0.3, -1]

  - id: silo-combined-actions
    refs: ["5.3.2(4)"]
    scope: footing_cases
    title: {en: Actions in each combination, es: Esfuerzos en cada combinación}
    applies: *silo_alone
    defines:
      N:
        - {when: filling == "full", then: W - U + lambda_v * N_v}
        - {otherwise: (silo.m_empty + m) * g - U + lambda_v * (silo.m_empty * silo.a_vert + m * site.a_v_max)}
      V:
        - {when: filling == "full", then: lambda_h * abs(V_Ed)}
        - {otherwise: lambda_h * (silo.m_empty * silo.a_empty + m * a_h)}
      lambda_M:
        - {when: shape == "circular" and not silo.axisymmetric, then: sqrt(lambda_h**2 + 0.3**2), basis: unconfirmed}
        - {otherwise: lambda_h}
      M:
        - {when: filling == "full", then: lambda_M * abs(M_Ed)}
        - {otherwise: lambda_M * (silo.m_empty * silo.a_empty * (silo.h_empty + h) + m * a_h * h / 2)}
    examples:
      - given:
          {type: raft, shape: rectangular, W: 10000 kN, U: 500 kN, N_v: 3000 kN, V_Ed: 2000 kN, M_Ed: 9000 kN*m, m: 200 t, h: 1 m, a_h: 2 m/s2,
           site.a_v_max: 1 m/s2, silo.m_empty: 100 t, silo.h_empty: 4 m, silo.a_empty: 5 m/s2, silo.a_vert: 3 m/s2}
        expect:
          N: [8600 kN, 10400 kN, 6500 kN, 12500 kN, 2293 kN, 1943 kN]
          V: [2000 kN, 2000 kN, 600 kN, 600 kN, 900 kN, 270 kN]
          M: [9000 kN*m, 9000 kN*m, 2700 kN*m, 2700 kN*m, 2700 kN*m, 810 kN*m]
          lambda_M: [1, 1, 0.3, 0.3, 1, 0.3]
      - {given: {type: raft, shape: circular, silo.axisymmetric: false, lambda_h: 0.3}, expect: {lambda_M: 0.42426}}

  - id: silo-combined-cross-shear
    refs: ["5.3.2(2)"]
    scope: footing_cases
    title:
      en: Unless the silo is axisymmetric, 30 % of the other horizontal component adds to the shear
      es: Si el silo no es axisimétrico, el 30 % de la otra componente horizontal se suma al cortante
    applies: *silo_alone
    defines:
      V_perp:
        - {when: silo.axisymmetric, then: 0 kN}
        - {when: not silo.axisymmetric and filling == "empty", then: 0.3 * (silo.m_empty * silo.a_empty + m * a_h), basis: unconfirmed}
        - {otherwise: 0.3 * (Omega * silo.Q_perp + m * a_h), basis: unconfirmed}
      V_res: sqrt(V**2 + V_perp**2)
    examples:
      - {given: {type: raft, silo.axisymmetric: true, V: 400 kN}, expect: {V_perp: 0 kN, V_res: 400 kN}}
      - given: &oblong
          {type: raft, silo.axisymmetric: false, filling: full, V: 400 kN, Omega: 2, silo.Q_perp: 300 kN, m: 200 t, a_h: 2 m/s2,
           silo.m_empty: 100 t, silo.a_empty: 5 m/s2}
        expect: {V_perp: 300 kN, V_res: 500 kN}
      - {given: {<<: *oblong, filling: empty}, expect: {V_perp: 270 kN}}

  - id: piles-carry-the-silo
    refs: ["5.3.1(1)", "5.3.1(2)"]
    scope: pile
    topic: {en: Piles, es: Pilotes}
    title: {en: The piles together carry the shear of the silo, es: Los pilotes reciben entre todos el cortante del silo}
    applies: given(n) and has(silo) and not has(tank) and not has(footing)
    guard: n * V_Ed >= silo.Omega * silo.Q
    says:
      en: "{n} piles under {V_Ed} carry {n * V_Ed}, but the silo, with its overstrength, gives {silo.Omega * silo.Q}."
      es: "{n} pilotes con {V_Ed} reciben {n * V_Ed}, pero el silo, con su sobrerresistencia, transmite {silo.Omega * silo.Q}."
    examples:
      - {given: {n: 10, V_Ed: 120 kN, silo.Omega: 1.2, silo.Q: 1000 kN}, expect: {status: computed}}
      - {given: {n: 10, V_Ed: 119 kN, silo.Omega: 1.2, silo.Q: 1000 kN}, expect: {status: doubtful}}
