- parameter: first_on_peak_hour
  implements: [EIBPR-BRQ-141]
  says: The first hour ending that is on-peak.
  type: integer
  value: 7

- parameter: last_on_peak_hour
  implements: [EIBPR-BRQ-141]
  says: The last hour ending that is on-peak for the sufficiency surcharges.
  type: integer
  value: 20

- parameter: last_crr_peak_hour
  basis: practice
  says: The last hour ending that an on-peak CRR covers.
  type: integer
  value: 22

- derive: peak_has_begun
  implements: [EIBPR-BRQ-141]
  says: The peak begins with that first hour from Monday to Saturday, except on a holiday.
  for_each: hour
  let:
    is_working_day: weekday_of(trade_date) != 7 and not at(exists(holidays), day=trade_date)
  value: is_working_day and first_on_peak_hour <= hour_ending_of(hour_start)

- derive: is_on_peak
  implements: [EIBPR-BRQ-141]
  says: For the surcharges, it lasts through their last on-peak hour.
  for_each: hour
  value: peak_has_begun and hour_ending_of(hour_start) <= last_on_peak_hour

- derive: is_crr_peak
  basis: practice
  says: For CRRs, it lasts through theirs.
  for_each: hour
  value: peak_has_begun and hour_ending_of(hour_start) <= last_crr_peak_hour
