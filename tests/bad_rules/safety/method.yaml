# method.yaml:5: a dot is not part of the rule language. Read a column as table[column].
- derive: x
  says: A value.
  for_each: unit
  value: __import__("os").getcwd()
