# two_documents.yaml:6: a file holds one YAML document. Remove the --- line.
- derive: x
  says: A value.
  for_each: unit
  value: 1
---
- derive: x
  says: A value.
  for_each: unit
  value: 2
