code: EN1998-4
scope: tank_situations
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
# Chapter 4 sends tanks to the rules for silos, and so do these clauses.
clauses:
  - id: tank-axisymmetry
    refs: ["4.2(1)"]
    title:
      en: A vertical cylinder on the ground or on one shaft is axisymmetric
      es: Un cilindro vertical sobre el terreno o sobre un fuste es axisimétrico
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}
    defines:
      axisymmetric: shape == "vertical_cylinder" and (support == "ground" or support_structure in ("pedestal", "skirt"))
    examples:
      - {given: {shape: vertical_cylinder, support: elevated, support_structure: pedestal}, expect: {axisymmetric: true}}
      - {given: {shape: rectangular}, expect: {axisymmetric: false}}

  - id: tank-both-directions
    refs: ["4.2(1)"]
    covers: other_direction
    same_as: silo-both-directions
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: tank-worst-signs
    refs: ["4.2(3)"]
    same_as: silo-worst-signs
    scope: tank
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: tank-situations
    refs: ["2.5.2(4)"]
    same_as: silo-situations
    scope: tank_situations
    topic: {en: Combination of actions, es: Combinación de acciones}
    table:
      by: row(tank_situations)
      columns: [filling, leading]
      rows: [[1, full, horizontal], [2, full, vertical], [3, empty, horizontal], [4, empty, vertical]]

  - id: tank-component-shares
    refs: ["4.2(2)", "4.2(1)"]
    same_as: silo-component-shares
    scope: tank_situations
    topic: {en: Combination of actions, es: Combinación de acciones}
    basis: unconfirmed

  - id: tank-foundation-factor
    refs: ["4.5.2.5(2)"]
    same_as: silo-foundation-factor
    scope: tank

  - id: empty-tank-mass
    refs: ["2.5.2(4)"]
    title: {en: "Mass of the empty tank, and its height", es: Masa del depósito vacío y su altura}
    applies: support == "ground" and shape != "horizontal_cylinder" and (not anchored or on_raft)
    scope: tank
    basis: derived
    defines:
      m_empty: m_w + m_r
      h_empty: (m_w * h_w + m_r * h_r) / (m_w + m_r)
    examples:
      - {given: {m_w: 40 t, h_w: 4 m, m_r: 10 t, h_r: 9 m}, expect: {m_empty: 50 t, h_empty: 5 m}}

  - id: tank-peak-accelerations
    refs: ["4.5.2.1(1)"]
    scope: tank
    title:
      en: Vertical response, and response when empty, at the peak of the spectra
      es: Respuesta vertical, y respuesta en vacío, en el máximo de los espectros
    applies: not anchored or on_raft
    basis: derived
    assumption:
      en: Unless they are given, a_vert and a_empty are the peaks of the elastic spectra.
      es: Si no se dan, a_vert y a_empty son los máximos de los espectros elásticos.
    defines:
      a_vert: site.Sve(site.T_Cv, xi_imp)
      a_empty: site.Se(site.T_peak, xi_imp)
    examples:
      - given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, xi_imp: 5 %}
        expect: {a_vert: 5.4 m/s2, a_empty: 6 m/s2}

  # Its weight helps stability, so its inertia must count too.
  - id: rest-of-the-support
    refs: ["4.5.2.1(1)"]
    title:
      en: The part of the support that is not in the analysis moves with the ground
      es: La parte del soporte que no entra en el análisis se mueve con el terreno
    applies: (support == "elevated" or shape == "horizontal_cylinder") and (not anchored or on_raft)
    scope: tank
    basis: derived
    defines:
      m_rest:
        - {when: support == "elevated", then: "max(m_empty - m_w - m_r - m_s, 0 t)"}
        - {otherwise: "max(m_empty - m_w - m_r, 0 t)"}
      Q_rest: m_rest * site.a_max
    examples:
      - given: &tower {support: elevated, m_empty: 400 t, m_w: 100 t, m_r: 50 t, m_s: 150 t, site.a_g: 2 m/s2, site.S: 1.2}
        expect: {m_rest: 100 t, Q_rest: 240 kN}
      - {given: {<<: *tower, m_s: 260 t}, expect: {m_rest: 0 t}}
      - {given: {<<: *tower, support: ground, shape: horizontal_cylinder}, expect: {m_rest: 250 t}}

  - id: tank-foundation-forces
    refs: ["2.5.2(4)"]
    title:
      en: Mass, shear and moment on the foundation, full and empty
      es: Masa, cortante y momento sobre la cimentación, en lleno y en vacío
    applies: not anchored or on_raft
    basis: derived
    defines:
      m_above:
        - {when: filling == "full", then: m_empty + m}
        - {otherwise: m_empty}
      Q_x:
        - {when: filling == "empty", then: m_empty * a_empty}
        - {when: &raised filling == "full" and (support == "elevated" or shape == "horizontal_cylinder"), then: Omega * Q + Q_rest}
        - {otherwise: Omega * Q}
      M_x:
        - {when: filling == "empty", then: m_empty * a_empty * h_empty}
        - {when: *raised, then: Omega * M_base + Q_rest * h_s / 2}
        - {otherwise: Omega * M_base}
    examples:
      - given: &body {support: ground, shape: rectangular, m: 500 t, m_empty: 40 t, h_empty: 6 m, Omega: 1.2, Q: 2000 kN,
          M_base: 15000 kN*m, a_empty: 5 m/s2, filling: full}
        expect: {m_above: 540 t, Q_x: 2400 kN, M_x: 18000 kN*m}
      - given: {<<: *body, support: elevated, Q_rest: 200 kN, h_s: 20 m}
        expect: {Q_x: 2600 kN, M_x: 20000 kN*m}
      - given: {<<: *body, filling: empty}
        expect: {m_above: 40 t, Q_x: 200 kN, M_x: 1200 kN*m}

  - id: tank-cross-shear
    refs: ["4.2(1)"]
    same_as: silo-cross-shear
    scope: tank_situations
    basis: derived

  - id: dry-raft
    refs: ["2.5.2(2)"]
    title: {en: No groundwater lifts a raft above the water table, es: No hay subpresión en una losa sobre el nivel freático}
    applies: anchored and on_raft and not buried
    scope: tank
    defines: {U_raft: 0 kN}
    examples:
      - {given: {buried: false}, expect: {U_raft: 0 kN}}

  - id: tank-raft-forces
    refs: ["4.5.2.1(1)"]
    same_as: silo-raft-forces
    scope: tank_situations
    basis: derived
    assumption:
      en: Structure and raft move as one rigid body on unyielding ground, without passive pressure. Bearing is checked apart.
      es: Estructura y losa se mueven como un sólido rígido sobre terreno indeformable, sin empuje pasivo. El hundimiento se comprueba aparte.

  - id: tank-unanchored-forces
    refs: ["4.5.2.1(1)"]
    same_as: silo-unanchored-forces
    scope: tank_situations
    basis: derived

  - id: tank-no-sliding-by-default
    refs: ["4.5.2.1(1)"]
    same_as: silo-no-sliding-by-default
    scope: tank

  - id: tank-sliding
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: sliding
    same_as: silo-sliding
    scope: tank_situations

  - id: tank-limited-sliding
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: sliding
    same_as: silo-limited-sliding
    scope: tank

  - id: tank-overturning
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: overturning
    same_as: silo-overturning
    scope: tank_situations

  - id: tank-base-edge
    refs: ["4.5.2.1(1)"]
    title: {en: An unanchored tank on the ground tips on its wall, es: Un depósito sin anclar sobre el terreno vuelca sobre su pared}
    applies: not anchored and support == "ground" and shape != "horizontal_cylinder"
    scope: tank
    basis: derived
    defines:
      b_base:
        - {when: shape == "rectangular", then: L}
        - {otherwise: R}
    examples:
      - {given: {shape: rectangular, L: 4 m}, expect: {b_base: 4 m}}
      - {given: {shape: vertical_cylinder, R: 5 m}, expect: {b_base: 5 m}}

  # A flexible bottom lifts little of the liquid, so a full tank on the ground is checked against M_Rd alone.
  - id: tank-tipping
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: overturning
    same_as: silo-tipping
    scope: tank_situations
    applies: not anchored and (filling == "empty" or support == "elevated" or shape == "horizontal_cylinder")

  - id: tank-foundation-sliding
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: sliding
    same_as: silo-foundation-sliding
    scope: tank

  - id: tank-foundation-overturning
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    covers: overturning
    same_as: silo-foundation-overturning
    scope: tank

  - id: tank-uplift
    refs: ["4.5.2.1(2)"]
    same_as: silo-uplift
    scope: tank

  - id: tank-foundation
    refs: ["4.5.2.5(1)", "4.5.2.1(1)"]
    covers: bearing
    same_as: silo-foundation
    scope: tank

  - id: tank-foundation-effects
    refs: ["4.5.2.5(2)"]
    same_as: silo-foundation-effects
    scope: tank
