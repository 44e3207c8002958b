# unknown_name_in_message.yaml:7: unknown name "pmx". Did you mean "pmax"?
- check: x
  says: A check.
  for_each: units
  require: pmax > 0
  otherwise: warn
  message: It has {pmx} MW.
