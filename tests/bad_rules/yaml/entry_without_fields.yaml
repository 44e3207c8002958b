# entry_without_fields.yaml:2: an entry must have fields, each written "name: value".
- x
