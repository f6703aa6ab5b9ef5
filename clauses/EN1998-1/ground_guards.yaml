code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: derived
clauses:
  - id: bound-on-mean-velocity
    refs: ["3.1.2(3)"]
    title:
      en: The mean velocity if all that was not measured were rigid
      es: La velocidad media si todo lo no medido fuese rígido
    applies: >-
      (given(ground_type) or given(v_s30)) and has(layers) and all(given(layers.h), layers)
      and any(given(layers.v_s) and sum_before(layers.h, layers) < 30 m, layers)
    defines:
      v_s30_bound: >-
        30 m / sum(min(layers.h, 30 m - sum_before(layers.h, layers)) / layers.v_s
        if given(layers.v_s) and sum_before(layers.h, layers) < 30 m else 0 s, layers)
    examples:
      - {given: {ground_type: B, layers: [{h: 29.9 m}, {h: 5 m, v_s: 100 m/s}]}, expect: {v_s30_bound: 30000 m/s}}
      - {given: {ground_type: B, layers: [{h: 15 m, v_s: 150 m/s}, {h: 15.3 m}, {h: 5 m, v_s: 100 m/s}]}, expect: {v_s30_bound: 300 m/s}}
      - {given: {ground_type: B, layers: [{h: 30 m}, {h: 5 m, v_s: 100 m/s}]}, expect: {status: not_applicable}}

  - id: mean-velocity-fits-the-layers
    refs: ["3.1.2(3)"]
    title: {en: A given mean velocity is no more than the layers allow, es: Una velocidad media dada no supera la que permiten las capas}
    applies: given(v_s30) and known(v_s30_bound)
    guard: v_s30 <= 1.1 * v_s30_bound
    says:
      en: "The mean shear-wave velocity is given as {v_s30}, but the layers allow at most {v_s30_bound}."
      es: "La velocidad media de las ondas de corte viene dada como {v_s30}, pero las capas permiten como mucho {v_s30_bound}."
    examples:
      - {given: {v_s30: 330 m/s, v_s30_bound: 300 m/s}, expect: {status: computed}}
      - {given: {v_s30: 331 m/s, v_s30_bound: 300 m/s}, expect: {status: doubtful}}

  - id: least-velocity-of-ground-type
    refs: ["3.1.2(2)"]
    basis: secondary
    title: {en: Least mean velocity of the stated ground type, es: Menor velocidad media del tipo de terreno indicado}
    applies: given(ground_type) and ground_type in ("A", "B", "C") and (given(v_s30) or known(v_s30_bound))
    table:
      by: ground_type
      columns: ["v_s30_least [m/s]"]
      rows: [[A, 800], [B, 360], [C, 180]]
    examples:
      - {given: {ground_type: A, v_s30: 300 m/s}, expect: {v_s30_least: 800 m/s}}
      - {given: {ground_type: B, v_s30: 300 m/s}, expect: {v_s30_least: 360 m/s}}
      - {given: {ground_type: C, v_s30: 300 m/s}, expect: {v_s30_least: 180 m/s}}

  - id: ground-type-fits-the-velocity
    refs: ["3.1.2(2)"]
    title: {en: The stated ground type is no stiffer than the given velocity, es: El tipo de terreno indicado no es más rígido que la velocidad dada}
    applies: given(v_s30) and known(v_s30_least)
    guard: v_s30 >= v_s30_least
    says:
      en: "Ground {ground_type} needs a mean shear-wave velocity of {v_s30_least}, but it is {v_s30}."
      es: "El terreno {ground_type} exige una velocidad media de las ondas de corte de {v_s30_least}, pero es {v_s30}."
    examples:
      - {given: {ground_type: B, v_s30: 360 m/s}, expect: {status: computed}}
      - {given: {ground_type: B, v_s30: 359 m/s}, expect: {status: doubtful}}

  - id: ground-type-fits-the-layers
    refs: ["3.1.2(2)"]
    title: {en: The stated ground type is no stiffer than the layers, es: El tipo de terreno indicado no es más rígido que las capas}
    applies: not given(v_s30) and known(v_s30_least)
    guard: v_s30_bound >= v_s30_least
    says:
      en: "Ground {ground_type} needs a mean shear-wave velocity of {v_s30_least}, but the layers allow at most {v_s30_bound}."
      es: "El terreno {ground_type} exige una velocidad media de las ondas de corte de {v_s30_least}, pero las capas permiten como mucho {v_s30_bound}."
    examples:
      - {given: {ground_type: B, layers: [{h: 15 m, v_s: 180 m/s}]}, expect: {status: computed}}
      - {given: {ground_type: B, layers: [{h: 15 m, v_s: 179 m/s}]}, expect: {status: doubtful}}

  - id: ground-e-is-not-missed
    refs: ["3.1.2(1)"]
    title: {en: A soft layer on rock is not stated as a stiffer ground, es: Una capa blanda sobre roca no figura como un terreno más rígido}
    applies: given(ground_type) and ground_type in ("A", "B", "C") and has(layers) and known(soft_cover)
    guard: not soft_cover
    says:
      en: "The ground is stated as {ground_type}, but {z_rock} of soil at {v_s_cover} on rock is ground E."
      es: "El terreno figura como {ground_type}, pero {z_rock} de suelo a {v_s_cover} sobre roca es terreno E."
    examples:
      - {given: {ground_type: B, layers: [{h: 10 m, v_s: 200 m/s}, {h: 20 m, v_s: 1000 m/s}]}, expect: {status: doubtful}}
      - {given: {ground_type: B, layers: [{h: 10 m, v_s: 400 m/s}, {h: 20 m, v_s: 1000 m/s}]}, expect: {status: computed}}

  - id: rock-has-little-soil-on-it
    refs: ["3.1.2(1)"]
    basis: unconfirmed
    title: {en: Ground A has at most 5 m of soil over the rock, es: El terreno A tiene como mucho 5 m de suelo sobre la roca}
    applies: >-
      given(ground_type) and ground_type == "A" and has(layers)
      and all(given(layers.h) and given(layers.soil), layers) and not any(given(layers.v_s), layers)
    guard: sum(layers.h if layers.soil in ("sand", "silt", "gravel", "clay") else 0 m, layers) <= 5 m
    says:
      en: 'The ground is stated as A, which has at most 5 m of soil, but the log has {sum(layers.h if layers.soil in ("sand", "silt", "gravel", "clay") else 0 m, layers)}.'
      es: 'El terreno figura como A, que tiene como mucho 5 m de suelo, pero el sondeo tiene {sum(layers.h if layers.soil in ("sand", "silt", "gravel", "clay") else 0 m, layers)}.'
    examples:
      - {given: {ground_type: A, layers: [{h: 5 m, soil: sand}, {h: 9 m, soil: rock}]}, expect: {status: computed}}
      - {given: {ground_type: A, layers: [{h: 5.05 m, soil: clay}]}, expect: {status: doubtful}}

  - id: spectrum-fits-the-magnitude
    refs: ["3.2.2.2(2)"]
    basis: unconfirmed
    title:
      en: The Type 2 spectrum, which is weak at long periods, goes with a magnitude of up to 5.5
      es: El espectro de tipo 2, débil en periodos largos, corresponde a una magnitud de hasta 5,5
    applies: (has(tank) or has(silo) or has(pipeline)) and given(spectrum_type) and spectrum_type == 2 and given(M_s)
    guard: M_s <= 5.5
    says:
      en: "The spectrum is of Type 2, which is for magnitudes up to 5.5, but the magnitude is {M_s}."
      es: "El espectro es de tipo 2, que es para magnitudes de hasta 5,5, pero la magnitud es {M_s}."
    examples:
      - {parts: [tank], given: {spectrum_type: 2, M_s: 5.5}, expect: {status: computed}}
      - {parts: [tank], given: {spectrum_type: 2, M_s: 5.55}, expect: {status: doubtful}}

  - id: design-acceleration-has-its-importance
    refs: ["3.2.1(3)"]
    title: {en: A given design acceleration includes the importance factor, es: Una aceleración de cálculo dada incluye el factor de importancia}
    applies: given(a_g) and given(a_gR) and known(project.gamma_I)
    guard: a_g >= 0.98 * project.gamma_I * a_gR
    says:
      en: "The design acceleration is given as {a_g}, but the reference one and its importance factor make {project.gamma_I * a_gR}."
      es: "La aceleración de cálculo viene dada como {a_g}, pero la de referencia y su factor de importancia dan {project.gamma_I * a_gR}."
    examples:
      - {given: {a_gR: 2 m/s2, project.gamma_I: 1.25, a_g: 2.45 m/s2}, expect: {status: computed}}
      - {given: {a_gR: 2 m/s2, project.gamma_I: 1.25, a_g: 2.44 m/s2}, expect: {status: doubtful}}
