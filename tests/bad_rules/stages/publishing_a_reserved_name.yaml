# publishing_a_reserved_name.yaml:5: every run has its own table costs. Choose another name.
- stage: later
  says: A stage.
  after: only
  publishes: [costs]
- derive: costs
  says: A value.
  for_each: unit
  value: 1
