code: EN1998-5
scope: footing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: derived
clauses:
  - id: footing-overburden
    refs: ["5.4.1.1(8)"]
    title: {en: Weight of the soil above the level of the base, es: Peso del suelo sobre el nivel de la base}
    applies: bearing_method == "embedded"
    defines:
      q_0: bearing.overburden(depth, d_w)
    examples:
      - {given: {bearing_method: embedded, depth: 2 m, d_w: -0.5 m, soil.rho: 2000 kg/m3}, expect: {q_0: 34.335 kPa}}

  - id: footing-soil-stays
    refs: ["5.4.1.1(8)"]
    kind: requirement
    title: {en: The soil beside the base stays for the life of the structure, es: El suelo junto a la base permanece durante toda la vida de la estructura}
    applies: bearing_method == "embedded" and depth > 0 m
    says:
      en: Bearing counts on {depth} of soil beside the base, which no trench or scour may remove.
      es: El hundimiento cuenta con {depth} de suelo junto a la base, que ninguna zanja ni socavación puede retirar.

  - id: footing-is-shallow
    refs: ["5.4.1.1(8)"]
    title: {en: The depth is that of a shallow foundation, es: La profundidad es la de una cimentación directa}
    applies: bearing_method == "embedded" and depth > 3 m
    guard: depth <= 4 * min(B, L)
    says:
      en: The base is {depth} deep and only {min(B, L)} wide, which makes it a pier rather than a footing.
      es: La base está a {depth} y solo mide {min(B, L)} de ancho, lo que es un pozo y no una zapata.
    examples:
      - {given: &deep {bearing_method: embedded, depth: 4 m, B: 1 m, L: 2 m}, expect: {status: computed}}
      - {given: {<<: *deep, depth: 4.04 m}, expect: {status: doubtful}}
      - {given: {<<: *deep, depth: 3.03 m}, expect: {status: computed}}
      - {given: {<<: *deep, depth: 3 m}, expect: {status: not_applicable}}

  - id: footing-embedded-resistance
    refs: ["5.4.1.1(8)"]
    basis: secondary
    title: {en: Bearing resistance of the embedded footing, es: Resistencia al hundimiento de la zapata empotrada}
    applies: bearing_method == "embedded" and abs(M_Ed) < N_Ed * B / 2
    defines:
      B_eff: B - 2 * abs(M_Ed) / N_Ed
      q_Ed: N_Ed / (B_eff * L)
      t_H: bearing.t_H(q_Ed, abs(V_Ed) / (B_eff * L))
      q_weight: bearing.q_weight(min(B_eff, L), B_eff / L, t_H, q_0, k_water)
      q_cohesion: bearing.q_cohesion(B_eff / L, t_H)
      q_Rd_static: q_weight + q_cohesion
      q_Rd: bearing.z_q * q_weight + bearing.z_c * q_cohesion
    examples:
      - given:
          {bearing_method: embedded, B: 2.5 m, L: 4 m, q_0: 20 kPa, k_water: 1, N_Ed: 1461.44 kN, V_Ed: 320 kN, M_Ed: 365.36 kN*m,
           soil.type: dense_sand, soil.rho: 1834.86 kg/m3, soil.phi_d: 30 deg, soil.c: 12.5 kPa, site.a_max: 0.2 g}
        expect: {B_eff: 2 m, q_Ed: 182.68 kPa, t_H: 0.2, q_weight: 486.71 kPa, q_cohesion: 255.92 kPa, q_Rd_static: 742.63 kPa, q_Rd: 658.94 kPa}
      - {given: {bearing_method: embedded, B: 2 m, N_Ed: 500 kN, M_Ed: 495 kN*m}, expect: {B_eff: 0.02 m}}

  - id: footing-embedded-bearing
    refs: ["5.4.1.1(8)"]
    title: {en: The soil bears the embedded footing, es: El suelo resiste el hundimiento de la zapata empotrada}
    applies: bearing_method == "embedded"
    covers: bearing
    check: abs(M_Ed) < N_Ed * B / 2 and t_H <= 1 and q_Ed <= q_Rd
    examples:
      - given: &loaded {B: 2 m, N_Ed: 500 kN, M_Ed: 100 kN*m, t_H: 0.3, q_Ed: 300 kPa, q_Rd: 303 kPa}
        expect: {status: pass, utilisation: 0.9901}
      - {given: {<<: *loaded, q_Rd: 297 kPa}, expect: {status: fail}}
      - {given: {<<: *loaded, t_H: 1.01}, expect: {status: fail}}
      - {given: {B: 2 m, N_Ed: 500 kN, M_Ed: 500 kN*m}, expect: {status: fail}}
      - {given: {<<: *loaded, M_Ed: 495 kN*m}, expect: {status: pass}}

  # The factor z_c knows nothing of the width. (F.4) does: under a wide base the clay's own inertia takes much of its strength.
  - id: footing-embedded-wide-on-clay
    refs: ["5.4.1.1(8)"]
    title: {en: The inertia of undrained soil under so wide a base leaves enough strength, es: La inercia del suelo sin drenaje bajo una base tan ancha deja resistencia suficiente}
    applies: bearing_method == "embedded" and bearing.model == "cohesive" and known(q_Rd) and q_Ed <= q_Rd
    guard: q_Ed <= q_weight + bearing.z_wide(B) * q_cohesion
    says:
      en: The pressure is {q_Ed}, but with the soil's inertia over the whole width, as in Annex F, it bears {q_weight + bearing.z_wide(B) * q_cohesion}.
      es: La presión es {q_Ed}, pero con la inercia del suelo en toda la anchura, como en el anexo F, resiste {q_weight + bearing.z_wide(B) * q_cohesion}.
    examples:
      - given: &wide
          {bearing_method: embedded, soil.type: clay, soil.c_u: 40 kPa, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2, B: 10 m,
           q_weight: 20 kPa, q_cohesion: 100 kPa, q_Rd: 113 kPa, q_Ed: 98.9 kPa}
        expect: {status: computed}
      - {given: {<<: *wide, q_Ed: 99.1 kPa}, expect: {status: doubtful}}
