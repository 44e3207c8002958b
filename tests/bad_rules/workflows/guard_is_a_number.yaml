# guard_is_a_number.yaml:10: "when" must be true or false, but it is a number.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down, when: pmax}
