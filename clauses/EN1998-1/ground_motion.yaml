code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: secondary
clauses:
  - id: importance-factor
    refs: ["4.2.5(5)"]
    kind: parameter
    scope: project
    title: {en: Importance factor by class, es: Factor de importancia según la clase}
    table:
      by: importance_class
      columns: [gamma_I]
      rows: [[I, 0.8], [II, 1.0], [III, 1.2], [IV, 1.4]]
    examples:
      - {given: {importance_class: I}, expect: {gamma_I: 0.8}}
      - {given: {importance_class: II}, expect: {gamma_I: 1.0}}
      - {given: {importance_class: III}, expect: {gamma_I: 1.2}}
      - {given: {importance_class: IV}, expect: {gamma_I: 1.4}}

  # A step of its own, since some national rules put the importance into the acceleration and leave γ_I at 1.
  - id: important-structure
    refs: ["3.2.2.1(6)"]
    scope: project
    title: {en: A structure with γ_I above 1 is an important one, es: Una estructura con γ_I mayor que 1 es importante}
    applies: has(slope) or has(wall) or has(footing) or known(site.near_slope) and site.near_slope
    defines: {is_important: gamma_I > 1.0}
    examples:
      - {parts: [slope], given: {gamma_I: 1.01}, expect: {is_important: true}}
      - {parts: [slope], given: {gamma_I: 1.0}, expect: {is_important: false}}

  - id: design-acceleration
    refs: ["3.2.1(3)"]
    title: {en: Design ground acceleration on rock, es: Aceleración de cálculo en roca}
    defines:
      a_g: project.gamma_I * a_gR
    examples:
      - {given: {project.gamma_I: 1.2, a_gR: 0.25 g}, expect: {a_g: 2.943 m/s2}}

  - id: vertical-acceleration
    refs: ["3.2.2.3(1)"]
    title: {en: Vertical design ground acceleration, es: Aceleración vertical de cálculo}
    defines:
      a_vg: a_vg_ratio * a_g
    examples:
      - {given: {a_vg_ratio: 0.9, a_g: 2 m/s2}, expect: {a_vg: 1.8 m/s2}}

  - id: level-ground
    refs: ["3.2.2.2(1)"]
    title: {en: Without a slope there is no topographic amplification, es: Sin talud no hay amplificación topográfica}
    applies: not has(slope)
    defines: {S_T: 1}
    examples:
      - expect: {S_T: 1}

  - id: slope-is-described
    refs: ["3.2.2.1(6)"]
    basis: derived
    title:
      en: An important structure on or near a slope has its topographic amplification
      es: Una estructura importante sobre un talud o cerca de él lleva su amplificación topográfica
    applies: known(near_slope) and near_slope and not has(slope) and project.is_important
    guard: given(S_T) or S_T > 1
    says:
      en: "The site is near a slope and γ_I is {project.gamma_I}, yet S_T is taken as {S_T}: describe the slope, or give the site's S_T."
      es: "El emplazamiento está junto a un talud y γ_I es {project.gamma_I}, pero S_T se toma como {S_T}: describa el talud o dé el S_T del emplazamiento."
    examples:
      - {given: {near_slope: true, project.gamma_I: 1.01}, expect: {status: doubtful}}
      - {given: {near_slope: true, project.gamma_I: 1.2, S_T: 1}, expect: {status: computed}}
      - {given: {near_slope: true, project.gamma_I: 1.0}, expect: {status: not_applicable}}

  - id: peak-acceleration
    refs: ["3.2.2.2(1)", "3.2.2.3(1)"]
    title: {en: Peak accelerations of the ground's surface, es: Aceleraciones máximas de la superficie del terreno}
    defines:
      a_max: a_g * S * S_T
      a_v_max: a_vg * S_T
    examples:
      - {given: {a_g: 2 m/s2, a_vg: 1.8 m/s2, S: 1.2, S_T: 1.4}, expect: {a_max: 3.36 m/s2, a_v_max: 2.52 m/s2}}

  - id: ground-displacement
    refs: ["3.2.2.4(1)"]
    equation: "3.12"
    title: {en: Design ground displacement, es: Desplazamiento de cálculo del terreno}
    defines:
      d_g: 0.025 * a_g * S * S_T * T_C * T_D
    examples:
      - {given: {a_g: 2 m/s2, S: 1.2, T_C: 0.5 s, T_D: 2 s}, expect: {d_g: 60 mm}}
