# unusable.yaml:2: derive: "Net Load" is not a usable name. Use lower-case letters, digits and _.
- derive: Net Load
  says: A value.
  for_each: unit
  value: 1
