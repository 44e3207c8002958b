# reference_to_another_dimension.yaml:6: a column named node holds a node. Rename it to refer to area.
- table: x
  says: A table.
  keys: [unit]
  columns:
    node: {says: A column., refers: area}
