# check_before_its_model.yaml:6: x runs in the stage later, before last is solved.
- stage: later
  says: A stage.
  after: only
  topics: [audit]
- check: x
  says: A check.
  for_each: units
  require: schedule > 0
  topic: audit
  otherwise: warn
  message: No.
- stage: last
  says: A stage.
  after: later
  solves: market
  publishes: [schedule]
- derive: schedule
  says: A value.
  for_each: unit
  value: output
