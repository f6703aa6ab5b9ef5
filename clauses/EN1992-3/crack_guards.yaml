# When a narrow crack on paper cannot be trusted.
code: EN1992-3
scope: concrete
topic: {en: Crack width, es: Abertura de fisura}
basis: derived
clauses:
  - id: strictest-width
    refs: ["7.3.4"]
    title: {en: Strictest of the limits on the crack width, es: Límite más estricto de la abertura de fisura}
    applies: crack_control == "bar_limits" or (x < d and spacing > 5 * (cover + bar / 2))
    defines:
      w_limit:
        - {when: tightness_class == 1 and through_cracks, then: "min(w_max, w_k1)"}
        - {otherwise: w_max}
    examples:
      - {given: {crack_control: bar_limits, tightness_class: 1, through_cracks: true, w_max: 0.3 mm, w_k1: 0.1 mm}, expect: {w_limit: 0.1 mm}}
      - {given: {crack_control: calculation, x: 0 mm, d: 250 mm, spacing: 250.5 mm, cover: 40 mm, bar: 20 mm, tightness_class: 0, w_max: 0.3 mm}, expect: {w_limit: 0.3 mm}}
      - {given: {crack_control: calculation, x: 0 mm, d: 250 mm, spacing: 250 mm, cover: 40 mm, bar: 20 mm}, expect: {status: not_applicable}}

  - id: width-by-bond
    refs: ["7.3.4"]
    title: {en: Crack width by (7.11) although the bars are far apart, es: Abertura de fisura según (7.11) aunque las barras estén muy separadas}
    applies: crack_control == "calculation" and x < d and spacing > 5 * (cover + bar / 2)
    defines:
      s_r_bond: k_3 * cover + k_1 * k_2 * k_4 * bar / rho_p_eff
      w_k_bond:
        - {when: known(w_k_total), then: w_k_total * s_r_bond / s_r_max}
        - {otherwise: w_k * s_r_bond / s_r_max}
    examples:
      - given: &sparse {x: 0 mm, d: 250 mm, spacing: 250.5 mm, cover: 40 mm, bar: 20 mm, k_1: 0.8, k_2: 1, rho_p_eff: 0.01, s_r_max: 408 mm, w_k: 0.1 mm}
        expect: {s_r_bond: 816 mm, w_k_bond: 0.2 mm}
      - {given: {<<: *sparse, w_k_total: 0.15 mm}, expect: {w_k_bond: 0.3 mm}}
      - {given: {<<: *sparse, spacing: 250 mm}, expect: {status: not_applicable}}

  - id: fewer-bars-do-not-help
    refs: ["7.3.4"]
    title: {en: The crack is narrow enough without the help of (7.14), es: La fisura es admisible sin la ayuda de (7.14)}
    applies: crack_control == "calculation" and x < d and spacing > 5 * (cover + bar / 2) and s_r_bond > s_r_max
    guard: w_k_bond <= w_limit
    says:
      en: The bars are so far apart that (7.14) ignores them; by (7.11) the crack is {w_k_bond} wide, against a limit of {w_limit}.
      es: Las barras están tan separadas que (7.14) las ignora; según (7.11) la fisura mide {w_k_bond}, frente a un límite de {w_limit}.
    examples:
      - {given: {<<: *sparse, w_limit: 0.2 mm}, expect: {status: computed}}
      - {given: {<<: *sparse, w_limit: 0.199 mm}, expect: {status: doubtful}}
      - {given: {<<: *sparse, spacing: 250 mm, s_r_bond: 816 mm}, expect: {status: not_applicable}}

  # The figures approximate (7.8). Even with the concrete's full help, 0.6 σ_s/E_s opens the crack.
  - id: chart-reading-is-credible
    refs: ["7.3.3"]
    title: {en: The limits read from the figures agree with a calculated width, es: Los límites leídos en las figuras concuerdan con una abertura calculada}
    applies: crack_control == "bar_limits" and x == 0 and known(sigma_s)
    guard: 0.34 * bar * min(2.5 * (h - d), h / 2) / A_s * 0.6 * sigma_s / E_s <= 1.5 * w_limit
    says:
      en: Bars of {bar} at {sigma_s} open a crack of at least {0.34 * bar * min(2.5 * (h - d), h / 2) / A_s * 0.6 * sigma_s / E_s}, against a limit of {w_limit}.
      es: Las barras de {bar} a {sigma_s} abren una fisura de al menos {0.34 * bar * min(2.5 * (h - d), h / 2) / A_s * 0.6 * sigma_s / E_s}, frente a un límite de {w_limit}.
    examples:
      - given: &tie {crack_control: bar_limits, x: 0 mm, bar: 20 mm, h: 300 mm, d: 250 mm, A_s: 1700 mm2/m, sigma_s: 200 MPa, w_limit: 0.2 mm}
        expect: {status: computed}
      - {given: {<<: *tie, sigma_s: 201 MPa}, expect: {status: doubtful}}
      - {given: {<<: *tie, h: 250 mm, d: 190 mm}, expect: {status: computed}}
      - {given: {<<: *tie, h: 251 mm, d: 190 mm}, expect: {status: doubtful}}

  - id: something-loads-the-section
    refs: ["7.3.4"]
    title: {en: A force or a restraint acts on the section, es: Sobre la sección actúa algún esfuerzo o coacción}
    applies: restraint == "none" and stress_source == "forces" and known(N) and known(M)
    guard: N != 0 kN/m or M > 0 kN*m/m
    says:
      en: The forces are {N} and {M} and there is no restraint, but a member that holds something is loaded by it.
      es: Los esfuerzos son {N} y {M} y no hay coacción, pero un elemento que contiene algo recibe su carga.
    examples:
      - {given: {restraint: none, N: 0 kN/m, M: 0.1 kN*m/m}, expect: {status: computed}}
      - {given: {restraint: none, N: 0 kN/m, M: 0 kN*m/m}, expect: {status: doubtful}}

  - id: tensile-strength-fits-the-class
    refs: ["7.3.4"]
    title: {en: The strength at cracking fits the class of the concrete, es: La resistencia al fisurarse concuerda con la clase del hormigón}
    applies: given(f_ct_eff) and known(f_ctm) and not known(f_ctmT)
    guard: 0.4 * f_ctm <= f_ct_eff <= 1.3 * f_ctm
    says:
      en: The tensile strength at cracking is {f_ct_eff}, but this concrete has from {0.4 * f_ctm} when young to {1.3 * f_ctm}.
      es: La resistencia a tracción al fisurarse es de {f_ct_eff}, pero este hormigón tiene desde {0.4 * f_ctm} a edad temprana hasta {1.3 * f_ctm}.
    examples:
      - {given: {f_ctm: 3 MPa, f_ct_eff: 1.2 MPa}, expect: {status: computed}}
      - {given: {f_ctm: 3 MPa, f_ct_eff: 1.19 MPa}, expect: {status: doubtful}}
      - {given: {f_ctm: 3 MPa, f_ct_eff: 3.9 MPa}, expect: {status: computed}}
      - {given: {f_ctm: 3 MPa, f_ct_eff: 3.92 MPa}, expect: {status: doubtful}}

  - id: edge-restraint-is-real
    refs: ["L.2(101)"]
    title: {en: A given restraint factor fits a member cast on its base, es: El coeficiente de coacción dado corresponde a un elemento hormigonado sobre su base}
    applies: restraint == "edge" and given(R_ax) and element == "wall" and restraint_level == "base"
    guard: R_ax >= 0.2
    says:
      en: The restraint factor is {R_ax}, but Table L.1 gives 0.5 at the base of a wall.
      es: El coeficiente de coacción es {R_ax}, pero la tabla L.1 da 0,5 en la base de un muro.
    examples:
      - {given: {restraint: edge, R_ax: 0.2}, expect: {status: computed}}
      - {given: {restraint: edge, R_ax: 0.199}, expect: {status: doubtful}}

  - id: free-contraction-is-credible
    refs: ["M.1(101)"]
    title: {en: A member cast against hardened concrete contracts, es: Un elemento hormigonado contra hormigón endurecido se acorta}
    applies: restraint == "edge" and known(eps_free)
    guard: eps_free >= 100e-6
    says:
      en: The free contraction is {eps_free}, less than that of cooling by 10 °C with no shrinkage at all.
      es: El acortamiento libre es de {eps_free}, menor que el de un enfriamiento de 10 °C sin retracción alguna.
    examples:
      - {given: {restraint: edge, eps_free: 100 microstrain}, expect: {status: computed}}
      - {given: {restraint: edge, eps_free: 99.5 microstrain}, expect: {status: doubtful}}

  - id: class-3-needs-a-barrier
    refs: ["7.3.1(111)"]
    topic: {en: Tightness, es: Estanquidad}
    title: {en: "Class 3: the design has a liner or prestress", es: "Clase 3: el proyecto tiene revestimiento o pretensado"}
    applies: tightness_class == 3
    guard: liner or prestress != "none"
    says:
      en: Class 3 allows no leak at all, but the member has neither a liner nor prestress.
      es: La clase 3 no admite fuga alguna, pero el elemento no tiene revestimiento ni pretensado.
    examples:
      - {given: {tightness_class: 3, liner: true}, expect: {status: computed}}
      - {given: {tightness_class: 3, prestress: none}, expect: {status: doubtful}}

  - id: wet-concrete-is-exposed
    refs: ["7.3.1(111)"]
    title: {en: The exposure fits concrete that holds water, es: La exposición corresponde a un hormigón que contiene agua}
    applies: known(contents) and contents == "water" and known(exposure)
    guard: exposure != "X0"
    says:
      en: Class X0 is for very dry reinforced concrete, but this member holds water.
      es: La clase X0 es para hormigón armado muy seco, pero este elemento contiene agua.
    examples:
      - {given: {contents: water, exposure: XC2}, expect: {status: computed}}
      - {given: {contents: water, exposure: X0}, expect: {status: doubtful}}

  # Durability classes are national, so this is a floor well under the usual C25/30 to C35/45.
  - id: concrete-is-strong-enough-to-last
    refs: ["7.3.1(111)"]
    title: {en: The strength class fits the exposure, es: La clase resistente corresponde a la exposición}
    applies: given(f_ck) and known(exposure) and exposure != "X0"
    guard: f_ck >= 20 MPa or (f_ck >= 16 MPa and exposure in ("XC1", "XC2"))
    says:
      en: Concrete of {f_ck} is too porous to protect its bars in class {exposure}.
      es: Un hormigón de {f_ck} es demasiado poroso para proteger sus armaduras en la clase {exposure}.
    examples:
      - {given: {f_ck: 20 MPa, exposure: XC4}, expect: {status: computed}}
      - {given: {f_ck: 19.9 MPa, exposure: XC4}, expect: {status: doubtful}}
      - {given: {f_ck: 16 MPa, exposure: XC2}, expect: {status: computed}}
      - {given: {f_ck: 15.9 MPa, exposure: XC2}, expect: {status: doubtful}}
