# unknown_model.yaml:5: there is no model "markit". Did you mean "market"?
- stage: later
  says: A stage.
  after: only
  solves: markit
