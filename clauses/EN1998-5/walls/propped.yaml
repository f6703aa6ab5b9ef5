# A metre of basement or propped wall, as a beam on rigid supports. Moments that stretch the back are positive.
code: EN1998-5
scope: wall
topic: {en: Forces in the wall, es: Esfuerzos en el muro}
basis: derived
applies: shape == "propped"
clauses:
  # The dynamic water force is split into a uniform and a triangular part that keep it at 0.4 of the water's height.
  - id: propped-wall-pressures
    refs: ["7.4.3(3)", "7.3.2.3(4)"]
    title: {en: Pressures that add up to the design thrust, es: Presiones cuya suma es el empuje de cálculo}
    assumption:
      en: The static thrust grows with the effective stress. Its increment, the surcharge and the wall's inertia are uniform. Soil and water in front give no relief.
      es: El empuje estático crece con la tensión efectiva. Su incremento, la sobrecarga y la inercia del muro son uniformes. No alivian ni el suelo ni el agua del intradós.
    defines:
      K_h: 2 * E_s * cos(delta_d) / (backfill.gamma_star * H**2)
      p_top: (Delta_P_d + E_q) * cos(delta_d) / H + k_h * gamma_c * t_foot
      p_foot: p_top + K_h * backfill.gamma * H
      w_top:
        - {when: backfill.H_w > 0 m, then: 0.4 * E_wd / backfill.H_w}
        - {otherwise: 0 kPa}
      w_foot:
        - {when: backfill.H_w > 0 m, then: (1 - K_h) * backfill.gamma_w * backfill.H_w + 1.6 * E_wd / backfill.H_w}
        - {otherwise: 0 kPa}
    examples:
      - given: &basement
          {shape: propped, H: 4 m, t_foot: 0.4 m, gamma_c: 25 kN/m3, k_h: 0.2, delta_d: 60 deg, E_s: 140 kN/m, Delta_P_d: 100 kN/m,
           E_q: 20 kN/m, E_wd: 5 kN/m, backfill.gamma: 20 kN/m3, backfill.gamma_w: 10 kN/m3, backfill.H_w: 2 m}
        expect: {K_h: 0.5, p_top: 17 kPa, p_foot: 57 kPa, w_top: 1 kPa, w_foot: 14 kPa}
      - {given: {<<: *basement, backfill.H_w: 0 m}, expect: {w_top: 0 kPa, w_foot: 0 kPa}}

  - id: propped-wall-loads
    refs: ["7.4.3(3)"]
    title: {en: Force and moment of the pressures above a height, es: Fuerza y momento de las presiones sobre una altura}
    defines:
      force_above(z, c, p_0, p_1):
        - {when: z < c, then: (c - z) * (p_1 + (p_0 - p_1) * (c - z) / (2 * c))}
        - {otherwise: 0 kN/m}
      moment_above(z, c, p_0, p_1):
        - {when: z < c, then: (c - z)**2 / 2 * (p_1 + (p_0 - p_1) * (c - z) / (3 * c))}
        - {otherwise: 0 kN*m/m}
      load_above(z): force_above(z, H, p_foot, p_top) + force_above(z, backfill.H_w, w_foot, w_top)
    examples:
      - given: *basement
        expect:
          force_above(2 m, 4 m, 50 kPa, 10 kPa): 40 kN/m
          force_above(4.1 m, 4 m, 50 kPa, 10 kPa): 0 kN/m
          moment_above(1 m, 4 m, 50 kPa, 10 kPa): 90 kN*m/m
          moment_above(4.1 m, 4 m, 50 kPa, 10 kPa): 0 kN*m/m
          load_above(0 m): 163 kN/m

  - id: propped-wall-foot
    refs: ["7.4.3(3)"]
    title: {en: Fixity of the foot, es: Empotramiento del pie}
    defines:
      fixity:
        - {when: foot == "fixed", then: 1}
        - {otherwise: 0}
    examples:
      - {given: {shape: propped, foot: fixed}, expect: {fixity: 1}}
      - {given: {shape: propped, foot: pinned}, expect: {fixity: 0}}

  - id: prop-forces
    refs: ["7.4.3(3)", "7.4.3(1)"]
    scope: wall_props
    title: {en: Force in each prop, es: Fuerza en cada apoyo}
    valid: all(previous(y, wall_props, 0 m) < y <= H, wall_props)
    outside:
      en: List the props from the lowest up, each by its height above the foot, and none above the top of the wall
      es: Relacione los apoyos de abajo arriba, cada uno por su altura sobre el pie, y ninguno sobre la coronación
    defines:
      R:
        - when: backfill.H_w == 0 m
          then: prop_reaction(column(y, wall_props), row(wall_props), fixity, H, p_foot, p_top)
        - otherwise: >-
            prop_reaction(column(y, wall_props), row(wall_props), fixity, H, p_foot, p_top)
            + prop_reaction(column(y, wall_props), row(wall_props), fixity, backfill.H_w, w_foot, w_top)
    examples:
      # Two equal spans under a uniform load: 5/4 and 3/8 of the load on a span.
      - given: &two_spans
          {shape: propped, H: 8 m, foot: pinned, p_top: 10 kPa, p_foot: 10 kPa, w_top: 0 kPa, w_foot: 0 kPa, backfill.H_w: 0 m,
           wall_props: [{y: 4 m}, {y: 8 m}]}
        expect: {R: [50 kN/m, 15 kN/m]}
      # A propped cantilever: 3/8 of a uniform load, and 1/5 of a triangular one.
      - given: &fixed_foot {<<: *two_spans, H: 4 m, foot: fixed, backfill.H_w: 4 m, w_foot: 30 kPa, wall_props: [{y: 4 m}]}
        expect: {R: [27 kN/m]}
      - {given: {<<: *fixed_foot, wall_props: [{y: 4.04 m}]}, expect: {R: [out_of_range]}}

  - id: propped-wall-moment
    refs: ["7.4.3(3)"]
    title: {en: Bending moment at a height, es: Momento flector a una altura}
    defines:
      M_at(z): >-
        moment_above(z, H, p_foot, p_top) + moment_above(z, backfill.H_w, w_foot, w_top)
        - sum(wall_props.R * max(wall_props.y - z, 0 m), wall_props)
    examples:
      - {given: *two_spans, expect: {M_at(4 m): 20 kN*m/m, M_at(6.5 m): -11.25 kN*m/m}}
      - {given: *fixed_foot, expect: {M_at(0 m): 52 kN*m/m}}

  - id: forces-at-each-prop
    refs: ["7.4.3(3)"]
    scope: wall_props
    title: {en: Forces at each prop and in the span below it, es: Esfuerzos en cada apoyo y en el vano inferior}
    defines:
      M_prop: M_at(y)
      V_prop: max(abs(load_above(y) - sum_after(R, wall_props)), abs(load_above(y) - sum_from(R, wall_props)))
      y_span: >-
        min(max(height_of_force(sum_from(R, wall_props), H, p_foot, p_top, backfill.H_w, w_foot, w_top), previous(y, wall_props, 0 m)), y)
      M_span: -M_at(y_span)
    examples:
      - given: *two_spans
        expect: {M_prop: [20 kN*m/m, 0 kN*m/m], V_prop: [25 kN/m, 15 kN/m], y_span: [1.5 m, 6.5 m], M_span: [11.25 kN*m/m, 11.25 kN*m/m]}

  - id: propped-wall-design-forces
    refs: ["7.4.3(3)"]
    title: {en: Largest forces in the propped wall, es: Mayores esfuerzos del muro apoyado}
    defines:
      R_foot: load_above(0 m) - sum(wall_props.R, wall_props)
      M_back: max(M_at(0 m), largest(wall_props.M_prop, wall_props), 0 kN*m/m)
      M_front: max(largest(wall_props.M_span, wall_props), 0 kN*m/m)
      M_found: max(M_back, M_front)
      V_found: max(abs(R_foot), largest(wall_props.V_prop, wall_props))
    examples:
      - given: *two_spans
        expect: {R_foot: 15 kN/m, M_back: 20 kN*m/m, M_front: 11.25 kN*m/m, M_found: 20 kN*m/m, V_found: 25 kN/m}
      - {given: *fixed_foot, expect: {R_foot: 73 kN/m, M_back: 52 kN*m/m, V_found: 73 kN/m}}

  - id: props-carry-their-forces
    refs: ["7.4.3(1)"]
    kind: requirement
    title: {en: The floors or props and the foot carry their forces and barely move, es: Los forjados o puntales y el pie resisten sus fuerzas y apenas se mueven}
    covers: members
    says:
      en: The foot of the wall takes {R_foot}, and the most loaded prop {largest(wall_props.R, wall_props)}.
      es: El pie del muro recibe {R_foot}, y el apoyo más cargado, {largest(wall_props.R, wall_props)}.

  - id: several-props-need-earth-at-rest
    refs: ["7.3.2.1(2)"]
    title: {en: A wall with several props does not relax the fill to an active wedge, es: Un muro con varios apoyos no relaja el relleno hasta una cuña activa}
    applies: not rigid
    guard: count(wall_props) <= 1
    says:
      en: The thrust is active, but {count(wall_props)} levels of props keep the wall from yielding, and the upper ones take more than a triangle gives.
      es: El empuje es activo, pero {count(wall_props)} niveles de apoyos impiden que el muro ceda, y los altos reciben más de lo que da un triángulo.
    examples:
      - {given: *fixed_foot, expect: {status: computed}}
      - {given: *two_spans, expect: {status: doubtful}}

plots:
  - id: propped-wall-moments
    title: {en: Bending moment in the wall, es: Momento flector en el muro}
    applies: shape == "propped"
    x: {label: {en: "Moment, with the back in tension", es: "Momento, con tracción en el trasdós"}, unit: kN*m/m}
    y: {label: {en: Height above the foot, es: Altura sobre el pie}, unit: m}
    series:
      - {label: {en: In the earthquake, es: Durante el sismo}, along: {name: z, from: 0 m, to: H}, x: M_at(z), y: z}
