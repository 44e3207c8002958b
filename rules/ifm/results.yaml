- derive: ifm_schedules
  basis: practice
  says: Each resource's day-ahead commitment and energy schedule.
  for_each: [resource, hour]
  columns:
    resource_type: resource_type
    online: online > 0.5
    starts: starts > 0.5
    mw: energy
    energy: energy * interval_length
    lmp: resource_lmp
    state_of_charge: {value: state_of_charge, optional: true}

- derive: ifm_awards
  basis: practice
  says: The ancillary service and imbalance reserve awarded to each bid, and its price.
  for_each: capacity_offers
  columns:
    mw: award
    offline: offline_award > 0
    price: award_price

- derive: ifm_transfers
  basis: practice
  says: The energy that each path carries, and what one more MW of its limit would save.
  for_each: [path, hour]
  columns:
    mw: transfer
    shadow_price: -sum(transfer_price, over=direction) / interval_length

- dimension: scenario
  says: The base scenario, or one in which imbalance reserve is deployed.
  members: [base, IRU, IRD]

- derive: critical_base_limits
  basis: practice
  says: The limits that the base scenario had to enforce.
  for_each: base_flow
  keyed_by: [{scenario: '"base"'}, hour, branch, contingency]
  value: flow

- derive: critical_deployment_limits
  implements: [DAME-BRQ-04232]
  says: A deployment scenario's critical limits are those that reserve flows, added to the schedules, bring into play.
  for_each: deployment_flow
  keyed_by: [{scenario: ir_product}, hour, branch, contingency]
  value: flow

- derive: ifm_flows
  implements: [DAME-BRQ-04232]
  says: The flow, limit and shadow price of each critical limit in each scenario.
  for_each: critical_base_limits or critical_deployment_limits
  let:
    way: '"up" if scenario == "IRU" else "down"'
    base: scenario == "base"
  columns:
    flow: default(critical_base_limits, critical_deployment_limits)
    limit: base_flow[limit] if base else at(deployment_flow[limit], direction=way)
    relaxed: base_flow[relaxed] if base else at(deployment_flow[relaxed], direction=way)
    shadow_price: >-
      (base_flow[shadow_price] if base else at(deployment_flow[shadow_price], direction=way)) / interval_length

- derive: ifm_prices
  basis: practice
  says: The prices of energy and imbalance reserve at each node, with their components.
  for_each: [node, hour]
  columns:
    lmp: lmp
    energy: energy_price
    congestion: lmp - energy_price
    base_congestion: base_congestion
    iru_scenario_congestion: at(deployment_congestion, direction="up")
    ird_scenario_congestion: at(deployment_congestion, direction="down")
    irump: at(ir_price, direction="up")
    irump_capacity: at(ir_capacity_component, direction="up")
    irump_congestion: at(ir_congestion_component, direction="up")
    irdmp: at(ir_price, direction="down")
    irdmp_capacity: at(ir_capacity_component, direction="down")
    irdmp_congestion: at(ir_congestion_component, direction="down")

- derive: ifm_as_prices
  basis: practice
  says: The price of each ancillary service at each node of a region.
  for_each: as_price
  columns:
    price: as_price

- derive: ifm_market_value
  basis: practice
  says: What each resource's awards come to at IFM prices, with charges positive. This is not a settlement.
  for_each: resource
  let:
    for_energy: sum(injection * resource_lmp, over=hour) * interval_length
    for_capacity: sum(award * award_price, over=[product, hour]) * interval_length
  columns:
    sc: sc
    energy: -for_energy
    capacity: -for_capacity
    amount: -for_energy - for_capacity
