# below_minimum.yaml:5: x: -5 is below the minimum of 0.
- parameter: x
  says: A setting.
  minimum: 0
  value: -5
