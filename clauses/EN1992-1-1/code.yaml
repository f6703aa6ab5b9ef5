code: EN1992-1-1
title:
  en: "Eurocode 2, part 1-1: sections of walls and slabs"
  es: "Eurocódigo 2, parte 1-1: secciones de muros y losas"
edition: "2004"
