code: NCSE-02
scope: storeys
topic: {en: Masses and directions, es: Masas y direcciones}
basis: secondary
applies: method != "none"
clauses:
  - id: imposed-share
    refs: ["3.2"]
    title: {en: Share of the imposed load that counts as mass, es: Fracción de la sobrecarga que cuenta como masa}
    scope: building
    defines:
      psi(use):
        - {when: use == "dwelling", then: 0.5}
        - {when: 'use in ("office", "shop", "assembly")', then: 0.6}
        - {when: use == "snow", then: 0.5}
        - {when: use == "store", then: 1.0}
    examples:
      - expect: {psi(dwelling): 0.5, psi(office): 0.6, psi(shop): 0.6, psi(assembly): 0.6, psi(snow): 0.5, psi(store): 1}

  - id: floor-mass
    refs: ["3.2"]
    title: {en: Mass of a floor from its loads, es: Masa de una planta a partir de sus cargas}
    defines:
      m:
        - {when: Q > 0 kN, then: (G + Q_fixed + psi(use) * Q) / g}
        - {otherwise: (G + Q_fixed) / g}
    examples:
      - given:
          method: modal
          storeys: [{G: 2000 kN, Q_fixed: 343 kN, Q: 1000 kN, use: office}, {G: 1962 kN, Q_fixed: 0 kN, Q: 0 kN}]
        expect: {m: [300 t, 200 t]}

  - id: floor-weight
    refs: ["3.2"]
    title: {en: Weight of the mass of each floor, es: Peso de la masa de cada planta}
    valid: method != "modal" or matrix_size(M) == count(storeys)
    outside: {en: The matrix needs one row for each storey, es: La matriz necesita una fila por planta}
    defines:
      P:
        - {when: method != "modal", then: m * g}
        - {when: method == "modal", then: "row_sum(M, row(storeys)) * g"}
    examples:
      - {given: {method: simplified, m: 100 t}, expect: {P: 981 kN}}
      - given: {method: modal, M: [[80 t, 20 t], [20 t, 30 t]], storeys: [{h: 3 m}, {h: 3 m}]}
        expect: {P: [981 kN, 490.5 kN]}
      - {given: {method: modal, M: [[80 t, 20 t], [20 t, 30 t]], h: 3 m}, expect: {P: out_of_range}}

  - id: total-mass
    refs: ["3.2"]
    scope: building
    title: {en: Total mass, es: Masa total}
    defines:
      m_total: sum(storeys.P, storeys) / g
    examples:
      - {given: {method: modal, storeys: [{m: 300 t}, {m: 160 t}]}, expect: {m_total: 460 t}}

  - id: added-eccentricity
    refs: ["3.2"]
    scope: building
    title: {en: Least added eccentricity of the masses, es: Excentricidad adicional mínima de las masas}
    applies: method != "simplified" or not even_layout
    defines:
      e_a: L_perp / 20
    examples:
      - {given: {L_perp: 24 m}, expect: {e_a: 1.2 m}}
      - {given: {method: simplified, regular: false, L_perp: 10 m}, expect: {e_a: 0.5 m}}
      - {given: {method: simplified, regular: true, eccentricity: 5 %}, expect: {status: not_applicable}}

  - id: storey-torque
    refs: ["3.2"]
    title: {en: "Torque of the added eccentricity, in either sense", es: "Torsor de la excentricidad adicional, en ambos sentidos"}
    applies: method == "modal"
    basis: derived
    defines:
      M_t: V * e_a
    examples:
      - {given: {method: modal, V: 500 kN, L_perp: 24 m}, expect: {M_t: 600 kN*m}}

  - id: torsion-in-members
    refs: ["3.2"]
    scope: building
    kind: requirement
    title:
      en: The members are designed for the torsion of the real and the added eccentricity
      es: Los elementos se dimensionan para la torsión de la excentricidad real y de la adicional
    applies: method != "simplified"
    covers: torsion
