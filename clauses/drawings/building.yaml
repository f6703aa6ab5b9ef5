# Where the design gives no length in plan, the width is only a guide.
scope: building
drawings:
  - id: storeys
    title: {en: "Storeys, with their masses and forces", es: "Plantas, con sus masas y fuerzas"}
    room: [55, 75]
    let:
      top: sum(storeys.h, storeys)
      width: [L, 0.5 * top]
    shapes:
      - {box: [[0, "sum_before(h, storeys)"], [width, "sum_to(h, storeys)"]], each: storeys, style: thin}
      - {line: [[0, "sum_to(h, storeys)"], [width, "sum_to(h, storeys)"]], each: storeys, style: steel}
      - {line: [[-0.1 * width, 0], [1.1 * width, 0]], style: ground}
      - {pull: [width, "sum_to(h, storeys)"], towards: 0 deg, each: storeys, shows: F}
      - {note: [0, "sum_to(h, storeys) - h / 2"], each: storeys, named: true, shows: m}
      - {pull: [1.1 * width, 0], towards: 0 deg, shows: V_base}
      - {dimension: [[0, "sum_before(h, storeys)"], [0, "sum_to(h, storeys)"]], each: storeys, side: left}
      - {dimension: [[0, 0], [0, top]], side: left, shows: H}
      - {dimension: [[0, 0], [L, 0]], side: below, shows: L}
