- table: rt_derates
  keys: [resource, hour]
  says: Derates of Pmax and rerates of Pmin that came after the day-ahead market.
  columns:
    upper: {says: The most that it can do in the hour., unit: MW, default: unlimited, minimum: 0}
    lower: {says: The least that it can do while it runs. Blank means Pmin., unit: MW, optional: true}

- derive: rt_limits
  implements: [EIM20-BRQ-210]
  says: In real time a resource has the derates that the day-ahead market knew of, and those that came since.
  for_each: [resource, hour]
  let:
    ceiling: min(derated_limit, rt_derates[upper])
  columns:
    upper: ceiling
    lower:
      says: A rerated Pmin, which gives way to a derate.
      value: min(rt_derates[lower], ceiling)
      optional: true
