code: EN1998-5
title:
  en: "Eurocode 8, part 5: foundations, retaining structures and geotechnical aspects"
  es: "Eurocódigo 8, parte 5: cimentaciones, estructuras de contención y aspectos geotécnicos"
edition: "2004"
draws_on: [EN1998-1, EN1992-1-1]
informative_annexes: [A, C, D, F]
binding_flags: {F: bearing.annex_f_binding}
