# rows_chosen_by_a_variable.yaml:6: "where" must be known before solving, but "output > 0" is not linear in its variables.
- constraint: x
  says: A limit.
  for_each: unit
  holds: output <= 5
  where: output > 0
