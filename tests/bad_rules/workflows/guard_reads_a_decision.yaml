# guard_reads_a_decision.yaml:5: x reads output, which is not known until a market is solved.
- event: trip
  says: It trips.
  keys: [unit]
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., event: trip, from: up, to: down, when: output > 0}
