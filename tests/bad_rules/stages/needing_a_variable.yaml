# needing_a_variable.yaml:5: output is not known when the stage begins.
- stage: later
  says: A stage.
  after: only
  needs: [output]
