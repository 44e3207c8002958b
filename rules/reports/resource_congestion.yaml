- derive: limit_components
  implements: [EIM20-BRQ-090]
  says: A constraint lowers a resource's price by its shadow price times the shift factor, if there is one.
  for_each: rt_resource_limits
  value: -default(rt_resource_limits[shift_factor], 0) * rt_resource_limits[shadow_price]

- report: resource_congestion
  implements: [EIM20-BRQ-090]
  title: Congestion by resource
  says: The constraints behind the congestion in each resource's real-time price.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: [rt_resource_limits, rt_schedules]
  keyed_by:
    - rt_market
    - {interval_end: "add_minutes(interval_start, run_minutes)"}
    - baa
    - resource
    - limit_type
    - limit_name
    - rt_scenario
    - {na_case: contingency if limit_type == "Flowgate" else "n/a"}
  names: {rt_market: market, limit_type: constraint_type, limit_name: constraint_name, rt_scenario: scenario}
  columns:
    status: '"Online" if rt_schedules[online] else "Offline"'
    shadow_price: rt_resource_limits[shadow_price]
    coefficient: {value: "rt_resource_limits[coefficient]", optional: true}
    shift_factor: {value: "rt_resource_limits[shift_factor]", optional: true}
    component: {title: Congestion component, value: limit_components}
    congestion_lmp: resource_congestion_lmp

- derive: resource_congestion_lmp
  implements: [EIM20-BRQ-090]
  says: A resource's congestion LMP is the one that the run recorded, or else its components together.
  for_each: rt_schedules
  where: binding
  let:
    recorded: mean(congestion, over=rt_resource_limits, where=exists(congestion))
  value: default(recorded, sum(limit_components, over=limit_components))

- dimension: interval_end
  says: When a real-time interval ends.
  type: time

- dimension: na_case
  says: The network applications (NA) case of a flowgate, which is a contingency or base.

- report: resource_shift_factors
  implements: [EIM20-BRQ-100]
  title: Shift factors by resource
  says: Each resource's shift factor on the network elements that bind in real time.
  published_on: baaop
  audience: {baa_entity: baa}
  retention: report_retention
  for_each: rt_resource_limits
  where: exists(rt_resource_limits[shift_factor])
  keyed_by: [rt_market, interval_start, limit_name, limit_type, {na_case: contingency}, rt_scenario, baa, resource]
  names: {rt_market: market, limit_name: network_element, limit_type: element_type, rt_scenario: scenario}
  columns:
    interval_end: add_minutes(interval_start, run_minutes)
    resource_type: resource_type
    shift_factor: rt_resource_limits[shift_factor]

- display: congestion_viewer
  implements: [EIM20-BRQ-090]
  title: Resource congestion
  says: The binding constraints that bear on each resource, in the intervals that have any.
  menu: Real time
  picks: [rt_market]
  filters: [baa, resource, limit_name]
  horizon: interval_end
  panels: [{table: resource_congestion}]

- display: shift_factor_viewer
  implements: [EIM20-BRQ-100]
  title: Shift factors
  says: The flow that one more MW from a resource adds to each binding element, in the intervals that have any.
  menu: Real time
  picks: [rt_market]
  filters: [baa, resource, limit_name]
  horizon: interval_start
  panels: [{table: resource_shift_factors}]
