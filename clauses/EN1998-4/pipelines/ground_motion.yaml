# The motion of the ground from the site, and what a study's own figures must not contradict.
code: EN1998-4
scope: pipeline
topic: {en: Buried pipelines, es: Tuberías enterradas}
basis: derived
clauses:
  # The spectrum's greatest pseudo-velocity is about 1.65 times the ground's (Newmark and Hall).
  - id: pipeline-motion-from-the-site
    refs: ["6.3.2(1)"]
    basis: unconfirmed
    title: {en: Peak velocity and acceleration of the ground from the spectrum, es: Velocidad y aceleración máximas del terreno según el espectro}
    applies: placement == "buried" and wave_analysis == "newmark" and not (given(d) or given(T_wave))
    assumption:
      en: The ground's velocity is estimated from the spectrum. Near a fault or in a deep basin, give it from a study.
      es: La velocidad del terreno se estima a partir del espectro. Cerca de una falla o en una cuenca profunda, indíquela según un estudio.
    defines:
      v: 2.5 / 1.65 * v_least
      a: site.a_max
    examples:
      - {given: {v_least: 0.33 m/s, site.a_max: 3 m/s2}, expect: {v: 0.5 m/s, a: 3 m/s2}}

  - id: pipeline-least-velocity
    refs: ["6.3.2(1)"]
    title: {en: Velocity of a ground motion at the corner period of the spectrum, es: Velocidad de un movimiento del terreno con el periodo de esquina del espectro}
    applies: placement == "buried"
    defines:
      v_least:
        - {when: has(spectrum), then: "site.S_T * largest(spectrum.Se * spectrum.T, spectrum) / (2.5 * 2 * pi)"}
        - {otherwise: site.a_max * site.T_C / (2 * pi)}
    examples:
      - {given: {site.a_max: 3.1416 m/s2, site.T_C: 0.6 s}, expect: {v_least: 0.3 m/s}}
      - {given: {site.S_T: 1, spectrum: [{T: 0.2 s, Se: 9 m/s2}, {T: 0.6 s, Se: 7.854 m/s2}]}, expect: {v_least: 0.3 m/s}}

  - id: pipeline-motion-fits-the-site
    refs: ["6.3.2(1)"]
    title: {en: The velocity of the ground fits the spectrum of the site, es: La velocidad del terreno concuerda con el espectro del emplazamiento}
    applies: placement == "buried" and wave_analysis == "newmark" and (given(v) or given(d)) and known(v_least)
    guard: v >= 0.8 * v_least
    says:
      en: The ground's velocity is {v}, but the spectrum of the site implies {v_least} or more.
      es: La velocidad del terreno es {v}, pero el espectro del emplazamiento implica {v_least} o más.
    examples:
      - {given: {v: 0.24 m/s, v_least: 0.3 m/s}, expect: {status: computed}}
      - {given: {v: 0.239 m/s, v_least: 0.3 m/s}, expect: {status: doubtful}}

  - id: pipeline-acceleration-fits-the-site
    refs: ["6.3.2(1)"]
    title: {en: The acceleration of the ground fits the site, es: La aceleración del terreno concuerda con el emplazamiento}
    applies: placement == "buried" and wave_analysis == "newmark" and given(a) and known(site.a_max)
    guard: a >= 0.5 * site.a_max
    says:
      en: The ground's acceleration is given as {a}, but the site has {site.a_max}.
      es: Se da una aceleración del terreno de {a}, pero el emplazamiento tiene {site.a_max}.
    examples:
      - {given: {a: 1.5 m/s2, site.a_max: 3 m/s2}, expect: {status: computed}}
      - {given: {a: 1.49 m/s2, site.a_max: 3 m/s2}, expect: {status: doubtful}}

  - id: pipeline-strain-fits-the-site
    refs: ["6.3.2(1)"]
    title: {en: A given strain is at least what the fastest wave imposes, es: La deformación dada no es menor que la que impone la onda más rápida}
    applies: placement == "buried" and given(eps_max) and known(v_least) and not (known(jointed) and jointed)
    guard: eps_max >= v_least / (6000 m/s)
    says:
      en: The axial strain is given as {eps_max}, but ground moving at {v_least} strains a continuous pipe more, however fast the wave.
      es: Se da una deformación axil de {eps_max}, pero un terreno que se mueve a {v_least} deforma más una tubería continua, por rápida que sea la onda.
    examples:
      - {given: {eps_max: 0.005 %, v_least: 0.3 m/s}, expect: {status: computed}}
      - {given: {eps_max: 0.00498 %, v_least: 0.3 m/s}, expect: {status: doubtful}}

  - id: pipeline-moving-ground-strains-it
    refs: ["6.5.1(2)"]
    topic: &movement {en: Fault crossings and ground failure, es: Cruce de fallas y fallos del terreno}
    title: {en: A fault or a failure of the ground strains the pipe, es: Una falla o un fallo del terreno deforman la tubería}
    applies: given(eps_t_ground) and given(eps_c_ground) and (fault_crossing or ground_failure)
    guard: max(eps_t_ground, eps_c_ground) >= 0.05 % or (jointed and max(eps_t_ground, eps_c_ground) > 0)
    says:
      en: The ground moves for good, but the strains given are {eps_t_ground} and {eps_c_ground}, which a few centimetres of movement exceed.
      es: El terreno se desplaza de forma permanente, pero se dan deformaciones de {eps_t_ground} y {eps_c_ground}, que se superan con pocos centímetros.
    examples:
      - {given: &fault {fault_crossing: true, jointed: false, eps_t_ground: 0.05 %, eps_c_ground: 0 %}, expect: {status: computed}}
      - {given: {<<: *fault, eps_t_ground: 0.0498 %}, expect: {status: doubtful}}
      - {given: {<<: *fault, eps_t_ground: 0 %, jointed: true}, expect: {status: doubtful}}

  - id: pipeline-ground-does-not-liquefy
    refs: ["6.5.1(2)"]
    topic: *movement
    title: {en: Ground declared stable does not liquefy, es: El terreno declarado estable no licua}
    applies: given(ground_failure) and not ground_failure and known(site.FS_L)
    guard: site.FS_L >= 1
    says:
      en: The route is declared free of ground failure, but the safety factor against liquefaction is {site.FS_L}.
      es: La traza se declara libre de fallos del terreno, pero el coeficiente de seguridad frente a licuefacción es {site.FS_L}.
    examples:
      - {given: {ground_failure: false, site.FS_L: 1}, expect: {status: computed}}
      - {given: {ground_failure: false, site.FS_L: 0.99}, expect: {status: doubtful}}

  - id: pipeline-loose-sand-is-studied
    refs: ["6.5.1(2)"]
    topic: *movement
    title: {en: Loose saturated sand is not declared stable without a study, es: La arena suelta saturada no se declara estable sin un estudio}
    applies: given(ground_failure) and not ground_failure and given(site.loose_saturated_sand) and not known(site.FS_L)
    guard: not site.loose_saturated_sand
    says:
      en: The route is declared free of ground failure, but the site has loose saturated sand that the design does not assess.
      es: La traza se declara libre de fallos del terreno, pero el emplazamiento tiene arena suelta saturada que el proyecto no evalúa.
    examples:
      - {given: {ground_failure: false, site.loose_saturated_sand: false}, expect: {status: computed}}
      - {given: {ground_failure: false, site.loose_saturated_sand: true}, expect: {status: doubtful}}

  - id: pipeline-velocity-away-from-faults
    refs: ["6.3.2(1)"]
    title: {en: The velocity is estimated from the spectrum only away from faults, es: La velocidad solo se estima con el espectro lejos de las fallas}
    applies: placement == "buried" and wave_analysis == "newmark" and not (given(v) or given(d) or has(spectrum))
    guard: not (fault_crossing or (given(site.near_active_fault) and site.near_active_fault))
    says:
      en: The ground's velocity is estimated as {v} from the spectrum, but by an active fault it can be several times that.
      es: La velocidad del terreno se estima en {v} con el espectro, pero junto a una falla activa puede ser varias veces mayor.
    examples:
      - {given: {fault_crossing: false}, expect: {status: computed}}
      - {given: {fault_crossing: false, site.near_active_fault: true}, expect: {status: doubtful}}
