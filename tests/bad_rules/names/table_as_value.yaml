# table_as_value.yaml:5: "offers" is a table. Name one of its columns, as in offers[mw].
- derive: x
  says: A value.
  for_each: unit
  value: offers
