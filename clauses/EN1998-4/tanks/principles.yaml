code: EN1998-4
scope: tank
topic: {en: Analysis, es: Análisis}
basis: text
clauses:
  - id: tank-compliance
    refs: ["4.1.1(1)"]
    kind: informative
    title:
      en: A tank complies through its verifications and the complementary measures
      es: Un depósito cumple mediante sus comprobaciones y las medidas complementarias
    topic: {en: Scope and principles, es: Campo de aplicación y principios}

  - id: floating-roof
    refs: ["4.1.1(2)"]
    covers: floating_roof
    kind: requirement
    title:
      en: A floating roof, and its impact on the shell, get a study beyond these rules
      es: La cubierta flotante, y su impacto en la pared, se estudian más allá de estas reglas
    applies: material == "steel" and shape == "vertical_cylinder" and support == "ground" and floating_roof
    topic: {en: Scope and principles, es: Campo de aplicación y principios}

  - id: tank-ultimate-conditions
    refs: ["4.1.3(1)"]
    kind: requirement
    title:
      en: Yielding and buckling are confined, strains stay below ultimate, and no failed fitting empties the tank
      es: Plastificación y pandeo quedan acotados, no se agotan los materiales y ningún accesorio roto vacía el depósito
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}

  - id: tank-model
    refs: ["4.3.1(1)"]
    kind: requirement
    title:
      en: The model reflects the structure, the liquid and, where it matters, the soil
      es: El modelo refleja la estructura, el líquido y, si influye, el suelo

  - id: tank-non-linear-justified
    refs: ["4.3.1(2)"]
    kind: requirement
    title: {en: A non-linear response is justified by a suitable method, es: La respuesta no lineal se justifica con un método adecuado}
    applies: project.analysis in ("pushover", "time_history")

  - id: hydrodynamic-method
    refs: ["4.3.2(1)", "4.3.2(2)"]
    kind: requirement
    title:
      en: "The hydrodynamic method suits the tank: sloshing, flexible shell, soft soil, floating roof"
      es: "El método hidrodinámico es adecuado: oleaje, pared flexible, suelo blando, cubierta flotante"

  - id: incompressible-liquid
    refs: ["4.3.2(3)"]
    kind: informative
    title: {en: The liquid may be taken as incompressible, es: El líquido puede suponerse incompresible}

  - id: spectrum-methods-allowed
    refs: ["4.3.2(4)"]
    kind: informative
    title:
      en: Spectrum methods may be used if modal peaks are combined conservatively
      es: Se admiten métodos espectrales si los máximos modales se combinan con prudencia

  - id: tank-steel-shell
    refs: ["4.5.2.2(1)"]
    covers: [wall_strength, buckling, shear_buckling]
    kind: requirement
    title:
      en: The shell also resists shear buckling and any mode not checked here
      es: La lámina resiste además el pandeo por cortante y todo modo no comprobado aquí
    applies: material == "steel"
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}

  - id: tank-concrete-shell
    refs: ["4.5.2.2(1)"]
    covers: wall_strength
    same_as: silo-concrete-shell
    scope: tank
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}
