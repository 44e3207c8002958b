# union_of_unlike_rows.yaml:4: "offers or derates" joins two values whose dimensions differ.
- derive: x
  says: A value.
  for_each: offers or derates
  value: 1
