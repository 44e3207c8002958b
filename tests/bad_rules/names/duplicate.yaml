# duplicate.yaml:6: "x" is already defined at duplicate.yaml:2.
- derive: x
  says: A value.
  for_each: unit
  value: 1
- derive: x
  says: A value.
  for_each: unit
  value: 2
