# format_string.yaml:5: "f"{pmax}"" is not part of the rule language.
- derive: x
  says: A value.
  for_each: unit
  value: f"{pmax}"
