# Numbers and statements that lower the forces, held against the rest of the design.
code: NCSE-02
scope: building
topic: {en: Model and modes, es: Modelo y modos}
basis: derived
clauses:
  - id: moderate-importance-is-unoccupied
    refs: ["1.2.2"]
    topic: {en: Application of the code, es: Aplicación de la norma}
    title: {en: A building of moderate importance holds hardly anyone, es: Un edificio de importancia moderada apenas alberga a nadie}
    applies: has(storeys) and ncse.importance == "moderate" and method == "none"
    guard: >-
      count(storeys) <= 2 and not any(given(storeys.use) and storeys.use in ("dwelling", "office", "shop", "assembly"), storeys)
    says:
      en: The importance is moderate, which exempts it, but its {count(storeys)} storeys, or their use, are those of an occupied building.
      es: La importancia es moderada, lo que lo exime, pero sus {count(storeys)} plantas, o su uso, son propios de un edificio ocupado.
    examples:
      - {given: {storeys: [{use: store}, {h: 3 m}]}, expect: {status: computed}}
      - {given: {storeys: [{h: 3 m}, {h: 3 m}, {h: 3 m}]}, expect: {status: doubtful}}
      - {given: {storeys: [{use: dwelling}]}, expect: {status: doubtful}}

  # The code's own values are recalled to run from 4 to 6 %.
  - id: damping-is-ordinary
    refs: ["2.5"]
    basis: unconfirmed
    title: {en: The damping is that of a building without devices, es: El amortiguamiento es el de un edificio sin dispositivos}
    applies: method != "none" and given(damping)
    guard: damping <= 7 %
    says:
      en: The damping is {damping}, but a building without dampers has at most 7 %.
      es: El amortiguamiento es {damping}, pero un edificio sin disipadores tiene como mucho un 7 %.
    examples:
      - {given: {damping: 7 %}, expect: {status: computed}}
      - {given: {damping: 7.1 %}, expect: {status: doubtful}}

  # The code's table rounds β to two decimals.
  - id: response-coefficient-fits
    refs: ["3.7.3.1"]
    title: {en: A response coefficient that is given fits the damping and ductility, es: El coeficiente de respuesta dado concuerda con el amortiguamiento y la ductilidad}
    applies: method != "none" and given(beta) and known(damping) and known(mu)
    guard: beta >= 95 % * ncse.nu(damping) / mu
    says:
      en: β is given as {beta}, but the damping and the ductility give {ncse.nu(damping) / mu}.
      es: β figura como {beta}, pero el amortiguamiento y la ductilidad dan {ncse.nu(damping) / mu}.
    examples:
      - {given: {beta: 0.477, damping: 5 %, mu: 2}, expect: {status: computed}}
      - {given: {beta: 0.473, damping: 5 %, mu: 2}, expect: {status: doubtful}}

  - id: storey-count-fits-the-table
    refs: ["1.2.3", "3.5.1"]
    title: {en: A number of storeys that is given is that of the table, es: El número de plantas dado es el de la tabla}
    applies: given(n) and has(storeys)
    guard: n == count(storeys)
    says:
      en: The building is said to have {n} storeys, but its table lists {count(storeys)}.
      es: El edificio figura con {n} plantas, pero su tabla tiene {count(storeys)}.
    examples:
      - {given: {n: 2, storeys: [{h: 3 m}, {h: 3 m}]}, expect: {status: computed}}
      - {given: {n: 1, storeys: [{h: 3 m}, {h: 3 m}]}, expect: {status: doubtful}}

  - id: mass-fits-the-loads
    refs: ["3.2"]
    scope: storeys
    title: {en: The mass of a floor holds its permanent load, es: La masa de una planta incluye su carga permanente}
    applies: method != "none" and given(m) and given(G)
    guard: m >= 98 % * G / g
    says:
      en: The floor's mass is {m}, but its permanent load alone is {G / g}.
      es: La masa de la planta es {m}, pero solo su carga permanente es {G / g}.
    examples:
      - {given: {m: 98.1 t, G: 981 kN}, expect: {status: computed}}
      - {given: {m: 97.9 t, G: 981 kN}, expect: {status: doubtful}}

  - id: mass-fits-the-plan
    refs: ["3.2"]
    title: {en: The mass fits the plan, es: La masa concuerda con la planta}
    applies: method != "none" and given(L) and given(L_perp) and known(m_total) and system in ("concrete_frame", "concrete_frame_with_walls", "masonry")
    guard: m_total >= 200 kg/m2 * L * L_perp * n
    says:
      en: The floors have {m_total / (L * L_perp * n)} over their plan, but concrete or masonry has over 200 kg/m², even in a plan with courtyards.
      es: Las plantas tienen {m_total / (L * L_perp * n)} en su contorno, pero el hormigón o la fábrica pasan de 200 kg/m², aun con patios.
    examples:
      - {given: &plan {L: 10 m, L_perp: 20 m, n: 3, m_total: 120 t}, expect: {status: computed}}
      - {given: {<<: *plan, m_total: 119 t}, expect: {status: doubtful}}

  # 25 t/m² of the width squared is a floor ten times as long as it is wide, at 2.5 t/m².
  - id: width-fits-the-mass
    refs: ["3.2"]
    title: {en: The width can hold the mass of the floors, es: La anchura puede albergar la masa de las plantas}
    applies: method != "none" and given(L_perp) and known(m_total)
    guard: m_total / n <= 25 t/m2 * L_perp^2
    says:
      en: The width is {L_perp}, which sets the added eccentricity, but floors of {m_total / n} need a wider plan.
      es: La anchura es {L_perp}, que fija la excentricidad adicional, pero unas plantas de {m_total / n} necesitan más.
    examples:
      - {given: {L_perp: 4 m, n: 3, m_total: 1195 t}, expect: {status: computed}}
      - {given: {L_perp: 4 m, n: 3, m_total: 1205 t}, expect: {status: doubtful}}

  # Rayleigh's estimate, from the sway of the top with the weights turned horizontal.
  - id: period-from-stiffness
    refs: ["3.7.2.2"]
    title: {en: Period that the stiffnesses of the storeys give, es: Periodo que dan las rigideces de las plantas}
    applies: method != "none" and has(storeys) and all(given(storeys.k), storeys)
    defines:
      T_stiffness: 2 s * sqrt(sum(storeys.P_above / storeys.k, storeys) / (1 m))
    examples:
      - {given: {storeys: [{P_above: 3000 kN, k: 100 MN/m}, {P_above: 1000 kN, k: 100 MN/m}]}, expect: {T_stiffness: 0.4 s}}

  - id: stiffness-fits-a-frame
    refs: ["3.7.2.2"]
    title: {en: The stiffnesses are those of a frame without walls, es: Las rigideces son las de un pórtico sin pantallas}
    applies: known(T_stiffness) and given(system) and system in ("concrete_frame", "steel_frame")
    guard: T_stiffness >= 0.03 s * n
    says:
      en: The stiffnesses and masses give a period of {T_stiffness}, but that of a frame of {n} storeys is well above {0.03 s * n}.
      es: Las rigideces y masas dan un periodo de {T_stiffness}, pero el de un pórtico de {n} plantas supera con mucho {0.03 s * n}.
    examples:
      - {given: {system: steel_frame, T_stiffness: 0.3 s, n: 10}, expect: {status: computed}}
      - {given: {system: steel_frame, T_stiffness: 0.297 s, n: 10}, expect: {status: doubtful}}

  - id: period-fits-the-stiffness
    refs: ["3.7.2.2"]
    title: {en: A period that is given is no longer than the stiffnesses allow, es: El periodo dado no es mayor de lo que permiten las rigideces}
    applies: method == "simplified" and given(T_F) and T_F > ncse.T_B and known(T_stiffness)
    guard: T_F <= 1.2 * T_stiffness
    says:
      en: The period is given as {T_F}, which lowers the forces, but the stiffnesses and masses give {T_stiffness}.
      es: El periodo figura como {T_F}, lo que reduce las fuerzas, pero las rigideces y masas dan {T_stiffness}.
    examples:
      - {given: {T_F: 1.2 s, T_stiffness: 1 s}, expect: {status: computed}}
      - {given: {T_F: 1.21 s, T_stiffness: 1 s}, expect: {status: doubtful}}

  - id: period-fits-the-height
    refs: ["3.7.2.2"]
    title: {en: A period that is given fits the number of storeys, es: El periodo dado concuerda con el número de plantas}
    applies: method == "simplified" and given(T_F) and T_F > ncse.T_B and not known(T_stiffness)
    guard: T_F <= 0.2 s * n
    says:
      en: The period is given as {T_F}, which lowers the forces, but that of {n} storeys is below {0.2 s * n}.
      es: El periodo figura como {T_F}, lo que reduce las fuerzas, pero el de {n} plantas no pasa de {0.2 s * n}.
    examples:
      - {given: {T_F: 1.2 s, n: 6}, expect: {status: computed}}
      - {given: {T_F: 1.21 s, n: 6}, expect: {status: doubtful}}

  - id: drift-fits-the-stiffness
    refs: ["3.8"]
    scope: storeys
    title: {en: A drift that is given is at least the elastic one, es: El desplazamiento dado es al menos el elástico}
    applies: method != "none" and given(d) and given(k)
    guard: d >= 90 % * V / k
    says:
      en: The drift is given as {d}, but the storey's shear over its stiffness is {V / k}, before any ductility.
      es: El desplazamiento figura como {d}, pero el cortante de la planta entre su rigidez da {V / k}, aun sin ductilidad.
    examples:
      - {given: {d: 9 mm, V: 1000 kN, k: 100 MN/m}, expect: {status: computed}}
      - {given: {d: 8.95 mm, V: 1000 kN, k: 100 MN/m}, expect: {status: doubtful}}

  - id: shear-of-the-spectrum
    refs: ["3.6.1"]
    title: {en: Base shear of a very flexible and ductile building of this mass, es: Cortante en la base de un edificio muy flexible y dúctil de esta masa}
    applies: method == "time_history"
    defines:
      V_spectrum: m_total * ncse.a_c * ncse.alpha(0.2 s * n) / 4
    examples:
      - {given: {m_total: 1000 t, ncse.a_c: 2 m/s2, ncse.K: 1, ncse.C: 1.6, n: 5}, expect: {V_spectrum: 800 kN}}

  - id: shear-fits-the-spectrum
    refs: ["3.6.1"]
    title: {en: The shear of the accelerograms is of the size that the spectrum gives, es: El cortante de los acelerogramas es del orden del que da el espectro}
    applies: known(V_spectrum)
    guard: V_base >= 70 % * V_spectrum
    says:
      en: The base shear is {V_base}, but the spectrum gives even a very flexible and ductile building of this mass {V_spectrum}.
      es: El cortante en la base es {V_base}, pero el espectro da {V_spectrum} incluso a un edificio muy flexible y dúctil de esta masa.
    examples:
      - {given: {V_base: 700 kN, V_spectrum: 1000 kN}, expect: {status: computed}}
      - {given: {V_base: 695 kN, V_spectrum: 1000 kN}, expect: {status: doubtful}}
