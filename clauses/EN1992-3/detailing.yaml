code: EN1992-3
scope: concrete
topic: {en: Detailing of concrete walls, es: Detalles de las paredes de hormigón}
basis: text
clauses:
  - id: wall-by-default
    refs: ["9.11.1(102)"]
    title: {en: The member is a wall unless the design says otherwise, es: El elemento es una pared salvo que el proyecto indique otra cosa}
    defines: {element: wall}
    examples:
      - expect: {element: wall}

  - id: outer-third-by-default
    refs: ["8.10.1.3(102)"]
    title: {en: Hoop tendons can lie in the outer third unless the design says otherwise, es: Los tendones anulares caben en el tercio exterior salvo que el proyecto indique otra cosa}
    applies: prestress in ("pretensioned", "bonded", "unbonded") and element == "wall" and circular
    defines: {cover_governs_tendons: false}
    examples:
      - expect: {cover_governs_tendons: false}

  - id: tendon-position
    refs: ["8.10.1.3(102)"]
    covers: tendons
    title: {en: Hoop tendons lie far enough out not to burst the inner cover, es: Los tendones anulares quedan lo bastante afuera para no reventar el recubrimiento interior}
    applies: prestress in ("pretensioned", "bonded", "unbonded") and element == "wall" and circular
    check: tendon_depth <= h / 3 or (cover_governs_tendons and tendon_depth + duct / 2 <= h / 2)
    examples:
      - {given: {tendon_depth: 100 mm, h: 300 mm}, expect: {status: pass, utilisation: 1}}
      - {given: {tendon_depth: 101 mm, h: 300 mm, prestress: bonded, circular: true}, expect: {status: fail}}
      - given: {tendon_depth: 120 mm, duct: 60 mm, h: 300 mm, cover_governs_tendons: true}
        expect: {status: pass, utilisation: 1}
      - {given: {tendon_depth: 121 mm, duct: 60 mm, h: 300 mm, cover_governs_tendons: true}, expect: {status: fail}}

  - id: duct-ratio
    refs: ["8.10.1.3(103)"]
    kind: parameter
    title: {en: Largest duct as a share of the thickness, es: Vaina máxima como fracción del espesor}
    applies: prestress in ("bonded", "unbonded") and element == "wall"
    defines: {kappa: 0.25}
    examples:
      - expect: {kappa: 0.25}

  - id: duct-size
    refs: ["8.10.1.3(103)"]
    rule_of_choice: true
    title: {en: The ducts are small enough for the wall, es: El diámetro de las vainas es admisible para la pared}
    applies: prestress in ("bonded", "unbonded") and element == "wall"
    check: duct <= kappa * h
    examples:
      - {given: {duct: 60 mm, kappa: 0.25, h: 300 mm}, expect: {status: pass, utilisation: 0.8}}
      - {given: {duct: 76 mm, kappa: 0.25, h: 300 mm}, expect: {status: fail}}

  - id: even-prestress
    refs: ["8.10.1.3(104)"]
    kind: requirement
    title: {en: "Anchorages and buttresses spread the prestress evenly, or its variation is designed for", es: "Anclajes y contrafuertes reparten el pretensado con uniformidad, o se calcula su variación"}
    applies: prestress != "none" and element == "wall"

  - id: grease-in-vertical-tendons
    refs: ["8.10.1.3(105)"]
    kind: requirement
    title: {en: The grease of warm vertical unbonded tendons can be inspected and topped up, es: La grasa de los tendones verticales no adherentes expuestos al calor se puede inspeccionar y reponer}
    applies: prestress != "none" and element == "wall" and vertical_prestress == "unbonded" and (hot_contents or T_c > 20 degC)
    assumption:
      en: Elevated temperature is read as above the 20 °C that Annex K calls normal.
      es: Se entiende por temperatura elevada la superior a los 20 °C que el anexo K toma como normal.
    examples:
      - {given: {hot_contents: false, T_c: 20 degC}, expect: {status: not_applicable}}
      - {given: {hot_contents: false, T_c: 20.2 degC}, expect: {status: manual}}

  - id: inside-anchorages
    refs: ["8.10.4(106)"]
    kind: requirement
    title: {en: Anchorages inside the tank are protected from corrosion, es: Los anclajes interiores al depósito se protegen de la corrosión}
    applies: prestress != "none" and inside_anchorages

  - id: opening-corners
    refs: ["9.6.5(101)"]
    kind: requirement
    title: {en: "Opening corners have bars for the diagonal tension, as from a strut-and-tie model", es: "Las esquinas que se abren se arman para la tracción diagonal, por ejemplo con bielas y tirantes"}
    applies: element == "wall" and opening_corners

  - id: movement-joints
    refs: ["9.6.6(101)"]
    kind: requirement
    title:
      en: Joints are used where nothing else limits cracking; their sealants suit the contents and can be renewed
      es: Hay juntas si nada más limita la fisuración; sus sellantes son aptos para el contenido y renovables
    applies: contents != "granular"

  - id: vertical-bars
    refs: ["9.11.1(101)"]
    kind: requirement
    title: {en: Without vertical prestress, the vertical bars are designed as in reinforced concrete, es: Una pared sin pretensado vertical se arma en esa dirección como hormigón armado}
    applies: prestress != "none" and element == "wall" and vertical_prestress == "none"

  - id: thickness-limits
    refs: ["9.11.1(102)"]
    kind: parameter
    title: {en: Least thicknesses of tank walls, es: Espesores mínimos de las paredes de depósitos}
    applies: element == "wall"
    defines: {t_1: 120 mm, t_2: 150 mm}
    examples:
      - expect: {t_1: 120 mm, t_2: 150 mm}

  - id: least-thickness
    refs: ["9.11.1(102)"]
    title: {en: Least thickness for the class and the formwork, es: Espesor mínimo según la clase y el encofrado}
    applies: element == "wall"
    defines:
      h_min:
        - {when: tightness_class == 0 and not slipformed, then: t_1}
        - {when: tightness_class == 0 and slipformed, then: t_2}
        - {when: "tightness_class in (1, 2)", then: t_2}
        - when: tightness_class == 3
          then: t_2
          basis: derived
          assumption:
            en: No thickness is stated for class 3; that of classes 1 and 2 is used.
            es: No se fija espesor para la clase 3; se usa el de las clases 1 y 2.
    examples:
      - {given: {tightness_class: 0, slipformed: false, t_1: 120 mm, t_2: 150 mm}, expect: {h_min: 120 mm}}
      - {given: {tightness_class: 0, slipformed: true, t_1: 120 mm, t_2: 150 mm}, expect: {h_min: 150 mm}}
      - {given: {tightness_class: 1, t_2: 150 mm}, expect: {h_min: 150 mm}}
      - {given: {tightness_class: 2, t_2: 150 mm}, expect: {h_min: 150 mm}}
      - {given: {tightness_class: 3, t_2: 150 mm}, expect: {h_min: 150 mm}}

  - id: wall-thickness
    refs: ["9.11.1(102)"]
    rule_of_choice: true
    title: {en: The wall is thick enough, es: La pared tiene espesor suficiente}
    applies: element == "wall"
    # In class 0 the formwork matters only between t_1 and t_2.
    check: t_1 <= h and (h_min <= h or (tightness_class == 0 and t_2 <= h))
    assumption:
      en: The rule stands under prestressed walls, and is applied to every wall.
      es: La regla figura entre las de paredes pretensadas y se aplica a todas las paredes.
    examples:
      - {given: {tightness_class: 1, h: 300 mm}, expect: {status: pass, utilisation: 0.5}}
      - {given: {tightness_class: 1, h: 149 mm}, expect: {status: fail}}
      - {given: {tightness_class: 0, h: 150 mm}, expect: {status: pass}}
      - {given: {tightness_class: 0, h: 149 mm}, expect: {status: missing_input}}
      - {given: {tightness_class: 0, h: 119 mm}, expect: {status: fail}}
      - {given: {element: slab}, expect: {status: not_applicable}}

  - id: jack-rod-holes
    refs: ["9.11.1(102)"]
    kind: requirement
    title: {en: The holes of the slipform's jack rods are grouted, es: Se inyectan los huecos de las barras de trepa del deslizante}
    applies: element == "wall" and slipformed

  - id: joint-options
    refs: ["N(101)"]
    kind: informative
    title: {en: "Either the bars control cracking under full restraint, or close joints free the movement", es: "O la armadura controla la fisuración con coacción total, o unas juntas próximas liberan el movimiento"}

  - id: widest-joint-spacing
    refs: ["N(101)"]
    title: {en: Spacing of joints that frees the movement (Table N.1), es: Separación de juntas que libera el movimiento (tabla N.1)}
    applies: joints == "free_movement"
    defines:
      joint_spacing_max:
        - {when: element == "wall", then: "max(5 m, 1.5 * H_wall)"}
        - {when: element == "slab", then: 5 m, basis: derived}
    examples:
      - {given: {H_wall: 3 m}, expect: {joint_spacing_max: 5 m}}
      - {given: {H_wall: 6 m}, expect: {joint_spacing_max: 9 m}}
      - {given: {element: slab}, expect: {joint_spacing_max: 5 m}}

  - id: joint-spacing
    refs: ["N(101)"]
    rule_of_choice: true
    title: {en: The joints are close enough to free the movement, es: Las juntas están lo bastante próximas para liberar el movimiento}
    applies: joints == "free_movement"
    check: joint_spacing <= joint_spacing_max
    examples:
      - {given: {joints: free_movement, joint_spacing: 9 m, H_wall: 6 m}, expect: {status: pass, utilisation: 1}}
      - {given: {joints: free_movement, joint_spacing: 9.1 m, H_wall: 6 m}, expect: {status: fail}}
      - {given: {joints: full_restraint}, expect: {status: not_applicable}}

  - id: bars-between-joints
    refs: ["N(101)"]
    kind: requirement
    title: {en: Between close joints the bars meet the wall minima of 9.6.2 to 9.6.4 of part 1-1, es: Entre juntas próximas la armadura cumple los mínimos para muros de 9.6.2 a 9.6.4 de la parte 1-1}
    applies: joints == "free_movement"
