# rows_of_a_constraint.yaml:2: x cannot read capacity before solving, since capacity is known only after solving.
- constraint: x
  says: A limit.
  for_each: capacity
  holds: output <= 5
