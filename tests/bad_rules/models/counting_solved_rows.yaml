# counting_solved_rows.yaml:2: x cannot read y before solving, since "output > 0" is not linear in its variables.
- constraint: x
  says: A limit.
  for_each: unit
  holds: count(over=y) * pmax >= output
- derive: y
  says: Another value.
  for_each: unit
  where: output > 0
  value: 1
