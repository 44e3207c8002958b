# circle_of_terms.yaml:7: these terms define each other: a -> b -> a.
- derive: x
  says: A value.
  for_each: unit
  let:
    a: b
    b: a
  value: a
