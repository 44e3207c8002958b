- derive: opening
  basis: practice
  says: A day-ahead market begins from the state that the case gives.
  for_each: resource
  columns:
    online: initially_online or (always_online and count(over=configurations) == 0)
    hours: {says: How long it has been on or off., value: initial_hours}
    mw: {value: initial_mw, optional: true}
    charge: {value: "storage_limits[initial_charge]", optional: true}

- derive: opening_configurations
  basis: practice
  says: So does each configuration of a multi-stage generator.
  for_each: configurations
  columns:
    is_in: initial
    hours: {says: How long the plant has been in or out of it., value: hours_so_far}

- derive: commitment_terms
  basis: practice
  says: A day-ahead market may start any unit, and must run those that the case marks.
  for_each: available
  columns:
    may_run: true
    is_held_on: must_run

- derive: minimum_time_penalty
  basis: practice
  says: Minimum times give way only for a must-run unit that has an outage.
  for_each: available
  value: commitment_penalty * penalty_scale if must_run and not all(available, over=hour) else unlimited
