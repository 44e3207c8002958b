- id: PLAN-001
  title: Limit one resource's share of imbalance reserve
  statement: No resource holds more than a set share of its BAA's requirement in either direction.
