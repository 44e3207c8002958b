# forgotten_comma.yaml:5: two quoted texts stand side by side. Put a comma between them.
- derive: x
  says: A value.
  for_each: unit
  value: unit in ["A" "B"]
