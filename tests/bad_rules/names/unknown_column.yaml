# unknown_column.yaml:5: offers has no column "prise". Did you mean "price"?
- derive: x
  says: A value.
  for_each: offers
  value: offers[prise]
