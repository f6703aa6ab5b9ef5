# Numbers of the design that show a failure, although its choices leave their check out.
code: EN1998-4
scope: pipeline
topic: {en: Fault crossings and ground failure, es: Cruce de fallas y fallos del terreno}
basis: derived
clauses:
  - id: pipeline-holds-its-pressure
    refs: ["5.3.1(1)"]
    topic: {en: Wall of the pipe, es: Pared de la tubería}
    title: {en: The pressure alone does not yield the wall, es: La presión por sí sola no plastifica la pared}
    applies: given(p) and given(f_y) and not known(sigma_Ed)
    guard: p * (r - t / 2) / t <= f_y
    says:
      en: The wall is not checked, but the pressure alone stresses it to {p * (r - t / 2) / t}, and it yields at {f_y}.
      es: La pared no se comprueba, pero solo la presión ya le da una tensión de {p * (r - t / 2) / t}, y plastifica a {f_y}.
    examples:
      - {given: &pressed {p: 20 MPa, r: 50 mm, t: 10 mm, f_y: 90 MPa}, expect: {status: computed}}
      - {given: {<<: *pressed, f_y: 89.5 MPa}, expect: {status: doubtful}}

  # No fixity of its ends brings the greatest moment of a span under w L²/16.
  - id: pipeline-reaches-between-its-guides
    refs: ["5.3.1(1)"]
    topic: {en: Wall of the pipe, es: Pared de la tubería}
    title: {en: Sideways bending alone does not yield the wall, es: La flexión lateral por sí sola no plastifica la pared}
    applies: >-
      placement == "above_ground" and given(f_y) and not given(span) and known(m) and known(a_lateral) and known(W_el)
      and has(pipeline_supports) and all(known(pipeline_supports.L_y), pipeline_supports)
    guard: m * a_lateral * largest(pipeline_supports.L_y, pipeline_supports)**2 / 16 <= f_y * W_el
    says:
      en: The wall is not checked, but a support holds {largest(pipeline_supports.L_y, pipeline_supports)} of pipe sideways, and over that length the earthquake alone yields it. Add guides, and give the span.
      es: La pared no se comprueba, pero un apoyo sujeta lateralmente {largest(pipeline_supports.L_y, pipeline_supports)} de tubería, y en esa longitud el sismo basta para plastificarla. Añada guías y dé la luz.
    examples:
      - given: &guided {placement: above_ground, m: 100 kg/m, a_lateral: 8 m/s2, W_el: 400 cm3, f_y: 201 MPa, pipeline_supports: [{L_y: 40 m}, {L_y: 7 m}]}
        expect: {status: computed}
      - {given: {<<: *guided, f_y: 199 MPa}, expect: {status: doubtful}}

  - id: pipeline-unchecked-strains-are-harmless
    refs: ["6.5.3(1)"]
    title: {en: Ground strains that no check reads are within the limits of steel, es: Las deformaciones por el terreno que no se comprueban cumplen los límites del acero}
    applies: >-
      (given(eps_t_ground) or given(eps_c_ground)) and material == "welded_steel"
      and (placement == "above_ground" or not permanent_movement)
    guard: >-
      (not given(eps_t_ground) or eps_t_ground <= 3 %)
      and (not given(eps_c_ground) or eps_c_ground <= min(1 %, 20 % * t / r))
    says:
      en: Ground strains are checked only in a buried pipe whose ground is declared to move, but pipeline.eps_t_ground or pipeline.eps_c_ground exceeds what this steel can take.
      es: Las deformaciones por el terreno solo se comprueban en una tubería enterrada en terreno declarado móvil, pero pipeline.eps_t_ground o pipeline.eps_c_ground supera lo que admite este acero.
    examples:
      - {given: &strained {placement: above_ground, material: welded_steel, r: 400 mm, t: 10 mm, eps_t_ground: 3 %, eps_c_ground: 0.5 %}, expect: {status: computed}}
      - {given: {<<: *strained, eps_t_ground: 3.03 %}, expect: {status: doubtful}}
      - {given: {<<: *strained, eps_c_ground: 0.505 %}, expect: {status: doubtful}}
      - {given: {<<: *strained, t: 30 mm, eps_c_ground: 1.01 %}, expect: {status: doubtful}}

  - id: pipeline-unchecked-strains-fit-the-capacity
    refs: ["6.5.1(2)"]
    title: {en: Ground strains that no check reads are within the assessed capacity, es: Las deformaciones por el terreno que no se comprueban cumplen la capacidad evaluada}
    applies: (given(eps_t_ground) or given(eps_c_ground)) and given(eps_Rd) and not permanent_movement
    guard: >-
      (not given(eps_t_ground) or eps_t_ground <= eps_Rd)
      and (not given(eps_c_ground) or eps_c_ground <= eps_Rd)
    says:
      en: The ground is declared not to move, but pipeline.eps_t_ground or pipeline.eps_c_ground exceeds the capacity of {eps_Rd}.
      es: Se declara que el terreno no se mueve, pero pipeline.eps_t_ground o pipeline.eps_c_ground supera la capacidad de {eps_Rd}.
    examples:
      - {given: &brittle {permanent_movement: false, eps_t_ground: 0.4 %, eps_c_ground: 0.1 %, eps_Rd: 0.4 %}, expect: {status: computed}}
      - {given: {<<: *brittle, eps_c_ground: 0.404 %}, expect: {status: doubtful}}
      - {given: {permanent_movement: false, eps_t_ground: 0.404 %, eps_Rd: 0.4 %}, expect: {status: doubtful}}
      - {given: {permanent_movement: false, eps_c_ground: 0.4 %, eps_Rd: 0.4 %}, expect: {status: computed}}
