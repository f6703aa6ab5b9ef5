scope: pipeline
drawings:
  - id: section
    title: {en: Section of the pipe, es: Sección del tubo}
    room: [36, 36]
    shapes:
      - {circle: [0, 0], radius: r}
      - {circle: [0, 0], radius: r - t, style: thin}
      - {line: [[-1.15 * r, 0], [1.15 * r, 0]], style: axis}
      - {line: [[0, -1.15 * r], [0, 1.15 * r]], style: axis}
      - {note: [0.7071 * r, 0.7071 * r], shows: t}
      - {dimension: [[0, 0], [r, 0]], side: below, shows: r}

  # The supports stand side by side, each under the length of pipe that it holds sideways.
  - id: supports
    title: {en: Supports of the pipeline, es: Apoyos de la tubería}
    applies: has(pipeline_supports)
    room: [100, 35]
    shapes:
      - {line: [["sum_before(L_y, pipeline_supports)", h], ["sum_to(L_y, pipeline_supports)", h]], each: pipeline_supports, style: steel}
      - {line: [[&middle "sum_to(L_y, pipeline_supports) - L_y / 2", 0], [*middle, h]], each: pipeline_supports}
      - {line: [[0, 0], ["sum(pipeline_supports.L_y, pipeline_supports)", 0]], style: ground}
      - {note: [*middle, h], side: above, each: pipeline_supports, named: true, shows: h}
      - dimension: [["sum_before(L_y, pipeline_supports)", 0], ["sum_to(L_y, pipeline_supports)", 0]]
        each: pipeline_supports
        side: below
        shows: L_y
