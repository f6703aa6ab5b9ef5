# Weight and centre of gravity from the dimensions. x runs from the toe, y from the underside.
code: EN1998-5
scope: wall
topic: {en: Section of the wall, es: Sección del muro}
basis: derived
clauses:
  - id: wall-without-dimensions
    refs: ["7.3.2.1(1)"]
    title: {en: A wall is given by its weight unless the design names its shape, es: El muro se da por su peso salvo que el proyecto indique su forma}
    defines: {shape: other}
    examples:
      - expect: {shape: other}

  - id: wall-shape-suits-its-type
    refs: ["7.3.2.2(4)"]
    title: {en: The shape is that of the kind of wall, es: La forma corresponde al tipo de muro}
    applies: shape != "other"
    guard: >-
      shape == "cantilever" and type in ("flexible", "on_piles", "abutment")
      or shape == "gravity" and type in ("gravity_300", "gravity_200", "gravity_fixed")
      or shape == "propped" and type in ("basement", "braced", "anchored")
    says:
      en: The section is {shape}, but the kind of wall, which sets r and the thrust, is {type}.
      es: La sección es {shape}, pero el tipo de muro, que fija r y el empuje, es {type}.
    examples:
      - {given: {shape: cantilever, type: flexible}, expect: {status: computed}}
      - {given: {shape: gravity, type: gravity_fixed}, expect: {status: computed}}
      - {given: {shape: propped, type: basement}, expect: {status: computed}}
      - {given: {shape: cantilever, type: gravity_300}, expect: {status: doubtful}}

  - id: wall-back-height
    refs: ["7.3.2.1(1)"]
    title: {en: Height of the fill on the plane that takes the thrust, es: Altura del relleno en el plano que recibe el empuje}
    defines:
      H_back:
        - when: shape == "cantilever"
          then: H + L_heel * tan(backfill.beta)
          assumption:
            en: The fill over the heel moves with the wall, and the thrust acts on the vertical plane through the end of the heel.
            es: El relleno sobre el talón se mueve con el muro, y el empuje actúa en el plano vertical que pasa por el extremo del talón.
        - {otherwise: H}
    examples:
      - given: &cantilever
          {shape: cantilever, H: 5 m, t_top: 0.3 m, t_foot: 0.6 m, t_base: 0.5 m, L_toe: 1 m, L_heel: 2 m, gamma_c: 25 kN/m3,
           backfill.gamma: 20 kN/m3, backfill.beta: 26.565 deg}
        expect: {H_back: 6 m}
      - {given: {H: 5 m}, expect: {H_back: 5 m}}

  - id: vertical-back
    refs: ["7.3.2.1(1)"]
    title: {en: The back of a cantilever or of a propped wall is vertical, es: El trasdós de un muro en ménsula o apoyado es vertical}
    applies: shape in ("cantilever", "propped")
    defines: {psi: 90 deg}
    examples:
      - {given: {shape: propped}, expect: {psi: 90 deg}}

  - id: back-is-vertical
    refs: ["7.3.2.1(1)"]
    title: {en: No other angle is given for that back, es: No se da otro ángulo para ese trasdós}
    applies: shape in ("cantilever", "propped") and given(psi)
    guard: psi == 90 deg
    says:
      en: The back is given at {psi}, but that of this shape stands at 90°.
      es: El trasdós figura a {psi}, pero el de esta forma está a 90°.
    examples:
      - {given: {shape: cantilever, psi: 90 deg}, expect: {status: computed}}
      - {given: {shape: cantilever, psi: 89 deg}, expect: {status: doubtful}}

  - id: cantilever-stem
    refs: ["7.3.2.1(1)"]
    title: {en: Weight and centre of the stem, es: Peso y centro del alzado}
    applies: shape == "cantilever"
    valid: 0 m < t_base < min(H, H_back) and t_top <= t_foot
    outside:
      en: The slab must have a thickness, and lie below the top of the wall and of the fill; the stem must not widen upwards
      es: La zapata debe tener canto y quedar bajo la coronación y bajo el relleno; el alzado no puede ensanchar hacia arriba
    defines:
      H_stem: H - t_base
      W_stem: gamma_c * (t_top + t_foot) / 2 * H_stem
      x_stem: L_toe + t_foot - (t_top**2 + t_top * t_foot + t_foot**2) / (3 * (t_top + t_foot))
      y_stem: H_stem * (2 * t_top + t_foot) / (3 * (t_top + t_foot))
    examples:
      - {given: *cantilever, expect: {H_stem: 4.5 m, W_stem: 50.625 kN/m, x_stem: 1.3667 m, y_stem: 2 m}}
      - {given: {<<: *cantilever, t_top: 0.61 m}, expect: {W_stem: out_of_range}}
      - {given: {<<: *cantilever, t_base: 5 m}, expect: {W_stem: out_of_range}}

  - id: cantilever-weights
    refs: ["7.3.2.1(1)"]
    title: {en: Weights of the concrete and of the fill over the heel, es: Pesos del hormigón y del relleno sobre el talón}
    applies: shape == "cantilever"
    defines:
      B: L_toe + t_foot + L_heel
      W_slab: gamma_c * t_base * B
      W_concrete: W_stem + W_slab
      W_fill: backfill.gamma * L_heel * (H_stem + (H_back - H) / 2)
      M_fill: backfill.gamma * L_heel**2 * (H_stem / 2 + (H_back - H) / 3)
      S_x: W_stem * x_stem + W_slab * B / 2 + W_fill * (L_toe + t_foot) + M_fill
      S_y: >-
        W_stem * (t_base + y_stem) + W_slab * t_base / 2
        + backfill.gamma * L_heel * (H_stem * (t_base + H_stem / 2) + (H_back - H) / 2 * (H + (H_back - H) / 3))
    examples:
      - given: *cantilever
        tolerance: 0.005 %
        expect:
          {B: 3.6 m, W_slab: 45 kN/m, W_concrete: 95.625 kN/m, W_fill: 200 kN/m, M_fill: 206.67 kN*m/m, S_x: 676.85 kN*m/m, S_y: 739.48 kN*m/m}

  - id: gravity-wall-without-toe
    refs: ["7.3.2.1(1)"]
    title: {en: The front of a gravity wall is one plane unless the design gives a toe, es: El intradós de un muro de gravedad es un solo plano salvo que el proyecto dé una puntera}
    applies: shape == "gravity"
    defines: {t_base: 0 m, L_toe: 0 m}
    examples:
      - {given: {shape: gravity}, expect: {t_base: 0 m, L_toe: 0 m}}

  - id: gravity-wall-width
    refs: ["7.3.2.1(1)"]
    title: {en: Width of the base of a gravity wall, es: Anchura de la base de un muro de gravedad}
    applies: shape == "gravity"
    defines:
      B: L_toe + t_foot
    examples:
      - {given: {shape: gravity, L_toe: 0.5 m, t_foot: 3.5 m}, expect: {B: 4 m}}

  # The rectangle B by H, less the triangle behind the back, and the rectangle and triangle in front.
  - id: gravity-wall-weights
    refs: ["7.3.2.1(1)"]
    title: {en: Weight of a solid section, es: Peso de una sección maciza}
    applies: shape == "gravity"
    valid: t_base < H and L_toe < B - t_base * cos(psi) / sin(psi) and L_toe + t_top <= B - H * cos(psi) / sin(psi)
    outside:
      en: The toe must be lower than the wall, and the top must not overhang the front
      es: La puntera debe ser más baja que el muro, y la coronación no puede volar sobre el intradós
    defines:
      b_back: H * cos(psi) / sin(psi)
      b_front: B - b_back - t_top - L_toe
      W_concrete: gamma_c * (B * H - b_back * H / 2 - (L_toe + b_front / 2) * (H - t_base))
      W_fill:
        - when: fill_on_back
          then: backfill.gamma * b_back * H / 2
          assumption:
            en: (E.19) needs a vertical back, so the thrust acts on the vertical plane through the heel, and the fill in front of it moves with the wall.
            es: (E.19) pide un trasdós vertical, así que el empuje actúa en el plano vertical por el talón, y el relleno por delante de él se mueve con el muro.
        - {otherwise: 0 kN/m}
      S_x: >-
        gamma_c * (B**2 * H / 2 - b_back * H / 2 * (B - b_back / 3)
        - (L_toe**2 / 2 + b_front / 2 * (L_toe + b_front / 3)) * (H - t_base)) + W_fill * (B - b_back / 3)
      S_y: >-
        gamma_c * (B * H**2 / 2 - b_back * H**2 / 3
        - (L_toe * (H + t_base) / 2 + b_front / 2 * (2 * H + t_base) / 3) * (H - t_base)) + W_fill * 2 * H / 3
    examples:
      - given: &gravity {shape: gravity, rigid: false, H: 5 m, B: 4 m, t_top: 1 m, psi: 78.69 deg, L_toe: 0.5 m, t_base: 0.8 m, gamma_c: 24 kN/m3}
        tolerance: 0.005 %
        expect: {b_back: 1 m, b_front: 1.5 m, W_concrete: 294 kN/m, W_fill: 0 kN/m, S_x: 651.8 kN*m/m, S_y: 581.68 kN*m/m}
      - given: {<<: *gravity, fill_on_back: true, backfill.gamma: 18 kN/m3}
        tolerance: 0.005 %
        expect: {W_fill: 45 kN/m, S_x: 816.8 kN*m/m, S_y: 731.68 kN*m/m}
      - {given: {<<: *gravity, t_top: 2.52 m}, expect: {W_concrete: out_of_range}}
      - {given: {<<: *gravity, t_base: 5 m}, expect: {W_concrete: out_of_range}}

  - id: wall-weight
    refs: ["7.3.2.1(1)"]
    title: {en: Weight and centre of gravity of the wall, es: Peso y centro de gravedad del muro}
    applies: shape in ("cantilever", "gravity")
    defines:
      W: W_concrete + W_fill
      x_G: S_x / (W_concrete + W_fill)
      y_G: S_y / (W_concrete + W_fill)
    examples:
      - {given: *cantilever, expect: {W: 295.62 kN/m, x_G: 2.2896 m, y_G: 2.5014 m}}
