code: EN1998-4
scope: silo
topic: {en: The stored solid, es: El sólido almacenado}
basis: derived
clauses:
  - id: solid-levels
    refs: ["3.1(4)"]
    title: {en: Level of the surface and of the solid's centre, es: Nivel de la superficie y del centro del sólido}
    assumption:
      en: The hopper is a cone or a pyramid, and the surface is level.
      es: La tolva es un cono o una pirámide, y la superficie es horizontal.
    defines:
      x_top:
        - {when: given(x_outlet), then: h_b + x_outlet}
        - {otherwise: h_b}
      h_c: max(x_top - h_hopper, 0 m)
      h_solid:
        - {when: h_c > 0 m, then: (x_top**2 / 2 - h_hopper**2 / 4) / (x_top - 2/3 * h_hopper) - (x_top - h_b)}
        - {otherwise: "max(3/4 * x_top - (x_top - h_b), 0 m)"}
    examples:
      - {given: {h_b: 18 m, h_hopper: 0 m}, expect: {x_top: 18 m, h_c: 18 m, h_solid: 9 m}}
      # A cone of 3 m, worth 1 m of barrel, at 2.25 m; and 9 m of barrel at 7.5 m.
      - {given: {h_b: 11.5 m, x_outlet: 0.5 m, h_hopper: 3 m}, expect: {x_top: 12 m, h_c: 9 m, h_solid: 6.475 m}}
      - {given: {h_b: 2 m, h_hopper: 3 m}, expect: {h_c: 0 m, h_solid: 1.5 m}}

  - id: silo-plan
    refs: ["3.1(4)"]
    title: {en: Area and perimeter in plan, es: Área y perímetro en planta}
    applies: shape == "circular" or given(b_perp) or given(K)
    defines:
      A_plan:
        - {when: shape == "circular", then: pi * d_c**2 / 4}
        - {when: shape == "rectangular", then: d_c * b_perp}
      U_plan:
        - {when: shape == "circular", then: pi * d_c}
        - {when: shape == "rectangular", then: 2 * (d_c + b_perp)}
    examples:
      - {given: {shape: circular, d_c: 4 m}, expect: {A_plan: 12.566 m2, U_plan: 12.566 m}}
      - {given: {shape: rectangular, d_c: 4 m, b_perp: 6 m}, expect: {A_plan: 24 m2, U_plan: 20 m}}

  - id: mass-against-volume
    refs: ["3.1(4)"]
    title: {en: Volume of the solid and the mass that fills it, es: Volumen del sólido y masa que lo llena}
    applies: shape == "circular" or given(b_perp)
    defines:
      V_solid:
        - {when: h_c > 0 m, then: A_plan * (x_top - 2/3 * h_hopper)}
        - {otherwise: A_plan * x_top**3 / (3 * h_hopper**2)}
      m_full: gamma * V_solid / g
      mass_agrees: 0.9 * m_full <= m <= 1.25 * m_full
    examples:
      - {given: &bin {shape: circular, d_c: 4 m, h_b: 12 m, h_hopper: 3 m, gamma: 9.81 kN/m3, m: 113.2 t}, expect: {V_solid: 125.66 m3, m_full: 125.66 t, mass_agrees: true}}
      - {given: {<<: *bin, m: 113 t}, expect: {mass_agrees: false}}
      - {given: {<<: *bin, m: 157 t}, expect: {mass_agrees: true}}
      - {given: {<<: *bin, m: 157.2 t}, expect: {mass_agrees: false}}
      - {given: {<<: *bin, h_b: 1.5 m}, expect: {V_solid: 1.5708 m3}}

  - id: mass-of-the-solid
    refs: ["3.1(4)"]
    title: {en: The contents fill the silo up to the equivalent surface, es: El contenido llena el silo hasta la superficie equivalente}
    applies: shape == "circular" or given(b_perp)
    defines: {m: m_full}
    examples:
      - {given: {shape: circular, m_full: 300 t}, expect: {m: 300 t}}

  - id: mass-fits-the-volume
    refs: ["3.1(4)"]
    title: {en: The mass of the contents fits their volume, es: La masa del contenido concuerda con su volumen}
    applies: given(m) and known(m_full)
    guard: mass_agrees
    says:
      en: The contents are given as {m}, but {V_solid} at {gamma} make {m_full}.
      es: Se da un contenido de {m}, pero {V_solid} con {gamma} suman {m_full}.
    examples:
      - {given: *bin, expect: {status: computed}}
      - {given: {<<: *bin, m: 113 t}, expect: {status: doubtful}}

  - id: mass-fits-a-rectangle
    refs: ["3.1(4)"]
    title: {en: The mass of the contents fits a rectangular silo of usual proportions, es: La masa del contenido concuerda con un silo rectangular de proporciones habituales}
    applies: shape == "rectangular" and given(m) and not given(b_perp) and known(h_c) and known(gamma) and known(d_c)
    guard: m * g >= gamma * d_c**2 * h_c / 4
    says:
      en: The contents are given as {m}, but a square silo of this width and depth holds over {gamma * d_c**2 * h_c / g}.
      es: Se da un contenido de {m}, pero un silo cuadrado de esta anchura y altura contiene más de {gamma * d_c**2 * h_c / g}.
    examples:
      - {given: &oblong {shape: rectangular, d_c: 4 m, h_c: 10 m, gamma: 9.81 kN/m3, m: 40 t}, expect: {status: computed}}
      - {given: {<<: *oblong, m: 39.8 t}, expect: {status: doubtful}}

  - id: solid-on-the-floor
    refs: ["3.1(1)"]
    title: {en: Whether the solid rests on a flat bottom on the ground, es: Si el sólido descansa en un fondo plano sobre el terreno}
    defines:
      on_floor: support == "ground" and not (known(h_hopper) and h_hopper > 0 m)
    examples:
      - {given: {support: ground, h_hopper: 0 m}, expect: {on_floor: true}}
      - {given: {support: ground, h_hopper: 0.1 m}, expect: {on_floor: false}}

  - id: floor-on-the-foundation
    refs: ["3.1(1)"]
    title: {en: Such a bottom lies on the foundation, es: Ese fondo está sobre la cimentación}
    applies: on_floor
    defines: {z_outlet: 0 m}
    examples:
      - {given: {on_floor: true}, expect: {z_outlet: 0 m}}

  - id: centre-of-the-solid
    refs: ["3.3(4)"]
    title: {en: Height of the contents' centre of mass, es: Altura del centro de masas del contenido}
    applies: known(z_outlet)
    defines: {h_m: z_outlet + h_solid}
    examples:
      - {given: {z_outlet: 2 m, h_solid: 8 m}, expect: {h_m: 10 m}}

  - id: centre-fits-the-solid
    refs: ["3.3(4)"]
    title: {en: The centre of mass fits the depth of the solid, es: El centro de masas concuerda con la altura del sólido}
    applies: given(h_m) and known(h_solid)
    guard: h_m >= 0.95 * h_solid and (not known(z_outlet) or h_m >= 0.95 * (z_outlet + h_solid))
    says:
      en: The contents' centre is given at {h_m} above the foundation, but it lies {h_solid} above the bottom of the silo alone.
      es: El centro del contenido se da a {h_m} sobre la cimentación, pero ya está a {h_solid} sobre el fondo del silo.
    examples:
      - {given: {h_m: 7.6 m, h_solid: 8 m}, expect: {status: computed}}
      - {given: {h_m: 7.55 m, h_solid: 8 m}, expect: {status: doubtful}}
      - {given: {h_m: 9.5 m, h_solid: 8 m, z_outlet: 2 m}, expect: {status: computed}}
      - {given: {h_m: 9.45 m, h_solid: 8 m, z_outlet: 2 m}, expect: {status: doubtful}}

  - id: janssen-depth
    refs: ["3.1(2)"]
    title: {en: Depth over which wall friction takes up the solid's weight, es: Profundidad en la que el rozamiento de la pared absorbe el peso del sólido}
    applies: &by_janssen given(K) or given(mu_wall) or (has(silo_courses) and not all(given(silo_courses.p_static), silo_courses))
    defines:
      z_0: A_plan / (U_plan * K * mu_wall)
      slender: h_c >= 2 * d_c or (shape == "rectangular" and h_c >= 2 * b_perp)
    examples:
      - {given: &grain {shape: circular, d_c: 6 m, h_c: 12 m, K: 0.5, mu_wall: 0.4, gamma: 9 kN/m3}, expect: {z_0: 7.5 m, slender: true}}
      - {given: {<<: *grain, h_c: 11.9 m}, expect: {slender: false}}
      - {given: {<<: *grain, shape: rectangular, b_perp: 3 m, h_c: 6 m}, expect: {slender: true}}

  # The expected values come from integrating the equilibrium of a slice.
  - id: filling-pressure
    refs: ["3.1(2)"]
    title: {en: Janssen's filling pressure and wall friction, es: Presión de llenado y rozamiento en la pared según Janssen}
    applies: *by_janssen
    valid: slender
    outside:
      en: Janssen's pressure serves a solid at least twice as deep as it is wide; give silo.phi_r if the silo is circular, or the static pressures from EN 1991-4
      es: La presión de Janssen vale si la altura del sólido es al menos el doble de su anchura; indique silo.phi_r si el silo es circular, o las presiones estáticas según EN 1991-4
    assumption:
      en: The static pressures are those of symmetric filling. Check the ends of the ranges of K and of the wall friction in turn.
      es: Las presiones estáticas son las de llenado simétrico. Compruebe por turno los extremos de K y del rozamiento con la pared.
    defines:
      p_fill(z): gamma * K * z_0 * (1 - exp(-z / z_0))
      n_fill(z): mu_wall * gamma * K * z_0 * (z - z_0 * (1 - exp(-z / z_0)))
    examples:
      - {given: *grain, expect: {p_fill(10 m): 24.854 kPa, n_fill(10 m): 60.439 kN/m}}
      - {given: {<<: *grain, h_c: 11.9 m}, expect: {p_fill(10 m): out_of_range}}

  - id: static-pressure-at-points
    refs: ["3.1(2)"]
    scope: silo_points
    title: {en: Static pressure at each point of the vertical wall, es: Presión estática en cada punto de la pared vertical}
    applies: has(silo_points) and given(K) and x >= h_hopper
    defines:
      p_static: p_fill(max(x_top - x, 0 m))
    examples:
      - given: {<<: *grain, h_b: 15 m, h_hopper: 3 m, silo_points: [{x: 5 m}, {x: 16 m}]}
        expect: {p_static: [24.854 kPa, 0 kPa]}

  # The floor is half of Janssen's pressure for K = 0.3 and μ = 0.5, well under what any stored solid gives.
  - id: static-pressure-reaches-janssen
    refs: ["3.1(2)"]
    scope: silo_points
    title: {en: A static pressure given on the vertical wall reaches that of filling, es: La presión estática dada en la pared vertical alcanza la de llenado}
    applies: has(silo_points) and given(p_static) and known(z_0) and (slender or known(n_squat)) and h_hopper < x < x_top
    guard: p_static >= 0.98 * p_fill(x_top - x)
    says:
      en: The static pressure is given as {p_static}, but filling gives {p_fill(x_top - x)}.
      es: Se da una presión estática de {p_static}, pero el llenado da {p_fill(x_top - x)}.
    examples:
      - {given: {<<: *grain, h_b: 15 m, h_hopper: 3 m, silo_points: [{x: 5 m, p_static: 24.4 kPa}]}, expect: {status: computed}}
      - {given: {<<: *grain, h_b: 15 m, h_hopper: 3 m, silo_points: [{x: 5 m, p_static: 24.3 kPa}]}, expect: {status: doubtful}}

  - id: static-pressure-is-credible
    refs: ["3.1(2)"]
    scope: silo_points
    title: {en: A static pressure given on the vertical wall fits its depth, es: La presión estática dada en la pared vertical concuerda con su profundidad}
    applies: has(silo_points) and given(p_static) and shape == "circular" and known(x_top) and known(gamma) and h_hopper <= x < x_top
    guard: p_static >= gamma * d_c / 4 * (1 - exp(-0.6 * (x_top - x) / d_c))
    says:
      en: Under {x_top - x} of solid at {gamma}, a pressure of {p_static} is too little.
      es: Bajo {x_top - x} de sólido de {gamma}, una presión de {p_static} es demasiado poco.
    examples:
      - {given: &deep {shape: circular, gamma: 10 kN/m3, d_c: 6 m, h_b: 12 m, h_hopper: 0 m, x: 2 m, p_static: 9.5 kPa}, expect: {status: computed}}
      - {given: {<<: *deep, p_static: 9.45 kPa}, expect: {status: doubtful}}
