code: EN1998-4
scope: tank
topic: {en: Connected piping and bunds, es: Tuberías conectadas y cubetos}
basis: text
clauses:
  - id: piping-by-default
    refs: ["4.6.3(1)"]
    title:
      en: A tank has pipes attached unless the design says otherwise
      es: Un depósito tiene tuberías unidas salvo que el proyecto diga otra cosa
    defines: {connected_piping: true}
    examples:
      - expect: {connected_piping: true}

  - id: piping-interaction
    refs: ["4.6.3(1)", "4.3.1(3)"]
    kind: requirement
    title:
      en: Interaction with other tanks and structures through the pipes is allowed for and kept small
      es: La interacción con otros depósitos y estructuras por las tuberías se considera y se reduce
    applies: connected_piping or has(tank_pipes)

  - id: piping-damage-limitation
    refs: ["4.5.1.3(1)"]
    kind: informative
    title:
      en: Pipes need no damage limitation check unless valves or pumps call for one
      es: Las tuberías no se comprueban a limitación de daños salvo que lo pidan válvulas o bombas
    applies: (connected_piping or has(tank_pipes)) and project.damage_limitation != "neither"

  - id: piping-on-other-foundations
    refs: ["4.5.1.3(2)"]
    kind: requirement
    title:
      en: Pipes on other foundations are checked for differential ground movement
      es: Las tuberías sobre otras cimentaciones se comprueban con el movimiento diferencial del terreno
    applies: (connected_piping or has(tank_pipes)) and project.damage_limitation != "neither"

  - id: nozzle-force-factor
    refs: ["4.5.1.3(3)"]
    title: {en: Factor on the pipe's forces at the shell, es: Factor sobre las fuerzas de la tubería en la pared}
    applies: (connected_piping or has(tank_pipes)) and project.damage_limitation != "neither"
    kind: parameter
    defines: {gamma_p1: 1.3}
    examples:
      - expect: {gamma_p1: 1.3}

  - id: nozzle-elastic
    refs: ["4.5.1.3(3)"]
    covers: pipe_joints
    title: {en: The shell stays elastic where the pipe meets it, es: La pared sigue elástica donde acomete la tubería}
    applies: (connected_piping or has(tank_pipes)) and project.damage_limitation != "neither"
    scope: tank_pipes
    check: gamma_p1 * F_DL <= F_el
    examples:
      - {given: {F_DL: 10 kN, F_el: 13 kN}, expect: {status: pass, utilisation: 1}}
      - {given: {F_DL: 10.1 kN, F_el: 13 kN}, expect: {status: fail}}

  - id: dropped-check-hides-no-nozzle
    refs: ["4.5.1.3(3)"]
    basis: derived
    title: {en: Dropping damage limitation hides no nozzle that yields, es: Omitir la limitación de daños no oculta una tobera que plastifica}
    applies: has(tank_pipes) and project.damage_limitation == "neither" and given(F_DL) and given(F_el)
    scope: tank_pipes
    guard: F_DL <= F_el
    says:
      en: Damage limitation is not checked, but the pipe's force in that lesser earthquake, {F_DL}, is beyond the shell's {F_el}.
      es: No se comprueba la limitación de daños, pero la fuerza de la tubería con ese sismo menor, {F_DL}, supera los {F_el} de la pared.
    examples:
      - {given: {project.damage_limitation: neither, F_DL: 13 kN, F_el: 13 kN}, expect: {status: computed}}
      - {given: {project.damage_limitation: neither, F_DL: 13.1 kN, F_el: 13 kN}, expect: {status: doubtful}}

  - id: pipe-displacement
    refs: ["4.5.2.3(1)"]
    title:
      en: Least displacement between the tank and the pipe's first anchor
      es: Desplazamiento mínimo entre el depósito y el primer anclaje de la tubería
    applies: connected_piping or has(tank_pipes)
    scope: tank_pipes
    equation: "4.1"
    defines:
      Delta: x * site.d_g / (500 m)
    examples:
      - {given: {x: 25 m, site.d_g: 80 mm}, expect: {Delta: 4 mm}}

  - id: pipe-overstrength-factor
    refs: ["4.5.2.3(2)"]
    title: {en: Overstrength factor of the pipe, es: Factor de sobrerresistencia de la tubería}
    applies: connected_piping or has(tank_pipes)
    kind: parameter
    defines: {gamma_p2: 1.3}
    examples:
      - expect: {gamma_p2: 1.3}

  - id: pipe-yields-first
    refs: ["4.5.2.3(2)"]
    covers: pipe_joints
    title:
      en: The pipe yields in bending before its joint with the tank
      es: La tubería plastifica a flexión antes que su unión con el depósito
    applies: connected_piping or has(tank_pipes)
    scope: tank_pipes
    check: gamma_p2 * M_pipe <= M_joint
    examples:
      - {given: {M_pipe: 10 kN*m, M_joint: 13 kN*m}, expect: {status: pass, utilisation: 1}}
      - {given: {M_pipe: 10.1 kN*m, M_joint: 13 kN*m}, expect: {status: fail}}

  - id: pipe-analysis
    refs: ["4.5.2.3(2)", "4.5.2.3(3)"]
    kind: requirement
    title:
      en: Each pipe takes Δ in its worst direction, with ordinary resistances, and no other force yields the joint
      es: Cada tubería admite Δ en su peor dirección, con resistencias ordinarias, y ningún otro esfuerzo plastifica la unión
    applies: connected_piping or has(tank_pipes)

  - id: bund-provided
    refs: ["4.6.1(1)"]
    rule_of_choice: true
    title: {en: A tank whose leak is dangerous has a bund, es: Un depósito cuya fuga es peligrosa tiene cubeto}
    applies: dangerous_leak
    check: bund != "unbunded"
    examples:
      - {given: {bund: shared}, expect: {status: pass}}
      - {given: {bund: unbunded}, expect: {status: fail}}

  - id: shared-bund
    refs: ["4.6.1(2)"]
    rule_of_choice: true
    title: {en: A bund is shared only if its failure would not be severe, es: El cubeto solo se comparte si su fallo no fuera grave}
    applies: dangerous_leak and bund == "shared"
    check: not severe_bund_failure
    examples:
      - {given: {severe_bund_failure: false}, expect: {status: pass}}
      - {given: {severe_bund_failure: true}, expect: {status: fail}}

  - id: bund-tight
    refs: ["4.6.1(3)"]
    covers: bund
    kind: requirement
    title: {en: The bund stays tight under the tank's design earthquake, es: El cubeto sigue estanco con el sismo de cálculo del depósito}
    applies: dangerous_leak and bund != "unbunded"
