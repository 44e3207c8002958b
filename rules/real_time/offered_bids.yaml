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
  says: A resource goes by what it submits, or else by its day-ahead bid, or else it holds its base schedule.
  for_each: day_ahead_plan
  let:
    # An hourly block is not bid again, and a base schedule is later word than a day-ahead bid.
    carries: exists(economic_limits) and dispatch_speeds[notice] < interval_minutes and not exists(submitted_final_base)
  cases:
    - {when: exists(rt_self_schedules) or count(over=rt_energy_bids) > 0, then: '"submitted"'}
    - {when: day_ahead_bids_carry_over and carries, then: '"carried"'}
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
    held: default(submitted_final_base, day_ahead_plan[mw] + day_ahead_plan[pumped])
    own: rt_self_schedules[mw] if rt_bid_source == "submitted" else self_schedules[mw]
    is_held: rt_bid_source == "scheduled" and (held > 0 or not committed)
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
