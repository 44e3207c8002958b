# attribute_in_message.yaml:7: a dot is not part of the rule language. Read a column as table[column].
- check: x
  says: A check.
  for_each: units
  require: pmax > 0
  otherwise: warn
  message: It is {unit.__class__}.
