code: EN1998-4
scope: tank
plots:
  - id: tank-spectrum
    title: {en: Spectra and the tank's periods, es: Espectros y periodos del depósito}
    also_in: [ENV1998-4]
    x: {label: {en: Period, es: Periodo}, unit: s}
    y: {label: {en: Acceleration, es: Aceleración}, unit: m/s2}
    series:
      - label: {en: Impulsive spectrum, es: Espectro impulsivo}
        along: {name: T, from: 0 s, to: 4 s}
        x: T
        y: a_h(T, xi_imp)
      - label: {en: Convective spectrum, es: Espectro convectivo}
        along: {name: T, from: 0 s, to: "max(4 s, 1.2 * T_con)"}
        x: T
        y: site.Se(T, xi_con)
      - {label: {en: Ground, es: Terreno}, x: 0 s, y: site.a_max}
      - {label: {en: Impulsive mode, es: Modo impulsivo}, x: T_imp, y: "a_h(T_imp, xi_imp)"}
      - {label: {en: Convective mode, es: Modo convectivo}, x: T_con, y: "site.Se(T_con, xi_con)"}
      - {label: {en: Rigid mode on the soil, es: Modo rígido sobre el suelo}, x: tank_foundation.T_i, y: a_rigid}
      - {label: {en: Flexible mode on the soil, es: Modo flexible sobre el suelo}, x: tank_foundation.T_f, y: a_imp}

  - id: wall-pressures
    title: {en: Pressures of the liquid on the wall, es: Presiones del líquido sobre la pared}
    also_in: [ENV1998-4]
    x: {label: {en: Pressure, es: Presión}, unit: kPa}
    y: {label: {en: Height above the bottom, es: Altura sobre el fondo}, unit: m}
    series:
      - {label: {en: Hydrostatic, es: Hidrostática}, along: &depth {name: z, from: 0 m, to: H}, x: rho * g * (H - z), y: z}
      - {label: {en: Convective, es: Convectiva}, along: *depth, x: p_c(z), y: z}
      - {label: {en: Horizontal action, es: Acción horizontal}, along: *depth, x: "p_horizontal(z, 0 kg/m2)", y: z}
      - {label: {en: Vertical action, es: Acción vertical}, along: *depth, x: p_vertical(z), y: z}
      - label: {en: Greatest total, es: Total máxima}
        along: *depth
        x: rho * g * (H - z) + p_over + p_seismic(p_horizontal(z, 0 kg/m2), p_vertical(z))
        y: z

  - id: half-full-cylinder-pressure
    title: {en: Impulsive pressure round the half-full cylinder, es: Presión impulsiva en el contorno del cilindro a medio llenar}
    also_in: [ENV1998-4]
    applies: shape == "horizontal_cylinder"
    x: {label: {en: Angle from the bottom, es: Ángulo desde el fondo}, unit: deg}
    y: {label: {en: Pressure, es: Presión}, unit: kPa}
    series:
      - {label: {en: Impulsive, es: Impulsiva}, along: {name: phi, from: 0 deg, to: 90 deg}, x: phi, y: p_i_round(phi)}
