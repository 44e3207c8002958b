# time_reads_now.yaml:7: "now" is known only in a check of an event, and in a transition's "when" and "set".
- workflow: x
  says: A workflow.
  keys: [unit]
  states: {up: Runs., down: Is out.}
  transitions:
    - {says: It moves., at: now, from: up, to: down}
