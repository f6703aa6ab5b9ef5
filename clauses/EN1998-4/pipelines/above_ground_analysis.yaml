code: EN1998-4
scope: pipeline
topic: {en: Pipelines above ground, es: Tuberías aéreas}
basis: text
applies: placement == "above_ground"
clauses:
  - id: pipeline-above-ground-hazards
    refs: ["5.3.1(1)"]
    kind: informative
    title: {en: The pipe is loaded by its inertia and by relative movement of its supports, es: Solicitan la tubería su inercia y el movimiento relativo de sus apoyos}

  - id: pipeline-sources-of-relative-movement
    refs: ["5.3.1(2)"]
    kind: informative
    title:
      en: Supports move apart when the ground fails or when they stand on different structures
      es: Los apoyos se mueven entre sí si falla el terreno o si están sobre estructuras distintas

  - id: pipeline-spectrum
    refs: ["5.3.2(1)"]
    kind: requirement
    title:
      en: The analysis uses the spectrum of EN 1998-1, or records that match it
      es: El análisis emplea el espectro de la EN 1998-1, o acelerogramas compatibles
    applies: method != "lateral_force" or supported_on != "ground"

  - id: pipeline-components
    refs: ["5.3.2(2)"]
    kind: requirement
    title: {en: "The three translations count, the vertical too; rotations may be left out", es: "Cuentan las tres traslaciones, también la vertical; los giros pueden omitirse"}

  - id: pipeline-supports-on-moving-ground
    refs: ["5.3.3(1)"]
    covers: ground_movement
    kind: requirement
    title: {en: Movement of the supports from permanent ground deformation is assessed, es: Se evalúa el movimiento de los apoyos por deformación permanente del terreno}
    applies: fault_crossing or ground_failure
    warning: &relative_movement
      en: Relative movement of the supports is not computed. Include its effects in V_G and M_G, and verify the pipe for it.
      es: No se calcula el movimiento relativo de los apoyos. Incluya sus efectos en V_G y M_G, y compruebe con él la tubería.

  - id: pipeline-supports-on-structures
    refs: ["5.3.3(2)"]
    covers: support_movement
    kind: requirement
    title:
      en: Relative movement of the supporting structures comes from their analysis or from an envelope
      es: El movimiento relativo de las estructuras de apoyo sale de su análisis o de una envolvente
    applies: supported_on == "several_structures"
    warning: *relative_movement

  - id: pipeline-model
    refs: ["5.4.1(1)"]
    kind: requirement
    title:
      en: The model holds foundations, contents, supports, connections and joints, where they matter
      es: El modelo recoge cimentación, contenido, apoyos, uniones y juntas, cuando influyen

  - id: pipeline-modal-analysis
    refs: ["5.4.2(1)"]
    kind: requirement
    title: {en: A modal analysis takes the design spectrum and combines modes as EN 1998-1 does, es: El análisis modal usa el espectro de cálculo y combina los modos según la EN 1998-1}
    applies: method == "modal"

  - id: pipeline-time-history
    refs: ["5.4.2(2)"]
    kind: requirement
    title: {en: A time-history analysis takes records chosen as in EN 1998-1, es: El análisis en el tiempo usa acelerogramas elegidos según la EN 1998-1}
    applies: method == "time_history"

  - id: pipeline-spectrum-peak
    refs: ["5.4.2(3)", "5.3.2(1)"]
    title: {en: Peak of the spectrum at ground level, es: Máximo del espectro a nivel del terreno}
    applies: method == "lateral_force"
    assumption:
      en: The spectrum is the design spectrum for the pipeline's q. Its plateau at q = 1 is the elastic one for 5 % damping.
      es: El espectro es el de cálculo con el q de la tubería. Su meseta con q = 1 es la elástica con amortiguamiento del 5 %.
    defines:
      S_peak_ground: max(site.Sd(0 s, q), site.Sd(site.T_peak, q))
    examples:
      - given: {q: 2, site.a_g: 2 m/s2, site.S: 1.2, site.T_B: 0.15 s, site.T_C: 0.5 s, site.T_D: 2 s}
        expect: {S_peak_ground: 3 m/s2}
      - given: {q: 5, site.a_g: 2 m/s2, site.S: 1.2, site.T_B: 0.15 s, site.T_C: 0.5 s, site.T_D: 2 s}
        expect: {S_peak_ground: 1.6 m/s2}

  - id: pipeline-spectrum-at-supports
    refs: ["5.4.2(3)"]
    title: {en: Supports on the ground take the spectrum of the site, es: Los apoyos sobre el terreno toman el espectro del emplazamiento}
    applies: method == "lateral_force" and supported_on == "ground"
    defines:
      S_peak: S_peak_ground
    examples:
      - {given: {S_peak_ground: 3 m/s2}, expect: {S_peak: 3 m/s2}}

  - id: pipeline-acceptable-acceleration
    refs: ["5.4.2(3)"]
    title: {en: Acceleration accepted for the lateral force method, es: Aceleración aceptada para el método de la fuerza lateral}
    applies: method == "lateral_force"
    defines:
      a_acceptable: 1.5 * S_peak
    examples:
      - {given: {S_peak: 3 m/s2}, expect: {a_acceptable: 4.5 m/s2}}

  - id: pipeline-lateral-acceleration
    refs: ["5.4.2(3)"]
    title: {en: The accepted acceleration is used unless the design gives another, es: Se usa la aceleración aceptada salvo que el proyecto dé otra}
    applies: method == "lateral_force"
    defines:
      a_lateral: a_acceptable
    examples:
      - {given: {a_acceptable: 4.5 m/s2}, expect: {a_lateral: 4.5 m/s2}}

  - id: pipeline-lower-acceleration
    refs: ["5.4.2(3)"]
    says:
      en: The design takes {a_lateral}, where the spectrum at ground level calls for {1.5 * S_peak_ground}.
      es: El proyecto toma {a_lateral}, donde el espectro a nivel del terreno pide {1.5 * S_peak_ground}.
    kind: requirement
    title: {en: An acceleration below the accepted one is justified, es: Se justifica una aceleración inferior a la aceptada}
    applies: method == "lateral_force" and (a_lateral < a_acceptable or S_peak < S_peak_ground)
    warning:
      en: The a_lateral or S_peak given is lower than the spectrum calls for, and must be justified.
      es: El valor dado de a_lateral o S_peak es menor que el que pide el espectro, y debe justificarse.
    examples:
      - {given: {a_lateral: 4.45 m/s2, S_peak: 3 m/s2, S_peak_ground: 3 m/s2}, expect: {status: manual}}
      - {given: {placement: above_ground, method: lateral_force, a_lateral: 4.5 m/s2, S_peak: 3 m/s2, S_peak_ground: 3 m/s2}, expect: {status: not_applicable}}
      - {given: {S_peak: 2.97 m/s2, S_peak_ground: 3 m/s2}, expect: {status: manual}}

  - id: pipeline-lateral-force
    refs: ["5.4.2(3)"]
    title: {en: Lateral force on each metre of pipe, es: Fuerza lateral sobre cada metro de tubería}
    applies: method == "lateral_force"
    defines:
      f_lateral: m * a_lateral
    examples:
      - {given: {m: 400 kg/m, a_lateral: 4.5 m/s2}, expect: {f_lateral: 1.8 kN/m}}

  - id: pipeline-two-directions
    refs: ["5.4.2(4)"]
    kind: requirement
    title:
      en: The pipe is analysed along and across its axis, and the two responses are combined
      es: La tubería se analiza en sentido longitudinal y transversal, y se combinan ambas respuestas

  - id: pipeline-spatial-variation
    refs: ["5.4.2(5)"]
    kind: requirement
    title:
      en: The motion is varied along a long pipeline, or one on changing ground
      es: Se considera la variación espacial del movimiento si la tubería es larga o el terreno cambia
    applies: length > 600 m or geological_discontinuity
    examples:
      - {given: {length: 600 m, geological_discontinuity: false}, expect: {status: not_applicable}}
      - {given: {length: 605 m, geological_discontinuity: false}, expect: {status: manual}}
      - {given: {length: 50 m, geological_discontinuity: true}, expect: {status: manual}}

  - id: pipeline-spatial-variation-models
    refs: ["5.4.2(6)"]
    kind: informative
    title: {en: The models of spatial variation for bridges may be used, es: Pueden usarse los modelos de variación espacial de los puentes}

  - id: pipeline-global-deformation
    refs: ["5.2.1(2)"]
    covers: deformation
    title:
      en: At damage limitation, the deformation is at most 1.5 times that at yield
      es: En limitación de daños, la deformación no pasa de 1,5 veces la del límite elástico
    check: delta_DL <= 1.5 * delta_y
    examples:
      - {given: {delta_DL: 60 mm, delta_y: 40 mm}, expect: {status: pass, utilisation: 1}}
      - {given: {delta_DL: 60.5 mm, delta_y: 40 mm}, expect: {status: fail}}

  - id: pipeline-buckling-and-equipment
    refs: ["5.2.1(2)"]
    kind: requirement
    title: {en: "At that deformation nothing buckles, and valves and pumps still work", es: "Con esa deformación nada pandea, y las válvulas y bombas siguen operativas"}

  - id: pipeline-above-ground-joints
    refs: ["5.6(2)"]
    covers: joints
    kind: requirement
    title:
      en: The joints stay tight under their worst movement and rotation at the minimum operating level
      es: Las juntas siguen estancas con su peor movimiento y giro en el nivel de funcionamiento mínimo
    applies: jointed or material == "jointed_steel"
    examples:
      - {given: {jointed: false, material: jointed_steel}, expect: {status: manual}}
      - {given: {jointed: false, material: welded_steel}, expect: {status: not_applicable}}
