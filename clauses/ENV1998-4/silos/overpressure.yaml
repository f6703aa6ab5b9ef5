code: ENV1998-4
scope: silo_points
topic: {en: Pressures on the silo wall, es: Presiones en la pared del silo}
basis: text
clauses:
  - id: overpressure-with-inertia
    refs: ["2.1(1)"]
    kind: requirement
    title: {en: The overpressure acts together with the inertia forces, es: La sobrepresión actúa junto con las fuerzas de inercia}
    scope: silo

  - id: overpressure-geometry
    refs: ["2.1(2)"]
    title: {en: Top zone and slenderness for Table 2.1, es: Zona superior y esbeltez para la tabla 2.1}
    scope: silo
    valid: shape == "circular" and H_m <= H and 1.5 * (H - H_m) < H
    outside:
      en: Table 2.1 is for a circular silo, with H_m no greater than H and some wall below the top zone.
      es: La tabla 2.1 es para un silo circular, con H_m no mayor que H y algo de pared bajo la zona superior.
    defines:
      H_1: 1.5 * (H - H_m)
      slenderness: min(max(H / d_c, 2), 4)
    examples:
      - {given: &silo {shape: circular, H: 18 m, H_m: 16 m, d_c: 6 m}, expect: {H_1: 3 m, slenderness: 3}}
      - {given: {<<: *silo, d_c: 10 m, H_m: 6.1 m}, expect: {H_1: 17.85 m, slenderness: 2}}
      - {given: {<<: *silo, d_c: 4 m}, expect: {slenderness: 4}}
      - {given: {<<: *silo, H_m: 6 m}, expect: {H_1: out_of_range}}
      - {given: {<<: *silo, H_m: 18.1 m}, expect: {H_1: out_of_range}}
      - {given: {<<: *silo, shape: rectangular}, expect: {H_1: out_of_range}}

  - id: relative-height
    refs: ["2.1(2)"]
    title:
      en: Height of the point over that of the wall below the top zone
      es: Altura del punto respecto a la de la pared bajo la zona superior
    applies: (has(silo_points) or not has(silo_courses)) and x >= h_hopper
    defines:
      zeta: (x - h_hopper) / (H - H_1)
    examples:
      - {given: {x: 9 m, h_hopper: 3 m, H: 18 m, H_1: 3 m}, expect: {zeta: 0.4}}

  - id: overpressure-zone
    refs: ["2.1(2)"]
    title: {en: "Row of Table 2.1; on a border, the lower zone", es: "Fila de la tabla 2.1; en un límite, la zona inferior"}
    erratum:
      en: The lowest row of the wall is printed as 0.25 < ς < 0; it is read as 0 to 0.25.
      es: La fila inferior de la pared figura como 0,25 < ς < 0; se lee de 0 a 0,25.
    applies: has(silo_points) or not has(silo_courses)
    valid: x < h_hopper or zeta <= 1
    outside:
      en: Table 2.1 has no factor for the top zone, of depth H_1.
      es: La tabla 2.1 no da factor para la zona superior, de profundidad H_1.
    defines:
      zone:
        - {when: x < h_hopper, then: '"hopper"'}
        - {when: x >= h_hopper and zeta <= 0.5, then: '"lower_half"'}
        - {when: x >= h_hopper and 0.5 < zeta <= 0.75, then: '"third_quarter"'}
        - {otherwise: '"top_quarter"'}
    examples:
      - given:
          h_hopper: 2 m
          H: 11 m
          H_1: 1 m
          silo_points: [{x: 1.99 m}, {x: 2 m}, {x: 7 m}, {x: 7.05 m}, {x: 9.5 m}, {x: 9.55 m}, {x: 12 m}, {x: 12.1 m}]
        expect: {zone: [hopper, lower_half, lower_half, third_quarter, third_quarter, top_quarter, top_quarter, out_of_range]}

  - id: overpressure-factor
    refs: ["2.1(2)"]
    title: {en: Least overpressure factor on the wall and hopper, es: Factor mínimo de sobrepresión en pared y tolva}
    applies: has(silo_points) or not has(silo_courses)
    table:
      number: "2.1"
      by: [zone, slenderness]
      interpolate: true
      columns: [C_d]
      rows:
        - [top_quarter, 2, 1.20]
        - [top_quarter, 4, 1.35]
        - [third_quarter, 2, 1.45]
        - [third_quarter, 4, 1.60]
        - [[lower_half, hopper], 2, 1.65]
        - [[lower_half, hopper], 4, 1.85]
    examples:
      - given: {slenderness: 2.5, silo_points: [{zone: top_quarter}, {zone: third_quarter}, {zone: lower_half}, {zone: hopper}]}
        expect: {C_d: [1.2375, 1.4875, 1.7, 1.7]}

  - id: wall-overpressure
    refs: ["2.1(2)"]
    title: {en: Pressure that goes with the seismic load, es: Presión que acompaña a la carga sísmica}
    applies: has(silo_points) or not has(silo_courses)
    defines:
      p_Ed: C_d * p_static
    examples:
      - {given: {C_d: 1.65, p_static: 40 kPa}, expect: {p_Ed: 66 kPa}}

  - id: bottom-overpressure-factor
    refs: ["2.1(2)"]
    title: {en: Least overpressure factor on a flat bottom, es: Factor mínimo de sobrepresión en un fondo plano}
    applies: h_hopper == 0 m
    scope: silo
    table:
      number: "2.1"
      by: bottom_material
      columns: [C_d_bottom]
      rows: [[concrete, 1.50], [steel, 1.75]]
    examples:
      - {given: {h_hopper: 0 m, bottom_material: concrete}, expect: {C_d_bottom: 1.5}}
      - {given: {h_hopper: 0 m, bottom_material: steel}, expect: {C_d_bottom: 1.75}}

  - id: bottom-overpressure
    refs: ["2.1(2)"]
    title: {en: Pressure on a flat bottom that goes with the seismic load, es: Presión en un fondo plano que acompaña a la carga sísmica}
    applies: h_hopper == 0 m
    scope: silo
    defines:
      p_bottom: C_d_bottom * p_bottom_static
    examples:
      - {given: {h_hopper: 0 m, bottom_material: steel, p_bottom_static: 80 kPa}, expect: {p_bottom: 140 kPa}}

  - {id: vertical-wall-pressure, refs: ["2.2(1)"], basis: derived, same_as: EN1998-4/vertical-wall-pressure}

  - id: overpressure-with-the-vertical
    refs: ["2.2(1)", "2.1(1)"]
    basis: derived
    title: {en: The vertical component adds to the overpressure, es: La componente vertical se suma a la sobrepresión}
    applies: has(silo_points) or not has(silo_courses)
    defines:
      p_Ed_v: p_Ed + p_v
    examples:
      - {given: {p_Ed: 66 kPa, p_v: 12 kPa}, expect: {p_Ed_v: 78 kPa}}
