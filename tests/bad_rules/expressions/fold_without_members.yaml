# fold_without_members.yaml:5: "segment" has no list of members. Take its rows from a table that has it.
- derive: x
  says: A value.
  for_each: unit
  value: count(over=segment)
