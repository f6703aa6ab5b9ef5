code: EN1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - id: analysed-empty-mass
    refs: ["2.5.2(4)"]
    title: {en: "Mass that the analysis counts beside the liquid, and its moment", es: Masa que el análisis cuenta además del líquido y su momento}
    defines:
      m_least:
        - {when: support == "elevated", then: m_w + m_r + m_s}
        - {otherwise: m_w + m_r}
      S_least:
        - {when: support == "elevated" or shape == "horizontal_cylinder", then: m_w * h_w + m_r * h_r + m_least * h_s}
        - {otherwise: m_w * h_w + m_r * h_r}
    examples:
      - {given: &walls {support: ground, shape: rectangular, m_w: 40 t, h_w: 4 m, m_r: 10 t, h_r: 9 m}, expect: {m_least: 50 t, S_least: 250 t*m}}
      - {given: {<<: *walls, support: elevated, m_s: 30 t, h_s: 10 m}, expect: {m_least: 80 t, S_least: 1050 t*m}}

  - id: empty-tank-mass
    refs: ["2.5.2(4)"]
    title: {en: Mass of the empty tank, es: Masa del depósito vacío}
    applies: >-
      not given(m_empty) and not (support == "elevated" and given(D_shaft))
      and ((support == "ground" and shape != "horizontal_cylinder") or (anchored and not on_raft))
    defines: {m_empty: m_least}
    examples:
      - {given: *walls, expect: {m_empty: 50 t}}

  - id: empty-tank-height
    refs: ["2.5.2(4)"]
    title: {en: Height of the empty tank's centre of mass, es: Altura del centro de masas del depósito vacío}
    applies: >-
      not given(h_empty) and not (support == "elevated" and given(D_shaft))
      and ((support == "ground" and shape != "horizontal_cylinder") or (anchored and not on_raft))
    defines: {h_empty: S_least / m_least}
    examples:
      - {given: *walls, expect: {h_empty: 5 m}}

  - id: empty-shell-period
    refs: ["2.5.2(4)"]
    title: {en: The empty shell sways in shear and bending, es: La lámina vacía oscila por cortante y flexión}
    applies: shape == "vertical_cylinder" and response_model in ("simplified", "oscillator", "split")
    defines:
      s_shell:
        - {when: response_model == "simplified", then: s_eq}
        - {otherwise: s_third}
      f_shell(z): 2.6 * z / (E * pi * R * s_shell) + z**3 / (3 * E * pi * R**3 * s_shell)
      # Dunkerley's sum. A uniform beam in shear sways as 0.4 of its mass at its top.
      T_shell: 2 * pi * sqrt(0.4 * m_w * f_shell(max(2 * h_w, H)) + m_r * f_shell(h_r))
    examples:
      - given: &shell {response_model: simplified, s_eq: 5 mm, E: 200 GPa, R: 4 m, H: 9 m, m_w: 10 t, h_w: 5 m, m_r: 4 t, h_r: 12 m}
        expect: {s_shell: 5 mm, f_shell(10 m): 3.7269e-6 m/kN, T_shell: 0.037857 s}
      - {given: {<<: *shell, response_model: split, s_third: 6 mm}, expect: {s_shell: 6 mm}}

  - id: rigid-shell-period
    refs: ["2.5.2(4)"]
    title: {en: A tank that is rigid when full is rigid when empty, es: Un depósito que es rígido lleno lo es también vacío}
    applies: response_model == "rigid"
    defines: {T_shell: 0 s}
    examples:
      - expect: {T_shell: 0 s}

  - id: empty-period
    refs: ["2.5.2(4)"]
    title: {en: Period of the empty tank on its support, es: Periodo del depósito vacío sobre su apoyo}
    applies: support == "elevated" or (not base_isolated and (shape != "rectangular" or method == "rigid"))
    defines:
      T_empty:
        - {when: support == "elevated", then: 2 * pi * sqrt(m_least / k_s)}
        - when: support == "ground" and has(tank_foundation)
          then: >-
            sqrt(T_shell**2 + 4 * pi**2 * ((m_empty + tank_foundation.m_0) / tank_foundation.k_x
            + m_empty * h_empty**2 / tank_foundation.k_theta))
        - {otherwise: T_shell}
    examples:
      - {given: {support: elevated, m_least: 100 t, k_s: 10000 kN/m}, expect: {T_empty: 0.62832 s}}
      - {given: {support: ground, T_shell: 0.03 s}, expect: {T_empty: 0.03 s}}
      - given: {support: ground, T_shell: 0.03 s, m_empty: 100 t, h_empty: 5 m, tank_foundation.m_0: 300 t,
          tank_foundation.k_x: 4000 MN/m, tank_foundation.k_theta: 50000 MN*m}
        expect: {T_empty: 0.082594 s}

  - id: empty-acceleration
    refs: ["4.5.2.1(1)"]
    title: {en: Response of the empty tank on the ground, es: Respuesta del depósito vacío sobre el terreno}
    applies: support == "ground"
    defines:
      a_empty:
        - when: base_isolated or (shape == "rectangular" and method != "rigid")
          then: site.Se(site.T_peak, xi_imp)
          assumption:
            en: The period of the empty tank is not known, so it takes the peak of the elastic spectrum.
            es: No se conoce el periodo del depósito vacío, por lo que toma el máximo del espectro elástico.
        - when: not base_isolated and (shape != "rectangular" or method == "rigid") and T_empty <= 0.05 s
          then: site.a_max
        - otherwise: site.Se(T_empty, xi_imp)
    examples:
      - given: &site {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, xi_imp: 5 %, shape: vertical_cylinder, base_isolated: false}
        expect: {a_empty: missing_input}
      - {given: {<<: *site, T_empty: 0.05 s}, expect: {a_empty: 2.4 m/s2}}
      - {given: {<<: *site, T_empty: 0.0505 s}, expect: {a_empty: 3.612 m/s2}}
      - {given: {<<: *site, base_isolated: true}, expect: {a_empty: 6 m/s2}}

  - id: empty-tower-acceleration
    refs: ["4.5.2.1(1)"]
    title: {en: "Response of the empty tower, with the overstrength of its support", es: "Respuesta de la torre vacía, con la sobrerresistencia de su soporte"}
    applies: support == "elevated"
    defines:
      a_tower: Omega * a_h(T_empty, xi_imp)
      a_empty: max(a_tower, (m_least * a_tower + Q_rest) / m_empty)
    examples:
      - given: &tower {<<: *site, support: elevated, q: 2, Omega: 1.2, T_empty: 1 s, m_least: 300 t, m_empty: 400 t, Q_rest: 240 kN}
        expect: {a_tower: 1.8 m/s2, a_empty: 1.95 m/s2}
      - {given: {<<: *tower, T_empty: 0.4 s}, expect: {a_empty: 3.6 m/s2}}

  - id: tank-peak-accelerations
    refs: ["4.5.2.1(1)"]
    title: {en: Vertical response of the full tank, es: Respuesta vertical del depósito lleno}
    applies: not anchored or on_raft
    defines:
      a_vert:
        - when: has(tank_foundation) and known(tank_foundation.T_vf)
          then: >-
            min(sqrt(site.Sve(tank_foundation.T_vr, tank_foundation.xi_vr)**2 + site.Sve(tank_foundation.T_vf, tank_foundation.xi_vf)**2),
            site.Sve(site.T_Cv, xi_imp))
        - when: has(tank_foundation) and not known(tank_foundation.T_vf) and response_model == "rigid"
          then: max(site.Sve(tank_foundation.T_vr, tank_foundation.xi_vr), site.a_v_max)
        - when: not has(tank_foundation) and support == "ground" and method == "rigid" and not base_isolated
          then: site.a_v_max
        # Beyond the plateau the soil's flexibility can only lower the response of the breathing mode.
        - when: not has(tank_foundation) and known(T_vd) and T_vd > site.T_Cv and method != "rigid"
          then: min(sqrt(site.a_v_max**2 + site.Sve(T_vd, xi_imp)**2), site.Sve(site.T_Cv, xi_imp))
        - otherwise: site.Sve(site.T_Cv, xi_imp)
          assumption:
            en: The full tank takes the peak of the vertical elastic spectrum, where the soil or the support may put its period.
            es: El depósito lleno toma el máximo del espectro elástico vertical, donde el suelo o el soporte pueden situar su periodo.
    examples:
      - {given: {<<: *site, support: elevated}, expect: {a_vert: 5.4 m/s2}}
      - {given: {<<: *site, support: ground, method: rigid}, expect: {a_vert: 1.8 m/s2}}
      - {given: {<<: *site, method: simplified, T_vd: 0.45 s}, expect: {a_vert: 2.5456 m/s2}}
      - {given: {<<: *site, method: simplified, T_vd: 0.152 s}, expect: {a_vert: 5.4 m/s2}}
      - given: &sprung {<<: *site, response_model: rigid, tank_foundation.T_vr: 0.2 s, tank_foundation.xi_vr: 20 %}
        expect: {a_vert: 2.5614 m/s2}
      - {given: {<<: *sprung, tank_foundation.T_vf: 0.3 s, tank_foundation.xi_vf: 5 %}, expect: {a_vert: 3.7217 m/s2}}

  - id: empty-vertical-acceleration
    refs: ["4.5.2.1(1)"]
    title: {en: An empty tank on the ground rises with the ground, es: Un depósito vacío sobre el terreno sube con el terreno}
    applies: not anchored or on_raft
    defines:
      a_vert_empty:
        - {when: given(a_vert) or support == "elevated" or base_isolated, then: a_vert}
        - when: not (given(a_vert) or support == "elevated" or base_isolated) and has(tank_foundation)
          then: >-
            max(site.Sve(tank_foundation.T_vr * sqrt((m_empty + tank_foundation.m_0) / tank_foundation.m_tot), tank_foundation.xi_vr),
            site.a_v_max)
        - {otherwise: site.a_v_max}
    examples:
      - {given: {<<: *site, support: ground}, expect: {a_vert_empty: 1.8 m/s2}}
      - {given: {<<: *site, support: elevated, anchored: false}, expect: {a_vert_empty: 5.4 m/s2}}
      - given: {<<: *sprung, support: ground, m_empty: 10 t, tank_foundation.m_0: 30 t, tank_foundation.m_tot: 1000 t}
        expect: {a_vert_empty: 3.0922 m/s2}
