- parameter: pivotal_suppliers
  basis: practice
  says: How many of the largest portfolios a path must be able to do without.
  type: integer
  value: 3
  minimum: 0

- parameter: effectiveness_threshold
  basis: practice
  says: The least shift factor at which a resource counts as relieving a limit.
  value: 0.02
  minimum: 0

- table: net_buyers
  keys: [portfolio]
  says: The portfolios that buy more than they sell, and so gain nothing by raising prices.

- derive: counter_flow_factor
  implements: [DAME-BRQ-04240, DAME-BRQ-05021]
  says: Supply that is not wheeled gives counter-flow where its shift factor runs against a binding limit's flow.
  for_each: [binding_limits, assessed_shift_factor, resource]
  let:
    against: -assessed_shift_factor if shadow_price > 0 else assessed_shift_factor
  where: side == "supply" and not is_wheeled and against >= effectiveness_threshold
  keyed_by: [scenario, hour, branch, contingency, resource]
  value: against

- derive: counter_flow
  implements: [DAME-BRQ-04005, DAME-BRQ-04240, DAME-BRQ-04250, DAME-BRQ-05021, FRPDY-BRQ078, FRPDY-BRQ079]
  says: A resource uses its schedule, plus upward or less downward reserve deployed, and offers all that could clear.
  for_each: counter_flow_factor
  let:
    deployed: at(direction_sign * deployment_factor * ir_award, direction="up" if scenario == "IRU" else "down")
    scheduled: injection + (0 if scenario == "base" else deployed)
  columns:
    used: counter_flow_factor * scheduled
    offered: counter_flow_factor * max(scheduled, schedulable_supply)

- derive: portfolio_members
  basis: practice
  says: Each supply resource is in one portfolio.
  for_each: resources
  where: side == "supply"
  keyed_by: [portfolio, resource]
  value: true

- derive: portfolio_counter_flow
  basis: practice
  says: A portfolio could withhold the counter-flow that all its resources offer.
  for_each: [binding_limits, portfolio in portfolio_members]
  value: sum(max(offered, 0), over=counter_flow)

- derive: path_assessment
  implements: [DAME-BRQ-04240, DAME-BRQ-04250, DAME-BRQ-05021]
  says: A limit is competitive if the counter-flow in use could be had without the largest net sellers.
  for_each: binding_limits
  let:
    needed: sum(used, over=counter_flow)
    withheld: sum_of_largest(portfolio_counter_flow, pivotal_suppliers, over=portfolio, where=not exists(net_buyers))
    left: sum(offered, over=counter_flow) - withheld
  columns:
    shadow_price: shadow_price
    demand: needed
    fringe_supply: left
    residual_supply_index: {cases: [{when: needed > 0, then: left / needed}], optional: true}
    competitive: left >= needed
