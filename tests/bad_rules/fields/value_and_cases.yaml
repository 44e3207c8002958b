# value_and_cases.yaml:2: give exactly one of "value", "cases", "columns".
- derive: x
  says: A value.
  for_each: unit
  cases: [{otherwise: 2}]
  value: 1
