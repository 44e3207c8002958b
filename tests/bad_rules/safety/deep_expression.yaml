# deep_expression.yaml:5: an expression may be nested 50 deep at most. Split it with let.
- derive: x
  says: A value.
  for_each: unit
  value: ------------------------------------------------------------1
