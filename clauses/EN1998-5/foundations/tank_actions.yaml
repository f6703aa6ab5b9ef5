# Carries the response of a tank to the underside of its raft.
code: EN1998-5
scope: footing
topic: {en: Actions of the tank on its footing, es: Esfuerzos del depósito sobre su cimentación}
basis: derived
applies: has(tank) and type in ("raft", "box")
clauses:
  - id: tank-dissipative
    refs: ["5.3.1(1)", "5.3.1(2)"]
    title:
      en: A tank is dissipative if q exceeds the 1.5 that EN 1998-4 4.4(1) allows an elastic design
      es: Un depósito es disipativo si q supera el 1,5 que EN 1998-4 4.4(1) admite en un proyecto elástico
    defines:
      dissipative: tank.q > 1.5
    examples:
      - {given: {tank.q: 1.5}, expect: {dissipative: false}}
      - {given: {tank.q: 1.51}, expect: {dissipative: true}}

  - id: tank-overstrength
    refs: ["5.3.1(1)", "5.3.1(2)"]
    title: {en: Overstrength of the tank, es: Sobrerresistencia del depósito}
    defines:
      Omega:
        - {when: dissipative and tank.q > 1.5, then: tank.Omega}
        - {when: dissipative and tank.q <= 1.5, then: "max(tank.q, tank.Omega)"}
        - when: not dissipative and tank.q != 1
          then: tank.Omega
          assumption:
            en: "The tank counts as non-dissipative, so its footing takes the actions reduced by q. To undo that, set footing.dissipative: true."
            es: "El depósito cuenta como no disipativo y su cimentación recibe los esfuerzos reducidos por q. Para evitarlo, ponga footing.dissipative: true."
        - {otherwise: tank.Omega}
    examples:
      - {given: {type: raft, tank.q: 1.51, tank.Omega: 1.3}, expect: {Omega: 1.3}}
      - {given: {type: raft, tank.q: 2}, expect: {Omega: missing_input}}
      - {given: {type: raft, tank.q: 1.5, tank.Omega: 1, dissipative: true}, expect: {Omega: 1.5}}
      - {given: {type: raft, tank.q: 1.5, tank.Omega: 1}, expect: {Omega: 1}}
      - {given: {type: raft, tank.q: 1, tank.Omega: 1}, expect: {Omega: 1}}

  - id: tank-fits-footing
    refs: ["5.4.1.1(8)"]
    rule_of_choice: true
    title: {en: The footing is at least as wide as the tank, es: La zapata es al menos tan ancha como el depósito}
    applies: tank.shape == "vertical_cylinder" and tank.support == "ground"
    check: shape == "circular" and not D < 2 * tank.R or shape == "rectangular" and not min(B, L) < 2 * tank.R
    examples:
      - {given: {tank.R: 5 m, shape: circular, D: 10 m}, expect: {status: pass}}
      - {given: {tank.R: 5 m, shape: circular, D: 9.9 m}, expect: {status: fail}}
      - {given: {tank.R: 5 m, B: 10 m, L: 12 m}, expect: {status: pass}}
      - {given: {tank.R: 5 m, B: 12 m, L: 9.9 m}, expect: {status: fail}}

  - id: rectangular-tank-fits-footing
    refs: ["5.4.1.1(8)"]
    rule_of_choice: true
    title:
      en: The footing covers the tank, with its width B along the tank's half length L
      es: La zapata abarca el depósito, con su anchura B según la semilongitud L de este
    applies: tank.shape == "rectangular" and tank.support == "ground"
    check: >-
      shape == "circular" and not D < 2 * sqrt(tank.L**2 + tank.B**2)
      or shape == "rectangular" and not B < 2 * tank.L and not L < 2 * tank.B
    examples:
      - {given: {tank.L: 4 m, tank.B: 3 m, shape: circular, D: 10 m}, expect: {status: pass}}
      - {given: {tank.L: 4 m, tank.B: 3 m, shape: circular, D: 9.99 m}, expect: {status: fail}}
      - {given: {tank.L: 4 m, tank.B: 3 m, B: 8 m, L: 6 m}, expect: {status: pass}}
      - {given: {tank.L: 4 m, tank.B: 3 m, B: 7.9 m, L: 6 m}, expect: {status: fail}}
      - {given: {tank.L: 4 m, tank.B: 3 m, B: 8 m, L: 5.9 m}, expect: {status: fail}}

  - id: buried-tank-on-footing
    refs: ["5.3.2(2)"]
    kind: requirement
    title:
      en: Earth and groundwater pressures on the tank's walls are added to the actions on the footing
      es: Los empujes del terreno y del agua freática sobre las paredes del depósito se suman a los esfuerzos de la zapata
    applies: tank.buried

  # A plinth or a bed of up to 1 m may stand between the raft and a tank at ground level.
  - id: submerged-tank-is-buried
    refs: ["5.3.2(2)"]
    title:
      en: A tank on a submerged footing is buried, or stands above the ground with the uplift counted
      es: Un depósito sobre una zapata sumergida está enterrado, o queda sobre el terreno y se cuenta la subpresión
    applies: not above_water_table and not tank.buried
    guard: (known(U_head) or U > 0 kN) and not (tank.support == "ground" and known(depth) and depth > h + 1 m)
    says:
      en: >-
        The footing is below the water table, and either has no uplift or has its top over 1 m below the ground.
        Give footing.depth and site.z_w, or footing.U; and set tank.buried: true if earth lies against the walls.
      es: >-
        La zapata está bajo el nivel freático, y no tiene subpresión o su cara superior queda a más de 1 m bajo el terreno.
        Dé footing.depth y site.z_w, o footing.U; y ponga tank.buried: true si hay tierras contra las paredes.
    examples:
      - {given: {tank.buried: true}, expect: {status: not_applicable}}
      - {given: &wet {tank.buried: false, tank.support: ground, U: 500 kN, h: 1 m}, expect: {status: computed}}
      - {given: {<<: *wet, U: 0 kN}, expect: {status: doubtful}}
      - {given: {<<: *wet, depth: 2 m}, expect: {status: computed}}
      - {given: {<<: *wet, depth: 2.01 m}, expect: {status: doubtful}}
      - {given: {<<: *wet, depth: 3 m, tank.support: elevated}, expect: {status: computed}}

  - id: tank-weight-on-footing
    refs: ["5.3.2(4)"]
    title: {en: Weight of the full tank and its footing, es: Peso del depósito lleno y de su zapata}
    defines:
      m_tank: tank.m + tank.m_empty
      W: (m_tank + m) * g
    examples:
      - {given: {tank.m: 800 t, tank.m_empty: 200 t, m: 200 t}, expect: {m_tank: 1000 t, W: 11772 kN}}

  - id: no-uplift-above-water
    refs: ["5.3.2(4)"]
    title: {en: No groundwater lifts a base above the water table, es: No hay subpresión en una base sobre el nivel freático}
    applies: above_water_table
    defines: {U: 0 kN}
    examples:
      - {parts: [tank], expect: {U: 0 kN}}

  - id: tank-vertical-force
    refs: ["5.3.2(4)"]
    title: {en: Force from the vertical component, es: Fuerza debida a la componente vertical}
    defines:
      N_v: m_tank * tank.a_vert + m * site.a_v_max
    examples:
      - {parts: [tank], given: {m_tank: 1000 t, tank.a_vert: 3 m/s2, m: 200 t, site.a_vg: 1 m/s2}, expect: {N_v: 3200 kN}}

  - id: tank-axial-force-on-footing
    refs: ["5.3.2(4)"]
    basis: unconfirmed
    title: {en: Vertical force with 30 % of the upward component, es: Axil con el 30 % de la componente vertical hacia arriba}
    defines:
      N_Ed: W - U - 0.3 * N_v
    examples:
      - {parts: [tank], given: {W: 10000 kN, U: 500 kN, N_v: 3000 kN}, expect: {N_Ed: 8600 kN}}

  # The whole support weighs on the footing, so the part of it that the analysis leaves out must shake too.
  - id: tank-actions-above-footing
    refs: ["5.3.2(2)", "5.3.2(4)"]
    title: {en: Shear and moment of the tank and its support, es: Cortante y momento del depósito y su soporte}
    defines:
      Q_tank: Omega * tank.Q + tank.Q_rest
      M_tank: Omega * tank.M_base + tank.M_rest
    examples:
      - given: {Omega: 2, tank.Q: 1000 kN, tank.M_base: 6000 kN*m, tank.Q_rest: 200 kN, tank.M_rest: 2000 kN*m}
        expect: {Q_tank: 2200 kN, M_tank: 14000 kN*m}

  - id: tank-footing-acceleration
    refs: ["5.3.2(2)"]
    title: {en: On soil springs the footing moves with the tank, es: Sobre los muelles del suelo la zapata se mueve con el depósito}
    defines:
      a_f: [{when: has(tank_foundation), then: "max(a_h, tank.a_base)"}, {otherwise: a_h}]
    examples:
      - {parts: [tank], given: {a_h: 2 m/s2}, expect: {a_f: 2 m/s2}}
      - {parts: [tank_foundation], given: {a_h: 2 m/s2, tank.a_base: 3 m/s2}, expect: {a_f: 3 m/s2}}

  - id: tank-actions-on-footing
    refs: ["5.3.2(2)", "5.3.2(4)"]
    title: {en: Shear and moment at the underside of the footing, es: Cortante y momento en la cara inferior de la zapata}
    assumption:
      en: The tank is centred on a rigid footing, whose mass acts at mid-thickness and in phase with the tank.
      es: El depósito está centrado en una zapata rígida, cuya masa actúa a medio canto y en fase con él.
    valid: not tank.axisymmetric or B <= L
    outside:
      en: An axisymmetric tank can be shaken along the footing's shorter side. Give that side as footing.B
      es: Un depósito axisimétrico puede moverse según el lado menor de la zapata. Dé ese lado como footing.B
    defines:
      V_Ed: Q_tank + m * a_f
      M_Ed: M_tank + Q_tank * h + m * a_f * h / 2
    examples:
      - given: &raft {tank.axisymmetric: true, B: 10 m, L: 10 m, Q_tank: 2000 kN, M_tank: 12000 kN*m, m: 500 t, a_f: 2 m/s2, h: 2 m}
        expect: {V_Ed: 3000 kN, M_Ed: 17000 kN*m}
      - {given: {<<: *raft, B: 10.1 m}, expect: {M_Ed: out_of_range}}
