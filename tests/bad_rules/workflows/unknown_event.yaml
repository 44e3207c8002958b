# unknown_event.yaml:10: there is no event "trips". Did you mean "trip"?
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trips, from: up, to: down}
