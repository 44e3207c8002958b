# rows_of_a_variable.yaml:2: a variable's rows and bounds cannot read output, which the model decides.
- variable: x
  says: A decision.
  topic: market
  for_each: output
