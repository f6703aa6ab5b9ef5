scope: footing_cases
section:
  kind: envelope
  within: footing
  name: {en: Combinations on the footing of a tank or silo, es: Combinaciones en la zapata de un depósito o silo}
  situations:
    - {en: horizontal + 0.3 upwards, es: "horizontal + 0,3 hacia arriba"}
    - {en: horizontal + 0.3 downwards, es: "horizontal + 0,3 hacia abajo"}
    - {en: 0.3 horizontal + upwards, es: "0,3 horizontal + hacia arriba"}
    - {en: 0.3 horizontal + downwards, es: "0,3 horizontal + hacia abajo"}
    - {en: "empty, horizontal + 0.3 upwards", es: "vacío, horizontal + 0,3 hacia arriba"}
    - {en: "empty, 0.3 horizontal + upwards", es: "vacío, 0,3 horizontal + hacia arriba"}
quantities:
  filling: {name: {en: Level of filling, es: Nivel de llenado}, choices: {full: {en: full, es: lleno}, empty: {en: empty, es: vacío}}}
  lambda_h: {name: {en: Share of the horizontal component, es: Fracción de la componente horizontal}}
  lambda_v: {name: {en: "Share of the vertical component, downwards positive", es: "Fracción de la componente vertical, positiva hacia abajo"}}
  N: {name: {en: Vertical force, es: Axil}, unit: kN}
  V: {name: {en: Horizontal force, es: Fuerza horizontal}, unit: kN, min: 0}
  V_perp: {name: {en: Horizontal force from the other component, es: Fuerza horizontal debida a la otra componente}, unit: kN, min: 0}
  V_res: {name: {en: Resultant horizontal force, es: Fuerza horizontal resultante}, unit: kN, min: 0}
  M: {name: {en: Moment, es: Momento}, unit: kN*m, min: 0}
  F_R: {name: {en: Sliding resistance of the base, es: Resistencia al deslizamiento de la base}, unit: kN, min: 0}
  N_rel: {name: {en: Dimensionless vertical force, es: Axil adimensional}, symbol: N̄}
  V_rel: {name: {en: Dimensionless horizontal force, es: Cortante adimensional}, symbol: V̄, min: 0}
  M_rel: {name: {en: Dimensionless moment, es: Momento adimensional}, symbol: M̄, min: 0}
  i: {name: {en: Sum of the two terms of (F.1), es: Suma de los dos términos de (F.1)}, min: 0}
  B_eff: {name: {en: "Effective width, along the force", es: "Anchura eficaz, en la dirección de la fuerza"}, symbol: B′, unit: m, above: 0}
  q_Ed: {name: {en: Pressure on the effective area, es: Presión en el área eficaz}, unit: kPa, min: 0}
  t_H: {name: {en: Horizontal force over the most that the soil could take, es: Fuerza horizontal entre la máxima que admitiría el suelo}, min: 0}
  q_weight: {name: {en: Bearing pressure from the weight of the soil, es: Presión de hundimiento debida al peso del suelo}, symbol: "q_R,w", unit: kPa, min: 0}
  q_cohesion: {name: {en: Bearing pressure from cohesion, es: Presión de hundimiento debida a la cohesión}, symbol: "q_R,c", unit: kPa, min: 0}
  q_Rd_static: {name: {en: Bearing resistance before the soil's inertia, es: Resistencia al hundimiento sin la inercia del suelo}, symbol: "q_Rd,0", unit: kPa, min: 0}
  q_Rd: {name: {en: Bearing resistance in the earthquake, es: Resistencia al hundimiento durante el sismo}, unit: kPa, min: 0}
  lambda_M:
    name: {en: "Share of the moment, with the other component on a round base", es: "Fracción del momento, con la otra componente en una base circular"}
    min: 0
