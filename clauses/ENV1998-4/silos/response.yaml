code: ENV1998-4
scope: silo
topic: {en: Base shear and moments, es: Cortante y momentos en la base}
basis: text
clauses:
  - id: silo-no-inelastic-study-by-default
    refs: ["1.4.2(1)"]
    title:
      en: There is no study of dissipation unless the design says so
      es: No hay estudio de la disipación salvo que el proyecto lo indique
    applies: q > 1
    topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
    defines: {inelastic_analysis: false}
    examples:
      - {given: {q: 1.01}, expect: {inelastic_analysis: false}}

  - id: silo-q
    refs: ["1.4.2(1)", "2.3(3)"]
    rule_of_choice: true
    title: {en: "The response is elastic, with q = 1", es: "La respuesta es elástica, con q = 1"}
    applies: not (q > 1 and inelastic_analysis)
    topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
    check: q <= 1
    examples:
      - {given: {q: 1, inelastic_analysis: true}, expect: {status: pass}}
      - {given: {q: 1.01}, expect: {status: fail}}
      - {given: {q: 1.01, inelastic_analysis: true}, expect: {status: not_applicable}}

  - id: silo-dissipation-shown
    refs: ["1.4.2(1)", "2.3(3)"]
    kind: requirement
    title:
      en: The sources of dissipation are named, quantified and detailed for
      es: Las fuentes de disipación se identifican, se cuantifican y se detallan
    applies: q > 1 and inelastic_analysis
    topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
    examples:
      - {given: {q: 1.01, inelastic_analysis: true}, expect: {status: manual}}

  - id: silo-model
    refs: ["2.3(1)"]
    same_as: EN1998-4/silo-model
    topic: {en: Analysis, es: Análisis}

  - id: effective-mass
    refs: ["2.3(2)"]
    title: {en: All the solid moves with the shell, es: Todo el sólido se mueve con la lámina}
    defines: {m_eff: m}
    examples:
      - {given: {m: 500 t}, expect: {m_eff: 500 t}}

  - id: silo-acceleration
    refs: ["1.4.2(2)"]
    same_as: EN1998-4/silo-acceleration

  - id: silo-base-forces
    refs: ["2.3(2)"]
    same_as: EN1998-4/silo-base-forces
    basis: derived
    assumption:
      en: Silo and solid share one acceleration, without rotational inertia. Give silo.Q and silo.M_base from a finer model.
      es: Silo y sólido tienen una misma aceleración, sin inercia de rotación. Dé silo.Q y silo.M_base si tiene un modelo más fino.

  - id: silo-serviceability
    refs: ["2.4.1(1)"]
    kind: requirement
    title:
      en: The silo meets the serviceability checks of ENV 1992-4 or ENV 1993-4
      es: El silo cumple las comprobaciones de servicio de la ENV 1992-4 o la ENV 1993-4
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: silo-buckling-in-service
    refs: ["2.4.1(2)"]
    kind: informative
    title:
      en: The ultimate buckling checks cover serviceability too
      es: Las comprobaciones de pandeo en estado último cubren también el servicio
    applies: material == "steel"
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: silo-shell
    refs: ["2.4.2.2"]
    covers: [wall_strength, buckling, shear_buckling]
    kind: requirement
    title:
      en: The shell resists every mode of failure, with its non-seismic resistances
      es: La lámina resiste todos los modos de fallo, con sus resistencias no sísmicas
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}
