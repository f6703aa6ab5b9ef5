scope: cpt
layout:
  order: top_down
  rising: z
  needed: [z, q_c, f_s]
  block_key: sounding
  headers:
    block: [CPT, CPT ID, CPTU, test, location, location ID, borehole, ensayo, sondeo, penetrómetro, LOCA_ID]
  # What the cone's own program derived is computed again here.
  passed_over: [qt, qnet, qn, Rf, Fr, Bq, Ic, Qtn, SBT, SBTn, u0, friction ratio, inclination, tilt, speed, time, temperature, elevation,
    razón de fricción, inclinación, velocidad, tiempo, temperatura, cota]
  remarks: [end of, refusal, fin de, rechazo]
  ags4: {tests: SCPT}
spellings:
  z: {headers: [depth, corrected depth, penetration length, profundidad, prof., SCPT_DPTH], voids: &voids [-999, -9999, -99999, -999999, -32768]}
  q_c: {headers: [tip resistance, cone tip resistance, resistencia en punta, punta, SCPT_RES], voids: *voids}
  f_s: {headers: [local friction, sleeve resistance, fricción lateral, resistencia por fuste, fuste, SCPT_FRES], voids: *voids}
  u_2: {headers: [pore pressure u2, pore pressure, u, presión intersticial, presión de poro, SCPT_PWP2], voids: *voids}
  gamma: {headers: [γ, unit weight, peso específico]}
