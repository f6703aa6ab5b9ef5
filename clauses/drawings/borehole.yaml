# y runs up from the surface. The width of the column means nothing.
scope: layers
drawings:
  - id: log
    title: {en: Borehole, es: Sondeo}
    applies: has(layers)
    room: [40, 100]
    let: {bottom: "sum(h, layers)", width: 0.14 * bottom}
    shapes:
      - {box: [[0, 0], [width, -bottom]], style: soil}
      - {box: [[0, "-sum_before(h, layers)"], [width, "-sum_to(h, layers)"]], each: layers, style: soil}
      - {box: [[0, "-sum_before(h, layers)"], [width, "-sum_to(h, layers)"]], each: layers, style: thin}
      - {line: [[-0.6 * width, 0], [1.6 * width, 0]]}
      - {line: [[-0.6 * width, -site.z_w], [width, -site.z_w]], style: water, when: 0 m <= site.z_w <= bottom}
      - {level: [-0.35 * width, -site.z_w], when: 0 m <= site.z_w <= bottom}
      - {circle: [width / 2, -z], radius: 0.005 * bottom, each: layers, style: steel, when: known(N_SPT)}
      - {note: [width, "h / 2 - sum_to(h, layers)"], each: layers, named: true, shows: [soil, ncse_type, N_SPT, v_s, FS]}
      - {dimension: [[0, "-sum_before(h, layers)"], [0, "-sum_to(h, layers)"]], each: layers, side: left}
      - {dimension: [[0, 0], [0, -site.z_w]], side: left, shows: site.z_w, when: 0 m <= site.z_w <= bottom}
      - {dimension: [[0, 0], [0, -bottom]], side: left}

  - id: sounding
    title: {en: "Cone sounding, with the cone resistance drawn to the right", es: "Ensayo de cono, con la resistencia por punta hacia la derecha"}
    applies: has(cpt)
    room: [40, 100]
    let: {bottom: "largest(cpt.z, cpt)", width: 0.3 * bottom, most: "largest(cpt.q_c, cpt)"}
    shapes:
      - {area: [[0, "-first(cpt.z, cpt)"], &trace {over: cpt, at: [width * cpt.q_c / most, -cpt.z]}, [0, -bottom]], style: soil}
      - {line: [*trace], style: thin}
      - {line: [[0, 0], [0, -bottom]]}
      - {line: [[-0.2 * width, 0], [width, 0]]}
      - {line: [[-0.2 * width, -site.z_w], [width, -site.z_w]], style: water, when: 0 m <= site.z_w <= bottom}
      - {level: [0.9 * width, -site.z_w], when: 0 m <= site.z_w <= bottom}
      - {dimension: [[0, 0], [0, -site.z_w]], side: left, shows: site.z_w, when: 0 m <= site.z_w <= bottom}
      - {dimension: [[0, 0], [0, -bottom]], side: left}
