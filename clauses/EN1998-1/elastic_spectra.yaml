code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: secondary
clauses:
  - id: damping-correction
    refs: ["3.2.2.2(3)"]
    equation: "3.6"
    title: {en: Correction of the spectrum for damping, es: Corrección del espectro por amortiguamiento}
    defines:
      eta(xi): max(sqrt(10 % / (5 % + xi)), 0.55)
    examples:
      - expect: {eta(5 %): 1, eta(0.5 %): 1.3484, eta(10 %): 0.8165, eta(30 %): 0.55}

  - id: elastic-spectrum
    refs: ["3.2.2.2(1)"]
    title: {en: Horizontal elastic spectrum, es: Espectro elástico horizontal}
    valid: T >= 0 s and T_B <= T_C <= T_D
    defines:
      Se(T, xi):
        - {when: T <= T_B, then: a_g * S * S_T * (1 + T / T_B * (2.5 * eta(xi) - 1)), equation: "3.2"}
        - {when: T_B < T <= T_C, then: a_g * S * S_T * 2.5 * eta(xi), equation: "3.3"}
        - {when: T_C < T <= T_D, then: a_g * S * S_T * 2.5 * eta(xi) * T_C / T, equation: "3.4"}
        - {when: T_D < T <= 4 s, then: a_g * S * S_T * 2.5 * eta(xi) * T_C * T_D / T**2, equation: "3.5"}
        - when: T > 4 s and long_period == "continued"
          then: a_g * S * S_T * 2.5 * eta(xi) * T_C * T_D / T**2
          equation: "3.5"
          assumption:
            en: "(3.5) is given up to 4 s and is continued beyond, on the safe side. For Annex A, set site.long_period: annex_a."
            es: "(3.5) se da hasta 4 s y se prolonga, del lado de la seguridad. Para el anexo A, ponga site.long_period: annex_a."
        - {when: T > 4 s and long_period == "annex_a", then: SDe(T, xi) * (2 * pi / T)**2, equation: "3.7"}
    examples:
      - given: &site {a_g: 2 m/s2, S: 1.2, T_B: 0.15 s, T_C: 0.5 s, T_D: 2 s}
        expect:
          Se(0 s, 5 %): 2.4 m/s2
          Se(0.075 s, 10 %): 3.6495 m/s2
          Se(0.3 s, 10 %): 4.899 m/s2
          Se(1 s, 10 %): 2.4495 m/s2
          Se(3 s, 10 %): 0.5443 m/s2
          Se(4.02 s, 5 %): 0.3713 m/s2
          Se(5 s, 0.5 %): 0.3236 m/s2
          Se(-1 s, 5 %): out_of_range
      - given: {<<: *site, S_T: 1.4}
        expect:
          Se(0 s, 5 %): 3.36 m/s2
          Se(0.3 s, 5 %): 8.4 m/s2
          Se(1 s, 5 %): 4.2 m/s2
          Se(4 s, 5 %): 0.525 m/s2
          Se(5 s, 5 %): 0.336 m/s2
      - given: {<<: *site, long_period: annex_a, T_E: 5 s, T_F: 10 s}
        expect: {"Se(7.5 s, 5 %)": 0.07369 m/s2, "Se(4.02 s, 5 %)": 0.3713 m/s2}

  - id: vertical-spectrum
    refs: ["3.2.2.3(1)"]
    title: {en: Vertical elastic spectrum, es: Espectro elástico vertical}
    valid: 0 s <= T <= 4 s and T_Bv <= T_Cv <= T_Dv
    defines:
      Sve(T, xi):
        - {when: T <= T_Bv, then: a_vg * S_T * (1 + T / T_Bv * (3.0 * eta(xi) - 1)), equation: "3.8"}
        - {when: T_Bv < T <= T_Cv, then: a_vg * S_T * 3.0 * eta(xi), equation: "3.9"}
        - {when: T_Cv < T <= T_Dv, then: a_vg * S_T * 3.0 * eta(xi) * T_Cv / T, equation: "3.10"}
        - {when: T > T_Dv, then: a_vg * S_T * 3.0 * eta(xi) * T_Cv * T_Dv / T**2, equation: "3.11"}
    examples:
      - given: {a_vg: 1.8 m/s2, T_Bv: 0.05 s, T_Cv: 0.15 s, T_Dv: 1 s}
        expect:
          Sve(0.025 s, 5 %): 3.6 m/s2
          Sve(0.1 s, 10 %): 4.409 m/s2
          Sve(0.5 s, 5 %): 1.62 m/s2
          Sve(4 s, 5 %): 0.050625 m/s2
          Sve(4.02 s, 5 %): out_of_range
