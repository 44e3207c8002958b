# single_equals.yaml:5: cannot read "fuel = 1": invalid syntax.
- derive: x
  says: A value.
  for_each: unit
  value: fuel = 1
