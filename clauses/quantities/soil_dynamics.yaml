scope: soil
quantities:
  v_s:
    name: {en: Shear-wave velocity at the design strain, es: Velocidad de las ondas de corte con la deformación de cálculo}
    unit: m/s
    above: 0
    max: 5000
    plausible: [30, 3000]
    input: true
    adverse: neither
    if_given: any
  G:
    name: {en: Shear modulus of the soil at the design strain, es: Módulo de elasticidad transversal del suelo con la deformación de cálculo}
    unit: MPa
    above: 0
    plausible: [1, 25000]
    input: true
    adverse: neither
    if_given: any
  xi: {name: {en: Internal damping of the soil, es: Amortiguamiento interno del suelo}, unit: "%", min: 0, max: 50, plausible: [0.5, 25], input: true, adverse: low, if_given: any}
  tabulated_properties:
    name:
      en: For want of measurements, damping and loss of stiffness come from EN 1998-5 Table 4.1
      es: A falta de medidas, el amortiguamiento y la pérdida de rigidez se toman de la tabla 4.1 de EN 1998-5
    type: boolean
    input: true
    if_given: any
  shallow_water_table: {name: {en: The water table is shallow, es: El nivel freático es somero}, type: boolean}
  PI_max:
    name: {en: "Highest plasticity index in the profile, without the % sign", es: "Mayor índice de plasticidad del perfil, sin el signo %"}
    type: integer   # so that "55 %" is refused, not read as 0.55
    min: 0
    max: 1000
    plausible: [0, 150]
    adverse: neither
  v_s_max:
    name:
      en: Mean shear-wave velocity of the top 20 m at small strain
      es: Velocidad media de las ondas de corte en los 20 m superiores con deformaciones pequeñas
    symbol: v_s,max
    unit: m/s
    above: 0
    max: 5000
    plausible: [50, 3000]
    input: true
    adverse: neither
    if_given: any
  deviations:
    name:
      en: Standard deviations from the mean of Table 4.1, positive for stiffer profiles
      es: Desviaciones típicas respecto a la media de la tabla 4.1, positivas en perfiles más rígidos
    symbol: n_σ
    min: -1
    max: 1
    input: true
    plausible: [-1, 1]
    adverse: neither
    if_given: any
  G_max:
    name: {en: Mean shear modulus at small strain, es: Módulo de elasticidad transversal medio con deformaciones pequeñas}
    unit: MPa
    above: 0
    plausible: [3, 25000]
    input: true
    adverse: neither
    if_given: any
  table_reduces_stiffness: {name: {en: Table 4.1 gives the loss of stiffness, es: La tabla 4.1 da la pérdida de rigidez}, type: boolean, if_given: same}
  v_s_ratio: {name: {en: Mean reduction of the velocity, es: Reducción media de la velocidad}, symbol: "(v_s/v_s,max)", above: 0, max: 1, if_given: same}
  v_s_scatter: {name: {en: Standard deviation of the velocity's reduction, es: Desviación típica de la reducción de la velocidad}, symbol: s_v, min: 0, if_given: same}
  G_ratio: {name: {en: Mean reduction of the shear modulus, es: Reducción media del módulo transversal}, symbol: (G/G_max), above: 0, max: 1, if_given: same}
  G_scatter: {name: {en: Standard deviation of the modulus's reduction, es: Desviación típica de la reducción del módulo}, symbol: s_G, min: 0, if_given: same}
  nu: {name: {en: Poisson's ratio of the soil, es: Coeficiente de Poisson del suelo}, min: 0, max: 0.5, plausible: [0.1, 0.5], adverse: neither}
