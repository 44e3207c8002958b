# unlike_first_keys.yaml:13: y and x read each other, so they need the same first key.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down}
- workflow: y
  says: A workflow.
  keys: [area]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., for_each: area, from: up, to: down, when: "any(x[state] == 'down', over=unit)"}
