# A ground or an acceleration that is typed, held against the site.
code: NCSE-02
scope: ncse
topic: {en: Seismic action, es: Acción sísmica}
basis: derived
clauses:
  # The map gives whole hundredths of g, from 0.04 to about 0.25. A site below it, typed as 0.02 g, is no whole hundredth of m/s².
  - id: basic-acceleration-is-in-g
    refs: ["2.1"]
    title: {en: The basic acceleration is not a value of the map typed in m/s², es: La aceleración básica no es un valor del mapa escrito en m/s²}
    applies: given(a_b) and a_b < 0.255 m/s2
    guard: abs(a_b / (0.01 m/s2) - floor(a_b / (0.01 m/s2) + 1 / 2)) > 1e-6
    says:
      en: The basic acceleration is {a_b}, which looks like a value of the map typed in m/s². The map is in g, and lists nothing below 0.04 g.
      es: La aceleración básica es {a_b}, y parece un valor del mapa escrito en m/s². El mapa está en g y no recoge nada por debajo de 0,04 g.
    examples:
      - {given: {a_b: 0.04 m/s2}, expect: {status: doubtful}}
      - {given: {a_b: 0.23 m/s2}, expect: {status: doubtful}}
      - {given: {a_b: 0.25 m/s2}, expect: {status: doubtful}}
      - {given: {a_b: 0.2000000101 m/s2}, expect: {status: computed}}
      - {given: {a_b: 0.254 m/s2}, expect: {status: computed}}
      - {given: {a_b: 0.02 g}, expect: {status: computed}}
      - {given: {a_b: 0.256 m/s2}, expect: {status: not_applicable}}

  - id: coefficient-of-a-velocity
    refs: ["2.4"]
    basis: secondary
    title: {en: Ground coefficient for a shear-wave velocity, es: Coeficiente del terreno para una velocidad de las ondas de corte}
    applies: &typed has(layers) and (given(C) or ground_type != "layered")
    defines:
      C_velocity(v_s):
        - {when: v_s > 750 m/s, then: C_type("I")}
        - {when: 400 m/s < v_s <= 750 m/s, then: C_type("II")}
        - {when: 200 m/s < v_s <= 400 m/s, then: C_type("III")}
        - {when: v_s <= 200 m/s, then: C_type("IV")}
    examples:
      - given: {ground_type: II, layers: [{h: 5 m}]}
        expect:
          {C_velocity(751 m/s): 1, C_velocity(750 m/s): 1.3, C_velocity(401 m/s): 1.3, C_velocity(400 m/s): 1.6,
           C_velocity(201 m/s): 1.6, C_velocity(200 m/s): 2}

  - id: least-ground-coefficient
    refs: ["2.4"]
    title: {en: "Ground coefficient of the layers, with rock wherever they say nothing", es: "Coeficiente del terreno de las capas, con roca donde no dicen nada"}
    applies: *typed
    defines:
      C_log: >-
        1 + sum(((C_type(layers.ncse_type) if given(layers.ncse_type) else C_velocity(layers.v_s) if known(layers.v_s) else 1) - 1)
        * min(layers.h, max(30 m - sum_before(layers.h, layers), 0 m)), layers) / (30 m)
    examples:
      - given: {ground_type: II, layers: [{h: 6 m, v_s: 150 m/s}, {h: 4 m}, {h: 25 m, ncse_type: III}, {h: 5 m, v_s: 100 m/s}]}
        expect: {C_log: 1.6}

  - id: ground-fits-the-layers
    refs: ["2.4"]
    title: {en: The ground that is given is no better than its layers, es: El terreno dado no es mejor que sus capas}
    applies: known(C_log)
    guard: C >= 95 % * C_log
    says:
      en: The ground is given C = {C}, but its layers give at least {C_log}.
      es: El terreno figura con C = {C}, pero sus capas dan al menos {C_log}.
    examples:
      - {given: {C: 1.525, C_log: 1.6}, expect: {status: computed}}
      - {given: {C: 1.515, C_log: 1.6}, expect: {status: doubtful}}

  # A report may give a mean C between two types, and name the softer.
  - id: coefficient-fits-the-type
    refs: ["2.4"]
    title: {en: A given C is not that of a better type of ground than the one named, es: El C dado no es el de un terreno mejor que el indicado}
    applies: given(C) and given(ground_type) and ground_type in ("II", "III", "IV")
    guard: ground_type == "II" and C > 1 or ground_type == "III" and C > 1.3 or C > 1.6
    says:
      en: C is given as {C}, which belongs to a better ground than type {ground_type}.
      es: C figura como {C}, que corresponde a un terreno mejor que el tipo {ground_type}.
    examples:
      - {given: {ground_type: II, C: 1.01}, expect: {status: computed}}
      - {given: {ground_type: II, C: 1}, expect: {status: doubtful}}
      - {given: {ground_type: III, C: 1.31}, expect: {status: computed}}
      - {given: {ground_type: III, C: 1.3}, expect: {status: doubtful}}
      - {given: {ground_type: IV, C: 1.61}, expect: {status: computed}}
      - {given: {ground_type: IV, C: 1.6}, expect: {status: doubtful}}

  - id: risk-coefficient-fits
    refs: ["2.2"]
    title: {en: A risk coefficient that is given fits the importance, es: El coeficiente de riesgo dado concuerda con la importancia}
    applies: given(rho) and known(importance) and importance != "moderate"
    guard: rho >= 1.3 or importance == "normal" and rho >= 1
    says:
      en: ρ is given as {rho}, but normal importance takes 1.0 and special importance 1.3.
      es: ρ figura como {rho}, pero la importancia normal toma 1,0 y la especial, 1,3.
    examples:
      - {given: {rho: 1.3, importance: special}, expect: {status: computed}}
      - {given: {rho: 1.29, importance: special}, expect: {status: doubtful}}
      - {given: {rho: 1, importance: normal}, expect: {status: computed}}
      - {given: {rho: 0.99, importance: normal}, expect: {status: doubtful}}

  - id: acceleration-fits-the-site
    refs: ["2.2"]
    title: {en: A design acceleration that is given fits the site, es: La aceleración de cálculo dada concuerda con el emplazamiento}
    applies: given(a_c) and known(S) and known(rho) and known(a_b)
    guard: a_c >= 95 % * S * rho * a_b
    says:
      en: The design acceleration is given as {a_c}, but the site gives {S * rho * a_b}.
      es: La aceleración de cálculo figura como {a_c}, pero el emplazamiento da {S * rho * a_b}.
    examples:
      - {given: {a_c: 0.191 g, S: 1.25, rho: 1, a_b: 0.16 g}, expect: {status: computed}}
      - {given: {a_c: 0.189 g, S: 1.25, rho: 1, a_b: 0.16 g}, expect: {status: doubtful}}
