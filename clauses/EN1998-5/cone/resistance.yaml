# Boulanger and Idriss (2014), with an atmospheric pressure of 100 kPa.
code: EN1998-5
scope: cpt
topic: {en: Liquefaction by cone test, es: Licuefacción por ensayo de cono}
basis: secondary
applies: has(cpt)
clauses:
  - id: soil-behaviour-index
    refs: ["B.3"]
    title:
      en: "Soil behaviour type index, with the stress exponent of Robertson and Wride (1998)"
      es: "Índice de comportamiento del suelo, con el exponente de tensiones de Robertson y Wride (1998)"
    applies: is_read
    defines:
      F_r: max(f_s / (q_t - sigma_v0), 0.1 %)
      I_c_clay: >-
        sqrt((3.47 - log10(max((q_t - sigma_v0) / (100 kPa) * (100 kPa / sigma_test_eff), 1)))**2
        + (1.22 + log10(F_r / (1 %)))**2)
      I_c_sand: >-
        sqrt((3.47 - log10(max((q_t - sigma_v0) / (100 kPa) * (100 kPa / sigma_test_eff)**0.5, 1)))**2
        + (1.22 + log10(F_r / (1 %)))**2)
      I_c:
        - {when: I_c_clay > 2.6, then: I_c_clay}
        - {when: I_c_clay <= 2.6 and I_c_sand <= 2.6, then: I_c_sand}
        - otherwise: >-
            sqrt((3.47 - log10(max((q_t - sigma_v0) / (100 kPa) * (100 kPa / sigma_test_eff)**0.75, 1)))**2
            + (1.22 + log10(F_r / (1 %)))**2)
    examples:
      - given:
          cpt:
            - {q_c: 5000 kPa, f_s: 30 kPa, sigma_v0: 95 kPa, sigma_v0_eff: 60 kPa}
            - {q_c: 5000 kPa, f_s: 0 kPa, sigma_v0: 95 kPa, sigma_v0_eff: 60 kPa}
            - {q_c: 170 kPa, f_s: 2 kPa, sigma_v0: 100 kPa, sigma_v0_eff: 90 kPa}
            - {q_c: 2000 kPa, f_s: 4.1 kPa, sigma_v0: 230 kPa, sigma_v0_eff: 200 kPa}
            - {q_c: 2000 kPa, f_s: 4.97 kPa, sigma_v0: 230 kPa, sigma_v0_eff: 200 kPa}
            - {q_c: 2000 kPa, f_s: 63.87 kPa, sigma_v0: 60 kPa, sigma_v0_eff: 30 kPa}
            - {q_c: 2000 kPa, f_s: 68.38 kPa, sigma_v0: 60 kPa, sigma_v0_eff: 30 kPa}
        expect:
          F_r: [0.61162 %, 0.1 %, 2.8571 %, 0.23164 %, 0.28079 %, 3.2923 %, 3.5247 %]
          I_c_clay: [1.8544, 1.573, 3.8535, 2.5899, 2.6101, 2.4025, 2.4241]
          I_c_sand: [1.9485, 1.6829, 3.8535, 2.4436, 2.4649, 2.59, 2.61]
          I_c: [1.9485, 1.6829, 3.8535, 2.4436, 2.6101, 2.59, 2.5153]

  - id: fines-from-cone
    refs: ["B.3"]
    title: {en: Fines content from the behaviour index, es: Contenido de finos según el índice de comportamiento}
    applies: is_read
    defines:
      fines: min(max(80 * I_c - 137, 0), 100) * 1 %
    examples:
      - given: {cpt: [{is_read: true, I_c: 1.5}, {is_read: true, I_c: 2}, {is_read: true, I_c: 3.2}]}
        expect: {fines: [0 %, 23 %, 100 %]}

  # The exponent depends on the result, so it is solved for. A checker verifies m = 1.338 − 0.249 q_c1Ncs^0.264.
  - id: clean-sand-cone-resistance
    refs: ["B.3"]
    title:
      en: Cone resistance normalised for overburden, and that of the clean sand that resists as much
      es: Resistencia por punta normalizada por sobrecarga, y la de la arena limpia de igual resistencia
    applies: is_read
    defines:
      k_fines: exp(1.63 - 9.7 / (fines / (1 %) + 2) - (15.7 / (fines / (1 %) + 2))**2)
      m: >-
        consistent_exponent(11.9 * k_fines, (1 + k_fines / 14.6) * q_c / (100 kPa), 100 kPa / sigma_test_eff, 1.7,
        1.338, 0.249, 0.264, 21, 254)
      q_c1N: min((100 kPa / sigma_test_eff)**m, 1.7) * q_c / (100 kPa)
      q_c1Ncs: q_c1N + (11.9 + q_c1N / 14.6) * k_fines
    examples:
      - given:
          cpt:
            - {is_read: true, q_c: 5000 kPa, fines: 20 %, sigma_test_eff: 60 kPa}
            - {is_read: true, q_c: 4000 kPa, fines: 10 %, sigma_test_eff: 15 kPa}
            - {is_read: true, q_c: 1000 kPa, fines: 8 %, sigma_test_eff: 150 kPa}
            - {is_read: true, q_c: 45000 kPa, fines: 35 %, sigma_test_eff: 200 kPa}
        expect:
          k_fines: [1.9735, 0.41063, 0.16449, 3.2798]
          m: [0.505, 0.56013, 0.78176, 0.26382]
          q_c1N: [64.715, 68, 7.2835, 374.79]
          q_c1Ncs: [96.947, 74.799, 9.323, 498.02]

  - id: readings-that-may-liquefy
    refs: ["B.3"]
    title:
      en: Sand-like soil with pore pressure may liquefy, unless it is beyond the end of the curve
      es: El suelo arenoso con presión intersticial puede licuar, salvo que rebase el final de la curva
    defines:
      saturated_sand: sigma_v0_eff < sigma_v0 and is_read and I_c <= 2.6
      may_liquefy: saturated_sand and q_c1Ncs <= 254
    examples:
      - given:
          cpt:
            - &sand {is_read: true, sigma_v0: 90 kPa, sigma_v0_eff: 89 kPa, I_c: 2.6, q_c1Ncs: 254}
            - {<<: *sand, q_c1Ncs: 255}
            - {<<: *sand, I_c: 2.61}
            - {<<: *sand, sigma_v0_eff: 90 kPa}
        expect: {saturated_sand: [true, true, false, false], may_liquefy: [true, false, false, false]}

  - id: critical-ratio-from-cone
    refs: ["B.3"]
    title: {en: Critical stress ratio from the cone resistance, es: Razón de tensiones crítica a partir de la resistencia por punta}
    applies: may_liquefy
    assumption:
      en: The curve of Boulanger and Idriss (2014) is the cone chart. The demand and the magnitude factor are those of the standard, with no reduction for depth and no factor for overburden.
      es: La curva de Boulanger e Idriss (2014) hace de gráfico del cono. La solicitación y el factor de magnitud son los de la norma, sin reducción por profundidad ni factor de sobrecarga.
    defines:
      CRR_75: exp(q_c1Ncs / 113 + (q_c1Ncs / 1000)**2 - (q_c1Ncs / 140)**3 + (q_c1Ncs / 137)**4 - 2.8)
      CRR: site.CM * CRR_75
    examples:
      - given: {site.CM: 1.3, cpt: [{may_liquefy: true, q_c1Ncs: 80}, {may_liquefy: true, q_c1Ncs: 200}]}
        expect: {CRR_75: [0.11579, 1.8896], CRR: [0.15053, 2.4565]}
