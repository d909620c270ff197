version: 1
unit: 74s471
exclude:
  - group: pins
    names: ["a?0* rises", "a[0] falls"]
    reason: tied
