code: NCSE-02
scope: building
topic: {en: Second-order effects, es: Efectos de segundo orden}
basis: secondary
applies: method != "none"
clauses:
  - id: stability-index
    refs: ["3.8"]
    scope: storeys
    title: {en: Second-order over first-order moment in each storey, es: Cociente entre los momentos de segundo y primer orden de cada planta}
    defines:
      P_above: sum_from(P, storeys)
      theta: P_above * d / (V * h)
    examples:
      - given: {storeys: [{P: 3000 kN, d: 12 mm, V: 500 kN, h: 4 m}, {P: 2000 kN, d: 9 mm, V: 300 kN, h: 3 m}]}
        expect: {P_above: [5000 kN, 2000 kN], theta: [0.03, 0.02]}

  - id: worst-stability-index
    refs: ["3.8"]
    title: {en: Stability index of the worst storey, es: Índice de estabilidad de la peor planta}
    defines:
      theta_max: largest(storeys.theta, storeys)
    examples:
      - {given: {storeys: [{theta: 0.02}, {theta: 0.03}]}, expect: {theta_max: 0.03}}

  - id: first-order-analysis
    refs: ["3.8"]
    title: {en: The analysis is of first order unless the design says otherwise, es: El cálculo es de primer orden salvo que el proyecto diga otra cosa}
    defines: {second_order_analysed: false}
    examples:
      - {expect: {second_order_analysed: false}}

  - id: second-order-negligible
    refs: ["3.8"]
    title: {en: Second-order effects may be neglected, es: Pueden despreciarse los efectos de segundo orden}
    applies: not second_order_analysed
    covers: second_order
    check: theta_max < 0.10 or u_peak <= 0.002 * H
    examples:
      - {given: {theta_max: 0.099, u_peak: 50 mm, H: 10 m}, expect: {status: pass, utilisation: 0.99}}
      - {given: {theta_max: 0.2, u_peak: 20 mm, H: 10 m}, expect: {status: pass, utilisation: 1}}
      - {given: {theta_max: 0.1, u_peak: 20.2 mm, H: 10 m}, expect: {status: fail}}
      - {given: {second_order_analysed: true}, expect: {status: not_applicable}}

  - id: second-order-analysis
    refs: ["3.8"]
    kind: requirement
    title:
      en: A separate analysis adds the second-order effects to these results
      es: Un cálculo aparte añade a estos resultados los efectos de segundo orden
    applies: second_order_analysed
    covers: second_order
    says:
      en: The stability index reaches {theta_max}.
      es: El índice de estabilidad llega a {theta_max}.

  - id: elastic-stability-index
    refs: ["3.8"]
    basis: derived
    title: {en: Weight over the buckling load of the worst storey, es: Cociente entre el peso y la carga de pandeo de la peor planta}
    defines:
      theta_elastic:
        - {when: method == "time_history" and not known(mu), then: theta_max}
        - {otherwise: theta_max / mu}
    examples:
      - {given: {method: modal, theta_max: 0.6, mu: 3}, expect: {theta_elastic: 0.2}}
      - {given: {method: time_history, theta_max: 0.6}, expect: {theta_elastic: 0.6}}

  - id: storeys-stand
    refs: ["3.8"]
    basis: derived
    title: {en: No storey buckles under the weight that it carries, es: Ninguna planta pandea bajo el peso que soporta}
    covers: stability
    check: theta_elastic < 1
    says:
      en: A storey carries {theta_elastic} times the weight that buckles it, which no second-order analysis can mend.
      es: Una planta soporta {theta_elastic} veces el peso que la hace pandear, y ningún cálculo en segundo orden lo remedia.
    examples:
      - {given: {theta_elastic: 0.99}, expect: {status: pass, utilisation: 0.99}}
      - {given: {theta_elastic: 1}, expect: {status: fail}}

  # NCSE-02 sets no upper limit. This one is recalled from EN 1998-1 4.4.2.2(4).
  - id: stability-index-is-moderate
    refs: ["3.8"]
    basis: unconfirmed
    title: {en: The second-order effects are moderate, es: Los efectos de segundo orden son moderados}
    applies: known(theta_max) and (second_order_analysed or u_peak <= 0.002 * H)
    guard: theta_max <= 0.3
    says:
      en: The stability index is {theta_max}, but above 0.3 a storey that yields may never come back.
      es: El índice de estabilidad es {theta_max}, pero por encima de 0,3 una planta que plastifica puede no recuperarse.
    examples:
      - {given: {theta_max: 0.3, second_order_analysed: true}, expect: {status: computed}}
      - {given: {theta_max: 0.303, u_peak: 20 mm, H: 10 m}, expect: {status: doubtful}}
      - {given: {method: modal, theta_max: 0.303, u_peak: 20.2 mm, H: 10 m}, expect: {status: not_applicable}}
