# unknown_choice.yaml:5: "gass" is not a value that this can have. Did you mean "gas"?
- derive: x
  says: A value.
  for_each: unit
  value: fuel == "gass"
