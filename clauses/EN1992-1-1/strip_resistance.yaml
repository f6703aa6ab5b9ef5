# A strip of unit width with bars on its tension face. N is positive in tension.
# Expected moments come from a search for equilibrium, and shears from structuralcodes.
code: EN1992-1-1
scope: strip
topic: {en: Strength of the concrete section, es: Resistencia de la sección de hormigón}
basis: secondary
applies: has(concrete) or has(wall) or has(footing)
clauses:
  - id: material-factors
    refs: ["2.4.2.4(1)"]
    kind: parameter
    title: {en: "Partial factors of the materials, kept in an earthquake", es: "Coeficientes parciales de los materiales, que se mantienen con sismo"}
    defines: {gamma_C: 1.5, gamma_S: 1.15}
    examples:
      - parts: [concrete]
        expect: {gamma_C: 1.5, gamma_S: 1.15}

  - id: lasting-load-factor
    refs: ["3.1.6(1)"]
    kind: parameter
    title: {en: Factor for lasting loads on the compressive strength, es: Coeficiente de cansancio de la resistencia a compresión}
    defines: {alpha_cc: 1.0}
    examples:
      - parts: [concrete]
        expect: {alpha_cc: 1}

  - id: design-strength
    refs: ["3.1.6(1)"]
    equation: "3.15"
    title: {en: Design strength of the concrete, es: Resistencia de cálculo del hormigón}
    valid: 12 MPa <= f_ck <= 90 MPa
    outside: {en: Table 3.1 runs from C12 to C90, es: La tabla 3.1 abarca de C12 a C90}
    defines:
      f_cd(f_ck): alpha_cc * f_ck / gamma_C
    examples:
      - parts: [concrete]
        expect: {f_cd(12 MPa): 8 MPa, f_cd(90 MPa): 60 MPa, f_cd(11.9 MPa): out_of_range, f_cd(90.5 MPa): out_of_range}

  - id: stress-block
    refs: ["3.1.7(3)"]
    title: {en: Rectangular stress block and ultimate strain, es: Bloque rectangular de tensiones y deformación última}
    defines:
      block_depth(f_ck):
        - {when: f_ck <= 50 MPa, then: 0.8, equation: "3.19"}
        - {when: f_ck > 50 MPa, then: 0.8 - (f_ck - 50 MPa) / (400 MPa), equation: "3.20"}
      block_stress(f_ck):
        - {when: f_ck <= 50 MPa, then: f_cd(f_ck), equation: "3.21"}
        - {when: f_ck > 50 MPa, then: (1 - (f_ck - 50 MPa) / (200 MPa)) * f_cd(f_ck), equation: "3.22"}
      eps_cu(f_ck):
        - {when: f_ck <= 50 MPa, then: 0.35 %}
        - {when: f_ck > 50 MPa, then: 0.26 % + 3.5 % * ((90 MPa - f_ck) / (100 MPa))**4}
    examples:
      - parts: [concrete]
        expect: {block_depth(49.6 MPa): 0.8, block_stress(49.5 MPa): 33 MPa, eps_cu(49.6 MPa): 0.35 %}
      - parts: [concrete]
        expect: {block_depth(50.4 MPa): 0.799, block_stress(50.4 MPa): 33.533 MPa, eps_cu(50.4 MPa): 0.34607 %}
      - parts: [concrete]
        expect: {block_depth(90 MPa): 0.7, block_stress(90 MPa): 48 MPa, eps_cu(90 MPa): 0.26 %}

  - id: neutral-axis-at-failure
    refs: ["6.1(2)"]
    basis: derived
    title: {en: "Neutral axis at failure, with the bars yielding or elastic", es: "Fibra neutra en rotura, con las barras plastificadas o elásticas"}
    defines:
      # The root of f x = F (d − x) / x − N, where F is the bars' force at the concrete's ultimate strain.
      x_elastic(d, F, f, N): (sqrt((F + N)**2 + 4 * f * F * d) - (F + N)) / (2 * f)
      x_u(d, A_s, f_ck, f_yk, N): >-
        min((A_s * f_yk / gamma_S - N) / (block_depth(f_ck) * block_stress(f_ck)),
        x_elastic(d, A_s * 200 GPa * eps_cu(f_ck), block_depth(f_ck) * block_stress(f_ck), N))
    examples:
      - parts: [concrete]
        expect:
          x_elastic(250 mm, 1050 kN/m, 16 MPa, -3000 kN/m): 202.78 mm
          x_u(250 mm, 1500 mm2/m, 30 MPa, 500 MPa, 0 kN/m): 40.761 mm
          x_u(250 mm, 1500 mm2/m, 30 MPa, 500 MPa, -3000 kN/m): 202.78 mm

  - id: moment-at-failure
    refs: ["6.1(2)"]
    basis: derived
    title: {en: Moment of the stress block and the bars, es: Momento del bloque comprimido y de las barras}
    valid: 0 mm <= x <= h
    outside:
      en: The axial force alone yields the bars, or compresses the whole thickness at failure
      es: El axil plastifica por sí solo las barras, o comprime todo el espesor en rotura
    defines:
      M_block(h, d, x, f_ck, N): block_stress(f_ck) * block_depth(f_ck) * x * (d - block_depth(f_ck) * x / 2) + N * (d - h / 2)
    examples:
      - parts: [concrete]
        expect:
          M_block(300 mm, 250 mm, 50 mm, 30 MPa, 100 kN/m): 194 kN*m/m
          M_block(300 mm, 250 mm, 0 mm, 30 MPa, 100 kN/m): 10 kN*m/m
          M_block(300 mm, 250 mm, 301 mm, 30 MPa, 0 kN/m): out_of_range
          M_block(300 mm, 250 mm, -1 mm, 30 MPa, 0 kN/m): out_of_range

  - id: strip-moment-resistance
    refs: ["6.1(2)"]
    basis: derived
    title: {en: Moment resistance under an axial force, es: Momento resistente con un axil}
    defines:
      M_Rd(h, d, A_s, f_ck, f_yk, N): M_block(h, d, x_u(d, A_s, f_ck, f_yk, N), f_ck, N)
    assumption:
      en: The bars of the compressed face and the hardening of the steel are left out, which is on the safe side.
      es: Se prescinde de las barras de la cara comprimida y del endurecimiento del acero, del lado de la seguridad.
    examples:
      - parts: [concrete]
        expect:
          M_Rd(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 500 MPa, 0 kN/m): 152.41 kN*m/m
          M_Rd(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 500 MPa, 300 kN/m): 114.94 kN*m/m
          M_Rd(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 500 MPa, -500 kN/m): 204.86 kN*m/m
          M_Rd(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 500 MPa, -3000 kN/m): 247.96 kN*m/m
          M_Rd(300 mm, 250 mm, 1500 mm2/m, 70 MPa, 500 MPa, -5000 kN/m): 499.37 kN*m/m

  - id: shear-factors
    refs: ["6.2.2(1)"]
    kind: parameter
    title: {en: Factors of the shear resistance without links, es: Coeficientes de la resistencia a cortante sin cercos}
    defines: {C_Rd_c: 0.18 / gamma_C, k_cp: 0.15}
    examples:
      - parts: [concrete]
        expect: {C_Rd_c: 0.12, k_cp: 0.15}

  - id: shear-size-effect
    refs: ["6.2.2(1)"]
    title: {en: Thin members are stronger in shear, es: Las piezas delgadas resisten más tensión de cortante}
    defines:
      k_shear(d): min(1 + sqrt(200 mm / d), 2)
    examples:
      - parts: [concrete]
        expect: {k_shear(800 mm): 1.5, k_shear(150 mm): 2}

  - id: least-shear-strength
    refs: ["6.2.2(1)"]
    equation: 6.3N
    kind: parameter
    title: {en: Shear strength of lightly reinforced concrete, es: Resistencia a cortante del hormigón poco armado}
    defines:
      v_min(d, f_ck): 0.035 * k_shear(d)**1.5 * sqrt(f_ck / MPa) * MPa
    examples:
      - parts: [concrete]
        expect: {"v_min(200 mm, 25 MPa)": 0.49497 MPa}

  - id: strip-shear-resistance
    refs: ["6.2.2(1)"]
    equation: "6.2"
    title: {en: Shear resistance without links, es: Cortante resistente sin cercos}
    defines:
      v_Rd_c(d, A_s, f_ck): max(C_Rd_c * k_shear(d) * (100 * min(A_s / d, 0.02) * f_ck / MPa)**(1/3) * MPa, v_min(d, f_ck))
      V_Rd_c(h, d, A_s, f_ck, N): max(v_Rd_c(d, A_s, f_ck) + k_cp * min(-N / h, 0.2 * f_cd(f_ck)), 0 MPa) * d
    examples:
      - parts: [concrete]
        source: structuralcodes 0.7.2
        expect:
          v_Rd_c(250 mm, 1500 mm2/m, 30 MPa): 0.59578 MPa
          V_Rd_c(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 0 kN/m): 148.94 kN/m
          V_Rd_c(300 mm, 250 mm, 400 mm2/m, 30 MPa, 0 kN/m): 124.96 kN/m
          V_Rd_c(200 mm, 150 mm, 4000 mm2/m, 30 MPa, 0 kN/m): 140.94 kN/m
          V_Rd_c(300 mm, 250 mm, 1500 mm2/m, 30 MPa, -3000 kN/m): 298.94 kN/m
          V_Rd_c(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 300 kN/m): 111.44 kN/m
          V_Rd_c(300 mm, 250 mm, 1500 mm2/m, 30 MPa, 3000 kN/m): 0 kN/m
