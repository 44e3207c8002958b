# rejecting_a_dimension.yaml:4: a check that can reject rows runs for_each of one input table.
- check: x
  says: A check.
  for_each: unit
  require: pmax > 0
  otherwise: reject
  message: No.
