scope: layers
layout:
  order: top_down
  extent: h
  rising: z
  usually_rising: [v_s]
  block_key: borehole
  headers:
    name: [layer, stratum, unit, geotechnical unit, capa, estrato, nivel, unidad, unidad geotécnica, UG, tramo]
    block: [boring, hole, BH, borehole ID, hole ID, location, location ID, sondeo, sondeo nº, prospección, LOCA_ID]
    from: [depth from, from depth, top, top depth, depth top, depth to top, desde, de, techo, inicio, profundidad desde,
      profundidad de, prof. desde, profundidad inicial, prof. inicial, profundidad techo, prof. techo, cota superior, GEOL_TOP]
    to: [depth to, to depth, base, bottom, base depth, depth base, bottom depth, depth to base, hasta, a, muro, fin,
      profundidad hasta, profundidad a, prof. hasta, profundidad final, prof. final, profundidad base, prof. base, cota inferior, GEOL_BASE]
    level: [elevation of base, base elevation, base level, cota de la base, cota base, cota muro]
  passed_over: [sample, sample no, sample type, test, test no, test type, date, colour, legend, recovery, RQD, moisture, moisture content,
    water content, w, LL, PL, liquid limit, plastic limit, elevation, easting, northing, D50, muestra, tipo de muestra, ensayo,
    tipo de ensayo, fecha, color, recuperación, humedad, LP, límite líquido, límite plástico, cota, golpes, golpeos, blows per 15 cm]
  remarks: [end of, bottom of borehole, borehole terminated, EOH, water table, water level, groundwater, fin de, final de, nivel freático]
  tests:
    depth: z
    results: [N_SPT]
    unless: [sigma_v0]
    longest: 0.6      # metres: a drive is 45 cm, or 60 cm with its fourth part
    shared: [soil, gamma, v_s]
    divided_at: site.z_w   # a dry test must not clear submerged ground
    others: [MI, TP, DPSH, DPH, DPL, Borros, U100, UT100, Shelby]   # other samplers and probes count other blows
  ags4: {strata: GEOL, tests: ISPT, samples: [GRAG, LDEN, LLPL], instead: {ISPT_NVAL: ISPT_MAIN}}
spellings:
  h: {headers: [thickness, layer thickness, espesor, potencia]}
  z: {headers: [test depth, depth, SPT depth, sample depth, profundidad, prof., prof. ensayo, profundidad ensayo, profundidad SPT, ISPT_TOP]}
  v_s: {headers: [shear wave velocity, S-wave velocity, velocidad de ondas S, velocidad de corte, velocidad de cizalla]}
  gamma:
    headers: [γ, unit weight, unit wt, bulk unit weight, total unit weight, bulk density, density, peso específico, peso esp., peso unitario,
      densidad aparente, densidad húmeda, densidad natural, densidad, LDEN_BDEN]
  N_SPT:
    headers: [SPT N, SPT, "N", N value, SPT N value, N30, N30 SPT, SPT N30, blow count, golpeo, golpeo SPT, índice SPT, ISPT_NVAL]
    # A refusal is at least 50 blows, so 50 is on the safe side.
    marks: {50: [R, Ref, refusal, rechazo], 0: [WOH, WOR]}
    bounds: low
    cut_short: true
    not_units: [blows, blows/ft, blows/30 cm, blows/300 mm, bpf, golpes, golpes/30 cm]
  fines:
    headers: [fines content, passing 200, "passing #200", finos, contenido en finos, pasa 200, pasa tamiz 200, "pasa 0,08", "pasa 0,080",
      "tamiz 0,08", "pasa 0,063", GRAG_FINE]
    bounds: low
  clay: {headers: [clay fraction, arcilla, GRAG_CLAY], bounds: low}
  silt: {headers: [silt fraction, limo, GRAG_SILT], bounds: low}
  PI: {headers: [IP, plasticity, LLPL_PI], marks: {0: [NP, N.P, no plástico, non-plastic]}, bounds: low, not_units: ["%"]}
  soil:
    headers: [soil type, USCS, SUCS, soil class, classification, material, type, lithology, soil description, description,
      suelo, tipo de suelo, clasificación, clasificación USCS, tipo, terreno, litología, descripción, GEOL_DESC]
    described: true
    # "Relleno de arcilla" may hold anything, and "jabre de granito" is a sand.
    unclear: [made, fill, relleno, rellenos, bands, beds, layers, interbedded, intercalaciones, alternancia, niveles, decomposed,
      completely, residual, jabre, xabre, sauló, descompuesto, arenizado]
    # Those that can liquefy come first. Made ground is none of these, as it may be loose sand.
    choices:
      sand: [sands, arena, arenas, SW, SP, SM, SC]
      silt: [silts, limo, limos, ML, OL, CL-ML]
      gravel: [gravels, cobbles, grava, gravas, gravilla, bolos, cantos, zahorra, GW, GP, GM, GC]
      clay: [clays, marl, arcilla, arcillas, marga, margas, CL, CI, CH, MH, OH]
      rock: [bedrock, limestone, sandstone, mudstone, siltstone, shale, slate, granite, roca, caliza, calizas, arenisca, areniscas,
        pizarra, pizarras, granito, esquisto]
      other: [topsoil, peat, turba, tierra vegetal, suelo vegetal, otro, PT]
