# x runs from the toe towards the fill, and y up from the underside.
scope: wall
drawings:
  - id: section
    title: {en: "Section of the wall, with its thrusts", es: "Sección del muro, con sus empujes"}
    room: [90, 66]
    let:
      is_cantilever: [shape == "cantilever", "false"]
      is_gravity: [shape == "gravity", "false"]
      is_propped: [shape == "propped", "false"]
      is_outline: not (is_cantilever or is_gravity or is_propped)
      base: [t_foot if is_propped else B, 0 m]
      lean: [psi, 90 deg]
      rise: [backfill.beta, 0 deg]
      crest: L_toe + t_foot if is_cantilever else base - H * cos(lean) / sin(lean)
      heel: crest if is_cantilever else base
      face: "0 m if is_outline or is_propped else min(crest, base)"
      far: max(base, crest) + 0.85 * H
      near: -0.4 * H
      front: [depth, h_p, 0 m]
      cot: cos(lean) / sin(lean)
      thrust: [270 deg - lean + delta_d, 180 deg]
      water: [backfill.H_w, 0 m]
    shapes:
      - {area: [[heel, 0], [crest, H], [far, H + (far - crest) * tan(rise)], [far, 0]], style: soil}
      - {box: [[near, 0], [face, front]], style: soil, when: front > 0 m}
      - {box: [[near, front], [face, h_water]], style: liquid, when: h_water > front}
      - {line: [[crest, H], [far, H + (far - crest) * tan(rise)]], style: ground}
      - {line: [[near, front], [0, front]], style: ground, when: front > 0 m}
      - {line: [[near, 0], [far, 0]], style: thin}
      - {line: [[heel - water * cot, water], [far, water]], style: water, when: water > 0 m}
      - {line: [[near, h_water], [face, h_water]], style: water, when: h_water > 0 m}
      - area:
          - [0, 0]
          - [B, 0]
          - [B, t_base]
          - [crest, t_base]
          - [crest, H]
          - [crest - t_top, H]
          - [L_toe, t_base]
          - [0, t_base]
        when: is_cantilever
        style: concrete
      - {area: [[0, 0], [B, 0], [crest, H], [crest - t_top, H], [L_toe, t_base], [0, t_base]], when: is_gravity, style: concrete}
      - {box: [[0, 0], [t_foot, H]], when: is_propped, style: concrete}
      # Of any other wall the design gives only the base, the back and the centre of gravity.
      - {line: [[0, 0], [base, 0], [crest, H]], when: is_outline, style: steel}
      - {line: [[0, 0], [0, front], ["max(0 m, crest - 0.1 * H)", H], [crest, H]], when: is_outline and base > 0 m, style: dashed}
      - {line: [[B, t_base], [B, H_back]], when: is_cantilever, style: dashed}
      - {level: [far - 0.03 * H, water], shows: backfill.H_w, when: water > 0 m}
      - {level: [0.8 * near, h_water], when: h_water > 0 m}
      - {push: [0, y], towards: 0 deg, each: wall_props, shows: R}
      - {circle: [x_G, y_G], radius: 0.008 * H, style: steel}
      - {pull: [x_G, y_G], towards: 270 deg, shows: W}
      - {push: [base - y_d * cot, y_d], towards: thrust, shows: Delta_P_d}
      - {push: [base - y_s * cot, y_s], towards: thrust, shows: E_s}
      - {push: [base - y_ws * cot, y_ws], towards: 270 deg - lean, shows: E_ws, when: E_ws > 0 kN/m}
      - {push: [base - y_wd * cot, y_wd], towards: 270 deg - lean, shows: E_wd, when: E_wd > 0 kN/m}
      - {push: [0, h_p / 3], towards: 0 deg, shows: E_p, when: E_p > 0 kN/m}
      - push: [crest + (far - crest) * i / 6, H + (far - crest) * i / 6 * tan(rise)]
        towards: 270 deg
        times: 5
        when: backfill.q > 0 kPa
      - {note: [far, H + (far - crest) * tan(rise)], shows: backfill.q, when: backfill.q > 0 kPa, style: result}
      - {note: [far, 0.85 * H], shows: backfill.phi}
      - {note: [far, 0.75 * H], shows: backfill.gamma}
      - {note: [far, 0.65 * H], shows: delta}
      - {note: [far, 0.55 * H], shows: k_h}
      - {angle: [crest, H], from: 0 deg, to: rise, shows: backfill.beta}
      - {angle: [base, 0], from: 180 deg - lean, to: 180 deg, shows: psi, when: lean != 90 deg}
      - {dimension: [[crest - t_top, H], [crest, H]], side: above, shows: t_top, near: true, when: not is_propped}
      - {dimension: [[0, 0], [L_toe, t_base]], side: below, shows: L_toe, when: is_cantilever or is_gravity}
      - {dimension: [[crest, 0], [B, 0]], side: below, shows: L_heel, when: is_cantilever}
      - {dimension: [[heel - t_foot, 0], [heel, 0]], side: below, shows: t_foot, when: is_cantilever or is_propped}
      - {dimension: [[0, 0], [B, 0]], side: below, shows: B, when: not is_propped}
      - {dimension: [[0, 0], [0, t_base]], side: left, shows: t_base, when: is_cantilever or is_gravity}
      - {dimension: [[near, 0], [near, front]], side: left}
      - {dimension: [[near, 0], [near, h_water]], side: left, shows: h_water}
      - {dimension: [[0, "previous(y, wall_props, 0 m)"], [0, y]], side: left, each: wall_props}
      - {dimension: [[0, 0], [crest, H]], side: left, shows: H}

  - id: overall-stability
    title: {en: "Ground round the wall, with its critical circle", es: "Terreno en torno al muro, con su círculo crítico"}
    applies: known(slip_surface)
    room: [120, 55]
    let:
      start: left_end(slip_surface)
      end: right_end(slip_surface)
      left: max(left_end(ground), min(start, 0 m) - 0.5 * H)
      right: min(right_end(ground), end + 0.5 * H)
      bottom: lowest_level(slip_surface) - 0.2 * H
      peak: max(H, H_back, level_at(ground, right))
    shapes:
      - area: [ground, [right_end(ground), bottom], [left_end(ground), bottom]]
        style: soil
        clip: &view [[left, bottom], [right, bottom], [right, 1.02 * peak], [left, 1.02 * peak]]
      - {line: [ground], clip: *view}
      - {area: [[x_block, 0], [B, 0], [B, H_back], [x_block, H]], style: concrete}
      - {line: [water_line], style: water, clip: *view}
      - {line: [slip_surface], style: result}
      - {note: [(start + end) / 2, "level_at(slip_surface, (start + end) / 2)"], side: right, shows: [k_crit, k_h_overall], style: result}
      - {note: [(left + right) / 2, bottom], side: below, shows: [x_circle, y_circle, R_circle]}
      - {dimension: [[x_block, 0], [x_block, H]], side: left, shows: H}
      - {dimension: [[start, "level_at(slip_surface, start)"], [0, 0]], side: above}
      - {dimension: [[0, 0], [B, 0]], side: above, shows: B}
      - {dimension: [[B, 0], [end, "level_at(slip_surface, end)"]], side: above}
