# part_of_nothing.yaml:9: there is no workflow "units".
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  part_of: units
  transitions:
    - {says: It moves., event: trip, from: up, to: down}
