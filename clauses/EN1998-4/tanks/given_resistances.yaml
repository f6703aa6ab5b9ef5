# A foundation that is not a raft, such as piles, comes with resistances from the engineer's own calculation.
code: EN1998-4
scope: tank
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: text
clauses:
  - id: tank-foundation-sliding
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    title: {en: The shear is within the foundation's given resistance, es: El cortante no supera la resistencia dada de la cimentación}
    applies: anchored and not on_raft
    covers: sliding
    check: Q_full <= V_Rd
    examples:
      - {given: {Q_full: 600 kN, V_Rd: 1000 kN}, expect: {status: pass, utilisation: 0.6}}
      - {given: {Q_full: 1010 kN, V_Rd: 1000 kN}, expect: {status: fail}}

  - id: tank-foundation-overturning
    refs: ["4.5.2.1(1)", "4.1.3(1)"]
    title: {en: The moment is within the given resistance to overturning, es: El momento no supera la resistencia dada al vuelco}
    applies: >-
      (anchored and not on_raft)
      or (not anchored and (given(M_Rd) or (support == "ground" and shape != "horizontal_cylinder" and not stability_from_plate)))
    covers: overturning
    check: M_full <= M_Rd
    examples:
      - {given: {M_full: 600 kN*m, M_Rd: 1000 kN*m}, expect: {status: pass, utilisation: 0.6}}
      - {given: {M_full: 1010 kN*m, M_Rd: 1000 kN*m}, expect: {status: fail}}

  - id: same-resistances-when-empty
    refs: ["2.5.2(4)"]
    title:
      en: The foundation resists as much when empty unless the design says otherwise
      es: La cimentación resiste lo mismo en vacío salvo que el proyecto diga otra cosa
    applies: anchored and not on_raft and not (given(V_Rd_empty) and given(M_Rd_empty))
    basis: derived
    defines: {V_Rd_empty: V_Rd, M_Rd_empty: M_Rd}
    examples:
      - {given: {V_Rd: 100 kN, M_Rd: 900 kN*m}, expect: {V_Rd_empty: 100 kN, M_Rd_empty: 900 kN*m}}

  - id: resistances-do-not-need-the-liquid
    refs: ["2.5.2(4)"]
    kind: requirement
    title:
      en: The given resistances do not rest on the weight of the liquid
      es: Las resistencias dadas no dependen del peso del líquido
    applies: anchored and not on_raft and not (given(V_Rd_empty) and given(M_Rd_empty))
    covers: stability_when_empty
    says:
      en: Without the liquid's {m * g}, the foundation must still resist {Q_empty} and {M_empty}.
      es: Sin los {m * g} del líquido, la cimentación debe resistir todavía {Q_empty} y {M_empty}.

  - id: empty-tank-on-its-foundation
    refs: ["2.5.2(4)", "4.5.2.1(1)"]
    title: {en: The empty tank is within the resistances given for it, es: El depósito vacío no supera las resistencias dadas para él}
    applies: anchored and not on_raft and given(V_Rd_empty) and given(M_Rd_empty)
    covers: stability_when_empty
    check: Q_empty <= V_Rd_empty and M_empty <= M_Rd_empty
    examples:
      - given: &empty {Q_empty: 80 kN, V_Rd_empty: 100 kN, M_empty: 500 kN*m, M_Rd_empty: 1000 kN*m}
        expect: {status: pass, utilisation: 0.8}
      - {given: {<<: *empty, M_empty: 1010 kN*m}, expect: {status: fail}}

  - id: empty-tank-within-the-full-resistances
    refs: ["2.5.2(4)", "4.5.2.1(1)"]
    title: {en: The empty tank is within the foundation's given resistances, es: El depósito vacío no supera las resistencias dadas de la cimentación}
    applies: anchored and not on_raft and not (given(V_Rd_empty) and given(M_Rd_empty))
    covers: [sliding, overturning]
    check: Q_empty <= V_Rd_empty and M_empty <= M_Rd_empty
    examples:
      - given: &same {anchored: true, on_raft: false, Q_empty: 80 kN, V_Rd: 100 kN, M_empty: 500 kN*m, M_Rd: 1000 kN*m}
        expect: {status: pass, utilisation: 0.8}
      - {given: {<<: *same, Q_empty: 101 kN}, expect: {status: fail}}

  # The analysis counts a third of the support, so the rest weighs at most twice what it counts.
  - id: margin-for-the-lower-support
    refs: ["4.5.2.1(1)"]
    title:
      en: The foundation has a margin for the part of the support that is not given
      es: La cimentación tiene margen para la parte del soporte que no se ha dado
    applies: support == "elevated" and anchored and not on_raft and not given(m_empty) and not given(D_shaft)
    basis: derived
    guard: Q_full + 2 * m_s * a_base <= V_Rd and M_full + m_s * a_base * h_s <= M_Rd
    says:
      en: >-
        The mass of the empty tower is not given, and its lower part could raise the actions to {Q_full + 2 * m_s * a_base} and
        {M_full + m_s * a_base * h_s}, against resistances of {V_Rd} and {M_Rd}.
      es: >-
        No se da la masa de la torre vacía, y su parte inferior podría elevar los esfuerzos a {Q_full + 2 * m_s * a_base} y
        {M_full + m_s * a_base * h_s}, frente a resistencias de {V_Rd} y {M_Rd}.
    examples:
      - given: &tower {m_s: 100 t, a_base: 2 m/s2, h_s: 20 m, Q_full: 100 kN, M_full: 6000 kN*m, V_Rd: 500 kN, M_Rd: 10000 kN*m}
        expect: {status: computed}
      - {given: {<<: *tower, V_Rd: 498 kN}, expect: {status: doubtful}}
      - {given: {<<: *tower, M_Rd: 9950 kN*m}, expect: {status: doubtful}}

  - id: weight-gives-the-resistance
    refs: ["4.5.2.1(1)"]
    title: {en: An unanchored tank resists overturning by its weight alone, es: Un depósito sin anclar solo resiste el vuelco con su peso}
    applies: not anchored and given(M_Rd)
    basis: derived
    guard: M_Rd <= 1.1 * (m + m_empty) * g * b_base
    says:
      en: The resistance to overturning is {M_Rd}, but the whole weight about the edge gives {(m + m_empty) * g * b_base}.
      es: La resistencia al vuelco es {M_Rd}, pero todo el peso respecto al borde da {(m + m_empty) * g * b_base}.
    examples:
      - {given: &loose {m: 90 t, m_empty: 10 t, b_base: 2 m, M_Rd: 2150 kN*m}, expect: {status: computed}}
      - {given: {<<: *loose, M_Rd: 2170 kN*m}, expect: {status: doubtful}}

  # Piles and a heavy cap can resist more than the tank weighs, but seldom ten times as much.
  - id: resistances-fit-the-tank
    refs: ["4.5.2.1(1)"]
    title: {en: The given resistances are of the order of the tank's weight, es: Las resistencias dadas son del orden del peso del depósito}
    applies: anchored and not on_raft and given(V_Rd) and given(M_Rd)
    basis: derived
    guard: V_Rd <= 10 * (m + m_empty) * g and M_Rd <= 10 * (m + m_empty) * g * max(sqrt(A_plan), h_empty)
    says:
      en: The foundation is said to resist {V_Rd} and {M_Rd}, out of all proportion to a tank that weighs {(m + m_empty) * g}.
      es: La cimentación figura con resistencias de {V_Rd} y {M_Rd}, desproporcionadas para un depósito que pesa {(m + m_empty) * g}.
    examples:
      - given: &piled {m: 90 t, m_empty: 10 t, A_plan: 25 m2, h_empty: 2 m, V_Rd: 9800 kN, M_Rd: 49000 kN*m}
        expect: {status: computed}
      - {given: {<<: *piled, V_Rd: 9850 kN}, expect: {status: doubtful}}
      - {given: {<<: *piled, M_Rd: 49200 kN*m}, expect: {status: doubtful}}
