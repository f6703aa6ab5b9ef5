code: EN1998-4
scope: pipeline_supports
topic: {en: Pipeline supports, es: Apoyos de la tubería}
basis: text
applies: placement == "above_ground"
clauses:
  - id: pipeline-support-forces
    refs: ["5.4.2(3)", "5.4.2(4)"]
    basis: derived
    title: {en: Lateral forces on a support along and across the pipe, es: Fuerzas laterales en un apoyo en sentido longitudinal y transversal}
    applies: method == "lateral_force"
    assumption:
      en: Each support is a cantilever, loaded at the pipe's axis by its own mass and by the length of pipe that it holds.
      es: Cada apoyo es una ménsula, cargada en el eje de la tubería por su masa y por la longitud de tubería que sujeta.
    defines:
      V_x: f_lateral * L_x + m_s * a_lateral
      V_y: f_lateral * L_y + m_s * a_lateral
      M_x: V_x * h
      M_y: V_y * h
    examples:
      - given: {f_lateral: 2 kN/m, a_lateral: 4 m/s2, L_x: 50 m, L_y: 10 m, m_s: 1.5 t, h: 3 m}
        expect: {V_x: 106 kN, V_y: 26 kN, M_x: 318 kN*m, M_y: 78 kN*m}

  - id: pipeline-unheld-direction
    refs: ["5.4.2(4)"]
    covers: restraint
    kind: requirement
    basis: derived
    scope: pipeline
    title: {en: Something other than the supports listed holds the pipe, es: Algo distinto de los apoyos descritos sujeta la tubería}
    applies: >-
      method == "lateral_force" and
      (all(pipeline_supports.L_x == 0 m, pipeline_supports) or all(pipeline_supports.L_y == 0 m, pipeline_supports))
    warning:
      en: L_x or L_y is zero for every support, so none is checked for the pipe's inertia in that direction.
      es: L_x o L_y es cero en todos los apoyos, y ninguno se comprueba con la inercia de la tubería en esa dirección.
    examples:
      - {given: {pipeline_supports: [{L_x: 0 m, L_y: 9 m}, {L_x: 0 m, L_y: 6 m}]}, expect: {status: manual}}
      - {given: {pipeline_supports: [{L_x: 30 m, L_y: 0 m}]}, expect: {status: manual}}
      - {given: {pipeline_supports: [{L_x: 0 m, L_y: 9 m}, {L_x: 30 m, L_y: 0 m}]}, expect: {status: not_applicable}}

  - id: pipeline-support-directions
    refs: ["5.4.2(4)"]
    basis: derived
    title: {en: The two horizontal directions combined, es: Combinación de las dos direcciones horizontales}
    assumption:
      en: The root of the sum of squares is taken as one resultant, which also covers the rule of 100 % with 30 %.
      es: La raíz de la suma de cuadrados se toma como una sola resultante, que cubre también la regla del 100 % con el 30 %.
    defines:
      V_E: sqrt(V_x**2 + V_y**2)
      M_E: sqrt(M_x**2 + M_y**2)
    examples:
      - {given: {V_x: 30 kN, V_y: 40 kN, M_x: 50 kN*m, M_y: 120 kN*m}, expect: {V_E: 50 kN, M_E: 130 kN*m}}

  - id: pipeline-support-effects
    refs: ["5.6(1)", "5.5(4)"]
    title: {en: Effects in a support in the seismic situation, es: Esfuerzos en un apoyo en situación sísmica}
    defines:
      V_Ed: V_G + support_factor_used * V_E
      M_Ed: M_G + support_factor_used * M_E
    examples:
      - given: {support_factor_used: 1.5, V_G: 10 kN, V_E: 50 kN, M_G: 30 kN*m, M_E: 130 kN*m}
        expect: {V_Ed: 85 kN, M_Ed: 225 kN*m}

  - id: pipeline-support-shear
    refs: ["5.6(1)"]
    covers: support_strength
    title: {en: The support resists its shear, es: El apoyo resiste su cortante}
    check: V_Ed <= V_Rd
    examples:
      - {given: {V_Ed: 80 kN, V_Rd: 100 kN}, expect: {status: pass, utilisation: 0.8}}
      - {given: {V_Ed: 101 kN, V_Rd: 100 kN}, expect: {status: fail}}

  - id: pipeline-support-moment
    refs: ["5.6(1)"]
    covers: support_strength
    title: {en: The support resists its moment, es: El apoyo resiste su momento}
    check: M_Ed <= M_Rd
    examples:
      - {given: {M_Ed: 150 kN*m, M_Rd: 200 kN*m}, expect: {status: pass, utilisation: 0.75}}
      - {given: {M_Ed: 202 kN*m, M_Rd: 200 kN*m}, expect: {status: fail}}

  - id: pipeline-support-other-effects
    refs: ["5.6(1)"]
    covers: support_foundations
    kind: requirement
    scope: pipeline
    title:
      en: The supports also resist axial force and torsion, and so do their connections and foundations
      es: Los apoyos resisten también el axil y la torsión, al igual que sus uniones y cimientos
