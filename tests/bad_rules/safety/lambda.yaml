# lambda.yaml:5: "(lambda: 1)()" is not part of the rule language.
- derive: x
  says: A value.
  for_each: unit
  value: "(lambda: 1)()"
