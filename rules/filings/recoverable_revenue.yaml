- derive: opening_components
  implements: [EIBPR-BRQ-167, EIBPR-BRQ-270]
  says: A PTO's first attestation fixes the Components 1 and 2 that later changes build on.
  for_each: pto in pto_attestations
  let:
    first: min(from_day, over=pto_attestations, where=exists(effective))
  where: exists(first)
  columns:
    first_day: first
    component_1: at(pto_attestations[component_1], from_day=first)
    component_2: at(pto_attestations[component_2], from_day=first)

- dimension: change
  says: A re-assessment or a docket, beside the one at hand.

- derive: component_1_steps
  implements: [EIBPR-BRQ-167]
  says: What each re-assessment adds to Component 1, and from when.
  for_each: component_1_reassessments
  keyed_by: [pto, {change: reassessment}]
  columns: {amount: increment, first_day: effective}

- derive: component_2_steps
  implements: [EIBPR-BRQ-180]
  says: What each attested filing adds to Component 2, and from when.
  for_each: component_2_filings
  where: state == "attested"
  keyed_by: [pto, {change: docket}]
  columns: {amount: increment, first_day: effective}

- check: attested_components_stay_fixed
  implements: [EIBPR-BRQ-167, EIBPR-BRQ-270]
  says: A later year repeats Components 1 and 2, with only the changes that have taken effect by its first day.
  for_each: attest
  where: default(from_day != opening_components[first_day], false)
  let:
    fixed_1: opening_components[component_1] + sum(amount, over=component_1_steps, where=first_day <= from_day)
    fixed_2: opening_components[component_2] + sum(amount, over=component_2_steps, where=first_day <= from_day)
  require: cents(component_1 - fixed_1) == 0 and cents(component_2 - fixed_2) == 0
  otherwise: reject
  message: "On {from_day}, Components 1 and 2 of {pto} stand at ${fixed_1} and ${fixed_2}. Attest those amounts."

- derive: attested_revenue
  implements: [EIBPR-BRQ-167, EIBPR-BRQ-180, EIBPR-BRQ-216, EIBPR-BRQ-270]
  says: On a trade date, Components 1 and 2 stand as last changed, and the rest is as attested for that year.
  for_each: opening_components
  let:
    year: max(from_day, over=pto_attestations, where=default(effective <= trade_date, false))
    is_current: year_of(year) == year_of(trade_date)
    historical: cents(component_1 + sum(amount, over=component_1_steps, where=first_day <= trade_date))
    new_transmission: cents(component_2 + sum(amount, over=component_2_steps, where=first_day <= trade_date))
    wheel_through: at(pto_attestations[component_3], from_day=year) if is_current else 0
    carried: at(pto_attestations[true_up], from_day=year) if is_current else 0
  where: exists(year)
  columns:
    component_1: historical
    component_2: new_transmission
    component_3: wheel_through
    true_up: carried
    total: historical + new_transmission + wheel_through + carried
    gross_load: at(pto_attestations[gross_load], from_day=year)

- derive: iso_component_1
  implements: [EIBPR-BRQ-167]
  says: The ISO BAA's Component 1 is that of all its PTOs.
  unit: $
  value: sum(component_1, over=attested_revenue)
