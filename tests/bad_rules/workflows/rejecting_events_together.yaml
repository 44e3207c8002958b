# rejecting_events_together.yaml:11: events are checked one at a time, so trip comes first in "for_each", with no "keyed_by" or "together".
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down}
- check: c
  says: A check.
  for_each: trip
  require: pmax > 0
  otherwise: reject
  together: [unit]
  message: No.
