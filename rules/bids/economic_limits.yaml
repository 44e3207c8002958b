- table: ver_forecasts
  keys: [resource, hour]
  says: The day-ahead forecast of each solar and wind resource.
  columns:
    mw: {says: The most that it is expected to produce., unit: MW}

- derive: economic_limits
  basis: practice
  says: A resource's energy bid runs from the top of its self-schedule to the end of its curve.
  for_each: [resource, hour]
  where: exists(self_schedules) or count(over=clean_energy_bids) > 0
  let:
    lowest: default(self_schedules[mw], min(clean_energy_bids[from_mw], over=segment))
  columns:
    lower: lowest
    upper: max(lowest, default(max(clean_energy_bids[to_mw], over=segment), lowest))

- derive: energy_bid_range
  implements: [DAME-BRQ-04080, DAME-BRQ-04090, DAME-BRQ-05000]
  says: An energy bid covers its economic range for a product, and Pmin too for a unit that can start in time.
  for_each: [economic_limits, product]
  where: family != "AS" and eligible
  unit: MW
  default: 0
  cases:
    - {when: split_range and direction == "up", then: "max(upper, 0) - max(lower, 0)"}
    - {when: split_range, then: "min(upper, 0) - min(lower, 0)"}
    - {when: starts_in_time and not exists(self_schedules), then: upper}
    - {otherwise: upper - lower}
