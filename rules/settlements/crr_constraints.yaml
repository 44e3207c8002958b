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
  keyed_by: [scenario, hour, flowgate, flow_case]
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
