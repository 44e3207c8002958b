- parameter: critical_hours_start
  implements: [RAE-BRQ102]
  says: The hour of the clock at which the critical hours begin.
  type: integer
  value: 16
  minimum: 0
  maximum: 24

- parameter: critical_hours_end
  implements: [RAE-BRQ102]
  says: The hour of the clock at which they end.
  type: integer
  value: 20
  minimum: 0
  maximum: 24

- check: critical_hours_are_in_order
  implements: [RAE-BRQ102]
  says: The critical hours are one stretch of the day.
  require: critical_hours_start < critical_hours_end
  otherwise: stop
  message: >-
    The critical hours begin at {critical_hours_start}:00, which must be before their end at {critical_hours_end}:00.

- parameter: charge_attenuation
  implements: [RAE-BRQ104]
  says: The share of its full rate at which a store is expected to charge toward the critical hours.
  value: 1
  minimum: 0.000001
  maximum: 1

- derive: is_critical
  implements: [RAE-BRQ102]
  says: An hour is critical if it lies between those two times.
  for_each: hour
  value: critical_hours[start_hour] < hour_ending_of(hour_start) <= critical_hours[end_hour]

- derive: charge_needed_for
  implements: [RAE-BRQ100, RAE-BRQ104]
  says: A critical hour needs its RUC discharge in store before it, and any other hour can make up what it could charge.
  for_each: [storage_limits, hour]
  let:
    schedule: ruc_schedules[mw]
    could_charge: efficiency * min(charge_attenuation * pmin, schedule)
  value: (max(schedule, 0) if is_critical else could_charge) * interval_length

- dimension: later_hour
  says: An hour, beside the one at hand.
  same_as: hour

- derive: ra_storage
  implements: [RAE-BRQ105]
  says: The minimum can be enforced on storage that has generic or flexible RA, for an hour, the day or the month.
  for_each: storage_limits
  let:
    shown: any(ra_showings[generic_mw] > 0 or ra_showings[flex_mw] > 0, over=hour)
    planned: at(default(loaded_ra_plans[mw], ra_plans[mw]), ra_month=first_of_month(trade_date))
    added: at(ra_additions[cpm_mw] + ra_additions[substitute_mw], day=trade_date)
  value: shown or planned + added > 0

- derive: minimum_state_of_charge
  implements: [RAE-BRQ100]
  says: Working back from the day's end, each hour ends with what the next one needs, within the store's limits.
  for_each: charge_range
  where: ruc_minimum_is_calculated
  let:
    added: at(next(charge_needed_for, 0), hour=later_hour)
    least: at(lowest, hour=later_hour)
    most: at(highest, hour=later_hour)
  columns:
    mwh: bounded_total(added, least, most, -later_hour, over=later_hour, where=later_hour >= hour)
    critical: is_critical

- derive: minimum_charge_terms
  implements: [RAE-BRQ105, RAE-BRQ109]
  says: What the real-time market is told about each store, beside its minimum.
  for_each: storage_limits
  columns:
    is_ra: ra_storage
    critical_start: critical_hours[start_hour]
    critical_end: critical_hours[end_hour]
    attenuation: charge_attenuation
