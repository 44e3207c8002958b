# ragged_rows.yaml:7: line 9 has 1 cells, and the header 2.
- table: x
  says: A table.
  keys: [unit]
  columns:
    amount: {says: A column., unit: MW}
  rows: |
    unit | amount
    A
