- table: base_schedules
  keys: [resource, hour]
  says: The hourly plan that a BAA submits for a resource. Without a row it is the day-ahead schedule.
  columns:
    mw: {says: "Its output, or for an export or a load what it takes.", unit: MW}

- derive: available_base_schedule
  basis: practice
  says: A submitted base schedule, as far as it can be delivered.
  for_each: base_schedules
  value: min(mw, operating_limits[upper])

- table: base_transfers
  keys: [path, hour]
  says: The hourly plan of a path. Without a row it is the day-ahead transfer.
  columns:
    mw: {says: "From from_baa to to_baa, or the reverse if negative.", unit: MW}

- derive: planned_transfers
  basis: practice
  says: A path's base transfer is the submitted one, or else the day-ahead one.
  for_each: [path, hour]
  value: default(base_transfers[mw], ruc_transfers[mw], ifm_transfers[mw], transfer_schedules[mw])
