# What the courses and the skirt of a steel silo share, and what they weigh.
code: EN1998-4
scope: silo
topic: {en: Resistance of the shell, es: Resistencia de la lámina}
basis: derived
applies: has(silo_courses) or given(s_skirt)
clauses:
  - id: silo-steel-modulus
    refs: ["3.5.2.2(2)"]
    basis: secondary
    title: {en: Elastic modulus of structural steel, es: Módulo de elasticidad del acero estructural}
    defines: {E: 210 GPa}
    examples:
      - {given: {s_skirt: 10 mm}, expect: {E: 210 GPa}}

  - id: silo-shell-radius
    refs: ["3.5.2.2(2)"]
    title: {en: The shell is a plain steel cylinder, es: La lámina es un cilindro liso de acero}
    valid: shape == "circular" and material == "steel"
    outside:
      en: Courses and skirts are checked for a circular steel silo only
      es: Las virolas y el faldón solo se comprueban en un silo circular de acero
    assumption:
      en: The shell is butt-welded, without corrugations, stiffeners or openings, and is supported evenly all round.
      es: La lámina va soldada a tope, sin ondas, rigidizadores ni huecos, y apoya por igual en todo su contorno.
    defines: {r_shell: d_c / 2}
    examples:
      - {given: &steel {shape: circular, material: steel, d_c: 4 m, s_skirt: 10 mm}, expect: {r_shell: 2 m}}
      - {given: {<<: *steel, shape: rectangular}, expect: {r_shell: out_of_range}}

  - id: silo-fabrication-quality
    refs: ["3.5.2.2(2)"]
    basis: unconfirmed
    title: {en: Imperfections by the quality of fabrication, es: Imperfecciones según la calidad de fabricación}
    table:
      by: fabrication_class
      columns: [Q_fab, alpha_tau]
      basis: {B: secondary}
      rows: [[A, 40, 0.75], [B, 25, 0.65], [C, 16, 0.5]]
    examples:
      - {given: {<<: *steel, fabrication_class: A}, expect: {Q_fab: 40, alpha_tau: 0.75}}
      - {given: {<<: *steel, fabrication_class: B}, expect: {Q_fab: 25, alpha_tau: 0.65}}
      - {given: {<<: *steel, fabrication_class: C}, expect: {Q_fab: 16, alpha_tau: 0.5}}

  - id: foot-of-the-barrel
    refs: ["3.5.2.2(1)"]
    title: {en: Height at which the vertical wall starts, es: Altura a la que empieza la pared vertical}
    defines:
      z_barrel: z_outlet + h_hopper - (x_top - h_b)
    examples:
      - {given: {<<: *steel, z_outlet: 2 m, h_hopper: 3 m, h_b: 10 m, x_outlet: 0.5 m}, expect: {z_barrel: 4.5 m}}

  - id: mass-of-the-skirt
    refs: ["3.3(2)"]
    title: {en: Mass of the skirt, es: Masa del faldón}
    applies: given(s_skirt)
    defines:
      m_skirt: 7850 kg/m3 * 2 * pi * r_shell * s_skirt * z_barrel
    examples:
      - {given: {<<: *steel, z_barrel: 5 m}, expect: {m_skirt: 4.9323 t}}

  - id: mass-of-the-empty-silo
    refs: ["3.3(2)"]
    title: {en: Mass of the empty silo and its height, es: Masa del silo vacío y su altura}
    applies: has(silo_courses) and (on_floor or given(s_skirt))
    defines:
      m_empty:
        - {when: on_floor, then: "first(silo_courses.m_steel, silo_courses)"}
        - {otherwise: "first(silo_courses.m_steel, silo_courses) + m_hopper + m_skirt"}
      h_empty:
        - when: on_floor
          then: z_barrel + (sum(silo_courses.mass * (silo_courses.z + silo_courses.h / 2), silo_courses) + m_roof * h_shell) / first(silo_courses.m_steel, silo_courses)
        - otherwise: >-
            z_barrel + (sum(silo_courses.mass * (silo_courses.z + silo_courses.h / 2), silo_courses) + m_roof * h_shell - m_skirt * z_barrel / 2)
            / (first(silo_courses.m_steel, silo_courses) + m_hopper + m_skirt)
    examples:
      - given: &empty {on_floor: true, z_barrel: 0 m, m_roof: 2 t, h_shell: 10 m, silo_courses: [{z: 0 m, h: 4 m, mass: 5 t}, {z: 4 m, h: 6 m, mass: 3 t}]}
        expect: {m_empty: 10 t, h_empty: 5.1 m}
      - given: {<<: *empty, on_floor: false, s_skirt: 10 mm, m_skirt: 6 t, m_hopper: 4 t, z_barrel: 5 m}
        expect: {m_empty: 20 t, h_empty: 6.8 m}

  - id: empty-mass-holds-the-courses
    refs: ["3.3(2)"]
    title: {en: The mass given for the empty silo includes its courses and roof, es: La masa dada del silo vacío incluye sus virolas y su cubierta}
    applies: has(silo_courses) and given(m_empty)
    guard: m_empty >= 0.95 * first(silo_courses.m_steel, silo_courses)
    says:
      en: The empty silo is given as {m_empty}, but its courses and roof alone make {first(silo_courses.m_steel, silo_courses)}.
      es: Se da un silo vacío de {m_empty}, pero sus virolas y su cubierta ya suman {first(silo_courses.m_steel, silo_courses)}.
    examples:
      - {given: {<<: *empty, m_empty: 9.5 t}, expect: {status: computed}}
      - {given: {<<: *empty, m_empty: 9.45 t}, expect: {status: doubtful}}

  - id: static-moment-at-the-base
    refs: ["3.3(4)"]
    title: {en: Static moment of what moves with the silo, es: Momento estático de lo que se mueve con el silo}
    applies: has(silo_courses)
    defines:
      S_base: m_eff * h_m + m_empty * h_empty
    examples:
      - {given: {<<: *empty, m_eff: 100 t, h_m: 5 m}, expect: {S_base: 551 t*m}}

  # Bending and shear energy under the weight turned sideways. A tube has I = π r³ s and a shear area π r s, with G = E/2.6.
  - id: flexibility-of-the-skirt
    refs: ["3.3(2)"]
    title: {en: Flexibility that the skirt adds, es: Flexibilidad que añade el faldón}
    applies: has(silo_courses) and (on_floor or given(s_skirt))
    defines:
      U_skirt:
        - {when: on_floor, then: 0 t * (1 s)**2}
        - otherwise: >-
            z_barrel / (E * pi * r_shell * s_skirt)
            * (((S_base - (m_eff + m_empty) * z_barrel / 2) / r_shell)**2 + 2.6 * (m_eff + m_empty - m_skirt)**2)
    examples:
      - {given: *empty, expect: {U_skirt: 0 t*s2}}
      - given: {<<: [*steel, *empty], on_floor: false, z_barrel: 4 m, S_base: 1000 t*m, m_eff: 90 t, m_empty: 10 t, m_skirt: 4 t}
        expect: {U_skirt: 0.055768 t*s2}

  - id: period-of-the-shell
    refs: ["3.3(2)"]
    title: {en: Period of the full silo from its plates, es: Periodo del silo lleno según sus chapas}
    applies: has(silo_courses) and (on_floor or given(s_skirt)) and not base_isolated
    assumption:
      en: The period is a lower bound, and soil and solid lengthen it, so it is not taken below the start of the plateau.
      es: El periodo es una cota inferior, y el suelo y el sólido lo alargan, por lo que no se toma menor que el inicio de la meseta.
    defines:
      T_shell: 2 * pi * sqrt((sum(silo_courses.U, silo_courses) + U_skirt) / (m_eff + m_empty))
      T:
        - {when: has(spectrum), then: "max(T_shell, site.T_peak)"}
        - {otherwise: "max(T_shell, site.T_B)"}
    examples:
      - given: &swaying {on_floor: true, base_isolated: false, m_eff: 90 t, m_empty: 10 t, site.T_B: 0.15 s, silo_courses: [{U: 0.2 t*s2}, {U: 0.05 t*s2}]}
        expect: {T_shell: 0.31416 s, T: 0.31416 s}
      - {given: {<<: *swaying, m_eff: 990 t}, expect: {T: 0.15 s}}
      - {given: {<<: *swaying, site.T_peak: 0.4 s, spectrum: [{T: 0.4 s, Se: 6 m/s2}]}, expect: {T: 0.4 s}}

  - id: skirt-stresses
    refs: ["3.5.2.2(1)"]
    title: {en: Stresses at the foot of the skirt, es: Tensiones en el pie del faldón}
    applies: given(s_skirt)
    valid: axisymmetric and not on_floor
    outside:
      en: A skirt's thickness is given, but the silo does not stand on a skirt
      es: Se da el espesor de un faldón, pero el silo no se apoya en un faldón
    defines:
      sigma_G_skirt: (m + m_empty) * g / (2 * pi * r_shell * s_skirt)
      sigma_skirt: sigma_G_skirt + together(M_base / (pi * r_shell**2 * s_skirt), sigma_G_skirt * a_vert / g)
      tau_skirt: Q / (pi * r_shell * s_skirt)
    examples:
      - given: &skirt {<<: *steel, axisymmetric: true, on_floor: false, m: 190 t, m_empty: 10 t, M_base: 5000 kN*m, Q: 500 kN, a_vert: 0 g}
        expect: {sigma_G_skirt: 15.613 MPa, sigma_skirt: 55.402 MPa, tau_skirt: 7.9577 MPa}
      - {given: {<<: *skirt, axisymmetric: false}, expect: {sigma_skirt: out_of_range}}

  - id: skirt-resistances
    refs: ["3.5.2.2(2)"]
    basis: secondary
    title: {en: Buckling stresses of the skirt, es: Tensiones de pandeo del faldón}
    applies: given(s_skirt)
    defines:
      sigma_skirt_Rk: steel_shell.sigma_Rk(r_shell, s_skirt, E, f_y, Q_fab)
      tau_skirt_Rk: f_y / sqrt(3) * steel_shell.chi(sqrt(f_y / (sqrt(3) * steel_shell.tau_cr(r_shell, s_skirt, z_barrel, E))), 0.4, alpha_tau)
    examples:
      - given: {<<: *steel, f_y: 275 MPa, fabrication_class: B, z_barrel: 4 m}
        expect: {sigma_skirt_Rk: 169.7 MPa, tau_skirt_Rk: 89.565 MPa}

  # The exponents are the least that the interaction of EN 1993-1-6 can have.
  - id: skirt-buckling
    refs: ["3.5.2.2(1)"]
    basis: secondary
    title: {en: The skirt does not buckle under compression and shear, es: El faldón no pandea por compresión y cortante}
    applies: given(s_skirt)
    covers: support_strength
    check: (steel_shell.gamma_M1 * sigma_skirt / sigma_skirt_Rk)**1.25 + (steel_shell.gamma_M1 * tau_skirt / tau_skirt_Rk)**1.75 <= 1
    examples:
      - given: &stressed {s_skirt: 10 mm, sigma_skirt: 80 MPa, sigma_skirt_Rk: 110 MPa, tau_skirt: 20 MPa, tau_skirt_Rk: 55 MPa}
        expect: {status: pass, utilisation: 0.95778}
      - {given: {<<: *stressed, sigma_skirt: 84 MPa}, expect: {status: fail}}

  - id: dissipative-skirt-is-stocky
    refs: ["3.4(5)"]
    title: {en: A skirt that dissipates energy yields before it buckles, es: Un faldón que disipa energía plastifica antes de pandear}
    applies: given(s_skirt) and q > 1.5
    guard: sigma_skirt_Rk >= 0.9 * f_y
    says:
      en: A behaviour factor of {q} needs a skirt that yields, but this one buckles at {sigma_skirt_Rk}, short of {f_y}.
      es: Un coeficiente de comportamiento de {q} exige un faldón que plastifique, pero este pandea con {sigma_skirt_Rk}, sin llegar a {f_y}.
    examples:
      - {given: &ductile {s_skirt: 10 mm, q: 1.51, f_y: 300 MPa, sigma_skirt_Rk: 270 MPa}, expect: {status: computed}}
      - {given: {<<: *ductile, sigma_skirt_Rk: 269 MPa}, expect: {status: doubtful}}
      - {given: {<<: *ductile, q: 1.5}, expect: {status: not_applicable}}
