# The footing's own checks take the full tank with 0.3 of the upward component. These rows are that situation and the others.
code: EN1998-5
scope: footing_cases
topic: {en: Actions of the tank on its footing, es: Esfuerzos del depósito sobre su cimentación}
basis: derived
applies: has(tank) and type in ("raft", "box")
clauses:
  - id: tank-combinations
    refs: ["5.3.2(4)"]
    basis: unconfirmed
    title: {en: Each component in full with 30 % of the other, es: Cada componente completa con el 30 % de la otra}
    table:
      by: row(footing_cases)
      columns: [filling, lambda_h, lambda_v]
      rows: [[1, full, 1, -0.3], [2, full, 1, 0.3], [3, full, 0.3, -1], [4, full, 0.3, 1], [5, empty, 1, -0.3], [6, empty, 0.3, -1]]
    examples:
      - parts: [tank]
        expect:
          filling: [full, full, full, full, empty, empty]
          lambda_h: [1, 1, 0.3, 0.3, 1, 0.3]
          lambda_v: [-0.3, 0.3, -1, 1, -0.3, -1]

  - id: tank-combined-actions
    refs: ["5.3.2(4)"]
    title: {en: Actions in each combination, es: Esfuerzos en cada combinación}
    defines:
      N:
        - {when: filling == "full", then: W - U + lambda_v * N_v}
        - {otherwise: (tank.m_empty + m) * g - U + lambda_v * (tank.m_empty * tank.a_vert_empty + m * site.a_v_max)}
      V:
        - {when: filling == "full", then: lambda_h * abs(V_Ed)}
        - {otherwise: lambda_h * (tank.m_empty * tank.a_empty + m * a_f)}
      lambda_M:
        - {when: shape == "circular" and not tank.axisymmetric, then: sqrt(lambda_h**2 + 0.3**2), basis: unconfirmed}
        - {otherwise: lambda_h}
      M:
        - {when: filling == "full", then: lambda_M * abs(M_Ed)}
        - {otherwise: lambda_M * (tank.m_empty * tank.a_empty * (tank.h_empty + h) + m * a_f * h / 2)}
    examples:
      - given:
          {type: raft, shape: rectangular, W: 10000 kN, U: 500 kN, N_v: 3000 kN, V_Ed: 2000 kN, M_Ed: 9000 kN*m, m: 200 t, h: 1 m, a_h: 2 m/s2,
           site.a_vg: 1 m/s2, tank.m_empty: 100 t, tank.h_empty: 4 m, tank.a_empty: 5 m/s2, tank.a_vert_empty: 3 m/s2}
        expect:
          lambda_M: [1, 1, 0.3, 0.3, 1, 0.3]
          N: [8600 kN, 10400 kN, 6500 kN, 12500 kN, 2293 kN, 1943 kN]
          V: [2000 kN, 2000 kN, 600 kN, 600 kN, 900 kN, 270 kN]
          M: [9000 kN*m, 9000 kN*m, 2700 kN*m, 2700 kN*m, 2700 kN*m, 810 kN*m]
      - {given: {shape: circular, tank.axisymmetric: false, lambda_h: 0.4}, expect: {lambda_M: 0.5}}

  - id: tank-combined-cross-shear
    refs: ["5.3.2(2)"]
    title:
      en: Unless the tank is axisymmetric, 30 % of the other horizontal component adds to the shear
      es: Si el depósito no es axisimétrico, el 30 % de la otra componente horizontal se suma al cortante
    defines:
      V_perp:
        - {when: tank.axisymmetric, then: 0 kN}
        - {when: not tank.axisymmetric and filling == "empty", then: 0.3 * (tank.m_empty * tank.a_empty + m * a_f), basis: unconfirmed}
        # Q_tank less the analysed shear is the inertia of the rest of the support.
        - {otherwise: 0.3 * (Omega * tank.Q_perp + (Q_tank - Omega * tank.Q) + m * a_f), basis: unconfirmed}
      V_res: sqrt(V**2 + V_perp**2)
    examples:
      - {given: {tank.axisymmetric: true, V: 400 kN}, expect: {V_perp: 0 kN, V_res: 400 kN}}
      - given: &oblong
          {tank.axisymmetric: false, filling: full, V: 400 kN, Omega: 2, tank.Q: 100 kN, Q_tank: 300 kN, tank.Q_perp: 250 kN,
           m: 200 t, a_f: 2 m/s2, tank.m_empty: 100 t, tank.a_empty: 5 m/s2}
        expect: {V_perp: 300 kN, V_res: 500 kN}
      - {given: {<<: *oblong, filling: empty}, expect: {V_perp: 270 kN}}
