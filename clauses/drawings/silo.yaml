# x runs from the silo's axis, and y up from the hopper's apex or the flat bottom.
scope: silo
drawings:
  - id: elevation
    title: {en: Section of the silo, es: Sección del silo}
    room: [50, 80]
    let:
      half: [d_c / 2, b / 2]
      cone: [h_hopper, 0 m]
      outlet: ["x_outlet if cone > 0 m else 0 m", 0 m]
      mouth: half * outlet / cone if cone > 0 m else half
      surface: outlet + h_b
      # The design gives the height of the contents' centre above the foundation, which places the foundation.
      in_cone: (cone - outlet) * (1 + mouth / half + (mouth / half)**2) / 3
      centre: >-
        ((surface**2 - cone**2) / 2 + ((cone**4 - outlet**4) / (4 * cone**2) if cone > 0 m else 0 m2))
        / (surface - cone + in_cone)
      foot: ['min(outlet, centre - h_m) if support == "elevated" else outlet', outlet]
      raft: ["t_raft if on_raft else 0 m", 0 m]
      reach: ["max(b_raft, half) if on_raft else half", half]
    shapes:
      - area: [[-half, surface], [-half, cone], [-mouth, outlet], [mouth, outlet], [half, cone], [half, surface]]
        style: solid
      - {box: [[-reach, foot], [reach, foot - raft]], style: concrete, when: raft > 0 m}
      - {line: [[-1.2 * reach, foot - raft], [1.2 * reach, foot - raft]], style: ground}
      - {line: [[-half, cone], [-half, foot], [half, foot], [half, cone]], style: dashed, when: foot < cone}
      - line: [[-half, surface], [-half, cone], [-mouth, outlet], [mouth, outlet], [half, cone], [half, surface]]
        style: steel
      - {line: [[0, foot - raft], [0, 1.04 * surface]], style: axis}
      - {circle: [0, foot + h_m], radius: 0.04 * half, style: steel}
      - {pull: [0, foot + h_m], towards: 0 deg, shows: Q}
      - {note: [0, foot + h_m], side: above, shows: m}
      - {angle: [0, 0], from: 90 deg, to: 90 deg + beta, shows: beta, when: cone > 0 m}
      - {circle: [&wall "half * min(1, x / cone) if cone > 0 m else half", x], radius: 0.04 * half, each: silo_points, style: result}
      - {note: [*wall, x], each: silo_points, shows: p_Ed, named: true}
      - {note: [reach, foot - raft / 2], shows: t_raft, when: raft > 0 m}
      - {dimension: [[0, 0], [-half, cone]], side: left, shows: h_hopper}
      - {dimension: [[-mouth, outlet], [-half, surface]], side: left, shows: h_b}
      - {dimension: [[-reach, foot], [0, foot + h_m]], side: left, shows: h_m}
      - {dimension: [[-half, surface], [half, surface]], side: above, shows: d_c}
      - {dimension: [[0, foot - raft], [b_raft, foot - raft]], side: below, shows: b_raft, when: on_raft}
