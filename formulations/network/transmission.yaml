- parameter: overload_penalty
  basis: practice
  says: What it costs to exceed a transmission limit.
  unit: $/MWh
  value: 5000

- derive: spread_injection
  implements: [DAME-BRQ-05110]
  says: The injection of a BAA's resources that have no node, such as its load aggregation point, and any forecast.
  for_each: [baa, hour]
  value: sum(injection, over=resource, where=not exists(node)) - forecast_load

- derive: nodal_injection
  basis: practice
  says: A node has its own resources, and its load distribution factor of those that are spread.
  for_each: [node, hour]
  value: sum(injection, over=resource) + load_distribution_factor * spread_injection

- flow_limit: base_flow
  implements: [DAME-BRQ-04310, DAME-BRQ-05110, DAME-BRQ-05120]
  says: Energy schedules keep every branch within its rating, before and after each contingency.
  for_each: hour
  injection: nodal_injection
  reference: served_load
  limit: normal_rating if monitored else unlimited
  emergency_limit: emergency_rating if monitored else unlimited
  contingencies: enforced
  penalty: overload_penalty * penalty_hours
  shift_factors: base_shift_factor
