# x runs from the toe towards the fill, and y up from the underside.
code: EN1998-5
scope: wall
topic: {en: Overall stability of the wall, es: Estabilidad global del muro}
basis: derived
clauses:
  - id: wall-circles-are-searched
    refs: ["7.4.1(1)"]
    title:
      en: Circles are searched around a wall with a spread base on soil, if the depth of firm ground is given
      es: Se buscan círculos en torno a un muro con zapata sobre suelo, si se da la profundidad del terreno firme
    defines:
      searched: given(firm_depth) and spread_base and soil.type != "rock"
    examples:
      - {given: {firm_depth: 5 m, spread_base: true, soil.type: clay}, expect: {searched: true}}
      - {given: {firm_depth: 5 m, spread_base: true, soil.type: rock}, expect: {searched: false}}
      - {expect: {searched: false}}

  - id: wall-fill-goes-on
    refs: ["7.4.1(1)"]
    title: {en: The fill keeps its slope unless the design says where it levels off, es: El relleno mantiene su pendiente salvo que el proyecto indique dónde se hace horizontal}
    applies: searched and not given(L_fill)
    defines: {L_fill: reach}
    examples:
      - {given: {searched: true, reach: 20 m}, expect: {L_fill: 20 m}}

  - id: wall-profile
    refs: ["7.4.1(1)"]
    title:
      en: The ground, with the wall as a block that has its weight and the abscissa of its centre of gravity
      es: El terreno, con el muro como un bloque de su mismo peso y con la abscisa de su centro de gravedad
    applies: searched
    assumption:
      en: For overall stability the ground in front is level, the fill reaches down to the base, and one soil lies between the base and the firm ground.
      es: Para la estabilidad global el terreno del intradós es horizontal, el relleno llega hasta la base y hay un solo suelo entre la base y el terreno firme.
    defines:
      reach: B + 5 * (H + firm_depth)
      x_block: min(max(2 * x_G - B, 0 m), 0.9 * B)
      y_front:
        - {when: given(depth), then: depth}
        - {when: not given(depth) and given(h_p), then: h_p}
        - {otherwise: 0 m}
      y_fill: H_back + L_fill * tan(max(backfill.beta, 0 deg))
      ground: >-
        line_through(-reach, y_front, x_block, y_front, x_block, H, B, H_back, B + L_fill, y_fill,
        B + L_fill + reach, y_fill)
    examples:
      - given: &wall
          {searched: true, B: 3 m, H: 5 m, H_back: 5.4 m, x_G: 1.8 m, W: 249.6 kN/m, firm_depth: 4 m, depth: 1 m, L_fill: 8 m,
           backfill.beta: 14.036 deg}
        expect:
          {reach: 48 m, x_block: 0.6 m, y_front: 1 m, y_fill: 7.4 m,
           ground: &ground [[-48 m, 1 m], [0.6 m, 1 m], [0.6 m, 5 m], [3 m, 5.4 m], [11 m, 7.4 m], [59 m, 7.4 m]]}
      - {given: {searched: true, B: 3 m, x_G: 2.9 m, h_p: 0.8 m}, expect: {x_block: 2.7 m, y_front: 0.8 m}}
      - {given: {searched: true, B: 3 m, x_G: 1.4 m}, expect: {x_block: 0 m, y_front: 0 m}}

  # The block is so strong that no circle cuts it.
  - id: wall-zones
    refs: ["7.4.1(1)"]
    scope: wall_strata
    title: {en: "The fill, the wall and the soil, with design strengths", es: "El relleno, el muro y el suelo, con resistencias de cálculo"}
    applies: searched
    defines:
      top:
        - {when: row(wall_strata) == 1, then: ground}
        - when: row(wall_strata) == 2
          then: line_through(-reach, y_front, x_block, y_front, x_block, H, B, H_back, B, 0 m, right_end(ground), 0 m)
        - otherwise: line_through(-reach, y_front, x_block, y_front, x_block, 0 m, right_end(ground), 0 m)
      gamma:
        - {when: row(wall_strata) == 1, then: backfill.gamma}
        - {when: row(wall_strata) == 2, then: 2 * W / ((B - x_block) * (H + H_back))}
        - {otherwise: soil.rho * g}
      c_d:
        - {when: row(wall_strata) == 2, then: 10 MPa}
        - {when: 'row(wall_strata) == 3 and soil.type in ("clay", "sensitive_clay")', then: soil.c_u / soil.gamma_cu}
        - {when: row(wall_strata) == 3 and soil.type == "undrained_sand", then: soil.tau_cy_u / soil.gamma_tau_cy}
        - when: row(wall_strata) == 3 and not soil.type in ("clay", "sensitive_clay", "undrained_sand") and given(soil.c)
          then: soil.c / soil.gamma_phi
        - {otherwise: 0 kPa}
      phi_d:
        - {when: row(wall_strata) == 1, then: backfill.phi_d}
        - when: row(wall_strata) == 3 and not soil.type in ("clay", "sensitive_clay", "undrained_sand")
          then: atan(tan(soil.phi) / soil.gamma_phi)
        - {otherwise: 0 deg}
    examples:
      - given: {<<: *wall, backfill.gamma: 19 kN/m3, backfill.phi_d: 28 deg, soil.type: clay, soil.rho: 1900 kg/m3, soil.c_u: 70 kPa}
        expect:
          top:
            - *ground
            - [[-48 m, 1 m], [0.6 m, 1 m], [0.6 m, 5 m], [3 m, 5.4 m], [3 m, 0 m], [59 m, 0 m]]
            - [[-48 m, 1 m], [0.6 m, 1 m], [0.6 m, 0 m], [59 m, 0 m]]
          gamma: [19 kN/m3, 20 kN/m3, 18.639 kN/m3]
          c_d: [0 kPa, 10 MPa, 50 kPa]
          phi_d: [28 deg, 0 deg, 0 deg]
      - {given: {searched: true, soil.type: undrained_sand, soil.tau_cy_u: 50 kPa}, expect: {c_d: [any, any, 40 kPa]}}
      - given: {searched: true, soil.type: dense_sand, soil.c: 5 kPa, soil.phi: 38 deg}
        expect: {c_d: [any, any, 4 kPa], phi_d: [any, any, 32.007 deg]}

  - id: wall-water-and-surcharge
    refs: ["7.4.1(1)"]
    title: {en: The water line and the surcharge around the wall, es: La línea del agua y la sobrecarga en torno al muro}
    applies: searched
    defines:
      y_water:
        - when: >-
            base_submerged or soil.type in ("loose_saturated_sand", "undrained_sand")
          then: backfill.H_w
        - when: not (base_submerged or soil.type in ("loose_saturated_sand", "undrained_sand")) and known(site.z_w)
          then: min(y_log - site.z_w, 0 m)
        - otherwise: -firm_depth
          assumption:
            en: No water table is given, so the ground is taken as dry down to the firm ground.
            es: No se da nivel freático, por lo que el terreno se toma seco hasta el firme.
      water_line:
        - when: h_water > 0 m
          then: line_through(-reach, h_water, x_block, h_water, B, y_water, right_end(ground), y_water)
        - otherwise: line_through(-reach, min(y_water, 0 m), x_block, min(y_water, 0 m), B, y_water, right_end(ground), y_water)
      gamma_water:
        - {when: given(backfill.gamma_w), then: backfill.gamma_w}
        - {otherwise: 9.81 kN/m3}
      load_line: >-
        line_through(x_G, 0 m, x_G, backfill.q / gamma_water, right_end(ground), backfill.q / gamma_water)
    examples:
      - given: {<<: *wall, base_submerged: true, backfill.H_w: 2 m, h_water: 0.01 m, backfill.q: 20 kPa, backfill.gamma_w: 10 kN/m3}
        expect:
          y_water: 2 m
          gamma_water: 10 kN/m3
          water_line: [[-48 m, 0.01 m], [0.6 m, 0.01 m], [3 m, 2 m], [59 m, 2 m]]
          load_line: [[1.8 m, 0 m], [1.8 m, 2 m], [59 m, 2 m]]
      - given: {<<: *wall, base_submerged: false, soil.type: dense_sand, site.z_w: 6 m, h_water: 0 m}
        expect: {y_water: -1 m, water_line: [[-48 m, -1 m], [0.6 m, -1 m], [3 m, -1 m], [59 m, -1 m]]}
      - {given: {<<: *wall, base_submerged: false, soil.type: dense_sand}, expect: {y_water: -4 m, gamma_water: 9.81 kN/m3}}
