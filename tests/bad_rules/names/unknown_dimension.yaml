# unknown_dimension.yaml:5: unknown dimension "unti". Did you mean "unit"?
- derive: x
  says: A value.
  for_each: unit
  value: at(pmax, unti=unit)
