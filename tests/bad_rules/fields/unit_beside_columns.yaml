# unit_beside_columns.yaml:2: with "columns", each column has its own "unit", "default" and "optional".
- derive: x
  says: A table.
  unit: MW
  columns: {a: 1}
