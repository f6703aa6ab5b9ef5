code: EN1992-1-1
scope: concrete
topic: {en: Crack width, es: Abertura de fisura}
basis: secondary
applies: crack_control == "calculation"
clauses:
  - id: effective-area
    refs: ["7.3.2(3)"]
    title: {en: Concrete in tension around the bars, es: Hormigón traccionado que rodea a las barras}
    applies: x < d
    defines:
      h_c_ef:
        - {when: x == 0, then: "min(2.5 * (h - d), h / 2)"}
        - {when: x > 0, then: "min(2.5 * (h - d), (h - x) / 3)"}
    examples:
      - {given: {x: 0 mm, h: 400 mm, d: 350 mm}, expect: {h_c_ef: 125 mm}}
      - {given: {x: 0 mm, h: 200 mm, d: 150 mm}, expect: {h_c_ef: 100 mm}}
      - {given: {x: 100 mm, h: 400 mm, d: 350 mm}, expect: {h_c_ef: 100 mm}}
      - {given: {x: 100 mm, h: 700 mm, d: 650 mm}, expect: {h_c_ef: 125 mm}}

  - id: effective-ratio
    refs: ["7.3.4(2)"]
    equation: "7.10"
    title: {en: "Effective steel ratio, without tendons", es: "Cuantía eficaz, sin contar los tendones"}
    applies: x < d
    defines: {rho_p_eff: A_s / h_c_ef}
    examples:
      - {given: {A_s: 2000 mm2/m, h_c_ef: 125 mm}, expect: {rho_p_eff: 0.016}}

  - id: long-load-by-default
    refs: ["7.3.4(2)"]
    title: {en: The load is long-lasting unless the design says otherwise, es: La carga es de larga duración salvo que el proyecto indique otra cosa}
    defines: {duration: long}
    examples:
      - expect: {duration: long}

  - id: duration-factor
    refs: ["7.3.4(2)"]
    title: {en: Factor for the duration of the load, es: Coeficiente de duración de la carga}
    defines:
      k_t:
        - {when: duration == "long", then: 0.4}
        - {when: duration == "short", then: 0.6}
    examples:
      - expect: {k_t: 0.4}
      - {given: {duration: short}, expect: {k_t: 0.6}}

  - id: crack-strain
    refs: ["7.3.4(2)"]
    equation: "7.9"
    title: {en: Mean strain that opens the crack, es: Deformación media que abre la fisura}
    applies: x < d
    defines:
      eps_cr: max((sigma_s - k_t * f_ct_eff / rho_p_eff * (1 + alpha_e * rho_p_eff)) / E_s, 0.6 * sigma_s / E_s)
    examples:
      - {given: {sigma_s: 250 MPa, f_ct_eff: 3 MPa, rho_p_eff: 0.02, alpha_e: 6}, expect: {eps_cr: 0.000914}}
      - {given: {sigma_s: 100 MPa, f_ct_eff: 3 MPa, rho_p_eff: 0.02, alpha_e: 6}, expect: {eps_cr: 0.0003}}

  - id: bond-factor
    refs: ["7.3.4(3)"]
    title: {en: Factor for the bond of the bars, es: Coeficiente de adherencia de las barras}
    defines:
      k_1:
        - {when: bar_surface == "ribbed", then: 0.8}
        - {when: bar_surface == "plain", then: 1.6}
    examples:
      - {given: {bar_surface: ribbed}, expect: {k_1: 0.8}}
      - {given: {bar_surface: plain}, expect: {k_1: 1.6}}

  - id: strain-distribution-factor
    refs: ["7.3.4(3)"]
    title: {en: Factor for the distribution of strain, es: Coeficiente de distribución de deformaciones}
    defines:
      k_2:
        - {when: x > 0, then: 0.5}
        # (ε1 + ε2) / 2ε1, with the strains of the two faces written in terms of the forces
        - {when: x == 0 and stress_source != "given" and M > 0, then: N / (N + M / e_t), equation: "7.13", basis: derived}
        - {otherwise: 1.0}
    examples:
      - {given: {x: 50 mm}, expect: {k_2: 0.5}}
      - {given: {N: 400 kN/m, M: 20 kN*m/m, h: 400 mm, cover: 40 mm, bar: 20 mm}, expect: {k_2: 0.69231}}
      - {given: {x: 0 mm, M: 0 kN*m/m}, expect: {k_2: 1}}
      - {given: {x: 0 mm, stress_source: given}, expect: {k_2: 1}}

  - id: cover-factor
    refs: ["7.3.4(3)"]
    kind: parameter
    title: {en: Factor on the cover in the crack spacing, es: Coeficiente del recubrimiento en la separación de fisuras}
    defines: {k_3: 3.4}
    examples:
      - expect: {k_3: 3.4}

  - id: bond-term-factor
    refs: ["7.3.4(3)"]
    kind: parameter
    title: {en: Factor on the bond term of the crack spacing, es: Coeficiente del término de adherencia en la separación de fisuras}
    defines: {k_4: 0.425}
    examples:
      - expect: {k_4: 0.425}

  - id: crack-spacing
    refs: ["7.3.4(3)"]
    title: {en: Largest spacing of the cracks, es: Separación máxima de las fisuras}
    applies: x < d
    defines:
      s_r_max:
        - when: spacing <= 5 * (cover + bar / 2)
          then: k_3 * cover + k_1 * k_2 * k_4 * bar / rho_p_eff
          equation: "7.11"
        - when: spacing > 5 * (cover + bar / 2)
          then: 1.3 * (h - x)
          equation: "7.14"
          warning:
            en: The bars are far apart, so (7.14) is used. In a thin member it can give less than (7.11) would with closer bars.
            es: Las barras están muy separadas y se usa (7.14). En piezas delgadas puede dar menos que (7.11) con barras más juntas.
    examples:
      - given: {spacing: 250 mm, cover: 40 mm, bar: 20 mm, k_1: 0.8, k_2: 0.5, k_3: 3.4, k_4: 0.425, rho_p_eff: 0.01}
        expect: {s_r_max: 476 mm}
      - {given: {spacing: 250.5 mm, cover: 40 mm, bar: 20 mm, h: 400 mm, x: 100 mm}, expect: {s_r_max: 390 mm}}

  - id: crack-width
    refs: ["7.3.4(1)"]
    title: {en: Width of the crack, es: Abertura de la fisura}
    valid: x < d or (x <= h and sigma_s == 0)
    outside:
      en: The compression zone cannot exceed the thickness, nor hold bars in tension
      es: La zona comprimida no puede superar el espesor ni contener barras traccionadas
    defines:
      w_k:
        - {when: x < d, then: s_r_max * eps_cr, equation: "7.8"}
        - {when: x >= d, then: 0 mm, basis: derived}
    examples:
      - {given: {x: 0 mm, d: 350 mm, s_r_max: 400 mm, eps_cr: 0.0005}, expect: {w_k: 0.2 mm}}
      - {given: {x: 360 mm, d: 350 mm, h: 400 mm, sigma_s: 0 MPa}, expect: {w_k: 0 mm}}
      - {given: {x: 360 mm, d: 350 mm, h: 400 mm, sigma_s: 100 MPa}, expect: {w_k: out_of_range}}

  - id: crack-limit
    refs: ["7.3.1(5)"]
    covers: cracking
    title: {en: The crack is narrow enough for the exposure, es: La abertura de fisura es admisible para la exposición}
    check: w_k <= w_max
    examples:
      - {given: {w_k: 0.15 mm, w_max: 0.3 mm}, expect: {status: pass, utilisation: 0.5}}
      - {given: {w_k: 0.303 mm, w_max: 0.3 mm}, expect: {status: fail}}
      - {given: {crack_control: bar_limits}, expect: {status: not_applicable}}
