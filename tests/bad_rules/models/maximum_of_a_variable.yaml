# maximum_of_a_variable.yaml:5: "holds" must be linear, but "max(output, 0)" is not linear in its variables.
- constraint: x
  says: A limit.
  for_each: unit
  holds: max(output, 0) <= 5
