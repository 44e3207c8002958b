# fills_in_a_circle.yaml:6: these columns are filled from each other: amount -> other -> amount.
- table: x
  says: A table.
  keys: [unit]
  columns:
    amount: {says: A column., fill: other}
    other: {says: Another., fill: amount}
