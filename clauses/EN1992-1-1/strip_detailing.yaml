code: EN1992-1-1
scope: strip
topic: {en: Cover and spacing of the bars, es: Recubrimiento y separación de las barras}
basis: secondary
applies: has(concrete) or has(wall) or has(footing)
clauses:
  - id: structural-class
    refs: ["4.4.1.2(5)"]
    kind: parameter
    title: {en: Structural class for a design life of 50 years, es: Clase estructural para una vida útil de 50 años}
    defines: {structural_class: 4}
    examples:
      - parts: [concrete]
        expect: {structural_class: 4}

  - id: class-for-strength
    refs: ["4.4.1.2(5)"]
    kind: parameter
    title: {en: Strong concrete lowers the structural class by one (Table 4.3N), es: Un hormigón más resistente rebaja en uno la clase estructural (tabla 4.3N)}
    defines:
      class_for_strength(exposure, f_ck):
        - when: >-
            f_ck >= 45 MPa
            or (f_ck >= 40 MPa and exposure in ("XC4", "XD1", "XD2", "XS1"))
            or (f_ck >= 35 MPa and exposure in ("XC2", "XC3"))
            or (f_ck >= 30 MPa and exposure in ("X0", "XC1"))
          then: max(structural_class - 1, 1)
        - {otherwise: structural_class}
    examples:
      - parts: [concrete]
        expect:
          class_for_strength(XS3, 45 MPa): 3
          class_for_strength(XS3, 44.6 MPa): 4
          class_for_strength(XC4, 40 MPa): 3
          class_for_strength(XC4, 39.7 MPa): 4
          class_for_strength(XC2, 35 MPa): 3
          class_for_strength(XC2, 34.7 MPa): 4
          class_for_strength(XC1, 30 MPa): 3
          class_for_strength(XC1, 29.8 MPa): 4
      - {parts: [concrete], given: {structural_class: 1}, expect: {'class_for_strength(XC1, 30 MPa)': 1}}

  - id: cover-for-durability
    refs: ["4.4.1.2(5)"]
    kind: parameter
    title: {en: "Least cover for durability, 5 mm more in each structural class (Table 4.4N)", es: "Recubrimiento mínimo por durabilidad, 5 mm más por clase estructural (tabla 4.4N)"}
    valid: not exposure in ("XF1", "XF2", "XF3", "XF4", "XA1", "XA2", "XA3")
    outside:
      en: The cover follows the class for corrosion. Give that as the exposure, and the XF or XA class as concrete.attack
      es: El recubrimiento depende de la clase de corrosión. Dé esa como exposición, y la clase XF o XA como concrete.attack
    defines:
      c_min_S4(exposure):
        - {when: exposure == "X0", then: 10 mm}
        - {when: exposure == "XC1", then: 15 mm}
        - {when: 'exposure in ("XC2", "XC3")', then: 25 mm}
        - {when: exposure == "XC4", then: 30 mm}
        - {when: 'exposure in ("XD1", "XS1")', then: 35 mm}
        - {when: 'exposure in ("XD2", "XS2")', then: 40 mm}
        - {when: 'exposure in ("XD3", "XS3")', then: 45 mm}
      c_min_dur(exposure, f_ck): max(c_min_S4(exposure) + 5 mm * (class_for_strength(exposure, f_ck) - 4), 10 mm)
    examples:
      - parts: [concrete]
        expect:
          c_min_S4(XA1): out_of_range
          c_min_S4(X0): 10 mm
          c_min_S4(XC1): 15 mm
          c_min_S4(XC2): 25 mm
          c_min_S4(XC4): 30 mm
          c_min_S4(XD1): 35 mm
          c_min_S4(XS2): 40 mm
          c_min_S4(XD3): 45 mm
          c_min_dur(X0, 30 MPa): 10 mm
          c_min_dur(XC4, 40 MPa): 25 mm
          c_min_dur(XS3, 35 MPa): 45 mm
      - {parts: [concrete], given: {structural_class: 6}, expect: {'c_min_dur(X0, 25 MPa)': 20 mm}}

  - id: cover-deviation
    refs: ["4.4.1.3(1)"]
    kind: parameter
    title: {en: Allowance for deviation of the cover, es: Margen de recubrimiento por tolerancias de ejecución}
    defines: {dc_dev: 10 mm}
    examples:
      - parts: [concrete]
        expect: {dc_dev: 10 mm}

  - id: structural-class-is-usual
    refs: ["4.4.1.2(5)"]
    title: {en: The structural class is lowered by one at most, es: La clase estructural se rebaja como mucho en uno}
    applies: given(structural_class)
    guard: structural_class >= 3
    says:
      en: Structural class {structural_class} needs both slab geometry and special quality control, or a life under 50 years. The rules already allow for strong concrete.
      es: La clase estructural {structural_class} exige a la vez geometría de losa y control especial, o una vida útil menor de 50 años. Las reglas ya tienen en cuenta la resistencia del hormigón.
    examples:
      - {parts: [concrete], given: {structural_class: 3}, expect: {status: computed}}
      - {parts: [concrete], given: {structural_class: 2}, expect: {status: doubtful}}

  - id: cover-deviation-is-usual
    refs: ["4.4.1.3(3)"]
    basis: unconfirmed
    title: {en: The allowance for deviation can be kept on a site, es: El margen de recubrimiento puede cumplirse en obra}
    applies: given(dc_dev)
    guard: dc_dev >= 5 mm
    says:
      en: An allowance of {dc_dev} needs covers measured very accurately and faulty members rejected, as in precasting.
      es: Un margen de {dc_dev} exige medir los recubrimientos con gran precisión y rechazar las piezas defectuosas, como en prefabricación.
    examples:
      - {parts: [concrete], given: {dc_dev: 5 mm}, expect: {status: computed}}
      - {parts: [concrete], given: {dc_dev: 4.95 mm}, expect: {status: doubtful}}

  - id: nominal-cover
    refs: ["4.4.1.1(2)"]
    equation: "4.1"
    title: {en: Nominal cover for bond and durability, es: Recubrimiento nominal por adherencia y durabilidad}
    defines:
      c_nom(exposure, bar, f_ck): max(bar, c_min_dur(exposure, f_ck), 10 mm) + dc_dev
    assumption:
      en: The concrete is cast against forms, with aggregate up to 32 mm, and is not worn by its contents.
      es: El hormigón se vierte contra encofrado, con árido de hasta 32 mm, y el contenido no lo desgasta.
    examples:
      - parts: [concrete]
        expect:
          c_nom(XS3, 20 mm, 35 MPa): 55 mm
          c_nom(XC1, 25 mm, 25 MPa): 35 mm
          c_nom(X0, 8 mm, 30 MPa): 20 mm

  - id: least-bending-steel
    refs: ["9.2.1.1(1)"]
    equation: 9.1N
    kind: parameter
    title: {en: Bars that keep a section in bending from breaking as it cracks, es: Armadura que evita la rotura frágil de una sección flectada al fisurarse}
    defines:
      A_s_min(d, f_ck, f_yk):
        - {when: f_ck <= 50 MPa, then: "max(0.26 * 0.30 * (f_ck / MPa)**(2/3) * MPa / f_yk, 0.0013) * d"}
        - {when: f_ck > 50 MPa, then: "max(0.26 * 2.12 * ln(1 + (f_ck + 8 MPa) / (10 MPa)) * MPa / f_yk, 0.0013) * d"}
    examples:
      - parts: [concrete]
        expect:
          A_s_min(250 mm, 20 MPa, 500 MPa): 325 mm2/m
          A_s_min(250 mm, 50 MPa, 500 MPa): 529.31 mm2/m
          A_s_min(250 mm, 50.4 MPa, 500 MPa): 529.92 mm2/m
          A_s_min(250 mm, 60 MPa, 900 MPa): 325 mm2/m

  - id: largest-spacing
    refs: ["9.6.2(3)", "9.3.1.1(3)"]
    kind: parameter
    title: {en: Largest spacing of the main bars of a wall or slab, es: Separación máxima de la armadura principal de un muro o una losa}
    defines:
      s_max(h): min(3 * h, 400 mm)
    examples:
      - parts: [concrete]
        expect: {s_max(120 mm): 360 mm, s_max(300 mm): 400 mm}
