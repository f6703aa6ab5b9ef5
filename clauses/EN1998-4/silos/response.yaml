code: EN1998-4
scope: silo
topic: {en: Base shear and moments, es: Cortante y momentos en la base}
basis: text
clauses:
  - id: silo-types
    refs: ["3.1(1)"]
    kind: informative
    title:
      en: On the ground the shell governs; in an elevated silo, the support
      es: Sobre el terreno manda la lámina; en un silo elevado, el soporte

  - id: solid-properties
    refs: ["3.1(2)"]
    kind: requirement
    title:
      en: The solid's properties come from tests or EN 1991-4, with the upper unit weight
      es: Las propiedades del sólido salen de ensayos o de la EN 1991-4, con el peso específico superior

  - id: equivalent-surface
    refs: ["3.1(4)"]
    kind: requirement
    title: {en: The level of the solid agrees with the mass taken for it, es: El nivel del sólido concuerda con la masa que se le atribuye}

  - id: silo-model
    refs: ["3.3(2)", "3.3(1)"]
    kind: requirement
    title: {en: "The model reflects the structure, the solid and the soil", es: "El modelo refleja la estructura, el sólido y el suelo"}
    topic: {en: Analysis, es: Análisis}

  - id: silo-non-linear-justified
    refs: ["3.3(3)"]
    kind: requirement
    title:
      en: Leaving the elastic analysis of shell and support is justified
      es: Se justifica apartarse del análisis elástico de lámina y soporte
    applies: project.analysis in ("pushover", "time_history")
    topic: {en: Analysis, es: Análisis}

  - id: effective-mass
    refs: ["3.3(4)"]
    title: {en: Mass of the solid that moves with the shell, es: Masa del sólido que se mueve con la lámina}
    defines:
      m_eff: 0.8 * m
    examples:
      - {given: {m: 500 t}, expect: {m_eff: 400 t}}

  - id: silo-acceleration
    refs: ["2.3.1(7)", "2.2(2)"]
    title: {en: Response of the silo as one oscillator, es: Respuesta del silo como oscilador simple}
    defines:
      alpha:
        - {when: q == 1, then: "site.Se(T, xi) / g"}
        - {when: q > 1, then: "site.Sd(T, q) / g"}
    examples:
      - given: &site {site.a_g: 0.2 g, site.ground_type: B, site.spectrum_type: 1, T: 0.3 s, xi: 5 %, q: 1}
        expect: {alpha: 0.6}
      - {given: {<<: *site, q: 1.01}, expect: {alpha: 0.59406}}

  - id: silo-base-forces
    refs: ["3.3(4)"]
    title: {en: Shear and moment on the foundation, es: Cortante y momento sobre la cimentación}
    basis: derived
    assumption:
      en: Silo and solid share one acceleration, without rotational inertia. Give silo.Q and silo.M_base from a finer model.
      es: Silo y sólido tienen una misma aceleración, sin inercia de rotación. Dé silo.Q y silo.M_base si tiene un modelo más fino.
    defines:
      Q: alpha * g * (m_eff + m_empty)
      M_base: alpha * g * (m_eff * h_m + m_empty * h_empty)
    examples:
      - given: {alpha: 0.5, m_eff: 400 t, m_empty: 50 t, h_m: 10 m, h_empty: 8 m}
        expect: {Q: 2207.25 kN, M_base: 21582 kN*m}

  - id: silo-damage-limitation-acceleration
    refs: ["2.2(3)"]
    title: {en: Response of the silo for damage limitation, es: Respuesta del silo para la limitación de daños}
    applies: project.damage_limitation != "neither"
    topic: {en: Damage limitation, es: Limitación de daños}
    defines:
      alpha_DL: project.nu * site.Se(T, xi_DL) / g
    examples:
      - {given: {<<: *site, project.nu: 0.5, xi_DL: 2 %}, expect: {alpha_DL: 0.35857}}

  - id: silo-serviceability
    refs: ["3.5.1(1)"]
    kind: requirement
    title:
      en: The silo meets its serviceability checks in the lesser earthquake
      es: El silo cumple sus comprobaciones de servicio con el sismo menor
    applies: project.damage_limitation != "neither"
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: silo-steel-shell
    refs: ["3.5.2.2(1)"]
    covers: [wall_strength, buckling, shear_buckling]
    kind: requirement
    title:
      en: The shell resists yielding, shear buckling and elephant's foot buckling
      es: La lámina resiste la plastificación, el pandeo por cortante y la pata de elefante
    applies: material == "steel"
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}

  - id: silo-concrete-shell
    refs: ["3.5.2.2(1)"]
    covers: wall_strength
    kind: requirement
    title: {en: "The wall resists bending with axial force, and shear", es: La pared resiste la flexión compuesta y el cortante}
    applies: material != "steel"
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}

  - id: silo-shell-resistances
    refs: ["3.5.2.2(2)"]
    kind: requirement
    title: {en: Resistances are those of the steel and concrete codes, es: Las resistencias son las de las normas de acero y de hormigón}
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}
