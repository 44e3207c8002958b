# table_with_a_solved_column.yaml:2: x cannot read y before solving, since "abs(output)" is not linear in its variables.
- constraint: x
  says: A limit.
  for_each: unit
  holds: y[doubled] <= 5
- derive: y
  says: Another value.
  for_each: unit
  columns: {doubled: 2 * output, size: abs(output)}
