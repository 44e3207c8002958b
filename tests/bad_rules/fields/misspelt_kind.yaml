# misspelt_kind.yaml:2: a rule starts with its kind, one of dimension, table, parameter, derive, charge, ledger, check, stage, workflow, event, variable, constraint, cost, flow_limit, loss_model, model, report, channel, role, display. Did you mean "derive"?
- derived: x
  says: A value.
  for_each: unit
  value: 1
