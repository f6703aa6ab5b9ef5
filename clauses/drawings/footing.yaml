# x runs from the centre of the base, and y up from its underside.
scope: footing
drawings:
  - id: section
    title: {en: "Section of the footing, with its actions", es: "Sección de la cimentación, con sus acciones"}
    room: [75, 48]
    let:
      half: [D / 2 if shape == "circular" else B / 2, B / 2]
      sunk: [depth, 0 m]
      top: [h, 0 m]
      below: ["-1.1 * d_w if 0 m < d_w < 1.2 * half else -0.3 * half", -0.3 * half]
    shapes:
      - {box: [[-1.35 * half, below], [1.35 * half, sunk]], style: soil}
      - {line: [[-1.35 * half, sunk], [1.35 * half, sunk]], style: ground}
      - {box: [[-half, 0], [half, top]], style: concrete, when: top > 0 m}
      - {line: [[-half, 0], [half, 0]], style: steel}
      - {line: [[-half, 0], [-half, sunk]], style: dashed, when: top == 0 m}
      - {line: [[half, 0], [half, sunk]], style: dashed, when: top == 0 m}
      - {line: [[-1.35 * half, -d_w], [1.35 * half, -d_w]], style: water, when: below < -d_w <= sunk}
      - {level: [1.2 * half, -d_w], when: below < -d_w <= sunk}
      - {push: [0, 0], towards: 270 deg, shows: N_Ed}
      - {pull: [0, -0.1 * half], towards: 0 deg, shows: V_Ed}
      - {note: [0, -0.1 * half], side: left, shows: M_Ed, style: result}
      - {note: [0, below], side: below, shows: [soil.type, soil.phi, soil.c_u]}
      - {dimension: [[-half, 0], [-half, top]], side: left, shows: h}
      - {dimension: [[-half, 0], [-1.35 * half, sunk]], side: left, shows: depth}
      - {dimension: [[half, 0], [1.35 * half, -d_w]], side: right, shows: d_w, when: below < -d_w <= sunk}
      - {dimension: [[half - B_eff, 0], [half, 0]], side: below, shows: B_eff, when: shape != "circular"}
      - {dimension: [[-half, 0], [half, 0]], side: below, shows: B, when: shape != "circular"}
      - {dimension: [[-half, 0], [half, 0]], side: below, shows: D, when: shape == "circular"}

  - id: plan
    title: {en: Plan of the footing, es: Planta de la cimentación}
    applies: shape != "circular"
    room: [30, 30]
    shapes:
      - {box: [[0, 0], [B, L]], style: concrete}
      - {pull: [B / 2, L / 2], towards: 0 deg}
      - {dimension: [[0, 0], [B, 0]], side: below, shows: B}
      - {dimension: [[0, 0], [0, L]], side: left, shows: L}
