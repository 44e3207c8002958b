- report: critical_hour_schedule
  implements: [RAE-BRQ103]
  title: Critical hours, and the calculation after RUC
  says: The settings on the trade date and on each other day on which one changes.
  published_on: operations
  audience: {iso_operator: all}
  retention: report_retention
  live: true
  for_each: the_trade_day or minimum_charge_change_days
  let:
    hours_from: max(from_day, over=critical_hour_settings, where=from_day <= day)
    switched_from: max(from_day, over=ruc_minimum_switch, where=from_day <= day)
  names: {day: from_day}
  columns:
    start_hour: default(at(critical_hour_settings[start_hour], from_day=hours_from), critical_hours_start)
    end_hour: default(at(critical_hour_settings[end_hour], from_day=hours_from), critical_hours_end)
    calculated:
      title: Calculated after RUC
      value: default(at(ruc_minimum_switch[state], from_day=switched_from) == "activated", true)

- derive: the_trade_day
  basis: practice
  says: The trade date, which the operator's tables list even if nothing has been done for it.
  for_each: day from trade_date to trade_date
  value: "true"

- derive: minimum_charge_change_days
  basis: practice
  says: The days on which an operator has changed the critical hours or the calculation after RUC.
  for_each: critical_hour_settings or ruc_minimum_switch
  keyed_by: [{day: from_day}]
  value: "true"

- report: advisory_minimum_schedule
  implements: [RAE-BRQ118]
  title: Switches of the calculation in RTPD6, which is on until the first
  says: Each time from which the advisory minimum is calculated, or is not.
  published_on: operations
  audience: {iso_operator: all}
  retention: report_retention
  live: true
  for_each: advisory_minimum_switch
  columns:
    calculated: {title: Calculated in RTPD6, value: state == "activated"}

- display: minimum_charge_setup
  implements: [RAE-BRQ101, RAE-BRQ103, RAE-BRQ118]
  title: Minimum charge settings
  says: An operator sets the critical hours, and turns the calculations of the minimum state of charge on or off.
  menu: Actions
  panels:
    - {table: critical_hour_schedule}
    - {form: set_critical_hours, title: Set the critical hours}
    - {form: switch_ruc_minimum, title: Switch the calculation after RUC}
    - {table: advisory_minimum_schedule}
    - {form: switch_advisory_minimum, title: Switch the calculation in RTPD6}
