# Where (F.1), as printed, is known to overrate a footing.
code: EN1998-5
scope: footing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: derived
clauses:
  - id: footing-inertia-with-soil-factor
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: "The sand also bears with a_g S, which (F.7) leaves as a_g", es: "La arena resiste también con a_g S, que (F.7) deja en a_g"}
    applies: by_annex_f and bearing.model == "cohesionless" and known(interaction_red) and interaction_red <= 1
    guard: N_bar / k_red < bearing.N_bar_lim(site.S * F_bar) and bearing.both_terms(N_bar / k_red, V_bar / k_red, M_bar / k_red, site.S * F_bar) <= 1
    says:
      en: (F.1) gives {interaction_red} with a_g in (F.7), but {bearing.both_terms(N_bar / k_red, V_bar / k_red, M_bar / k_red, site.S * F_bar)} with the a_g S that the sand feels.
      es: (F.1) da {interaction_red} con a_g en (F.7), pero {bearing.both_terms(N_bar / k_red, V_bar / k_red, M_bar / k_red, site.S * F_bar)} con el a_g S que recibe la arena.
    examples:
      - given: &sand {k_red: 0.5, soil.type: dense_sand, site.S: 1.25, F_bar: 0.32, N_bar: 0.1, V_bar: 0.015, M_bar: 0.016}
        expect: {status: computed}
      - {given: {<<: *sand, M_bar: 0.01625}, expect: {status: doubtful}}
      - {given: {<<: *sand, interaction_red: 1.01}, expect: {status: not_applicable}}

  - id: footing-inertia-adds-nothing
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: The clay does not owe its capacity to its own inertia, es: La arcilla no debe su capacidad a su propia inercia}
    applies: by_annex_f and bearing.model == "cohesive" and known(interaction) and interaction <= 1
    guard: bearing.weaker_shaking(N_bar, V_bar, M_bar, F_bar) <= 1
    says:
      en: (F.1) gives {interaction} only because F̄ = {F_bar} shrinks its terms; with less inertia in the soil it gives {bearing.weaker_shaking(N_bar, V_bar, M_bar, F_bar)}.
      es: (F.1) da {interaction} solo porque F̄ = {F_bar} reduce sus términos; con menos inercia del suelo da {bearing.weaker_shaking(N_bar, V_bar, M_bar, F_bar)}.
    examples:
      - given: &clay {soil.type: clay, F_bar: 2, N_bar: 0.1, V_bar: 0, M_bar: 0.0417}
        expect: {status: computed}
      - {given: {<<: *clay, M_bar: 0.042}, expect: {status: doubtful}}
      - {given: {<<: *clay, interaction: 1.01}, expect: {status: not_applicable}}

  - id: footing-inertia-is-negligible
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: The inertia of clay that is neglected is small, es: La inercia de la arcilla que se desprecia es pequeña}
    applies: by_annex_f and bearing.model == "cohesive" and soil.neglect_inertia
    guard: soil.rho * site.a_max * B / soil.c_bar <= 1
    says:
      en: The soil's inertia is neglected, but under this width (F.4) gives F̄ = {soil.rho * site.a_max * B / soil.c_bar}, above 1.
      es: Se desprecia la inercia del suelo, pero bajo esta anchura (F.4) da F̄ = {soil.rho * site.a_max * B / soil.c_bar}, mayor que 1.
    examples:
      - {given: &wide {soil.c_bar: 40 kPa, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2, B: 10 m}, expect: {status: computed}}
      - {given: {<<: *wide, B: 10.1 m}, expect: {status: doubtful}}
