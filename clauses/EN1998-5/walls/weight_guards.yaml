# What the dimensions of a wall say about a width, a weight or a centre that is typed.
code: EN1998-5
scope: wall
topic: {en: Section of the wall, es: Sección del muro}
basis: derived
clauses:
  - id: cantilever-width-fits
    refs: ["7.3.2.1(1)"]
    title: {en: The given width is that of the cantilever's slab, es: La anchura dada es la de la zapata de la ménsula}
    applies: shape == "cantilever" and given(B)
    guard: abs(B - (L_toe + t_foot + L_heel)) <= 1 % * B
    says:
      en: The base is given as {B}, but toe, stem and heel add up to {L_toe + t_foot + L_heel}.
      es: La base figura con {B}, pero puntera, alzado y talón suman {L_toe + t_foot + L_heel}.
    examples:
      - {given: &slab {shape: cantilever, B: 4 m, L_toe: 1 m, t_foot: 0.5 m, L_heel: 2.4602 m}, expect: {status: computed}}
      - {given: {<<: *slab, L_heel: 2.5402 m}, expect: {status: doubtful}}

  - id: gravity-width-fits
    refs: ["7.3.2.1(1)"]
    title: {en: The given width is that of the gravity wall, es: La anchura dada es la del muro de gravedad}
    applies: shape == "gravity" and given(B) and given(t_foot)
    guard: abs(B - (L_toe + t_foot)) <= 1 % * B
    says:
      en: The base is given as {B}, but the toe and the foot of the wall add up to {L_toe + t_foot}.
      es: La base figura con {B}, pero la puntera y el arranque del muro suman {L_toe + t_foot}.
    examples:
      - {given: {shape: gravity, B: 4 m, t_foot: 3.9602 m}, expect: {status: computed}}
      - {given: {shape: gravity, B: 4 m, t_foot: 4.0402 m}, expect: {status: doubtful}}

  - id: gravity-wall-has-no-heel
    refs: ["7.3.2.1(1)"]
    title: {en: A gravity section has no heel, es: Una sección de gravedad no tiene talón}
    applies: shape == "gravity" and given(L_heel)
    guard: L_heel == 0 m
    says:
      en: A heel of {L_heel} is given, but the back of a gravity section is one plane, and the heel is not counted.
      es: Se da un talón de {L_heel}, pero el trasdós de una sección de gravedad es un solo plano, y el talón no se cuenta.
    examples:
      - {given: {shape: gravity, L_heel: 0 m}, expect: {status: computed}}
      - {given: {shape: gravity, L_heel: 0.01 m}, expect: {status: doubtful}}

  - id: weight-fits-the-section
    refs: ["7.3.2.1(1)"]
    title: {en: The given weight is that of the section, es: El peso dado es el de la sección}
    applies: shape in ("cantilever", "gravity") and given(W)
    guard: abs(W - (W_concrete + W_fill)) <= 3 % * W
    says:
      en: The weight is given as {W}, but the section weighs {W_concrete + W_fill}.
      es: El peso figura como {W}, pero la sección pesa {W_concrete + W_fill}.
    examples:
      - {given: &weighed {shape: cantilever, W: 400 kN/m, W_concrete: 100 kN/m, W_fill: 288.1 kN/m}, expect: {status: computed}}
      - {given: {<<: *weighed, W_fill: 312.1 kN/m}, expect: {status: doubtful}}

  - id: centre-fits-the-section
    refs: ["7.3.2.1(1)"]
    title: {en: The given centre of gravity is that of the section, es: El centro de gravedad dado es el de la sección}
    applies: shape in ("cantilever", "gravity") and (given(x_G) or given(y_G))
    guard: abs(x_G - S_x / W) <= 3 % * x_G and abs(y_G - S_y / W) <= 3 % * y_G
    says:
      en: The centre of gravity is at {x_G} from the toe and {y_G} high, but that of the section is at {S_x / W} and {S_y / W}.
      es: El centro de gravedad está a {x_G} de la puntera y a {y_G} de altura, pero el de la sección, a {S_x / W} y {S_y / W}.
    examples:
      - given: &centred {shape: gravity, W: 100 kN/m, x_G: 2 m, y_G: 1 m, S_x: 205.95 kN*m/m, S_y: 97.02 kN*m/m}
        expect: {status: computed}
      - {given: {<<: *centred, S_x: 193.95 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *centred, S_y: 103.02 kN*m/m}, expect: {status: doubtful}}

  - id: weight-fits-the-outline
    refs: ["7.3.2.1(1)"]
    title: {en: The weight fits over the base, es: El peso cabe sobre la base}
    applies: &typed shape == "other" and spread_base and given(W) and given(B)
    guard: W <= 27 kN/m3 * B * H
    says:
      en: The wall is said to weigh {W}, but a solid block of granite {B} by {H} weighs {27 kN/m3 * B * H}.
      es: El muro figura con {W}, pero un bloque macizo de granito de {B} por {H} pesa {27 kN/m3 * B * H}.
    examples:
      - {given: {W: 270 kN/m, B: 2 m, H: 5 m}, expect: {status: computed}}
      - {given: {W: 272 kN/m, B: 2 m, H: 5 m}, expect: {status: doubtful}}

  - id: packed-height
    refs: ["7.3.2.1(1)"]
    title: {en: Height that the weight would take if denser than any wall, es: Altura que ocuparía el peso si fuera más denso que cualquier muro}
    applies: *typed
    defines:
      h_packed: W / (30 kN/m3 * B)
    examples:
      - {given: {W: 240 kN/m, B: 2 m}, expect: {h_packed: 4 m}}

  # The lowest centre of a real wall, near H/4, is that of a thin stem on a long toe with no heel.
  - id: centre-is-high-enough
    refs: ["7.3.2.1(1)"]
    title: {en: The centre of gravity is no lower than that weight allows, es: El centro de gravedad no está más bajo de lo que permite ese peso}
    applies: *typed
    guard: y_G >= max(h_packed / 2, H / 6)
    says:
      en: The centre of gravity is {y_G} high, but that of a wall of this weight and height is above {max(h_packed / 2, H / 6)}.
      es: El centro de gravedad está a {y_G}, pero el de un muro de este peso y altura queda por encima de {max(h_packed / 2, H / 6)}.
    examples:
      - {given: &heavy {type: gravity_200, W: 240 kN/m, B: 2 m, H: 6 m, y_G: 2 m, psi: 90 deg}, expect: {status: computed}}
      - {given: {<<: *heavy, y_G: 1.98 m}, expect: {status: doubtful}}
      - {given: {<<: *heavy, W: 100 kN/m, y_G: 1 m}, expect: {status: computed}}
      - {given: {<<: *heavy, W: 100 kN/m, y_G: 0.99 m}, expect: {status: doubtful}}

  - id: centre-is-far-enough-forward
    refs: ["7.3.2.1(1)"]
    title: {en: The centre of gravity is no further back than that weight allows, es: El centro de gravedad no está más atrás de lo que permite ese peso}
    applies: shape == "other" and spread_base and given(W) and given(B) and psi <= 90 deg
    guard: x_G <= B * (1 - h_packed / (2 * H))
    says:
      en: The centre of gravity is {x_G} from the toe, but that weight, packed against the back, has it at {B * (1 - h_packed / (2 * H))}.
      es: El centro de gravedad está a {x_G} de la puntera, pero ese peso, apilado contra el trasdós, lo tiene a {B * (1 - h_packed / (2 * H))}.
    examples:
      - {given: {<<: *heavy, x_G: 1.33 m}, expect: {status: computed}}
      - {given: {<<: *heavy, x_G: 1.34 m}, expect: {status: doubtful}}
      - {given: {<<: *heavy, psi: 90.5 deg}, expect: {status: not_applicable}}

  # With no centre of gravity the base cannot be checked, but a wall that tips even with all its weight at the heel fails.
  - id: wall-can-stand
    refs: ["7.4.1(3)"]
    title: {en: The weight could hold the wall even at best, es: El peso podría sostener el muro al menos en el mejor caso}
    applies: shape == "other" and spread_base and rigid and not (given(x_G) and given(y_G))
    covers: overturning
    check: M_thrust < W * B
    says:
      en: The thrust tips the wall with {M_thrust}, and all its weight at the heel would hold only {W * B}.
      es: El empuje vuelca el muro con {M_thrust}, y todo su peso en el talón solo resistiría {W * B}.
    examples:
      - {given: {M_thrust: 396 kN*m/m, W: 200 kN/m, B: 2 m}, expect: {status: pass, utilisation: 0.99}}
      - {given: {M_thrust: 400 kN*m/m, W: 200 kN/m, B: 2 m}, expect: {status: fail}}
