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

- derive: scheduled_injection
  basis: practice
  says: A node has its own resources and DC lines, and its load distribution factor of what is spread.
  for_each: [node, hour]
  value: sum(injection, over=resource) + dc_injection + load_distribution_factor * spread_injection

- derive: nodal_injection
  implements: [DAME-BRQ-04310]
  says: The flows carry that, less the losses that the power flow puts at the node.
  for_each: [node, hour]
  value: scheduled_injection - operating_point[losses]

- flow_limit: base_flow
  implements: [DAME-BRQ-04310, DAME-BRQ-05110, DAME-BRQ-05120]
  says: Energy schedules keep every branch and nomogram within its limits, and branches after each contingency too.
  for_each: hour
  injection: nodal_injection
  reference: served_load
  closed: not exists(branch_outages)
  limit: hourly_ratings[normal] if monitored else unlimited
  emergency_limit: hourly_ratings[emergency] if monitored else unlimited
  contingencies: is_studied
  pickup: responsive_capacity
  nomogram_limit: at(hourly_nomogram_limit, direction="up")
  nomogram_reverse_limit: at(hourly_nomogram_limit, direction="down")
  penalty: overload_penalty * penalty_hours
  shift_factors: base_shift_factor
  least_shift_factor: least_listed_factor
  unlisted_congestion: unlisted_base_congestion
  flows: scheduled_flow
