# A vertical strip of the wall is a beam, and the rings are its elastic bed.
# The expected values come from beam finite elements, which agree with the PCA's tables for H²/(D h) = 3.
code: EN1992-3
scope: concrete
topic: {en: Forces in the tank's wall, es: Esfuerzos en la pared del depósito}
basis: derived
applies: stress_source == "tank_wall"
clauses:
  - id: wall-defaults
    refs: ["5.13(101)"]
    title: {en: The top of the wall is free unless the design says otherwise, es: La coronación de la pared es libre salvo que el proyecto indique otra cosa}
    defines: {top_joint: free}
    examples:
      - {given: {stress_source: tank_wall}, expect: {top_joint: free}}

  - id: held-top-needs-a-roof
    refs: ["5.13(101)"]
    title: {en: A wall held at its top has a roof to hold it, es: Una pared sujeta en coronación tiene una cubierta que la sujete}
    applies: top_joint != "free" and given(tank.m_r)
    guard: tank.m_r > 0 t
    says:
      en: The top of the wall is taken as held, which eases its rings, but the roof has no mass. The top of an open tank is free.
      es: La coronación de la pared se toma como sujeta, lo que alivia sus anillos, pero la cubierta no tiene masa. En un depósito abierto la coronación es libre.
    examples:
      - {given: &roofed {stress_source: tank_wall, top_joint: hinged, tank.m_r: 40 t}, expect: {status: computed}}
      - {given: {<<: *roofed, tank.m_r: 0 t}, expect: {status: doubtful}}

  - id: wall-height-from-tank
    refs: ["5.13(101)"]
    title: {en: The wall rises to the top of the freeboard, es: La pared llega hasta lo alto del resguardo}
    defines: {H_wall: tank.H + tank.freeboard}
    examples:
      - {given: {stress_source: tank_wall, tank.H: 4 m, tank.freeboard: 0.8 m}, expect: {H_wall: 4.8 m}}

  - id: wall-poisson-ratio
    refs: ["5.13(101)"]
    basis: secondary
    title: {en: Poisson's ratio of uncracked concrete, es: Coeficiente de Poisson del hormigón sin fisurar}
    defines:
      nu_wall:
        - {when: given(tank.nu), then: tank.nu}
        - {otherwise: 0.2}
    examples:
      - {given: {stress_source: tank_wall}, expect: {nu_wall: 0.2}}
      - {given: {stress_source: tank_wall, tank.nu: 0.15}, expect: {nu_wall: 0.15}}

  - id: wall-as-a-beam
    refs: ["5.13(101)"]
    title: {en: The wall as a beam on the elastic bed of its rings, es: La pared como viga sobre el lecho elástico de sus anillos}
    valid: has(tank) and tank.shape == "vertical_cylinder" and tank.material != "steel" and element == "wall" and tank.H <= H_wall
    outside:
      en: This serves the concrete wall of a vertical cylindrical tank, at least as high as the liquid; give the forces instead
      es: Solo vale para la pared de hormigón de un depósito cilíndrico vertical, no más baja que el líquido; indique los esfuerzos
    assumption:
      en: The wall is elastic and of one thickness, with no backfill or thermal gradient. A base that turns on soft ground lies between fixed and hinged, so check both.
      es: La pared es elástica y de espesor constante, sin relleno ni gradiente térmico. Una base que gira en terreno blando queda entre empotrada y articulada; compruebe ambas.
    defines:
      R_mid: tank.R + h / 2
      beta_L: (3 * (1 - nu_wall**2))**0.25 * H_wall / sqrt(R_mid * h)
      wetted: tank.H / H_wall
    examples:
      - given: &tank {stress_source: tank_wall, tank.shape: vertical_cylinder, tank.material: reinforced_concrete, tank.R: 14.8 m, tank.H: 6 m,
          tank.rho: 1000 kg/m3, H_wall: 6 m, h: 400 mm, base_joint: fixed}
        expect: {R_mid: 15 m, beta_L: 3.191, wetted: 1}
      - {given: {<<: *tank, H_wall: 7.5 m, tank.R: 1.8 m}, expect: {wetted: 0.8, R_mid: 2 m}}
      - {given: {<<: *tank, H_wall: 5.9 m}, expect: {wetted: out_of_range}}

  - id: wall-foot-restraints
    refs: ["5.13(101)"]
    title: {en: Restraints at the foot of the wall, es: Coacciones en el pie de la pared}
    table: {by: base_joint, columns: [n_foot], rows: [[sliding, 0], [hinged, 1], [fixed, 2]]}
    examples:
      - {given: {stress_source: tank_wall, base_joint: sliding}, expect: {n_foot: 0}}
      - {given: {stress_source: tank_wall, base_joint: hinged}, expect: {n_foot: 1}}
      - {given: {stress_source: tank_wall, base_joint: fixed}, expect: {n_foot: 2}}

  - id: wall-head-restraints
    refs: ["5.13(101)"]
    title: {en: Restraints at the top of the wall, es: Coacciones en la coronación de la pared}
    table: {by: top_joint, columns: [n_head], rows: [[free, 0], [hinged, 1], [fixed, 2]]}
    examples:
      - {given: {stress_source: tank_wall, top_joint: free}, expect: {n_head: 0}}
      - {given: {stress_source: tank_wall, top_joint: hinged}, expect: {n_head: 1}}
      - {given: {stress_source: tank_wall, top_joint: fixed}, expect: {n_head: 2}}

  - id: wall-pressure-at-rest
    refs: ["5.13(101)"]
    scope: concrete_heights
    title: {en: Pressure of the liquid at rest, es: Presión del líquido en reposo}
    defines:
      z: tank.H * (row(concrete_heights) - 1) / (count(concrete_heights) - 1)
      p_rest: tank.rho * g * (tank.H - z)
    examples:
      - given: *tank
        expect:
          z: [0 m, 0.6 m, any, any, any, any, any, any, any, any, 6 m]
          p_rest: [58.86 kPa, 52.974 kPa, any, any, any, any, any, any, any, any, 0 kPa]

  - id: wall-forces-over-the-height
    refs: ["5.13(101)"]
    scope: concrete_heights
    title: {en: "Ring force, moment and shear at rest, over the height", es: "Tracción anular, momento y cortante en reposo, según la altura"}
    defines:
      N_ring: R_mid * bed_reaction(beta_L, wetted, n_foot, n_head, column(p_rest, concrete_heights), z / H_wall)
      M_wall: H_wall**2 * bed_moment(beta_L, wetted, n_foot, n_head, column(p_rest, concrete_heights), z / H_wall)
      V_wall: H_wall * bed_shear(beta_L, wetted, n_foot, n_head, column(p_rest, concrete_heights), z / H_wall)
    examples:
      - given: *tank
        expect:
          N_ring: [0 kN/m, 46.324 kN/m, any, any, any, 319.5 kN/m, any, any, any, any, 120.29 kN/m]
          M_wall: [70.39 kN*m/m, any, any, any, any, -19.401 kN*m/m, any, any, any, any, 0 kN*m/m]
          V_wall: [92.49 kN/m, 59.603 kN/m, any, any, any, any, any, any, any, any, 0 kN/m]

  - id: wall-forces-at-rest
    refs: ["5.13(101)"]
    title: {en: Greatest forces from the liquid at rest, es: Esfuerzos máximos del líquido en reposo}
    defines:
      N_ring_max: R_mid * peak_bed_reaction(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_rest, concrete_heights))
      M_wall_max: H_wall**2 * peak_bed_moment(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_rest, concrete_heights))
      V_wall_max: H_wall * peak_bed_shear(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_rest, concrete_heights))
      M_wall_base: abs(first(concrete_heights.M_wall, concrete_heights))
      V_wall_base: abs(first(concrete_heights.V_wall, concrete_heights))
    examples:
      - given: *tank
        expect: {N_ring_max: 321.19 kN/m, M_wall_base: 70.39 kN*m/m, V_wall_base: 92.49 kN/m}
      - given: {<<: *tank, base_joint: hinged}
        expect: {N_ring_max: 458.21 kN/m, M_wall_max: 33.249 kN*m/m, V_wall_max: 55.168 kN/m, M_wall_base: 0 kN*m/m}

  - id: wall-is-shaken
    refs: ["2.1.1(104)"]
    title: {en: The earthquake is included where the design analyses the tank for it, es: El sismo se incluye si el proyecto calcula con él el depósito}
    defines:
      shaken: known(tank.Q)
    examples:
      - {given: {stress_source: tank_wall, tank.Q: 1000 kN}, expect: {shaken: true}}
      - {given: {stress_source: tank_wall}, expect: {shaken: false}}

  - id: wall-pressure-in-the-earthquake
    refs: ["5.13(101)"]
    scope: concrete_heights
    title: {en: Greatest pressure of the liquid and inertia of the wall, es: Máxima presión del líquido e inercia de la pared}
    applies: shaken
    assumption:
      en: The seismic pressure of the most loaded meridian is taken all round the wall.
      es: La presión sísmica del meridiano más cargado se aplica en todo el contorno.
    defines:
      p_total: p_rest + tank.p_over + tank.p_seismic(tank.p_horizontal(z, 2500 kg/m3 * h), tank.p_vertical(z))
    examples:
      # At the surface only the wall's inertia and the wave are left: 2 kPa + 0.5 m/s² ρ 2R/(λ² − 1).
      - codes: [EN1998-4]
        given: {<<: *tank, shaken: true, tank.response_model: rigid, tank.a_imp: 2 m/s2, tank.a_con: 0.5 m/s2, tank.a_vr: 1 m/s2,
          tank.p_over: 0 kPa, tank.held_share: 0}
        expect: {p_total: [any, any, any, any, any, any, any, any, any, any, 8.1924 kPa]}

  - id: wall-forces-in-the-earthquake
    refs: ["5.13(101)"]
    title: {en: Greatest forces from the liquid in the earthquake, es: Esfuerzos máximos del líquido con sismo}
    applies: shaken
    defines:
      N_ring_E: R_mid * peak_bed_reaction(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_total, concrete_heights))
      M_wall_E: H_wall**2 * peak_bed_moment(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_total, concrete_heights))
      V_wall_E: H_wall * peak_bed_shear(beta_L, wetted, n_foot, n_head, column(concrete_heights.p_total, concrete_heights))
    examples:
      - given:
          <<: *tank
          shaken: true
          concrete_heights: [{p_total: 68.86 kPa}, {p_total: 62.974 kPa}, {p_total: 57.088 kPa}, {p_total: 51.202 kPa},
            {p_total: 45.316 kPa}, {p_total: 39.43 kPa}, {p_total: 33.544 kPa}, {p_total: 27.658 kPa},
            {p_total: 21.772 kPa}, {p_total: 15.886 kPa}, {p_total: 10 kPa}]
        expect: {N_ring_E: 451.54 kN/m, M_wall_E: 87.832 kN*m/m, V_wall_E: 111.11 kN/m}

  - id: wall-membrane-forces
    refs: ["5.13(101)"]
    title: {en: The wall carries the base shear and the overturning as a tube, es: La pared transmite el cortante y el vuelco como un tubo}
    applies: shaken
    assumption:
      en: The roof's weight is not counted on to hold the wall down, since columns may carry it.
      es: No se cuenta con el peso de la cubierta para comprimir la pared, pues puede bajar por pilares.
    defines:
      n_shear: tank.Q / (pi * R_mid)
      n_tilt: tank.M / (pi * R_mid**2)
      n_weight: 2500 kg/m3 * h * H_wall * (g - 0.3 * tank.a_vr) - tank.p_over * tank.R / 2
    examples:
      - given: {<<: *tank, shaken: true, tank.Q: 4712.4 kN, tank.M: 14137 kN*m, tank.a_vr: 2.7 m/s2, tank.p_over: 1 kPa}
        expect: {n_shear: 100 kN/m, n_tilt: 20 kN/m, n_weight: 46.6 kN/m}
