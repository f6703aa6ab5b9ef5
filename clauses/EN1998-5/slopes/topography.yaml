code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: text
clauses:
  - id: action-on-slope
    refs: ["4.1.3.2(1)"]
    title: {en: Design acceleration for the stability of a slope, es: Aceleración de cálculo para la estabilidad de un talud}
    defines:
      a_max: site.a_g * site.S * S_T
    examples:
      - {given: {site.a_g: 2 m/s2, site.S: 1.15, S_T: 1.2}, expect: {a_max: 2.76 m/s2}}

  - id: topographic-amplification-needed
    refs: ["4.1.3.2(2)", "A.1", "A.2", "A.3"]
    title:
      en: Topography counts if γ_I exceeds 1 and the slope is over 30 m high and 15° or steeper, deep slides aside
      es: La topografía cuenta si γ_I supera 1 y el talud tiene más de 30 m y al menos 15°, salvo en deslizamientos profundos
    defines:
      topography_counts: project.is_important and angle >= 15 deg and not (method == "pseudo_static" and deep_seated)
      amplified: topography_counts and height > 30 m
      high_relief: project.is_important and angle >= 15 deg and height > 30 m
    examples:
      - {given: {project.gamma_I: 1.0}, expect: {amplified: false, high_relief: false}}
      - {given: {project.gamma_I: 1.01, angle: 15 deg, height: 30.1 m}, expect: {amplified: true, high_relief: true}}
      - {given: {project.gamma_I: 1.2, angle: 14.9 deg}, expect: {amplified: false, high_relief: false}}
      - {given: {project.gamma_I: 1.2, angle: 25 deg, height: 30 m}, expect: {topography_counts: true, amplified: false, high_relief: false}}
      - {given: {project.gamma_I: 1.2, angle: 25 deg, height: 50 m, deep_seated: true}, expect: {amplified: false, high_relief: true}}
      - given: {project.gamma_I: 1.2, angle: 25 deg, height: 50 m, deep_seated: true, method: dynamic}
        expect: {amplified: true}

  - id: shallow-slide-by-default
    refs: ["A.3"]
    title:
      en: The slide is not deep enough to escape amplification unless the design says so
      es: El deslizamiento no es tan profundo que escape a la amplificación salvo que el proyecto lo indique
    applies: method == "pseudo_static"
    defines: {deep_seated: false}
    examples:
      - expect: {deep_seated: false}

  - id: amplification-at-crest
    refs: ["A.2"]
    title:
      en: Least amplification at the crest, by landform and a fifth more over a loose layer
      es: Amplificación mínima en la coronación, según el relieve y un 20 % más con una capa floja
    applies: amplified or high_relief
    defines:
      S_T_shape:
        - {when: topography == "ridge" and angle > 30 deg, then: 1.4}
        - {otherwise: 1.2}
      S_T_crest:
        - {when: loose_surface_layer, then: 1.2 * S_T_shape}
        - {otherwise: S_T_shape}
    examples:
      - {given: {topography: ridge, angle: 30.1 deg, loose_surface_layer: true}, expect: {S_T_shape: 1.4, S_T_crest: 1.68}}
      - {given: {topography: ridge, angle: 30 deg, loose_surface_layer: false}, expect: {S_T_shape: 1.2, S_T_crest: 1.2}}
      - {given: {topography: isolated, angle: 60 deg, loose_surface_layer: true}, expect: {S_T_crest: 1.44}}

  - id: topographic-amplification
    refs: ["A.2"]
    title: {en: Amplification falls linearly to 1 at the foot, es: La amplificación decrece linealmente hasta 1 en el pie}
    defines:
      S_T:
        - {when: amplified, then: 1 + (S_T_crest - 1) * relative_height}
        - when: not amplified and topography_counts
          then: 1
          assumption:
            en: Annex A is meant for relief over 30 m high, so it is not applied. Give slope.S_T to amplify a lower slope.
            es: El anexo A se destina a relieves de más de 30 m, por lo que no se aplica. Dé slope.S_T para amplificar un talud menor.
        - {otherwise: 1}
    examples:
      - {given: {amplified: true, S_T_crest: 1.4, relative_height: 0.75}, expect: {S_T: 1.3}}
      - {given: {amplified: true, S_T_crest: 1.68, relative_height: 0}, expect: {S_T: 1}}
      - {given: {project.gamma_I: 1.01, angle: 15 deg, height: 30 m}, expect: {S_T: 1}}
      - {given: {project.gamma_I: 1.0}, expect: {S_T: 1}}
      - {given: {project.gamma_I: 1.2, angle: 14.9 deg}, expect: {S_T: 1}}

  - id: amplification-at-site
    refs: ["A.2"]
    title:
      en: Amplification at the surface, which the depth of a slide does not lessen
      es: Amplificación en superficie, que no disminuye por la profundidad de un deslizamiento
    defines:
      S_T_surface:
        - {when: high_relief, then: 1 + (S_T_crest - 1) * relative_height}
        - {otherwise: 1}
    examples:
      - {given: {high_relief: true, S_T_crest: 1.4, relative_height: 0.75}, expect: {S_T_surface: 1.3}}
      - {given: {high_relief: false}, expect: {S_T_surface: 1}}

  - id: amplification-of-structure
    refs: ["4.1.3.2(2)", "A.1"]
    title:
      en: The amplification multiplies the spectrum of whatever stands on the slope
      es: La amplificación multiplica el espectro de todo lo que se levanta sobre el talud
    defines:
      site.S_T:
        - {when: method == "pseudo_static" and deep_seated, then: "max(S_T, S_T_surface)"}
        - {otherwise: S_T}
    examples:
      - {given: {S_T: 1.3}, expect: {site.S_T: 1.3}}
      - {given: {deep_seated: true, S_T: 1, S_T_surface: 1.4}, expect: {site.S_T: 1.4}}

  - id: irregular-topography
    refs: ["A.2"]
    kind: informative
    recommendation: true
    title: {en: Very irregular local relief deserves a study of its own, es: Un relieve local muy irregular merece un estudio específico}
    applies: project.is_important and irregular
    examples:
      - {given: {project.gamma_I: 1.01, irregular: true}, expect: {status: informative}}
      - {given: {project.gamma_I: 1.0, irregular: true}, expect: {status: not_applicable}}
