# unknown_version.yaml:2: this is not valid YAML: found incompatible YAML document. Check the indentation, and put quotes around text that holds a colon or starts with a brace.
%YAML 1.7
---
- derive: x
  says: A value.
  for_each: unit
  value: 1
