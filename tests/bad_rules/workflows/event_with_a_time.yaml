# event_with_a_time.yaml:10: transitions: a transition with an "event" has no "at" or "for_each".
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down, at: since}
