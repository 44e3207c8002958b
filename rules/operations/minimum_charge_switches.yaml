- event: switch_ruc_minimum
  says: An operator turns the calculation of the minimum state of charge after RUC on or off, from a trade date on.
  keys: [from_day]
  columns:
    active: {says: Whether it is to be calculated., type: boolean}

- check: ruc_minimum_is_switched_before_ruc
  implements: [RAE-BRQ101]
  says: The switch cannot reach a trade date whose RUC has run.
  for_each: switch_ruc_minimum
  let:
    next_ruc: date_of(now) + (1 if hour_ending_of(now) <= ruc_start_hour else 2)
  require: from_day >= next_ruc
  otherwise: reject
  message: "RUC has already run for {from_day}. The first day that can still change is {next_ruc}."

- workflow: ruc_minimum_switch
  implements: [RAE-BRQ101]
  says: Each turn of the switch for the calculation after RUC is kept under its first trade date.
  keys: [from_day]
  states: {none: Nothing changes on this day., activated: It is calculated., deactivated: It is not.}
  transitions:
    - says: It is turned on.
      event: switch_ruc_minimum
      from: [none, activated, deactivated]
      to: activated
      when: active
    - {says: It is turned off., event: switch_ruc_minimum, from: [none, activated, deactivated], to: deactivated}

- derive: ruc_minimum_is_calculated
  implements: [RAE-BRQ101]
  says: The minimum is calculated after RUC for every store, unless the latest turn of the switch was off.
  let:
    latest: max(from_day, over=ruc_minimum_switch, where=from_day <= trade_date)
  value: default(at(ruc_minimum_switch[state], from_day=latest) == "activated", true)

- dimension: from_time
  says: The moment from which a setting holds.
  type: time

- event: switch_advisory_minimum
  says: An operator turns the calculation of the advisory minimum in RTPD6 on or off, from a time on.
  keys: [from_time]
  columns:
    active: {says: Whether it is to be calculated., type: boolean}

- check: advisory_minimum_is_switched_ahead
  implements: [RAE-BRQ118]
  says: The switch cannot reach a run that is past.
  for_each: switch_advisory_minimum
  require: from_time >= now
  otherwise: reject
  message: "{from_time} is past. Switch the calculation from now or later."

- workflow: advisory_minimum_switch
  implements: [RAE-BRQ118]
  says: Each turn of the switch for the calculation in RTPD6 is kept under its time.
  keys: [from_time]
  states: {none: Nothing changes at this time., activated: It is calculated., deactivated: It is not.}
  transitions:
    - says: It is turned on.
      event: switch_advisory_minimum
      from: [none, activated, deactivated]
      to: activated
      when: active
    - {says: It is turned off., event: switch_advisory_minimum, from: [none, activated, deactivated], to: deactivated}

- derive: advisory_minimum_is_calculated
  implements: [RAE-BRQ118]
  says: An hour's RTPD6 calculates the advisory minimum, unless the switch is off as the hour begins.
  for_each: hour
  let:
    latest: max(from_time, over=advisory_minimum_switch, where=from_time <= hour_start)
  value: default(at(advisory_minimum_switch[state], from_time=latest) == "activated", true)
