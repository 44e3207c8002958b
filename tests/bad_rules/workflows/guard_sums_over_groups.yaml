# guard_sums_over_groups.yaml:5: x reads x of another unit, but a transition sees only its own. Give x a first key that they share.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down, when: "count(over=unit, where=x[state] == 'down') < 2"}
