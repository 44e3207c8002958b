# loop.yaml:5: "[a for a in units]" is not part of the rule language.
- derive: x
  says: A value.
  for_each: unit
  value: "[a for a in units]"
