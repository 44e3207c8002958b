- table: resource_balancing_capacity
  keys: [resource, direction, hour]
  says: The resources that hold a BAA's available balancing capacity.
  columns:
    mw: {says: What the resource holds., unit: MW, minimum: 0}

- dimension: provider
  says: A resource that holds balancing capacity, or a BAA for what it has put on no resource.

- derive: resource_abc
  implements: [EIM20-BRQ-360]
  says: Each such resource provides its own part.
  for_each: resource_balancing_capacity
  keyed_by: [baa, {provider: resource}, direction, hour]
  value: mw

- derive: unassigned_abc
  implements: [EIM20-BRQ-360]
  says: The rest of a BAA's balancing capacity goes under its own name.
  for_each: balancing_capacity
  keyed_by: [baa, {provider: baa}, direction, hour]
  value: max(mw - sum(resource_abc, over=resource_abc), 0)

- derive: abc_shares
  implements: [EIM20-BRQ-360]
  says: All of it has one price, so each provider is dispatched in proportion to what it holds.
  for_each: resource_abc or unassigned_abc
  let:
    held: default(resource_abc, 0) + default(unassigned_abc, 0)
  where: held > 0
  value: held / sum(held, over=provider, where=exists(resource_abc) or exists(unassigned_abc))

- derive: abc_in_use
  implements: [EIM20-BRQ-360]
  says: The binding intervals in which a BAA used its balancing capacity.
  for_each: [rt_balances, direction]
  let:
    used: direction_sign * rt_balances[balancing_capacity]
  where: binding and used > 0
  keyed_by: [rt_market, baa, direction, interval_start, {hour: hour_of(interval_start)}]
  value: used

- report: abc_dispatch
  implements: [EIM20-BRQ-360, EIM20-BRQ-370]
  title: Available Balancing Capacity Dispatch
  says: The balancing capacity that RTPD and RTD dispatched from each resource, upward and downward.
  published_on: cmri
  audience: {baa_entity: baa}
  corrections: true
  retention: report_retention
  for_each: [abc_in_use, abc_shares]
  keyed_by: [rt_market, baa, provider, interval_start, direction]
  names: {provider: resource}
  columns:
    hour_ending: hour_ending_of(interval_start)
    entity_sc: entity_sc
    configuration:
      title: Configuration
      value: at(rt_schedules[configuration], resource=provider)
      optional: true
    schedule_type: '"ABC Up" if direction == "up" else "ABC Down"'
    mw: abc_in_use * abc_shares

- report: baa_infeasibility
  implements: [EIM20-BRQ-385, EIM20-BRQ-390]
  title: MW Infeasibility by BAA
  says: The binding intervals of RTPD and RTD in which a BAA could not be balanced.
  published_on: cmri
  audience: {baa_entity: baa}
  corrections: true
  retention: report_retention
  for_each: rt_balances
  where: binding and rt_balances[infeasibility] != 0
  columns:
    hour_ending: hour_ending_of(interval_start)
    entity_sc: entity_sc
    mw: {says: "Positive if it was short, and negative if it was long.", value: "rt_balances[infeasibility]"}

- report: bid_range_capacity_results
  implements: [EIM20-BRQ-411, EIM20-BRQ-415]
  title: Bid Range Capacity Test Results
  says: The whole upward and downward requirement of each of an hour's three capacity tests, and the result.
  published_on: cmri
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: rt_capacity_tests
  columns:
    published_at: {says: The time of the test., value: "add_minutes(hour_start, -minutes_ahead)"}
    requirement: {says: The gap between forecast and plan with the additional capacity., value: requirement}
    capacity: {says: The range of the BAA's bids., value: capacity}
    passed: passed
