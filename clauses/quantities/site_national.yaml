# Declared here and not in the annexes that use them, so that one design opens under every annex.
scope: site
quantities:
  K:
    name: {en: Contribution coefficient (annex ES), es: Coeficiente de contribución (anejo ES)}
    min: 1
    max: 2
    plausible: [1, 1.5]
    adverse: high
  C: {name: {en: Ground coefficient (annex ES), es: Coeficiente del terreno (anejo ES)}, above: 0, if_given: at_least}
  zone:
    name: {en: "Seismic zone (annexes FR and FR-ICPE: 1 to 5; annex PT: 1.1 to 2.5)", es: "Zona sísmica (anejos FR y FR-ICPE: 1 a 5; anejo PT: 1.1 a 2.5)"}
    choices: ["1", "2", "3", "4", "5", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.1", "2.2", "2.3", "2.4", "2.5"]
  azores:
    name: {en: The site is in the Azores (annex PT), es: El emplazamiento está en las Azores (anejo PT)}
    type: boolean
  concrete.attack:
    name: {en: "Worst class of frost or chemical attack (annex ES)", es: "Clase más severa de heladas o de ataque químico (anejo ES)"}
    choices: [none, XF1, XF2, XF3, XF4, XA1, XA2, XA3]

  installation:
    name: {en: Age of the installation (annex FR-ICPE), es: Antigüedad de la instalación (anejo FR-ICPE)}
    choices:
      new: {en: authorised from 2013 on, es: autorizada desde 2013}
      existing: {en: authorised before 2013, es: autorizada antes de 2013}
  seveso_tier:
    name: {en: Seveso tier of the site (annex FR-ICPE), es: Nivel Seveso del establecimiento (anejo FR-ICPE)}
    choices:
      upper: {en: upper tier, es: nivel superior}
      lower: {en: lower tier, es: nivel inferior}

  F_0: &amplification
    name: {en: Greatest amplification of the spectrum (annex IT), es: Amplificación máxima del espectro (anejo IT)}
    min: 1
    max: 5
    plausible: [2.2, 3.3]
    adverse: high
  T_C_star: &corner
    name: {en: End of the plateau on rock (annex IT), es: Final de la meseta en roca (anejo IT)}
    symbol: T*_C
    unit: s
    above: 0
    max: 2
    plausible: [0.09, 0.65]
    adverse: neither  # T_B is a third of T_C, so a shorter plateau starts sooner and loads a stiff structure more
  relief:
    name: {en: Topographic category (annex IT), es: Categoría topográfica (anejo IT)}
    choices: [T1, T2, T3, T4]
  a_g_DL:
    name: {en: Acceleration on rock for damage limitation (annex IT), es: Aceleración en roca para la limitación de daños (anejo IT)}
    unit: g
    above: 0
    max: 2
    plausible: [0.005, 0.3]
    adverse: high
  F_0_DL:
    <<: *amplification
    name: {en: Greatest amplification for damage limitation (annex IT), es: Amplificación máxima para la limitación de daños (anejo IT)}
  T_C_star_DL:
    <<: *corner
    name: {en: End of the plateau on rock for damage limitation (annex IT), es: Final de la meseta en roca para la limitación de daños (anejo IT)}
    symbol: T*_C,DL
    adverse: high
  project.V_N:
    name: {en: Nominal life (annex IT), es: Vida nominal (anejo IT)}
    unit: years
    above: 0
    plausible: [10, 200]
    adverse: neither
  wall.free_to_move:
    name: {en: The wall can move relative to the ground (annex IT), es: El muro puede desplazarse respecto al terreno (anejo IT)}
    type: boolean
    if_given: at_most
