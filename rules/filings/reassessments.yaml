- dimension: reassessment
  says: The name of one re-assessment of Component 1.

- event: reassess_component_1
  says: The ISO re-assesses a PTO's historical revenue, because EDAM's footprint changes its export transfer capacity.
  keys: [pto, reassessment]
  columns:
    cause: {says: What changes the footprint., choices: [baa_joins, baa_leaves]}
    increment: {says: "What Component 1 gains, below zero if it loses.", unit: $}
    total: {says: What it then comes to., unit: $, minimum: 0}
    effective: {says: The first trade date of the new amount., type: date}

- check: reassessment_is_prospective
  implements: [EIBPR-BRQ-167, EIBPR-BRQ-270]
  says: A re-assessment changes only days to come, after the PTO's first attested year has begun.
  for_each: reassess_component_1
  require: effective > date_of(now) and default(effective > opening_components[first_day], false)
  otherwise: reject
  message: "{effective} must be after today, and after the first day that {pto} has attested for."

- check: reassessment_adds_up
  implements: [EIBPR-BRQ-167]
  says: The new Component 1 is the one before it and the increment.
  for_each: reassess_component_1
  let:
    before: opening_components[component_1] + sum(amount, over=component_1_steps, where=first_day <= effective)
  require: cents(total - before - increment) == 0
  otherwise: reject
  message: "Component 1 of {pto} is ${before}, so ${increment} more does not make ${total}."

- workflow: component_1_reassessments
  implements: [EIBPR-BRQ-167, EIBPR-BRQ-270]
  says: Each re-assessment of Component 1 is announced with its effective date, and then stands for good.
  keys: [pto, reassessment]
  columns:
    cause: {says: What changes the footprint., choices: [baa_joins, baa_leaves]}
    increment: {says: What Component 1 gains., unit: $}
    total: {says: What it then comes to., unit: $}
    effective: {says: The first trade date of the new amount., type: date}
  states: {none: Not assessed., announced: It awaits its date., active: It has taken effect.}
  transitions:
    - {says: Component 1 is re-assessed., event: reassess_component_1, from: none, to: announced}
    - {says: It takes effect., at: start_of(effective), from: announced, to: active}
