scope: slope_loads
section: {kind: rows, within: slope, name: {en: Loads on the slope, es: Cargas sobre el talud}}
quantities:
  x_from: {name: {en: Start of the loaded strip, es: Inicio de la franja cargada}, unit: m, plausible: [-1.0e+7, 1.0e+7], adverse: neither}
  x_to: {name: {en: End of the loaded strip, es: Final de la franja cargada}, unit: m, plausible: [-1.0e+7, 1.0e+7], adverse: neither}
  q:
    name: {en: Vertical pressure that acts during the earthquake, es: Presión vertical que actúa durante el sismo}
    unit: kPa
    min: 0
    plausible: [0, 1000]
    adverse: neither   # a load on the toe holds the slope
