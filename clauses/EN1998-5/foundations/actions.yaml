# Where the actions on a footing come from.
code: EN1998-5
scope: footing
topic: {en: "Foundations: general rules", es: "Cimentaciones: reglas generales"}
basis: text
clauses:
  - id: dissipative-action-effects
    refs: ["5.3.1(1)"]
    kind: requirement
    title:
      en: Under a dissipative structure the actions come from capacity design, with its overstrength
      es: Bajo una estructura disipativa los esfuerzos salen del dimensionamiento por capacidad, con su sobrerresistencia
    applies: dissipative
    covers: capacity_design

  - id: non-dissipative-action-effects
    refs: ["5.3.1(2)"]
    kind: requirement
    title:
      en: Under a non-dissipative structure the actions come straight from the seismic analysis
      es: Bajo una estructura no disipativa los esfuerzos salen directamente del cálculo sísmico
    applies: not dissipative

  - id: footing-of-a-ductile-structure
    refs: ["5.3.1(1)"]
    basis: derived
    title: {en: A structure that is said not to dissipate has no ductility in its analysis, es: Una estructura que figura como no disipativa no se calcula con ductilidad}
    applies: given(dissipative) and not dissipative and known(project.q_above)
    guard: project.q_above <= 1.5
    says:
      en: The structure is said not to be dissipative, but its forces are reduced by {project.q_above}; above 1.5 the footing needs capacity design.
      es: La estructura figura como no disipativa, pero sus fuerzas se reducen por {project.q_above}; por encima de 1,5 la cimentación se dimensiona por capacidad.
    examples:
      - {given: {dissipative: false, project.q_above: 1.5}, expect: {status: computed}}
      - {given: {dissipative: false, project.q_above: 1.52}, expect: {status: doubtful}}

  - id: reduction-of-the-structure-above
    refs: ["5.3.1(1)"]
    scope: project
    basis: derived
    title: {en: Factor by which the structure above reduces its forces, es: Factor por el que la estructura reduce sus fuerzas}
    applies: (has(footing) or has(pile)) and (has(tank) or has(silo) or has(building))
    defines:
      q_above:
        - {when: has(tank), then: tank.q}
        - {when: has(silo) and not has(tank), then: silo.q}
        - {otherwise: building.mu}
    examples:
      - {parts: [pile], given: {tank.q: 2}, expect: {q_above: 2}}
      - {parts: [pile], given: {silo.q: 3}, expect: {q_above: 3}}
      - {parts: [pile], given: {building.mu: 4}, expect: {q_above: 4}}

  - id: raft-shear-is-seismic
    refs: ["5.3.2(2)"]
    basis: derived
    title: {en: The shear on a raft is of the size that the earthquake gives, es: El cortante de una losa es del orden del que da el sismo}
    applies: given(V_Ed) and given(N_Ed) and given(type) and type in ("raft", "box") and known(site.a_g)
    guard: abs(V_Ed) >= 0.1 * site.a_g / g * N_Ed
    says:
      en: The raft is given a shear of {V_Ed}, but the earthquake puts at least {0.1 * site.a_g / g * N_Ed} on a structure that weighs {N_Ed}.
      es: La losa figura con un cortante de {V_Ed}, pero el sismo causa al menos {0.1 * site.a_g / g * N_Ed} en una estructura que pesa {N_Ed}.
    examples:
      - {given: &raft {type: raft, site.a_g: 0.2 g, N_Ed: 10000 kN, V_Ed: -201 kN}, expect: {status: computed}}
      - {given: {<<: *raft, V_Ed: 199 kN}, expect: {status: doubtful}}

  # The shear acts above the slab, so it has a lever of at least the slab's thickness.
  - id: raft-moment-fits-the-shear
    refs: ["5.3.2(2)"]
    basis: derived
    title: {en: The moment on a raft holds that of its shear, es: El momento de una losa incluye el de su cortante}
    applies: given(V_Ed) and given(M_Ed) and given(type) and type == "raft"
    guard: abs(M_Ed) >= abs(V_Ed) * 0.2 m
    says:
      en: The raft is given a moment of {M_Ed}, but its shear gives {abs(V_Ed) * 0.2 m} even if it acts only 0.2 m above the underside.
      es: La losa figura con un momento de {M_Ed}, pero su cortante da {abs(V_Ed) * 0.2 m} aunque actúe a solo 0,2 m de la cara inferior.
    examples:
      - {given: {type: raft, V_Ed: 1000 kN, M_Ed: -201 kN*m}, expect: {status: computed}}
      - {given: {type: raft, V_Ed: -1000 kN, M_Ed: 199 kN*m}, expect: {status: doubtful}}

  # Ties may take most of a pad's moment, so only a slip of unit is looked for. A plain zero is deliberate.
  - id: pad-moment-fits-the-shear
    refs: ["5.3.2(2)"]
    basis: derived
    title: {en: The moment on a footing is of a likely size, es: El momento de una zapata tiene un tamaño verosímil}
    applies: given(V_Ed) and given(M_Ed) and M_Ed != 0 kN*m and given(type) and type in ("pad", "strip")
    guard: abs(M_Ed) >= abs(V_Ed) * 0.02 m
    says:
      en: The footing is given a moment of {M_Ed}, but its shear gives {abs(V_Ed) * 0.02 m} with a lever of only 20 mm.
      es: La zapata figura con un momento de {M_Ed}, pero su cortante da {abs(V_Ed) * 0.02 m} con un brazo de solo 20 mm.
    examples:
      - {given: {type: pad, V_Ed: 1000 kN, M_Ed: -20.1 kN*m}, expect: {status: computed}}
      - {given: {type: strip, V_Ed: -1000 kN, M_Ed: 19.9 kN*m}, expect: {status: doubtful}}
      - {given: {type: pad, V_Ed: 1000 kN, M_Ed: 0 kN*m}, expect: {status: not_applicable}}

  # The footing's own inertia is several times this. A plain zero is no slip of unit: it is a column that takes no shear.
  - id: pad-shear-is-seismic
    refs: ["5.3.2(2)"]
    basis: derived
    title: {en: The shear on a footing without ties is of a likely size, es: El cortante de una zapata sin atar tiene un tamaño verosímil}
    applies: >-
      given(V_Ed) and V_Ed != 0 kN and given(N_Ed) and given(type) and type in ("pad", "strip")
      and not (given(ties) and ties != "none") and known(site.a_g) and site.a_g > 0.04 * g
    guard: abs(V_Ed) >= 1 % * site.a_g / g * N_Ed
    says:
      en: The footing is given a shear of {V_Ed} under {N_Ed}, but its own inertia alone is over {1 % * site.a_g / g * N_Ed}.
      es: La zapata figura con un cortante de {V_Ed} bajo {N_Ed}, pero solo su propia inercia supera {1 % * site.a_g / g * N_Ed}.
    examples:
      - {given: &pad {type: pad, site.a_g: 0.2 g, N_Ed: 1000 kN, V_Ed: -2.01 kN}, expect: {status: computed}}
      - {given: {<<: *pad, V_Ed: 1.99 kN}, expect: {status: doubtful}}
      - {given: {<<: *pad, type: strip, ties: none, V_Ed: 0.1 kN, site.a_g: 0.0403 g}, expect: {status: doubtful}}
      - {given: {<<: *pad, V_Ed: 0.1 kN, site.a_g: 0.0397 g}, expect: {status: not_applicable}}
      - {given: {<<: *pad, V_Ed: 0 kN}, expect: {status: not_applicable}}
      - {given: {<<: *pad, V_Ed: 0.1 kN, ties: beams}, expect: {status: not_applicable}}

  - id: given-actions-fit-the-tank
    refs: ["5.3.2(2)", "5.3.2(4)"]
    basis: derived
    title: {en: Actions that are given are at least those of the tank, es: Los esfuerzos dados son al menos los del depósito}
    applies: has(tank) and (given(V_Ed) or given(M_Ed)) and known(Q_tank) and known(M_tank)
    guard: abs(V_Ed) >= 95 % * Q_tank and abs(M_Ed) >= 95 % * M_tank
    says:
      en: The footing is given {V_Ed} and {M_Ed}, but the tank alone puts {Q_tank} and {M_tank} on it.
      es: La cimentación figura con {V_Ed} y {M_Ed}, pero solo el depósito le transmite {Q_tank} y {M_tank}.
    examples:
      - {parts: [tank], given: &typed {V_Ed: 950 kN, M_Ed: 9500 kN*m, Q_tank: 1000 kN, M_tank: 10000 kN*m}, expect: {status: computed}}
      - {parts: [tank], given: {<<: *typed, V_Ed: 945 kN}, expect: {status: doubtful}}
      - {parts: [tank], given: {<<: *typed, M_Ed: 9450 kN*m}, expect: {status: doubtful}}
