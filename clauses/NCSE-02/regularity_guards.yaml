# What the tables of storeys and frames say about a building that is declared regular or centred.
code: NCSE-02
scope: storeys
topic: {en: Simplified method, es: Método simplificado}
basis: derived
clauses:
  - id: stiffness-from-drift
    refs: ["3.5.1"]
    title: {en: Stiffness that the drift of each storey implies, es: Rigidez que implica el desplazamiento de cada planta}
    applies: method == "simplified" and not low_rise and regular
    defines:
      k_drift: mu * V / d
    examples:
      - {given: {mu: 2, V: 1000 kN, d: 4 mm}, expect: {k_drift: 500 MN/m}}

  - id: no-soft-storey
    refs: ["3.5.1"]
    title: {en: No storey of a regular building is much softer than the one above, es: Ninguna planta de un edificio regular es mucho más flexible que la superior}
    applies: method == "simplified" and not low_rise and regular and row(storeys) < count(storeys) and known(k_drift)
    guard: k_drift >= 60 % * next(k_drift, storeys, 0 MN/m)
    says:
      en: The building is declared regular, but this storey's stiffness of {k_drift} is under 60 % of the {next(k_drift, storeys, 0 MN/m)} above it.
      es: El edificio se declara regular, pero la rigidez de esta planta, {k_drift}, no llega al 60 % de los {next(k_drift, storeys, 0 MN/m)} de la superior.
    examples:
      - {given: {storeys: [{k_drift: 300 MN/m}, {k_drift: 500 MN/m}], low_rise: false}, expect: {status: computed}}
      - {given: {storeys: [{k_drift: 297 MN/m}, {k_drift: 500 MN/m}], low_rise: false}, expect: {status: doubtful}}

  # The top storey is often a light penthouse, and is left out here and in the masses.
  - id: no-abrupt-setback
    refs: ["3.5.1"]
    title: {en: No storey of a regular building is much softer than the one below, es: Ninguna planta de un edificio regular es mucho más flexible que la inferior}
    applies: method == "simplified" and not low_rise and regular and row(storeys) != 1 and row(storeys) != count(storeys) and known(k_drift)
    guard: k_drift >= 40 % * previous(k_drift, storeys, 0 MN/m)
    says:
      en: The building is declared regular, but this storey's stiffness of {k_drift} is under 40 % of the {previous(k_drift, storeys, 0 MN/m)} below it.
      es: El edificio se declara regular, pero la rigidez de esta planta, {k_drift}, no llega al 40 % de los {previous(k_drift, storeys, 0 MN/m)} de la inferior.
    examples:
      - {given: {storeys: [{k_drift: 500 MN/m}, {k_drift: 200 MN/m}, {k_drift: 10 MN/m}], low_rise: false}, expect: {status: computed}}
      - {given: {storeys: [{k_drift: 500 MN/m}, {k_drift: 198 MN/m}, {k_drift: 10 MN/m}], low_rise: false}, expect: {status: doubtful}}

  - id: no-heavy-floor
    refs: ["3.5.1"]
    title: {en: No floor of a regular building is much heavier than the one below, es: Ninguna planta de un edificio regular pesa mucho más que la inferior}
    applies: method == "simplified" and not low_rise and regular and row(storeys) != 1
    guard: m <= 1.5 * previous(m, storeys, 0 t)
    says:
      en: The building is declared regular, but this floor's {m} is over 1.5 times the {previous(m, storeys, 0 t)} below it.
      es: El edificio se declara regular, pero esta planta, de {m}, supera 1,5 veces las {previous(m, storeys, 0 t)} de la inferior.
    examples:
      - {given: {storeys: [{m: 200 t}, {m: 300 t}], low_rise: false}, expect: {status: computed}}
      - {given: {storeys: [{m: 200 t}, {m: 303 t}], low_rise: false}, expect: {status: doubtful}}

  - id: no-light-floor
    refs: ["3.5.1"]
    title: {en: No floor of a regular building is much lighter than the one below, es: Ninguna planta de un edificio regular pesa mucho menos que la inferior}
    applies: method == "simplified" and not low_rise and regular and row(storeys) != 1 and row(storeys) != count(storeys)
    guard: m >= 50 % * previous(m, storeys, 0 t)
    says:
      en: The building is declared regular, but this floor's {m} is under half the {previous(m, storeys, 0 t)} below it.
      es: El edificio se declara regular, pero esta planta, de {m}, no llega a la mitad de las {previous(m, storeys, 0 t)} de la inferior.
    examples:
      - {given: {storeys: [{m: 200 t}, {m: 100 t}, {m: 10 t}], low_rise: false}, expect: {status: computed}}
      - {given: {storeys: [{m: 200 t}, {m: 99 t}, {m: 10 t}], low_rise: false}, expect: {status: doubtful}}

  # Whatever the method, a mass with a digit missing lowers every shear beneath it.
  - id: mass-fits-the-floors-beside-it
    refs: ["3.2"]
    topic: {en: Masses and directions, es: Masas y direcciones}
    title: {en: No floor has a small fraction of the mass of both its neighbours, es: Ninguna planta tiene una pequeña fracción de la masa de sus dos vecinas}
    applies: >-
      (method in ("modal", "time_history") or method == "simplified" and low_rise)
      and not given(building.M) and row(storeys) != count(storeys)
    guard: m >= 15 % * min(previous(m, storeys, next(m, storeys, m)), next(m, storeys, m))
    says:
      en: This floor has only {m}, and those beside it at least {min(previous(m, storeys, next(m, storeys, m)), next(m, storeys, m))}. Unless it is a small mezzanine, a digit is missing.
      es: Esta planta tiene solo {m}, y sus vecinas al menos {min(previous(m, storeys, next(m, storeys, m)), next(m, storeys, m))}. Si no es una entreplanta pequeña, falta una cifra.
    examples:
      - {given: {method: modal, storeys: [{m: 300 t}, {m: 30 t}, {m: 200 t}, {m: 10 t}]}, expect: {status: computed}}
      - {given: {method: modal, storeys: [{m: 300 t}, {m: 29.8 t}, {m: 200 t}]}, expect: {status: doubtful}}
      - {given: {method: modal, storeys: [{m: 29.8 t}, {m: 200 t}]}, expect: {status: doubtful}}

  # Light roofs and penthouses are common. So the roof is doubted only on full columns, and where the check rests on it.
  - id: light-roof-decides-nothing
    refs: ["3.2", "3.8"]
    topic: {en: Masses and directions, es: Masas y direcciones}
    title: {en: The second-order check does not rest on a very light roof, es: La comprobación de segundo orden no depende de una cubierta muy ligera}
    applies: >-
      method in ("modal", "simplified") and not given(building.M) and not second_order_analysed
      and row(storeys) == count(storeys) and all(given(k), storeys)
      and m < 15 % * previous(m, storeys, m) and k >= 50 % * previous(k, storeys, k)
      and theta_max < 0.10
    guard: all(theta * (1 + 9 * last(P, storeys) / P_above) < 0.10, storeys)
    says:
      en: The roof has only {m} on a storey about as stiff as the one below. If a digit is missing, the stability index reaches 0.10.
      es: La cubierta tiene solo {m} sobre una planta casi tan rígida como la inferior. Si falta una cifra, el índice de estabilidad llega a 0,10.
    examples:
      - given: {method: modal, storeys: [&floor {m: 100 t, k: 100 MN/m, P: 900 kN, theta: 0.0525}, &roof {m: 14.9 t, k: 50.2 MN/m, P: 100 kN, theta: 0.005}]}
        expect: {status: computed}
      - {given: {method: modal, storeys: [{<<: *floor, theta: 0.0528}, *roof]}, expect: {status: doubtful}}
      - {given: {method: modal, storeys: [{<<: *floor, theta: 0.099}, *roof]}, expect: {status: doubtful}}
      - {given: {method: modal, storeys: [{<<: *floor, theta: 0.101}, *roof]}, expect: {status: not_applicable}}
      - {given: {method: modal, storeys: [*floor, {<<: *roof, m: 15.1 t}]}, expect: {status: not_applicable}}
      - {given: {method: modal, storeys: [*floor, {<<: *roof, k: 49.8 MN/m}]}, expect: {status: not_applicable}}

  - id: centre-of-the-frames
    refs: ["3.5.1", "3.6.2.1"]
    scope: building
    title: {en: Centre of stiffness of the frames that are listed, es: Centro de rigidez de los pórticos relacionados}
    applies: method != "none" and has(frames)
    defines:
      x_frames: sum(frames.k * frames.x, frames) / sum(frames.k, frames)
    examples:
      - {given: {frames: [{x: -10 m, k: 3}, {x: 10 m, k: 1}]}, expect: {x_frames: -5 m}}

  # The 5 % leaves room for a centre of mass that is off the centre of the plan.
  - id: eccentricity-fits-the-frames
    refs: ["3.5.1", "3.6.2.1"]
    scope: building
    title: {en: The declared eccentricity is that of the frames, es: La excentricidad declarada es la de los pórticos}
    applies: method != "none" and has(frames) and known(x_frames) and known(eccentricity) and eccentricity < 10 %
    guard: abs(x_frames) <= (eccentricity + 5 %) * (largest(frames.x, frames) - smallest(frames.x, frames))
    says:
      en: The eccentricity is declared as {eccentricity}, but the frames have their centre of stiffness at {x_frames}, in a width of {largest(frames.x, frames) - smallest(frames.x, frames)}.
      es: Se declara una excentricidad de {eccentricity}, pero los pórticos tienen su centro de rigidez en {x_frames}, en una anchura de {largest(frames.x, frames) - smallest(frames.x, frames)}.
    examples:
      - {given: &offset {method: modal, eccentricity: 3 %, x_frames: -1.599 m, frames: [{x: -10 m}, {x: 10 m}]}, expect: {status: computed}}
      - {given: {<<: *offset, x_frames: 1.61 m}, expect: {status: doubtful}}
      - {given: {<<: *offset, eccentricity: 9.9 %}, expect: {status: computed}}
      - {given: {<<: *offset, eccentricity: 10 %}, expect: {status: not_applicable}}
