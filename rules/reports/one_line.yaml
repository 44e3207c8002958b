- report: one_line_buses
  implements: [EIM20-BRQ-001]
  title: One-line buses
  says: The price and the forecast load at each bus in real time.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  names: {rt_market: market}
  for_each: rt_prices
  where: binding
  keyed_by: [rt_market, interval_start, baa, node]
  columns:
    lmp: rt_prices[lmp]
    load: {value: "load_distribution_factor * (rt_balances[demand] + rt_balances[conformance])", optional: true}

- report: one_line_branches
  implements: [EIM20-BRQ-008]
  title: Line flows
  says: The state and flow of each AC branch that has an end in the BAA.
  published_on: baaop
  audience:
    baa_entity: ["at(nodes[baa], node=from_node)", "at(nodes[baa], node=to_node)"]
  retention: report_retention
  names: {rt_market: market}
  for_each: [rt_market in rt_prices, interval_start in rt_prices, branch]
  where: at(exists(rt_prices) and rt_prices[binding], node=from_node)
  columns:
    from_node: from_node
    to_node: to_node
    closed: in_service and not at(exists(branch_outages), hour=hour_of(interval_start))
    flow: {value: "rt_line_flows[mw]", optional: true}
    limit: at(hourly_ratings[normal], hour=hour_of(interval_start))

- report: one_line_units
  implements: [EIM20-BRQ-010]
  title: Output of the units
  says: What each resource that has a bus delivers, or for an export or a load what it takes.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  names: {rt_market: market}
  for_each: rt_schedules
  where: binding and exists(node)
  keyed_by: [rt_market, interval_start, baa, resource]
  columns:
    node: node
    mw: rt_schedules[mw]
    generates: side == "supply"
    running: rt_schedules[online] or rt_schedules[mw] != 0

- display: one_line_diagram
  implements: [EIM20-BRQ-001, EIM20-BRQ-006, EIM20-BRQ-008, EIM20-BRQ-010]
  title: One-line diagram
  says: The AC network as RTD or RTPD dispatched it.
  menu: Real time
  picks: [rt_market]
  filters: [baa]
  horizon: interval_start
  panels:
    - diagram: {buses: one_line_buses, branches: one_line_branches, units: one_line_units}
    - table: one_line_units
