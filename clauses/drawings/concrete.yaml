# A strip of the member, with its face in tension at the bottom.
scope: concrete
drawings:
  - id: section
    title: {en: "Section of the concrete member, tension below", es: "Sección del elemento de hormigón, con la tracción abajo"}
    room: [62, 36]
    let:
      bars: ["max(3, min(8, ceil(1.6 * h / spacing)))"]
      width: [bars * spacing, 2 * h]
      axis: cover + bar / 2
    shapes:
      - {box: [[0, 0], [width, h]], style: concrete}
      - {box: [[0, h - x], [width, h]], style: result, when: 0 m < x <= h}
      - {circle: [(i - 0.5) * spacing, axis], radius: bar / 2, times: bars, style: steel}
      - {circle: [(i - 0.5) * spacing, h - axis], radius: bar / 2, times: bars, style: steel}
      - {note: [width - spacing / 2, axis], shows: bar}
      - {note: [width, h / 2], shows: w_k, style: result}
      - {dimension: [[spacing / 2, 0], [spacing / 2, cover]], side: left, shows: cover}
      - {dimension: [[0, h - x], [0, h]], side: left, shows: x, when: 0 m < x <= h}
      - {dimension: [[spacing / 2, axis], [0, h]], side: left, shows: d}
      - {dimension: [[0, 0], [0, h]], side: left, shows: h}
      - {dimension: [[spacing / 2, axis], [1.5 * spacing, axis]], side: below, shows: spacing}
