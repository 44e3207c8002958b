# bad_cell_in_rows.yaml, row 8, sign: "up" is not a number.
- table: x
  says: A table.
  defines: product
  columns: {sign: {says: Up or down.}}
  rows: |
    product | sign
    IRU     | up
