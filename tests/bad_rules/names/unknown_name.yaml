# unknown_name.yaml:5: unknown name "pmx". Did you mean "pmax"?
- derive: x
  says: A value.
  for_each: unit
  value: pmx * 2
