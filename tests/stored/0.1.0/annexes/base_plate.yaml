annex: PLATE
title: Office rule for the lifted base plate
edition: 2026-03
sources: [Design manual, section 7]
change:
  - clause: EN1998-4/base-plate-stress
    defines:
      p_plate: 1.1 * rho * g * H
      mu_contact: 1 - L_uplift / (2 * R)
      sigma_rb: (2 / 3 * E / (1 - nu**2) * s_plate * p_plate**2 * R**2 * (1 - mu_contact)**2)**(1/3) / s_plate
    examples:
      - given: {shape: vertical_cylinder, material: steel, support: ground, anchored: false,
          rho: 1000 kg/m3, H: 10 m, R: 10 m, L_uplift: 1 m, E: 200 GPa, nu: 0.3, s_plate: 8 mm}
        expect: {p_plate: 107.91 kPa, mu_contact: 0.95, sigma_rb: 188.2 MPa}
  - clause: ENV1998-4/base-plate-stress
    defines:
      p_plate: 1.1 * rho * g * H
      mu_contact: 1 - L_uplift / (2 * R)
      sigma_rb: (2 / 3 * E / (1 - nu**2) * s_plate * p_plate**2 * R**2 * (1 - mu_contact)**2)**(1/3) / s_plate
    examples:
      - given: {shape: vertical_cylinder, material: steel, support: ground, anchored: false,
          rho: 1000 kg/m3, H: 10 m, R: 10 m, L_uplift: 1 m, E: 200 GPa, nu: 0.3, s_plate: 8 mm}
        expect: {p_plate: 107.91 kPa, mu_contact: 0.95, sigma_rb: 188.2 MPa}
