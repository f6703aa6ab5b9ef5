code: EN1998-5
scope: footing
topic: {en: Sliding of the footing, es: Deslizamiento de la zapata}
basis: text
clauses:
  - id: lateral-resistance
    refs: ["5.4.1.1(5)", "5.3.2(3)"]
    title: {en: Share of the passive resistance that counts, es: Fracción del empuje pasivo que se cuenta}
    defines:
      E_pd:
        - {when: side_contact, then: 30 % * E_p}
        - {otherwise: 0 kN}
    examples:
      - {given: {side_contact: true, E_p: 500 kN}, expect: {E_pd: 150 kN}}
      - {given: {side_contact: false}, expect: {E_pd: 0 kN}}

  - id: passive-resistance-cap
    refs: ["5.3.2(3)", "5.4.1.1(5)"]
    title:
      en: Lateral resistance needs firm contact, and stays within 30 % of the full passive value
      es: La resistencia lateral exige un contacto firme y no supera el 30 % del empuje pasivo total
    applies: E_pd > 0 kN
    rule_of_choice: true
    # Written with "not" so that counting the whole 30 % does not show as a utilisation of 1.
    check: side_contact and not E_pd > 30 % * E_p
    examples:
      - {given: {side_contact: true, E_pd: 150 kN, E_p: 500 kN}, expect: {status: pass}}
      - {given: {side_contact: true, E_pd: 151 kN, E_p: 500 kN}, expect: {status: fail}}
      - {given: {side_contact: false, E_pd: 10 kN}, expect: {status: fail}}
      - {given: {E_pd: 10 kN}, expect: {status: missing_input}}
      - {given: {E_pd: 0 kN}, expect: {status: not_applicable}}

  - id: greatest-passive-resistance
    refs: ["5.4.1.1(5)"]
    basis: derived
    title: {en: Bound on the passive resistance beside the footing, es: Cota del empuje pasivo junto a la zapata}
    applies: given(E_p) and (given(depth) or not (given(type) and type == "box"))
    assumption:
      en: The bound is three times Rankine's resistance, which leaves room for friction on the face and for its ends.
      es: La cota es el triple del empuje de Rankine, lo que deja margen para el rozamiento en la cara y para sus extremos.
    defines:
      h_side:
        - {when: given(depth), then: depth}
        - {otherwise: "min(B, L)"}
      E_p_max:
        - {when: bearing.model == "cohesive", then: 3 * L * (1 / 2 * soil.rho * g * h_side**2 + 2 * soil.c_d * h_side)}
        - {otherwise: 3 * L * 1 / 2 * soil.rho * g * h_side**2 * tan(45 deg + soil.phi / 2)**2}
    examples:
      - given: {E_p: 1 kN, soil.type: dense_sand, soil.phi: 30 deg, soil.rho: 2000 kg/m3, B: 2 m, L: 3 m}
        expect: {h_side: 2 m, E_p_max: 1059.5 kN}
      - given: {E_p: 1 kN, soil.type: clay, soil.c_d: 50 kPa, soil.rho: 2000 kg/m3, depth: 2 m, L: 3 m}
        expect: {h_side: 2 m, E_p_max: 2153.2 kN}

  - id: passive-resistance-fits-the-sides
    refs: ["5.4.1.1(5)"]
    basis: derived
    title: {en: The given passive resistance fits the size of the footing, es: El empuje pasivo dado concuerda con el tamaño de la zapata}
    applies: known(E_p_max) and E_pd > 0 kN
    guard: E_p <= E_p_max
    says:
      en: E_p is {E_p}, but {h_side} of soil against the footing gives at most {E_p_max}.
      es: E_p es {E_p}, pero {h_side} de suelo contra la zapata dan como mucho {E_p_max}.
    examples:
      - {given: {E_p: 500 kN, E_p_max: 500 kN}, expect: {status: computed}}
      - {given: {E_p: 505 kN, E_p_max: 500 kN}, expect: {status: doubtful}}
