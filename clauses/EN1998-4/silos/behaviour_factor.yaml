code: EN1998-4
scope: silo
topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
basis: text
clauses:
  - id: silo-isolated-q-limit
    refs: ["2.4(3)"]
    title: {en: Limit on q with seismic isolation, es: Límite de q con aislamiento sísmico}
    applies: base_isolated
    defines: {q_max: 1.5}
    examples:
      - expect: {q_max: 1.5}

  - id: silo-isolated-q
    refs: ["2.4(3)"]
    rule_of_choice: true
    title: {en: q is within the limit for an isolated structure, es: q no supera el límite de una estructura aislada}
    applies: base_isolated
    check: q <= q_max
    examples:
      - {given: {base_isolated: true, q: 1.5}, expect: {status: pass, utilisation: 1}}
      - {given: {base_isolated: true, q: 1.51}, expect: {status: fail}}

  - id: silo-isolators-elastic
    refs: ["2.4(4)"]
    covers: isolators
    kind: requirement
    title:
      en: The isolators and all below them are designed with q = 1
      es: Los aisladores y todo lo que hay bajo ellos se calculan con q = 1
    applies: base_isolated

  - id: silo-dissipation-shown
    refs: ["2.4(2)"]
    kind: requirement
    title:
      en: The sources of dissipation are named, quantified and detailed for
      es: Las fuentes de disipación se identifican, se cuantifican y se detallan
    applies: q > 1.5
    examples:
      - {given: {q: 1.5}, expect: {status: not_applicable}}
      - {given: {q: 1.51}, expect: {status: manual}}

  - id: silo-low-ductility-by-default
    refs: ["3.4(1)"]
    title:
      en: The support is of low ductility unless the design says otherwise
      es: El soporte es de ductilidad baja salvo que el proyecto diga otra cosa
    applies: support == "elevated" and not base_isolated
    defines: {ductility_class: DCL}
    examples:
      - expect: {ductility_class: DCL}

  - id: silo-low-ductility-q-limit
    refs: ["3.4(2)"]
    title: {en: Limit on q for low dissipation, es: Límite de q con poca disipación}
    applies: not base_isolated and (support == "ground" or ductility_class == "DCL")
    defines: {q_max: 1.5}
    examples:
      - expect: {q_max: 1.5}

  - id: silo-on-ground-q
    refs: ["3.4(3)", "3.4(2)"]
    rule_of_choice: true
    title: {en: A silo on the ground keeps to the q of low dissipation, es: Un silo sobre el terreno no supera el q de baja disipación}
    applies: not base_isolated and support == "ground"
    check: q <= q_max
    examples:
      - {given: {base_isolated: false, support: ground, q: 1.5}, expect: {status: pass, utilisation: 1}}
      - {given: {base_isolated: false, support: ground, ductility_class: DCH, q_system: 4, q: 1.51}, expect: {status: fail}}

  - id: silo-low-ductility-q
    refs: ["3.4(2)"]
    rule_of_choice: true
    title: {en: A support of low ductility keeps to its q, es: Un soporte de ductilidad baja no supera su límite de q}
    applies: not base_isolated and support == "elevated" and ductility_class == "DCL"
    check: q <= q_max
    examples:
      - {given: {base_isolated: false, support: elevated, q: 1.5}, expect: {status: pass, utilisation: 1}}
      - {given: {base_isolated: false, support: elevated, q: 1.51}, expect: {status: fail}}

  - id: silo-low-ductility-details
    refs: ["3.4(2)"]
    kind: requirement
    title:
      en: Materials, resistances and details meet class DCL of EN 1998-1
      es: Materiales, resistencias y detalles cumplen la clase DCL de la EN 1998-1
    applies: not base_isolated and (support == "ground" or ductility_class == "DCL")

  - id: silo-dissipative-support
    refs: ["3.4(4)"]
    kind: requirement
    title:
      en: The support meets the rules of EN 1998-1 for its ductility class
      es: El soporte cumple las reglas de la EN 1998-1 para su clase de ductilidad
    applies: not base_isolated and support == "elevated" and ductility_class != "DCL"

  - id: silo-dissipative-q-limit
    refs: ["3.4(5)"]
    title: {en: Limit on q by the type of dissipative support, es: Límite de q según el tipo de soporte disipativo}
    applies: not base_isolated and support == "elevated" and ductility_class != "DCL"
    defines:
      q_max:
        - {when: support_structure == "skirt", then: q_system}
        - {otherwise: 0.7 * q_system}
    examples:
      - {given: {support_structure: skirt, q_system: 2}, expect: {q_max: 2}}
      - {given: {support_structure: braced_frame, q_system: 4}, expect: {q_max: 2.8}}

  - id: silo-dissipative-q
    refs: ["3.4(5)"]
    rule_of_choice: true
    title: {en: q is within the limit for the dissipative support, es: q no supera el límite del soporte disipativo}
    applies: not base_isolated and support == "elevated" and ductility_class != "DCL"
    check: q <= q_max
    examples:
      - {given: {q_max: 2.8, q: 2.8}, expect: {status: pass, utilisation: 1}}
      - {given: {q_max: 2.8, q: 2.81}, expect: {status: fail}}
