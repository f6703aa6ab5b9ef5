# Masses, heights and materials that the dimensions of the tank contradict.
code: EN1998-4
scope: tank
topic: {en: Model of the tank, es: Modelo del depósito}
basis: derived
clauses:
  - id: diameter-fits-the-radius
    refs: ["4.3.1(1)"]
    title: {en: The diameter is twice the radius, es: El diámetro es el doble del radio}
    applies: given(D) and given(R)
    guard: abs(D - 2 * R) <= 0.01 * D
    says:
      en: The diameter is {D}, but the radius is {R}.
      es: El diámetro es {D}, pero el radio es {R}.
    examples:
      - {given: {D: 10 m, R: 5.05 m}, expect: {status: computed}}
      - {given: {D: 10 m, R: 5.0505 m}, expect: {status: doubtful}}

  - id: liquid-mass-fits-the-volume
    refs: ["4.3.1(1)"]
    title: {en: The mass of the liquid fits its volume, es: La masa del líquido concuerda con su volumen}
    applies: given(m) and shape != "horizontal_cylinder"
    guard: 0.9 * m <= rho * A_plan * H <= 1.1 * m
    says:
      en: The mass of the liquid is given as {m}, but its volume holds {rho * A_plan * H}.
      es: La masa de líquido dada es {m}, pero en su volumen caben {rho * A_plan * H}.
    examples:
      - {given: {m: 100 t, rho: 1000 kg/m3, H: 1 m, A_plan: 90 m2}, expect: {status: computed}}
      - {given: {m: 100 t, rho: 1000 kg/m3, H: 1 m, A_plan: 110 m2}, expect: {status: computed}}
      - {given: {m: 100 t, rho: 1000 kg/m3, H: 1 m, A_plan: 89.37 m2}, expect: {status: doubtful}}
      - {given: {m: 100 t, rho: 1000 kg/m3, H: 1 m, A_plan: 110.77 m2}, expect: {status: doubtful}}

  - id: wall-mass-fits-the-courses
    refs: ["4.3.1(1)"]
    title: {en: The wall's mass fits its courses, es: La masa de la pared concuerda con sus virolas}
    applies: given(m_w) and known(m_courses)
    guard: 0.85 * m_courses <= m_w <= 2 * m_courses
    says:
      en: The wall's mass is given as {m_w}, but its courses weigh {m_courses}.
      es: La masa dada de la pared es {m_w}, pero sus virolas pesan {m_courses}.
    examples:
      - {given: {m_courses: 100 t, m_w: 85 t}, expect: {status: computed}}
      - {given: {m_courses: 100 t, m_w: 200 t}, expect: {status: computed}}
      - {given: {m_courses: 100 t, m_w: 84.405 t}, expect: {status: doubtful}}
      - {given: {m_courses: 100 t, m_w: 201.4 t}, expect: {status: doubtful}}

  - id: steel-course-is-a-plate
    refs: ["4.3.1(1)"]
    scope: courses
    title: {en: A steel course is no thicker than plates are rolled, es: Una virola de acero no es más gruesa que las chapas que se laminan}
    applies: material == "steel" and has(courses)
    guard: s <= 80 mm
    says:
      en: The steel course is {s} thick, and the thickest in tanks are about 45 mm.
      es: La virola de acero tiene {s} de espesor, y las más gruesas de los depósitos rondan los 45 mm.
    examples:
      - {given: {s: 80 mm}, expect: {status: computed}}
      - {given: {s: 80.56 mm}, expect: {status: doubtful}}

  - id: liquid-fills-the-wall
    refs: ["4.3.1(1)"]
    title: {en: The liquid and its freeboard fill the wall, es: El líquido y su resguardo llenan la pared}
    applies: known(H_wall)
    guard: H_top >= 0.75 * H_wall
    says:
      en: The liquid and its freeboard reach {H_top}, but the courses rise to {H_wall}, and the tank must be verified full.
      es: El líquido y su resguardo llegan a {H_top}, pero las virolas suben hasta {H_wall}, y el depósito debe comprobarse lleno.
    examples:
      - {given: {H_wall: 10 m, H_top: 7.5 m}, expect: {status: computed}}
      - {given: {H_wall: 10 m, H_top: 7.4475 m}, expect: {status: doubtful}}

  - id: wall-mass-fits-its-area
    refs: ["4.3.1(1)"]
    title: {en: The wall's mass fits its area, es: La masa de la pared concuerda con su área}
    applies: given(m_w) and known(s_mean)
    guard: (material == "steel" and 1 mm <= s_mean <= 80 mm) or (material != "steel" and 70 mm <= s_mean <= 2000 mm)
    says:
      en: A wall of {m_w} over {A_wall} would be {s_mean} thick.
      es: Una pared de {m_w} en {A_wall} tendría un espesor de {s_mean}.
    examples:
      - {given: {m_w: 9 t, material: steel, s_mean: 1 mm}, expect: {status: computed}}
      - {given: {m_w: 9 t, material: steel, s_mean: 80 mm}, expect: {status: computed}}
      - {given: {m_w: 9 t, material: reinforced_concrete, s_mean: 70 mm}, expect: {status: computed}}
      - {given: {m_w: 9 t, material: reinforced_concrete, s_mean: 2000 mm}, expect: {status: computed}}
      - {given: {m_w: 9 t, material: steel, s_mean: 0.993 mm}, expect: {status: doubtful}}
      - {given: {m_w: 9 t, material: steel, s_mean: 80.56 mm}, expect: {status: doubtful}}
      - {given: {m_w: 9 t, material: reinforced_concrete, s_mean: 69.51 mm}, expect: {status: doubtful}}
      - {given: {m_w: 9 t, material: reinforced_concrete, s_mean: 2014 mm}, expect: {status: doubtful}}

  - id: equivalent-thickness-fits-the-wall-mass
    refs: ["4.3.1(1)"]
    title: {en: The equivalent thickness fits the wall's mass, es: El espesor equivalente concuerda con la masa de la pared}
    applies: given(s_eq) and known(s_mean)
    guard: s_mean / 2 <= s_eq <= 2.5 * s_mean
    says:
      en: The equivalent thickness is {s_eq}, but the wall's mass of {m_w} means {s_mean} on average.
      es: El espesor equivalente es {s_eq}, pero la masa de la pared, {m_w}, supone {s_mean} de media.
    examples:
      - {given: {s_mean: 10 mm, s_eq: 5 mm}, expect: {status: computed}}
      - {given: {s_mean: 10 mm, s_eq: 25 mm}, expect: {status: computed}}
      - {given: {s_mean: 10 mm, s_eq: 4.965 mm}, expect: {status: doubtful}}
      - {given: {s_mean: 10 mm, s_eq: 25.175 mm}, expect: {status: doubtful}}

  - id: thickness-at-a-third-fits-the-wall-mass
    refs: ["4.3.1(1)"]
    title: {en: The thickness at a third of the depth fits the wall's mass, es: El espesor a un tercio de la altura concuerda con la masa de la pared}
    applies: given(s_third) and known(s_mean)
    guard: s_mean / 2 <= s_third <= 2.5 * s_mean
    says:
      en: The thickness at a third of the depth is {s_third}, but the wall's mass of {m_w} means {s_mean} on average.
      es: El espesor a un tercio de la altura es {s_third}, pero la masa de la pared, {m_w}, supone {s_mean} de media.
    examples:
      - {given: {s_mean: 10 mm, s_third: 5 mm}, expect: {status: computed}}
      - {given: {s_mean: 10 mm, s_third: 25 mm}, expect: {status: computed}}
      - {given: {s_mean: 10 mm, s_third: 4.965 mm}, expect: {status: doubtful}}
      - {given: {s_mean: 10 mm, s_third: 25.175 mm}, expect: {status: doubtful}}

  - id: wall-centre-fits-the-depth
    refs: ["4.3.1(1)"]
    title: {en: The wall's centre of mass fits its height, es: El centro de masas de la pared concuerda con su altura}
    applies: given(h_w) and known(H)
    guard: h_w >= 0.3 * H
    says:
      en: The wall's centre of mass is at {h_w}, but the liquid is {H} deep.
      es: El centro de masas de la pared está a {h_w}, pero el líquido tiene {H} de altura.
    examples:
      - {given: {H: 10 m, h_w: 3 m}, expect: {status: computed}}
      - {given: {H: 10 m, h_w: 2.979 m}, expect: {status: doubtful}}

  - id: roof-is-above-the-freeboard
    refs: ["4.3.1(1)"]
    title: {en: The freeboard fits under the roof, es: El resguardo cabe bajo la cubierta}
    applies: shape != "horizontal_cylinder" and known(fixed_roof) and fixed_roof and known(h_r) and known(H_top)
    guard: H_top <= 1.02 * h_r
    says:
      en: The liquid and its freeboard reach {H_top}, but the roof's centre of mass is at {h_r}.
      es: El líquido y su resguardo llegan a {H_top}, pero el centro de masas de la cubierta está a {h_r}.
    examples:
      - {given: {fixed_roof: true, h_r: 10 m, H_top: 10.2 m}, expect: {status: computed}}
      - {given: {fixed_roof: true, h_r: 10 m, H_top: 10.271 m}, expect: {status: doubtful}}

  - id: roof-is-above-its-clearance
    refs: ["4.3.1(1)"]
    title: {en: The clearance fits under the roof, es: La altura libre cabe bajo la cubierta}
    applies: shape != "horizontal_cylinder" and given(roof_clearance)
    guard: H + roof_clearance <= 1.02 * h_r
    says:
      en: The roof is said to be at {H + roof_clearance}, but its centre of mass is at {h_r}.
      es: La cubierta figura a {H + roof_clearance}, pero su centro de masas está a {h_r}.
    examples:
      - {given: {roof_clearance: 1 m, h_r: 10 m, H: 9.2 m}, expect: {status: computed}}
      - {given: {roof_clearance: 1 m, h_r: 10 m, H: 9.2644 m}, expect: {status: doubtful}}

  - id: freeboard-is-under-the-roof
    refs: ["4.3.1(1)"]
    title: {en: The freeboard ends at the roof or below it, es: El resguardo acaba en la cubierta o bajo ella}
    applies: given(roof_clearance) and known(freeboard)
    guard: freeboard <= roof_clearance
    says:
      en: The freeboard is {freeboard}, but the roof is only {roof_clearance} above the liquid.
      es: El resguardo es {freeboard}, pero la cubierta está a solo {roof_clearance} del líquido.
    examples:
      - {given: {roof_clearance: 1 m, freeboard: 1 m}, expect: {status: computed}}
      - {given: {roof_clearance: 1 m, freeboard: 1.007 m}, expect: {status: doubtful}}

  - id: freeboard-fits-the-cylinder
    refs: ["4.3.1(1)"]
    title: {en: The freeboard fits inside the horizontal cylinder, es: El resguardo cabe en el cilindro horizontal}
    applies: shape == "horizontal_cylinder" and known(H_top)
    guard: H_top <= 2.02 * R
    says:
      en: The liquid and its freeboard reach {H_top}, but the cylinder is {2 * R} across.
      es: El líquido y su resguardo llegan a {H_top}, pero el cilindro tiene {2 * R} de diámetro.
    examples:
      - {given: {R: 1 m, H_top: 2.02 m}, expect: {status: computed}}
      - {given: {R: 1 m, H_top: 2.0341 m}, expect: {status: doubtful}}

  - id: roof-mass-fits-its-area
    refs: ["4.3.1(1)"]
    title: {en: The roof's mass fits its area, es: La masa de la cubierta concuerda con su área}
    applies: shape != "horizontal_cylinder" and given(m_r) and m_r > 0 t
    guard: 3 kg/m2 <= m_r / A_plan <= 6000 kg/m2 and (material != "steel" or m_r / A_plan <= 600 kg/m2)
    says:
      en: A roof of {m_r} over {A_plan} would weigh {m_r * g / A_plan}.
      es: Una cubierta de {m_r} en {A_plan} pesaría {m_r * g / A_plan}.
    examples:
      - {given: {material: steel, A_plan: 10 m2, m_r: 0.03 t}, expect: {status: computed}}
      - {given: {material: steel, A_plan: 10 m2, m_r: 6 t}, expect: {status: computed}}
      - {given: {material: reinforced_concrete, A_plan: 10 m2, m_r: 60 t}, expect: {status: computed}}
      - {given: {material: steel, A_plan: 10 m2, m_r: 0.02979 t}, expect: {status: doubtful}}
      - {given: {material: steel, A_plan: 10 m2, m_r: 6.042 t}, expect: {status: doubtful}}
      - {given: {material: reinforced_concrete, A_plan: 10 m2, m_r: 60.42 t}, expect: {status: doubtful}}

  - id: modulus-fits-the-material
    refs: ["4.3.1(1)"]
    title: {en: The wall's modulus fits its material, es: El módulo de la pared concuerda con su material}
    applies: given(E)
    guard: (material == "steel" and E >= 170 GPa) or (material != "steel" and E <= 50 GPa)
    says:
      en: The wall's modulus is {E}, but its material is {material}.
      es: El módulo de la pared es {E}, pero su material es {material}.
    examples:
      - {given: {material: steel, E: 170 GPa}, expect: {status: computed}}
      - {given: {material: reinforced_concrete, E: 50 GPa}, expect: {status: computed}}
      - {given: {material: steel, E: 168.81 GPa}, expect: {status: doubtful}}
      - {given: {material: reinforced_concrete, E: 50.35 GPa}, expect: {status: doubtful}}

  - id: density-fits-the-material
    refs: ["4.3.1(1)"]
    title: {en: The wall's density fits its material, es: La densidad de la pared concuerda con su material}
    applies: given(rho_s)
    guard: (material == "steel" and rho_s >= 7000 kg/m3) or (material != "steel" and rho_s <= 4000 kg/m3)
    says:
      en: The wall's density is {rho_s}, but its material is {material}.
      es: La densidad de la pared es {rho_s}, pero su material es {material}.
    examples:
      - {given: {material: steel, rho_s: 7000 kg/m3}, expect: {status: computed}}
      - {given: {material: reinforced_concrete, rho_s: 4000 kg/m3}, expect: {status: computed}}
      - {given: {material: steel, rho_s: 6951 kg/m3}, expect: {status: doubtful}}
      - {given: {material: reinforced_concrete, rho_s: 4028 kg/m3}, expect: {status: doubtful}}

  - id: thickness-at-a-point-fits-the-material
    refs: ["4.3.1(1)"]
    scope: tank_points
    title: {en: The thickness at a level fits the material, es: El espesor en una cota concuerda con el material}
    applies: has(tank_points) and given(s)
    guard: (material == "steel" and s <= 80 mm) or (material != "steel" and s >= 70 mm)
    says:
      en: The wall is {s} thick at this level, but its material is {material}.
      es: La pared tiene {s} de espesor en esta cota, pero su material es {material}.
    examples:
      - {given: {material: reinforced_concrete, tank_points: [{z: 0 m, s: 70 mm}]}, expect: {status: computed}}
      - {given: {material: reinforced_concrete, tank_points: [{z: 0 m, s: 69 mm}]}, expect: {status: doubtful}}
      - {given: {material: steel, tank_points: [{z: 0 m, s: 80 mm}]}, expect: {status: computed}}
      - {given: {material: steel, tank_points: [{z: 0 m, s: 81 mm}]}, expect: {status: doubtful}}
