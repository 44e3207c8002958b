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
    quarter: {says: The start of the quarter hour that it lies in., value: "add_minutes(hour_start, floor(offset / quarter_hour) * quarter_hour)"}
    top: {says: The start of its hour., value: hour_start}

- table: load_conformance
  keys: [horizon, baa, interval_start]
  says: What operators add to a BAA's demand forecast in RTPD or RTD.
  columns:
    mw: {says: "The adjustment, of either sign.", unit: MW, default: 0}

- derive: cleared_load
  basis: practice
  says: The load of a BAA that cleared in the IFM, or that is self-scheduled where there was no IFM.
  for_each: [baa, hour]
  value: sum(default(ifm_schedules[mw], self_schedules[mw], 0), over=resource, where=role == "load")

- derive: day_ahead_totals
  basis: practice
  says: A BAA's day-ahead solar and wind are its resources' forecasts, and its demand is its forecast or what cleared.
  for_each: [baa, kind, hour]
  value: default(demand_forecast, cleared_load) if kind == "demand" else baa_ver_forecast

- derive: rt_forecasts
  basis: practice
  says: An interval has a binding forecast and an earlier advisory one, and each falls back on the next coarser.
  for_each: [rt_periods, baa, kind]
  let:
    of_quarter: at(forecasts[mw], market="RTPD", interval_start=quarter)
    of_hour: at(forecasts[mw], market="DAM", interval_start=top)
    latest: default(forecasts[mw], of_quarter, of_hour, day_ahead_totals)
  columns:
    binding: latest
    advisory: default(advisory_forecasts[mw], latest)

- derive: rt_ver_forecasts
  basis: practice
  says: A BAA's solar or wind is shared among its resources as in the day-ahead forecast, or by Pmax if that is zero.
  for_each: [rt_periods, resource]
  where: is_ver
  let:
    capacity: ver_capacity_by_kind
    share: ver_distribution_factor if baa_ver_forecast > 0 else pmax / capacity if capacity > 0 else 0
  columns:
    binding: clip(share * rt_forecasts[binding], 0, pmax)
    advisory: clip(share * rt_forecasts[advisory], 0, pmax)

- derive: ver_capacity_by_kind
  basis: practice
  says: A BAA's installed solar or wind.
  for_each: [baa, kind]
  value: sum(pmax, over=resource)
