# default_below_minimum.yaml:6: default: 0 is outside the column's minimum or maximum.
- table: x
  says: A table.
  keys: [unit]
  columns:
    amount: {says: A column., minimum: 1, default: 0}
