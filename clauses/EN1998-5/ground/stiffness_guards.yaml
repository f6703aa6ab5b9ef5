code: EN1998-5
scope: soil
topic: {en: Stiffness and damping of the ground, es: Rigidez y amortiguamiento del terreno}
basis: derived
clauses:
  # Half as much again as the top of the class leaves room for a stiff crust.
  - id: velocity-fits-the-ground-type
    refs: ["3.2(2)"]
    title: {en: The soil is not far stiffer than its ground type, es: El suelo no es mucho más rígido que su tipo de terreno}
    applies: given(v_s) and given(site.ground_type) and site.ground_type in ("C", "D")
    guard: v_s <= 270 m/s or site.ground_type == "C" and v_s <= 540 m/s
    says:
      en: "The soil's shear-wave velocity is given as {v_s}, far above that of ground {site.ground_type}: C ends at 360 m/s and D at 180 m/s."
      es: "La velocidad de las ondas de corte del suelo viene dada como {v_s}, muy superior a la del terreno {site.ground_type}: C acaba en 360 m/s y D en 180 m/s."
    examples:
      - {given: {site.ground_type: D, v_s: 270 m/s}, expect: {status: computed}}
      - {given: {site.ground_type: D, v_s: 272 m/s}, expect: {status: doubtful}}
      - {given: {site.ground_type: C, v_s: 540 m/s}, expect: {status: computed}}
      - {given: {site.ground_type: C, v_s: 544 m/s}, expect: {status: doubtful}}

  - id: strain-does-not-stiffen
    refs: ["3.2(2)"]
    title: {en: The velocity at the design strain is no more than at small strain, es: La velocidad con la deformación de cálculo no supera a la de deformaciones pequeñas}
    applies: given(v_s) and given(v_s_max)
    guard: v_s <= v_s_max
    says:
      en: "The shear-wave velocity is given as {v_s} at the design strain, but as only {v_s_max} at small strain."
      es: "La velocidad de las ondas de corte viene dada como {v_s} con la deformación de cálculo, pero solo como {v_s_max} con deformaciones pequeñas."
    examples:
      - {given: {v_s: 200 m/s, v_s_max: 200 m/s}, expect: {status: computed}}
      - {given: {v_s: 201 m/s, v_s_max: 200 m/s}, expect: {status: doubtful}}

  - id: plasticity-fits-the-log
    refs: ["3.2(2)"]
    title: {en: Table 4.1 is not used on a log with highly plastic soil, es: La tabla 4.1 no se usa en un sondeo con suelo muy plástico}
    applies: tabulated_properties and given(PI_max) and PI_max <= 40 and has(layers)
    guard: largest(layers.PI if given(layers.PI) else 0, layers) <= 40
    says:
      en: "The highest plasticity index is given as {PI_max}, but the log has {largest(layers.PI if given(layers.PI) else 0, layers)}."
      es: "El mayor índice de plasticidad viene dado como {PI_max}, pero el sondeo tiene {largest(layers.PI if given(layers.PI) else 0, layers)}."
    examples:
      - {given: &table {tabulated_properties: true, PI_max: 40, layers: [{PI: 40}, {h: 1 m}]}, expect: {status: computed}}
      - {given: {<<: *table, layers: [{PI: 40.5}]}, expect: {status: doubtful}}
      - {given: {<<: *table, PI_max: 41}, expect: {status: not_applicable}}
