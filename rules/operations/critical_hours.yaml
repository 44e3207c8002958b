- parameter: ruc_start_hour
  implements: [RAE-BRQ101, RAE-BRQ103]
  says: The hour of the clock at which RUC begins, on the day before its trade date.
  type: integer
  value: 12
  minimum: 0
  maximum: 24

- event: set_critical_hours
  says: An operator sets the critical hours, from a trade date on.
  keys: [from_day]
  columns:
    start_hour: {says: The hour of the clock at which they begin., type: integer, minimum: 0, maximum: 24}
    end_hour: {says: The hour of the clock at which they end., type: integer, minimum: 0, maximum: 24}

- check: critical_hours_are_set_in_order
  implements: [RAE-BRQ103]
  says: The critical hours that an operator sets are one stretch of the day.
  for_each: set_critical_hours
  require: start_hour < end_hour
  otherwise: reject
  message: "The critical hours would begin at {start_hour}:00, which must be before their end at {end_hour}:00."

- check: critical_hours_are_set_before_ruc
  implements: [RAE-BRQ103]
  says: The critical hours of a trade date are set before its RUC runs.
  for_each: set_critical_hours
  let:
    next_ruc: date_of(now) + (1 if hour_ending_of(now) <= ruc_start_hour else 2)
  require: from_day >= next_ruc
  otherwise: reject
  message: "RUC has already run for {from_day}. The first day that can still change is {next_ruc}."

- workflow: critical_hour_settings
  implements: [RAE-BRQ103]
  says: Each setting of the critical hours is kept under its first trade date.
  keys: [from_day]
  columns:
    start_hour: {says: The hour of the clock at which they begin., type: integer}
    end_hour: {says: The hour of the clock at which they end., type: integer}
  states: {none: Nothing changes on this day., set: The hours change on this day.}
  transitions:
    - {says: An operator sets the critical hours., event: set_critical_hours, from: [none, set], to: set}

- derive: critical_hours
  implements: [RAE-BRQ102, RAE-BRQ103]
  says: The latest setting holds on every later day, and the initial hours hold until there is one.
  let:
    latest: max(from_day, over=critical_hour_settings, where=from_day <= trade_date)
  columns:
    start_hour: default(at(critical_hour_settings[start_hour], from_day=latest), critical_hours_start)
    end_hour: default(at(critical_hour_settings[end_hour], from_day=latest), critical_hours_end)
