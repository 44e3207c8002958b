# taken_by_column.yaml:2: the name "pmax" is already taken by the table units at rules/fleet.yaml:14.
- derive: pmax
  says: A value.
  for_each: unit
  value: 1
