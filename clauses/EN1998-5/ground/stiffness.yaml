code: EN1998-5
scope: soil
topic: {en: Stiffness and damping of the ground, es: Rigidez y amortiguamiento del terreno}
basis: text
clauses:
  - id: shear-modulus
    refs: ["3.2(1)"]
    equation: "3.1"
    title: {en: Shear modulus from the shear-wave velocity, es: Módulo transversal a partir de la velocidad de las ondas de corte}
    applies: not table_reduces_stiffness
    defines:
      G: rho * v_s**2
    examples:
      - {given: {rho: 2000 kg/m3, v_s: 200 m/s}, expect: {G: 80 MPa}}

  - id: shear-modulus-of-layers
    refs: ["3.2(1)"]
    equation: "3.1"
    scope: layers
    title: {en: Shear modulus of each layer at small strain, es: Módulo transversal de cada capa con deformaciones pequeñas}
    defines:
      G_max: gamma / g * v_s**2
    examples:
      - {given: {gamma: 19.62 kN/m3, v_s: 200 m/s}, expect: {G_max: 80 MPa}}

  - id: finding-the-velocity
    refs: ["3.2(2)"]
    kind: informative
    title: {en: 4.2.2 and 4.2.3 tell how to find v_s at the right strain, es: 4.2.2 y 4.2.3 indican cómo obtener v_s con la deformación adecuada}

  - id: strain-compatible-properties
    refs: ["4.2.3(1)"]
    kind: requirement
    title:
      en: Any calculation with dynamic soil properties uses v_s at the design strain, not its small-strain value
      es: Todo cálculo con propiedades dinámicas del suelo usa v_s con la deformación de cálculo, no la de deformaciones pequeñas

  - id: mean-velocity-of-top-20-m
    refs: ["4.2.3(2)"]
    basis: derived
    title: {en: Mean velocity of the top 20 m by travel time, es: Velocidad media de los 20 m superiores según el tiempo de recorrido}
    applies: >-
      (tabulated_properties or site.ground_type in ("D", "E", "S2")) and has(layers) and sum(layers.h, layers) >= 20 m
    defines:
      v_s_max: >-
        20 m / sum(min(layers.h, 20 m - sum_before(layers.h, layers)) / layers.v_s
        if sum_before(layers.h, layers) < 20 m else 0 s, layers)
    examples:
      - {given: {layers: [{h: 5 m, v_s: 100 m/s}, {h: 15 m, v_s: 300 m/s}]}, expect: {v_s_max: 200 m/s}}
      - {given: {layers: [{h: 5 m, v_s: 100 m/s}, {h: 15.2 m, v_s: 300 m/s}, {h: 9 m}]}, expect: {v_s_max: 200 m/s}}
      - {given: {layers: [{h: 19.9 m, v_s: 100 m/s}]}, expect: {status: not_applicable}}

  - id: measured-properties-by-default
    refs: ["4.2.3(2)"]
    title: {en: Table 4.1 is used only if the design asks for it, es: La tabla 4.1 solo se usa si el proyecto lo pide}
    defines: {tabulated_properties: false}
    examples:
      - expect: {tabulated_properties: false}

  - id: ground-covered-by-table
    refs: ["4.2.3(2)"]
    title:
      en: The reductions of Table 4.1 are for ground C or D with shallow water and no plasticity index over 40
      es: Las reducciones de la tabla 4.1 son para terrenos C o D con agua somera y sin índices de plasticidad mayores de 40
    defines:
      table_reduces_stiffness: >-
        tabulated_properties and site.ground_type in ("C", "D") and shallow_water_table and PI_max <= 40
        and site.alpha_S >= 0.10
    examples:
      - given: {tabulated_properties: true, site.ground_type: C, shallow_water_table: true, PI_max: 40, site.alpha_S: 0.10}
        expect: {table_reduces_stiffness: true}
      - {given: {tabulated_properties: true, PI_max: 41}, expect: {table_reduces_stiffness: false}}
      - {given: {tabulated_properties: true, site.alpha_S: 0.099}, expect: {table_reduces_stiffness: false}}
      - {given: {tabulated_properties: true, site.ground_type: B}, expect: {table_reduces_stiffness: false}}
      - {given: {tabulated_properties: true, shallow_water_table: false}, expect: {table_reduces_stiffness: false}}

  - id: stiffness-reduction
    refs: ["4.2.3(2)"]
    title: {en: Mean loss of stiffness in the top 20 m and its scatter, es: Pérdida media de rigidez en los 20 m superiores y su dispersión}
    applies: table_reduces_stiffness
    valid: v_s_max <= 360 m/s
    table:
      number: "4.1"
      by: site.alpha_S
      interpolate: true
      columns: [v_s_ratio, v_s_scatter, G_ratio, G_scatter]
      rows:
        - [0.10, 0.90, 0.07, 0.80, 0.10]
        - [0.20, 0.70, 0.15, 0.50, 0.20]
        - [0.30, 0.60, 0.15, 0.36, 0.20]
    examples:
      - given: {table_reduces_stiffness: true, v_s_max: 360 m/s, site.alpha_S: 0.1}
        expect: {v_s_ratio: 0.9, v_s_scatter: 0.07, G_ratio: 0.8, G_scatter: 0.1}
      - given: {table_reduces_stiffness: true, v_s_max: 200 m/s, site.alpha_S: 0.25}
        expect: {v_s_ratio: 0.65, v_s_scatter: 0.15, G_ratio: 0.43, G_scatter: 0.2}
      - {given: {table_reduces_stiffness: true, v_s_max: 200 m/s, site.alpha_S: 0.301}, expect: {G_ratio: out_of_range}}
      - {given: {table_reduces_stiffness: true, v_s_max: 361 m/s, site.alpha_S: 0.2}, expect: {G_ratio: out_of_range}}

  - id: mean-reduction-by-default
    refs: ["4.2.3(2)"]
    title: {en: The mean of Table 4.1 is used unless the design shifts it, es: Se usa la media de la tabla 4.1 salvo que el proyecto la desplace}
    applies: table_reduces_stiffness
    defines: {deviations: 0}
    examples:
      - {given: {table_reduces_stiffness: true}, expect: {deviations: 0}}

  - id: stiffness-at-design-strain
    refs: ["4.2.3(2)"]
    title: {en: Velocity and shear modulus at the design strain, es: Velocidad y módulo transversal con la deformación de cálculo}
    applies: table_reduces_stiffness
    defines:
      G_max: rho * v_s_max**2
      v_s: (v_s_ratio + deviations * v_s_scatter) * v_s_max
      G: (G_ratio + deviations * G_scatter) * G_max
    examples:
      - given: {table_reduces_stiffness: true, site.alpha_S: 0.2, rho: 2000 kg/m3, v_s_max: 200 m/s}
        expect: {G_max: 80 MPa, v_s: 140 m/s, G: 40 MPa}
      - given: {table_reduces_stiffness: true, site.alpha_S: 0.2, rho: 2000 kg/m3, v_s_max: 200 m/s, deviations: -1}
        expect: {v_s: 110 m/s, G: 24 MPa}

  - id: smaller-reduction
    refs: ["4.2.3(2)"]
    kind: requirement
    title:
      en: Outside the scope of Table 4.1 the loss of stiffness is judged; it is less on stiffer ground or with deeper water
      es: Fuera del campo de la tabla 4.1 se estima la pérdida de rigidez, menor en terreno más rígido o con agua más profunda
    applies: tabulated_properties and not table_reduces_stiffness

  - id: measured-damping
    refs: ["4.2.2(7)"]
    kind: requirement
    title:
      en: Internal damping that is not taken from the standard comes from laboratory or field tests
      es: El amortiguamiento interno que no se toma de la norma procede de ensayos de laboratorio o de campo
    applies: project.interaction_required and not tabulated_properties

  - id: damping-of-cemented-ground
    refs: ["4.2.2(7)"]
    kind: informative
    title:
      en: The standard's damping may not suit cemented soil or soft rock
      es: El amortiguamiento de la norma puede no valer para suelos cementados o rocas blandas

  - id: damping-under-weak-shaking
    refs: ["4.2.2(7)"]
    title: {en: Unmeasured internal damping with a_g·S under 0.1 g, es: "Amortiguamiento interno no medido con a_g·S menor de 0,1 g"}
    applies: tabulated_properties and site.alpha_S < 0.1
    defines: {xi: 3 %}
    examples:
      - {given: {tabulated_properties: true, site.alpha_S: 0.099}, expect: {xi: 3 %}}
      - {given: {tabulated_properties: true, site.alpha_S: 0.1}, expect: {status: not_applicable}}

  - id: damping-under-strong-shaking
    refs: ["4.2.3(3)"]
    title: {en: Unmeasured internal damping with a_g·S from 0.1 g, es: "Amortiguamiento interno no medido con a_g·S desde 0,1 g"}
    applies: tabulated_properties and site.alpha_S >= 0.1
    table:
      number: "4.1"
      by: site.alpha_S
      interpolate: true
      columns: ["xi [%]"]
      rows: [[0.10, 3], [0.20, 6], [0.30, 10]]
    examples:
      - {given: {tabulated_properties: true, site.alpha_S: 0.1}, expect: {xi: 3 %}}
      - {given: {tabulated_properties: true, site.alpha_S: 0.25}, expect: {xi: 8 %}}
      - {given: {tabulated_properties: true, site.alpha_S: 0.301}, expect: {xi: out_of_range}}
      - {given: {tabulated_properties: true, site.alpha_S: 0.099}, expect: {status: not_applicable}}
