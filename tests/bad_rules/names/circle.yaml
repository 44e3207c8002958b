# circle.yaml:2: these rules depend on each other in a circle: x -> y -> x.
- derive: x
  says: A value.
  for_each: unit
  value: y
- derive: y
  says: Another value.
  for_each: unit
  value: x + 1
