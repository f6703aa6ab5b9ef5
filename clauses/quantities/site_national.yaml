# Declared here and not in the annexes that use them, so that one design opens under every annex.
scope: site
quantities:
  K:
    name: {en: Contribution coefficient (annex ES), es: Coeficiente de contribución (anejo ES)}
    min: 1
    max: 2
    plausible: [1, 1.5]
    adverse: high
  C: {name: {en: Ground coefficient (annex ES), es: Coeficiente del terreno (anejo ES)}, above: 0}
  zone:
    name: {en: "Seismic zone (annex FR: 1 to 5; annex PT: 1.1 to 2.5)", es: "Zona sísmica (anejo FR: 1 a 5; anejo PT: 1.1 a 2.5)"}
    choices: ["1", "2", "3", "4", "5", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.1", "2.2", "2.3", "2.4", "2.5"]
  azores:
    name: {en: The site is in the Azores (annex PT), es: El emplazamiento está en las Azores (anejo PT)}
    type: boolean
