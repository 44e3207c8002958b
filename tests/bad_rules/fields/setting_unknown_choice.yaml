# setting_unknown_choice.yaml:7: "coal" is not a value that this can have. It is one of gas, sun.
- check: x
  says: A check.
  for_each: units
  require: pmax > 0
  otherwise: correct
  set: {fuel: '"coal"'}
  message: No.
