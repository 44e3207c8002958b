- derive: run_movement
  basis: practice
  says: A run records how far it expects each resource to move from its first interval to its second.
  for_each: [resource in day_ahead_plan, hour]
  where: hour == 1 and run_binds and exists(next(hour_start)) and not exists(advice_stands)
  keyed_by: [{rt_market: run_market}, resource, {interval_start: hour_start}]
  columns: {mw: next(energy) - energy}
