code: EN1992-1-1
scope: concrete
topic: {en: Strength of the concrete section, es: Resistencia de la sección de hormigón}
basis: secondary
clauses:
  - id: strength-on-request
    refs: ["6.1(1)"]
    basis: derived
    title: {en: Strength is checked where the design forces are given or computed, es: La resistencia se comprueba si los esfuerzos de cálculo se dan o se calculan}
    defines:
      strength_checked: given(N_Ed) or given(M_Ed) or given(V_Ed) or stress_source == "tank_wall"
    examples:
      - {given: {M_Ed: 60 kN*m/m}, expect: {strength_checked: true}}
      - expect: {strength_checked: false}

  - id: axial-resistances
    refs: ["6.1(2)"]
    basis: derived
    title: {en: Axial forces that the bars and the concrete can carry, es: Axiles que pueden resistir las barras y el hormigón}
    applies: strength_checked
    defines:
      T_Rd: A_s * f_yk / strip.gamma_S
      N_Rd: strip.block_stress(f_ck) * h
      N_block: strip.block_depth(f_ck) * N_Rd
    examples:
      - given: &strip {strength_checked: true, h: 300 mm, d: 250 mm, z_s: 200 mm, A_s: 1500 mm2/m, f_ck: 30 MPa, f_yk: 500 MPa}
        expect: {T_Rd: 652.17 kN/m, N_Rd: 6000 kN/m, N_block: 4800 kN/m}

  - id: moment-resistance
    refs: ["6.1(2)"]
    basis: derived
    title: {en: Moment resistance under the design axial force, es: Momento resistente con el axil de cálculo}
    applies: strength_checked
    defines:
      M_Rd:
        - {when: N_Ed >= T_Rd, then: "max(2 * T_Rd - N_Ed, 0 kN/m) * z_s / 2"}
        - {when: -N_block <= N_Ed < T_Rd, then: "strip.M_Rd(h, d, A_s, f_ck, f_yk, N_Ed)"}
        # The diagram of N and M is convex, so its chord down to pure compression is safe.
        - otherwise: strip.M_Rd(h, d, A_s, f_ck, f_yk, -N_block) * max(N_Rd + N_Ed, 0 kN/m) / (N_Rd - N_block)
    examples:
      - {given: {<<: *strip, N_Ed: 1000 kN/m}, expect: {M_Rd: 30.435 kN*m/m}}
      - {given: {<<: *strip, N_Ed: 1400 kN/m}, expect: {M_Rd: 0 kN*m/m}}
      - {given: {<<: *strip, N_Ed: 0 kN/m}, expect: {M_Rd: 152.41 kN*m/m}}
      - {given: {<<: *strip, N_Ed: -5400 kN/m}, expect: {M_Rd: 70.992 kN*m/m}}
      - {given: {<<: *strip, N_Ed: -6100 kN/m}, expect: {M_Rd: 0 kN*m/m}}

  - id: least-eccentricity
    refs: ["6.1(4)"]
    title: {en: A compression acts with a least eccentricity, es: Una compresión actúa con una excentricidad mínima}
    applies: strength_checked
    defines:
      M_Ed_min: max(-N_Ed, 0 kN/m) * max(h / 30, 20 mm)
    examples:
      - {given: {N_Ed: -1000 kN/m, h: 300 mm}, expect: {M_Ed_min: 20 kN*m/m}}
      - {given: {N_Ed: -1000 kN/m, h: 900 mm}, expect: {M_Ed_min: 30 kN*m/m}}
      - {given: {N_Ed: 1000 kN/m, h: 900 mm}, expect: {M_Ed_min: 0 kN*m/m}}

  - id: bending-with-axial-force
    refs: ["6.1(2)"]
    title: {en: The section resists its design moment and axial force, es: La sección resiste su momento y su axil de cálculo}
    applies: strength_checked
    covers: strength
    check: max(M_Ed, M_Ed_min) <= M_Rd and N_Ed <= 2 * T_Rd
    examples:
      - {given: {<<: *strip, N_Ed: 0 kN/m, M_Ed: 152 kN*m/m}, expect: {status: pass, utilisation: 0.99731}}
      - {given: {<<: *strip, N_Ed: 0 kN/m, M_Ed: 153 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *strip, N_Ed: 1300 kN/m, M_Ed: 0 kN*m/m}, expect: {status: pass, utilisation: 0.99667}}
      - {given: {<<: *strip, N_Ed: 1310 kN/m, M_Ed: 0 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *strip, N_Ed: -5900 kN/m, M_Ed: 0 kN*m/m}, expect: {status: fail}}

  - id: design-forces-above-lasting-ones
    refs: ["6.1(2)"]
    basis: derived
    title: {en: The design forces are no smaller than the lasting ones, es: Los esfuerzos de cálculo no son menores que los cuasipermanentes}
    applies: (given(M_Ed) or given(N_Ed)) and known(M_Ed) and known(N_Ed) and known(N) and known(M)
    guard: M_Ed >= M and (N <= 0 kN/m or N_Ed >= N)
    says:
      en: The design forces are {M_Ed} and {N_Ed}, but the quasi-permanent ones alone are {M} and {N}.
      es: Los esfuerzos de cálculo son {M_Ed} y {N_Ed}, pero los cuasipermanentes ya son {M} y {N}.
    examples:
      - {given: &forces {M_Ed: 100 kN*m/m, M: 100 kN*m/m, N_Ed: -70 kN/m, N: -50 kN/m}, expect: {status: computed}}
      - {given: {<<: *forces, M_Ed: 99 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *forces, N: 0.5 kN/m, N_Ed: 0 kN/m}, expect: {status: doubtful}}

  - id: shear-resistance
    refs: ["6.2.2(1)"]
    title: {en: Shear resistance without links, es: Cortante resistente sin cercos}
    applies: given(V_Ed) or given(M_Ed)
    defines:
      V_Rd_c: strip.V_Rd_c(h, d, A_s, f_ck, N_Ed)
    assumption:
      en: The bars of the tension face are anchored beyond the section.
      es: Las barras de la cara traccionada quedan ancladas más allá de la sección.
    examples:
      - {given: {<<: *strip, N_Ed: 0 kN/m, V_Ed: 80 kN/m}, expect: {V_Rd_c: 148.94 kN/m}, source: structuralcodes 0.7.2}

  - id: shear-without-links
    refs: ["6.2.2(1)"]
    title: {en: The section resists its shear without links, es: La sección resiste su cortante sin cercos}
    applies: given(V_Ed) and not (given(shear_links) and shear_links)
    covers: shear
    check: V_Ed <= V_Rd_c
    examples:
      - {given: {V_Ed: 100 kN/m, V_Rd_c: 125 kN/m}, expect: {status: pass, utilisation: 0.8}}
      - {given: {V_Ed: 126 kN/m, V_Rd_c: 125 kN/m}, expect: {status: fail}}
      - {given: {V_Ed: 126 kN/m, shear_links: true}, expect: {status: not_applicable}}

  - id: links-cannot-save-the-struts
    refs: ["6.2.2(6)"]
    title: {en: The shear left to links does not crush the concrete, es: El cortante confiado a los cercos no agota el hormigón}
    applies: given(V_Ed) and given(shear_links) and shear_links
    guard: V_Ed <= 0.3 * (1 - f_ck / (250 MPa)) * strip.f_cd(f_ck) * d
    says:
      en: Links are to carry {V_Ed}, but the struts between them crush at about {0.3 * (1 - f_ck / (250 MPa)) * strip.f_cd(f_ck) * d}.
      es: Los cercos han de resistir {V_Ed}, pero las bielas se agotan hacia {0.3 * (1 - f_ck / (250 MPa)) * strip.f_cd(f_ck) * d}.
    examples:
      - {given: {<<: *strip, shear_links: true, V_Ed: 1319 kN/m}, expect: {status: computed}}
      - {given: {<<: *strip, shear_links: true, V_Ed: 1321 kN/m}, expect: {status: doubtful}}

  - id: lasting-compression
    refs: ["6.1(2)"]
    basis: derived
    title: {en: Compression that a resistance may count on, es: Compresión con la que puede contar una resistencia}
    applies: given(N_Ed) and known(N) and N_Ed < 2 * min(N, 0 kN/m)
    defines:
      N_lasting: max(2 * min(N, 0 kN/m), -N_block)
    examples:
      - {given: {N_Ed: -101 kN/m, N: -50 kN/m, N_block: 4800 kN/m}, expect: {N_lasting: -100 kN/m}}
      - {given: {N_Ed: -100 kN/m, N: -50 kN/m}, expect: {status: not_applicable}}

  - id: bending-needs-no-passing-compression
    refs: ["6.1(2)"]
    basis: derived
    title: {en: The moment resistance does not rest on a compression that may be absent, es: El momento resistente no depende de una compresión que puede faltar}
    applies: known(N_lasting) and given(M_Ed)
    guard: M_Ed <= strip.M_Rd(h, d, A_s, f_ck, f_yk, N_lasting)
    says:
      en: The section needs its design force of {N_Ed} to resist {M_Ed}, but the quasi-permanent force is only {N}.
      es: La sección necesita su axil de cálculo de {N_Ed} para resistir {M_Ed}, pero el cuasipermanente es solo de {N}.
    examples:
      - {given: &passing {<<: *strip, N: 0 kN/m, N_Ed: -900 kN/m, M_Ed: 152 kN*m/m, V_Ed: 148 kN/m}, expect: {status: computed}}
      - {given: {<<: *passing, M_Ed: 153 kN*m/m}, expect: {status: doubtful}}

  - id: shear-needs-no-passing-compression
    refs: ["6.2.2(1)"]
    basis: derived
    title: {en: The shear resistance does not rest on a compression that may be absent, es: El cortante resistente no depende de una compresión que puede faltar}
    applies: known(N_lasting) and given(V_Ed) and not (given(shear_links) and shear_links)
    guard: V_Ed <= strip.V_Rd_c(h, d, A_s, f_ck, N_lasting)
    says:
      en: The section needs its design force of {N_Ed} to resist {V_Ed}, but the quasi-permanent force is only {N}.
      es: La sección necesita su axil de cálculo de {N_Ed} para resistir {V_Ed}, pero el cuasipermanente es solo de {N}.
    examples:
      - {given: *passing, expect: {status: computed}}
      - {given: {<<: *passing, V_Ed: 149.5 kN/m}, expect: {status: doubtful}}
