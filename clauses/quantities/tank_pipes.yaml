scope: tank_pipes
section: {kind: rows, within: tank, name: {en: Pipes attached to the tank, es: Tuberías unidas al depósito}}
quantities:
  x:
    name: {en: Distance from the tank to the pipe's first anchor, es: Distancia del depósito al primer anclaje de la tubería}
    unit: m
    above: 0
    max: 2000
    plausible: [0.3, 200]
    adverse: high
  F_DL:
    name:
      en: Force of the pipe on the shell under the damage limitation action
      es: Fuerza de la tubería sobre la pared bajo la acción de limitación de daños
    unit: kN
    min: 0
    plausible: [0.05, 5000]
    adverse: high
  F_el:
    name: {en: Force that the shell there takes elastically, es: Fuerza que la pared admite ahí en régimen elástico}
    unit: kN
    above: 0
    plausible: [0.2, 10000]
    adverse: low
  M_pipe:
    name: {en: Design plastic moment of the pipe, es: Momento plástico de cálculo de la tubería}
    unit: kN*m
    above: 0
    plausible: [0.1, 10000]
    adverse: high
  M_joint:
    name: {en: Moment at which its joint with the tank yields, es: Momento con el que plastifica su unión con el depósito}
    unit: kN*m
    above: 0
    plausible: [0.1, 20000]
    adverse: low
  Delta:
    name: {en: Least relative displacement to impose on the pipe, es: Desplazamiento relativo mínimo que se impone a la tubería}
    unit: mm
    min: 0
    key: true
    if_given: at_least
