scope: slope
drawings:
  # In the design's own coordinates.
  - id: section
    title: {en: "Section of the slope, with its critical circle and slices; dashed, the worst circle without the earthquake", es: "Sección del talud, con su círculo crítico y sus rebanadas; a trazos, el círculo pésimo sin sismo"}
    applies: has(strata)
    room: [135, 75]
    let:
      left: left_end(ground)
      right: right_end(ground)
      floor: [y_floor, lowest_level(ground) - 0.1 * (right - left)]
      x_a: point_x(face, 1)
      y_a: point_y(face, 1)
      x_b: point_x(face, 2)
      y_b: point_y(face, 2)
    shapes:
      - {area: &soil [ground, [right, floor], [left, floor]], style: soil}
      - {area: [top, [right, floor], [left, floor]], each: strata, style: soil, clip: *soil}
      - {line: [top], each: strata, style: thin, clip: *soil}
      - {line: [water], style: water, when: given(water)}
      - {level: [left + 0.04 * (right - left), "level_at(water, left + 0.04 * (right - left))"], when: given(water)}
      - {line: [[x_2, y_2], [x_2, "level_at(ground, x_2)"]], each: slices, style: thin}
      - {line: [ground]}
      - {line: [surface_static], style: dashed}
      - {line: [surface], style: result}
      # The centre of a flat circle lies far off the page.
      - line: [["point_x(surface, 1)", "point_y(surface, 1)"], [x_c, y_c], [right_end(surface), "level_at(surface, right_end(surface))"]]
        style: axis
        when: R < 0.7 * (right - left)
      - push: [x_from + (x_to - x_from) * (i - 1) / 4, "level_at(ground, x_from + (x_to - x_from) * (i - 1) / 4)"]
        towards: 270 deg
        each: slope_loads
        times: 5
      - {note: [x_to, "level_at(ground, x_to) + 0.015 * (right - left)"], each: slope_loads, shows: q, style: result}
      - {note: [x_c, y_c], side: above, shows: [x_c, y_c, R], when: R < 0.7 * (right - left)}
      - {note: [(left + right) / 2, floor], side: below, shows: [x_c, y_c, R], when: R >= 0.7 * (right - left)}
      - note: [(left_end(surface) + right_end(surface)) / 2, "level_at(surface, (left_end(surface) + right_end(surface)) / 2)"]
        side: below
        shows: [k_crit, k_h]
        style: result
      - note: ["right if y_b > y_a else left", "max(floor, min(level_at(top, right if y_b > y_a else left), max(y_a, y_b)) - 0.025 * (right - left))"]
        side: left
        each: strata
        named: true
        shows: [c, phi, c_u]
      - {dimension: [[x_a, y_a], [x_b, y_b]], side: left, shows: H_face}
      - {dimension: [[x_a, y_a], [x_b, y_b]], side: below}

  - id: landform
    title: {en: "Mean profile of the slope, with the site", es: "Perfil medio del talud, con el emplazamiento"}
    applies: not has(strata)
    room: [100, 40]
    let: {run: height / tan(angle)}
    shapes:
      - area: [[-0.2 * run, 0], [0, 0], [run, height], [1.25 * run, height], [1.25 * run, -0.12 * height], [-0.2 * run, -0.12 * height]]
        style: soil
      - {line: [[-0.2 * run, 0], [0, 0], [run, height], [1.25 * run, height]], style: ground}
      - {angle: [0, 0], from: 0 deg, to: angle, shows: angle}
      - {circle: [relative_height * run, relative_height * height], radius: 0.02 * height, style: result}
      - {note: [relative_height * run, relative_height * height], side: left, shows: S_T}
      - {pull: [1.05 * run, 0.4 * height], towards: 180 deg, shows: F_H}
      - {dimension: [[0, 0], [run, height]], side: right, shows: height, symbol: H}
