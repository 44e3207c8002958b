# not_an_outcome.yaml:6: otherwise: this should be 'reject', 'correct', 'warn' or 'stop'.
- check: x
  says: A check.
  for_each: units
  require: pmax > 0
  otherwise: drop
  message: No.
