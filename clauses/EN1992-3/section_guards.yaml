# What is typed for one section, held against the tank that it belongs to and against statics.
code: EN1992-3
scope: concrete
topic: {en: Concrete wall of the tank, es: Pared de hormigón del depósito}
basis: derived
applies: stress_source != "tank_wall" and element == "wall"
clauses:
  - id: weight-at-the-foot
    refs: ["2.1.1(104)"]
    title: {en: Weight of wall and roof on a metre of the wall's foot, es: Peso de pared y cubierta por metro del pie de la pared}
    applies: >-
      has(tank) and given(N) and given(M) and N < 0 kN/m and known(tank.m_w) and known(tank.m_r)
      and known(prestress) and prestress == "none" and known(against_ground) and not against_ground
      and tank.support == "ground" and tank.shape != "horizontal_cylinder"
    defines:
      N_weight:
        - {when: tank.shape == "rectangular", then: (tank.m_w + tank.m_r) * g / (4 * (tank.L + tank.B))}
        - {otherwise: (tank.m_w + tank.m_r) * g / (2 * pi * tank.R)}
    examples:
      - given: &foot {stress_source: forces, N: -40 kN/m, M: 50 kN*m/m, prestress: none, against_ground: false, tank.support: ground,
          tank.shape: rectangular, tank.L: 6 m, tank.B: 4 m, tank.m_w: 150 t, tank.m_r: 50 t}
        expect: {N_weight: 49.05 kN/m}
      - {given: {<<: *foot, tank.shape: vertical_cylinder, tank.R: 5 m}, expect: {N_weight: 62.452 kN/m}}

  # The margin is for beams that gather the roof's load, and for what stands on the roof.
  - id: compression-fits-the-weight
    refs: ["2.1.1(104)"]
    title: {en: The tank is heavy enough to compress the section so much, es: El depósito pesa lo bastante para comprimir tanto la sección}
    applies: known(N_weight)
    guard: -N <= 4 * N_weight
    says:
      en: The axial force is {N}, but the wall and the roof weigh {N_weight}.
      es: El axil es {N}, pero la pared y la cubierta pesan {N_weight}.
    examples:
      - {given: {<<: *foot, N: -196 kN/m}, expect: {status: computed}}
      - {given: {<<: *foot, N: -197 kN/m}, expect: {status: doubtful}}

  # A section that carries the whole weight is a horizontal cut near the foot. The limit is a fifth of a cantilever's
  # moment or less, and under the greatest vertical moment of the shorter wall as a plate on a hinged base.
  - id: moment-fits-the-liquid
    refs: ["2.1.1(104)"]
    title: {en: The foot of a flat wall takes a credible moment from the liquid, es: El pie de una pared plana recibe del líquido un momento creíble}
    applies: known(N_weight) and tank.shape == "rectangular" and known(tank.rho) and known(h_D) and -N >= 0.8 * N_weight
    guard: M >= min(0.018 * min(tank.L, tank.B), 0.03 * h_D) * tank.rho * g * h_D**2
    says:
      en: The moment is {M}, but as a cantilever the wall would take {tank.rho * g * h_D**3 / 6}. A wall with no ribs takes more than is given.
      es: El momento es {M}, pero en ménsula la pared recibiría {tank.rho * g * h_D**3 / 6}. Una pared sin contrafuertes recibe más que el valor dado.
    examples:
      - {given: &full {<<: *foot, N: -39.3 kN/m, tank.rho: 1000 kg/m3, h_D: 4 m, M: 11.35 kN*m/m}, expect: {status: computed}}
      - {given: {<<: *full, M: 11.25 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *full, N: -39.2 kN/m}, expect: {status: not_applicable}}
      - {given: {<<: *full, h_D: 2 m, M: 2.36 kN*m/m}, expect: {status: computed}}
      - {given: {<<: *full, h_D: 2 m, M: 2.35 kN*m/m}, expect: {status: doubtful}}

  # Backfill may govern at rest with the tank empty, and restraint is often left out of the seismic width.
  - id: seismic-crack-fits-the-section
    refs: ["7.3.1(111)"]
    title: {en: The lesser earthquake does not narrow the section's crack, es: El sismo menor no estrecha la fisura de la sección}
    applies: >-
      has(tank) and given(tank.w_DL) and known(w_k) and known(against_ground) and not against_ground
      and (restraint == "none" or known(w_k_total))
    guard: (restraint == "none" and tank.w_DL >= 0.8 * w_k) or (restraint != "none" and tank.w_DL >= 0.8 * (w_k_total - w_k))
    says:
      en: The crack width in the lesser earthquake is given as {tank.w_DL}, but the forces at rest already open a wider one.
      es: Se da una abertura con el sismo menor de {tank.w_DL}, pero los esfuerzos en reposo ya abren una mayor.
    examples:
      - {given: &shaken {stress_source: forces, against_ground: false, restraint: none, w_k: 0.2 mm, tank.w_DL: 0.16 mm}, expect: {status: computed}}
      - {given: {<<: *shaken, tank.w_DL: 0.159 mm}, expect: {status: doubtful}}
      - {given: {<<: *shaken, restraint: edge, w_k_total: 0.3 mm, tank.w_DL: 0.0805 mm}, expect: {status: computed}}
      - {given: {<<: *shaken, restraint: edge, w_k_total: 0.3 mm, tank.w_DL: 0.0795 mm}, expect: {status: doubtful}}

  # Uncracked, plain concrete has h/2 − N h²/(12 M). Cracking only lessens it; the 9 leaves room for the bars.
  - id: own-compression-zone-fits-the-forces
    refs: ["7.3.1(112)"]
    title: {en: A compression zone from another analysis fits the forces given, es: La zona comprimida de otro análisis concuerda con los esfuerzos dados}
    applies: stress_source == "given" and given(x) and given(N) and given(M) and known(h)
    guard: x <= 0 mm or (M * (x - h / 2) <= max(-N, 0 kN/m) * h**2 / 9 and (N <= 0 kN/m or M > N * h / 12))
    says:
      en: The compression zone is given as {x}, but under {N} and {M} not even an uncracked section has so much.
      es: Se da una zona comprimida de {x}, pero con {N} y {M} ni siquiera una sección sin fisurar tiene tanta.
    examples:
      - {given: &own {stress_source: given, h: 300 mm, N: -450 kN/m, M: 90 kN*m/m, x: 199.5 mm}, expect: {status: computed}}
      - {given: {<<: *own, x: 200.5 mm}, expect: {status: doubtful}}
      - {given: {<<: *own, N: 3590 kN/m, x: 10 mm}, expect: {status: computed}}
      - {given: {<<: *own, N: 3610 kN/m, x: 10 mm}, expect: {status: doubtful}}
      - {given: {<<: *own, N: 3610 kN/m, x: 0 mm}, expect: {status: computed}}

  - id: ducts-lie-under-the-cover
    refs: ["8.10.1.3(102)"]
    title: {en: The ducts have at least the cover that the bars need, es: Las vainas tienen al menos el recubrimiento que necesitan las barras}
    applies: given(tendon_depth) and given(duct) and known(c_nom) and known(prestress) and prestress in ("bonded", "unbonded")
    guard: tendon_depth - duct / 2 >= c_nom
    says:
      en: The ducts have {tendon_depth - duct / 2} of cover, and the bars alone need {c_nom}.
      es: Las vainas tienen {tendon_depth - duct / 2} de recubrimiento, y las barras ya necesitan {c_nom}.
    examples:
      - {given: &ducts {stress_source: forces, prestress: bonded, duct: 60 mm, c_nom: 40 mm, tendon_depth: 70 mm}, expect: {status: computed}}
      - {given: {<<: *ducts, tendon_depth: 69.7 mm}, expect: {status: doubtful}}
