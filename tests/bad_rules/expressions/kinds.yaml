# kinds.yaml:5: each operand of "pmax + fuel" must be a number, but it is text.
- derive: x
  says: A value.
  for_each: unit
  value: pmax + fuel
