# unfinished.yaml:5: cannot read "pmax +": invalid syntax.
- derive: x
  says: A value.
  for_each: unit
  value: pmax +
