# publishing_a_variable.yaml:6: output must be a table or a derive that no other stage publishes.
- stage: later
  says: A stage.
  after: only
  solves: market
  publishes: [output]
