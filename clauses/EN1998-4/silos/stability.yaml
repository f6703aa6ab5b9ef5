code: EN1998-4
scope: silo_situations
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
clauses:
  - id: silo-raft-forces
    refs: ["3.5.2.1(1)"]
    title: {en: Forces under the raft, es: Fuerzas bajo la losa}
    applies: anchored and on_raft
    basis: derived
    assumption:
      en: Structure and raft move as one rigid body on unyielding ground, without passive pressure. Bearing is checked apart.
      es: Estructura y losa se mueven como un sólido rígido sobre terreno indeformable, sin empuje pasivo. El hundimiento se comprueba aparte.
    defines:
      F_raft: m_raft * site.a_max
      N_Ed: (m_above + m_raft) * (g - c_z * a_vert) - U_raft
      V_Ed:
        - {when: c_y == 0, then: c_x * (Q_x + F_raft)}
        - {otherwise: "sqrt((c_x * (max(Q_x, Q_y) + F_raft))**2 + (c_y * (min(Q_x, Q_y) + F_raft))**2)"}
      M_Ed: c_x * (M_x + Q_x * t_raft + F_raft * t_raft / 2)
    examples:
      - given: &raft {m_raft: 100 t, U_raft: 0 kN, t_raft: 1 m, site.a_g: 2 m/s2, site.S: 1.2, m_above: 400 t, a_vert: 2.7 m/s2,
          Q_x: 760 kN, M_x: 6000 kN*m, c_x: 0.3, c_y: 0, c_z: 1}
        expect: {F_raft: 240 kN, N_Ed: 3555 kN, V_Ed: 300 kN, M_Ed: 2064 kN*m}
      - given: {<<: *raft, Q_y: 1760 kN, c_x: 1, c_y: 0.3, c_z: 0.3}
        expect: {N_Ed: 4500 kN, V_Ed: 2022.37 kN, M_Ed: 6880 kN*m}
      - given: {<<: *raft, Q_x: 0 kN, M_x: 0 kN*m, c_x: 1}
        expect: {M_Ed: 120 kN*m}
      - given: {<<: *raft, U_raft: 4000 kN}
        expect: {F_raft: 240 kN, N_Ed: -445 kN}

  - id: silo-unanchored-forces
    refs: ["3.5.2.1(1)"]
    title: {en: Forces under an unanchored base, es: Fuerzas bajo una base sin anclar}
    applies: not anchored
    basis: derived
    defines:
      N_Ed: m_above * (g - c_z * a_vert)
      V_Ed:
        - {when: c_y == 0, then: c_x * Q_x}
        - {otherwise: "sqrt((c_x * max(Q_x, Q_y))**2 + (c_y * min(Q_x, Q_y))**2)"}
      M_Ed: c_x * M_x
    examples:
      - {given: {M_x: 2000 kN*m, c_x: 0.3}, expect: {M_Ed: 600 kN*m}}
      - {given: {m_above: 400 t, a_vert: 2.7 m/s2, Q_x: 760 kN, c_x: 0.3, c_y: 0, c_z: 1}, expect: {N_Ed: 2844 kN, V_Ed: 228 kN}}
      - {given: {Q_x: 1000 kN, Q_y: 1200 kN, c_x: 1, c_y: 0.3}, expect: {V_Ed: 1236.93 kN}}

  - id: silo-no-sliding-by-default
    refs: ["3.5.2.1(1)"]
    title: {en: Sliding is not accepted unless the design says so, es: No se admite el deslizamiento salvo que el proyecto lo indique}
    applies: not anchored
    scope: silo
    defines: {sliding_allowed: false}
    examples:
      - expect: {sliding_allowed: false}

  - id: silo-sliding
    refs: ["3.5.2.1(1)"]
    covers: sliding
    title: {en: Friction holds the base against sliding, es: El rozamiento impide que la base deslice}
    applies: (anchored and on_raft) or (not anchored and not sliding_allowed)
    check: V_Ed <= mu_base * N_Ed
    examples:
      - {given: {V_Ed: 400 kN, mu_base: 0.5, N_Ed: 1000 kN}, expect: {status: pass, utilisation: 0.8}}
      - {given: {V_Ed: 501 kN, mu_base: 0.5, N_Ed: 1000 kN}, expect: {status: fail}}
      - {given: {V_Ed: 1 kN, mu_base: 0.5, N_Ed: -10 kN}, expect: {status: fail}}

  - id: silo-limited-sliding
    refs: ["3.5.2.1(1)"]
    covers: sliding
    kind: requirement
    title:
      en: The sliding is limited, and the joints and pipes are shown to take it
      es: El deslizamiento es limitado y se demuestra que uniones y tuberías lo admiten
    applies: not anchored and sliding_allowed
    scope: silo

  - id: silo-overturning
    refs: ["3.5.2.1(1)"]
    covers: overturning
    title: {en: The weight holds the raft against overturning, es: El peso impide que la losa vuelque}
    applies: anchored and on_raft
    check: M_Ed <= N_Ed * b_raft
    examples:
      - {given: {M_Ed: 3000 kN*m, N_Ed: 1000 kN, b_raft: 5 m}, expect: {status: pass, utilisation: 0.6}}
      - {given: {M_Ed: 5010 kN*m, N_Ed: 1000 kN, b_raft: 5 m}, expect: {status: fail}}

  - id: silo-base-edge
    refs: ["3.5.2.1(1)"]
    title: {en: An unanchored silo on the ground tips on its wall, es: Un silo sin anclar sobre el terreno vuelca sobre su pared}
    applies: not anchored and support == "ground"
    scope: silo
    basis: derived
    defines: {b_base: d_c / 2}
    examples:
      - {given: {d_c: 6 m}, expect: {b_base: 3 m}}

  - id: silo-tipping
    refs: ["3.5.2.1(1)"]
    covers: overturning
    title: {en: The weight holds the unanchored base against overturning, es: El peso impide que vuelque la base sin anclar}
    applies: not anchored
    check: M_Ed <= N_Ed * b_base
    examples:
      - {given: {M_Ed: 1800 kN*m, N_Ed: 1000 kN, b_base: 3 m}, expect: {status: pass, utilisation: 0.6}}
      - {given: {M_Ed: 3010 kN*m, N_Ed: 1000 kN, b_base: 3 m}, expect: {status: fail}}

  - id: silo-foundation-sliding
    refs: ["3.5.2.1(1)"]
    covers: sliding
    title: {en: The shear is within the foundation's given resistance, es: El cortante no supera la resistencia dada de la cimentación}
    applies: anchored and not on_raft
    scope: silo
    check: Omega * Q <= V_Rd
    examples:
      - {given: {Omega: 1.2, Q: 500 kN, V_Rd: 1000 kN}, expect: {status: pass, utilisation: 0.6}}
      - {given: {Omega: 1.2, Q: 840 kN, V_Rd: 1000 kN}, expect: {status: fail}}

  - id: silo-foundation-overturning
    refs: ["3.5.2.1(1)"]
    covers: overturning
    title: {en: The moment is within the given resistance to overturning, es: El momento no supera la resistencia dada al vuelco}
    applies: (anchored and not on_raft) or (not anchored and (given(M_Rd) or (on_floor and not friction_found)))
    scope: silo
    check: Omega * M_base <= M_Rd
    examples:
      - {given: {Omega: 1.2, M_base: 500 kN*m, M_Rd: 1000 kN*m}, expect: {status: pass, utilisation: 0.6}}
      - {given: {Omega: 1.2, M_base: 840 kN*m, M_Rd: 1000 kN*m}, expect: {status: fail}}

  - id: silo-uplift
    refs: ["3.5.2.1(2)"]
    kind: requirement
    title:
      en: Any uplift is carried through the analysis and the checks of structure, pipes and foundation
      es: Todo levantamiento se lleva al análisis y a las comprobaciones de estructura, tuberías y cimentación
    scope: silo

  - id: silo-foundation
    refs: ["3.5.2.4(1)", "3.5.2.1(1)"]
    covers: bearing
    kind: requirement
    title:
      en: The foundation meets EN 1998-5, bearing capacity included
      es: La cimentación cumple la EN 1998-5, incluido el hundimiento
    scope: silo

  - id: silo-foundation-effects
    refs: ["3.5.2.4(2)"]
    kind: requirement
    title:
      en: The forces on the foundation allow for the overstrength of what yields
      es: Las fuerzas sobre la cimentación incluyen la sobrerresistencia de lo que plastifica
    applies: q > 1.5
    scope: silo
    examples:
      - {given: {q: 1.5}, expect: {status: not_applicable}}
      - {given: {q: 1.51}, expect: {status: manual}}
