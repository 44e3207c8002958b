- table: rt_energy_bids
  keys: [resource, hour, segment]
  says: Each resource's hourly curve for the real-time market, in the form of energy_bids.
  columns:
    to_mw: {says: The resource's total MW at the end of the segment., unit: MW}
    price: {says: "What it asks, or as a buyer what it will pay.", unit: $/MWh}
    from_mw:
      says: Where the segment begins. Blank means the end of the one before, the self-schedule, or Pmin.
      unit: MW
      fill: prev(to_mw, min(default(rt_self_schedules[mw], pmin), to_mw), along=segment)

- check: rt_energy_bid_is_valid
  basis: practice
  says: A real-time curve is a physical resource's, and is held to the same shape, range and prices as a day-ahead one.
  for_each: rt_energy_bids
  let:
    latest_start: default(rt_self_schedules[mw], 0 if stores_energy else pmin)
    follows: from_mw == prev(to_mw, along=segment) and injection_sign * (price - prev(price, along=segment)) >= 0
    is_in_place: pmin <= from_mw <= latest_start if segment == 1 else default(follows, false)
  require: >-
    role in ["internal", "intertie"] and is_in_place and from_mw <= to_mw <= pmax
    and energy_bid_floor <= price <= energy_bid_cap
  otherwise: reject
  together: [resource, hour]
  message: >-
    Segment {segment} of {resource}'s real-time bid in hour {hour}, {from_mw} to {to_mw} MW at {price} $/MWh, must be a
    physical resource's, continue a monotonic curve from {pmin} to {pmax} MW, and be priced from {energy_bid_floor} to
    {energy_bid_cap}.

- table: rt_self_schedules
  keys: [resource, hour]
  says: MW that a resource will produce or take in real time at any price.
  columns:
    mw: {says: "The amount, below zero for storage that charges.", unit: MW}

- check: rt_self_schedule_is_valid
  basis: practice
  says: A real-time self-schedule is a physical resource's, and lies between Pmin and Pmax.
  for_each: rt_self_schedules
  require: role in ["internal", "intertie"] and pmin <= mw <= pmax
  otherwise: reject
  message: "{resource} self-schedules {mw} MW in hour {hour}; it must be physical, and within {pmin} to {pmax} MW."
