# Choices of model, and results given by hand, that the numbers of the design deny.
code: EN1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - id: period-of-a-rigid-wall
    refs: ["4.3.2(2)"]
    title: {en: Estimate of the period of a wall that is taken as rigid, es: Estimación del periodo de una pared que se supone rígida}
    applies: response_model == "rigid" and shape != "horizontal_cylinder"
    defines:
      E_wall:
        - {when: known(E), then: E}
        - {when: not known(E) and material == "steel", then: 210 GPa}
        - {otherwise: 30 GPa}
      T_wall:
        # (A.35), with a curve through Table A.2 that ends in a ring when squat and in a beam when slender.
        - when: shape == "vertical_cylinder"
          then: H * sqrt((20 / gamma + 18 + 2.7 * gamma**2) * rho * R / (E_wall * s_mean))
        - when: shape == "rectangular" and given(d_f)
          then: 2 * pi * sqrt(d_f / g)
        # A plate with its impulsive liquid, fixed at its foot and sides, and propped by any roof.
        - when: shape == "rectangular" and not given(d_f) and fixed_roof
          then: >-
            2 * pi * sqrt(12 * (m_w / A_wall + m_i / (4 * B * H)) / (E_wall * s_mean**3)
            / ((15.4 / H_top**2)**2 + (22.4 / (2 * B)**2)**2))
        - otherwise: >-
            2 * pi * sqrt(12 * (m_w / A_wall + m_i / (4 * B * H)) / (E_wall * s_mean**3)
            / ((5 / H_top**2)**2 + (22.4 / (2 * B)**2)**2))
    examples:
      - given: &round {shape: vertical_cylinder, material: reinforced_concrete, R: 8 m, H: 4 m, rho: 1000 kg/m3, s_mean: 300 mm}
        expect: {E_wall: 30 GPa, T_wall: 0.028888 s}
      - {given: {<<: *round, H: 24 m, E: 33 GPa}, expect: {E_wall: 33 GPa, T_wall: 0.15097 s}}
      - {given: {material: steel}, expect: {E_wall: 210 GPa}}
      - given: &box {shape: rectangular, material: reinforced_concrete, B: 10 m, H: 5 m, H_top: 6 m, s_mean: 400 mm, m_w: 500 t, A_wall: 500 m2,
          m_i: 550 t, fixed_roof: true}
        expect: {T_wall: 0.070506 s}
      - {given: {<<: *box, fixed_roof: false}, expect: {T_wall: 0.20312 s}}
      - {given: {<<: *box, B: 2 m, m_i: 110 t}, expect: {T_wall: 0.020779 s}}
      - {given: {<<: *box, B: 2 m, m_i: 110 t, fixed_roof: false}, expect: {T_wall: 0.021621 s}}
      - {given: {<<: *box, d_f: 9.81 mm}, expect: {T_wall: 0.19869 s}}

  - id: steel-wall-is-rigid
    refs: ["4.3.2(2)"]
    title: {en: The steel wall is too stiff to amplify the motion, es: La pared de acero es tan rígida que no amplifica el movimiento}
    applies: material == "steel" and not base_isolated and known(T_wall)
    guard: T_wall <= 0.05 s
    says:
      en: The wall is taken as rigid, at {a_imp}, but its period is about {T_wall}, where the spectrum gives {a_h(T_wall, xi_imp)}.
      es: La pared se supone rígida, con {a_imp}, pero su periodo es de unos {T_wall}, donde el espectro da {a_h(T_wall, xi_imp)}.
    examples:
      - {given: {T_wall: 0.05 s}, expect: {status: computed}}
      - {given: {T_wall: 0.05035 s}, expect: {status: doubtful}}

  # A rigid tank takes no q, which leaves room for some amplification. Earth stiffens a buried wall.
  - id: concrete-wall-is-rigid
    refs: ["4.3.2(2)"]
    title: {en: The concrete wall is too stiff to amplify the motion, es: La pared de hormigón es tan rígida que no amplifica el movimiento}
    applies: material != "steel" and not base_isolated and known(T_wall) and not (given(buried) and buried)
    guard: T_wall <= 0.07 s or site.Sd(min(T_wall, site.T_peak), 1.5) <= 1.25 * max(a_imp, site.a_max)
    says:
      en: The wall is taken as rigid, at {a_imp}, but its period is about {T_wall}, where even q = 1.5 leaves {site.Sd(min(T_wall, site.T_peak), 1.5)}.
      es: La pared se supone rígida, con {a_imp}, pero su periodo es de unos {T_wall}, donde incluso con q = 1,5 quedan {site.Sd(min(T_wall, site.T_peak), 1.5)}.
    examples:
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, a_imp: 2.4 m/s2, T_wall: 0.087 s}, expect: {status: computed}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 2, a_imp: 2.7 m/s2, T_wall: 0.07 s}, expect: {status: computed}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, a_imp: 2.4 m/s2, T_wall: 0.088 s}, expect: {status: doubtful}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 2, a_imp: 2.7 m/s2, T_wall: 0.0705 s}, expect: {status: doubtful}}

  - id: impulsive-acceleration-fits-the-site
    refs: ["4.3.1(1)"]
    title: {en: A given impulsive acceleration fits the ground's, es: Una aceleración impulsiva dada concuerda con la del terreno}
    applies: (given(a_imp) or given(a_rigid)) and support == "ground" and not base_isolated
    guard: a_imp >= 0.65 * site.a_max
    says:
      en: The impulsive acceleration is {a_imp}, but the ground itself reaches {site.a_max}.
      es: La aceleración impulsiva es {a_imp}, pero el propio terreno llega a {site.a_max}.
    examples:
      - {given: {site.a_max: 2 m/s2, a_imp: 1.3 m/s2}, expect: {status: computed}}
      - {given: {site.a_max: 2 m/s2, a_imp: 1.2909 m/s2}, expect: {status: doubtful}}

  - id: shear-fits-the-masses
    refs: ["4.3.1(1)"]
    title: {en: A given base shear fits the masses, es: Un cortante en la base dado concuerda con las masas}
    applies: given(Q) and known(a_imp) and known(m_i)
    guard: Q >= 0.6 * (m_i + m_least) * a_imp
    says:
      en: The base shear is given as {Q}, but the impulsive masses alone give {(m_i + m_least) * a_imp}.
      es: El cortante en la base dado es {Q}, pero solo las masas impulsivas dan {(m_i + m_least) * a_imp}.
    examples:
      - {given: {m_i: 400 t, m_least: 100 t, a_imp: 2 m/s2, Q: 600 kN}, expect: {status: computed}}
      - {given: {m_i: 400 t, m_least: 100 t, a_imp: 2 m/s2, Q: 595.8 kN}, expect: {status: doubtful}}

  - id: moments-fit-the-shear
    refs: ["4.3.1(1)"]
    title: {en: Given moments fit the masses, es: Los momentos dados concuerdan con las masas}
    applies: (given(M) or given(M_base)) and known(a_imp) and known(h_i)
    guard: M >= 0.6 * m_i * h_i * a_imp and M_base >= 0.6 * (m_i * h_i + S_least) * a_imp
    says:
      en: The moments are {M} above the base plate and {M_base} below it, but the impulsive masses alone give {m_i * h_i * a_imp} and {(m_i * h_i + S_least) * a_imp}.
      es: Los momentos son {M} sobre la placa de base y {M_base} bajo ella, pero solo las masas impulsivas dan {m_i * h_i * a_imp} y {(m_i * h_i + S_least) * a_imp}.
    examples:
      - {given: {m_i: 100 t, h_i: 5 m, S_least: 500 t*m, a_imp: 2 m/s2, M: 600 kN*m, M_base: 1200 kN*m}, expect: {status: computed}}
      - {given: {m_i: 100 t, h_i: 5 m, S_least: 500 t*m, a_imp: 2 m/s2, M: 596 kN*m, M_base: 1200 kN*m}, expect: {status: doubtful}}
      - {given: {m_i: 100 t, h_i: 5 m, S_least: 500 t*m, a_imp: 2 m/s2, M: 600 kN*m, M_base: 1192 kN*m}, expect: {status: doubtful}}

  - id: wave-fits-the-site
    refs: ["4.3.1(1)"]
    title: {en: A given wave fits the spectrum, es: Una ola dada concuerda con el espectro}
    applies: (given(d_max) or given(a_con)) and known(T_con) and shape != "horizontal_cylinder"
    guard: d_max >= 0.5 * H / gamma * site.Se(T_con, xi_con) / g
    says:
      en: The wave is {d_max} high, but the spectrum at {T_con} gives {0.84 * H / gamma * site.Se(T_con, xi_con) / g}.
      es: La ola tiene {d_max} de altura, pero el espectro en {T_con} da {0.84 * H / gamma * site.Se(T_con, xi_con) / g}.
    examples:
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, T_con: 2 s, xi_con: 5 %, H: 9.81 m, gamma: 1, d_max: 0.75 m}, expect: {status: computed}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, T_con: 2 s, xi_con: 5 %, H: 9.81 m, gamma: 1, d_max: 0.74475 m}, expect: {status: doubtful}}

  - id: contents-fit-their-use
    refs: ["4.6.2(2)"]
    title: {en: Toxic contents count as hazardous, es: Un contenido tóxico cuenta como peligroso}
    applies: given(project.use) and given(hazardous_contents) and project.use in ("non_volatile_toxic", "volatile_toxic")
    guard: hazardous_contents
    says:
      en: The contents are said not to be hazardous, but their use is given as {project.use}.
      es: El contenido figura como no peligroso, pero su uso es {project.use}.
    examples:
      - {given: {project.use: volatile_toxic, hazardous_contents: true}, expect: {status: computed}}
      - {given: {project.use: volatile_toxic, hazardous_contents: false}, expect: {status: doubtful}}

  - id: class-fits-the-contents
    refs: ["2.1.4(1)"]
    title: {en: A tank whose leak is dangerous is not of the lowest class, es: Un depósito cuya fuga es peligrosa no es de la clase más baja}
    applies: given(dangerous_leak) and dangerous_leak and known(project.importance_class)
    guard: project.importance_class != "I"
    says:
      en: A leak could cause a fire, an explosion or a toxic release, but class {project.importance_class} is for little risk to life.
      es: Una fuga podría causar un incendio, una explosión o una emisión tóxica, pero la clase {project.importance_class} supone poco riesgo para la vida.
    examples:
      - {given: {dangerous_leak: true, project.importance_class: II}, expect: {status: computed}}
      - {given: {dangerous_leak: true, project.importance_class: I}, expect: {status: doubtful}}
