code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: text
clauses:
  - id: stability-near-slopes
    refs: ["4.1.3.1(1)"]
    kind: requirement
    scope: site
    title:
      en: The ground's stability is verified for a structure on or near a slope
      es: Se comprueba la estabilidad del terreno de una estructura situada sobre un talud o cerca de él
    applies: >-
      has(slope) or near_slope and not (project.importance_class == "I" and project.is_building and known_stable)
    covers: landslide
    examples:
      - {given: {near_slope: false}, expect: {status: not_applicable}}
      - {given: {near_slope: true, project.importance_class: II, known_stable: true}, expect: {status: manual}}
      - given: {near_slope: true, project.importance_class: I, project.is_building: true, known_stable: true}
        expect: {status: not_applicable}

  - id: strata-belong-to-a-slope
    refs: ["4.1.3.1(1)"]
    scope: site
    basis: derived
    title: {en: The strata that the design gives are analysed, es: Los estratos que da el proyecto se analizan}
    applies: has(strata) or has(slope_loads)
    guard: has(slope) and has(strata)
    says:
      en: The design has strata or loads of a slope, but they are analysed only if it has both the slope and its strata.
      es: El proyecto tiene estratos o cargas de un talud, pero solo se analizan si tiene tanto el talud como sus estratos.
    examples:
      - {given: {strata: [{}]}, expect: {status: doubtful}}
      - {parts: [slope], given: {strata: [{}]}, expect: {status: computed}}

  - id: slope-limit-state
    refs: ["4.1.3.1(2)"]
    kind: informative
    title:
      en: A slope's limit state is a permanent movement large and deep enough to harm the structure
      es: El estado límite de un talud es un movimiento permanente tan grande y profundo que daña la estructura

  - id: ground-known-to-be-stable
    refs: ["4.1.3.1(3)"]
    kind: informative
    scope: site
    title:
      en: A class I building on ground known to be stable needs no verification of the slope
      es: Un edificio de clase I en terreno de estabilidad conocida no necesita comprobar el talud

  - id: simplified-action-on-slopes
    refs: ["4.1.3.2(3)"]
    kind: informative
    title: {en: The action on a slope may be simplified as in 4.1.3.3, es: La acción sobre un talud puede simplificarse según 4.1.3.3}

  - id: pseudo-static-by-default
    refs: ["4.1.3.3(1)"]
    title:
      en: The method is pseudo-static, within its limits, unless the design names a dynamic one
      es: El método es el pseudoestático, dentro de sus límites, salvo que el proyecto indique uno dinámico
    defines: {method: pseudo_static}
    examples:
      - expect: {method: pseudo_static}

  - id: dynamic-slope-analysis
    refs: ["4.1.3.3(1)"]
    kind: requirement
    title: {en: The dynamic analysis follows an established method, es: El análisis dinámico sigue un método reconocido}
    applies: method != "pseudo_static"

  - id: soil-model-of-slope
    refs: ["4.1.3.3(2)"]
    kind: requirement
    title:
      en: The soil model allows for softening with strain and for cyclic pore pressure
      es: El modelo del suelo recoge la degradación con la deformación y la presión intersticial cíclica

  - id: sliding-block
    refs: ["4.1.3.3(7)"]
    kind: requirement
    title:
      en: The sliding block is driven by an accelerogram at the full design acceleration
      es: El bloque deslizante se somete a un acelerograma con la aceleración de cálculo sin reducir
    applies: method == "rigid_block"

  - id: slope-displacement
    refs: ["4.1.3.1(2)", "4.1.3.3(7)"]
    title: {en: The permanent displacement is tolerable, es: El desplazamiento permanente es tolerable}
    applies: method != "pseudo_static"
    check: d_perm <= d_lim
    covers: sliding
    examples:
      - {given: {method: rigid_block, d_perm: 40 mm, d_lim: 50 mm}, expect: {status: pass, utilisation: 0.8}}
      - {given: {method: dynamic, d_perm: 51 mm, d_lim: 50 mm}, expect: {status: fail}}

  - id: typical-displacement
    refs: ["4.1.3.3(2)"]
    basis: unconfirmed
    title:
      en: Typical displacement of a sliding block, by the fit of Ambraseys and Menu (1988)
      es: Desplazamiento típico de un bloque deslizante, según el ajuste de Ambraseys y Menu (1988)
    applies: method != "pseudo_static" and known(k_crit)
    defines:
      d_newmark:
        - {when: k_crit * g >= a_max, then: 0 mm}
        - {otherwise: "79.4 mm * (1 - k_crit * g / a_max)**2.53 * max(k_crit * g / a_max, 0.1)**-1.09"}
    examples:
      - {given: {method: dynamic, k_crit: 0.3, a_max: 0.3 g}, expect: {d_newmark: 0 mm}}
      - {given: {method: dynamic, k_crit: 0.15, a_max: 0.3 g}, expect: {d_newmark: 29.264 mm}}
      - {given: {method: dynamic, k_crit: 0, a_max: 0.3 g}, expect: {d_newmark: 976.8 mm}}

  - id: displacement-fits-the-slope
    refs: ["4.1.3.3(2)"]
    basis: derived
    title: {en: The given displacement is of the size that the slope's strength implies, es: El desplazamiento dado es del orden que implica la resistencia del talud}
    applies: method != "pseudo_static" and known(k_crit)
    guard: d_perm >= d_newmark / 5 or d_newmark <= d_lim
    says:
      en: "The displacement is given as {d_perm}, but a slope with k_crit = {k_crit} under {a_max} typically moves {d_newmark}."
      es: "El desplazamiento viene dado como {d_perm}, pero un talud con k_crit = {k_crit} bajo {a_max} suele moverse {d_newmark}."
    examples:
      - {given: &moves {method: dynamic, k_crit: 0.1, d_newmark: 100 mm, d_lim: 99 mm, d_perm: 20 mm}, expect: {status: computed}}
      - {given: {<<: *moves, d_perm: 19.9 mm}, expect: {status: doubtful}}
      - {given: {<<: *moves, d_perm: 0 mm, d_lim: 100 mm}, expect: {status: computed}}

  - id: pore-pressure-from-tests
    refs: ["4.1.3.3(9)"]
    kind: requirement
    title:
      en: The rise in pore pressure comes from tests, or from correlations in a preliminary study without them
      es: El aumento de presión intersticial se obtiene de ensayos o, a falta de ellos y en estudios previos, de correlaciones
    applies: saturated

  - id: saturated-slope
    refs: ["4.1.3.4(1)"]
    kind: requirement
    title:
      en: With α·S over 0.15, saturated soil is given its loss of strength and rise in pore pressure
      es: Con α·S mayor de 0,15 se consideran la pérdida de resistencia y el aumento de presión intersticial del suelo saturado
    applies: method == "pseudo_static" and saturated and site.alpha_S > 0.15
    examples:
      - {given: {saturated: true, site.alpha_S: 0.151}, expect: {status: manual}}
      - {given: {saturated: true, site.alpha_S: 0.15}, expect: {status: not_applicable}}

  - id: dormant-slides
    refs: ["4.1.3.4(2)"]
    kind: requirement
    title:
      en: A slide that may well reactivate is analysed with large-strain strengths
      es: Un deslizamiento de reactivación probable se analiza con resistencias de grandes deformaciones
    applies: method == "pseudo_static" and dormant_slide

  - id: friction-reduced-by-pore-pressure
    refs: ["4.1.3.4(2)"]
    kind: informative
    title:
      en: In granular soil, cyclic pore pressure may be allowed for by lowering the friction in proportion
      es: En suelo granular, la presión intersticial cíclica puede considerarse reduciendo el rozamiento en proporción

  - id: dilatant-soil
    refs: ["4.1.3.4(3)"]
    kind: informative
    title:
      en: Strongly dilatant granular soil, such as dense sand, keeps its full strength
      es: El suelo granular muy dilatante, como la arena densa, conserva toda su resistencia

  - id: slope-safety-principles
    refs: ["4.1.3.4(4)"]
    kind: requirement
    title: {en: The slope's safety is verified on the principles of EN 1997-1, es: La seguridad del talud se comprueba con los principios de EN 1997-1}
    applies: method == "pseudo_static"
