- derive: rt_minimum_charge
  implements: [RAE-BRQ113]
  says: The real-time markets take the binding minimums that were transferred, as far as a derate leaves room for them.
  for_each: [binding_minimum_charge, charge_range]
  value: min(mwh, highest)

- derive: discharge_factor
  implements: [RAE-BRQ117]
  says: Beta is the hour's mean RTPD demand and FRU, with the RUC supply that is lost to outages, over RUC's forecast.
  for_each: ruc_balance
  let:
    fru: at(tested_uncertainty[diversified], direction="up")
    needed: mean(at(rt_forecasts[advisory], kind="demand") + fru, over=rt_periods, where=horizon == "RTPD")
    left: rt_limits[upper] if rt_limits[upper] >= pmin else 0
    lost: sum(max(default(ruc_schedules[mw], 0) - left, 0), over=resource, where=side == "supply")
  where: forecast > 0 and exists(needed)
  value: (needed + lost) / forecast
  default: 1

- derive: advisory_charge_needed
  implements: [RAE-BRQ117]
  says: A critical hour needs its RUC discharge times beta, and any other makes up what it could charge, within limits.
  for_each: [storage_limits, hour]
  where: exists(ruc_schedules)
  let:
    schedule: ruc_schedules[mw]
    rerated: default(rt_limits[lower], pmin)
    discharge: min(max(discharge_factor * schedule, rerated, 0), pmax, rt_limits[upper])
    least: clip(rerated, pmin, 0)
    could_charge: efficiency * max(min(charge_attenuation * least, schedule), least)
  value: (discharge if is_critical else could_charge) * interval_length

- derive: advisory_charge_path
  implements: [RAE-BRQ117]
  says: Working back from the day's end, each hour ends with what the next one needs, within the store's limits.
  for_each: advisory_charge_needed
  let:
    added: at(next(advisory_charge_needed, 0), hour=later_hour)
    least: at(charge_range[lowest], hour=later_hour)
    most: at(charge_range[highest], hour=later_hour)
  value: bounded_total(added, least, most, -later_hour, over=later_hour, where=later_hour >= hour)

- parameter: advisory_run_minute
  implements: [RAE-BRQ117]
  says: When in the hour RTPD6 begins, the run that has six intervals.
  unit: min
  value: 30
  minimum: 0
  maximum: 45

- derive: rt_advisory_minimum
  implements: [RAE-BRQ117, RAE-BRQ118]
  says: Each RTPD6 advises every store's minimum for its own hour and the rest of the day, unless that is switched off.
  for_each: [real_time_forecast, resource in advisory_charge_path, later_hour]
  where: later_hour >= hour and advisory_minimum_is_calculated
  keyed_by: [{interval_start: "add_minutes(hour_start, advisory_run_minute)"}, resource, {hour: later_hour}]
  columns:
    mwh: at(advisory_charge_path, hour=later_hour)
    beta: at(discharge_factor, hour=later_hour)
