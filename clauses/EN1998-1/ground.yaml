code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: secondary
clauses:
  - id: mean-shear-wave-velocity
    refs: ["3.1.2(3)"]
    equation: "3.1"
    title: {en: Mean shear-wave velocity of the top 30 m, es: Velocidad media de las ondas de corte en los 30 m superiores}
    valid: sum(layers.h, layers) >= 30 m
    outside: {en: Give layers down to 30 m or give site.v_s30, es: Dé capas hasta 30 m o dé site.v_s30}
    defines:
      v_s30: >-
        30 m / sum(min(layers.h, 30 m - sum_before(layers.h, layers)) / layers.v_s
        if sum_before(layers.h, layers) < 30 m else 0 s, layers)
    examples:
      - given: {layers: [{h: 10 m, v_s: 200 m/s}, {h: 20 m, v_s: 400 m/s}]}
        expect: {v_s30: 300 m/s}
      - given: {layers: [{h: 12 m, v_s: 150 m/s}, {h: 18.2 m, v_s: 600 m/s}, {h: 5 m}]}
        expect: {v_s30: 272.7 m/s}
      - given: {layers: [{h: 29.9 m, v_s: 200 m/s}]}
        expect: {v_s30: out_of_range}

  - id: depth-of-rock
    refs: ["3.1.2(1)"]
    title: {en: Depth from which the layers are faster than 800 m/s, es: Profundidad desde la que las capas superan 800 m/s}
    applies: has(layers) and any(given(layers.v_s) and layers.v_s > 800 m/s, layers)
    defines:
      z_rock: >-
        largest(sum_to(layers.h, layers) if sum_before(layers.h, layers) < 30 m and layers.v_s <= 800 m/s else 0 m, layers)
    examples:
      - given: {layers: [{h: 4 m, v_s: 200 m/s}, {h: 1 m, v_s: 900 m/s}, {h: 3 m, v_s: 800 m/s}, {h: 22 m, v_s: 801 m/s}, {h: 5 m}]}
        expect: {z_rock: 8 m}
      - {given: {layers: [{h: 29.9 m, v_s: 801 m/s}, {h: 1 m, v_s: 500 m/s}]}, expect: {z_rock: 30.9 m}}
      - {given: {layers: [{h: 30 m, v_s: 800 m/s}]}, expect: {status: not_applicable}}

  - id: velocity-above-rock
    refs: ["3.1.2(1)"]
    title: {en: Mean shear-wave velocity above the rock, es: Velocidad media de las ondas de corte sobre la roca}
    applies: has(layers) and known(z_rock) and z_rock > 0 m
    defines:
      v_s_cover: z_rock / sum(layers.h / layers.v_s if sum_to(layers.h, layers) <= z_rock else 0 s, layers)
    examples:
      - given: {layers: [{h: 4 m, v_s: 100 m/s}, {h: 6 m, v_s: 600 m/s}, {h: 20 m, v_s: 900 m/s}]}
        expect: {v_s_cover: 200 m/s}

  - id: soft-cover-on-rock
    refs: ["3.1.2(1)"]
    kind: parameter
    title: {en: Ground E is 5 to 20 m of soil like C or D on rock, es: El terreno E son de 5 a 20 m de suelo como C o D sobre roca}
    applies: has(layers) and known(v_s_cover)
    defines:
      soft_cover: 5 m <= z_rock <= 20 m and v_s_cover < 360 m/s and z_rock < sum(layers.h, layers)
    examples:
      - {given: &cover {layers: [{h: 30 m}], z_rock: 5 m, v_s_cover: 359 m/s}, expect: {soft_cover: true}}
      - {given: {<<: *cover, z_rock: 20 m}, expect: {soft_cover: true}}
      - {given: {<<: *cover, z_rock: 4.95 m}, expect: {soft_cover: false}}
      - {given: {<<: *cover, z_rock: 20.1 m}, expect: {soft_cover: false}}
      - {given: {<<: *cover, v_s_cover: 360 m/s}, expect: {soft_cover: false}}

  - id: ground-type
    refs: ["3.1.2(1)", "3.1.2(2)"]
    title: {en: Ground type from the shear-wave velocity, es: Tipo de terreno según la velocidad de las ondas de corte}
    assumption:
      en: The ground type follows from the shear-wave velocity. Types S1 and S2 must be stated in the design, and so must E if no layers show it.
      es: El tipo de terreno se deduce de la velocidad de las ondas de corte. Los tipos S1 y S2 deben indicarse en el proyecto, y también el E si no hay capas que lo muestren.
    defines:
      ground_type:
        - {when: v_s30 > 800 m/s, then: A}
        - {when: 360 m/s <= v_s30 <= 800 m/s, then: B}
        - {when: 180 m/s <= v_s30 < 360 m/s, then: C}
        - {when: v_s30 < 180 m/s, then: D}
    examples:
      - {given: {v_s30: 801 m/s}, expect: {ground_type: A}}
      - {given: {v_s30: 800 m/s}, expect: {ground_type: B}}
      - {given: {v_s30: 360 m/s}, expect: {ground_type: B}}
      - {given: {v_s30: 359 m/s}, expect: {ground_type: C}}
      - {given: {v_s30: 180 m/s}, expect: {ground_type: C}}
      - {given: {v_s30: 179 m/s}, expect: {ground_type: D}}

  - id: ground-type-e
    refs: ["3.1.2(1)"]
    title: {en: "A soft layer on rock is ground E, whatever the mean velocity", es: "Una capa blanda sobre roca es terreno E, sea cual sea la velocidad media"}
    applies: has(layers) and known(soft_cover) and soft_cover
    replaces: ground-type
    defines: {ground_type: E}
    examples:
      - {given: {layers: [{h: 10 m, v_s: 200 m/s}, {h: 3 m, v_s: 1000 m/s}]}, expect: {ground_type: E}}

  - id: special-ground
    refs: ["3.1.2(4)"]
    kind: requirement
    title: {en: Ground of type S1 or S2 needs a special study of the action, es: Los terrenos S1 y S2 exigen un estudio específico de la acción}
    applies: ground_type in ("S1", "S2")
