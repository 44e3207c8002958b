# too_many_choices.yaml:5: a workflow has 1 to 200 arrows, and at most 16 for a state and event.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., event: trip, from: up, to: down}
