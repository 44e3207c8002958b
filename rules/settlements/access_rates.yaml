- table: pto_revenue
  keys: [pto]
  says: Each PTO's EDAM recoverable revenue for this year. Attestations give the rows that a case does not.
  rest_from: revenue_in_force
  columns:
    component_1: {says: Historical wheeling revenue., unit: $, default: 0, minimum: 0}
    component_2: {says: Revenue for new transmission., unit: $, default: 0, minimum: 0}
    component_3: {says: Revenue for excess wheel-through., unit: $, default: 0, minimum: 0}
    true_up: {says: "Last year's shortfall, or below zero its surplus.", unit: $, default: 0}
    gross_load: {says: Its gross load in the prior year., unit: MWh, default: 0, minimum: 0}

- derive: revenue_in_force
  implements: [EIBPR-BRQ-195, EIBPR-BRQ-202, EIBPR-BRQ-219]
  says: An amount is charged for only once it has been attested.
  for_each: attested_revenue
  columns:
    component_1: component_1
    component_2: component_2
    component_3: component_3
    true_up: true_up
    gross_load: gross_load

- derive: pto_requirement
  implements: [EIBPR-BRQ-200, EIBPR-BRQ-219]
  says: A PTO's requirement is its three components and the true-up.
  for_each: pto_revenue
  value: component_1 + component_2 + component_3 + true_up
  default: 0

- table: baa_revenue
  keys: [baa]
  says: What the other EDAM BAAs have attested. A row for the ISO BAA replaces the sum of its PTOs.
  columns:
    requirement: {says: Its EDAM recoverable revenue for this year., unit: $, minimum: 0}
    component_2: {says: The part of it for new transmission., unit: $, default: 0, minimum: 0}
    component_3: {says: The part for excess wheel-through., unit: $, default: 0, minimum: 0}
    true_up: {says: "The part for last year's shortfall, or surplus. The rest is Component 1.", unit: $, default: 0}
    gross_load: {says: Its gross load in the prior year., unit: MWh, minimum: 0}

- derive: access_requirements
  implements: [EIBPR-BRQ-219]
  says: Each EDAM BAA's requirement and gross load, which for the ISO BAA are those of its PTOs.
  for_each: baa
  where: in_edam and (exists(baa_revenue) or baa == iso_baa and count(over=pto_revenue) > 0)
  columns:
    required: default(baa_revenue[requirement], max(sum(pto_requirement, over=pto_revenue), 0))
    annual_load: default(baa_revenue[gross_load], sum(gross_load, over=pto_revenue))

- derive: access_cost_shares
  implements: [EIBPR-BRQ-219]
  says: Each BAA's requirement is spread over the other BAAs by their gross load.
  for_each: [access_requirements, owner]
  let:
    recovered: at(access_requirements[required], baa=owner)
    load_of_others: sum(access_requirements[annual_load], over=baa, where=baa != owner)
  where: baa != owner and annual_load > 0 and exists(recovered)
  value: recovered * annual_load / load_of_others

- derive: access_rate
  implements: [EIBPR-BRQ-219]
  says: A BAA's rate is all that it bears for the others, over its own gross load.
  for_each: baa in access_cost_shares
  value: sum(access_cost_shares, over=access_cost_shares) / access_requirements[annual_load]
  unit: $/MWh
