code: EN1998-4
scope: silo_situations
topic: {en: Combination of actions, es: Combinación de acciones}
basis: text
clauses:
  - id: silo-axisymmetry
    refs: ["3.2(1)"]
    title:
      en: A circular silo on the ground or on a skirt is axisymmetric
      es: Un silo circular sobre el terreno o sobre un faldón es axisimétrico
    scope: silo
    defines:
      axisymmetric: shape == "circular" and (support == "ground" or support_structure == "skirt")
    examples:
      - {given: {shape: circular, support: ground}, expect: {axisymmetric: true}}
      - {given: {shape: circular, support: elevated, support_structure: braced_frame}, expect: {axisymmetric: false}}

  - id: silo-both-directions
    refs: ["3.2(1)"]
    covers: other_direction
    kind: requirement
    title:
      en: The design is repeated with the other horizontal direction leading
      es: El cálculo se repite con la otra dirección horizontal como dominante
    applies: not axisymmetric
    scope: silo

  - id: silo-worst-signs
    refs: ["3.2(3)"]
    kind: requirement
    title:
      en: Each effect combines the components with their worst signs
      es: Cada efecto combina las componentes con sus signos más desfavorables
    scope: silo

  - id: silo-spatial-model
    refs: ["3.2(4)"]
    kind: requirement
    title:
      en: With all three components applied at once, the peaks of the joint response are used
      es: Con las tres componentes a la vez, se usan los máximos de la respuesta conjunta
    applies: project.analysis == "time_history"
    scope: silo

  - id: silo-situations
    refs: ["2.5.2(4)"]
    title:
      en: Stability is checked full and empty, with each component leading
      es: La estabilidad se comprueba en lleno y en vacío, con cada componente como dominante
    applies: not anchored or on_raft
    table:
      by: row(silo_situations)
      columns: [filling, leading]
      rows: [[1, full, horizontal], [2, full, vertical], [3, empty, horizontal], [4, empty, vertical]]
    examples:
      - expect: {filling: [full, full, empty, empty], leading: [horizontal, vertical, horizontal, vertical]}

  - id: silo-component-shares
    refs: ["3.2(2)", "3.2(1)"]
    title: {en: One component in full with 30 % of the others, es: Una componente entera con el 30 % de las otras}
    applies: not anchored or on_raft
    basis: secondary
    defines:
      c_x:
        - {when: leading == "horizontal", then: 1}
        - {otherwise: 0.3}
      c_y:
        - {when: axisymmetric, then: 0}
        - {otherwise: 0.3}
      c_z:
        - {when: leading == "vertical", then: 1}
        - {otherwise: 0.3}
    examples:
      - {given: {axisymmetric: true, leading: horizontal}, expect: {c_x: 1, c_y: 0, c_z: 0.3}}
      - {given: {axisymmetric: false, leading: vertical}, expect: {c_x: 0.3, c_y: 0.3, c_z: 1}}

  - id: silo-foundation-factor
    refs: ["3.5.2.4(2)"]
    title:
      en: With little dissipation the foundation takes the forces of the analysis
      es: Con poca disipación la cimentación recibe las fuerzas del análisis
    applies: q <= 1.5
    scope: silo
    topic: {en: Stability and foundation, es: Estabilidad y cimentación}
    defines:
      Omega:
        - {when: q == 1 or not base_isolated, then: 1}
        - otherwise: 1.5
          basis: derived
          assumption:
            en: Below isolators q is 1, so the forces are raised by 1.5, the most that q can have taken off.
            es: Bajo los aisladores q vale 1, así que las fuerzas se mayoran por 1,5, lo más que q puede haberlas reducido.
    examples:
      - {given: {q: 1.5, base_isolated: false}, expect: {Omega: 1}}
      - {given: {q: 1, base_isolated: true}, expect: {Omega: 1}}
      - {given: {q: 1.01, base_isolated: true}, expect: {Omega: 1.5}}
      - {given: {q: 1.51}, expect: {status: not_applicable}}

  - id: silo-peak-accelerations
    refs: ["3.5.2.1(1)"]
    title:
      en: Vertical response, and response when empty, at the peak of the spectra
      es: Respuesta vertical, y respuesta en vacío, en el máximo de los espectros
    scope: silo
    topic: {en: Stability and foundation, es: Estabilidad y cimentación}
    basis: derived
    assumption:
      en: Unless they are given, the vertical response and that of the empty silo are the peaks of the elastic spectra.
      es: Si no se dan, las aceleraciones de respuesta vertical y en vacío son los máximos de los espectros elásticos.
    defines:
      a_vert: site.Sve(site.T_Cv, xi)
      a_empty: site.Se(site.T_peak, xi)
    examples:
      - given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, xi: 5 %}
        expect: {a_vert: 5.4 m/s2, a_empty: 6 m/s2}

  - id: silo-foundation-forces
    refs: ["2.5.2(4)"]
    title:
      en: Mass, shear and moment on the foundation, full and empty
      es: Masa, cortante y momento sobre la cimentación, en lleno y en vacío
    applies: not anchored or on_raft
    topic: {en: Stability and foundation, es: Estabilidad y cimentación}
    basis: derived
    defines:
      m_above:
        - {when: filling == "full", then: m_empty + m}
        - {otherwise: m_empty}
      Q_x:
        - {when: filling == "full", then: Omega * Q}
        - {otherwise: m_empty * a_empty}
      M_x:
        - {when: filling == "full", then: Omega * M_base}
        - {otherwise: m_empty * a_empty * h_empty}
    examples:
      - given: &body {m: 500 t, m_empty: 40 t, h_empty: 6 m, Omega: 1.2, Q: 2000 kN, M_base: 15000 kN*m, a_empty: 5 m/s2, filling: full}
        expect: {m_above: 540 t, Q_x: 2400 kN, M_x: 18000 kN*m}
      - given: {<<: *body, filling: empty}
        expect: {m_above: 40 t, Q_x: 200 kN, M_x: 1200 kN*m}

  - id: silo-cross-shear
    refs: ["3.2(1)"]
    title: {en: Shear under the other horizontal component, es: Cortante bajo la otra componente horizontal}
    applies: (not anchored or on_raft) and not axisymmetric
    topic: {en: Stability and foundation, es: Estabilidad y cimentación}
    basis: derived
    defines:
      Q_y:
        - {when: filling == "full", then: Omega * Q_perp}
        - {otherwise: m_empty * a_empty}
    examples:
      - {given: {<<: *body, Q_perp: 1000 kN}, expect: {Q_y: 1200 kN}}
      - {given: {<<: *body, filling: empty}, expect: {Q_y: 200 kN}}
