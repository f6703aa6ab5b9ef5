code: EN1998-4
scope: silo_courses
topic: {en: Courses of the silo's wall, es: Virolas de la pared del silo}
basis: derived
applies: has(silo_courses)
clauses:
  - id: silo-wall-height
    refs: ["3.5.2.2(1)"]
    scope: silo
    title: {en: The courses reach the surface of the solid, es: Las virolas llegan a la superficie del sólido}
    valid: sum(silo_courses.h, silo_courses) >= h_c
    outside:
      en: The courses end below the surface of the solid; list all those of the vertical wall
      es: Las virolas acaban por debajo de la superficie del sólido; indique todas las de la pared vertical
    defines:
      h_shell: sum(silo_courses.h, silo_courses)
    examples:
      - {given: {h_c: 10 m, silo_courses: [{h: 4 m}, {h: 6 m}]}, expect: {h_shell: 10 m}}
      - {given: {h_c: 10.1 m, silo_courses: [{h: 4 m}, {h: 6 m}]}, expect: {h_shell: out_of_range}}

  - id: silo-course-masses
    refs: ["3.5.2.2(1)"]
    title: {en: Level of each course and the masses above its foot, es: Nivel de cada virola y masas sobre su pie}
    defines:
      z: sum_before(h, silo_courses)
      depth: max(h_c - z, 0 m)
      mass: 7850 kg/m3 * 2 * pi * r_shell * s * h
      m_steel: sum_from(mass, silo_courses) + m_roof
      m_moving: m_steel + m_eff * A_plan * depth / V_solid
      S_moving: >-
        m_eff * A_plan * depth**2 / (2 * V_solid) + m_roof * (h_shell - z)
        + sum_from(mass * (z + h / 2), silo_courses) - z * sum_from(mass, silo_courses)
    examples:
      - given: {shape: circular, material: steel, d_c: 4 m, h_b: 9 m, h_hopper: 0 m, m_eff: 90 t, m_roof: 2 t,
          silo_courses: [{h: 4 m, s: 8 mm}, {h: 6 m, s: 5 mm}]}
        expect:
          z: [0 m, 4 m]
          depth: [9 m, 5 m]
          mass: [3.1567 t, 2.9594 t]
          m_steel: [8.1161 t, 4.9594 t]
          m_moving: [98.116 t, 54.959 t]
          S_moving: [452.03 t*m, 145.88 t*m]

  # Simpson's rule on the moment and the shear of the weight turned sideways.
  - id: silo-course-flexibility
    refs: ["3.3(2)"]
    title: {en: Flexibility that each course adds, es: Flexibilidad que añade cada virola}
    defines:
      S_middle: >-
        max((S_moving + next(S_moving, silo_courses, 0 * S_moving)) / 2 - (m_moving - next(m_moving, silo_courses, m_roof)) * h / 8, 0 * S_moving)
      U: >-
        h / (E * pi * r_shell * s) * ((S_moving**2 + 4 * S_middle**2 + next(S_moving, silo_courses, 0 * S_moving)**2) / (6 * r_shell**2)
        + 2.6 * (m_moving**2 + m_moving * next(m_moving, silo_courses, m_roof) + next(m_moving, silo_courses, m_roof)**2) / 3)
    examples:
      # A uniform cantilever stores m²L³/(20 EI) + m²L/(3 GA); on one course Simpson's rule has 5/96 for 1/20.
      - given: {r_shell: 2 m, m_roof: 0 t, silo_courses: [{h: 10 m, s: 10 mm, m_moving: 100 t, S_moving: 500 t*m}]}
        expect: {S_middle: [125 t*m], U: [0.016437 t*s2]}
      - {given: {m_roof: 0 t, silo_courses: [{h: 10 m, m_moving: 100 t, S_moving: 100 t*m}]}, expect: {S_middle: [0 t*m]}}

  - id: silo-course-static-loads
    refs: ["3.1(2)"]
    title: {en: Filling pressure and wall friction at the foot of each course, es: Presión de llenado y rozamiento en el pie de cada virola}
    defines:
      p_static: p_fill(depth)
      n_friction: n_fill(depth)
    examples:
      - given: {shape: circular, d_c: 6 m, h_c: 12 m, K: 0.5, mu_wall: 0.4, gamma: 9 kN/m3, silo_courses: [{depth: 10 m}]}
        expect: {p_static: [24.854 kPa], n_friction: [60.439 kN/m]}

  # The floors are well under what any stored solid gives: half of Janssen's pressure for K = 0.3 and μ = 0.5, and K μ = 0.025.
  - id: silo-course-loads-reach-janssen
    refs: ["3.1(2)"]
    title: {en: Static loads given for a course reach those of filling, es: Las cargas estáticas dadas de una virola alcanzan las de llenado}
    applies: (given(p_static) or given(n_friction)) and known(z_0) and (slender or known(n_squat))
    guard: p_static >= 0.98 * p_fill(depth) and n_friction >= 0.98 * n_fill(depth)
    says:
      en: The pressure and friction are {p_static} and {n_friction}, but filling gives {p_fill(depth)} and {n_fill(depth)}.
      es: La presión y el rozamiento son {p_static} y {n_friction}, pero el llenado da {p_fill(depth)} y {n_fill(depth)}.
    examples:
      - given: &filled {slender: true, z_0: 7.5 m, K: 0.5, mu_wall: 0.4, gamma: 9 kN/m3, depth: 10 m, p_static: 24.4 kPa, n_friction: 59.3 kN/m}
        expect: {status: computed}
      - {given: {<<: *filled, p_static: 24.3 kPa}, expect: {status: doubtful}}
      - {given: {<<: *filled, n_friction: 59.1 kN/m}, expect: {status: doubtful}}

  - id: silo-course-loads-are-credible
    refs: ["3.1(2)"]
    title: {en: Static loads given for a course fit its depth, es: Las cargas estáticas dadas de una virola concuerdan con su profundidad}
    applies: given(p_static) or given(n_friction)
    guard: >-
      p_static >= gamma * r_shell * (1 - exp(-0.3 * depth / r_shell)) / 2
      and n_friction >= 0.025 * gamma * min(depth, 2 * r_shell) * depth / 2
    says:
      en: Under {depth} of solid at {gamma}, a pressure of {p_static} with a wall friction of {n_friction} is too little.
      es: Bajo {depth} de sólido de {gamma}, una presión de {p_static} con un rozamiento de {n_friction} es demasiado poco.
    examples:
      - {given: &squat {gamma: 10 kN/m3, r_shell: 3 m, depth: 10 m, p_static: 9.5 kPa, n_friction: 7.5 kN/m}, expect: {status: computed}}
      - {given: {<<: *squat, p_static: 9.45 kPa}, expect: {status: doubtful}}
      - {given: {<<: *squat, n_friction: 7.45 kN/m}, expect: {status: doubtful}}

  - id: silo-shell-overstrength
    refs: ["3.3(3)"]
    scope: silo
    title: {en: The courses stay elastic while a dissipative support yields, es: Las virolas siguen elásticas mientras plastifica un soporte disipativo}
    defines:
      k_shell:
        - {when: q <= 1.5, then: 1}
        - {when: q > 1.5, then: Omega}
    examples:
      - {given: {q: 1.5, silo_courses: [{h: 4 m}]}, expect: {k_shell: 1}}
      - {given: {q: 1.51, Omega: 1.3, silo_courses: [{h: 4 m}]}, expect: {k_shell: 1.3}}

  - id: silo-course-pressure
    refs: ["3.3(8)", "3.3(12)"]
    title: {en: "Greatest pressure on each course, redistributed where it would pull on the wall", es: "Presión máxima en cada virola, redistribuida donde tiraría de la pared"}
    assumption:
      en: The static pressure at the foot of a course is added to the greatest seismic one on it.
      es: La presión estática en el pie de una virola se suma a la mayor presión sísmica sobre ella.
    defines:
      dp_ref:
        - {when: depth > 0 m, then: "k_shell * alpha * gamma * min(r_star, 3 * (h_hopper + z + h))"}
        - {otherwise: 0 kPa}
      p_max: p_static + together(max(dp_ref, 2 * dp_ref - p_static), p_static * a_vert / g)
    examples:
      - given:
          {k_shell: 1, alpha: 0.5, gamma: 8 kN/m3, r_star: 4 m, h_hopper: 0 m, a_vert: 0.2 g,
           silo_courses: [{z: 0 m, h: 1 m, depth: 9 m, p_static: 30 kPa}, {z: 1 m, h: 8 m, depth: 0.1 m, p_static: 5 kPa}, {z: 9 m, h: 1 m, depth: 0 m, p_static: 0 kPa}]}
        expect: {dp_ref: [12 kPa, 16 kPa, 0 kPa], p_max: [43.8 kPa, 32.3 kPa, 0 kPa]}

  - id: courses-take-the-redistribution
    refs: ["3.3(12)"]
    scope: silo
    title: {en: The courses are checked for the redistributed pressures, es: Las virolas se comprueban con las presiones redistribuidas}
    defines: {redistributed: true}
    examples:
      - {given: {silo_courses: [{h: 4 m}]}, expect: {redistributed: true}}

  - id: silo-course-stresses
    refs: ["3.5.2.2(1)"]
    title: {en: Hoop stress and vertical compression of each course, es: Tensión circunferencial y compresión vertical de cada virola}
    defines:
      sigma_hoop: p_max * r_shell / s
      M_z: k_shell * M_base * S_moving / S_base
      sigma_G: (n_friction + m_steel * g / (2 * pi * r_shell)) / s
      sigma_x: sigma_G + together(M_z / (pi * r_shell**2 * s), sigma_G * a_vert / g)
    examples:
      - given: {r_shell: 2 m, k_shell: 1, M_base: 5000 kN*m, S_base: 1000 t*m, a_vert: 0 g, s: 10 mm, p_max: 50 kPa, S_moving: 500 t*m, n_friction: 100 kN/m, m_steel: 10 t}
        expect: {sigma_hoop: 10 MPa, M_z: 2500 kN*m, sigma_G: 10.781 MPa, sigma_x: 30.675 MPa}

  - id: silo-course-yield
    refs: ["3.5.2.2(1)"]
    title: {en: No course yields under hoop tension with vertical compression, es: Ninguna virola plastifica por tracción circunferencial con compresión vertical}
    covers: wall_strength
    check: sqrt(sigma_hoop**2 + sigma_hoop * sigma_x + sigma_x**2) <= f_y
    examples:
      - {given: {sigma_hoop: 200 MPa, sigma_x: 120 MPa, f_y: 280 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {sigma_hoop: 202 MPa, sigma_x: 120 MPa, f_y: 280 MPa}, expect: {status: fail}}

  - id: silo-course-buckling-stress
    refs: ["3.5.2.2(2)"]
    basis: secondary
    title: {en: Buckling stress of each course, es: Tensión de pandeo de cada virola}
    assumption:
      en: The pressure and stiffness of the solid are not counted on to steady the wall.
      es: No se cuenta con la presión ni la rigidez del sólido para estabilizar la pared.
    defines:
      sigma_x_Rk: steel_shell.sigma_Rk(r_shell, s, E, f_y, Q_fab)
    examples:
      - {given: {r_shell: 3 m, s: 3 mm, f_y: 275 MPa, fabrication_class: B}, expect: {sigma_x_Rk: 21.41 MPa}, source: WISDEM}

  - id: silo-course-buckling
    refs: ["3.5.2.2(1)"]
    title: {en: No course buckles in compression, es: Ninguna virola pandea por compresión}
    covers: buckling
    check: sigma_x <= sigma_x_Rk / steel_shell.gamma_M1
    examples:
      - {given: {sigma_x: 100 MPa, sigma_x_Rk: 110 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {sigma_x: 100.5 MPa, sigma_x_Rk: 110 MPa}, expect: {status: fail}}

  # (A.69) has the exponent 1.15 and EN 1993-1-6 is recalled to have 1.5. The less favourable is taken.
  - id: silo-elephant-foot-stress
    refs: ["3.5.2.2(2)"]
    basis: secondary
    title: {en: "Stress at which an elephant's foot forms, as for a tank", es: "Tensión con la que se forma la pata de elefante, como en un depósito"}
    defines:
      r_rel: r_shell / (400 * s)
      sigma_foot_Rk: >-
        steel_shell.sigma_cr(r_shell, s, E) * max(1 - (sigma_hoop / f_y)**2, 0)
        * (1 - 1 / (1.12 + min(r_rel**1.15, r_rel**1.5))) * (r_rel + f_y / (250 MPa)) / (r_rel + 1)
    examples:
      - given: {r_shell: 4 m, f_y: 275 MPa, silo_courses: [{s: 20 mm, sigma_hoop: 50 MPa}, {s: 4 mm, sigma_hoop: 150 MPa}, {s: 4 mm, sigma_hoop: 300 MPa}]}
        expect: {r_rel: [0.5, 2.5, 2.5], sigma_foot_Rk: [210.56 MPa, 68.783 MPa, 0 MPa]}

  - id: silo-elephant-foot
    refs: ["3.5.2.2(1)"]
    title: {en: No course forms an elephant's foot, es: Ninguna virola forma pata de elefante}
    covers: buckling
    check: sigma_x <= sigma_foot_Rk / steel_shell.gamma_M1
    examples:
      - {given: {sigma_x: 100 MPa, sigma_foot_Rk: 110 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {sigma_x: 100.5 MPa, sigma_foot_Rk: 110 MPa}, expect: {status: fail}}

  - id: silo-long-tube-factor
    refs: ["3.5.2.2(2)"]
    basis: unconfirmed
    title: {en: A long tube buckles sooner than one of medium length, es: Un tubo largo pandea antes que uno de longitud media}
    applies: h_shell > 0.5 * r_shell * sqrt(r_shell / s)
    defines:
      C_x: max(1.2 - 0.4 * h_shell / (r_shell * sqrt(r_shell / s)), 0.6)
    examples:
      - {given: &tube {r_shell: 1 m, s: 10 mm, h_shell: 10 m, sigma_x_Rk: 110 MPa, sigma_x: 80 MPa}, expect: {C_x: 0.8}}
      - {given: {<<: *tube, h_shell: 20 m}, expect: {C_x: 0.6}}
      - {given: {<<: *tube, h_shell: 5.03 m}, expect: {C_x: 0.9988}}
      - {given: {<<: *tube, h_shell: 5 m}, expect: {status: not_applicable}}

  - id: silo-is-of-medium-length
    refs: ["3.5.2.2(2)"]
    title: {en: The margin against buckling covers the length of the tube, es: El margen frente al pandeo cubre la longitud del tubo}
    applies: known(C_x)
    guard: sigma_x <= C_x * sigma_x_Rk / steel_shell.gamma_M1
    says:
      en: The course is compressed to {sigma_x}, but a tube this long may resist only {C_x * sigma_x_Rk / steel_shell.gamma_M1}.
      es: La virola se comprime a {sigma_x}, pero un tubo tan largo puede resistir solo {C_x * sigma_x_Rk / steel_shell.gamma_M1}.
    examples:
      - {given: *tube, expect: {status: computed}}
      - {given: {<<: *tube, sigma_x: 80.5 MPa}, expect: {status: doubtful}}
