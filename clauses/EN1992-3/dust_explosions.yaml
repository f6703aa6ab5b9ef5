code: EN1992-3
scope: concrete
topic: {en: Dust explosions, es: Explosiones de polvo}
basis: text
applies: contents == "granular" and dust_explosion_risk
clauses:
  - id: explosion-resisted-or-vented
    refs: ["6.9.1(101)"]
    covers: explosion
    kind: requirement
    title: {en: "The silo resists the explosion, at full pressure or as relieved by vents", es: "El silo resiste la explosión, con toda su presión o aliviada por venteos"}

  - id: vented-flame
    refs: ["6.9.1(102)"]
    kind: requirement
    title: {en: "Vented flames harm nothing nearby and ignite no other cell, and debris is kept from people", es: "La llama venteada no daña el entorno ni prende otra celda, y se protege a las personas de los fragmentos"}
    applies: vented

  - id: vents-to-open-air
    refs: ["6.9.1(103)"]
    kind: requirement
    title: {en: Vents discharge straight outdoors, es: Los venteos descargan directamente al exterior}
    applies: vented

  - id: vents-open-quickly
    refs: ["6.9.1(104)"]
    kind: requirement
    title: {en: Vents are light and open at a low pressure, es: Los venteos son ligeros y abren con poca presión}
    applies: vented

  - id: explosion-is-accidental
    refs: ["6.9.1(105)"]
    kind: requirement
    title: {en: The explosion is combined as an accidental action, es: La explosión se combina como acción accidental}

  - id: empty-and-part-full
    refs: ["6.9.2(101)"]
    kind: requirement
    title: {en: The explosion is checked with the cell empty and partly full, es: La explosión se comprueba con la celda vacía y parcialmente llena}

  - id: suction-after-explosion
    refs: ["6.9.2(102)"]
    kind: requirement
    title: {en: The enclosure and the gas path resist the suction that follows the blast, es: La envolvente y el recorrido de los gases resisten la succión posterior a la explosión}

  - id: vent-parts-tethered
    refs: ["6.9.2(103)"]
    kind: requirement
    title: {en: The parts of each vent are tethered, es: Las piezas de cada venteo quedan retenidas}
    applies: vented

  - id: vent-recoil
    refs: ["6.9.2(104)"]
    kind: requirement
    title: {en: The members carry the recoil of venting, es: Los elementos resisten el retroceso del venteo}
    applies: vented

  - id: explosion-specialist
    refs: ["6.9.2(105)"]
    kind: requirement
    title: {en: A specialist advises if the plant is complex or injuries are likely, es: Un especialista asesora si la instalación es compleja o el riesgo de lesiones es alto}
