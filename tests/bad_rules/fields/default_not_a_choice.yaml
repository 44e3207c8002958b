# default_not_a_choice.yaml:6: default: "warm" is not one of hot, cold.
- table: x
  says: A table.
  keys: [unit]
  columns:
    amount: {says: A column., choices: [hot, cold], default: warm}
