# x runs from the tank's axis, and y up from its bottom.
scope: tank
drawings:
  - id: elevation
    title: {en: "Section of the tank, with its sloshing wave", es: "Sección del depósito, con la ola convectiva"}
    applies: shape != "horizontal_cylinder"
    room: [80, 70]
    let:
      half: R if shape == "vertical_cylinder" else L
      top: [H_wall, H + freeboard, H]
      wave: [d_max, 0 m]
      foot: ['-h_s if support == "elevated" else 0 m', 0 m]
      raft: ["t_raft if on_raft else 0 m", 0 m]
      reach: ["max(b_raft, half if foot == 0 m else 0.5 * half) if on_raft else half", half]
    shapes:
      - area: [[-half, 0], &wave {along: {name: x, from: -half, to: half}, at: [x, "max(0 m, H + wave * sin(90 deg * x / half))"]}, [half, 0]]
        style: liquid
      - {line: [*wave], style: water}
      - {line: [[-half, H], [half, H]], style: dashed}
      - {box: [[-reach, foot], [reach, foot - raft]], style: concrete, when: raft > 0 m}
      - {line: [[-1.15 * reach, foot - raft], [1.15 * reach, foot - raft]], style: ground}
      # The design gives the support's height and stiffness, not its shape.
      - {box: [[-0.3 * half, foot], [0.3 * half, 0]], style: dashed, when: foot < 0 m}
      - {line: [[-half, top], [-half, 0], [half, 0], [half, top]], style: steel}
      - {line: [[0, foot - raft], [0, 1.06 * top]], style: axis}
      - {line: [[-half, z + h], [-0.96 * half, z + h]], each: courses}
      - {line: [[half, z + h], [0.96 * half, z + h]], each: courses}
      - {circle: [0, h_i], radius: 0.02 * half, style: steel}
      - {circle: [0, h_c], radius: 0.02 * half}
      - {note: [0, h_i], side: right, shows: m_i}
      - {note: [0, h_c], side: left, shows: m_c}
      - {note: [half, z + h / 2], each: courses, shows: s}
      - {note: [half, H / 2], shows: s_eq, when: not has(courses)}
      - {note: [0.9 * half, H + wave], side: above, shows: d_max}
      - {note: [-0.3 * half, foot / 2], side: left, shows: support_structure, when: foot < 0 m}
      - {note: [half, 0], shows: n_anchors, when: anchored}
      - {note: [reach, foot - raft / 2], shows: t_raft, when: raft > 0 m}
      - {pull: [0, foot + 0.07 * (top - foot)], towards: 0 deg, shows: Q}
      - {dimension: [[-half, z], [-half, z + h]], each: courses, side: left, shows: h}
      - {dimension: [[-half, 0], [-half, H]], side: left, shows: H}
      - {dimension: [[-half, H], [-half, H + freeboard]], side: left, shows: freeboard}
      - {dimension: [[-half, foot], [-half, 0]], side: left, shows: h_s}
      - {dimension: [[0, foot - raft], [b_raft, foot - raft]], side: below, shows: b_raft, when: on_raft}
      - {dimension: [[-R, top], [0, top]], side: above, shows: R, when: shape == "vertical_cylinder"}
      - {dimension: [[-L, top], [0, top]], side: above, shows: L, when: shape == "rectangular"}

  - id: plan
    title: {en: Plan of the tank, es: Planta del depósito}
    applies: shape == "rectangular"
    room: [45, 40]
    shapes:
      - {box: [[-L, -B], [L, B]], style: liquid}
      - {box: [[-L, -B], [L, B]]}
      - {pull: [0, 0], towards: 0 deg, shows: Q}
      - {dimension: [[-L, -B], [L, -B]], side: below, symbol: 2L}
      - {dimension: [[-L, -B], [-L, B]], side: left, symbol: 2B}

  - id: cross-section
    title: {en: Cross-section of the tank, es: Sección transversal del depósito}
    applies: shape == "horizontal_cylinder"
    room: [45, 50]
    let: {foot: [-h_s, 0 m]}
    shapes:
      - {circle: [0, R], radius: R}
      - {circle: [0, R], radius: R, style: liquid, clip: [[-R, 0], [R, 0], [R, H], [-R, H]]}
      - {circle: [0, R], radius: R}
      - {level: [0, H]}
      - {line: [[-1.2 * R, foot], [1.2 * R, foot]], style: ground}
      - {pull: [0, H / 2], towards: 0 deg, shows: Q}
      - {dimension: [[0, 0], [0, H]], side: left, shows: H}
      - {dimension: [[0, foot], [0, 0]], side: left, shows: h_s}
      - {dimension: [[0, R], [R, R]], side: above, shows: R}

  - id: side
    title: {en: Side of the tank, es: Alzado longitudinal del depósito}
    applies: shape == "horizontal_cylinder"
    room: [65, 40]
    shapes:
      - {box: [[-L, 0], [L, "min(H, 2 * R)"]], style: liquid}
      - {box: [[-L, 0], [L, 2 * R]]}
      - {level: [0, H], shows: d_max}
      - {dimension: [[-L, 0], [L, 0]], side: below, symbol: 2L}
      - {dimension: [[-L, 0], [-L, 2 * R]], side: left, symbol: 2R}
