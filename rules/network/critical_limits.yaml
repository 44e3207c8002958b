- dimension: scenario
  says: The base scenario, or one in which imbalance reserve is deployed.
  members: [base, IRU, IRD]

- derive: base_limits
  basis: practice
  says: The limits that the base scenario had to enforce.
  for_each: base_flow
  keyed_by: [{scenario: '"base"'}, hour, branch, contingency]
  columns: {flow: flow, limit: limit, relaxed: relaxed, shadow_price: shadow_price / interval_length}

- derive: deployment_limits
  implements: [DAME-BRQ-04232, DAME-BRQ-06070]
  says: A deployment scenario's critical limits are those that reserve flows, added to the schedules, bring into play.
  for_each: deployment_flow
  keyed_by: [{scenario: ir_product}, hour, branch, contingency]
  columns: {flow: flow, limit: limit, relaxed: relaxed, shadow_price: shadow_price / interval_length}

- derive: critical_limits
  implements: [DAME-BRQ-04232]
  says: The critical limits of all the scenarios.
  for_each: base_limits or deployment_limits
  columns:
    flow: default(base_limits[flow], deployment_limits[flow])
    limit: default(base_limits[limit], deployment_limits[limit])
    relaxed: default(base_limits[relaxed], deployment_limits[relaxed])
    shadow_price: default(base_limits[shadow_price], deployment_limits[shadow_price])

- derive: binding_limits
  basis: practice
  says: The limits that bind, each counted to the BAA that owns it.
  for_each: critical_limits
  where: shadow_price != 0
  columns:
    shadow_price: shadow_price
    owner: {value: "default(branches[owner], at(nomograms[owner], nomogram=branch))", optional: true}

- derive: nodal_congestion
  implements: [DAME-BRQ-04350, DAME-BRQ-05160, DAME-BRQ-05170]
  says: Each binding limit lowers the price where an injection would add to its flow.
  for_each: [node, scenario, hour]
  unit: $/MWh
  value: sum(-shift_factor * binding_limits[shadow_price], over=shift_factor) + unlisted_congestion

- derive: owned_limit_congestion
  basis: practice
  says: What each limit that a BAA owns adds to a node's price.
  for_each: [binding_limits, shift_factor]
  where: exists(binding_limits[owner])
  columns: {price: -shift_factor * shadow_price, owner: "binding_limits[owner]"}

- derive: owned_congestion
  basis: practice
  says: That congestion is broken down by the BAA whose limits cause it, and what nobody owns is the node's own BAA's.
  for_each: [node, owner, scenario, hour]
  let:
    caused: sum(price, over=owned_limit_congestion)
    unowned: nodal_congestion - sum(caused, over=owner)
  value: caused + (unowned if owner == baa else 0)
