code: EN1998-5
scope: footing
topic: {en: Bearing capacity, es: Capacidad portante}
basis: text
clauses:
  - id: rectangular-base
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: A base given by its width and length is a rectangle, es: Una base dada por su anchura y longitud es rectangular}
    defines: {shape: rectangular}
    examples:
      - expect: {shape: rectangular}

  - id: circular-base
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: Strip that stands for a circular base, es: Zapata corrida equivalente a una base circular}
    applies: shape == "circular"
    assumption:
      en: The circle becomes the rectangle of equal area and second moment, B = 0.866 D by L = 0.907 D, and the actions are spread over L.
      es: El círculo pasa al rectángulo de igual área e inercia, B = 0,866 D por L = 0,907 D, y los esfuerzos se reparten en L.
    defines:
      B: sqrt(3) / 2 * D
      L: pi * D**2 / (4 * B)
    examples:
      - {given: {shape: circular, D: 10 m}, expect: {B: 8.6603 m, L: 9.069 m}}

  - id: footing-capacity
    refs: [F.1]
    title: {en: Vertical capacity and soil inertia under the footing, es: Capacidad vertical e inercia del suelo bajo la zapata}
    applies: by_annex_f
    defines:
      N_max: bearing.N_max(B)
      F_bar: bearing.F_bar(B)
      N_bar_lim: bearing.N_bar_lim(F_bar)
    examples:
      - given: {soil.type: clay, soil.c_u: 70 kPa, soil.rho: 2000 kg/m3, site.a_g: 2.5 m/s2, site.S: 1.4, B: 2 m}
        expect: {N_max: 514.16 kN/m, F_bar: 0.2, N_bar_lim: 0.97052}

  - id: footing-dimensionless-actions
    refs: [F.1]
    equation: F.2
    title: {en: Actions per metre over the capacity, es: Esfuerzos por metro divididos por la capacidad}
    applies: by_annex_f
    erratum:
      en: The legend of (F.2) has slipped by a line. N_max is the capacity, B the width and γ_Rd the model factor.
      es: La leyenda de (F.2) está corrida una línea. N_max es la capacidad, B la anchura y γ_Rd el coeficiente del modelo.
    defines:
      N_bar: bearing.gamma_Rd * N_Ed / (L * N_max)
      V_bar: bearing.gamma_Rd * abs(V_Ed) / (L * N_max)
      M_bar: bearing.gamma_Rd * abs(M_Ed) / (L * B * N_max)
    examples:
      - given: {bearing.gamma_Rd: 1.5, N_max: 1000 kN/m, B: 2 m, L: 5 m, N_Ed: 1000 kN, V_Ed: -200 kN, M_Ed: -300 kN*m}
        expect: {N_bar: 0.3, V_bar: 0.06, M_bar: 0.045}

  - id: footing-interaction
    refs: [F.1]
    equation: F.1
    title: {en: Combined effect of shear and moment, es: Efecto conjunto del cortante y el momento}
    applies: by_annex_f and 0 < N_bar < N_bar_lim
    defines:
      interaction: bearing.shear_term(N_bar, V_bar, F_bar) + bearing.moment_term(N_bar, M_bar, F_bar)
    examples:
      - given: {soil.type: dense_sand, N_bar: 0.2, V_bar: 0.03, M_bar: 0.02, F_bar: 0.4}
        expect: {interaction: 0.76908}
      - {given: {soil.type: clay, N_bar: 0.95, F_bar: 0.5}, expect: {status: not_applicable}}

  - id: footing-bearing
    refs: [F.1, "5.4.1.1(8)"]
    equation: F.1
    title: {en: The soil bears the footing, es: El suelo resiste el hundimiento de la zapata}
    applies: by_annex_f
    covers: bearing
    # Outside the first condition (F.1) has no real value, and the footing fails.
    check: 0 < N_bar < N_bar_lim and interaction <= 1
    examples:
      - {given: {N_bar: 0.2, N_bar_lim: 0.8, interaction: 0.99}, expect: {status: pass, utilisation: 0.99}}
      - {given: {N_bar: 0.2, N_bar_lim: 0.8, interaction: 1.01}, expect: {status: fail}}
      - {given: {soil.type: clay, N_bar: 0.95, V_bar: 0, M_bar: 0, F_bar: 0.5}, expect: {status: fail}}
      - {given: {soil.type: dense_sand, N_bar: 0.01, V_bar: 0, M_bar: 0, F_bar: 1.1}, expect: {status: fail}}
      - {given: {soil.type: dense_sand, N_bar: -0.1, V_bar: 0, M_bar: 0, F_bar: 0.1}, expect: {status: fail}}

  - id: cohesive-limits
    refs: [F.2]
    equation: F.5
    title: {en: Limits of the actions on undrained soil, es: Límites de los esfuerzos en suelo sin drenaje}
    applies: by_annex_f and bearing.model == "cohesive"
    covers: bearing
    check: 0 < N_bar <= 1 and V_bar <= 1
    examples:
      - {given: {N_bar: 1, V_bar: 1}, expect: {status: pass}}
      - {given: {N_bar: 1.01, V_bar: 0.1}, expect: {status: fail}}
      - {given: {N_bar: 0.5, V_bar: 1.01}, expect: {status: fail}}

  - id: cohesionless-limits
    refs: [F.3]
    equation: F.8
    title: {en: Limits of the vertical force on sand, es: Límites del axil en arena}
    applies: by_annex_f and bearing.model == "cohesionless"
    covers: bearing
    check: 0 < N_bar <= N_bar_lim
    examples:
      - {given: {N_bar: 0.4, N_bar_lim: 0.8}, expect: {status: pass, utilisation: 0.5}}
      - {given: {N_bar: 0.81, N_bar_lim: 0.8}, expect: {status: fail}}

  - id: capacity-reduction
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: Reduction where a dry strip would overstate the capacity, es: Reducción cuando una zapata corrida en seco sobrestima la capacidad}
    applies: by_annex_f
    defines:
      s_gamma:
        - when: bearing.model == "cohesionless" and shape == "circular"
          then: 0.7
          basis: unconfirmed
          assumption:
            en: On sand a circle bears less than a strip. A second check takes 0.7 N_max, the shape factor of EN 1997-1 Annex D.
            es: En arena un círculo resiste menos que una zapata corrida. Se comprueba además con 0,7 N_max, factor de forma del anexo D de EN 1997-1.
        - when: bearing.model == "cohesionless" and shape == "rectangular" and L >= B
          then: 1 - 0.3 * B / L
          basis: unconfirmed
          assumption:
            en: On sand a rectangle bears less than a strip. A second check takes (1 − 0.3 B/L) N_max, as in EN 1997-1 Annex D.
            es: En arena un rectángulo resiste menos que una zapata corrida. Se comprueba además con (1 − 0,3 B/L) N_max, según el anexo D de EN 1997-1.
        - when: bearing.model == "cohesionless" and shape == "rectangular" and L < B
          then: L / B * (1 - 0.3 * L / B)
          basis: unconfirmed
          assumption:
            en: On sand the shorter side sets the capacity, so a second check takes (L/B)(1 − 0.3 L/B) N_max. For a long strip give its real length.
            es: En arena manda el lado menor, y se comprueba además con (L/B)(1 − 0,3 L/B) N_max. En una zapata corrida, dé su longitud real.
        - {otherwise: 1}
      k_red: s_gamma * k_water
    examples:
      - {given: {soil.type: dense_sand, shape: circular, k_water: 0.5}, expect: {s_gamma: 0.7, k_red: 0.35}}
      - {given: {soil.type: dense_sand, B: 3 m, L: 10 m}, expect: {s_gamma: 0.91}}
      - {given: {soil.type: dense_sand, B: 3 m, L: 3 m}, expect: {s_gamma: 0.7}}
      - {given: {soil.type: dense_sand, B: 4 m, L: 3 m}, expect: {s_gamma: 0.58125}}
      - {given: {soil.type: clay, shape: circular}, expect: {s_gamma: 1, k_red: 1}}

  - id: reduced-interaction
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: (F.1) with the reduced capacity, es: (F.1) con la capacidad reducida}
    applies: by_annex_f and k_red < 1 and 0 < N_bar / k_red < N_bar_lim
    defines:
      interaction_red: >-
        bearing.shear_term(N_bar / k_red, V_bar / k_red, F_bar) + bearing.moment_term(N_bar / k_red, M_bar / k_red, F_bar)
    examples:
      - given: {soil.type: dense_sand, k_red: 0.5, N_bar: 0.2, V_bar: 0.03, M_bar: 0.02, F_bar: 0.4}
        expect: {interaction_red: 1.3864}
      - {given: {k_red: 1}, expect: {status: not_applicable}}

  - id: reduced-bearing
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: "The sand bears the footing, allowing for shape and buoyancy", es: "La arena resiste el hundimiento, contando la forma y la sumersión"}
    applies: by_annex_f and k_red < 1
    covers: bearing
    check: 0 < N_bar / k_red < N_bar_lim and interaction_red <= 1
    says:
      en: Bearing fails by Annex F, which takes the base to lie on the surface; if it is buried, the method for embedded bases counts its depth.
      es: No se cumple el hundimiento con el anexo F, que supone la base en superficie; si está enterrada, el método para bases empotradas cuenta su profundidad.
    examples:
      - {given: {k_red: 0.7, N_bar: 0.2, N_bar_lim: 0.8, interaction_red: 0.99}, expect: {status: pass, utilisation: 0.99}}
      - {given: {k_red: 0.7, N_bar: 0.2, N_bar_lim: 0.8, interaction_red: 1.01}, expect: {status: fail}}
      - {given: {k_red: 0.5, N_bar: 0.41, N_bar_lim: 0.8}, expect: {status: fail}}
      - {given: {k_red: 1}, expect: {status: not_applicable}}

  # Under a light load, or with much soil inertia, (F.1) alone accepts a resultant beyond the edge.
  - id: footing-overturning
    refs: ["5.4.1.1(8)"]
    basis: derived
    title: {en: The resultant stays within the footing, es: La resultante cae dentro de la zapata}
    applies: bearing_method != "own_resistance"
    covers: overturning
    check: abs(M_Ed) < N_Ed * B / 2
    examples:
      - {given: {N_Ed: 500 kN, M_Ed: 400 kN*m, B: 2 m}, expect: {status: pass, utilisation: 0.8}}
      - {given: {N_Ed: 500 kN, M_Ed: -500 kN*m, B: 2 m}, expect: {status: fail}}

  - id: bearing-by-other-means
    refs: ["5.4.1.1(8)"]
    title: {en: Ground outside Annex F bears the footing, es: Un terreno fuera del anexo F resiste el hundimiento de la zapata}
    applies: bearing_method == "own_resistance"
    covers: [bearing, overturning]
    check: 0 kN < N_Ed <= N_Rd and abs(M_Ed) < N_Ed * B / 2
    examples:
      - {given: {N_Ed: 500 kN, N_Rd: 1000 kN, M_Ed: 400 kN*m, B: 2 m}, expect: {status: pass, utilisation: 0.8}}
      - {given: {N_Ed: 1010 kN, N_Rd: 1000 kN, M_Ed: 0 kN*m, B: 2 m}, expect: {status: fail}}
