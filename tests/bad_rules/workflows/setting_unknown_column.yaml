# setting_unknown_column.yaml:10: x has no column "cause" to set.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down, set: {cause: 1}}
