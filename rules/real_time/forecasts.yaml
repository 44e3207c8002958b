- derive: rt_periods
  basis: practice
  says: The fifteen-minute and five-minute intervals of the day, if the real-time market runs at all.
  for_each: [horizon, hour, part from 1 to interval_minutes / period_minutes]
  where: horizon != "DAM" and any(exists(real_time_forecast), over=hour)
  let:
    offset: (part - 1) * period_minutes
    quarter_hour: at(period_minutes, horizon="RTPD")
  keyed_by: [horizon, {interval_start: "add_minutes(hour_start, offset)"}]
  columns:
    hour: hour
    quarter:
      says: The start of the quarter hour that it lies in.
      value: add_minutes(hour_start, floor(offset / quarter_hour) * quarter_hour)
    top: {says: The start of its hour., value: hour_start}

- table: load_conformance
  keys: [horizon, baa, interval_start]
  says: What operators add to a BAA's demand forecast in RTPD or RTD.
  columns:
    mw: {says: "The adjustment, of either sign.", unit: MW, default: 0}
    reason:
      says: Why they did.
      optional: true
      choices: [Automatic Time Error Correction, Disturbance Response, Generation Deviation, Load Forecast Deviation,
                Other - Described Event, Reliability Based Control, Schedule Interchange Variation,
                Stranded Generation, Stranded Load]

- derive: cleared_load
  basis: practice
  says: The load of a BAA that cleared in the IFM, or that is self-scheduled where there was no IFM.
  for_each: [baa, hour]
  value: sum(default(ifm_schedules[mw], self_schedules[mw], 0), over=resource, where=role == "load")

- derive: day_ahead_ver_totals
  basis: practice
  says: A BAA's installed solar or wind, and what its resources were forecast to produce the day before.
  for_each: [baa, kind, hour]
  columns:
    capacity: sum(pmax, over=resource)
    forecast: sum(max(default(ver_forecasts[mw], 0), 0), over=resource)

- derive: rt_forecasts
  basis: practice
  says: An interval has a binding forecast and an earlier advisory one, and each falls back on the next coarser.
  for_each: [rt_periods, baa, kind]
  let:
    of_quarter: at(forecasts[mw], market="RTPD", interval_start=quarter)
    of_hour: at(forecasts[mw], market="DAM", interval_start=top)
    of_resources: cleared_load + losses_in_forecast if kind == "demand" else day_ahead_ver_totals[forecast]
    latest: default(forecasts[mw], of_quarter, of_hour, of_resources)
  columns:
    binding: max(latest, 0)
    advisory: max(default(advisory_forecasts[mw], latest), 0)

- check: interval_has_a_forecast
  basis: practice
  says: Load, solar or wind that has no forecast at all is taken as zero, and reported.
  for_each: [baa, kind]
  let:
    is_there: baa_load > 0 if kind == "demand" else sum(pmax, over=resource) > 0
    of_resources: cleared_load > 0 if kind == "demand" else any(exists(ver_forecasts), over=resource)
    of_quarter: at(forecasts[mw], market="RTPD", interval_start=quarter)
    of_hour: at(forecasts[mw], market="DAM", interval_start=top)
    is_lacking: not (exists(default(forecasts[mw], of_quarter, of_hour)) or of_resources)
  where: is_there
  require: not any(is_lacking, over=rt_periods)
  otherwise: warn
  message: >-
    {baa} has no {kind} forecast of any market for {count(over=rt_periods, where=is_lacking)} real-time intervals, first
    at {min(interval_start, over=rt_periods, where=is_lacking)}, so it is taken as 0 MW.

- derive: rt_ver_forecasts
  basis: practice
  says: A BAA's solar or wind is shared among its resources as in the day-ahead forecast, or by Pmax if that is zero.
  for_each: [rt_periods, resource]
  where: is_ver
  let:
    total: day_ahead_ver_totals[forecast]
    capacity: day_ahead_ver_totals[capacity]
    share: max(default(ver_forecasts[mw], 0), 0) / total if total > 0 else pmax / capacity if capacity > 0 else 0
  columns:
    binding: min(share * rt_forecasts[binding], pmax)
    advisory: min(share * rt_forecasts[advisory], pmax)
