# The section that the other clauses check is that of the hoop bars, under the greatest ring force.
code: EN1992-3
scope: concrete
topic: {en: Concrete wall of the tank, es: Pared de hormigón del depósito}
basis: derived
applies: stress_source == "tank_wall"
clauses:
  - id: hoop-forces-at-rest
    refs: ["5.13(101)"]
    title: {en: The hoop bars take the greatest ring force, es: Las barras anulares reciben la máxima tracción anular}
    valid: prestress == "none"
    outside:
      en: Prestress is not among the loads of the shell analysis; give the forces instead
      es: El cálculo de lámina no incluye el pretensado; indique los esfuerzos
    defines: {N: N_ring_max, M: 0 kN*m/m}
    examples:
      - {given: {stress_source: tank_wall, prestress: none, N_ring_max: 320 kN/m}, expect: {N: 320 kN/m, M: 0 kN*m/m}}
      - {given: {stress_source: tank_wall, prestress: bonded}, expect: {N: out_of_range}}

  - id: liquid-load-factor
    refs: ["2.3.1.1(102)"]
    basis: unconfirmed
    title: {en: "Partial factor on a stored liquid, from Annex B of EN 1991-4", es: "Coeficiente parcial de un líquido almacenado, del anexo B de EN 1991-4"}
    defines: {gamma_F: 1.2}
    examples:
      - {given: {stress_source: tank_wall}, expect: {gamma_F: 1.2}}

  # The seismic ring force varies as cos θ and the shear as sin θ, and the hoop bars carry both.
  - id: hoop-design-forces
    refs: ["2.1.1(104)"]
    title: {en: "Design ring force, the worse of the full tank and the earthquake", es: "Tracción anular de cálculo, la peor del depósito lleno y del sismo"}
    defines:
      N_Ed:
        - {when: shaken, then: "max(gamma_F * N_ring_max, N_ring_max + sqrt((N_ring_E - N_ring_max)**2 + n_shear**2))"}
        - {otherwise: gamma_F * N_ring_max}
      M_Ed: 0 kN*m/m
    examples:
      - {given: {stress_source: tank_wall, shaken: false, N_ring_max: 300 kN/m}, expect: {N_Ed: 360 kN/m, M_Ed: 0 kN*m/m}}
      - {given: {stress_source: tank_wall, shaken: true, N_ring_max: 300 kN/m, N_ring_E: 380 kN/m, n_shear: 60 kN/m}, expect: {N_Ed: 400 kN/m}}
      - {given: {stress_source: tank_wall, shaken: true, N_ring_max: 300 kN/m, N_ring_E: 330 kN/m, n_shear: 40 kN/m}, expect: {N_Ed: 360 kN/m}}

  - id: wall-struts
    refs: ["6.2.3(109)"]
    title: {en: Struts at 45° carry the shear along the wall, es: Las bielas a 45° resisten el rasante a lo largo de la pared}
    applies: shaken
    covers: [shear, tank.wall_strength]
    check: 2 * n_shear / h <= 0.6 * (1 - f_ck / (250 MPa)) * strip.f_cd(f_ck)
    examples:
      - {given: {stress_source: tank_wall, shaken: true, n_shear: 1056 kN/m, h: 200 mm, f_ck: 30 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {stress_source: tank_wall, shaken: true, n_shear: 1060 kN/m, h: 200 mm, f_ck: 30 MPa}, expect: {status: fail}}

  - id: hoops-hold-the-tank
    refs: ["2.1.1(104)"]
    title: {en: The hoop bars carry the design ring force, es: Las barras anulares resisten la tracción anular de cálculo}
    covers: [strength, tank.wall_strength]
    replaces: [EN1992-1-1/bending-with-axial-force]
    check: N_Ed <= 2 * T_Rd and M_Ed <= M_Rd
    examples:
      - {given: {stress_source: tank_wall, N_Ed: 1000 kN/m, T_Rd: 500 kN/m, z_s: 200 mm}, expect: {status: pass, utilisation: 1}}
      - {given: {stress_source: tank_wall, N_Ed: 1005 kN/m, T_Rd: 500 kN/m, z_s: 200 mm}, expect: {status: fail}}

  - id: strain-range-from-level
    refs: ["7.3.1(113)"]
    title: {en: Range of strain in the hoop bars as the level changes, es: Carrera de deformación de las barras anulares al variar el nivel}
    applies: given(level_range)
    assumption:
      en: The bars alone take the change of ring force. Changes of temperature are not included.
      es: Las barras reciben solas la variación de la tracción anular. No se incluyen los cambios de temperatura.
    defines:
      strain_range: min(tank.rho * g * level_range * R_mid, N_ring_max) / (2 * A_s * E_s)
    examples:
      - given: &level {stress_source: tank_wall, level_range: 1 m, tank.rho: 1000 kg/m3, R_mid: 10 m, N_ring_max: 300 kN/m, A_s: 2500 mm2/m}
        expect: {strain_range: 98.1 microstrain}
      - {given: {<<: *level, level_range: 5 m}, expect: {strain_range: 300 microstrain}}

  - id: strain-range-fits-the-level
    refs: ["7.3.1(113)"]
    title: {en: A given range of strain is at least that of the uncracked wall, es: La carrera de deformación dada no es menor que la de la pared sin fisurar}
    applies: given(level_range) and given(strain_range)
    guard: strain_range >= min(tank.rho * g * level_range * R_mid, N_ring_max) / (h * E_cm)
    says:
      en: The range of strain is given as {strain_range}, but a change of level of {level_range} strains even the uncracked wall more.
      es: Se da una carrera de deformación de {strain_range}, pero una variación de nivel de {level_range} deforma más incluso la pared sin fisurar.
    examples:
      - {given: {<<: *level, h: 300 mm, E_cm: 32.7 GPa, strain_range: 10 microstrain}, expect: {status: computed}}
      - {given: {<<: *level, h: 300 mm, E_cm: 32.7 GPa, strain_range: 9.9 microstrain}, expect: {status: doubtful}}

  - id: given-ring-force-fits-the-tank
    refs: ["5.13(101)"]
    title: {en: A given ring force fits the liquid, es: La tracción anular dada concuerda con el líquido}
    applies: given(N) and prestress == "none"
    guard: N >= 0.8 * N_ring_max
    says:
      en: The ring force is given as {N}, but the liquid at rest gives {N_ring_max}.
      es: Se da una tracción anular de {N}, pero el líquido en reposo da {N_ring_max}.
    examples:
      - {given: &ring {stress_source: tank_wall, N: 240 kN/m, N_ring_max: 300 kN/m}, expect: {status: computed}}
      - {given: {<<: *ring, N: 239 kN/m}, expect: {status: doubtful}}

  - id: fixed-wall-is-restrained
    refs: ["7.3.1(116)"]
    title: {en: A wall cast on its base is restrained by it, es: Una pared hormigonada sobre su base queda coaccionada por ella}
    applies: base_joint == "fixed"
    guard: restraint != "none" and not (given(restraint_level) and restraint_level == "top")
    says:
      en: The wall is fixed to its base, but the design takes no restraint of shrinkage and cooling there.
      es: La pared está empotrada en su base, pero el proyecto no considera allí la coacción a la retracción y al enfriamiento.
    examples:
      - {given: {stress_source: tank_wall, base_joint: fixed, restraint: edge}, expect: {status: computed}}
      - {given: {stress_source: tank_wall, base_joint: fixed, restraint: none}, expect: {status: doubtful}}
      - {given: {stress_source: tank_wall, base_joint: fixed, restraint: edge, restraint_level: top}, expect: {status: doubtful}}

  - id: wall-takes-the-whole-head
    refs: ["7.3.1(111)"]
    title: {en: The head of liquid is that of the tank, es: La altura de líquido es la del depósito}
    applies: given(h_D)
    guard: h_D >= tank.H
    says:
      en: The head is given as {h_D}, but the same bars run down to the foot of the wall, under {tank.H}.
      es: Se da una altura de líquido de {h_D}, pero las mismas barras llegan al pie de la pared, bajo {tank.H}.
    examples:
      - {given: {stress_source: tank_wall, h_D: 6 m, tank.H: 6 m}, expect: {status: computed}}
      - {given: {stress_source: tank_wall, h_D: 5.9 m, tank.H: 6 m}, expect: {status: doubtful}}

  - id: wall-mass
    refs: ["5.13(101)"]
    title: {en: Mass of the wall, es: Masa de la pared}
    defines:
      m_wall: 2500 kg/m3 * 2 * pi * R_mid * h * H_wall
    examples:
      - {given: {stress_source: tank_wall, R_mid: 10 m, h: 300 mm, H_wall: 5 m}, expect: {m_wall: 235.62 t}}

  - id: wall-mass-for-the-tank
    refs: ["5.13(101)"]
    title: {en: The tank takes its wall's mass from the section, es: El depósito toma la masa de su pared de la sección}
    applies: has(tank) and not has(courses)
    defines: {tank.m_w: m_wall, tank.h_w: H_wall / 2}
    examples:
      - {parts: [tank], given: {stress_source: tank_wall, m_wall: 200 t, H_wall: 5 m}, expect: {tank.m_w: 200 t, tank.h_w: 2.5 m}}

  - id: wall-stiffness-for-the-tank
    refs: ["5.13(101)"]
    title: {en: The tank takes its wall's stiffness from the uncracked section, es: El depósito toma la rigidez de su pared de la sección sin fisurar}
    applies: has(tank) and not has(courses) and tank.material != "steel"
    defines: {tank.s_eq: h, tank.s_third: h, tank.E: E_cm, tank.nu: 0.2}
    examples:
      - parts: [tank]
        given: {stress_source: tank_wall, h: 300 mm, E_cm: 33 GPa}
        expect: {tank.s_eq: 300 mm, tank.s_third: 300 mm, tank.E: 33 GPa, tank.nu: 0.2}

  - id: wall-mass-fits-the-section
    refs: ["5.13(101)"]
    title: {en: The mass given for the wall fits its thickness, es: La masa dada de la pared concuerda con su espesor}
    applies: given(tank.m_w)
    guard: 0.9 * m_wall <= tank.m_w <= 1.5 * m_wall
    says:
      en: The wall's mass is given as {tank.m_w}, but a wall {h} thick has {m_wall}.
      es: Se da una masa de la pared de {tank.m_w}, pero una pared de {h} tiene {m_wall}.
    examples:
      - {given: {stress_source: tank_wall, tank.m_w: 180 t, m_wall: 200 t}, expect: {status: computed}}
      - {given: {stress_source: tank_wall, tank.m_w: 179 t, m_wall: 200 t}, expect: {status: doubtful}}
      - {given: {stress_source: tank_wall, tank.m_w: 300 t, m_wall: 200 t}, expect: {status: computed}}
      - {given: {stress_source: tank_wall, tank.m_w: 302 t, m_wall: 200 t}, expect: {status: doubtful}}
