code: EN1998-4
scope: pipeline
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: text
applies: placement == "above_ground"
clauses:
  - id: pipeline-dissipation
    refs: ["5.5(1)"]
    kind: informative
    title: {en: "Welded steel aside, only the supports can dissipate energy", es: "Salvo con acero soldado, solo los apoyos pueden disipar energía"}

  - id: pipeline-support-behaviour-factor
    refs: ["5.5(2)"]
    kind: informative
    title: {en: Supporting structures may take q from EN 1998-1 or EN 1998-2, es: Las estructuras de apoyo pueden tomar q de la EN 1998-1 o la EN 1998-2}
    applies: not base_isolated

  - id: pipeline-slenderness
    refs: ["5.5(3)"]
    title: {en: Radius over wall thickness, es: Cociente entre el radio y el espesor}
    applies: material == "welded_steel" and not base_isolated
    valid: t < r
    defines:
      slenderness: r / t
    examples:
      - {given: {r: 400 mm, t: 10 mm}, expect: {slenderness: 40}}
      - {given: {r: 400 mm, t: 400 mm}, expect: {slenderness: out_of_range}}

  - id: pipeline-behaviour-factor-limit
    refs: ["5.5(3)"]
    title: {en: Largest behaviour factor of a pipeline, es: Máximo coeficiente de comportamiento de una tubería}
    defines:
      q_max:
        - {when: not base_isolated and material == "welded_steel" and slenderness < 50, then: 3.0}
        - {when: not base_isolated and material == "welded_steel" and 50 <= slenderness < 100, then: 2.0}
        - {otherwise: 1.5}
    examples:
      - {given: {base_isolated: true}, expect: {q_max: 1.5}}
      - {given: {material: reinforced_concrete}, expect: {q_max: 1.5}}
      - {given: {base_isolated: false, material: welded_steel, slenderness: 49.5}, expect: {q_max: 3}}
      - {given: {base_isolated: false, material: welded_steel, slenderness: 50}, expect: {q_max: 2}}
      - {given: {base_isolated: false, material: welded_steel, slenderness: 99}, expect: {q_max: 2}}
      - {given: {base_isolated: false, material: welded_steel, slenderness: 100}, expect: {q_max: 1.5}}

  - id: pipeline-behaviour-factor
    refs: ["5.5(3)"]
    rule_of_choice: true
    title: {en: The pipeline's behaviour factor is within its limit, es: El coeficiente de comportamiento de la tubería no supera su límite}
    check: q <= q_max
    examples:
      - {given: {q: 2, q_max: 2}, expect: {status: pass, utilisation: 1}}
      - {given: {q: 2.02, q_max: 2}, expect: {status: fail}}
      - {given: {placement: buried}, expect: {status: not_applicable}}

  - id: pipeline-dissipation-shown
    refs: ["2.4(2)"]
    kind: requirement
    title:
      en: For q above 1.5, the pipeline's sources of dissipation are quantified and detailed for
      es: Con q mayor que 1,5, las fuentes de disipación de la tubería se cuantifican y se detallan
    applies: q > 1.5
    examples:
      - {given: {q: 1.5}, expect: {status: not_applicable}}
      - {given: {q: 1.52}, expect: {status: manual}}

  - id: pipeline-isolated-behaviour-factor
    refs: ["2.4(3)"]
    rule_of_choice: true
    title: {en: An isolated pipeline has a low behaviour factor, es: Una tubería aislada tiene un coeficiente de comportamiento bajo}
    applies: base_isolated
    check: q <= 1.5
    examples:
      - {given: {q: 1.5}, expect: {status: pass, utilisation: 1}}
      - {given: {q: 1.52}, expect: {status: fail}}

  - id: pipeline-isolators
    refs: ["2.4(4)"]
    covers: isolators
    kind: requirement
    title: {en: The pipeline's isolators and all below them are designed with q = 1, es: Los aisladores de la tubería y lo que queda bajo ellos se calculan con q = 1}
    applies: base_isolated

  - id: pipeline-support-factor
    refs: ["5.5(4)"]
    title: {en: Factor on the seismic effects in the supports, es: Factor de los efectos sísmicos en los apoyos}
    defines:
      support_factor: (1 + q) / 2
    examples:
      - {given: {q: 3}, expect: {support_factor: 2}}

  - id: pipeline-support-factor-used
    refs: ["5.5(4)"]
    title: {en: "Without isolation, the supports take that factor", es: "Sin aislamiento, los apoyos toman ese factor"}
    applies: not base_isolated
    defines:
      support_factor_used: support_factor
    examples:
      - {given: {support_factor: 1.25}, expect: {support_factor_used: 1.25}}

  - id: pipeline-support-factor-with-isolation
    refs: ["2.4(4)"]
    basis: derived
    title: {en: Supports below isolators get no benefit from q, es: Los apoyos bajo aisladores no se benefician de q}
    applies: base_isolated
    assumption:
      en: The supports lie below the isolators. Multiplying by q restores the effects for q = 1.
      es: Los apoyos quedan bajo los aisladores. Al multiplicar por q se recuperan los efectos con q = 1.
    defines:
      support_factor_used: q
    examples:
      - {given: {q: 1.5}, expect: {support_factor_used: 1.5}}
