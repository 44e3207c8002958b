# import.yaml:5: unknown function "__import__".
- derive: x
  says: A value.
  for_each: unit
  value: __import__("os")
