code: EN1998-5
scope: footing
topic: {en: Ties between footings, es: Atado de la cimentación}
basis: text
clauses:
  - id: relative-displacements
    refs: ["5.4.1.2(1)"]
    kind: requirement
    title:
      en: The structure is designed for relative horizontal movement of its footings
      es: La estructura se calcula para los movimientos horizontales relativos de sus zapatas
    applies: type in ("pad", "strip") and (not project.is_building or ties_required and ties == "analysed")
    covers: ties

  - id: pile-cap-ties
    refs: ["5.4.1.2(1)", "5.4.1.2(2)"]
    kind: requirement
    scope: pile
    title:
      en: Separate pile caps are tied where 5.4.1.2 asks, or their relative movement is designed for
      es: Los encepados aislados se atan cuando lo pide 5.4.1.2, o se calcula su movimiento relativo
    covers: ties

  - id: ties-required
    refs: ["5.4.1.2(2)"]
    title:
      en: A building needs ties, except on ground A, or on ground B in low seismicity
      es: Un edificio necesita atado, salvo en terreno A, o en terreno B con baja sismicidad
    applies: type in ("pad", "strip") and project.is_building
    defines:
      ties_required: not (site.ground_type == "A" or site.ground_type == "B" and low_seismicity)
    examples:
      - {given: {site.ground_type: A}, expect: {ties_required: false}}
      - {given: {site.ground_type: B, low_seismicity: true}, expect: {ties_required: false}}
      - {given: {site.ground_type: B, low_seismicity: false}, expect: {ties_required: true}}
      - {given: {site.ground_type: C}, expect: {ties_required: true}}

  - id: building-is-declared
    refs: ["5.4.1.2(2)"]
    basis: derived
    title: {en: The footings of a building are not spared their ties, es: Las zapatas de un edificio no se libran del atado}
    applies: has(building) and given(project.is_building) and type in ("pad", "strip")
    guard: project.is_building
    says:
      en: The structure is said not to be a building, which spares it the ties, yet the design describes one.
      es: La estructura figura como ajena a la edificación, lo que la libra del atado, pero el proyecto describe un edificio.
    examples:
      - {parts: [building], given: {project.is_building: true}, expect: {status: computed}}
      - {parts: [building], given: {project.is_building: false}, expect: {status: doubtful}}

  - id: low-seismicity-limits
    refs: ["5.4.1.2(2)"]
    kind: parameter
    basis: unconfirmed
    title: {en: "Limits of low seismicity, from EN 1998-1 3.2.1(4)", es: "Límites de la baja sismicidad, según EN 1998-1 3.2.1(4)"}
    applies: &exempt type in ("pad", "strip") and project.is_building and site.ground_type == "B" and low_seismicity
    defines: {a_g_low: 0.08 g, a_gS_low: 0.1 g}
    examples:
      - expect: {a_g_low: 0.08 g, a_gS_low: 0.1 g}

  - id: low-seismicity-holds
    refs: ["5.4.1.2(2)"]
    title: {en: The seismicity is low enough to leave out the ties, es: La sismicidad es lo bastante baja para prescindir del atado}
    applies: *exempt
    rule_of_choice: true
    check: site.a_g <= a_g_low or site.a_g * site.S <= a_gS_low
    examples:
      - {given: &low {a_g_low: 0.08 g, a_gS_low: 0.1 g, site.a_g: 0.08 g, site.S: 1.35}, expect: {status: pass}}
      - {given: {<<: *low, site.a_g: 0.081 g}, expect: {status: fail}}
      - {given: {<<: *low, site.a_g: 0.083 g, site.S: 1.2}, expect: {status: pass}}

  - id: ties-provided
    refs: ["5.4.1.2(2)"]
    title: {en: "The footings lie in one plane, joined by beams or a slab", es: "Las zapatas están en un plano, unidas por vigas o por una losa"}
    applies: type in ("pad", "strip") and project.is_building and ties_required and ties != "analysed"
    rule_of_choice: true
    check: ties != "none" and same_level
    examples:
      - {given: {ties: beams, same_level: true}, expect: {status: pass}}
      - {given: {ties: slab, same_level: false}, expect: {status: fail}}
      - {given: {ties: none}, expect: {status: fail}}
      - {given: {site.ground_type: A, type: pad, project.is_building: true}, expect: {status: not_applicable}}

  - id: tie-level
    refs: ["5.4.1.2(3)"]
    title: {en: The ties are close to the underside of the footings, es: El atado está cerca de la cara inferior de las zapatas}
    applies: &tied type in ("pad", "strip") and project.is_building and ties_required and ties in ("beams", "slab")
    rule_of_choice: true
    check: h_tie < 1.0 m
    examples:
      - {given: {h_tie: 0.99 m}, expect: {status: pass}}
      - {given: {h_tie: 1 m}, expect: {status: fail}}

  - id: simplified-tie-design
    refs: ["5.4.1.2(4)"]
    kind: informative
    title: {en: Simple methods may give the tension in a tie, es: La tracción del atado puede estimarse con métodos simplificados}
    applies: *tied

  - id: tie-force
    refs: ["5.4.1.2(6)", "5.4.1.2(7)"]
    title: {en: Axial force in a tie beam or tie zone, es: Axil en una viga o banda de atado}
    applies: *tied
    defines:
      N_tie: k_tie * site.alpha * site.S * site.S_T * N_Ed_mean
    examples:
      - {given: {k_tie: 0.4, site.alpha: 0.2, site.S: 1.15, N_Ed_mean: 1000 kN}, expect: {N_tie: 92 kN}}

  - id: tie-coefficient
    refs: ["5.4.1.2(6)"]
    title: {en: Coefficient of the tie force by ground type, es: Coeficiente del axil de atado según el terreno}
    applies: *tied
    valid: site.ground_type in ("B", "C", "D")
    outside:
      en: The standard gives no coefficient for this ground. Give footing.k_tie from a study
      es: La norma no da coeficiente para este terreno. Dé footing.k_tie a partir de un estudio
    table:
      by: site.ground_type
      columns: [k_tie]
      rows: [[B, 0.3], [C, 0.4], [D, 0.6]]
    examples:
      - {given: {site.ground_type: B}, expect: {k_tie: 0.3}}
      - {given: {site.ground_type: C}, expect: {k_tie: 0.4}}
      - {given: {site.ground_type: D}, expect: {k_tie: 0.6}}
      - {given: {site.ground_type: E}, expect: {k_tie: out_of_range}}

  - id: tie-resistance
    refs: ["5.4.1.2(5)", "5.4.1.2(6)", "5.4.1.2(7)"]
    title: {en: The tie resists its force in tension and compression, es: El atado resiste su axil a tracción y a compresión}
    applies: *tied
    covers: ties
    check: N_tie <= N_tie_Rd
    examples:
      - {given: {N_tie: 90 kN, N_tie_Rd: 180 kN}, expect: {status: pass, utilisation: 0.5}}
      - {given: {N_tie: 181 kN, N_tie_Rd: 180 kN}, expect: {status: fail}}

  - id: tie-beam-anchorage
    refs: ["5.4.1.2(6)"]
    kind: requirement
    title: {en: The bars of tie beams are fully anchored in the footings or other ties, es: Las barras de las vigas de atado se anclan por completo en las zapatas o en otras vigas}
    applies: type in ("pad", "strip") and project.is_building and ties_required and ties == "beams"

  - id: tie-zone-anchorage
    refs: ["5.4.1.2(7)"]
    kind: requirement
    title: {en: The bars of tie zones are fully anchored in the footings or the slab, es: Las barras de las bandas de atado se anclan por completo en las zapatas o en la losa}
    applies: type in ("pad", "strip") and project.is_building and ties_required and ties == "slab"

  - id: slab-tie-width
    refs: ["5.4.1.3(1)"]
    title: {en: Width of slab that acts as a tie, es: Anchura de losa que actúa como atado}
    applies: type in ("pad", "strip") and project.is_building and ties_required and ties == "slab"
    defines:
      b_tie: 10 * t_slab
    examples:
      - {given: {t_slab: 0.25 m}, expect: {b_tie: 2.5 m}}

  - id: beam-tie-width
    refs: ["5.4.1.3(1)"]
    title: {en: A foundation beam acts as a tie over its own width, es: Una zapata corrida actúa como atado en toda su anchura}
    applies: type == "strip" and project.is_building and ties_required and ties == "beams"
    defines:
      b_tie: min(B, L)
    examples:
      - {given: {B: 1.2 m, L: 9 m}, expect: {b_tie: 1.2 m}}
