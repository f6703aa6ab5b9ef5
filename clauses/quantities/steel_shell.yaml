# Buckling of an unstiffened steel cylinder, as functions, so that silos and pipes share them.
scope: steel_shell
section: {kind: data, name: {en: Steel shell rules, es: Reglas de las láminas de acero}}
quantities:
  gamma_M1: {name: {en: Partial factor for buckling of a shell, es: Coeficiente parcial de pandeo de una lámina}, min: 1, plausible: [1, 1.3], adverse: high, input: true, if_given: at_least}
  chi:
    name: {en: Reduction of the yield stress by buckling, es: Reducción del límite elástico por pandeo}
    symbol: χ
    arguments: {slenderness: "", squash: "", imperfection: ""}
  sigma_cr:
    name: {en: Buckling stress of a perfect cylinder in compression, es: Tensión de pandeo de un cilindro perfecto a compresión}
    unit: MPa
    arguments: {r: m, s: mm, E: GPa}
  sigma_Rk:
    name: {en: Buckling stress in compression, es: Tensión de pandeo a compresión}
    symbol: "σ_x,Rk"
    unit: MPa
    arguments: {r: m, s: mm, E: GPa, f_y: MPa, Q: ""}
  tau_cr:
    name: {en: Buckling stress of a perfect cylinder in shear, es: Tensión de pandeo de un cilindro perfecto a cortante}
    unit: MPa
    arguments: {r: m, s: mm, l: m, E: GPa}
