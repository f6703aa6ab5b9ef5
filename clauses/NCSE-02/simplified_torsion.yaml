code: NCSE-02
scope: building
topic: {en: Simplified method, es: Método simplificado}
basis: secondary
applies: building.method == "simplified"
clauses:
  - id: torsion-factor-scope
    refs: ["3.7.5"]
    title: {en: The torsion factor is for regular buildings of small eccentricity, es: El coeficiente de torsión es para edificios regulares y poco excéntricos}
    defines:
      even_layout: regular and eccentricity < 10 %
    examples:
      - {given: {regular: true, eccentricity: 9.9 %}, expect: {even_layout: true}}
      - {given: {regular: true, eccentricity: 10 %}, expect: {even_layout: false}}
      - {given: {regular: false}, expect: {even_layout: false}}

  - id: frame-shares
    refs: ["3.7.4"]
    scope: frames
    title: {en: Frames share each force by their stiffness, es: Los pórticos se reparten cada fuerza según su rigidez}
    applies: has(frames)
    defines:
      share: k / sum(k, frames)
    examples:
      - {given: {frames: [{k: 1}, {k: 2}, {k: 1}]}, expect: {share: [25 %, 50 %, 25 %]}}

  - id: outermost-frames
    refs: ["3.7.5"]
    title: {en: Distance between the outermost frames, es: Distancia entre los pórticos extremos}
    applies: has(frames) and even_layout
    valid: smallest(frames.x, frames) < 0 m < largest(frames.x, frames)
    outside:
      en: Measure x from the centre of the building and list the frames on both sides
      es: Mida x desde el centro del edificio e incluya los pórticos de ambos lados
    defines:
      L_e: largest(frames.x, frames) - smallest(frames.x, frames)
    examples:
      - {given: {frames: [{x: -9 m}, {x: 0 m}, {x: 11 m}]}, expect: {L_e: 20 m}}
      - {given: {frames: [{x: 0 m}, {x: 20 m}]}, expect: {L_e: out_of_range}}

  - id: centre-of-stiffness
    refs: ["3.7.5"]
    title: {en: Centre of stiffness of the frames, es: Centro de rigidez de los pórticos}
    basis: derived
    applies: has(frames) and even_layout
    defines:
      x_stiffness: sum(frames.share * frames.x, frames)
    examples:
      - {given: {method: simplified, regular: true, eccentricity: 1 %, frames: [{x: -10 m, k: 3}, {x: 10 m, k: 1}]}, expect: {x_stiffness: -5 m}}

  - id: torsion-factor
    refs: ["3.7.5"]
    scope: frames
    title: {en: Factor on each frame for accidental torsion, es: Coeficiente de cada pórtico por torsión accidental}
    applies: has(frames) and even_layout
    valid: abs(x_stiffness) < 10 % * L_e
    outside:
      en: The frames are not evenly spread. Give frames.gamma_a from a study of the torsion
      es: Los pórticos no se reparten con uniformidad. Dé frames.gamma_a según un estudio de la torsión
    defines:
      gamma_a: 1 + 0.6 * abs(x) / L_e
    examples:
      - given: {L_e: 20 m, x_stiffness: 1.99 m, frames: [{x: -10 m}, {x: 0 m}, {x: 5 m}]}
        expect: {gamma_a: [1.3, 1, 1.15]}
      - given: {method: simplified, regular: true, eccentricity: 1 %, frames: [{x: -10 m, k: 3}, {x: 10 m, k: 2}]}
        expect: {gamma_a: [out_of_range, out_of_range]}

  - id: torsion-of-a-rigid-floor
    refs: ["3.7.5", "3.2"]
    title: {en: Eccentricity and torsional stiffness of a rigid floor, es: Excentricidad y rigidez a torsión de un forjado rígido}
    basis: derived
    applies: has(frames) and even_layout
    assumption:
      en: To test the torsion factor, the frames across the action are taken to double the torsional stiffness.
      es: Para contrastar el coeficiente de torsión, se supone que los pórticos transversales duplican la rigidez a torsión.
    defines:
      e_t: max(abs(x_stiffness), eccentricity * L_e) + L_e / 20
      r_t2: 2 * sum(frames.share * (frames.x - x_stiffness)**2, frames)
    examples:
      - given: &core {method: simplified, regular: true, eccentricity: 3 %, frames: [{x: -10 m, k: 1}, {x: 2 m, k: 2}, {x: 10 m, k: 1}]}
        expect: {e_t: 2 m, r_t2: 102 m2}
      - {given: {<<: *core, eccentricity: 6 %}, expect: {e_t: 2.2 m}}

  - id: rigid-floor-factor
    refs: ["3.7.5", "3.2"]
    scope: frames
    title: {en: Torsion factor that a rigid floor gives each frame, es: Coeficiente de torsión que un forjado rígido da a cada pórtico}
    basis: derived
    applies: has(frames) and even_layout
    defines:
      gamma_floor: 1 + e_t * abs(x - x_stiffness) / r_t2
    examples:
      - {given: *core, expect: {gamma_floor: [1.2157, 1.0196, 1.1765]}}

  - id: torsion-factor-covers-the-floor
    refs: ["3.7.5"]
    scope: frames
    title: {en: No core leaves the outer frames more torsion than the factor gives, es: Ningún núcleo deja a los pórticos extremos más torsión que la del coeficiente}
    basis: derived
    applies: has(frames) and even_layout and known(gamma_a) and known(gamma_floor)
    guard: gamma_floor <= 1.05 * gamma_a
    says:
      en: The frame at {x} takes a torsion factor of {gamma_a}, but the stiffness is so concentrated that a rigid floor gives it {gamma_floor}.
      es: El pórtico en {x} toma un coeficiente de torsión de {gamma_a}, pero la rigidez está tan concentrada que un forjado rígido le da {gamma_floor}.
    examples:
      - {given: {gamma_a: 1.3, gamma_floor: 1.364}, expect: {status: computed}}
      - {given: {gamma_a: 1.3, gamma_floor: 1.366}, expect: {status: doubtful}}

  - id: frame-forces
    refs: ["3.7.4", "3.7.5"]
    scope: storey_frames
    title: {en: Force on each frame at each floor, es: Fuerza sobre cada pórtico en cada planta}
    applies: has(frames)
    defines:
      f: gamma_a * share * F
    examples:
      - {given: {frames: [{gamma_a: 1.3, share: 25 %}], F: 400 kN}, expect: {f: 130 kN}}

  - id: frame-forces-elsewhere
    refs: ["3.7.4", "3.7.5"]
    kind: requirement
    title:
      en: With no table of frames, the forces are shared out and increased for torsion in a separate calculation
      es: Sin tabla de pórticos, las fuerzas se reparten y se mayoran por torsión en un cálculo aparte
    applies: not has(frames)
    covers: torsion
    examples:
      - {given: {method: simplified}, expect: {status: manual}}
      - {given: {frames: [{x: 0 m}]}, expect: {status: not_applicable}}

  - id: even-layout
    refs: ["3.7.5"]
    kind: requirement
    title:
      en: Supports and masses are spread evenly enough for the torsion factor to stand for the added eccentricity
      es: Soportes y masas se reparten con la uniformidad necesaria para que el coeficiente de torsión supla la excentricidad adicional
    applies: even_layout
    covers: torsion
    examples:
      - {given: {method: simplified, regular: true, eccentricity: 9.9 %}, expect: {status: manual}}
      - {given: {method: simplified, eccentricity: 10 %}, expect: {status: not_applicable}}

  - id: torsion-study
    refs: ["3.7.5"]
    kind: requirement
    title: {en: An irregular or eccentric building needs a study of its torsion, es: Un edificio irregular o excéntrico necesita un estudio de su torsión}
    applies: not even_layout
    covers: torsion
    examples:
      - {given: {method: simplified, regular: true, eccentricity: 10 %}, expect: {status: manual}}
      - {given: {method: simplified, regular: true, eccentricity: 9.9 %}, expect: {status: not_applicable}}
