code: ENV1998-4
scope: silo_situations
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
clauses:
  - id: silo-worst-direction
    refs: ["2.2(1)"]
    kind: requirement
    title:
      en: The vertical component acts with one horizontal, in the worst direction for each element
      es: La componente vertical actúa con una horizontal, en la dirección pésima para cada elemento
    covers: other_direction
    scope: silo
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: silo-exact-methods
    refs: ["2.2(3)"]
    kind: informative
    title:
      en: An exact analysis gives the peaks of the joint response directly
      es: Un análisis exacto da directamente los máximos de la respuesta conjunta
    scope: silo
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: silo-axisymmetry
    refs: ["2.2(1)"]
    same_as: EN1998-4/silo-axisymmetry
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: silo-situations
    refs: ["1.5.2(2)"]
    same_as: EN1998-4/silo-situations
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: silo-component-shares
    refs: ["2.2(1)"]
    title:
      en: One horizontal component and the vertical, each at its peak
      es: Una componente horizontal y la vertical, cada una con su máximo
    applies: not anchored or on_raft
    topic: {en: Combination of actions, es: Combinación de acciones}
    defines: {c_x: 1, c_y: 0, c_z: 1}
    examples:
      - {given: {leading: vertical}, expect: {c_x: 1, c_y: 0, c_z: 1}}

  - id: silo-foundation-factor
    refs: ["2.4.2.4(1)"]
    title:
      en: In an elastic design the foundation takes the forces of the analysis
      es: En un cálculo elástico la cimentación recibe las fuerzas del análisis
    applies: q == 1
    scope: silo
    defines: {Omega: 1}
    examples:
      - {given: {q: 1}, expect: {Omega: 1}}

  - id: silo-peak-accelerations
    refs: ["2.4.2.1(1)"]
    same_as: EN1998-4/silo-peak-accelerations
    basis: derived
    assumption:
      en: Unless they are given, the vertical response and that of the empty silo are the peaks of the elastic spectra.
      es: Si no se dan, las aceleraciones de respuesta vertical y en vacío son los máximos de los espectros elásticos.

  - id: silo-foundation-forces
    refs: ["1.5.2(2)"]
    same_as: EN1998-4/silo-foundation-forces
    basis: derived

  - id: silo-raft-forces
    refs: ["2.4.2.1(1)"]
    same_as: EN1998-4/silo-raft-forces
    basis: derived
    assumption:
      en: Structure and raft move as one rigid body on unyielding ground, without passive pressure. Bearing is checked apart.
      es: Estructura y losa se mueven como un sólido rígido sobre terreno indeformable, sin empuje pasivo. El hundimiento se comprueba aparte.

  - id: silo-unanchored-forces
    refs: ["2.4.2.1(1)"]
    same_as: EN1998-4/silo-unanchored-forces
    basis: derived

  - id: silo-weight
    refs: ["2.4.2.1(1)"]
    title: {en: Weight on the sliding plane, es: Peso sobre el plano de deslizamiento}
    applies: not anchored or on_raft
    basis: derived
    defines:
      W:
        - {when: anchored, then: (m_above + m_raft) * g - U_raft}
        - {otherwise: m_above * g}
    examples:
      - {given: {anchored: true, m_above: 400 t, m_raft: 100 t, U_raft: 905 kN}, expect: {W: 4000 kN}}
      - {given: {anchored: false, m_above: 400 t}, expect: {W: 3924 kN}}
  # W - N_Ed is the weight that the vertical component takes off.

  - id: silo-sliding
    refs: ["2.4.2.1(1)", "2.2(2)"]
    covers: sliding
    title:
      en: Friction holds the base, with the two components by SRSS
      es: El rozamiento sujeta la base, con las dos componentes por SRSS
    applies: not anchored or on_raft
    check: sqrt(V_Ed**2 + (mu_base * (W - N_Ed))**2) <= mu_base * W
    examples:
      - {given: {V_Ed: 400 kN, mu_base: 0.5, W: 2000 kN, N_Ed: 1400 kN}, expect: {status: pass, utilisation: 0.5}}
      - {given: {V_Ed: 960 kN, mu_base: 0.5, W: 2000 kN, N_Ed: 1400 kN}, expect: {status: fail}}

  - id: silo-overturning
    refs: ["2.4.2.1(1)", "2.2(2)"]
    covers: overturning
    title:
      en: The weight holds the raft, with the two components by SRSS
      es: El peso sujeta la losa, con las dos componentes por SRSS
    applies: anchored and on_raft
    check: sqrt(M_Ed**2 + (b_raft * (W - N_Ed))**2) <= b_raft * W
    examples:
      - {given: {M_Ed: 4000 kN*m, b_raft: 5 m, W: 2000 kN, N_Ed: 1400 kN}, expect: {status: pass, utilisation: 0.5}}
      - {given: {M_Ed: 9600 kN*m, b_raft: 5 m, W: 2000 kN, N_Ed: 1400 kN}, expect: {status: fail}}

  - id: silo-base-edge
    refs: ["2.4.2.1(1)"]
    same_as: EN1998-4/silo-base-edge
    basis: derived

  - id: silo-tipping
    refs: ["2.4.2.1(1)", "2.2(2)"]
    covers: overturning
    title:
      en: The weight holds the unanchored base, with the two components by SRSS
      es: El peso sujeta la base sin anclar, con las dos componentes por SRSS
    applies: not anchored
    check: sqrt(M_Ed**2 + (b_base * (W - N_Ed))**2) <= b_base * W
    examples:
      - {given: {M_Ed: 4000 kN*m, b_base: 5 m, W: 2000 kN, N_Ed: 1400 kN}, expect: {status: pass, utilisation: 0.5}}
      - {given: {M_Ed: 9600 kN*m, b_base: 5 m, W: 2000 kN, N_Ed: 1400 kN}, expect: {status: fail}}

  - id: silo-foundation-sliding
    refs: ["2.4.2.1(1)"]
    same_as: EN1998-4/silo-foundation-sliding

  - id: silo-foundation-overturning
    refs: ["2.4.2.1(1)"]
    same_as: EN1998-4/silo-foundation-overturning

  - id: silo-uplift
    refs: ["2.4.2.1(2)"]
    same_as: EN1998-4/silo-uplift

  - id: silo-foundation
    refs: ["2.4.2.4(1)"]
    covers: bearing
    kind: requirement
    title: {en: "The ground bears the forces, by ENV 1998-5", es: "El terreno soporta las fuerzas, según la ENV 1998-5"}
    scope: silo
