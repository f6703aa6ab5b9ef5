code: EN1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - id: radius-from-diameter
    refs: ["4.3.1(1)"]
    title: {en: The radius is half the diameter, es: El radio es la mitad del diámetro}
    applies: given(D)
    basis: text
    defines: {R: D / 2}
    examples:
      - {given: {D: 12 m}, expect: {R: 6 m}}

  - id: tank-areas
    refs: ["4.3.1(1)"]
    title: {en: Areas of the tank's plan and wall, es: Áreas de la planta y de la pared del depósito}
    defines:
      A_plan:
        - {when: shape == "vertical_cylinder", then: pi * R**2}
        - {when: shape == "rectangular", then: 4 * L * B}
        - {when: shape == "horizontal_cylinder", then: 4 * L * R}
      b_tank:
        - {when: shape == "rectangular" or (shape == "horizontal_cylinder" and direction == "longitudinal"), then: L}
        - {otherwise: R}
      H_top: H + freeboard
      A_wall:
        - {when: shape == "vertical_cylinder", then: 2 * pi * R * H_top}
        - {when: shape == "rectangular", then: 4 * (L + B) * H_top}
        - {when: shape == "horizontal_cylinder", then: 2 * pi * R * (2 * L + R)}
    examples:
      - {given: {shape: vertical_cylinder, R: 5 m, H: 9 m, freeboard: 1 m}, expect: {A_plan: 78.54 m2, b_tank: 5 m, H_top: 10 m, A_wall: 314.16 m2}}
      - {given: {shape: rectangular, L: 5 m, B: 3 m, H: 3.5 m, freeboard: 0.5 m}, expect: {A_plan: 60 m2, b_tank: 5 m, H_top: 4 m, A_wall: 128 m2}}
      - {given: {shape: horizontal_cylinder, R: 2 m, L: 4 m}, expect: {A_plan: 32 m2, A_wall: 125.66 m2}}

  - id: mean-wall-thickness
    refs: ["4.3.1(1)"]
    title: {en: Thickness that the wall's mass implies, es: Espesor que implica la masa de la pared}
    defines:
      s_mean:
        - {when: material == "steel" or known(rho_s), then: m_w / (rho_s * A_wall)}
        - {otherwise: m_w / (2500 kg/m3 * A_wall)}
    examples:
      - {given: {material: steel, m_w: 15.7 t, A_wall: 200 m2}, expect: {s_mean: 10 mm}}
      - {given: {material: reinforced_concrete, m_w: 150 t, A_wall: 200 m2}, expect: {s_mean: 300 mm}}

  - id: mass-of-the-courses
    refs: ["4.3.1(1)"]
    title: {en: Mass that the courses add up to, es: Masa que suman las virolas}
    applies: shape == "vertical_cylinder" and has(courses) and given(m_w)
    defines: {m_courses: "sum(courses.mass, courses)"}
    examples:
      - {given: {m_w: 30 t, courses: [{mass: 20 t}, {mass: 8 t}]}, expect: {m_courses: 28 t}}

  - id: fixed-roof
    refs: ["4.1.2(1)"]
    title: {en: A roof that has a mass is fixed unless it floats, es: Una cubierta que tiene masa es fija salvo que flote}
    defines:
      fixed_roof: >-
        shape == "horizontal_cylinder"
        or (m_r > 0 t and not (material == "steel" and shape == "vertical_cylinder" and support == "ground" and floating_roof))
    examples:
      - {given: {shape: rectangular, m_r: 0.02 t}, expect: {fixed_roof: true}}
      - {given: {shape: rectangular, m_r: 0 t}, expect: {fixed_roof: false}}
      - {given: {shape: vertical_cylinder, material: steel, support: ground, m_r: 90 t, floating_roof: true}, expect: {fixed_roof: false}}

  - id: no-corrosion-by-default
    refs: ["2.5.1(2)"]
    title: {en: The thicknesses hold no corrosion allowance unless the design gives one, es: Los espesores no incluyen sobreespesor de corrosión salvo que el proyecto lo dé}
    applies: has(courses) and not given(corrosion)
    basis: text
    defines: {corrosion: 0 mm}
    examples:
      - {given: {courses: [{s: 8 mm}]}, expect: {corrosion: 0 mm}}

  # The analysis may keep one thickness. Every stress is greater, and every resistance less, in the corroded plate.
  - id: corroded-thickness
    refs: ["2.5.1(2)"]
    scope: courses
    title: {en: The shell is verified without its corrosion allowance, es: La lámina se comprueba sin su sobreespesor de corrosión}
    applies: has(courses)
    basis: text
    defines: {s_net: s - corrosion}
    examples:
      - {given: {s: 10 mm, corrosion: 1.5 mm}, expect: {s_net: 8.5 mm}}
