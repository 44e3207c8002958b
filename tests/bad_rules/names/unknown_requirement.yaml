# unknown_requirement.yaml:5: no spec has the ID "PLAN-002". Did you mean "PLAN-001"?
- derive: x
  says: A value.
  for_each: unit
  implements: [PLAN-002]
  value: 1
