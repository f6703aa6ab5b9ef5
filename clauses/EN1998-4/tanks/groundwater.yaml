code: EN1998-4
scope: tank
topic: {en: Groundwater and earth, es: Agua freática y tierras}
basis: derived
clauses:
  - id: dry-raft
    refs: ["2.5.2(2)"]
    title: {en: No groundwater lifts a base above the water table, es: No hay subpresión en una base sobre el nivel freático}
    applies: not known(h_gw) and ((not anchored and support == "elevated") or ((not anchored or on_raft) and not buried))
    basis: text
    defines: {U_raft: 0 kN}
    examples:
      - {given: {buried: false}, expect: {U_raft: 0 kN}}

  - id: groundwater-head
    refs: ["2.5.2(2)"]
    title: {en: Head of groundwater from the water table, es: Altura del agua freática según el nivel freático}
    applies: given(depth) and known(site.z_w)
    defines: {h_gw: "max(depth - site.z_w, 0 m)"}
    examples:
      - {given: {depth: 5 m, site.z_w: 2 m}, expect: {h_gw: 3 m}}
      - {given: {depth: 5 m, site.z_w: 6 m}, expect: {h_gw: 0 m}}

  - id: groundwater-uplift
    refs: ["2.5.2(2)"]
    title: {en: "Groundwater lifts the whole underside, walls included", es: "La subpresión actúa en toda la cara inferior, incluidas las paredes"}
    applies: known(h_gw) and (not anchored or on_raft)
    defines:
      U_head: 1000 kg/m3 * g * h_gw * A_under
      U_raft: U_head
    examples:
      - {given: {h_gw: 2 m, A_under: 110 m2}, expect: {U_head: 2158.2 kN, U_raft: 2158.2 kN}}

  - id: underside-covers-the-tank
    refs: ["2.5.2(2)"]
    title: {en: The underside is at least as large as the tank, es: La cara inferior es al menos tan grande como el depósito}
    applies: given(A_under) and support == "ground"
    guard: A_under >= A_plan
    says:
      en: The underside is given as {A_under}, but the liquid alone covers {A_plan}.
      es: La cara inferior dada es {A_under}, pero solo el líquido ocupa {A_plan}.
    examples:
      - {given: {A_plan: 100 m2, A_under: 100 m2}, expect: {status: computed}}
      - {given: {A_plan: 100 m2, A_under: 99.3 m2}, expect: {status: doubtful}}

  - id: uplift-fits-the-head
    refs: ["2.5.2(2)"]
    title: {en: The given uplift fits the head of groundwater, es: La subpresión dada concuerda con la altura del agua freática}
    applies: given(U_raft) and known(U_head)
    guard: U_raft >= 0.85 * U_head
    says:
      en: The uplift is given as {U_raft}, but a head of {h_gw} gives {U_head}.
      es: La subpresión dada es {U_raft}, pero una altura de agua de {h_gw} da {U_head}.
    examples:
      - {given: {U_raft: 850 kN, U_head: 1000 kN}, expect: {status: computed}}
      - {given: {U_raft: 845 kN, U_head: 1000 kN}, expect: {status: doubtful}}

  - id: tank-flotation
    refs: ["2.5.2(2)", "4.5.2.1(1)"]
    scope: tank_situations
    title: {en: "The tank does not float, full or empty", es: "El depósito no flota, ni lleno ni vacío"}
    applies: (not anchored or on_raft) and (buried or U_raft > 0 kN)
    covers: flotation
    check: U_raft <= N_dry
    says:
      en: "The tank floats: groundwater lifts it with {U_raft}, and its weight holds it down with {N_dry}."
      es: "El depósito flota: la subpresión es {U_raft}, y su peso lo sujeta con {N_dry}."
    examples:
      - {given: {U_raft: 800 kN, N_dry: 1000 kN}, expect: {status: pass, utilisation: 0.8}}
      - {given: {U_raft: 1010 kN, N_dry: 1000 kN}, expect: {status: fail}}

  # The pressure that EN 1998-5 E.9 gives for a rigid wall, spread evenly over its height.
  - id: seismic-earth-pressure
    refs: ["2.5.2(2)"]
    title: {en: Seismic pressure of the earth on a wall that cannot yield, es: Empuje sísmico de las tierras sobre una pared que no puede ceder}
    applies: given(depth) and known(soil.rho)
    defines: {p_earth: site.a_max * soil.rho * depth}
    examples:
      - {given: {depth: 5 m, soil.rho: 2000 kg/m3, site.a_max: 2 m/s2}, expect: {p_earth: 20 kPa}}

  - id: buried-walls
    refs: ["2.5.2(2)"]
    kind: requirement
    title:
      en: The buried walls, full and empty, resist the earth and groundwater with their seismic increments
      es: Las paredes enterradas, en lleno y en vacío, resisten las tierras y el agua freática con sus incrementos sísmicos
    applies: support == "ground" and buried and not known(p_earth)
    covers: earth_pressure

  - id: buried-walls-under-a-known-pressure
    refs: ["2.5.2(2)"]
    kind: requirement
    title:
      en: The buried walls, full and empty, resist the earth and groundwater with the seismic increment found
      es: Las paredes enterradas, en lleno y en vacío, resisten las tierras y el agua freática con el incremento sísmico obtenido
    applies: support == "ground" and buried and known(p_earth)
    covers: earth_pressure
    says:
      en: The earthquake adds {p_earth} to the earth's pressure at rest, over the buried {depth}.
      es: El sismo añade {p_earth} al empuje al reposo, en los {depth} enterrados.
