# unquoted_brace.yaml:7: this is not valid YAML: did not find expected key. Check the indentation, and put quotes around text that holds a colon or starts with a brace.
- check: x
  says: A check.
  for_each: units
  require: pmax > 0
  otherwise: warn
  message: {unit} is empty.
