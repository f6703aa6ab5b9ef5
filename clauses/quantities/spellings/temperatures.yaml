scope: concrete
spellings:
  T_drop: {difference: true}
  T_rise: {difference: true}
