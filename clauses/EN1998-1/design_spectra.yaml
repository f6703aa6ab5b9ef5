code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: secondary
clauses:
  - id: design-spectrum
    refs: ["3.2.2.5(4)"]
    title: {en: Horizontal design spectrum for elastic analysis, es: Espectro de cálculo horizontal para el análisis elástico}
    valid: T >= 0 s and T_B <= T_C <= T_D
    defines:
      Sd(T, q):
        - {when: T <= T_B, then: a_g * S * S_T * (2/3 + T / T_B * (2.5 / q - 2/3)), equation: "3.13"}
        - {when: T_B < T <= T_C, then: a_g * S * S_T * 2.5 / q, equation: "3.14"}
        - {when: T_C < T <= T_D, then: max(a_g * S * S_T * 2.5 / q * T_C / T, beta * a_g * S_T), equation: "3.15"}
        - {when: T > T_D, then: max(a_g * S * S_T * 2.5 / q * T_C * T_D / T**2, beta * a_g * S_T), equation: "3.16"}
    examples:
      - given: {a_g: 2 m/s2, S: 1.2, T_B: 0.15 s, T_C: 0.5 s, T_D: 2 s}
        expect:
          Sd(0.05 s, 1.5): 2.4 m/s2
          Sd(0.3 s, 1.5): 4 m/s2
          Sd(1 s, 1.5): 2 m/s2
          Sd(1.9 s, 6): 0.4 m/s2
          Sd(2.5 s, 1.5): 0.64 m/s2
          Sd(4 s, 1.5): 0.4 m/s2
          Sd(-1 s, 1.5): out_of_range

  - id: vertical-design-spectrum
    refs: ["3.2.2.5(5)"]
    basis: unconfirmed
    title: {en: Vertical design spectrum, with a_vg and no soil factor, es: Espectro de cálculo vertical, con a_vg y sin factor de suelo}
    valid: T >= 0 s and T_Bv <= T_Cv <= T_Dv
    defines:
      Svd(T, q):
        - {when: T <= T_Bv, then: a_vg * S_T * (2/3 + T / T_Bv * (2.5 / q - 2/3)), equation: "3.13"}
        - {when: T_Bv < T <= T_Cv, then: a_vg * S_T * 2.5 / q, equation: "3.14"}
        - {when: T_Cv < T <= T_Dv, then: max(a_vg * S_T * 2.5 / q * T_Cv / T, beta * a_vg * S_T), equation: "3.15"}
        - {when: T > T_Dv, then: max(a_vg * S_T * 2.5 / q * T_Cv * T_Dv / T**2, beta * a_vg * S_T), equation: "3.16"}
    examples:
      - given: {a_vg: 1.8 m/s2, T_Bv: 0.05 s, T_Cv: 0.15 s, T_Dv: 1 s}
        expect:
          Svd(0.02 s, 1.5): 1.92 m/s2
          Svd(0.1 s, 1.5): 3 m/s2
          Svd(0.5 s, 1.5): 0.9 m/s2
          Svd(1.1 s, 1.2): 0.4649 m/s2
          Svd(3 s, 1.5): 0.36 m/s2
          Svd(-1 s, 1.5): out_of_range
