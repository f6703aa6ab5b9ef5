# Given periods, accelerations and forces, against the spectrum and the size of the silo.
code: EN1998-4
scope: silo
topic: {en: Base shear and moments, es: Cortante y momentos en la base}
basis: derived
clauses:
  - id: silo-spectrum
    refs: ["3.3(2)"]
    title: {en: Response of an oscillator with the silo's damping and behaviour factor, es: Respuesta de un oscilador con el amortiguamiento y el coeficiente de comportamiento del silo}
    applies: given(alpha) or given(Q) or given(M_base)
    defines:
      alpha_at(period):
        - {when: q == 1, then: "site.Se(period, xi) / g"}
        - {when: q > 1, then: "site.Sd(period, q) / g"}
    examples:
      - {given: &site {alpha: 0.3, site.a_g: 0.2 g, site.ground_type: B, site.spectrum_type: 1, xi: 5 %, q: 1}, expect: {alpha_at(0.3 s): 0.6}}
      - {given: {<<: *site, q: 1.01}, expect: {alpha_at(0.3 s): 0.59406}}

  # A uniform cantilever twice as high as the contents' centre, in bending and in shear.
  - id: period-of-a-thin-concrete-silo
    refs: ["3.3(2)"]
    title: {en: Period that the silo would have with a thin, cracked wall, es: Periodo que tendría el silo con una pared delgada y fisurada}
    applies: >-
      (given(T) or given(alpha) or given(Q) or given(M_base)) and known(material) and material != "steel"
      and support == "ground" and shape == "circular" and known(d_c) and known(h_m) and known(m) and known(m_empty)
    assumption:
      en: The wall is 150 mm thick, with half the stiffness of a concrete of 30 GPa.
      es: La pared tiene 150 mm de espesor y la mitad de la rigidez de un hormigón de 30 GPa.
    defines:
      T_thin: sqrt((m + m_empty) * 2 * h_m / (15 GPa * 150 mm * pi * d_c) * (102.2 * (h_m / d_c)**2 + 76.8))
    examples:
      # 1.787 H² √(μ/EI) = 0.52148 s and 4 H √(2μ/GA) = 0.25834 s, with G = E/2.4.
      - given: {T: 1 s, material: reinforced_concrete, support: ground, shape: circular, d_c: 8 m, h_m: 14 m, m: 1255 t, m_empty: 500 t}
        expect: {T_thin: 0.58196 s}

  # Without plates, the bounds are those of a very stiff concrete shell, and of a thin steel one or a frame about to sway.
  - id: silo-period-bounds
    refs: ["3.3(2)"]
    title: {en: Range in which the period of such a silo lies, es: Intervalo en que está el periodo de un silo así}
    applies: known(h_m) and known(base_isolated) and not base_isolated
    defines:
      T_least:
        - {when: known(T_shell), then: 0.9 * T_shell}
        - {otherwise: h_m / (125 m/s)}
      T_most:
        - {when: known(T_shell), then: 2.5 * T_shell}
        - {when: not known(T_shell) and known(T_thin), then: 1.4 * T_thin}
        - {when: not known(T_shell) and not known(T_thin) and (support == "ground" or axisymmetric), then: h_m / (12.5 m/s)}
        - {otherwise: 2 * pi * sqrt(0.1 * h_m / (q * g))}
    examples:
      - {given: {h_m: 10 m, base_isolated: false, T_shell: 0.2 s}, expect: {T_least: 0.18 s, T_most: 0.5 s}}
      - {given: {h_m: 10 m, base_isolated: false, support: ground}, expect: {T_least: 0.08 s, T_most: 0.8 s}}
      - {given: {h_m: 10 m, base_isolated: false, T_thin: 0.4 s}, expect: {T_most: 0.56 s}}
      - {given: {h_m: 19.62 m, q: 2, base_isolated: false, support: elevated, axisymmetric: false}, expect: {T_most: 1.9869 s}}

  - id: silo-period-is-credible
    refs: ["3.3(2)"]
    title: {en: A period off the plateau of the spectrum fits the silo, es: Un periodo fuera de la meseta del espectro concuerda con el silo}
    applies: given(T) and known(T_least) and known(T_most) and known(site.T_B)
    guard: min(T_least, site.T_B) <= T <= max(T_most, site.T_C)
    says:
      en: The period is given as {T}, but that of such a silo lies between {T_least} and {T_most}.
      es: Se da un periodo de {T}, pero el de un silo así está entre {T_least} y {T_most}.
    examples:
      - {given: &period {T: 0.08 s, T_least: 0.08 s, T_most: 0.8 s, site.T_B: 0.15 s, site.T_C: 0.5 s}, expect: {status: computed}}
      - {given: {<<: *period, T: 0.079 s}, expect: {status: doubtful}}
      - {given: {<<: *period, T: 0.81 s}, expect: {status: doubtful}}
      - {given: {<<: *period, T: 0.5 s, T_most: 0.3 s}, expect: {status: computed}}

  - id: silo-sway-ratio
    refs: ["3.3(2)"]
    title: {en: Share that the weight adds to the moment as the support sways, es: Fracción que el peso añade al momento al desplazarse el soporte}
    applies: support == "elevated" and known(T) and known(h_m) and not base_isolated
    defines:
      theta_sway: q * g * (T / (2 * pi))**2 / h_m
    examples:
      - {given: &frame {support: elevated, base_isolated: false, q: 2, T: 1 s, h_m: 10 m}, expect: {theta_sway: 0.049698}}

  - id: silo-sway-is-small
    refs: ["3.3(2)"]
    title: {en: Second-order effects are small enough to leave out, es: Los efectos de segundo orden son despreciables}
    applies: support == "elevated" and known(T) and known(h_m) and not base_isolated and not given(M_base)
    guard: theta_sway <= 0.1
    says:
      en: As the support sways the weight adds {theta_sway} of the moment, and more than 0.1 cannot be left out.
      es: Al desplazarse el soporte el peso añade {theta_sway} del momento, y más de 0,1 no puede despreciarse.
    examples:
      - {given: {<<: *frame, T: 1.415 s}, expect: {status: computed}}
      - {given: {<<: *frame, T: 1.42 s}, expect: {status: doubtful}}

  - id: silo-least-response
    refs: ["3.3(2)"]
    title: {en: Least response that the spectrum gives this silo, es: Menor respuesta que el espectro da a este silo}
    applies: (given(alpha) or given(Q) or given(M_base)) and (given(T) or known(T_most))
    defines:
      alpha_least:
        - {when: given(T), then: alpha_at(T)}
        - {otherwise: "min(alpha_at(T_least), alpha_at(T_most))"}
    examples:
      - {given: {<<: *site, T: 1 s}, expect: {alpha_least: 0.3}}
      - {given: {<<: *site, T_least: 0.075 s, T_most: 0.6 s}, expect: {alpha_least: 0.42}}

  - id: silo-response-fits-the-spectrum
    refs: ["3.3(2)"]
    title: {en: A given response fits the spectrum of the site, es: La respuesta dada concuerda con el espectro del emplazamiento}
    applies: given(alpha) and known(alpha_least)
    guard: alpha >= 0.8 * alpha_least
    says:
      en: The response is given as {alpha} g, but the spectrum gives this silo at least {alpha_least} g.
      es: Se da una respuesta de {alpha} g, pero el espectro da a este silo al menos {alpha_least} g.
    examples:
      - {given: {alpha: 0.4, alpha_least: 0.5}, expect: {status: computed}}
      - {given: {alpha: 0.398, alpha_least: 0.5}, expect: {status: doubtful}}

  - id: silo-level-response-fits
    refs: ["3.3(8)"]
    scope: silo_points
    title: {en: A response given for a level is at least that of the ground, es: La respuesta dada en un nivel no es menor que la del terreno}
    applies: has(silo_points) and given(alpha_z) and known(alpha) and known(site.a_max) and known(q)
    guard: alpha_z >= 0.8 * min(alpha, site.a_max / (q * g))
    says:
      en: The response at this level is given as {alpha_z} g, but the ground has {site.a_max} and the silo {alpha} g.
      es: Se da en este nivel una respuesta de {alpha_z} g, pero el terreno tiene {site.a_max} y el silo {alpha} g.
    examples:
      - {given: &level {alpha_z: 0.16, alpha: 0.5, site.a_max: 0.3 g, q: 1.5}, expect: {status: computed}}
      - {given: {<<: *level, alpha_z: 0.159}, expect: {status: doubtful}}

  # The first mode of a cantilever holds 61 % of its mass and 89 % of its static moment.
  - id: silo-forces-fit-the-mass
    refs: ["3.3(4)"]
    title: {en: Given base forces fit the mass and the spectrum, es: Los esfuerzos dados en la base concuerdan con la masa y el espectro}
    applies: (given(Q) or given(M_base)) and known(alpha_least) and known(m_eff) and known(h_m) and known(Q) and known(M_base)
    guard: Q >= 0.6 * alpha_least * g * m_eff and M_base >= 0.7 * alpha_least * g * m_eff * h_m
    says:
      en: The base forces are {Q} and {M_base}, but the contents alone give {alpha_least * g * m_eff} and {alpha_least * g * m_eff * h_m}.
      es: Los esfuerzos en la base son {Q} y {M_base}, pero el contenido solo ya da {alpha_least * g * m_eff} y {alpha_least * g * m_eff * h_m}.
    examples:
      - {given: &forces {alpha_least: 0.5, m_eff: 200 t, h_m: 10 m, Q: 589 kN, M_base: 6870 kN*m}, expect: {status: computed}}
      - {given: {<<: *forces, Q: 588 kN}, expect: {status: doubtful}}
      - {given: {<<: *forces, M_base: 6860 kN*m}, expect: {status: doubtful}}

  - id: silo-effective-mass-is-credible
    refs: ["3.3(4)"]
    title: {en: A given effective mass fits the contents, es: La masa efectiva dada concuerda con el contenido}
    applies: given(m_eff) and known(m)
    guard: m_eff >= 0.7 * m or (on_floor and m_eff >= 0.3 * m)
    says:
      en: Only {m_eff} of {m} is said to move with the shell, and no floor takes that much of the rest.
      es: Solo {m_eff} de {m} figuran como masa que se mueve con la lámina, y ninguna solera absorbe tanto del resto.
    examples:
      - {given: {m: 100 t, m_eff: 70 t, on_floor: false}, expect: {status: computed}}
      - {given: {m: 100 t, m_eff: 69.5 t, on_floor: false}, expect: {status: doubtful}}
      - {given: {m: 100 t, m_eff: 30 t, on_floor: true}, expect: {status: computed}}
      - {given: {m: 100 t, m_eff: 29.8 t, on_floor: true}, expect: {status: doubtful}}

  - id: silo-vertical-response-is-credible
    refs: ["3.2(1)"]
    title: {en: A given vertical response is at least that of the ground, es: La respuesta vertical dada no es menor que la del terreno}
    applies: given(a_vert) and known(site.a_v_max)
    guard: a_vert >= 0.95 * site.a_v_max
    says:
      en: The vertical response is given as {a_vert}, but the ground itself has {site.a_v_max}.
      es: Se da una respuesta vertical de {a_vert}, pero el propio terreno tiene {site.a_v_max}.
    examples:
      - {given: {a_vert: 1.9 m/s2, site.a_v_max: 2 m/s2}, expect: {status: computed}}
      - {given: {a_vert: 1.89 m/s2, site.a_v_max: 2 m/s2}, expect: {status: doubtful}}

  - id: silo-empty-response-is-credible
    refs: ["2.5.2(4)"]
    title: {en: "The empty silo is stiffer, and responds at least as the ground or the full silo", es: "El silo vacío es más rígido, y responde al menos como el terreno o el silo lleno"}
    applies: given(a_empty) and known(site.a_max) and known(alpha)
    guard: a_empty >= 0.95 * min(site.a_max, alpha * g)
    says:
      en: The response when empty is given as {a_empty}, but the ground has {site.a_max} and the full silo {alpha * g}.
      es: Se da una respuesta en vacío de {a_empty}, pero el terreno tiene {site.a_max} y el silo lleno {alpha * g}.
    examples:
      - {given: {a_empty: 1.9 m/s2, site.a_max: 2 m/s2, alpha: 0.4}, expect: {status: computed}}
      - {given: {a_empty: 1.89 m/s2, site.a_max: 2 m/s2, alpha: 0.4}, expect: {status: doubtful}}

  - id: silo-system-factor-is-credible
    refs: ["3.4(5)"]
    basis: unconfirmed
    topic: {en: Damping and behaviour factor, es: Amortiguamiento y coeficiente de comportamiento}
    title: {en: The limit on q is one that EN 1998-1 gives such a support, es: El límite de q es uno que la EN 1998-1 da a un soporte así}
    applies: given(q_system) and q > 1.5 and support == "elevated" and not base_isolated
    guard: q_system <= 2.2 or (support_structure != "skirt" and (q_system <= 4.5 or ductility_class == "DCH"))
    says:
      en: The support is credited with {q_system}, but EN 1998-1 gives a skirt at most 2.2, and any support of medium ductility 4.5.
      es: Se atribuye al soporte un límite de {q_system}, pero la EN 1998-1 da a un faldón como mucho 2,2, y a cualquier soporte de ductilidad media 4,5.
    examples:
      - {given: &skirt {q: 1.51, q_system: 2.2, support: elevated, base_isolated: false, support_structure: skirt, ductility_class: DCM}, expect: {status: computed}}
      - {given: {<<: *skirt, q_system: 2.21}, expect: {status: doubtful}}
      - {given: {<<: *skirt, q_system: 4.5, support_structure: moment_frame}, expect: {status: computed}}
      - {given: {<<: *skirt, q_system: 4.52, support_structure: moment_frame}, expect: {status: doubtful}}
      - {given: {<<: *skirt, q: 1.5}, expect: {status: not_applicable}}
