# colon_in_text.yaml:3: this is not valid YAML: mapping values are not allowed in this context. Check the indentation, and put quotes around text that holds a colon or starts with a brace.
- derive: x
  says: Note: a value.
  value: 1
