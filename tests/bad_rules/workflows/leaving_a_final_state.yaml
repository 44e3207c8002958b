# leaving_a_final_state.yaml:5: "down" is final, so no transition can leave it.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  final: [down]
  transitions:
    - {says: It moves., event: trip, from: up, to: down}
    - {says: It moves., from: down, to: up}
