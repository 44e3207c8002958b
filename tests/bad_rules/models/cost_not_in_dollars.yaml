# cost_not_in_dollars.yaml:5: "value" must come to $, but it comes to MW.
- cost: x
  says: A cost.
  for_each: unit
  value: output
