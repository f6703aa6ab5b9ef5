code: EN1998-4
scope: pipeline
topic: {en: Buried pipelines, es: Tuberías enterradas}
# The expressions are read in the prestandard, and follow from the wave by differentiation.
basis: secondary
applies: placement == "buried" and wave_analysis == "newmark"
clauses:
  - id: pipeline-newmark-method
    refs: ["B.2(7)"]
    kind: informative
    basis: text
    title: {en: A pipe that follows the ground gives an upper bound on strain, es: Una tubería que acompaña al terreno da una cota superior de la deformación}

  - id: pipeline-sine-wave
    refs: ["B.2(8)", "B.2(10)", "B.2(11)"]
    equation: B.1
    title: {en: Peak velocity and acceleration of a single sine wave, es: Velocidad y aceleración máximas de una onda sinusoidal}
    applies: given(d) or given(T_wave)
    defines:
      v: 2 * pi / T_wave * d
      a: (2 * pi / T_wave)**2 * d
    examples:
      - {given: {d: 50 mm, T_wave: 0.8 s}, expect: {v: 0.3927 m/s, a: 3.0843 m/s2}}

  - id: pipeline-wave-direction
    refs: ["B.2(9)"]
    kind: informative
    basis: text
    title: {en: Compression and shear waves are taken in turn along the pipe's axis, es: Se toman por turno ondas de compresión y de corte según el eje de la tubería}

  - id: pipeline-axial-strain
    refs: ["B.2(10)"]
    equation: B.3
    title: {en: Axial strain from a compression wave, es: Deformación axil por una onda de compresión}
    defines:
      eps_max: v / c
    examples:
      - {given: {v: 0.3 m/s, c: 600 m/s}, expect: {eps_max: 0.05 %}}

  - id: pipeline-curvature
    refs: ["B.2(11)"]
    equation: B.5
    title: {en: Curvature from a shear wave, es: Curvatura por una onda de corte}
    defines:
      kappa_max: a / c**2
    examples:
      - {given: {a: 2.5 m/s2, c: 500 m/s}, expect: {kappa_max: 0.00001 1/m}}

  - id: pipeline-bond-stress
    refs: ["B.2(12)"]
    equation: B.6
    title: {en: Shear stress that holds the pipe to the soil, es: Tensión tangencial que mantiene la tubería unida al suelo}
    defines:
      tau_av: t * E * a / c**2
    examples:
      - {given: {t: 10 mm, E: 200 GPa, a: 2.5 m/s2, c: 500 m/s}, expect: {tau_av: 20 kPa}}

  # Not a check: slip relieves the pipe, so the strains above remain an upper bound.
  - id: pipeline-bond
    refs: ["B.2(12)"]
    basis: text
    title: {en: Whether friction suffices for perfect bond; slip only lowers the strain, es: Si el rozamiento basta para la adherencia perfecta; deslizar solo reduce la deformación}
    defines:
      perfect_bond: tau_av <= tau_f
    examples:
      - {given: {tau_av: 20 kPa, tau_f: 20 kPa}, expect: {perfect_bond: true}}
      - {given: {tau_av: 20.2 kPa, tau_f: 20 kPa}, expect: {perfect_bond: false}}
