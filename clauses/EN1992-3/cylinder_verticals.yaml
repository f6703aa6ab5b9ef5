# The vertical bars of a tank's wall, equal on both faces, under the greatest moment of either sign.
code: EN1992-3
scope: concrete
topic: {en: Vertical bars of the tank's wall, es: Armadura vertical de la pared del depósito}
basis: derived
applies: stress_source == "tank_wall"
clauses:
  - id: hoops-outside-by-default
    refs: ["9.11.1(101)"]
    title: {en: The hoop bars lie outside the vertical ones unless the design says otherwise, es: Las barras anulares van por fuera de las verticales salvo que el proyecto indique otra cosa}
    defines: {outer_bars: hoop}
    examples:
      - {given: {stress_source: tank_wall}, expect: {outer_bars: hoop}}

  - id: vertical-bar-layers
    refs: ["9.11.1(101)"]
    title: {en: Position and area of the vertical bars, es: Posición y área de las barras verticales}
    valid: 2 * bar_v <= spacing_v and 2 * (cover + bar + bar_v) <= h
    outside: {en: The vertical bars do not fit in the wall, es: Las barras verticales no caben en la pared}
    defines:
      cover_v:
        - {when: outer_bars == "hoop", then: cover + bar}
        - {when: outer_bars == "vertical", then: cover - bar_v}
      d_v: h - cover_v - bar_v / 2
      A_s_v: pi * bar_v**2 / (4 * spacing_v)
    examples:
      - given: &bars {stress_source: tank_wall, h: 400 mm, cover: 45 mm, bar: 20 mm, bar_v: 16 mm, spacing_v: 150 mm}
        expect: {cover_v: 65 mm, d_v: 327 mm, A_s_v: 1340.4 mm2/m}
      - {given: {<<: *bars, outer_bars: vertical}, expect: {cover_v: 29 mm}}
      - {given: {<<: *bars, h: 162 mm, spacing_v: 32 mm}, expect: {d_v: 89 mm}}
      - {given: {<<: *bars, h: 161 mm}, expect: {d_v: out_of_range}}
      - {given: {<<: *bars, spacing_v: 31.8 mm}, expect: {A_s_v: out_of_range}}

  - id: vertical-cover
    refs: ["9.11.1(101)"]
    title: {en: The vertical bars have the cover that the exposure calls for, es: Las barras verticales tienen el recubrimiento que pide la exposición}
    covers: corrosion
    check: not cover_v < strip.c_nom(exposure, bar_v, f_ck)
    says:
      en: The vertical bars have a cover of {cover_v}, and need {strip.c_nom(exposure, bar_v, f_ck)}.
      es: Las barras verticales tienen un recubrimiento de {cover_v}, y necesitan {strip.c_nom(exposure, bar_v, f_ck)}.
    examples:
      - {given: {stress_source: tank_wall, exposure: XC4, bar_v: 16 mm, f_ck: 30 MPa, cover_v: 40 mm}, expect: {status: pass}}
      - {given: {stress_source: tank_wall, exposure: XC4, bar_v: 16 mm, f_ck: 30 MPa, cover_v: 39.5 mm}, expect: {status: fail}}

  - id: least-vertical-bars
    refs: ["9.11.1(101)"]
    basis: secondary
    title: {en: "Least vertical bars, for a wall, for bending and for crack control", es: "Armadura vertical mínima, de muro, de flexión y por fisuración"}
    defines:
      A_s_v_min: max(0.002 * h / 2, strip.A_s_min(d_v, f_ck, f_yk), 0.4 * k * f_ct_eff * h / (2 * f_yk))
    examples:
      - {given: &wall {stress_source: tank_wall, h: 300 mm, d_v: 200 mm, f_ck: 20 MPa, f_yk: 500 MPa}, expect: {A_s_v_min: 300 mm2/m}}
      - {given: {<<: *wall, f_ck: 30 MPa}, expect: {A_s_v_min: 347.58 mm2/m}}
      - {given: {<<: *wall, f_ck: 30 MPa, d_v: 250 mm}, expect: {A_s_v_min: 376.54 mm2/m}}

  - id: vertical-detailing
    refs: ["9.11.1(101)"]
    title: {en: There are enough vertical bars and they are close enough, es: Las barras verticales son suficientes y están lo bastante próximas}
    covers: cracking
    check: A_s_v_min <= A_s_v and spacing_v <= strip.s_max(h)
    examples:
      - {given: &least {stress_source: tank_wall, A_s_v_min: 400 mm2/m, A_s_v: 500 mm2/m, spacing_v: 200 mm, h: 300 mm}, expect: {status: pass, utilisation: 0.8}}
      - {given: {<<: *least, A_s_v: 398 mm2/m}, expect: {status: fail}}
      - {given: {<<: *least, spacing_v: 402 mm}, expect: {status: fail}}

  - id: vertical-bending-when-full
    refs: ["2.1.1(104)"]
    title: {en: The vertical bars resist the moment of the full tank, es: Las barras verticales resisten el momento del depósito lleno}
    covers: [strength, tank.wall_strength]
    check: gamma_F * M_wall_max <= strip.M_Rd(h, d_v, A_s_v, f_ck, f_yk, 0 kN/m)
    examples:
      - given: &strip {stress_source: tank_wall, h: 300 mm, d_v: 250 mm, A_s_v: 1500 mm2/m, f_ck: 30 MPa, f_yk: 500 MPa, M_wall_max: 127 kN*m/m, V_wall_max: 124 kN/m}
        expect: {status: pass, utilisation: 0.99993}
      - {given: {<<: *strip, M_wall_max: 127.2 kN*m/m}, expect: {status: fail}}

  - id: wall-shear-when-full
    refs: ["2.1.1(104)"]
    title: {en: The wall resists the shear of the full tank without links, es: La pared resiste sin cercos el cortante del depósito lleno}
    applies: not (given(shear_links) and shear_links)
    covers: shear
    check: gamma_F * V_wall_max <= strip.V_Rd_c(h, d_v, A_s_v, f_ck, 0 kN/m)
    examples:
      - {given: *strip, expect: {status: pass, utilisation: 0.99903}}
      - {given: {<<: *strip, V_wall_max: 124.3 kN/m}, expect: {status: fail}}

  # Overturning varies as cos θ and the shear along the wall as sin θ. The wall's weight helps only at its foot.
  - id: vertical-force-in-the-earthquake
    refs: ["2.1.1(104)"]
    title: {en: Vertical tension that goes with the seismic moment, es: Tracción vertical que acompaña al momento sísmico}
    applies: shaken
    defines:
      N_Ed_v:
        - {when: base_joint == "fixed", then: "max(sqrt(n_tilt**2 + n_shear**2) - n_weight, 0 kN/m)"}
        - {otherwise: sqrt(n_tilt**2 + n_shear**2)}
      M_Rd_v_E:
        - {when: N_Ed_v < A_s_v * f_yk / strip.gamma_S, then: "strip.M_Rd(h, d_v, A_s_v, f_ck, f_yk, N_Ed_v)"}
        - {otherwise: "max(2 * A_s_v * f_yk / strip.gamma_S - N_Ed_v, 0 kN/m) * (d_v - h / 2)"}
    examples:
      - given: &pulled {<<: *strip, shaken: true, base_joint: fixed, n_tilt: 240 kN/m, n_shear: 320 kN/m, n_weight: 100 kN/m}
        expect: {N_Ed_v: 300 kN/m, M_Rd_v_E: 114.94 kN*m/m}
      - {given: {<<: *pulled, n_weight: 500 kN/m}, expect: {N_Ed_v: 0 kN/m}}
      - {given: {<<: *pulled, base_joint: hinged, n_tilt: 600 kN/m, n_shear: 800 kN/m}, expect: {N_Ed_v: 1000 kN/m, M_Rd_v_E: 30.435 kN*m/m}}
      - {given: {<<: *pulled, n_tilt: 1500 kN/m}, expect: {M_Rd_v_E: 0 kN*m/m}}

  - id: vertical-bending-in-the-earthquake
    refs: ["2.1.1(104)"]
    title: {en: The vertical bars resist the moment and the tension of the earthquake, es: Las barras verticales resisten el momento y la tracción del sismo}
    applies: shaken
    covers: [strength, tank.wall_strength]
    check: M_wall_E <= M_Rd_v_E and N_Ed_v <= 2 * A_s_v * f_yk / strip.gamma_S
    examples:
      - {given: {<<: *pulled, shaken: true, M_wall_E: 114.94 kN*m/m}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *pulled, shaken: true, M_wall_E: 115.5 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *strip, shaken: true, N_Ed_v: 1300 kN/m, M_wall_E: 0 kN*m/m}, expect: {status: pass, utilisation: 0.99667}}

  - id: wall-shear-in-the-earthquake
    refs: ["2.1.1(104)"]
    title: {en: The wall resists the shear of the earthquake without links, es: La pared resiste sin cercos el cortante del sismo}
    applies: shaken and not (given(shear_links) and shear_links)
    covers: shear
    check: V_wall_E <= strip.V_Rd_c(h, d_v, A_s_v, f_ck, max(n_tilt - n_weight, 0 kN/m))
    examples:
      - {given: {<<: *pulled, shaken: true, n_tilt: 400 kN/m, V_wall_E: 111.44 kN/m}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *pulled, shaken: true, n_tilt: 0 kN/m, V_wall_E: 148.9 kN/m}, expect: {status: pass, utilisation: 0.9997}}
      - {given: {<<: *pulled, shaken: true, n_tilt: 400 kN/m, V_wall_E: 112 kN/m}, expect: {status: fail}}

  # EN 1992-1-1 (6.25) for a smooth joint, with no cohesion. The bars of one face are left for the moment.
  - id: wall-joint-friction
    refs: ["2.1.1(104)"]
    basis: unconfirmed
    title: {en: The construction joint at the foot of the wall does not slip, es: La junta de hormigonado del pie de la pared no desliza}
    applies: shaken and base_joint == "fixed"
    covers: [base_joint, tank.anchors, tank.anchor_shear]
    check: sqrt(n_shear**2 + V_wall_E**2) <= 0.6 * (A_s_v * f_yk / strip.gamma_S + n_weight - n_tilt)
    examples:
      - given: &joint {stress_source: tank_wall, shaken: true, base_joint: fixed, n_shear: 144 kN/m, V_wall_E: 192 kN/m, A_s_v: 920 mm2/m, f_yk: 500 MPa, n_weight: 50 kN/m, n_tilt: 50 kN/m}
        expect: {status: pass, utilisation: 1}
      - {given: {<<: *joint, n_tilt: 52 kN/m}, expect: {status: fail}}

  - id: wall-joint-details
    refs: ["9.6.6(101)"]
    kind: requirement
    title: {en: A hinged or sliding joint holds the wall in the earthquake, es: Una unión articulada o deslizante sujeta la pared durante el sismo}
    applies: shaken and base_joint != "fixed"
    covers: [base_joint, tank.anchors, tank.anchor_shear]
    says:
      en: The joint carries {n_shear} along the wall, and an uplift of up to {max(n_tilt - n_weight, 0 kN/m)}.
      es: La unión transmite {n_shear} a lo largo de la pared, y un levantamiento de hasta {max(n_tilt - n_weight, 0 kN/m)}.

  - id: base-slab
    refs: ["1.1.2(102)"]
    kind: requirement
    title: {en: The base slab is strong and tight, es: La solera es resistente y estanca}
    covers: base_slab
    says:
      en: At rest the wall pulls the slab's edge with {V_wall_base} and bends it with {M_wall_base}.
      es: En reposo la pared tira del borde de la solera con {V_wall_base} y lo flecta con {M_wall_base}.
