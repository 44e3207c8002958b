- parameter: advisory_days
  implements: [DAME-BRQ-04155]
  says: For how many days after the trade date requirements are also worked out, with the trade date's coefficients.
  by: horizon
  type: integer
  unit: day
  value: {DAM: 2, RTPD: 0, RTD: 0}
  minimum: 0
  maximum: 14

- derive: case_end
  basis: practice
  says: The instant at which the case's last hour ends.
  value: add_minutes(max(hour_start, over=hour), interval_minutes)

- derive: coming_days
  implements: [DAME-BRQ-04155]
  says: Requirements are for the days that the case covers, and the advisory days.
  for_each: [studied_horizon, day from trade_date to last_day]
  let:
    last_day: max(trade_date + advisory_days, date_of(max(hour_start, over=hour)))
  value: true

- dimension: part
  says: The place of an interval within a longer one, counted from 1.
  type: integer

- dimension: hour_ending
  says: An hour by the clock. The hour that is repeated in autumn shares its number, and so its samples.
  type: integer

- derive: periods
  implements: [DAME-BRQ-02020, DAME-BRQ-04155]
  says: The market intervals of the sample, of the case's hours, and of the advisory days as far as they are forecast.
  for_each: [sample_days or coming_days, part from 1 to 25 * interval_minutes / period_minutes]
  let:
    begins: add_minutes(start_of(day), (part - 1) * period_minutes)
    is_forecast: day > trade_date and at(count(over=forecasts), interval_start=begins) > 0
  where: date_of(begins) == day and (begins < case_end or is_forecast)
  keyed_by: [horizon, {interval_start: begins}]
  columns:
    day: day
    hour_ending: hour_ending_of(begins)
    is_past: day < trade_date

- derive: summed_ver_forecast
  implements: [DAME-BRQ-02310]
  says: The day-ahead forecasts of a BAA's solar or wind resources add up to its own, if each of them has one.
  for_each: [baa, kind, hour]
  let:
    is_complete: count(over=resource) > 0 and all(exists(ver_forecasts), over=resource)
  # They are of the trade date, so a replayed day cannot use them.
  where: not is_backtest and count(over=ver_forecasts) > 0 and is_complete
  keyed_by: [baa, kind, {interval_start: hour_start}]
  value: sum(max(ver_forecasts[mw], 0), over=resource)

- derive: period_forecast
  implements: [DAME-BRQ-02020, DAME-BRQ-02310, FRPDY-BRQ003, FRPDY-BRQ004, FRPDY-BRQ005]
  says: A past period has the forecast that its market planned on, and a coming one the latest that the case holds.
  for_each: [periods, takes_part, kind]
  let:
    planned_on: forecasts[mw] if horizon == "DAM" else advisory_forecasts[mw]
    its_hour: add_minutes(start_of(day), (hour_of(interval_start) - 1) * interval_minutes)
    quarter_hour: at(period_minutes, horizon="RTPD")
    its_quarter: add_minutes(its_hour, floor(minutes_between(its_hour, interval_start) / quarter_hour) * quarter_hour)
    of_hour: at(default(at(forecasts[mw], market="DAM"), summed_ver_forecast), interval_start=its_hour)
    of_quarter: default(at(forecasts[mw], market="RTPD", interval_start=its_quarter), of_hour)
    latest: default(planned_on, forecasts[mw], of_quarter if horizon == "RTD" else of_hour)
    known: planned_on if is_past else latest
  where: exists(known)
  value: known
