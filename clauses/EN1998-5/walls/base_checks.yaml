code: EN1998-5
scope: wall_signs
topic: {en: Sliding and bearing of the wall, es: Deslizamiento y hundimiento del muro}
basis: text
clauses:
  - id: wall-on-own-base
    refs: ["7.4.1(3)"]
    scope: wall
    title: {en: Which walls stand on their own base, es: Qué muros apoyan en su propia base}
    # A flexible wall may be a cantilever on a base or an embedded one, and the design must say.
    applies: type != "flexible" or shape == "cantilever"
    defines:
      spread_base:
        - {when: type == "gravity_fixed", then: (given(B) or shape == "gravity") and not has(pile) and not given(V_Rd_support)}
        - {otherwise: 'type in ("gravity_300", "gravity_200", "flexible")'}
    examples:
      - {given: {type: gravity_200}, expect: {spread_base: true}}
      - {given: {type: anchored}, expect: {spread_base: false}}
      - {given: {type: flexible, shape: cantilever}, expect: {spread_base: true}}
      - {given: {type: gravity_fixed, B: 4 m}, expect: {spread_base: true}}
      - {given: {type: gravity_fixed, B: 4 m}, parts: [pile], expect: {spread_base: false}}
      - {given: {type: gravity_fixed}, expect: {spread_base: false}}

  - id: base-is-not-set-aside
    refs: ["7.4.1(3)"]
    scope: wall
    basis: derived
    title: {en: A wall with a base and nothing else to hold it is checked on that base, es: Un muro con base y sin otra sujeción se comprueba sobre esa base}
    applies: given(spread_base) and not spread_base and type in ("flexible", "gravity_fixed")
    guard: not (shape == "cantilever" or given(delta_base)) or has(pile) or given(V_Rd_support)
    says:
      en: The wall is said not to stand on its own base, yet the design describes that base and no piles, so nothing checks sliding or bearing.
      es: El muro figura como no apoyado en su base, pero el proyecto describe esa base y ningún pilote, y nada comprueba el deslizamiento ni el hundimiento.
    examples:
      - {given: {spread_base: false, type: flexible}, expect: {status: computed}}
      - {given: {spread_base: false, type: flexible, delta_base: 30 deg}, expect: {status: doubtful}}
      - {given: {spread_base: false, type: flexible, shape: cantilever}, expect: {status: doubtful}}

  - id: supports-do-not-hide-the-base
    refs: ["7.4.1(3)"]
    scope: wall
    basis: derived
    title: {en: A wall that describes both its base and supports says which holds it, es: Un muro que describe su base y unos apoyos dice cuál lo sujeta}
    applies: type == "gravity_fixed" and given(V_Rd_support) and not given(spread_base) and not has(pile)
    guard: not given(N_Rd) and not (given(soil.type) and soil.type == "rock" and given(delta_base))
    says:
      en: V_Rd_support sets the wall on piles, so the base that the design describes is not checked. Leave it out, or set wall.spread_base to false.
      es: V_Rd_support pone el muro sobre pilotes, y no se comprueba la base que describe el proyecto. Omítalo, o ponga wall.spread_base a falso.
    examples:
      - {given: &supported {type: gravity_fixed, V_Rd_support: 600 kN/m}, expect: {status: computed}}
      - {given: {<<: *supported, N_Rd: 4000 kN/m}, expect: {status: doubtful}}
      - {given: {<<: *supported, soil.type: rock, delta_base: 40 deg}, expect: {status: doubtful}}

  - id: wall-support-force
    refs: ["7.4.1(3)"]
    scope: wall
    basis: derived
    title: {en: Horizontal force that piles or props must take, es: Fuerza horizontal que deben resistir los pilotes o puntales}
    applies: &held not spread_base and (type == "gravity_fixed" or given(V_Rd_support))
    assumption:
      en: The whole thrust is taken as horizontal, and neither the water nor the soil in front relieves it.
      es: Todo el empuje se toma horizontal, y no lo alivian ni el agua ni el suelo del intradós.
    defines:
      V_support:
        - {when: shape == "propped", then: E_d + E_q + k_h * gamma_c * t_foot * H}
        - {otherwise: E_d + E_q + k_h * W}
    examples:
      - given: &piled {type: gravity_fixed, E_d: 300 kN/m, E_q: 20 kN/m, k_h: 0.2, W: 400 kN/m}
        expect: {V_support: 400 kN/m}
      - {given: {<<: *piled, shape: propped, gamma_c: 25 kN/m3, t_foot: 0.4 m, H: 4 m}, expect: {V_support: 328 kN/m}}

  - id: wall-supports-hold
    refs: ["7.4.1(3)"]
    scope: wall
    basis: derived
    title: {en: The piles or props hold the wall against sliding, es: Los pilotes o puntales sujetan el muro frente al deslizamiento}
    applies: *held
    covers: sliding
    check: V_support <= V_Rd_support
    examples:
      - {given: {V_support: 400 kN/m, V_Rd_support: 404 kN/m}, expect: {status: pass}}
      - {given: {V_support: 400 kN/m, V_Rd_support: 396 kN/m}, expect: {status: fail}}

  - id: wall-foundation
    refs: ["7.4.1(3)"]
    kind: requirement
    scope: wall
    title: {en: The wall's foundation is checked for sliding and bearing, es: La cimentación del muro se comprueba a deslizamiento y hundimiento}
    applies: not spread_base
    covers: [sliding, bearing, overturning]

  - id: wall-base-resistance
    refs: ["7.4.1(3)"]
    title: {en: "Resistance to sliding, as for a footing", es: "Resistencia al deslizamiento, como en una zapata"}
    applies: spread_base
    defines:
      F_Rd:
        - when: base_submerged and not bearing.on_bare_rock and given(delta_base)
          then: min(soil.F_undrained(N_Ed, M_Ed, B), max(N_Ed, 0 kN/m) * tan(delta_base) / soil.gamma_phi)
          assumption:
            en: Water does not roughen a base, so its friction by (5.1) still limits the undrained resistance.
            es: El agua no hace más rugosa la base, así que su rozamiento según (5.1) sigue limitando la resistencia sin drenaje.
        - {when: base_submerged and not bearing.on_bare_rock and not given(delta_base), then: "soil.F_undrained(N_Ed, M_Ed, B)"}
        - {otherwise: "max(N_Ed, 0 kN/m) * tan(delta_base) / soil.gamma_phi", equation: "5.1"}
      E_pd:
        - {when: h_p > 0 m, then: 30 % * E_passive}
        - {otherwise: 0 kN/m}
    examples:
      - given: {base_submerged: false, N_Ed: 500 kN/m, delta_base: 45 deg}
        expect: {F_Rd: 400 kN/m, E_pd: 0 kN/m}
      - given: &wet {spread_base: true, base_submerged: true, soil.c_d: 50 kPa, B: 3 m, N_Ed: 500 kN/m, M_Ed: 500 kN*m/m, h_p: 1 m, E_passive: 30 kN/m}
        expect: {F_Rd: 75 kN/m, E_pd: 9 kN/m}
      - {given: {<<: *wet, delta_base: 11 deg}, expect: {F_Rd: 75 kN/m}}
      - {given: {<<: *wet, delta_base: 10 deg}, expect: {F_Rd: 70.531 kN/m}}
      - {given: {spread_base: true, base_submerged: true, soil.type: rock, N_Ed: 500 kN/m, delta_base: 45 deg}, expect: {F_Rd: 400 kN/m}}

  - id: wall-base-roughness
    refs: ["5.4.1.1(4)"]
    kind: requirement
    scope: wall
    basis: derived
    title: {en: The submerged base is rough enough to reach the undrained resistance, es: La base sumergida es lo bastante rugosa para alcanzar la resistencia sin drenaje}
    applies: spread_base and base_submerged and not given(delta_base)
    says:
      en: Sliding counts on {smallest(wall_signs.F_Rd, wall_signs)}, whatever the friction of the base. Give wall.delta_base to have it checked.
      es: El deslizamiento cuenta con {smallest(wall_signs.F_Rd, wall_signs)}, sea cual sea el rozamiento de la base. Dé wall.delta_base para comprobarlo.

  - id: submerged-wall-needs-its-friction
    refs: ["5.4.1.1(4)"]
    basis: derived
    title: {en: A submerged wall whose base friction is not given would hold even if smooth, es: Un muro sumergido cuyo rozamiento en la base no se da resistiría aun siendo liso}
    applies: known(F_Rd) and known(V_Ed) and known(E_pd) and spread_base and base_submerged and not given(delta_base) and V_Ed <= F_Rd + E_pd
    guard: V_Ed <= N_Ed * tan(17 deg) / soil.gamma_phi + E_pd
    says:
      en: The base takes {V_Ed}, but a smooth one resists only {N_Ed * tan(17 deg) / soil.gamma_phi + E_pd}. Give wall.delta_base.
      es: La base recibe {V_Ed}, pero una lisa solo resiste {N_Ed * tan(17 deg) / soil.gamma_phi + E_pd}. Dé wall.delta_base.
    examples:
      - given: &smooth {spread_base: true, base_submerged: true, N_Ed: 1000 kN/m, F_Rd: 400 kN/m, E_pd: 10 kN/m, V_Ed: 254 kN/m}
        expect: {status: computed}
      - {given: {<<: *smooth, V_Ed: 255 kN/m}, expect: {status: doubtful}}

  - id: wall-base-friction-limit
    refs: ["5.4.1.1(3)"]
    scope: wall
    basis: derived
    title: {en: The wall's base is no rougher than the ground under it, es: El rozamiento de la base del muro no supera el del terreno}
    applies: spread_base and given(delta_base)
    guard: delta_base <= bearing.delta_max
    says:
      en: The base is given a friction angle of {delta_base}, but the ground under it gives at most {bearing.delta_max}.
      es: La base figura con un ángulo de rozamiento de {delta_base}, pero el terreno bajo ella da como mucho {bearing.delta_max}.
    examples:
      - {given: {delta_base: 32 deg, bearing.delta_max: 32 deg}, expect: {status: computed}}
      - {given: {delta_base: 32.5 deg, bearing.delta_max: 32 deg}, expect: {status: doubtful}}

  - id: wall-sliding
    refs: ["7.4.1(3)", "5.4.1.1(6)"]
    equation: "5.2"
    title: {en: The wall does not slide, es: El muro no desliza}
    applies: spread_base
    covers: wall.sliding
    check: V_Ed <= F_Rd + E_pd and -V_Ed <= F_Rd
    examples:
      - given: {wall_signs: [{V_Ed: 200 kN/m, F_Rd: 390 kN/m, E_pd: 10 kN/m}, {V_Ed: 180 kN/m, F_Rd: 230 kN/m, E_pd: 10 kN/m}]}
        expect: {status: pass, utilisation: 0.75}
      - {given: {V_Ed: 241 kN/m, F_Rd: 230 kN/m, E_pd: 10 kN/m}, expect: {status: fail}}
      - {given: {V_Ed: -231 kN/m, F_Rd: 230 kN/m, E_pd: 10 kN/m}, expect: {status: fail}}

  - id: wall-base-capacity
    refs: ["7.4.1(3)", F.1]
    scope: wall
    title: {en: Vertical capacity and soil inertia under the wall, es: Capacidad vertical e inercia del suelo bajo el muro}
    applies: &annex_f spread_base and by_annex_f
    defines:
      N_max: k_water * bearing.N_max(B)
      F_bar: bearing.F_bar(B)
      N_bar_lim: bearing.N_bar_lim(F_bar)
    examples:
      - given: {spread_base: true, soil.type: clay, soil.c_u: 70 kPa, soil.rho: 2000 kg/m3, site.a_g: 2.5 m/s2, site.S: 1.4, B: 2 m}
        expect: {N_max: 514.16 kN/m, F_bar: 0.2, N_bar_lim: 0.97052}

  - id: wall-dimensionless-actions
    refs: ["7.4.1(3)", F.1]
    equation: F.2
    title: {en: Actions on the base over the capacity, es: Esfuerzos en la base divididos por la capacidad}
    applies: *annex_f
    defines:
      N_bar: bearing.gamma_Rd * N_Ed / N_max
      V_bar: bearing.gamma_Rd * abs(V_Ed) / N_max
      M_bar: bearing.gamma_Rd * abs(M_Ed) / (B * N_max)
    examples:
      - given: {bearing.gamma_Rd: 1.5, N_max: 1000 kN/m, B: 2 m, N_Ed: 200 kN/m, V_Ed: 40 kN/m, M_Ed: -60 kN*m/m}
        expect: {N_bar: 0.3, V_bar: 0.06, M_bar: 0.045}

  - id: wall-interaction
    refs: ["7.4.1(3)", F.1]
    equation: F.1
    title: {en: Combined effect of shear and moment on the base, es: Efecto conjunto del cortante y el momento en la base}
    applies: spread_base and by_annex_f and 0 < N_bar < N_bar_lim
    defines:
      interaction: bearing.shear_term(N_bar, V_bar, F_bar) + bearing.moment_term(N_bar, M_bar, F_bar)
    examples:
      - given: {spread_base: true, soil.type: dense_sand, N_bar: 0.2, V_bar: 0.03, M_bar: 0.02, F_bar: 0.4}
        expect: {interaction: 0.76908}

  - id: wall-bearing
    refs: ["7.4.1(3)", F.1, "5.4.1.1(8)"]
    equation: F.1
    title: {en: The soil bears the wall, es: El suelo resiste el hundimiento del muro}
    applies: *annex_f
    covers: wall.bearing
    # Outside the first condition (F.1) has no real value, and the base fails.
    check: 0 < N_bar < N_bar_lim and interaction <= 1
    says:
      en: Bearing fails by Annex F, which takes the base to lie on the surface; if it is buried, the method for embedded bases counts its depth.
      es: No se cumple el hundimiento con el anexo F, que supone la base en superficie; si está enterrada, el método para bases empotradas cuenta su profundidad.
    examples:
      - given: {N_bar_lim: 0.8, wall_signs: [{N_bar: 0.2, interaction: 0.8}, {N_bar: 0.1, interaction: 0.99}]}
        expect: {status: pass, utilisation: 0.99}
      - {given: {N_bar_lim: 0.8, N_bar: 0.2, interaction: 1.01}, expect: {status: fail}}
      - {given: {N_bar_lim: 0, N_bar: 0.2}, expect: {status: fail}}

  # Under a light load, or with much soil inertia, (F.1) alone accepts a resultant beyond the toe.
  - id: wall-overturning
    refs: ["7.4.1(3)"]
    basis: derived
    title: {en: The resultant stays within the wall's base, es: La resultante cae dentro de la base del muro}
    applies: spread_base and bearing_method != "own_resistance"
    covers: wall.overturning
    check: abs(M_Ed) < N_Ed * B / 2
    examples:
      - {given: {B: 2 m, wall_signs: [&inside {N_Ed: 500 kN/m, M_Ed: 400 kN*m/m}, *inside]}, expect: {status: pass, utilisation: 0.8}}
      - {given: {B: 2 m, N_Ed: 500 kN/m, M_Ed: -500 kN*m/m}, expect: {status: fail}}

  - id: wall-bearing-by-other-means
    refs: ["7.4.1(3)", "5.4.1.1(8)"]
    title: {en: Ground outside Annex F bears the wall, es: Un terreno fuera del anexo F resiste el hundimiento del muro}
    applies: spread_base and bearing_method == "own_resistance"
    covers: [wall.bearing, wall.overturning]
    check: 0 kN/m < N_Ed <= N_Rd and abs(M_Ed) < N_Ed * B / 2
    examples:
      - given: {N_Rd: 1000 kN/m, B: 2 m, wall_signs: [&row {N_Ed: 500 kN/m, M_Ed: 400 kN*m/m}, *row]}
        expect: {status: pass, utilisation: 0.8}
      - {given: {N_Rd: 1000 kN/m, N_Ed: 1010 kN/m}, expect: {status: fail}}
