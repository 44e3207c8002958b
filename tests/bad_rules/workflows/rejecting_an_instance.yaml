# rejecting_an_instance.yaml:15: only a transition changes x. Check its events, or warn.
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
  for_each: x
  require: pmax > 0
  otherwise: reject
  message: No.
