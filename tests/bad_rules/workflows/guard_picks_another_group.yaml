# guard_picks_another_group.yaml:11: other_is_down reads x of another unit, but a transition sees only its own. Give x a first key that they share.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down, when: not other_is_down}
- derive: other_is_down
  says: A value.
  value: at(x[state], unit="B") == "down"
