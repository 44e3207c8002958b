- derive: access_components
  basis: practice
  says: The parts of a BAA's requirement are as it gave them, or for the ISO BAA those of its PTOs.
  for_each: access_requirements
  let:
    is_given: exists(baa_revenue)
    rest: required - baa_revenue[component_2] - baa_revenue[component_3] - baa_revenue[true_up]
  columns:
    component_1: rest if is_given else sum(component_1, over=pto_revenue)
    component_2: baa_revenue[component_2] if is_given else sum(component_2, over=pto_revenue)
    component_3: baa_revenue[component_3] if is_given else sum(component_3, over=pto_revenue)
    true_up: baa_revenue[true_up] if is_given else sum(true_up, over=pto_revenue)

- report: edam_revenue_requirements
  implements: [EIBPR-BRQ-218B]
  title: EDAM recoverable revenue of each BAA
  says: Each EDAM BAA's annual revenue requirement, its parts and its gross load, as they stand on the trade date.
  published_on: edam_postings
  audience: public
  for_each: [access_requirements, access_components]
  columns:
    component_1: {title: Component 1 (historical), value: component_1}
    component_2: {title: Component 2 (new transmission), value: component_2}
    component_3: {title: Component 3 (excess wheel-through), value: component_3}
    true_up: true_up
    requirement: required
    gross_load: annual_load

- derive: paired_access_rate
  implements: [EIBPR-BRQ-221, EIBPR-BRQ-265]
  says: The part of a BAA's rate that recovers for another is what it bears for that one, over its own gross load.
  for_each: access_cost_shares
  unit: $/MWh
  value: access_cost_shares / access_requirements[annual_load]

- report: edam_access_rates
  implements: [EIBPR-BRQ-218B, EIBPR-BRQ-221]
  title: EDAM access charge rates
  says: The rate that is applied to each EDAM BAA to recover for each other one, and all that the first pays.
  published_on: edam_postings
  audience: public
  for_each: paired_access_rate
  names: {baa: applied_to, owner: recovers_for}
  columns: {rate: paired_access_rate, total_rate: access_rate}

- report: iso_access_rates
  implements: [EIBPR-BRQ-218B]
  title: The ISO BAA's EDAM access charge rates
  says: The rates that the ISO's BAA pays for each other one, and that each pays for it.
  published_on: settlement_postings
  audience: public
  for_each: paired_access_rate
  where: iso_baa in [baa, owner]
  names: {baa: applied_to, owner: recovers_for}
  columns: {rate: paired_access_rate}

- report: monthly_recoverable_revenue
  implements: [EIBPR-BRQ-265]
  title: Monthly EDAM recoverable revenue
  says: A twelfth of each part of a PTO's annual requirement, and of its gross load.
  published_on: mris
  audience: {transmission_owner: pto}
  corrections: true
  retention: report_retention
  for_each: pto_revenue
  columns:
    month: first_of_month(trade_date)
    component_1: {title: Component 1 (historical), value: component_1 / 12}
    component_2: {title: Component 2 (new transmission), value: component_2 / 12}
    component_3: {title: Component 3 (excess wheel-through), value: component_3 / 12}
    true_up: {says: "A shortfall to recover, or below zero a surplus to give back.", value: true_up / 12}
    total: pto_requirement / 12
    projected_gross_load: gross_load / 12

- report: monthly_access_rates
  implements: [EIBPR-BRQ-265]
  title: Monthly EDAM access charge rates
  says: The rates that recover a PTO's revenue, which are those that the other BAAs pay for the ISO's.
  published_on: mris
  audience: {transmission_owner: pto}
  corrections: true
  retention: report_retention
  for_each: [pto_revenue, paired_access_rate]
  where: owner == iso_baa
  names: {baa: applied_to, owner: recovers_for}
  columns:
    month: first_of_month(trade_date)
    rate: paired_access_rate
