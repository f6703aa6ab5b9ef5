scope: spectrum
section: {kind: data, name: Vibration of the pumps}
quantities:
  f: {name: Running frequency, unit: Hz}
