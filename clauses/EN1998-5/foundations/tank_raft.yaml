# What the tank's own clauses take from its footing, so that it is typed once.
code: EN1998-5
scope: footing
topic: {en: Actions of the tank on its footing, es: Esfuerzos del depósito sobre su cimentación}
basis: derived
applies: has(tank) and type in ("raft", "box")
clauses:
  - id: tank-raft-from-footing
    refs: ["5.4.1.3(1)"]
    title: {en: The footing is the raft of the tank's own stability checks, es: La zapata es la losa de las comprobaciones de estabilidad del depósito}
    applies: tank.anchored
    replaces: [EN1998-4/dry-raft, ENV1998-4/dry-raft, EN1998-4/groundwater-uplift, ENV1998-4/groundwater-uplift]
    defines:
      tank.on_raft: true
      tank.t_raft: h
      tank.b_raft: min(B, L) / 2
      tank.m_raft: m
      tank.U_raft: U
    examples:
      - parts: [tank]
        given: {h: 0.6 m, B: 12 m, L: 14 m, m: 200 t, U: 900 kN}
        expect: {tank.on_raft: true, tank.t_raft: 0.6 m, tank.b_raft: 6 m, tank.m_raft: 200 t, tank.U_raft: 900 kN}

  - id: tank-raft-friction-from-footing
    refs: ["5.4.1.3(1)", "5.4.1.1(3)"]
    title: {en: Friction of that raft above the water table, es: Rozamiento de esa losa sobre el nivel freático}
    applies: tank.anchored and above_water_table
    defines:
      tank.mu_base: tan(delta) / soil.gamma_phi
    examples:
      - {parts: [tank], given: {delta: 45 deg}, expect: {tank.mu_base: 0.8}}

  - id: tank-footing-area
    refs: ["5.4.1.3(1)"]
    title: {en: Area of the footing, es: Área de la zapata}
    defines:
      A_f: [{when: shape == "circular", then: pi * D**2 / 4}, {otherwise: B * L}]
    examples:
      - {parts: [tank], given: {shape: circular, D: 10 m}, expect: {A_f: 78.54 m2}}
      - {parts: [tank], given: {shape: rectangular, B: 8 m, L: 10 m}, expect: {A_f: 80 m2}}

  - id: tank-springs-from-footing
    refs: ["5.4.1.3(1)"]
    title: {en: The footing is the disc on the tank's soil springs, es: La zapata es el disco sobre los muelles del suelo del depósito}
    applies: has(tank_foundation) and not given(tank.m_raft)
    defines:
      tank_foundation.R_f: sqrt(A_f / pi)
      tank_foundation.m_0: m
    examples:
      - {parts: [tank, tank_foundation], given: {A_f: 78.54 m2, m: 100 t}, expect: {tank_foundation.R_f: 5 m, tank_foundation.m_0: 100 t}}

  - id: groundwater-under-the-footing
    refs: ["5.3.2(4)"]
    title: {en: Uplift from the head of groundwater, es: Subpresión debida a la altura del agua freática}
    applies: known(tank.h_gw)
    defines: {U_head: 1000 kg/m3 * g * tank.h_gw * A_f}
    examples:
      - {given: {tank.h_gw: 2 m, A_f: 100 m2}, expect: {U_head: 1962 kN}}

  - id: groundwater-at-the-footing-depth
    refs: ["5.3.2(4)"]
    title:
      en: Uplift from the footing's depth below the water table, or from the tank's head if that is greater
      es: Subpresión según la profundidad de la zapata bajo el nivel freático, o según la altura de agua del depósito si es mayor
    applies: not above_water_table and known(depth) and known(site.z_w) and depth >= site.z_w
    replaces: [EN1998-5/groundwater-under-the-footing]
    defines:
      U_head:
        - {when: known(tank.h_gw), then: "1000 kg/m3 * g * max(depth - site.z_w, tank.h_gw) * A_f"}
        - {otherwise: 1000 kg/m3 * g * (depth - site.z_w) * A_f}
    examples:
      - {parts: [tank], given: &sunk {depth: 3 m, site.z_w: 1 m, A_f: 100 m2}, expect: {U_head: 1962 kN}}
      - {given: {<<: *sunk, tank.h_gw: 1 m}, expect: {U_head: 1962 kN}}
      - {given: {<<: *sunk, tank.h_gw: 3 m}, expect: {U_head: 2943 kN}}

  - id: uplift-under-a-submerged-footing
    refs: ["5.3.2(4)"]
    title: {en: That uplift acts on a base below the water table, es: Esa subpresión actúa en una base bajo el nivel freático}
    applies: not above_water_table and known(U_head)
    defines: {U: U_head}
    examples:
      - {parts: [tank], given: {U_head: 900 kN}, expect: {U: 900 kN}}

  - id: footing-uplift-fits-the-head
    refs: ["5.3.2(4)"]
    title: {en: The uplift fits the head of groundwater, es: La subpresión concuerda con la altura del agua freática}
    applies: known(U_head)
    guard: U >= 0.85 * U_head
    says:
      en: The uplift under the footing is {U}, but the head of groundwater gives {U_head}.
      es: La subpresión bajo la zapata es {U}, pero la altura del agua freática da {U_head}.
    examples:
      - {parts: [tank], given: {U: 850 kN, U_head: 1000 kN}, expect: {status: computed}}
      - {parts: [tank], given: {U: 845 kN, U_head: 1000 kN}, expect: {status: doubtful}}

  # A box is hollow. Up to 3 m of floor and fill may lie on the slab.
  - id: tank-footing-mass-fits-its-size
    refs: ["5.3.2(4)"]
    title: {en: The footing's mass fits its size, es: La masa de la zapata concuerda con su tamaño}
    applies: given(m) and known(A_f) and known(h)
    guard: m <= 2500 kg/m3 * A_f * (h + 3 m) and (type == "box" or m >= 1800 kg/m3 * A_f * h)
    says:
      en: The footing's mass is given as {m}, but {A_f} of concrete {h} thick weigh {2500 kg/m3 * A_f * h}.
      es: La masa dada de la zapata es {m}, pero {A_f} de hormigón con un canto de {h} pesan {2500 kg/m3 * A_f * h}.
    examples:
      - {parts: [tank], given: &slab {type: raft, A_f: 100 m2, h: 1 m, m: 180 t}, expect: {status: computed}}
      - {parts: [tank], given: {<<: *slab, m: 179 t}, expect: {status: doubtful}}
      - {parts: [tank], given: {<<: *slab, m: 1000 t}, expect: {status: computed}}
      - {parts: [tank], given: {<<: *slab, m: 1005 t}, expect: {status: doubtful}}
