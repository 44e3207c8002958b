- table: da_flows
  keys: [scenario, hour, branch, contingency]
  says: The binding limits of the day-ahead market. The IFM gives the rows that a case does not.
  rest_from: cleared_flows
  columns:
    shadow_price: {says: "Its price, with the sign of the flow.", unit: $/MWh}
    limit: {says: The limit., unit: MW}
    owned_by: {says: The BAA whose limit it is. Blank means the ISO's., refers: baa, optional: true}

- derive: cleared_flows
  basis: practice
  says: The IFM's binding limits, as settlement takes them.
  for_each: ifm_flows
  where: shadow_price != 0
  columns:
    shadow_price: shadow_price
    limit: limit
    owned_by: {value: "default(branches[owner], at(nomograms[owner], nomogram=branch))", optional: true}

- table: da_shift_factors
  keys: [scenario, hour, branch, contingency, node]
  says: Each node's shift factor on those limits. The IFM gives the rows that a case does not.
  rest_from: ifm_shift_factors
  columns:
    shift_factor: {says: The flow that one MW injected there adds., default: 0}

- table: da_hub_shift_factors
  keys: [baa, direction, hour, scenario, branch, contingency]
  says: The same for each BAA's imbalance demand hub.
  rest_from: cleared_hub_shift_factors
  columns:
    shift_factor: {says: The flow that one MW injected there adds., default: 0}

- derive: cleared_hub_shift_factors
  basis: practice
  says: The IFM's hub shift factors, as settlement takes them.
  for_each: ifm_hub_shift_factors
  keyed_by: [baa, direction, hour, scenario, branch, contingency]
  columns: {shift_factor: "ifm_hub_shift_factors[shift_factor]"}

- table: da_zone_shift_factors
  keys: [zone, direction, hour, scenario, branch, contingency]
  says: The same for each surplus zone.
  rest_from: cleared_zone_shift_factors
  columns:
    shift_factor: {says: The flow that one MW injected there adds., default: 0}

- derive: cleared_zone_shift_factors
  basis: practice
  says: The IFM's zone shift factors, as settlement takes them.
  for_each: ifm_zone_shift_factors
  keyed_by: [zone, direction, hour, scenario, branch, contingency]
  columns: {shift_factor: "ifm_zone_shift_factors[shift_factor]"}

- derive: crr_constraints
  implements: [DAME-BRQ-09520]
  says: CRRs settle on the ISO BAA's limits, with each scenario and contingency as a constraint of its own.
  for_each: da_flows
  where: default(owned_by, iso_baa) == iso_baa and count(over=crr_holdings) > 0
  value: da_flows[shadow_price]

- derive: spread_shift_factor
  basis: practice
  says: What has no node is spread over its BAA by the load distribution factors.
  for_each: [crr_constraints, baa]
  value: sum(load_distribution_factor * da_shift_factors[shift_factor], over=load_distribution_factor)

- derive: resource_shift_factor
  basis: practice
  says: A resource has the shift factor of where it connects.
  for_each: [crr_constraints, resource]
  value: da_shift_factors[shift_factor] if exists(node) else spread_shift_factor

- derive: aggregate_shift_factor
  basis: practice
  says: A trading hub or load aggregation point has the weighted shift factor of its nodes.
  for_each: [crr_constraints, aggregate in aggregate_weight]
  value: sum(aggregate_weight * da_shift_factors[shift_factor], over=aggregate_weight)

- derive: deployed_reserve_flow
  implements: [DAME-BRQ-04005, DAME-BRQ-07860]
  says: Reserve flows from its awards and surplus zones to the demand hubs, as far as the deployment factor counts it.
  for_each: [crr_constraints, direction]
  where: scenario == ir_product
  keyed_by: [scenario, hour, branch, contingency]
  let:
    of_awards: sum(at(da_award, product=ir_product) * resource_shift_factor, over=resource_shift_factor)
    of_surplus: sum(da_ir_surplus[mw] * da_zone_shift_factors[shift_factor], over=da_zone_shift_factors)
    of_requirements: sum(da_ir_requirements[mw] * da_hub_shift_factors[shift_factor], over=da_hub_shift_factors)
  value: direction_sign * deployment_factor * (of_awards + of_surplus - of_requirements)
  default: 0

- derive: market_flow
  implements: [DAME-BRQ-07860]
  says: The flow that pays congestion on a constraint is that of the schedules and of the reserve deployed.
  for_each: crr_constraints
  let:
    of_energy: sum(injection_sign * da_schedules[mw] * resource_shift_factor, over=resource_shift_factor)
  value: of_energy + deployed_reserve_flow
