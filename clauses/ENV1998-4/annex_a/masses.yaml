code: ENV1998-4
scope: tank
topic: {en: Masses and periods, es: Masas y periodos}
basis: text
clauses:
  - {id: cylinder-liquid, refs: [A.2.1.1], same_as: EN1998-4/cylinder-liquid}

  - id: first-sloshing-root
    refs: [A.2.1.2]
    equation: A.8
    basis: derived
    same_as: EN1998-4/first-sloshing-root
    erratum:
      en: λ₁ is printed as 1.8112. The first root of J₁′ is 1.8412.
      es: λ₁ figura como 1,8112. La primera raíz de J₁′ es 1,8412.

  - id: impulsive-series
    refs: [A.2.1.1]
    equation: A.4, A.6
    basis: derived
    same_as: EN1998-4/impulsive-series
    erratum:
      en: The note to (A.2) prints I₁′ = I₀ + I₁/x. The derivative is I₀ − I₁/x.
      es: La nota de (A.2) da I₁′ = I₀ + I₁/x. La derivada es I₀ − I₁/x.

  - {id: convective-series, refs: [A.2.1.2], equation: "A.12, A.14", basis: derived, same_as: EN1998-4/convective-series}
  - {id: series-masses, refs: [A.2.1.1, A.2.1.2], same_as: EN1998-4/series-masses}
  - {id: sloshing-roots, refs: [A.2.1.2], same_as: EN1998-4/sloshing-roots}
  - {id: sloshing-periods, refs: [A.2.1.2], equation: A.9, same_as: EN1998-4/sloshing-periods}
  - {id: sloshing-masses, refs: [A.2.1.2], equation: A.11 to A.14, basis: derived, same_as: EN1998-4/sloshing-masses}
  - {id: first-sloshing-period, refs: [A.2.1.2], same_as: EN1998-4/first-sloshing-period}

  - id: wave-height
    refs: [A.2.1.3]
    equation: A.15
    same_as: EN1998-4/wave-height
    topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}

  - {id: simplified-coefficients, refs: [A.3.2.1], same_as: EN1998-4/simplified-coefficients, table: {number: A.1}}
  - {id: simplified-masses, refs: [A.3.2.1], same_as: EN1998-4/simplified-masses}
  - {id: impulsive-period, refs: [A.3.2.1], equation: A.35, same_as: EN1998-4/impulsive-period}
  - {id: convective-period, refs: [A.3.2.1], equation: A.36, same_as: EN1998-4/convective-period}

  - id: flexible-frequency
    refs: [A.3.1]
    equation: A.23, A.24
    basis: derived
    applies: shape == "vertical_cylinder" and response_model in ("oscillator", "split")
    title: {en: Fundamental frequency of the tank with its liquid, es: Frecuencia fundamental del depósito con su líquido}
    valid: gamma <= 4
    outside:
      en: The parabola g(γ) turns upwards beyond, which no tank does. Give tank.omega_f and tank.g_gamma from your own analysis.
      es: Más allá la parábola g(γ) vuelve a crecer, lo que no ocurre en un depósito. Indique tank.omega_f y tank.g_gamma a partir de un análisis propio.
    erratum:
      en: (A.23) seems to divide by g(γ). It must multiply, and only then agrees with Table A.1, within 7 %.
      es: (A.23) parece dividir por g(γ). Debe multiplicar, y solo así concuerda con la tabla A.1, con un 7 % de diferencia.
    defines:
      g_gamma: 0.01675 * gamma**2 - 0.15 * gamma + 0.46
      omega_f: 2 * pi * sqrt(E * s_third / (rho * H)) / (2 * R) * g_gamma
    examples:
      - given: {gamma: 4, E: 200 GPa, s_third: 10 mm, rho: 1000 kg/m3, R: 5 m, H: 20 m}
        expect: {g_gamma: 0.128, omega_f: 25.433 1/s}
      - {given: {gamma: 4.01}, expect: {omega_f: out_of_range}}

  - {id: flexible-period, refs: [A.3.1], same_as: EN1998-4/flexible-period}
  - {id: mode-shape, refs: [A.3.1], basis: derived, same_as: EN1998-4/mode-shape}
  - {id: mode-shape-is-a-first-mode, refs: [A.3.1], basis: derived, same_as: EN1998-4/mode-shape-is-a-first-mode}
  - {id: mode-shape-holds, refs: [A.3.1], same_as: EN1998-4/mode-shape-holds}

  - id: flexible-participation
    refs: [A.3.1]
    equation: A.19 to A.21
    same_as: EN1998-4/flexible-participation
    assumption:
      en: The mode shape is not iterated, and a linear one can give 15 % too little shear. The wall counts with its thickness at H/3.
      es: La forma modal no se itera, y la lineal puede dar un cortante un 15 % menor que el real. La pared cuenta con su espesor a H/3.

  - {id: flexible-mass, refs: [A.3.1], equation: "A.26, A.28", basis: derived, same_as: EN1998-4/flexible-mass}
  - {id: steel-density, refs: [A.2.1.5], basis: derived, same_as: EN1998-4/steel-density}
