# variable_in_no_model.yaml:2: x belongs to no model. Give it a "topic": one of market.
- variable: x
  says: A decision.
