scope: frames
section:
  kind: rows
  within: building
  name: {en: Frames and walls parallel to the action, es: Pórticos y pantallas paralelos al sismo}
quantities:
  x:
    name: {en: "Distance from the centre of the building, with its sign", es: "Distancia al centro del edificio, con su signo"}
    unit: m
    min: -500
    max: 500
    plausible: [-100, 100]
    adverse: neither
  k:
    name: {en: "Stiffness relative to the other frames, in any scale", es: "Rigidez relativa a los demás pórticos, en cualquier escala"}
    symbol: k_j
    above: 0
    plausible: [0.000001, 1000000000000]
    adverse: neither
  share: {name: {en: Share of each floor's force, es: Fracción de la fuerza de cada planta}, symbol: (k_j/Σk), unit: "%", min: 0, if_given: at_least}
  gamma_a: {name: {en: Torsion factor, es: Coeficiente de torsión}, min: 1, plausible: [1, 3], input: true, adverse: high, if_given: at_least}
  gamma_floor: {name: {en: Torsion factor of a rigid floor, es: Coeficiente de torsión con forjado rígido}, symbol: γ_t, min: 1, if_given: at_least}
