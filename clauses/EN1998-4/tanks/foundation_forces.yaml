code: EN1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - id: foundation-acceleration
    refs: ["4.5.2.1(1)"]
    title: {en: "The foundation moves with the ground, or with the tank on soil springs", es: "La cimentación se mueve con el terreno, o con el depósito sobre los muelles del suelo"}
    defines:
      a_base:
        - {when: not has(tank_foundation), then: site.a_max}
        - {when: 'has(tank_foundation) and response_model in ("rigid", "split")', then: "max(a_rigid, site.a_max)"}
        # The soil's share of the mode's movement.
        - {otherwise: "max(a_imp * (1 - (T_imp / tank_foundation.T_f)**2), site.a_max)"}
    examples:
      - {given: {site.a_max: 2 m/s2}, expect: {a_base: 2 m/s2}}
      - {parts: [tank_foundation], given: {site.a_max: 2 m/s2, response_model: rigid, a_rigid: 3 m/s2}, expect: {a_base: 3 m/s2}}
      - given: {site.a_max: 2 m/s2, response_model: simplified, a_imp: 4 m/s2, T_imp: 0.1 s, tank_foundation.T_f: 0.2 s}
        expect: {a_base: 3 m/s2}

  # Its weight helps stability, so its inertia must count too.
  - id: rest-of-the-support
    refs: ["4.5.2.1(1)"]
    title:
      en: The part of the support or floor that is not in the analysis moves with the foundation
      es: La parte del soporte o del fondo que no entra en el análisis se mueve con la cimentación
    defines:
      m_rest: max(m_empty - m_least, 0 t)
      Q_rest: m_rest * a_base
      M_rest:
        - {when: support == "elevated" or shape == "horizontal_cylinder", then: Q_rest * h_s / 2}
        - {otherwise: 0 kN*m}
    examples:
      - given: &tower {support: elevated, m_empty: 400 t, m_least: 300 t, a_base: 2.4 m/s2, h_s: 20 m}
        expect: {m_rest: 100 t, Q_rest: 240 kN, M_rest: 2400 kN*m}
      - {given: {<<: *tower, m_least: 410 t}, expect: {m_rest: 0 t}}
      - {given: {<<: *tower, support: ground, shape: rectangular}, expect: {Q_rest: 240 kN, M_rest: 0 kN*m}}

  - id: full-and-empty-forces
    refs: ["2.5.2(4)"]
    title: {en: "Shear and moment on the foundation, full and empty", es: "Cortante y momento sobre la cimentación, en lleno y en vacío"}
    defines:
      Q_full: Omega * Q + Q_rest
      M_full: Omega * M_base + M_rest
      Q_empty: m_empty * a_empty
      M_empty: Q_empty * h_empty
    examples:
      - given: {Omega: 1.2, Q: 2000 kN, M_base: 15000 kN*m, Q_rest: 200 kN, M_rest: 2000 kN*m, m_empty: 40 t, h_empty: 6 m, a_empty: 5 m/s2}
        expect: {Q_full: 2600 kN, M_full: 20000 kN*m, Q_empty: 200 kN, M_empty: 1200 kN*m}

  - id: tank-foundation-forces
    refs: ["2.5.2(4)"]
    scope: tank_situations
    title: {en: Mass and actions of each situation, es: Masa y acciones de cada situación}
    applies: not anchored or on_raft
    defines:
      m_above: [{when: filling == "full", then: m_empty + m}, {otherwise: m_empty}]
      a_z: [{when: filling == "full", then: a_vert}, {otherwise: a_vert_empty}]
      Q_x: [{when: filling == "full", then: Q_full}, {otherwise: Q_empty}]
      M_x: [{when: filling == "full", then: M_full}, {otherwise: M_empty}]
    examples:
      - given: &body {m: 500 t, m_empty: 40 t, Q_full: 2400 kN, M_full: 18 MN*m, Q_empty: 200 kN, M_empty: 1200 kN*m,
          a_vert: 5 m/s2, a_vert_empty: 2 m/s2, filling: full}
        expect: {m_above: 540 t, a_z: 5 m/s2, Q_x: 2400 kN, M_x: 18 MN*m}
      - given: {<<: *body, filling: empty}
        expect: {m_above: 40 t, a_z: 2 m/s2, Q_x: 200 kN, M_x: 1200 kN*m}

  - id: shear-across-a-rectangle
    refs: ["4.2(1)"]
    title: {en: Shear of a rigid rectangle shaken across its width, es: Cortante de un rectángulo rígido con la acción según su anchura}
    applies: shape == "rectangular" and response_model == "rigid" and not has(tank_foundation)
    defines:
      z_across: lambda_1 * H / B
      Q_across:
        - when: not wave_held
          then: >-
            (rigid_force(H / B) * m + m_w + m_r) * a_imp
            + 2 * tanh(z_across) / (z_across * (lambda_1**2 - 1)) * m * site.Se(T_con_B, xi_con)
        - when: wave_held
          then: >-
            ((rigid_force(H / B) * (1 - held_share) + held_share) * m + m_w + m_r) * a_imp
            + (1 - held_share) * 2 * tanh(z_across) / (z_across * (lambda_1**2 - 1)) * m * site.Se(T_con_B, xi_con)
      Q_perp: Q_across
    examples:
      - given: &basin {H: 4 m, B: 4 m, m: 1000 t, m_w: 300 t, m_r: 100 t, a_imp: 2 m/s2, T_con_B: 3 s, xi_con: 0.5 %, wave_held: false,
          site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1}
        expect: {z_across: 1.8412, Q_across: 2284.2 kN, Q_perp: 2284.2 kN}
      - {given: {<<: *basin, wave_held: true, held_share: 0.5}, expect: {Q_across: 2542.1 kN}}

  - id: shear-across-a-full-cylinder
    refs: ["4.2(1)"]
    title: {en: A rigid cylinder with no sloshing has the same shear both ways, es: Un cilindro rígido sin oleaje tiene el mismo cortante en ambas direcciones}
    applies: >-
      shape == "horizontal_cylinder" and liquid_model == "solid" and response_model == "rigid"
      and not has(tank_foundation) and not base_isolated
    defines:
      Q_across: Q
      Q_perp: Q_across
    examples:
      - {given: {Q: 200 kN}, expect: {Q_across: 200 kN, Q_perp: 200 kN}}

  - id: tank-cross-shear
    refs: ["4.2(1)"]
    scope: tank_situations
    title: {en: Shear under the other horizontal component, es: Cortante bajo la otra componente horizontal}
    applies: (not anchored or on_raft) and not axisymmetric
    defines:
      Q_y: [{when: filling == "full", then: Omega * Q_perp + Q_rest}, {otherwise: Q_empty}]
    examples:
      - {given: {<<: *body, Omega: 1.2, Q_perp: 1000 kN, Q_rest: 100 kN}, expect: {Q_y: 1300 kN}}
      - {given: {<<: *body, filling: empty}, expect: {Q_y: 200 kN}}

  - id: tank-raft-forces
    refs: ["4.5.2.1(1)"]
    scope: tank_situations
    title: {en: Forces under the raft, es: Fuerzas bajo la losa}
    applies: anchored and on_raft
    assumption:
      en: Structure and raft move as one rigid body on unyielding ground, without passive pressure. Bearing is checked apart.
      es: Estructura y losa se mueven como un sólido rígido sobre terreno indeformable, sin empuje pasivo. El hundimiento se comprueba aparte.
    defines:
      F_raft: m_raft * a_base
      N_dry: (m_above + m_raft) * (g - c_z * a_z)
      N_Ed: N_dry - U_raft
      V_Ed:
        - {when: c_y == 0, then: c_x * (Q_x + F_raft)}
        - {otherwise: "sqrt((c_x * (max(Q_x, Q_y) + F_raft))**2 + (c_y * (min(Q_x, Q_y) + F_raft))**2)"}
      M_Ed:
        - {when: c_y == 0, then: c_x * (M_x + Q_x * t_raft + F_raft * t_raft / 2)}
        - otherwise: sqrt(c_x**2 + c_y**2) * (M_x + Q_x * t_raft + F_raft * t_raft / 2)
          assumption:
            en: The raft may be round, so the other component adds its share of an equal moment at right angles.
            es: La losa puede ser circular, por lo que la otra componente suma su fracción de un momento igual y perpendicular.
    examples:
      - given: &raft {m_raft: 100 t, U_raft: 0 kN, t_raft: 1 m, a_base: 2.4 m/s2, m_above: 400 t, a_z: 2.7 m/s2,
          Q_x: 760 kN, M_x: 6000 kN*m, c_x: 0.3, c_y: 0, c_z: 1}
        expect: {F_raft: 240 kN, N_dry: 3555 kN, N_Ed: 3555 kN, V_Ed: 300 kN, M_Ed: 2064 kN*m}
      - given: {<<: *raft, Q_y: 1760 kN, c_x: 1, c_y: 0.3, c_z: 0.3}
        expect: {N_Ed: 4500 kN, V_Ed: 2022.37 kN, M_Ed: 7182.9 kN*m}
      - {given: {<<: *raft, Q_x: 0 kN, M_x: 0 kN*m, c_x: 1}, expect: {M_Ed: 120 kN*m}}
      - {given: {<<: *raft, Q_x: 0 kN, M_x: 0 kN*m, c_x: 0.3, c_y: 0.3}, expect: {M_Ed: 50.912 kN*m}}
      - {given: {<<: *raft, U_raft: 4000 kN}, expect: {N_Ed: -445 kN}}

  - id: tank-unanchored-forces
    refs: ["4.5.2.1(1)"]
    scope: tank_situations
    title: {en: Forces under an unanchored base, es: Fuerzas bajo una base sin anclar}
    applies: not anchored
    defines:
      N_dry: m_above * (g - c_z * a_z)
      N_Ed: N_dry - U_raft
      V_Ed:
        - {when: c_y == 0, then: c_x * Q_x}
        - {otherwise: "sqrt((c_x * max(Q_x, Q_y))**2 + (c_y * min(Q_x, Q_y))**2)"}
      # A straight edge feels one component at a time.
      M_Ed:
        - {when: c_y == 0 or shape != "vertical_cylinder", then: c_x * M_x}
        - {otherwise: sqrt(c_x**2 + c_y**2) * M_x}
    examples:
      - given: {m_above: 400 t, a_z: 2.7 m/s2, U_raft: 844 kN, Q_x: 760 kN, M_x: 2000 kN*m, c_x: 0.3, c_y: 0, c_z: 1}
        expect: {N_dry: 2844 kN, N_Ed: 2000 kN, V_Ed: 228 kN, M_Ed: 600 kN*m}
      - given: {shape: vertical_cylinder, Q_x: 1000 kN, Q_y: 1200 kN, M_x: 1000 kN*m, c_x: 1, c_y: 0.3}
        expect: {V_Ed: 1236.93 kN, M_Ed: 1044.03 kN*m}
      - {given: {shape: vertical_cylinder, M_x: 1000 kN*m, c_x: 0.3, c_y: 0.4}, expect: {M_Ed: 500 kN*m}}
