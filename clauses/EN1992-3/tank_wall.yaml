# What the concrete section takes from the design's tank, so that it is typed once.
code: EN1992-3
scope: concrete
topic: {en: Concrete wall of the tank, es: Pared de hormigón del depósito}
basis: derived
clauses:
  - id: head-from-tank
    refs: ["7.3.1(111)"]
    title: {en: The section lies under the tank's full depth unless h_D is given, es: La sección soporta toda la altura de líquido del depósito salvo que se dé h_D}
    applies: has(tank) and tank.shape != "horizontal_cylinder"
    defines: {h_D: tank.H}
    examples:
      - {given: {tank.H: 6 m}, expect: {h_D: 6 m}}

  - id: plan-from-tank
    refs: ["8.10.1.3(102)"]
    title: {en: The wall is circular if the tank is a cylinder, es: La pared es circular si el depósito es cilíndrico}
    applies: has(tank)
    defines: {circular: tank.shape != "rectangular"}
    examples:
      - {given: {tank.shape: vertical_cylinder}, expect: {circular: true}}
      - {given: {tank.shape: rectangular}, expect: {circular: false}}

  - id: no-prestress-from-tank
    refs: ["1.1.2(101)"]
    title: {en: A reinforced concrete tank has no tendons in its wall, es: Un depósito de hormigón armado no lleva tendones en la pared}
    applies: has(tank) and tank.material == "reinforced_concrete" and element == "wall"
    defines: {prestress: none}
    examples:
      - {given: {tank.material: reinforced_concrete}, expect: {prestress: none}}

  - id: ring-tension
    refs: ["5.13(101)"]
    title: {en: Ring tension from the liquid acting at mid-thickness, es: Tracción anular del líquido aplicado en el plano medio}
    applies: stress_source == "ring_tension"
    valid: has(tank) and tank.shape == "vertical_cylinder" and element == "wall" and prestress == "none"
    outside:
      en: This serves the wall of a vertical cylindrical tank without prestress; give N and M instead
      es: Solo vale para la pared de un depósito cilíndrico vertical sin pretensar; indique N y M
    defines:
      N: tank.rho * g * h_D * (tank.R + h / 2)
      M: 0 kN*m/m
    assumption:
      en: N is the membrane force, without backfill or thermal gradient. At the full depth it also covers a hinged or fixed base, whose vertical bending needs its own check.
      es: N es el esfuerzo de membrana, sin relleno ni gradiente térmico. Con toda la altura de líquido cubre también una base articulada o empotrada, cuya flexión vertical se comprueba aparte.
    examples:
      - given: {stress_source: ring_tension, tank.shape: vertical_cylinder, prestress: none, tank.rho: 1000 kg/m3, tank.H: 5 m, tank.R: 1.8 m, h: 400 mm}
        expect: {N: 98.1 kN/m, M: 0 kN*m/m}
      - {given: {stress_source: ring_tension, tank.shape: rectangular}, expect: {N: out_of_range}}

  - id: seismic-crack-limit
    refs: ["7.3.1(111)"]
    title: {en: The tank's cracks in the lesser earthquake have the limit for this exposure, es: Las fisuras del depósito con el sismo menor tienen el límite de esta exposición}
    applies: has(tank) and tank.material != "steel" and element == "wall"
    defines: {tank.w_DL_max: w_max}
    examples:
      - {given: {tank.material: reinforced_concrete, exposure: XC4}, expect: {tank.w_DL_max: 0.3 mm}}

  - id: buried-wall-meets-the-ground
    refs: ["2.3.1.1(103)"]
    title: {en: The wall of a buried tank is loaded by the ground, es: El terreno carga la pared de un depósito enterrado}
    applies: has(tank) and element == "wall" and known(tank.buried) and tank.buried and known(against_ground)
    guard: against_ground
    says:
      en: The tank is buried, but its wall is declared free of earth and groundwater.
      es: El depósito está enterrado, pero su pared se declara sin empuje del terreno ni del agua freática.
    examples:
      - {given: {tank.buried: true, against_ground: true}, expect: {status: computed}}
      - {given: {tank.buried: true, against_ground: false}, expect: {status: doubtful}}

  - id: tank-holds-no-gas
    refs: ["1.1.2(102)"]
    title: {en: The tank holds no gas under pressure, es: El depósito no contiene gas a presión}
    applies: has(tank) and given(tank.p_gas) and exclusion == "none"
    guard: tank.p_gas <= 0 kPa
    says:
      en: The tank holds gas at {tank.p_gas}, but its concrete is declared neither pressurised nor gas-tight.
      es: El depósito contiene gas a {tank.p_gas}, pero su hormigón no se declara a presión ni estanco a los gases.
    examples:
      - {given: {tank.p_gas: 0 kPa}, expect: {status: computed}}
      - {given: {tank.p_gas: 0.1 kPa}, expect: {status: doubtful}}
