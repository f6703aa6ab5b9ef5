# Supports that are left out of the model, or that could not carry their tank.
code: EN1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: derived
clauses:
  - id: tank-on-the-ground-has-no-tower
    refs: ["4.3.1(1)"]
    title: {en: A tank on the ground stands on no tower, es: Un depósito sobre el terreno no está sobre una torre}
    applies: support == "ground" and shape != "horizontal_cylinder" and given(h_s)
    guard: h_s <= 1 m
    says:
      en: The tank is said to stand on the ground, but its bottom is {h_s} above its foundation.
      es: El depósito figura sobre el terreno, pero su fondo está a {h_s} sobre su cimentación.
    examples:
      - {given: {h_s: 1 m}, expect: {status: computed}}
      - {given: {h_s: 1.01 m}, expect: {status: doubtful}}

  - id: saddles-are-low
    refs: ["4.3.1(1)"]
    title: {en: A horizontal cylinder that moves with the ground lies on low saddles, es: Un cilindro horizontal que se mueve con el terreno descansa en cunas bajas}
    applies: support == "ground" and shape == "horizontal_cylinder" and known(h_s) and not given(a_imp) and not given(a_rigid)
    guard: h_s <= max(R, 2 m)
    says:
      en: The tank is taken to move with the ground, but its supports are {h_s} high. Describe it as elevated, with their stiffness.
      es: Se supone que el depósito se mueve con el terreno, pero sus apoyos miden {h_s}. Descríbalo como elevado, con la rigidez de estos.
    examples:
      - {given: {R: 1 m, h_s: 2 m}, expect: {status: computed}}
      - {given: {R: 2.5 m, h_s: 2.5 m}, expect: {status: computed}}
      - {given: {R: 1 m, h_s: 2.02 m}, expect: {status: doubtful}}

  - id: shaft-stress
    refs: ["4.5.2.1(1)"]
    title: {en: Compression at the foot of the uncracked shaft, es: Compresión en el pie del fuste sin fisurar}
    applies: support == "elevated" and given(D_shaft)
    defines:
      sigma_shaft: (m + m_empty) * g / A_shaft + (M_base + M_rest) * D_shaft / (2 * I_shaft)
      sigma_shaft_max:
        # The design strength of C45/55, or about what 4 % of bars give in bending.
        - {when: support_material == "concrete", then: 30 MPa}
        # An unstiffened tube of S355 in the best class of fabrication.
        - when: support_material == "steel"
          then: steel_shell.sigma_Rk((D_shaft - t_shaft) / 2, t_shaft, E_shaft, 355 MPa, 40)
    examples:
      - given: {support_material: concrete, D_shaft: 4 m, A_shaft: 2 m2, I_shaft: 4 m4, m: 600 t, m_empty: 400 t, M_base: 18000 kN*m, M_rest: 2000 kN*m}
        expect: {sigma_shaft: 14.905 MPa, sigma_shaft_max: 30 MPa}
      - {given: {support_material: steel, D_shaft: 4.005 m, t_shaft: 5 mm, E_shaft: 210 GPa}, expect: {sigma_shaft_max: 115.57 MPa}}
      - {given: {support_material: steel, D_shaft: 4.04 m, t_shaft: 40 mm, E_shaft: 210 GPa}, expect: {sigma_shaft_max: 316.33 MPa}}

  - id: shaft-can-carry-the-tank
    refs: ["4.5.2.1(1)"]
    title: {en: A shaft of this section could carry the tank, es: Un fuste de esta sección podría soportar el depósito}
    applies: known(sigma_shaft) and known(sigma_shaft_max)
    guard: sigma_shaft <= sigma_shaft_max
    says:
      en: The foot of the shaft is compressed to {sigma_shaft}, and a plain tube {t_shaft} thick hardly takes {sigma_shaft_max}.
      es: El pie del fuste está comprimido a {sigma_shaft}, y un tubo liso de {t_shaft} apenas resiste {sigma_shaft_max}.
    examples:
      - {given: {sigma_shaft: 30 MPa, sigma_shaft_max: 30 MPa}, expect: {status: computed}}
      - {given: {sigma_shaft: 30.3 MPa, sigma_shaft_max: 30 MPa}, expect: {status: doubtful}}

  - id: concrete-shaft-can-be-cast
    refs: ["4.3.1(1)"]
    title: {en: A concrete shaft is thick enough to be cast, es: Un fuste de hormigón tiene espesor para hormigonarse}
    applies: support == "elevated" and given(t_shaft) and support_material == "concrete"
    guard: t_shaft >= 120 mm
    says:
      en: The concrete shaft is {t_shaft} thick, and its bars and their cover need 120 mm.
      es: El fuste de hormigón tiene {t_shaft}, y sus barras con su recubrimiento necesitan 120 mm.
    examples:
      - {given: {t_shaft: 120 mm}, expect: {status: computed}}
      - {given: {t_shaft: 119 mm}, expect: {status: doubtful}}

  - id: shaft-fits-under-the-tank
    refs: ["4.3.1(1)"]
    title: {en: The shaft is little wider than its tank, es: El fuste es poco más ancho que su depósito}
    applies: support == "elevated" and given(D_shaft)
    guard: D_shaft <= 1.5 * sqrt(A_plan)
    says:
      en: The shaft is {D_shaft} across, under a tank of only {A_plan}.
      es: El fuste tiene {D_shaft} de diámetro, bajo un depósito de solo {A_plan}.
    examples:
      - {given: {A_plan: 100 m2, D_shaft: 15 m}, expect: {status: computed}}
      - {given: {A_plan: 100 m2, D_shaft: 15.1 m}, expect: {status: doubtful}}

  - id: shaft-tips-on-its-wall
    refs: ["4.5.2.1(1)"]
    title: {en: An unanchored shaft tips near its wall, es: Un fuste sin anclar vuelca cerca de su pared}
    applies: support == "elevated" and not anchored and given(D_shaft) and given(b_base)
    guard: b_base <= 1.3 * D_shaft / 2
    says:
      en: The shaft is said to tip at {b_base} from the axis, but its wall is at {D_shaft / 2}.
      es: El fuste figura con vuelco a {b_base} del eje, pero su pared está a {D_shaft / 2}.
    examples:
      - {given: {D_shaft: 4 m, b_base: 2.6 m}, expect: {status: computed}}
      - {given: {D_shaft: 4 m, b_base: 2.62 m}, expect: {status: doubtful}}

  # A shell of 80 mm in concrete, or of 3 mm in steel.
  - id: raised-floor-fits-its-area
    refs: ["4.3.1(1)"]
    title: {en: The mass of a raised floor fits its area, es: La masa de un fondo elevado concuerda con su área}
    applies: support == "elevated" and given(m_floor) and shape != "horizontal_cylinder"
    guard: m_floor >= 200 kg/m2 * A_plan or (material == "steel" and m_floor >= 24 kg/m2 * A_plan)
    says:
      en: The floor has a mass of {m_floor}, over an area of {A_plan}.
      es: El fondo tiene una masa de {m_floor}, en un área de {A_plan}.
    examples:
      - {given: {material: reinforced_concrete, A_plan: 100 m2, m_floor: 20 t}, expect: {status: computed}}
      - {given: {material: reinforced_concrete, A_plan: 100 m2, m_floor: 19.9 t}, expect: {status: doubtful}}
      - {given: {material: steel, A_plan: 100 m2, m_floor: 2.4 t}, expect: {status: computed}}
      - {given: {material: steel, A_plan: 100 m2, m_floor: 2.38 t}, expect: {status: doubtful}}

  - id: moving-mass-fits-the-shaft
    refs: ["4.3.1(1)"]
    title: {en: A given mass of the support holds the floor and a part of the shaft, es: Una masa dada del apoyo incluye el fondo y parte del fuste}
    applies: given(m_s) and known(m_shaft) and given(m_floor)
    guard: m_s >= m_floor + m_shaft / 5
    says:
      en: The mass that moves with the tank is given as {m_s}, but the floor has {m_floor} and the shaft {m_shaft}.
      es: La masa dada que se mueve con el depósito es {m_s}, pero el fondo tiene {m_floor} y el fuste {m_shaft}.
    examples:
      - {given: {m_floor: 10 t, m_shaft: 200 t, m_s: 50 t}, expect: {status: computed}}
      - {given: {m_floor: 10 t, m_shaft: 200 t, m_s: 49.7 t}, expect: {status: doubtful}}
