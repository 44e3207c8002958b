# missing.yaml:2: the field "says" is missing.
- derive: x
  value: 1
