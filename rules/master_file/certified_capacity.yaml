- parameter: ir_ramp_minutes
  implements: [DAME-BRQ-04010]
  says: How many minutes of ramp count toward an imbalance reserve award.
  unit: min
  value: 30
  minimum: 1

- parameter: ir_start_minutes
  implements: [DAME-BRQ-01000]
  says: How soon an offline unit must be able to start, to sell IRU from cold.
  unit: min
  value: 15
  minimum: 0

- parameter: rc_ramp_minutes
  implements: [DAME-BRQ-01010]
  says: How many minutes of starting and ramping count toward a reliability capacity award.
  unit: min
  value: 60
  minimum: 1

- derive: fastest_ramp
  implements: [DAME-BRQ-01000, DAME-BRQ-01010]
  says: Certification goes by the highest of a resource's operational ramp rates.
  for_each: resource
  unit: MW/min
  value: default(max(ramp_segments[rate], over=segment), ramp_rate)

- derive: starts_in_time
  implements: [DAME-BRQ-01000, DAME-BRQ-01010]
  says: An offline unit can deliver IRU or RCU only if it starts within the product's time.
  for_each: [resource, product]
  where: family != "AS"
  let:
    allowed: ir_start_minutes if family == "IR" else rc_ramp_minutes
    # Proxy demand needs no energy schedule for RCU, unless it registers a longer start.
    is_proxy_demand: resource_type in ["pdr_5min", "pdr_15min", "pdr_60min"]
    on_call: family == "RC" and is_proxy_demand and start_up_minutes == unlimited
  value: committed and direction == "up" and (start_up_minutes <= allowed or on_call)

- derive: certified_capacity
  implements: [DAME-BRQ-01000, DAME-BRQ-01010]
  says: A resource is certified for what it can ramp in a product's direction, from cold if it starts fast enough.
  for_each: [resource, product]
  where: family != "AS" and eligible
  unit: MW
  let:
    ramp_minutes: ir_ramp_minutes if family == "IR" else rc_ramp_minutes
    start_minutes: ir_start_minutes if family == "IR" else rc_ramp_minutes
    own_side: pmax if direction == "up" else -pmin
    usable_range: own_side if split_range else pmax - pmin
    rate: fastest_ramp if direction_sign == injection_sign else market_ramp_down_rate
    from_online: min(ramp_minutes * rate, usable_range)
    from_offline: min(pmin + max(start_minutes - start_up_minutes, 0) * rate, pmax)
  cases:
    - {when: starts_in_time, then: "max(from_offline, from_online)"}
    - {otherwise: from_online}

- derive: capacity_certification
  implements: [DAME-BRQ-01000, DAME-BRQ-01010]
  says: The flags and certified MW that the Master File passes on, which a resource can read but not set.
  for_each: [resource, product]
  where: family != "AS"
  columns:
    eligible: eligible
    mw: certified_capacity if eligible else 0
