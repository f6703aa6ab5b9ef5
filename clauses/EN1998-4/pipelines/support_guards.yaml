# Given accelerations, deflections and forces of a pipe above ground, against its site and its supports.
code: EN1998-4
scope: pipeline
topic: {en: Pipeline supports, es: Apoyos de la tubería}
basis: derived
applies: placement == "above_ground"
clauses:
  - id: pipeline-acceleration-is-credible
    refs: ["5.4.2(3)"]
    title: {en: A given acceleration is at least that of the ground, es: La aceleración dada no es menor que la del terreno}
    applies: (given(a_lateral) or given(S_peak)) and known(a_lateral) and known(site.a_max) and not base_isolated
    guard: a_lateral >= site.a_max / min(q, 1.5)
    says:
      en: The pipe is loaded with {a_lateral}, but even a rigid one takes {site.a_max / min(q, 1.5)} from the ground.
      es: La tubería se carga con {a_lateral}, pero incluso una rígida recibe del terreno {site.a_max / min(q, 1.5)}.
    examples:
      - {given: &shaken {a_lateral: 2 m/s2, site.a_max: 3 m/s2, q: 2}, expect: {status: computed}}
      - {given: {<<: *shaken, a_lateral: 1.99 m/s2}, expect: {status: doubtful}}

  - id: pipeline-structure-amplifies
    refs: ["5.4.2(3)"]
    title: {en: The peak of a given spectrum is at least that at ground level, es: El máximo del espectro dado no es menor que el del terreno}
    applies: given(S_peak) and known(S_peak_ground) and not base_isolated
    guard: S_peak >= 0.8 * S_peak_ground
    says:
      en: The spectrum at the supports is said to peak at {S_peak}, but at ground level it reaches {S_peak_ground}.
      es: El espectro en los apoyos figura con un máximo de {S_peak}, pero a nivel del terreno llega a {S_peak_ground}.
    examples:
      - {given: {S_peak: 2.4 m/s2, S_peak_ground: 3 m/s2}, expect: {status: computed}}
      - {given: {S_peak: 2.39 m/s2, S_peak_ground: 3 m/s2}, expect: {status: doubtful}}

  - id: pipeline-supports-hold-the-span
    refs: ["5.4.2(4)"]
    title: {en: The span is the distance between the supports that hold the pipe sideways, es: La luz es la distancia entre los apoyos que sujetan lateralmente la tubería}
    applies: given(span) and has(pipeline_supports) and all(known(pipeline_supports.L_y), pipeline_supports)
    guard: 0.5 * span <= largest(pipeline_supports.L_y, pipeline_supports) <= 1.25 * span
    says:
      en: The span is {span}, but the most loaded support holds {largest(pipeline_supports.L_y, pipeline_supports)} of pipe sideways.
      es: La luz es de {span}, pero el apoyo más cargado sujeta lateralmente {largest(pipeline_supports.L_y, pipeline_supports)} de tubería.
    examples:
      - {given: {span: 12 m, pipeline_supports: [{L_y: 6 m}]}, expect: {status: computed}}
      - {given: {span: 12 m, pipeline_supports: [{L_y: 5.95 m}]}, expect: {status: doubtful}}
      - {given: {span: 12 m, pipeline_supports: [{L_y: 15 m}]}, expect: {status: computed}}
      - {given: {span: 12 m, pipeline_supports: [{L_y: 15.1 m}]}, expect: {status: doubtful}}

  - id: pipeline-is-held-along-its-axis
    refs: ["5.4.2(4)"]
    title: {en: Some support holds the pipe along its axis, es: Algún apoyo sujeta la tubería según su eje}
    applies: has(pipeline_supports) and all(known(pipeline_supports.L_x) and known(pipeline_supports.L_y), pipeline_supports)
    guard: largest(pipeline_supports.L_x, pipeline_supports) >= smallest(pipeline_supports.L_y, pipeline_supports)
    says:
      en: No support holds more than {largest(pipeline_supports.L_x, pipeline_supports)} of pipe along its axis, but each holds at least {smallest(pipeline_supports.L_y, pipeline_supports)} sideways. An anchor is missing.
      es: Ningún apoyo sujeta más de {largest(pipeline_supports.L_x, pipeline_supports)} de tubería según su eje, pero cada uno sujeta lateralmente al menos {smallest(pipeline_supports.L_y, pipeline_supports)}. Falta un anclaje.
    examples:
      - {given: {pipeline_supports: [{L_x: 10 m, L_y: 10 m}, {L_x: 0 m, L_y: 12 m}]}, expect: {status: computed}}
      - {given: {pipeline_supports: [{L_x: 9.9 m, L_y: 10 m}, {L_x: 0 m, L_y: 12 m}]}, expect: {status: doubtful}}

  - id: pipeline-vertical-acceleration-is-credible
    refs: ["5.3.2(2)"]
    title: {en: A given vertical acceleration is at least that of the ground, es: La aceleración vertical dada no es menor que la del terreno}
    applies: given(a_vertical) and given(span) and known(site.a_v_max)
    guard: a_vertical >= site.a_v_max / min(q, 1.5)
    says:
      en: The span is loaded with {a_vertical} vertically, but even a rigid one takes {site.a_v_max / min(q, 1.5)} from the ground.
      es: El vano se carga con {a_vertical} en vertical, pero incluso uno rígido recibe del terreno {site.a_v_max / min(q, 1.5)}.
    examples:
      - {given: &lifted {a_vertical: 2 m/s2, span: 10 m, site.a_v_max: 3 m/s2, q: 2}, expect: {status: computed}}
      - {given: {<<: *lifted, a_vertical: 1.99 m/s2}, expect: {status: doubtful}}

  - id: pipeline-support-forces-fit-the-mass
    refs: ["5.4.2(4)"]
    scope: pipeline_supports
    title: {en: A shear given for a support fits the pipe that it holds, es: El cortante dado de un apoyo concuerda con la tubería que sujeta}
    applies: given(V_y) and given(V_x) and known(L_x) and known(L_y) and known(m) and known(site.a_max) and known(q)
    guard: V_x >= 0.25 * m * L_x * site.a_max / q and V_y >= 0.25 * m * L_y * site.a_max / q
    says:
      en: The shears are given as {V_x} and {V_y}, but the pipe held, moving with the ground, gives {m * L_x * site.a_max / q} and {m * L_y * site.a_max / q}.
      es: Se dan cortantes de {V_x} y {V_y}, pero la tubería sujeta, al moverse con el terreno, da {m * L_x * site.a_max / q} y {m * L_y * site.a_max / q}.
    examples:
      - {given: &held {V_x: 10 kN, V_y: 2 kN, L_x: 50 m, L_y: 10 m, m: 400 kg/m, site.a_max: 3 m/s2, q: 1.5}, expect: {status: computed}}
      - {given: {<<: *held, V_x: 9.95 kN}, expect: {status: doubtful}}
      - {given: {<<: *held, V_y: 1.99 kN}, expect: {status: doubtful}}

  # A column fixed at both ends has half the moment of a cantilever.
  - id: pipeline-support-moments-fit-the-shears
    refs: ["5.4.2(4)"]
    scope: pipeline_supports
    title: {en: A moment given for a support fits its shear and height, es: El momento dado de un apoyo concuerda con su cortante y su altura}
    applies: (given(M_x) or given(M_y)) and known(h) and known(V_E) and known(M_E)
    guard: M_E >= 0.45 * V_E * h
    says:
      en: The seismic moment is {M_E}, but a shear of {V_E} at a height of {h} gives from {V_E * h / 2} to {V_E * h}.
      es: El momento sísmico es {M_E}, pero un cortante de {V_E} a una altura de {h} da de {V_E * h / 2} a {V_E * h}.
    examples:
      - {given: &tall {placement: above_ground, V_x: 0 kN, V_y: 100 kN, M_x: 0 kN*m, M_y: 90 kN*m, h: 2 m}, expect: {status: computed}}
      - {given: {<<: *tall, M_y: 89.5 kN*m}, expect: {status: doubtful}}
