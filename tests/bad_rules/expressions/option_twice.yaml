# option_twice.yaml:5: sum is given the same option twice.
- derive: x
  says: A value.
  for_each: unit
  value: sum(pmax, over=unit, over=node)
