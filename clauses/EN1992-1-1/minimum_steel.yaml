code: EN1992-1-1
scope: concrete
topic: {en: Minimum reinforcement, es: Armadura mínima}
basis: secondary
clauses:
  - id: size-factor
    refs: ["7.3.2(2)"]
    title: {en: Self-equilibrating stresses lower the cracking force of thick members, es: Las tensiones autoequilibradas reducen el esfuerzo de fisuración de las piezas gruesas}
    defines:
      k:
        - {when: h <= 300 mm, then: 1.0}
        - {when: 300 mm < h < 800 mm, then: 1.0 - 0.35 * (h - 300 mm) / (500 mm)}
        - {when: h >= 800 mm, then: 0.65}
    examples:
      - {given: {h: 300 mm}, expect: {k: 1}}
      - {given: {h: 305 mm}, expect: {k: 0.9965}}
      - {given: {h: 790 mm}, expect: {k: 0.657}}
      - {given: {h: 800 mm}, expect: {k: 0.65}}

  - id: axial-force-factor
    refs: ["7.3.2(2)"]
    title: {en: Effect of an axial force on the stresses before cracking, es: Efecto del axil en las tensiones previas a la fisuración}
    applies: x > 0
    defines:
      h_star: min(h, 1 m)
      k_N:
        - {when: N <= 0, then: 1.5}
        - {when: N > 0, then: 2 * h_star / (3 * h)}
    examples:
      - {given: {h: 400 mm, N: -100 kN/m}, expect: {h_star: 400 mm, k_N: 1.5}}
      - {given: {h: 1200 mm, N: 100 kN/m}, expect: {h_star: 1 m, k_N: 0.55556}}

  - id: distribution-factor
    refs: ["7.3.2(2)"]
    title: {en: Factor for the stress distribution before cracking, es: Coeficiente de distribución de tensiones antes de fisurar}
    defines:
      k_c:
        - {when: x == 0, then: 1.0}
        - {when: x > 0, then: "min(max(0.4 * (1 + (N / h) / (k_N * (h / h_star) * f_ct_eff)), 0), 1)", equation: "7.2"}
    examples:
      - {given: {x: 0 mm}, expect: {k_c: 1}}
      - {given: {x: 90 mm, h: 400 mm, N: 0 kN/m, f_ct_eff: 3 MPa}, expect: {k_c: 0.4}}
      - {given: {x: 90 mm, h: 400 mm, N: 200 kN/m, f_ct_eff: 3 MPa}, expect: {k_c: 0.5}}
      - {given: {x: 90 mm, h: 400 mm, N: -900 kN/m, f_ct_eff: 3 MPa}, expect: {k_c: 0.2}}
      - {given: {x: 90 mm, h: 400 mm, N: -2000 kN/m, f_ct_eff: 3 MPa}, expect: {k_c: 0}}
      - {given: {x: 20 mm, h: 400 mm, N: 1600 kN/m, f_ct_eff: 3 MPa}, expect: {k_c: 1}}

  - id: tension-zone
    refs: ["7.3.2(2)"]
    title: {en: Concrete in tension that one face's bars answer for, es: Hormigón traccionado que corresponde a la armadura de una cara}
    defines:
      A_ct:
        - {when: x == 0, then: h / 2}
        - {when: x > 0 and N / h < f_ct_eff / 2, then: h * f_ct_eff / (2 * (f_ct_eff - N / h)), basis: derived}
        - {when: x > 0 and N / h >= f_ct_eff / 2, then: h, basis: derived}
    examples:
      - {given: {x: 0 mm, h: 400 mm}, expect: {A_ct: 200000 mm2/m}}
      - {given: {x: 90 mm, h: 400 mm, N: -400 kN/m, f_ct_eff: 3 MPa}, expect: {A_ct: 150000 mm2/m}}
      - {given: {x: 90 mm, h: 400 mm, N: 594 kN/m, f_ct_eff: 3 MPa}, expect: {A_ct: 396040 mm2/m}}
      - {given: {x: 90 mm, h: 400 mm, N: 600 kN/m, f_ct_eff: 3 MPa}, expect: {A_ct: 400000 mm2/m}}

  - id: minimum-area
    refs: ["7.3.2(2)"]
    equation: "7.1"
    title: {en: Area of bars that carries the cracking force at yield, es: Armadura que resiste el esfuerzo de fisuración sin plastificar}
    defines: {A_s_min: k_c * k * f_ct_eff * A_ct / f_yk}
    examples:
      - {given: {x: 0 mm, h: 400 mm, f_ct_eff: 2.9 MPa, f_yk: 500 MPa}, expect: {A_s_min: 1078.8 mm2/m}}

  - id: minimum-steel
    refs: ["7.3.2(1)"]
    covers: cracking
    title: {en: Each face has the minimum reinforcement, es: Cada cara tiene la armadura mínima}
    check: A_s_min <= A_s
    examples:
      - {given: {A_s_min: 1000 mm2/m, A_s: 1250 mm2/m}, expect: {status: pass, utilisation: 0.8}}
      - {given: {A_s_min: 1000 mm2/m, A_s: 990 mm2/m}, expect: {status: fail}}
