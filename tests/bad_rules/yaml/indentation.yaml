# indentation.yaml:4: this is not valid YAML: did not find expected '-' indicator. Check the indentation, and put quotes around text that holds a colon or starts with a brace.
- derive: x
  says: A value.
 value: 1
