# An annex may restate a spectrum, and one written for level ground leaves S_T out.
code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: derived
applies: (has(tank) or has(silo) or has(pipeline)) and known(S_T) and S_T > 1
clauses:
  - id: topography-in-the-spectra
    refs: ["3.2.2.1(6)"]
    title: {en: Amplification with which the spectra start, es: Amplificación con la que empiezan los espectros}
    applies: known(a_g) and known(a_vg) and known(S) and known(T_B)
    defines:
      S_T_vertical: min(Sve(0 s, 5 %), Svd(0 s, 1.5) / (2/3)) / a_vg
      S_T_spectra:
        - {when: has(spectrum), then: S_T_vertical}
        - {otherwise: "min(min(Se(0 s, 5 %), Sd(0 s, 1.5) / (2/3)) / (a_g * S), S_T_vertical)"}
    examples:
      - {parts: [tank], given: &crest {a_g: 2 m/s2, ground_type: B, spectrum_type: 1, S_T: 1.01}, expect: {S_T_vertical: 1.01, S_T_spectra: 1.01}}
      - {parts: [tank], given: {<<: *crest, S_T_vertical: 1, spectrum: [{T: 0 s, Se: 0.2 g}, {T: 4 s, Se: 0.1 g}]}, expect: {S_T_spectra: 1}}

  - id: spectra-keep-the-topography
    refs: ["3.2.2.1(6)"]
    title: {en: The spectra carry the topographic factor, es: Los espectros llevan el factor topográfico}
    applies: known(S_T_spectra)
    guard: S_T_spectra >= 0.99 * S_T
    says:
      en: S_T is {S_T}, but a spectrum starts at only {S_T_spectra} times its value on level ground. Multiply the annex's spectra by site.S_T.
      es: S_T vale {S_T}, pero un espectro empieza en solo {S_T_spectra} veces su valor en terreno llano. Multiplique los espectros del anejo por site.S_T.
    examples:
      - {parts: [tank], given: {S_T: 1.2, S_T_spectra: 1.19}, expect: {status: computed}}
      - {parts: [tank], given: {S_T: 1.2, S_T_spectra: 1.18}, expect: {status: doubtful}}
      - {parts: [tank], given: {S_T: 1, S_T_spectra: 0.9}, expect: {status: not_applicable}}
