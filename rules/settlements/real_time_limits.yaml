- derive: interval_outages
  basis: practice
  says: As in the real-time market, an outage derates only the intervals that it touches.
  for_each: [resource in hourly_curtailments, market_periods]
  let:
    ends: add_minutes(interval_start, market_periods[minutes])
    together: sum(hourly_curtailments, over=[outage, start], where=start <= moment < outage_periods[end])
    touches: start < ends and outage_periods[end] > interval_start
  where: horizon != "DAM" and any(touches, over=hourly_curtailments)
  value: max(at(together, moment=max(start, interval_start)), over=hourly_curtailments, where=touches)
  unit: MW

- derive: settled_forecast
  basis: practice
  says: A VER has the forecast that the real-time market used, or without that market its share of its BAA's.
  for_each: [resource, market_periods]
  let:
    total: day_ahead_ver_totals[forecast]
    share: max(default(ver_forecasts[mw], 0), 0) / total if total > 0 else pmax / day_ahead_ver_totals[capacity]
  where: is_ver and horizon != "DAM" and (exists(rt_ver_forecasts) or exists(forecasts) and pmax > 0)
  value: default(rt_ver_forecasts[binding], share * max(forecasts[mw], 0))

- derive: physical_ceiling
  basis: practice
  says: In real time a resource can give no more than its derates, outages, forecast and e-tag allow.
  for_each: [resource, market_periods]
  where: horizon == "RTPD" and role in ["internal", "intertie"] or horizon == "RTD" and has_bid_costs
  let:
    of_quarter: at(quarter_hour_limits[forecast], interval_start=quarter)
    in_fmm: default(of_quarter, at(settled_forecast, horizon="RTPD", interval_start=quarter), unlimited)
    expected: default(settled_forecast, in_fmm) if horizon == "RTD" else in_fmm
    left: default(max(pmax - interval_outages, 0), unlimited)
    since: min(rt_derates[upper], at(quarter_hour_limits[upper], interval_start=quarter))
  value: min(operating_limits[upper], left, since, expected, intertie_tags[transmission_mw])

- derive: fmm_operating_limits
  basis: practice
  says: In the FMM a physical resource is held to the tightest of its derates and of its rerates.
  for_each: [resource, settlement_quarters]
  where: role in ["internal", "intertie"]
  let:
    left: default(max(pmax - at(interval_outages, horizon="RTPD"), 0), unlimited)
  columns:
    ceiling: min(operating_limits[upper], left, rt_derates[upper], quarter_hour_limits[upper])
    rerate: max(default(rt_derates[lower], -unlimited), default(quarter_hour_limits[lower], -unlimited))
