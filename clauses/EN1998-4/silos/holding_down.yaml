# What holds a silo down: the solid that hangs on an unanchored shell, anchors in shear, and a foundation when it is empty.
code: EN1998-4
scope: silo
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - id: wall-friction-is-known
    refs: ["3.5.2.1(1)"]
    title: {en: Whether the share of the solid that the wall carries is known, es: Si se conoce la parte del sólido que soporta la pared}
    applies: &resting not anchored and on_floor
    defines:
      friction_found: given(m_held) or (given(K) and slender)
    examples:
      - {given: {m_held: 100 t}, expect: {friction_found: true}}
      - {given: {K: 0.5, slender: false}, expect: {friction_found: false}}

  - id: solid-that-the-wall-carries
    refs: ["3.5.2.1(1)"]
    title: {en: Mass of solid that hangs on the wall, es: Masa de sólido que cuelga de la pared}
    applies: *resting
    defines:
      z_held:
        - {when: known(z_0), then: z_0}
        - otherwise: d_c / (4 * 0.15)
          assumption:
            en: Without the solid's properties, K times the wall friction is taken as 0.15, as for grain on smooth steel.
            es: Sin las propiedades del sólido, K por el rozamiento con la pared se toma igual a 0,15, como con grano en acero liso.
      m_held: m * (1 - z_held / h_b * (1 - exp(-h_b / z_held)))
    examples:
      - {given: &bin {anchored: false, on_floor: true, m: 400 t, d_c: 6 m, h_b: 15 m}, expect: {z_held: 10 m, m_held: 192.83 t}}
      - {given: {<<: *bin, z_0: 7.5 m}, expect: {z_held: 7.5 m, m_held: 227.07 t}}

  - id: held-solid-is-part-of-the-contents
    refs: ["3.5.2.1(1)"]
    title: {en: The wall carries no more solid than friction allows, es: La pared no soporta más sólido del que permite el rozamiento}
    applies: not anchored and on_floor and given(m_held)
    guard: m_held <= m * (1 - d_c / (2 * h_b) * (1 - exp(-2 * h_b / d_c)))
    says:
      en: The wall is said to carry {m_held} of the contents, but even a very rough one carries {m * (1 - d_c / (2 * h_b) * (1 - exp(-2 * h_b / d_c)))}.
      es: La pared figura con {m_held} del contenido, pero incluso una muy rugosa soporta {m * (1 - d_c / (2 * h_b) * (1 - exp(-2 * h_b / d_c)))}.
    examples:
      - {given: {<<: *bin, m_held: 320.5 t}, expect: {status: computed}}
      - {given: {<<: *bin, m_held: 321 t}, expect: {status: doubtful}}

  - id: held-solid-fits-the-friction
    refs: ["3.5.2.1(1)"]
    title: {en: The wall carries no more solid than its own friction gives, es: La pared no soporta más sólido del que da su propio rozamiento}
    applies: not anchored and on_floor and given(m_held) and known(z_0) and slender
    guard: m_held <= 1.02 * m * (1 - z_0 / h_b * (1 - exp(-h_b / z_0)))
    says:
      en: The wall is said to carry {m_held} of the contents, but with the friction given it carries {m * (1 - z_0 / h_b * (1 - exp(-h_b / z_0)))}.
      es: La pared figura con {m_held} del contenido, pero con el rozamiento dado soporta {m * (1 - z_0 / h_b * (1 - exp(-h_b / z_0)))}.
    examples:
      - {given: &hung {slender: true, m: 100 t, z_0: 5 m, h_b: 10 m, m_held: 57.8 t}, expect: {status: computed}}
      - {given: {<<: *hung, m_held: 58 t}, expect: {status: doubtful}}

  - id: weight-on-the-shell
    refs: ["3.5.2.1(1)"]
    scope: silo_situations
    title: {en: Only the solid that the wall carries holds an unanchored shell down, es: Solo el sólido que soporta la pared sujeta una lámina sin anclar}
    applies: not anchored
    defines:
      N_shell:
        - {when: on_floor and filling == "full", then: (m_empty + m_held) * (g - c_z * a_vert)}
        - {otherwise: N_Ed}
    examples:
      - {given: {on_floor: true, filling: full, m_empty: 20 t, m_held: 180 t, c_z: 0.3, a_vert: 2.7 m/s2}, expect: {N_shell: 1800 kN}}
      - {given: {on_floor: false, N_Ed: 4000 kN}, expect: {N_shell: 4000 kN}}

  - id: shell-tipping
    refs: ["3.5.2.1(1)"]
    scope: silo_situations
    title: {en: The unanchored shell does not tip off its floor, es: La lámina sin anclar no vuelca sobre su solera}
    applies: not anchored and on_floor and friction_found
    covers: overturning
    check: M_Ed <= N_shell * b_base
    examples:
      - {given: &tipping {anchored: false, on_floor: true, friction_found: true, M_Ed: 3000 kN*m, N_shell: 1000 kN, b_base: 3 m}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *tipping, M_Ed: 3010 kN*m}, expect: {status: fail}}

  - id: shell-is-held-down
    refs: ["3.5.2.1(1)"]
    scope: silo_situations
    title: {en: With a usual wall friction the unanchored shell does not tip, es: Con un rozamiento habitual la lámina sin anclar no vuelca}
    applies: not anchored and on_floor and not friction_found and known(m_held)
    guard: M_Ed <= N_shell * b_base
    says:
      en: The overturning moment is {M_Ed}, but the shell and the solid that hangs on it resist about {N_shell * b_base}.
      es: El momento de vuelco es {M_Ed}, pero la lámina y el sólido que cuelga de ella resisten unos {N_shell * b_base}.
    examples:
      - {given: {<<: [*bin, *tipping], friction_found: false}, expect: {status: computed}}
      - {given: {<<: [*bin, *tipping], friction_found: false, M_Ed: 3010 kN*m}, expect: {status: doubtful}}

  - id: shell-stays-down-all-round
    refs: ["3.5.2.1(2)"]
    scope: silo_situations
    title: {en: An unanchored shell whose stresses are computed does not lift, es: Una lámina sin anclar cuyas tensiones se calculan no se levanta}
    applies: not anchored and (has(silo_courses) or given(s_skirt)) and filling == "full"
    guard: M_Ed <= N_shell * r_shell / 2
    says:
      en: The shell lifts at {N_shell * r_shell / 2} and the moment is {M_Ed}, so its compression is greater than computed.
      es: La lámina se levanta con {N_shell * r_shell / 2} y el momento es {M_Ed}, así que su compresión supera la calculada.
    examples:
      - {given: &lifting {anchored: false, s_skirt: 10 mm, filling: full, M_Ed: 1500 kN*m, N_shell: 1000 kN, r_shell: 3 m}, expect: {status: computed}}
      - {given: {<<: *lifting, M_Ed: 1505 kN*m}, expect: {status: doubtful}}

  - id: silo-anchor-shear
    refs: ["3.5.2.3(1)"]
    topic: &anchorage {en: Anchorage, es: Anclajes}
    title: {en: Shear in the most loaded anchor, es: Cortante en el anclaje más cargado}
    applies: &sheared anchored and bolted and given(V_anchor_Rd)
    assumption:
      en: The anchors take the base shear as a tube passes it on, without help from friction.
      es: Los anclajes reciben el cortante como lo transmite un tubo, sin ayuda del rozamiento.
    defines:
      V_anchor: 2 * Omega * Q / n_anchors
    examples:
      - {given: {V_anchor_Rd: 100 kN, Omega: 1.2, Q: 1000 kN, n_anchors: 24}, expect: {V_anchor: 100 kN}}

  # Tension varies as cos θ and shear as sin θ, so this is the peak of their linear sum round the circle.
  - id: silo-anchors-in-shear-and-tension
    refs: ["3.5.2.3(1)"]
    topic: *anchorage
    title: {en: The anchors stay elastic under shear and tension together, es: Los anclajes siguen elásticos con cortante y tracción a la vez}
    applies: *sheared
    covers: anchor_shear
    check: sqrt((F_anchor / F_anchor_Rd)**2 + (V_anchor / V_anchor_Rd)**2) <= 1
    examples:
      - {given: &both {F_anchor: 160 kN, F_anchor_Rd: 200 kN, V_anchor: 60 kN, V_anchor_Rd: 100 kN}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *both, V_anchor: 61 kN}, expect: {status: fail}}

  - id: silo-foundation-when-empty
    refs: ["2.5.2(4)"]
    title: {en: The foundation's given resistances hold the empty silo, es: Las resistencias dadas de la cimentación sujetan el silo vacío}
    applies: anchored and not on_raft and (given(V_Rd_empty) or given(M_Rd_empty))
    covers: stability_when_empty
    check: m_empty * a_empty <= V_Rd_empty and m_empty * a_empty * h_empty <= M_Rd_empty
    examples:
      - {given: &empty {m_empty: 20 t, a_empty: 5 m/s2, h_empty: 8 m, V_Rd_empty: 100 kN, M_Rd_empty: 800 kN*m}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *empty, V_Rd_empty: 99 kN}, expect: {status: fail}}
      - {given: {<<: *empty, M_Rd_empty: 795 kN*m}, expect: {status: fail}}

  - id: silo-foundation-holds-it-empty
    refs: ["2.5.2(4)"]
    kind: requirement
    title: {en: The foundation also holds the silo without the weight of its contents, es: La cimentación sujeta también el silo sin el peso de su contenido}
    applies: anchored and not on_raft and not (given(V_Rd_empty) or given(M_Rd_empty))
    covers: stability_when_empty
    says:
      en: When empty the silo gives {m_empty * a_empty} and {m_empty * a_empty * h_empty}, and weighs only {m_empty * g}.
      es: En vacío el silo transmite {m_empty * a_empty} y {m_empty * a_empty * h_empty}, y solo pesa {m_empty * g}.

  - id: silo-support-strength
    refs: ["3.1(1)"]
    kind: requirement
    topic: &shell {en: Resistance of the shell, es: Resistencia de la lámina}
    title: {en: The skirt or other support carries the silo in the earthquake, es: El faldón u otro soporte resiste el silo con el sismo}
    applies: not on_floor and not given(s_skirt)
    covers: support_strength
    says:
      en: It carries {(m + m_empty) * g} of weight, with {Q} and {M_base} at its foot.
      es: Soporta {(m + m_empty) * g} de peso, con {Q} y {M_base} en su pie.

  - id: silo-hopper-strength
    refs: ["3.1(3)"]
    kind: requirement
    topic: *shell
    title: {en: The hopper or raised bottom and its ring carry the added pressures, es: La tolva o el fondo elevado y su anillo resisten las presiones adicionales}
    applies: not on_floor
    covers: hopper

  - id: silo-roof-strength
    refs: ["3.1(1)"]
    kind: requirement
    topic: *shell
    title: {en: The roof and what stands on it resist the earthquake, es: La cubierta y lo que soporta resisten el sismo}
    applies: not (given(m_roof) and m_roof == 0 t)
    covers: roof
