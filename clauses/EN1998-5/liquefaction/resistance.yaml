code: EN1998-5
scope: layers
topic: {en: Liquefaction, es: Licuefacción}
basis: text
clauses:
  - id: too-dense-to-liquefy
    refs: ["B.2"]
    basis: secondary
    title: {en: Sand beyond the end of the SPT curve does not liquefy, es: La arena situada más allá del final de la curva SPT no licúa}
    applies: site.has_saturated_sand and saturated_sand
    defines:
      too_dense: site.liquefaction_test == "spt" and N1_60_cs >= 30
    examples:
      - {given: {site.liquefaction_test: spt, layers: [{N1_60_cs: 29.9}, {N1_60_cs: 30}]}, expect: {too_dense: [false, true]}}
      - {given: {site.liquefaction_test: cpt}, expect: {too_dense: false}}

  - id: critical-ratio-from-spt
    refs: ["B.2"]
    basis: secondary
    title: {en: Critical stress ratio from the blow count, es: Razón de tensiones crítica a partir del golpeo}
    applies: site.has_saturated_sand and saturated_sand and site.liquefaction_test == "spt" and not too_dense
    assumption:
      en: The fit of Youd et al. (2001) stands in for Figure B.1, with which it has not been compared.
      es: El ajuste de Youd et al. (2001) sustituye a la figura B.1, con la que no se ha comparado.
    defines:
      CRR_75: 1 / (34 - N1_60_cs) + N1_60_cs / 135 + 50 / (10 * N1_60_cs + 45)**2 - 1 / 200
    examples:
      - given: {layers: [{N1_60_cs: 0}, {N1_60_cs: 10}, {N1_60_cs: 29.9}]}
        expect: {CRR_75: [0.04910, 0.11312, 0.4608]}

  - id: critical-ratio-from-chart
    refs: ["B.3", "B.4"]
    title:
      en: For the CPT or v_s, the critical stress ratio is read from a published chart
      es: Con el CPT o con v_s, la razón de tensiones crítica se lee en un gráfico publicado
    applies: site.has_saturated_sand and saturated_sand and site.liquefaction_test != "spt"
    defines:
      CRR_75: CRR_chart
    examples:
      - {given: {site.liquefaction_test: cpt, CRR_chart: 0.2}, expect: {CRR_75: 0.2}}

  - id: magnitude-factor
    refs: ["B.2"]
    scope: site
    title: {en: Factor on the critical stress for the magnitude, es: Factor de la tensión crítica según la magnitud}
    applies: has_saturated_sand or cone_finds_sand
    table:
      number: B.1
      by: M_s
      interpolate: true
      columns: [CM]
      rows: [[5.5, 2.86], [6.0, 2.20], [6.5, 1.69], [7.0, 1.30], [7.5, 1.00], [8.0, 0.67]]
    examples:
      - {given: {M_s: 5.5}, expect: {CM: 2.86}}
      - {given: {M_s: 6.25}, expect: {CM: 1.945}}
      - {given: {M_s: 7.25}, expect: {CM: 1.15}}
      - {given: {M_s: 8}, expect: {CM: 0.67}}
      - {given: {M_s: 5.45}, expect: {CM: out_of_range}}
      - {given: {M_s: 8.05}, expect: {CM: out_of_range}}

  - id: critical-shear-stress
    refs: ["B.2"]
    title: {en: Shear stress that has caused liquefaction at this magnitude, es: Tensión tangencial que ha causado licuefacción con esta magnitud}
    applies: site.has_saturated_sand and saturated_sand and not too_dense
    valid: sigma_v0_eff <= sigma_v0
    outside: {en: The effective stress cannot exceed the total one, es: La tensión efectiva no puede superar a la total}
    defines:
      CRR: site.CM * CRR_75
      tau_cr: CRR * sigma_v0_eff
    examples:
      - given: {saturated_sand: true, site.M_s: 7, CRR_75: 0.2, sigma_v0: 90 kPa, sigma_v0_eff: 50 kPa}
        expect: {CRR: 0.26, tau_cr: 13 kPa}
      - {given: {site.M_s: 7, CRR_75: 0.2, sigma_v0: 50 kPa, sigma_v0_eff: 90 kPa}, expect: {tau_cr: out_of_range}}

  # 1.3 is the ratio of CM at magnitudes 5.5 and 6.
  - id: magnitude-fits-the-spectrum
    refs: ["B.2"]
    scope: site
    basis: derived
    title: {en: "Under a Type 1 spectrum, the sand does not rely on a magnitude of 5.5", es: "Con un espectro de tipo 1, la arena no depende de una magnitud de 5,5"}
    applies: given(spectrum_type) and spectrum_type == 1 and given(M_s) and M_s <= 5.5 and known(FS_L_min) and FS_L_min >= 1 / lambda_L
    guard: FS_L_min / 1.3 >= 1 / lambda_L
    says:
      en: "A Type 1 spectrum is for magnitudes over 5.5, and at 6 the safety factor would be {FS_L_min / 1.3} against {1 / lambda_L}."
      es: "El espectro de tipo 1 es para magnitudes mayores de 5,5, y con 6 el coeficiente de seguridad sería {FS_L_min / 1.3} frente a {1 / lambda_L}."
    examples:
      - {given: &small {spectrum_type: 1, M_s: 5.5, FS_L_min: 1.625, lambda_L: 0.8}, expect: {status: computed}}
      - {given: {<<: *small, FS_L_min: 1.62}, expect: {status: doubtful}}
      - {given: {<<: *small, M_s: 5.55}, expect: {status: not_applicable}}
