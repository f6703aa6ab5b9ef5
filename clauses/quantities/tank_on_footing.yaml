scope: footing
quantities:
  a_f: {name: {en: Acceleration of a tank's footing, es: Aceleración de la zapata de un depósito}, unit: m/s2, min: 0, if_given: at_least}
  A_f: {name: {en: Area of a tank's footing, es: Área de la zapata de un depósito}, unit: m2, above: 0, if_given: same}
  U_head: {name: {en: Uplift from the head of groundwater, es: Subpresión debida a la altura del agua freática}, unit: kN, min: 0, if_given: at_least}
