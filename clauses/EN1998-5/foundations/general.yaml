code: EN1998-5
scope: footing
topic: {en: "Foundations: general rules", es: "Cimentaciones: reglas generales"}
basis: text
clauses:
  - id: foundation-requirements
    refs: ["5.1(1)"]
    kind: requirement
    scope: project
    title:
      en: The foundation meets EN 1997-1, and the ground carries its forces with deformations that the structure can accept
      es: La cimentación cumple EN 1997-1 y el terreno recibe sus esfuerzos con deformaciones admisibles para la estructura
    applies: &founded has(footing) or has(pile)
    covers: [footing.settlement, footing.strength, pile.axial]

  - id: foundation-soil-properties
    refs: ["5.1(2)"]
    kind: requirement
    scope: project
    title:
      en: Soil properties reflect the strain level, cyclic loading and any improvement or replacement
      es: Las propiedades del suelo reflejan el nivel de deformación, la carga cíclica y su posible mejora o sustitución
    applies: *founded

  - id: other-resistance-factors
    refs: ["5.1(3)"]
    kind: informative
    scope: project
    title: {en: Other factors may be used if they are equally safe, es: Pueden usarse otros coeficientes si dan la misma seguridad}
    applies: *founded

  - id: mixed-foundations
    refs: ["5.2(1)"]
    kind: requirement
    scope: project
    title:
      en: Piles and footings under one dynamic unit need a specific study, except for bridges and pipelines
      es: Mezclar pilotes y zapatas en una misma unidad dinámica exige un estudio específico, salvo en puentes y tuberías
    applies: has(footing) and has(pile) and not has(pipeline)

  - id: foundation-stiffness
    refs: ["5.2(2)"]
    kind: requirement
    scope: project
    title:
      en: The foundation is stiff enough to spread local loads and to cope with relative horizontal movement
      es: La cimentación es lo bastante rígida para repartir las cargas locales y asumir movimientos horizontales relativos
    applies: *founded

  - id: least-acceleration-at-depth
    refs: ["5.2(2)"]
    kind: parameter
    title: {en: Floor on the reduction of acceleration with depth, es: Límite de la reducción de la aceleración con la profundidad}
    defines: {p: 0.65}
    examples:
      - expect: {p: 0.65}

  - id: no-reduction-with-depth
    refs: ["5.2(2)"]
    title: {en: "Without a study, the motion does not decrease with depth", es: "Sin un estudio, el movimiento no disminuye con la profundidad"}
    defines: {depth_factor: 1}
    examples:
      - expect: {depth_factor: 1}

  - id: acceleration-at-depth
    refs: ["5.2(2)"]
    title: {en: Peak acceleration at the depth of the footing, es: Aceleración máxima a la cota de la zapata}
    defines:
      a_h: max(depth_factor, p) * site.a_max
    examples:
      - {given: {site.a_g: 2 m/s2, site.S: 1.2, depth_factor: 0.8}, expect: {a_h: 1.92 m/s2}}
      - {given: {site.a_g: 2 m/s2, site.S: 1.2, depth_factor: 0.5}, expect: {a_h: 1.56 m/s2}}
      - {given: {site.a_g: 2 m/s2, site.S: 1.2, site.S_T: 1.25}, expect: {a_h: 3 m/s2}}

  - id: reduction-with-depth
    refs: ["5.2(2)"]
    title: {en: The reduction with depth stays within its limit, es: La reducción con la profundidad respeta su límite}
    applies: depth_factor < 1
    rule_of_choice: true
    check: depth_factor >= p
    examples:
      - {given: {depth_factor: 0.65}, expect: {status: pass}}
      - {given: {depth_factor: 0.64}, expect: {status: fail}}
      - {given: {depth_factor: 1}, expect: {status: not_applicable}}

  - id: reduction-with-depth-study
    refs: ["5.2(2)"]
    kind: requirement
    title: {en: A study supports the reduction with depth, es: Un estudio justifica la reducción con la profundidad}
    applies: depth_factor < 1
    examples:
      - {given: {depth_factor: 0.99}, expect: {status: manual}}
      - {given: {depth_factor: 1}, expect: {status: not_applicable}}

  # The design spectrum never falls below 0.2 a_g. Half of that leaves room for mass that does not move with the structure.
  - id: transfer-to-ground
    refs: ["5.3.2(1)"]
    kind: informative
    scope: project
    title:
      en: Forces reach the ground as 5.3.2 sets out, with further rules for piles
      es: Los esfuerzos pasan al terreno como indica 5.3.2, con reglas adicionales para pilotes
    applies: *founded

  - id: transfer-of-shear
    refs: ["5.3.2(2)"]
    kind: requirement
    scope: project
    title:
      en: Only base shear, side shear and earth resistance carry the horizontal force
      es: La fuerza horizontal solo se confía al rozamiento de la base y de los laterales y al empuje resistente
    applies: *founded

  - id: transfer-of-force-and-moment
    refs: ["5.3.2(4)"]
    kind: requirement
    scope: project
    title:
      en: Base pressure carries axial force and moment, helped by side shear only in deep or embedded foundations
      es: La base resiste el axil y el momento; los laterales solo colaboran en cimentaciones profundas o enterradas
    applies: *founded

  - id: shallow-foundations
    refs: ["5.4.1(1)"]
    kind: informative
    title: {en: 5.4.1 covers foundations that bear directly on the ground, es: 5.4.1 trata las cimentaciones apoyadas directamente en el terreno}

  - id: footing-limit-states
    refs: ["5.4.1.1(1)"]
    kind: informative
    title: {en: "Sliding is checked under (6), and bearing capacity under (8)", es: "El deslizamiento se comprueba en (6) y el hundimiento en (8)"}

  - id: footing-both-directions
    refs: ["5.4.1.1(1)"]
    kind: requirement
    title:
      en: The actions are the worst combination, and the checks are repeated for the other direction in plan
      es: Los esfuerzos son los de la combinación pésima, y se repiten las comprobaciones en la otra dirección en planta
    applies: shape == "rectangular" or has(tank) and not tank.axisymmetric or has(silo) and not silo.axisymmetric
    covers: other_direction

  - id: rafts-and-foundation-beams
    refs: ["5.4.1.3(1)"]
    kind: informative
    title:
      en: A raft is checked as one footing, and a grid of beams as a footing at each crossing
      es: Una losa se comprueba como una sola zapata, y un emparrillado como una zapata en cada cruce
    applies: type in ("strip", "raft", "box")

  - id: raft-as-diaphragm
    refs: ["5.4.1.3(2)"]
    kind: requirement
    title:
      en: Where needed, the raft or grid is checked in its own plane as a diaphragm
      es: Si procede, la losa o el emparrillado se comprueba en su plano como diafragma
    applies: type in ("strip", "raft", "box")

  - id: box-foundations
    refs: ["5.4.1.4(1)"]
    kind: informative
    title:
      en: A box follows the rules for rafts, and may count lateral resistance in any soil
      es: Un cajón sigue las reglas de las losas y puede contar con la resistencia lateral en cualquier suelo
    applies: type == "box"
