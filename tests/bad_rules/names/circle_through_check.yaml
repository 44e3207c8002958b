# circle_through_check.yaml:2: these rules depend on each other in a circle: units -> y -> units. A check that changes a table cannot read what is derived from it: use let.
- derive: y
  says: Another value.
  for_each: unit
  value: pmax
- check: x
  says: A check.
  for_each: units
  require: y > 0
  otherwise: reject
  message: No.
