code: EN1998-4
scope: tank
topic: {en: Elevated tank, es: Depósito elevado}
basis: derived
applies: support == "elevated"
clauses:
  - id: support-material
    refs: [A.6]
    title: {en: The support is of the tank's material unless the design says otherwise, es: El soporte es del material del depósito salvo que el proyecto diga otra cosa}
    applies: not given(support_material)
    defines:
      support_material: [{when: material == "steel", then: '"steel"'}, {otherwise: '"concrete"'}]
    examples:
      - {given: {material: steel}, expect: {support_material: steel}}
      - {given: {material: prestressed_concrete}, expect: {support_material: concrete}}

  - id: shaft-section
    refs: [A.6]
    title: {en: Section and mass of a tubular shaft, es: Sección y masa de un fuste tubular}
    applies: given(D_shaft)
    valid: 2 * t_shaft <= D_shaft and support_structure in ("pedestal", "skirt")
    outside:
      en: This serves a single tube, whose wall is at most its radius. For another support give its stiffness and mass.
      es: Solo vale para un tubo único, cuya pared no supera su radio. Para otro soporte indique su rigidez y su masa.
    defines:
      A_shaft: pi * (D_shaft**2 - (D_shaft - 2 * t_shaft)**2) / 4
      I_shaft: pi * (D_shaft**4 - (D_shaft - 2 * t_shaft)**4) / 64
      m_shaft:
        - {when: support_material == "steel", then: 7850 kg/m3 * A_shaft * h_s}
        - {otherwise: 2500 kg/m3 * A_shaft * h_s}
      E_cracked:
        - {when: support_material == "steel", then: E_shaft}
        - otherwise: E_shaft / 2
          basis: unconfirmed
          assumption:
            en: The cracked shaft has half its stiffness, as EN 1998-1 allows.
            es: El fuste fisurado tiene la mitad de su rigidez, como permite la EN 1998-1.
    examples:
      - given: &tube {support_structure: pedestal, support_material: concrete, D_shaft: 4 m, t_shaft: 200 mm, h_s: 20 m, E_shaft: 30 GPa}
        expect: {A_shaft: 2.3876 m2, I_shaft: 4.3216 m4, m_shaft: 119.38 t, E_cracked: 15 GPa}
      - {given: {<<: *tube, support_material: steel, E_shaft: 210 GPa}, expect: {m_shaft: 374.85 t, E_cracked: 210 GPa}}
      - {given: {<<: *tube, t_shaft: 2000 mm}, expect: {A_shaft: 12.566 m2}}
      - {given: {<<: *tube, t_shaft: 2010 mm}, expect: {A_shaft: out_of_range}}

  - id: shaft-masses
    refs: [A.6]
    title: {en: A third of the shaft moves with the tank, es: Un tercio del fuste se mueve con el depósito}
    applies: given(D_shaft)
    defines:
      m_s: m_floor + m_shaft / 3
      m_empty: m_w + m_r + m_floor + m_shaft
      h_empty: (m_w * (h_s + h_w) + m_r * (h_s + h_r) + m_floor * h_s + m_shaft * h_s / 2) / (m_w + m_r + m_floor + m_shaft)
    examples:
      - given: {D_shaft: 4 m, m_floor: 50 t, m_shaft: 120 t, m_w: 60 t, h_w: 2 m, m_r: 20 t, h_r: 5 m, h_s: 20 m}
        expect: {m_s: 90 t, m_empty: 250 t, h_empty: 16.08 m}

  - id: shaft-stiffness
    refs: [A.6]
    title: {en: The shaft bends and shears under a force at the tank, es: El fuste flecta y se deforma a cortante bajo una fuerza en el depósito}
    applies: given(D_shaft)
    defines:
      e_top: (m_i * h_i_base + m_w * h_w + m_r * h_r) / (m_i + m_w + m_r + m_s)
      # G is E/2.5, and half the section of a tube takes the shear.
      k_fixed: 1 / ((h_s**3 / 3 + h_s**2 * e_top + h_s * e_top**2) / (E_cracked * I_shaft) + 2.5 * h_s / (E_cracked * A_shaft / 2))
      k_shaft:
        - {when: given(k_rock), then: 1 / (1 / k_fixed + (h_s + e_top)**2 / k_rock)}
        - {otherwise: k_fixed}
    examples:
      - given: &tower {D_shaft: 4 m, m_i: 100 t, h_i_base: 3 m, m_w: 50 t, h_w: 2 m, m_r: 20 t, h_r: 5 m, m_s: 80 t, h_s: 20 m,
          E_cracked: 15 GPa, I_shaft: 10 m4, A_shaft: 1 m2}
        expect: {e_top: 2 m, k_fixed: 32991 kN/m, k_shaft: 32991 kN/m}
      - {given: {<<: *tower, k_fixed: 40000 kN/m, k_rock: 19360 MN*m}, expect: {k_shaft: 20000 kN/m}}

  - id: support-is-the-shaft
    refs: [A.6]
    title: {en: Without isolators the support's stiffness is the shaft's, es: Sin aisladores la rigidez del apoyo es la del fuste}
    applies: given(D_shaft) and not base_isolated
    defines: {k_s: k_shaft}
    examples:
      - {given: {D_shaft: 4 m, k_shaft: 40000 kN/m}, expect: {k_s: 40000 kN/m}}

  - id: shaft-anchor-tension
    refs: ["4.5.2.4(1)"]
    topic: {en: Anchorage, es: Anclajes}
    title: {en: Tension in the most loaded anchor of the shaft, es: Tracción en el anclaje más cargado del fuste}
    applies: given(D_shaft) and anchored and bolted
    assumption:
      en: Anchor forces vary linearly across the shaft, without relief from the weight.
      es: Las fuerzas de los anclajes varían linealmente en el diámetro del fuste, sin descontar el peso.
    defines:
      F_anchor: 4 * max(M_full, M_empty) / (n_anchors * (D_shaft - t_shaft))
    examples:
      - {given: {D_shaft: 2.02 m, t_shaft: 20 mm, M_full: 3000 kN*m, M_empty: 900 kN*m, n_anchors: 24}, expect: {F_anchor: 250 kN}}

  - id: stiffness-fits-the-shaft
    refs: [A.6]
    title: {en: A given stiffness fits the shaft's section, es: Una rigidez dada concuerda con la sección del fuste}
    applies: given(k_s) and known(k_shaft) and not base_isolated
    guard: 0.4 * k_shaft <= k_s <= 2.5 * k_shaft
    says:
      en: The stiffness of the support is given as {k_s}, but its section gives {k_shaft}.
      es: La rigidez dada del apoyo es {k_s}, pero su sección da {k_shaft}.
    examples:
      - {given: {k_s: 4000 kN/m, k_shaft: 10000 kN/m}, expect: {status: computed}}
      - {given: {k_s: 3970 kN/m, k_shaft: 10000 kN/m}, expect: {status: doubtful}}
      - {given: {k_s: 25000 kN/m, k_shaft: 10000 kN/m}, expect: {status: computed}}
      - {given: {k_s: 25200 kN/m, k_shaft: 10000 kN/m}, expect: {status: doubtful}}

  - id: shaft-modulus-fits-its-material
    refs: [A.6]
    title: {en: The shaft's modulus fits its material, es: El módulo del fuste concuerda con su material}
    applies: given(E_shaft)
    guard: (support_material == "steel" and E_shaft >= 170 GPa) or (support_material == "concrete" and E_shaft <= 50 GPa)
    says:
      en: The shaft's modulus is {E_shaft}, but its material is taken as {support_material}.
      es: El módulo del fuste es {E_shaft}, pero su material se toma como {support_material}.
    examples:
      - {given: {support_material: steel, E_shaft: 170 GPa}, expect: {status: computed}}
      - {given: {support_material: steel, E_shaft: 169 GPa}, expect: {status: doubtful}}
      - {given: {support_material: concrete, E_shaft: 50 GPa}, expect: {status: computed}}
      - {given: {support_material: concrete, E_shaft: 50.4 GPa}, expect: {status: doubtful}}
