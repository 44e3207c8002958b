# unknown_function.yaml:5: unknown function "maximum". Did you mean "max"?
- derive: x
  says: A value.
  for_each: unit
  value: maximum(pmax, 0)
