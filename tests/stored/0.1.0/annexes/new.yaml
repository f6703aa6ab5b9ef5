# State only what differs from the annex that this one extends. `clausewise lint` checks the file, and `clausewise
# diff` shows what it changes.
annex: OFFICE
extends: "ES"
edition:
sources:

set:
  # project.gamma_I: 1.5

change:
  # - clause: CODE/id
  #   table: {rows: [[III, 1.3]]}

# The national choices, as they stand:
#
# EN1992-1-1/concrete-stress-factor  Share of the strength allowed in compression (k_1)
#   concrete.k_sigma_c_max: 0.6
#
# EN1992-1-1/linear-creep-factor  Stress ratio up to which creep is linear (k_2)
#   concrete.k_sigma_c: 0.45
#
# EN1992-1-1/steel-stress-factor  Share of the yield strength allowed under loads (k_3)
#   concrete.k_sigma_s: 0.8
#
# EN1992-1-1/width-for-exposure  Crack width allowed for the exposure
#   concrete.w_max: prestress = none | unbonded | external, exposure = X0 | XC1: 0.4 mm; prestress = none | unbonded |
#     external, exposure = XC2 | XC3 | XC4 | XD1 | XD2 | XD3 | XS1 | XS2 | XS3: 0.3 mm; prestress = pretensioned |
#     bonded, exposure = X0 | XC1 | XC2 | XC3 | XC4: 0.2 mm; prestress = pretensioned | bonded, exposure = XD1 | XD2 |
#     XD3 | XS1 | XS2 | XS3: 0.2 mm
#
# EN1992-1-1/bond-term-factor  Factor on the bond term of the crack spacing
#   concrete.k_4: 0.425
#
# EN1992-1-1/cover-factor  Factor on the cover in the crack spacing
#   concrete.k_3: 3.4
#
# EN1992-3/through-crack-limit  Width at which a through crack still heals, by head over thickness
#   concrete.w_k1: h_D / h ≤ 5: 0.2 mm; 5 < h_D / h < 35: 0.2 mm - 0.15 mm · (h_D / h - 5) / 30; h_D / h ≥ 35: 0.05 mm
#
# EN1992-3/least-compression-zone  Compression zone that stops a crack from running through
#   concrete.x_min: min(50 mm, 0.2 · h)
#
# EN1992-3/bar-size-in-tension  Largest bar of a section wholly in tension
#   concrete.bar_max: bar_chart · f_ct_eff / (2.9 MPa) · h / (10 · (h - d))
#
# EN1992-3/duct-ratio  Largest duct as a share of the thickness
#   concrete.kappa: 0.25
#
# EN1992-3/thickness-limits  Least thicknesses of tank walls
#   concrete.t_1: 120 mm
#   concrete.t_2: 150 mm
#
# EN1998-1/ground-coefficient  Ground coefficient from the shear-wave velocity
#   site.C: (800 m/s / v_s30)^0.465
#
# EN1998-1/horizontal-parameters  Soil factor and corner periods
#   site.S: ground_type = "A": 1; ground_type in ("B", "C") and a_g ≤ 0.1 g: C; ground_type in ("B", "C") and 0.1 g <
#     a_g ≤ 0.4 g: C + 3.33 · (a_g / g - 0.1) · (1 - C); ground_type = "D" and a_g ≤ 0.1 g: 2; ground_type = "D" and
#     0.1 g < a_g ≤ 0.4 g: 2.33 - 3.33 · a_g / g; ground_type ≠ "A" and a_g > 0.4 g: 1
#   site.T_B: T_C / 5
#   site.T_C: ground_type = "A": K / 4 · 1 s; ground_type in ("B", "C"): K · C / 4 · 1 s; ground_type = "D": K / 2 · 1
#     s
#   site.T_D: 2 s
#
# EN1998-1/vertical-parameters  Size and corner periods of the vertical spectrum
#   site.a_vg_ratio: 0.7
#   site.T_Bv: T_B
#   site.T_Cv: 0.75 · T_C
#   site.T_Dv: T_D
#
# EN1998-1/lower-bound-factor  Lower bound of the design spectrum
#   site.beta: 0.2
#
# EN1998-1/importance-factor  Importance factor by class
#   project.gamma_I: importance_class = I: 0.8; importance_class = II: 1; importance_class = III: 1.3;
#     importance_class = IV: 1.4
#
# EN1998-4/reference-action  Hazard level of the reference action, which γ_I multiplies
#   project.T_NCR: 475 years
#   project.P_NCR: 10 %
#
# EN1998-4/damage-limitation-action  Hazard level of the damage limitation action
#   project.T_DLR: 95 years
#   project.P_DLR: 10 %
#
# EN1998-4/importance-factor  Importance factor by class
#   project.gamma_I: importance_class = I: 0.8; importance_class = II: 1; importance_class = III: 1.3;
#     importance_class = IV: 1.6
#
# EN1998-4/damage-limitation-factor  Reduction of the action for damage limitation
#   project.nu: importance_class = I | II: 0.5; importance_class = III | IV: 0.4
#
# EN1998-4/radiation-damping-limit  Cap on radiation damping
#   project.xi_max: 30 %
#
# EN1998-4/filling-factors  ψ_E is φ times ψ_2, with φ by the level of filling
#   project.phi_full: 1
#   project.phi_empty: 0
#
# EN1998-4/nozzle-force-factor  Factor on the pipe's forces at the shell
#   tank.gamma_p1: 1.3
#
# EN1998-4/pipe-overstrength-factor  Overstrength factor of the pipe
#   tank.gamma_p2: 1.3
#
# EN1998-5/soil-partial-factors  Partial factors on the strength of the ground
#   soil.gamma_cu: 1.4
#   soil.gamma_tau_cy: 1.25
#   soil.gamma_qu: 1.4
#   soil.gamma_phi: 1.25
#
# EN1998-5/liquefaction-margin  Fraction of the critical stress that may be reached
#   site.lambda_L: 0.8
#
# EN1998-5/least-acceleration-at-depth  Floor on the reduction of acceleration with depth
#   footing.p: 0.65
#
# EN1998-5/low-seismicity-limits  Limits of low seismicity, from EN 1998-1 3.2.1(4)
#   footing.a_g_low: 0.08 g
#   footing.a_gS_low: 0.1 g
#
# ENV1998-4/importance-factor  Importance factor by use and reliability class
#   project.gamma_I: use = potable_water | non_toxic_non_flammable, reliability_class = 1: 1.2; use = potable_water |
#     non_toxic_non_flammable, reliability_class = 2: 1; use = potable_water | non_toxic_non_flammable,
#     reliability_class = 3: 0.8; use = fire_fighting_water | non_volatile_toxic | low_flammability, reliability_class
#     = 1: 1.4; use = fire_fighting_water | non_volatile_toxic | low_flammability, reliability_class = 2: 1.2; use =
#     fire_fighting_water | non_volatile_toxic | low_flammability, reliability_class = 3: 1; use = volatile_toxic |
#     explosive_or_highly_flammable, reliability_class = 1: 1.6; use = volatile_toxic | explosive_or_highly_flammable,
#     reliability_class = 2: 1.4; use = volatile_toxic | explosive_or_highly_flammable, reliability_class = 3: 1.2
#
# ENV1998-4/radiation-damping-limit  Cap on radiation damping
#   project.xi_max: 20 %
