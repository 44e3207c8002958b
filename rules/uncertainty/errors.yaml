- derive: binding_forecast
  implements: [DAME-BRQ-02030]
  says: A period's outcome is the binding forecast of each of the later market's intervals within it.
  for_each: [period_forecast, part from 1 to period_minutes / part_minutes]
  let:
    begins: add_minutes(interval_start, (part - 1) * part_minutes)
    found: at(forecasts[mw], market=outcome_market, interval_start=begins)
  where: exists(found)
  value: found

- derive: known_outcome
  implements: [DAME-BRQ-02040, FRPDY-BRQ002, FRPDY-BRQ003]
  says: An outcome needs all its intervals, but an hour that has none may go by what was measured.
  for_each: period_forecast
  let:
    parts: count(over=binding_forecast)
    is_measured: horizon == "DAM" and parts == 0 and exists(at(forecasts[mw], market="ACTUAL"))
  where: parts == period_minutes / part_minutes or is_measured
  columns: {measured: is_measured}

- derive: forecast_error
  implements: [DAME-BRQ-02040]
  says: The error in each interval is its outcome less the forecast for the whole period.
  for_each: [known_outcome, part from 1 to period_minutes / part_minutes]
  value: (at(forecasts[mw], market="ACTUAL") if measured else binding_forecast) - period_forecast
  default: 0

- derive: sampled_series
  basis: practice
  says: A BAA's demand, solar or wind counts if the sample holds any error of it.
  for_each: [takes_part, kind]
  where: any(periods[is_past], over=known_outcome)
  value: true

- derive: whole_period
  basis: practice
  says: A period is whole for a BAA if every series that counts has an error in it.
  for_each: [periods, baa in sampled_series]
  where: all(exists(known_outcome), over=sampled_series)
  value: true

- derive: area_periods
  implements: [DAME-BRQ-02040, FRPDY-BRQ002, FRPDY-BRQ003]
  says: An area has the periods that are whole for all its BAAs.
  for_each: [periods, studied_area]
  where: all(exists(whole_period), over=area_members)
  let:
    of_binding_forecasts: any(any(not measured, over=known_outcome), over=area_members)
  columns:
    day: day
    hour_ending: hour_ending
    is_past: is_past
    two_samples: period_minutes > part_minutes and of_binding_forecasts

- dimension: series
  says: A source of uncertainty, or the net demand that they add up to.
  members: [demand, solar, wind, net_demand]

- derive: net_sign
  implements: [DAME-BRQ-02080]
  says: Net demand is demand less solar and wind.
  for_each: kind
  value: 1 if kind == "demand" else -1

- derive: area_error
  implements: [DAME-BRQ-02040, DAME-BRQ-02070]
  says: An area's error is that of its BAAs together, scaled to the trade date's capacity.
  for_each: [area_periods, kind, part from 1 to period_minutes / part_minutes]
  value: capacity_factor * sum(forecast_error, over=area_members)

- derive: series_error
  implements: [DAME-BRQ-02080]
  says: The error of net demand is worked out interval by interval, before its extremes are taken.
  for_each: [area_periods, series, part from 1 to period_minutes / part_minutes]
  value: sum(net_sign * area_error, over=kind) if series == "net_demand" else at(area_error, kind=series)

- dimension: extreme
  says: The highest or the lowest error within a period.
  members: [max, min]

- derive: uncertainty
  implements: [DAME-BRQ-02040, DAME-BRQ-02080, FRPDY-BRQ002, FRPDY-BRQ003]
  says: A period gives two samples, its highest and its lowest error, or one if it has a single outcome.
  for_each: [area_periods, series, extreme]
  where: extreme == "max" or two_samples
  value: max(series_error, over=part) if extreme == "max" else min(series_error, over=part)
