scope: tank
failure_modes:
  sliding: {name: {en: sliding of the tank, es: deslizamiento del depósito}}
  overturning: {name: {en: overturning of the tank, es: vuelco del depósito}}
  stability_when_empty:
    name: {en: loss of the foundation's resistance when the tank is empty, es: pérdida de resistencia de la cimentación con el depósito vacío}
    applies: anchored and not on_raft
  flotation: {name: {en: flotation of the empty tank, es: flotación del depósito vacío}, applies: buried}
  bearing:
    name: {en: bearing capacity, es: hundimiento}
    applies: not has(footing)  # a footing declares its own
  other_direction:
    name: {en: the earthquake across the direction analysed, es: el sismo perpendicular a la dirección analizada}
    applies: shape != "vertical_cylinder" or (support == "elevated" and not support_structure in ("pedestal", "skirt"))
  wall_strength: {name: {en: strength of the tank's wall, es: resistencia de la pared del depósito}}
  buckling: {name: {en: buckling of the shell in compression, es: pandeo de la lámina por compresión}, applies: material == "steel"}
  shear_buckling: {name: {en: buckling of the shell in shear, es: pandeo de la lámina por cortante}, applies: material == "steel"}
  suction_buckling:
    name: {en: buckling of the shell under suction, es: pandeo de la lámina por succión}
    applies: material == "steel" and shape == "vertical_cylinder" and has(courses) and any(courses.p_min < 0 kPa, courses)
  earth_pressure:
    name: {en: buried walls under the pressure of earth and groundwater, es: paredes enterradas bajo el empuje de tierras y agua freática}
    applies: buried
  leakage: {name: {en: leakage through cracks after the earthquake, es: fugas por fisuras tras el sismo}, applies: material != "steel"}
  base_plate:
    name: {en: tearing of a lifted bottom, es: rotura del fondo al levantarse}
    applies: support == "ground" and shape != "horizontal_cylinder" and not anchored
  anchors: {name: {en: anchorage in tension, es: anclaje a tracción}, applies: anchored}
  anchor_shear: {name: {en: anchorage in shear, es: anclaje a cortante}, applies: anchored}
  support_strength:
    name: {en: strength of the tank's support, es: resistencia del soporte del depósito}
    applies: support == "elevated" or shape == "horizontal_cylinder"
  sway: {name: {en: buckling of the tower under its weight, es: pandeo de la torre bajo su peso}, applies: support == "elevated"}
  isolators: {name: {en: strength and travel of the isolators, es: resistencia y recorrido de los aisladores}, applies: base_isolated}
  overtopping: {name: {en: "the wave spilling over, or striking the roof", es: rebose de la ola o su golpe en la cubierta}}
  roof:
    name: {en: strength of the roof and its supports, es: resistencia de la cubierta y sus apoyos}
    applies: shape != "horizontal_cylinder" and fixed_roof
  floating_roof:
    name: {en: sinking or impact of the floating roof, es: hundimiento o impacto de la cubierta flotante}
    applies: material == "steel" and shape == "vertical_cylinder" and support == "ground" and floating_roof
  pipe_joints: {name: {en: joints of the pipes, es: uniones de las tuberías}, applies: connected_piping or has(tank_pipes)}
  bund: {name: {en: tightness of the bund, es: estanquidad del cubeto}, applies: dangerous_leak}
