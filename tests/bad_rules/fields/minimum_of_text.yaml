# minimum_of_text.yaml:6: only a column of numbers can have a minimum or a maximum.
- table: x
  says: A table.
  keys: [unit]
  columns:
    amount: {says: A column., type: text, minimum: 1}
