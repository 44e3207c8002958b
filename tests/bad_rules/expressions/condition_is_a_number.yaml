# condition_is_a_number.yaml:5: "where" must be true or false, but it is a number.
- derive: x
  says: A value.
  for_each: unit
  where: pmax
  value: 1
