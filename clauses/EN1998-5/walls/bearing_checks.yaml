# The embedded base, and where (F.1) is known to overrate a base.
code: EN1998-5
scope: wall_signs
topic: {en: Sliding and bearing of the wall, es: Deslizamiento y hundimiento del muro}
basis: derived
applies: spread_base
clauses:
  - id: wall-embedded-resistance
    refs: ["5.4.1.1(8)", "7.4.1(3)"]
    basis: secondary
    title: {en: Bearing resistance of the embedded wall, es: Resistencia al hundimiento de la base empotrada del muro}
    applies: bearing_method == "embedded" and abs(M_Ed) < N_Ed * B / 2
    defines:
      B_eff: B - 2 * abs(M_Ed) / N_Ed
      q_Ed: N_Ed / B_eff
      t_H: bearing.t_H(q_Ed, abs(V_Ed) / B_eff)
      q_weight: bearing.q_weight(B_eff, 0, t_H, q_0, k_water)
      q_cohesion: bearing.q_cohesion(0, t_H)
      q_Rd_static: q_weight + q_cohesion
      q_Rd: bearing.z_q * q_weight + bearing.z_c * q_cohesion
    examples:
      - given:
          {spread_base: true, base_submerged: false, bearing_method: embedded, B: 3.9 m, depth: 0.8 m, N_Ed: 716.9 kN/m, V_Ed: 274.6 kN/m, M_Ed: 662.42 kN*m/m,
           soil.type: dense_sand, soil.rho: 1936.8 kg/m3, soil.phi_d: 32.5 deg, bearing.z_q: 0.8, bearing.z_c: 0.9}
        expect: {B_eff: 2.052 m, q_Ed: 349.37 kPa, t_H: 0.38304, q_weight: 279.8 kPa, q_cohesion: 0 kPa, q_Rd_static: 279.8 kPa, q_Rd: 223.84 kPa}
        source: JRC report EUR 26227, example A.4
      - given: {q_weight: 100 kPa, q_cohesion: 200 kPa, bearing.z_q: 0.8, bearing.z_c: 0.9}
        expect: {q_Rd_static: 300 kPa, q_Rd: 260 kPa}
      - {given: {spread_base: true, bearing_method: embedded, B: 2 m, N_Ed: 500 kN/m, M_Ed: 495 kN*m/m}, expect: {B_eff: 0.02 m}}

  - id: wall-embedded-bearing
    refs: ["5.4.1.1(8)", "7.4.1(3)"]
    title: {en: The soil bears the embedded wall, es: El suelo resiste el hundimiento de la base empotrada del muro}
    applies: bearing_method == "embedded"
    covers: wall.bearing
    check: abs(M_Ed) < N_Ed * B / 2 and t_H <= 1 and q_Ed <= q_Rd
    examples:
      - given: &loaded {B: 2 m, N_Ed: 500 kN/m, M_Ed: 100 kN*m/m, t_H: 0.3, q_Ed: 300 kPa, q_Rd: 303 kPa}
        expect: {status: pass, utilisation: 0.9901}
      - {given: {<<: *loaded, q_Rd: 297 kPa}, expect: {status: fail}}
      - {given: {<<: *loaded, t_H: 1.01}, expect: {status: fail}}
      - {given: {B: 2 m, N_Ed: 500 kN/m, M_Ed: 500 kN*m/m}, expect: {status: fail}}
      - {given: {<<: *loaded, M_Ed: 495 kN*m/m}, expect: {status: pass}}

  # The factor z_c knows nothing of the width. (F.4) does: under a wide base the clay's own inertia takes much of its strength.
  - id: wall-embedded-wide-on-clay
    refs: ["5.4.1.1(8)"]
    title: {en: The inertia of undrained soil under so wide a base leaves enough strength, es: La inercia del suelo sin drenaje bajo una base tan ancha deja resistencia suficiente}
    applies: bearing_method == "embedded" and bearing.model == "cohesive" and known(q_Rd) and q_Ed <= q_Rd
    guard: q_Ed <= q_weight + bearing.z_wide(B) * q_cohesion
    says:
      en: The pressure is {q_Ed}, but with the soil's inertia over the whole width, as in Annex F, it bears {q_weight + bearing.z_wide(B) * q_cohesion}.
      es: La presión es {q_Ed}, pero con la inercia del suelo en toda la anchura, como en el anexo F, resiste {q_weight + bearing.z_wide(B) * q_cohesion}.
    examples:
      - given: &wide
          {spread_base: true, bearing_method: embedded, soil.type: clay, soil.c_u: 40 kPa, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2, B: 10 m,
           q_weight: 20 kPa, q_cohesion: 100 kPa, q_Rd: 113 kPa, q_Ed: 98.9 kPa}
        expect: {status: computed}
      - {given: {<<: *wide, q_Ed: 99.1 kPa}, expect: {status: doubtful}}

  - id: wall-inertia-with-soil-factor
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: "The sand also bears with a_g S, which (F.7) leaves as a_g", es: "La arena resiste también con a_g S, que (F.7) deja en a_g"}
    applies: by_annex_f and bearing.model == "cohesionless" and known(interaction) and interaction <= 1
    guard: N_bar < bearing.N_bar_lim(site.S * F_bar) and bearing.both_terms(N_bar, V_bar, M_bar, site.S * F_bar) <= 1
    says:
      en: (F.1) gives {interaction} with a_g in (F.7), but {bearing.both_terms(N_bar, V_bar, M_bar, site.S * F_bar)} with the a_g S that the sand feels.
      es: (F.1) da {interaction} con a_g en (F.7), pero {bearing.both_terms(N_bar, V_bar, M_bar, site.S * F_bar)} con el a_g S que recibe la arena.
    examples:
      - given: &sand {spread_base: true, soil.type: dense_sand, site.S: 1.25, F_bar: 0.32, N_bar: 0.2, V_bar: 0.03, M_bar: 0.032}
        expect: {status: computed}
      - {given: {<<: *sand, M_bar: 0.0325}, expect: {status: doubtful}}
      - {given: {<<: *sand, interaction: 1.01}, expect: {status: not_applicable}}

  - id: wall-inertia-adds-nothing
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: The clay does not owe its capacity to its own inertia, es: La arcilla no debe su capacidad a su propia inercia}
    applies: by_annex_f and bearing.model == "cohesive" and known(interaction) and interaction <= 1
    guard: bearing.weaker_shaking(N_bar, V_bar, M_bar, F_bar) <= 1
    says:
      en: (F.1) gives {interaction} only because F̄ = {F_bar} shrinks its terms; with less inertia in the soil it gives {bearing.weaker_shaking(N_bar, V_bar, M_bar, F_bar)}.
      es: (F.1) da {interaction} solo porque F̄ = {F_bar} reduce sus términos; con menos inercia del suelo da {bearing.weaker_shaking(N_bar, V_bar, M_bar, F_bar)}.
    examples:
      - given: &clay {spread_base: true, soil.type: clay, F_bar: 2, N_bar: 0.1, V_bar: 0, M_bar: 0.0417}
        expect: {status: computed}
      - {given: {<<: *clay, M_bar: 0.042}, expect: {status: doubtful}}
      - {given: {<<: *clay, interaction: 1.01}, expect: {status: not_applicable}}

  - id: wall-resultant-off-the-edge
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: A resistance that is given is not used with the resultant at the very edge, es: No se usa una resistencia dada con la resultante en el mismo borde}
    applies: bearing_method == "own_resistance" and abs(M_Ed) < N_Ed * B / 2
    guard: abs(M_Ed) <= 0.4 * N_Ed * B
    says:
      en: The resultant is {abs(M_Ed) / N_Ed} off the centre of a base of {B}, which leaves under a fifth of it to give a resistance of {N_Rd}.
      es: La resultante está a {abs(M_Ed) / N_Ed} del centro de una base de {B}, y queda menos de un quinto de ella para dar una resistencia de {N_Rd}.
    examples:
      - {given: {B: 2 m, N_Ed: 500 kN/m, M_Ed: 400 kN*m/m}, expect: {status: computed}}
      - {given: {B: 2 m, N_Ed: 500 kN/m, M_Ed: 404 kN*m/m}, expect: {status: doubtful}}
      - {given: {B: 2 m, N_Ed: 500 kN/m, M_Ed: 495 kN*m/m}, expect: {status: doubtful}}
