- parameter: first_on_peak_hour
  implements: [EIBPR-BRQ-141]
  says: The first hour ending that is on-peak.
  type: integer
  value: 7

- parameter: last_on_peak_hour
  implements: [EIBPR-BRQ-141]
  says: The last hour ending that is on-peak.
  type: integer
  value: 22

- derive: is_on_peak
  implements: [EIBPR-BRQ-141]
  says: Those hours are on-peak from Monday to Saturday, except on a holiday.
  for_each: hour
  let:
    is_working_day: weekday_of(trade_date) != 7 and not at(exists(holidays), day=trade_date)
  value: is_working_day and first_on_peak_hour <= hour_ending_of(hour_start) <= last_on_peak_hour
