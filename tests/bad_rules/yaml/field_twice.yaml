# field_twice.yaml:6: "value" is given twice.
- derive: x
  says: A value.
  for_each: unit
  value: 1
  value: 2
