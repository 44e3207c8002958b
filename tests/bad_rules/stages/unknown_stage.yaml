# unknown_stage.yaml:4: there is no stage "onyl". Did you mean "only"?
- stage: later
  says: A stage.
  after: onyl
