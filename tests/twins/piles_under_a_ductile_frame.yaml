# The piles take the analysed shear times the overstrength of the frame.
codes: [EN1998-5]
project: {importance_class: II, is_building: true}
site: {a_gR: 0.16 g, ground_type: B, spectrum_type: 1, near_active_fault: false, loose_saturated_sand: false}
pile: {d: 0.65 m, V_E: 90 kN, dissipative: true, Omega: 2.1, R_tr_d: 230 kN}
