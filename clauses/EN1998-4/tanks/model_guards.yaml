# Choices of model, and results given by hand, that the numbers of the design deny.
code: EN1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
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

  - id: isolated-acceleration-fits-the-site
    refs: ["4.3.1(1)"]
    title: {en: Isolators leave some of the acceleration, es: Los aisladores dejan pasar parte de la aceleración}
    applies: (given(a_imp) or given(a_rigid)) and support == "ground" and base_isolated
    guard: a_imp >= 0.05 * site.a_max
    says:
      en: The isolated tank is said to reach {a_imp}, under a twentieth of the ground's {site.a_max}.
      es: El depósito aislado figura con {a_imp}, menos de la vigésima parte de los {site.a_max} del terreno.
    examples:
      - {given: {site.a_max: 2 m/s2, a_imp: 0.1 m/s2}, expect: {status: computed}}
      - {given: {site.a_max: 2 m/s2, a_imp: 0.0993 m/s2}, expect: {status: doubtful}}

  - id: impulsive-mass-fits-the-tank
    refs: ["4.3.1(1)"]
    title: {en: A given impulsive mass fits the slenderness, es: Una masa impulsiva dada concuerda con la esbeltez}
    applies: given(m_i) and known(m_i_ratio)
    guard: m_i >= 0.7 * m_i_ratio * m
    says:
      en: The impulsive mass is given as {m_i}, but the slenderness of the tank gives {m_i_ratio * m}.
      es: La masa impulsiva dada es {m_i}, pero la esbeltez del depósito da {m_i_ratio * m}.
    examples:
      - {given: {m_i_ratio: 0.5, m: 200 t, m_i: 70 t}, expect: {status: computed}}
      - {given: {m_i_ratio: 0.5, m: 200 t, m_i: 69.51 t}, expect: {status: doubtful}}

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
    guard: d_max >= 0.5 * b_tank * site.Se(T_con, xi_con) / g
    says:
      en: The wave is {d_max} high, but the spectrum at {T_con} gives {0.84 * b_tank * site.Se(T_con, xi_con) / g}.
      es: La ola tiene {d_max} de altura, pero el espectro en {T_con} da {0.84 * b_tank * site.Se(T_con, xi_con) / g}.
    examples:
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, T_con: 2 s, xi_con: 5 %, b_tank: 9.81 m, d_max: 0.75 m}, expect: {status: computed}}
      - {given: {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, T_con: 2 s, xi_con: 5 %, b_tank: 9.81 m, d_max: 0.74475 m}, expect: {status: doubtful}}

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
