# misspelt_field.yaml:4: unknown field "foreach". Did you mean "for_each"?
- derive: x
  says: A value.
  foreach: unit
  value: 1
