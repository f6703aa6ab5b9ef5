code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: derived
clauses:
  # 4.1.3.2(2) asks for amplification at any height, and Annex A is only "preferably" for relief over 30 m.
  - id: amplification-of-lower-relief
    refs: ["A.1", "A.2"]
    title:
      en: What Annex A would give on relief of 10 to 30 m, with the worse choice for what is not stated
      es: Lo que daría el anexo A en un relieve de 10 a 30 m, con la opción peor en lo que no conste
    applies: >-
      not given(S_T) and project.is_important and angle >= 15 deg and 10 m < height <= 30 m
    defines:
      S_T_lower_shape:
        - {when: angle <= 30 deg or given(topography) and topography == "isolated", then: 1.2}
        - {otherwise: 1.4}
      S_T_lower_crest:
        - {when: given(loose_surface_layer) and not loose_surface_layer, then: S_T_lower_shape}
        - {otherwise: 1.2 * S_T_lower_shape}
      S_T_if_higher:
        - {when: given(relative_height), then: 1 + (S_T_lower_crest - 1) * relative_height}
        - {otherwise: S_T_lower_crest}
    examples:
      - {given: {project.gamma_I: 1.01, angle: 30.1 deg, height: 30 m}, expect: {S_T_lower_shape: 1.4, S_T_lower_crest: 1.68, S_T_if_higher: 1.68}}
      - {given: {project.gamma_I: 1.2, angle: 30 deg, height: 10.1 m}, expect: {S_T_if_higher: 1.44}}
      - given: {project.gamma_I: 1.2, angle: 15 deg, height: 20 m, loose_surface_layer: false, relative_height: 0.5}
        expect: {S_T_lower_shape: 1.2, S_T_lower_crest: 1.2, S_T_if_higher: 1.1}
      - {given: {project.gamma_I: 1.2, angle: 40 deg, height: 20 m, topography: isolated}, expect: {S_T_if_higher: 1.44}}
      - {given: {project.gamma_I: 1.0}, expect: {status: not_applicable}}
      - {given: {angle: 14.9 deg}, expect: {status: not_applicable}}
      - {given: {height: 10 m}, expect: {status: not_applicable}}
      - {given: {height: 30.1 m}, expect: {status: not_applicable}}

  - id: lower-slope-holds-if-amplified
    refs: ["A.1"]
    title:
      en: A slope of up to 30 m does not owe its pass to the lack of amplification
      es: Un talud de hasta 30 m no cumple solo por la falta de amplificación
    applies: method == "pseudo_static" and known(S_T_if_higher) and not deep_seated and k_h <= k_crit
    guard: k_h * S_T_if_higher / S_T <= k_crit
    says:
      en: "A slope of {height} is not amplified, but with Annex A's {S_T_if_higher} its k_h would be {k_h * S_T_if_higher / S_T}, above k_crit = {k_crit}: give the slope's S_T."
      es: "Un talud de {height} no se amplifica, pero con el {S_T_if_higher} del anexo A su k_h sería {k_h * S_T_if_higher / S_T}, mayor que k_crit = {k_crit}: dé el S_T del talud."
    examples:
      - {given: &low {height: 25 m, S_T_if_higher: 1.2, project.gamma_I: 1.2, angle: 20 deg, k_h: 0.1, k_crit: 0.12}, expect: {status: computed}}
      - {given: {<<: *low, k_crit: 0.119}, expect: {status: doubtful}}
      - {given: {<<: *low, k_crit: 0.099}, expect: {status: not_applicable}}

  - id: structure-on-lower-slope
    refs: ["A.1"]
    title:
      en: The amplification of a structure on a slope of up to 30 m is the designer's stated choice
      es: La amplificación de una estructura sobre un talud de hasta 30 m es una decisión expresa del proyectista
    applies: >-
      (has(tank) or has(silo) or has(pipeline) or has(wall) or has(footing) or has(pile) or method != "pseudo_static")
      and known(S_T_if_higher) and not given(site.S_T)
    guard: site.S_T >= S_T_if_higher
    says:
      en: "The action on a slope of {height} has S_T = {site.S_T}, where Annex A would give {S_T_if_higher} above 30 m: give the slope's S_T."
      es: "La acción sobre un talud de {height} lleva S_T = {site.S_T}, y el anexo A daría {S_T_if_higher} con más de 30 m: dé el S_T del talud."
    examples:
      - {parts: [footing], given: {<<: *low, S_T_if_higher: 1.01}, expect: {status: doubtful}}
      - {parts: [footing], given: {<<: *low, S_T_if_higher: 1}, expect: {status: computed}}
      - {given: *low, expect: {status: not_applicable}}

  - id: given-amplification-reaches-annex-a
    refs: ["A.2"]
    title: {en: A given amplification is no less than that of Annex A, es: Una amplificación dada no es menor que la del anexo A}
    applies: given(S_T) and not (method == "pseudo_static" and deep_seated) and known(S_T_surface)
    guard: S_T >= 0.99 * S_T_surface
    says:
      en: "The slope's S_T is given as {S_T}, but Annex A asks for at least {S_T_surface}."
      es: "El S_T del talud viene dado como {S_T}, pero el anexo A pide al menos {S_T_surface}."
    examples:
      - {given: {S_T: 1.386, S_T_surface: 1.4}, expect: {status: computed}}
      - {given: {S_T: 1.38, S_T_surface: 1.4}, expect: {status: doubtful}}

  - id: one-amplification
    refs: ["A.2"]
    title: {en: The structure and its slope have the same amplification, es: La estructura y su talud llevan la misma amplificación}
    applies: given(site.S_T) and known(S_T)
    guard: site.S_T >= 0.99 * S_T and (S_T >= 0.99 * site.S_T or given(S_T) or method == "pseudo_static" and deep_seated)
    says:
      en: "The site's S_T is given as {site.S_T}, but the slope has {S_T}: give the slope's S_T, which serves both."
      es: "El S_T del emplazamiento viene dado como {site.S_T}, pero el talud lleva {S_T}: dé el S_T del talud, que sirve para ambos."
    examples:
      - {given: {site.S_T: 1.386, S_T: 1.4}, expect: {status: computed}}
      - {given: {site.S_T: 1.38, S_T: 1.4}, expect: {status: doubtful}}
      - {given: {site.S_T: 1.01, project.gamma_I: 1}, expect: {status: computed}}
      - {given: {site.S_T: 1.02, project.gamma_I: 1}, expect: {status: doubtful}}
