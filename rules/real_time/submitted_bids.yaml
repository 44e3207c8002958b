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
  message: "{resource} self-schedules {mw} MW in hour {hour}; it must be physical, and its range is {pmin} to {pmax} MW."

- parameter: day_ahead_bids_carry_over
  basis: practice
  says: Whether a resource that submits nothing for an hour offers its day-ahead bid again, or just holds its schedule.
  value: true

- table: dispatch_speeds
  keys: [resource_type]
  basis: practice
  says: The types that cannot follow a five-minute dispatch.
  columns:
    notice: {says: The shortest interval in which one can be moved., unit: min, default: 5}
  rows: |
    resource_type             | notice
    import_15min              | 15
    export_15min              | 15
    participating_load_15min  | 15
    pdr_15min                 | 15
    import_hourly             | 60
    export_hourly             | 60
    participating_load_hourly | 60
    pdr_60min                 | 60

- derive: rt_bid_source
  basis: practice
  says: A resource goes by what it submits, or else by its day-ahead bid or schedule. An hourly block is not bid again.
  for_each: day_ahead_plan
  cases:
    - {when: exists(rt_self_schedules) or count(over=rt_energy_bids) > 0, then: '"submitted"'}
    - {when: "day_ahead_bids_carry_over and dispatch_speeds[notice] < interval_minutes", then: '"carried"'}
    - {otherwise: '"scheduled"'}

- derive: offered_rt_bids
  basis: practice
  says: The curves that resources offer of their own accord.
  for_each: rt_energy_bids or clean_energy_bids
  let:
    source: default(rt_bid_source, "none")
  where: exists(rt_energy_bids) or (source == "carried" and exists(clean_energy_bids))
  columns:
    from_mw: default(rt_energy_bids[from_mw], clean_energy_bids[from_mw])
    to_mw: default(rt_energy_bids[to_mw], clean_energy_bids[to_mw])
    price: default(rt_energy_bids[price], clean_energy_bids[price])

- derive: offered_rt_schedule
  basis: practice
  says: The self-schedules that go with them, where a VER that has no curve follows its forecast.
  for_each: rt_bid_source
  let:
    held: default(available_base_schedule, day_ahead_plan[mw]) + day_ahead_plan[pumped]
    own: rt_self_schedules[mw] if rt_bid_source == "submitted" else self_schedules[mw]
    is_held: rt_bid_source == "scheduled" and (held != 0 or not committed)
  where: is_held if rt_bid_source == "scheduled" else exists(own)
  cases:
    - {when: is_ver and count(over=offered_rt_bids) == 0 and rt_bid_source != "submitted", then: pmax}
    - {when: rt_bid_source == "scheduled", then: "clip(held, pmin, pmax)"}
    - {otherwise: own}

- derive: rt_service_bids
  basis: practice
  says: The day-ahead bids for ancillary services stand in real time.
  for_each: clean_capacity_bids
  where: family == "AS"
  columns: {mw: mw, price: price}
