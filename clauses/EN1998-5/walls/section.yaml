# The critical section, whether its forces and resistances are computed or typed.
code: EN1998-5
scope: wall
topic: {en: Strength of the wall, es: Resistencia del muro}
basis: derived
clauses:
  - id: wall-in-bending
    refs: ["7.4.3(3)"]
    title: {en: Which walls have a critical section to check, es: Qué muros tienen una sección crítica que comprobar}
    defines:
      in_bending: >-
        not type in ("gravity_300", "gravity_200", "gravity_fixed") or shape in ("cantilever", "propped")
        or given(M_Ed_section) and given(M_Rd_section)
    examples:
      - {given: {type: flexible}, expect: {in_bending: true}}
      - {given: {type: gravity_200}, expect: {in_bending: false}}
      - {given: {type: gravity_200, shape: cantilever}, expect: {in_bending: true}}
      - {given: {type: gravity_200, M_Ed_section: 10 kN*m/m, M_Rd_section: 20 kN*m/m}, expect: {in_bending: true}}

  - id: critical-section-forces
    refs: ["7.4.3(3)"]
    title: {en: The critical section takes the largest forces that were found, es: La sección crítica recibe los mayores esfuerzos hallados}
    applies: shape in ("cantilever", "propped")
    defines: {M_Ed_section: M_found, V_Ed_section: V_found}
    examples:
      - given: {shape: propped, M_found: 100 kN*m/m, V_found: 80 kN/m}
        expect: {M_Ed_section: 100 kN*m/m, V_Ed_section: 80 kN/m}

  - id: wall-critical-section
    refs: ["7.4.3(3)"]
    equation: "7.5"
    basis: text
    title: {en: The critical section resists bending and shear, es: La sección crítica resiste la flexión y el cortante}
    applies: in_bending
    covers: section
    check: M_Rd_section > M_Ed_section and V_Rd_section > V_Ed_section
    examples:
      - given: &section {M_Ed_section: 300 kN*m/m, M_Rd_section: 400 kN*m/m, V_Ed_section: 100 kN/m, V_Rd_section: 200 kN/m}
        expect: {status: pass, utilisation: 0.75}
      - {given: {<<: *section, V_Ed_section: 200 kN/m}, expect: {status: fail}}

  - id: least-free-height
    refs: ["7.4.3(3)"]
    title: {en: Least share of the height that the wall spans, es: Fracción mínima de la altura que salva el muro}
    applies: &typed shape == "other" and not type in ("gravity_300", "gravity_200", "gravity_fixed")
    defines:
      free_share:
        # Props at every 2.5 m.
        - {when: 'type in ("anchored", "braced", "basement", "abutment")', then: "min(2.5 m / H, 1)"}
        # A slab of a fifth of the height, and fill that climbs over all of it.
        - when: type in ("flexible", "on_piles") and spread_base
          then: 0.8 * max(1 - B * tan(max(backfill.beta, 0 deg)) / H, 0)
        # An embedded wall, of which half may be in the ground.
        - {otherwise: 0.5}
    examples:
      - {given: {type: basement, H: 10 m}, expect: {free_share: 0.25}}
      - {given: {type: braced, H: 2 m}, expect: {free_share: 1}}
      - {given: {type: flexible, spread_base: true, H: 8 m, B: 4 m, backfill.beta: 26.565 deg}, expect: {free_share: 0.6}}
      - {given: {type: flexible, spread_base: false}, expect: {free_share: 0.5}}

  - id: least-section-forces
    refs: ["7.4.3(3)"]
    title: {en: Least forces that the thrust puts on such a wall, es: Menores esfuerzos que el empuje causa en un muro así}
    applies: *typed
    defines:
      V_least:
        - {when: &propped 'type in ("anchored", "braced", "basement", "abutment")', then: 0.4 * free_share * (E_d - E_ws_held)}
        - {otherwise: free_share**2 * ((E_s + Delta_P_d) * cos(delta_d) + E_ws - E_ws_held)}
      M_least:
        - {when: *propped, then: V_least * free_share * H / 8}
        - {otherwise: free_share**3 * ((E_s * y_s + Delta_P_d * y_d) * cos(delta_d) + (E_ws - E_ws_held) * backfill.H_w / 3)}
    examples:
      - given: &thrust
          {type: flexible, free_share: 0.5, H: 6 m, E_s: 120 kN/m, Delta_P_d: 80 kN/m, E_ws: 45 kN/m, E_d: 245 kN/m,
           E_ws_held: 5 kN/m, y_s: 2 m, y_d: 3 m, delta_d: 60 deg, backfill.H_w: 3 m}
        expect: {V_least: 35 kN/m, M_least: 35 kN*m/m}
      - {given: {<<: *thrust, type: basement}, expect: {V_least: 48 kN/m, M_least: 18 kN*m/m}}

  - id: water-balanced-in-front
    refs: ["7.4.3(3)"]
    title: {en: Static force of the water that the front balances, es: Empuje estático del agua que equilibra el intradós}
    applies: *typed
    defines:
      E_ws_held:
        - {when: backfill.H_w > 0 m and h_water > 0 m, then: E_ws_front}
        - {otherwise: 0 kN/m}
    examples:
      - {given: {backfill.H_w: 2 m, h_water: 1 m, E_ws_front: 5 kN/m}, expect: {E_ws_held: 5 kN/m}}
      - {given: {backfill.H_w: 0 m}, expect: {E_ws_held: 0 kN/m}}

  - id: section-forces-fit-the-thrust
    refs: ["7.4.3(3)"]
    title: {en: The given section forces can come from the thrust, es: Los esfuerzos dados pueden proceder del empuje}
    applies: shape == "other" and known(M_least) and known(V_least)
    guard: M_Ed_section >= M_least and V_Ed_section >= V_least
    says:
      en: The section is given {M_Ed_section} and {V_Ed_section}, but a thrust of {E_d} puts at least {M_least} and {V_least} on such a wall.
      es: La sección figura con {M_Ed_section} y {V_Ed_section}, pero un empuje de {E_d} causa al menos {M_least} y {V_least} en un muro así.
    examples:
      - {given: &least {M_Ed_section: 100 kN*m/m, V_Ed_section: 50 kN/m, M_least: 100 kN*m/m, V_least: 50 kN/m}, expect: {status: computed}}
      - {given: {<<: *least, M_Ed_section: 99 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *least, V_Ed_section: 49.5 kN/m}, expect: {status: doubtful}}

  - id: section-forces-fit-the-pressures
    refs: ["7.4.3(3)"]
    title: {en: The given section forces are near those of the pressures, es: Los esfuerzos dados se acercan a los de las presiones}
    applies: shape in ("cantilever", "propped") and (given(M_Ed_section) or given(V_Ed_section))
    guard: M_Ed_section >= 80 % * M_found and V_Ed_section >= 80 % * V_found
    says:
      en: The section is given {M_Ed_section} and {V_Ed_section}, but the pressures on it give {M_found} and {V_found}.
      es: La sección figura con {M_Ed_section} y {V_Ed_section}, pero las presiones sobre ella dan {M_found} y {V_found}.
    examples:
      - given: &near {shape: cantilever, M_Ed_section: 80 kN*m/m, V_Ed_section: 40 kN/m, M_found: 100 kN*m/m, V_found: 50 kN/m}
        expect: {status: computed}
      - {given: {<<: *near, M_Ed_section: 79.5 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *near, V_Ed_section: 39.7 kN/m}, expect: {status: doubtful}}

  # The stresses are those of a heavily reinforced slab of ordinary concrete, with links.
  - id: resistance-fits-the-thickness
    refs: ["7.4.3(3)"]
    title: {en: The given resistances fit the thickness, es: Las resistencias dadas concuerdan con el espesor}
    applies: shape in ("cantilever", "propped") and (given(M_Rd_section) or given(V_Rd_section)) and not given(bar_stem)
    guard: M_Rd_section <= 6 MPa * t_foot**2 and V_Rd_section <= 3 MPa * t_foot
    says:
      en: The resistances are {M_Rd_section} and {V_Rd_section}, but {t_foot} of concrete gives at most {6 MPa * t_foot**2} and {3 MPa * t_foot}.
      es: Las resistencias son {M_Rd_section} y {V_Rd_section}, pero {t_foot} de hormigón dan como mucho {6 MPa * t_foot**2} y {3 MPa * t_foot}.
    examples:
      - {given: &thick {shape: cantilever, t_foot: 0.5 m, M_Rd_section: 1500 kN*m/m, V_Rd_section: 1500 kN/m}, expect: {status: computed}}
      - {given: {<<: *thick, M_Rd_section: 1510 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *thick, V_Rd_section: 1510 kN/m}, expect: {status: doubtful}}

  - id: resistance-fits-the-bars
    refs: ["7.4.3(3)"]
    title: {en: The given resistances fit the bars, es: Las resistencias dadas concuerdan con las barras}
    applies: shape in ("cantilever", "propped") and (given(M_Rd_section) or given(V_Rd_section)) and given(bar_stem)
    guard: (shape == "propped" or M_Rd_section <= 1.2 * M_Rd_stem) and V_Rd_section <= 3 MPa * t_foot
    says:
      en: The resistances are {M_Rd_section} and {V_Rd_section}, but the bars give {M_Rd_stem}, and links at most {3 MPa * t_foot}.
      es: Las resistencias son {M_Rd_section} y {V_Rd_section}, pero las barras dan {M_Rd_stem}, y unos cercos, como mucho {3 MPa * t_foot}.
    examples:
      - {given: &barred {<<: *thick, bar_stem: 20 mm, M_Rd_stem: 1250 kN*m/m}, expect: {status: computed}}
      - {given: {<<: *barred, M_Rd_section: 1510 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *barred, V_Rd_section: 1510 kN/m}, expect: {status: doubtful}}
