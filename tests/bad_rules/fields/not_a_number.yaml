# not_a_number.yaml:5: x: "4O" is not a number.
- parameter: x
  says: A setting.
  unit: MW
  value: 4O
